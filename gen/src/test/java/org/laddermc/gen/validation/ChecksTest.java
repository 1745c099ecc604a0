package org.laddermc.gen.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Each check holds for the generator and fails for a mistake. With so few events only the pulls are judged. */
class ChecksTest {
    private static final Subject RIGHT = new Subject();

    private static Bench bench(Subject subject, double effort) {
        return new Bench(subject, 1, effort, 1);
    }

    private static List<String> failures(Section section) {
        return section.comparisons().stream()
                .filter(row -> !(Math.abs(row.pull()) <= Comparison.MAX_PULL))
                .map(row -> row.name().replaceAll(", (worst of .*|pb)", ""))
                .toList();
    }

    @Test
    void ladders() {
        assertThat(failures(LadderChecks.run(bench(RIGHT, 0.01)))).isEmpty();
        assertThat(failures(LadderChecks.run(bench(new Mistakes.SlowEvolution(), 0.002))))
                .hasSize(10);
        assertThat(failures(LadderChecks.run(bench(new Mistakes.NoLadderWeight(), 0.005))))
                .hasSize(6)
                .allMatch(name -> name.startsWith("CMC"));
    }

    @Test
    void drellYan() {
        DrellYanChecks checks = new DrellYanChecks(bench(RIGHT, 1));
        assertThat(failures(checks.run(bench(RIGHT, 0.01)))).isEmpty();
        assertThat(failures(checks.run(bench(new Mistakes.PrintedAlpha(), 0.005))))
                .containsExactly("mean sum of deltas against C_2r", "NLO cross section (eq:DYanxch)");
        assertThat(failures(checks.run(bench(new Mistakes.NoVirtualTerm(), 0.002))))
                .containsExactly("NLO cross section (eq:DYanxch)");
        assertThat(failures(checks.run(bench(new Mistakes.NoLadderWeight(), 0.005))))
                .contains("LO cross section (eq:LOfactDY2LO)", "LO mass", "LO rapidity before recoil");
    }

    @Test
    void oneGluon() {
        assertThat(failures(OneGluonChecks.run(bench(RIGHT, 0.1)))).isEmpty();
        assertThat(failures(OneGluonChecks.run(bench(new Mistakes.SwappedAngles(), 0.1))))
                .contains("Z: mean cos(near)^2", "Z: mean cos(far)^2", "W+: mean cos(near)", "W+: mean cos(far)")
                .noneMatch(name -> name.endsWith("rate"));
        assertThat(failures(OneGluonChecks.run(bench(new Mistakes.PrintedAlpha(), 0.02))))
                .contains("Z: rate", "W+: rate");
    }

    @Test
    void moments() {
        assertThat(failures(MomentChecks.run(bench(RIGHT, 0.02)))).isEmpty();
        assertThat(failures(MomentChecks.run(bench(new Mistakes.MasslessJet(), 0.005))))
                .contains(
                        "N = 2: final state (eq:CFord1)", "N = 4: final state (eq:CFord1)", "N = 2: C_2", "N = 4: C_2");
        assertThat(failures(MomentChecks.run(bench(new Mistakes.NoFinalStateDelta(), 0.02))))
                .contains("N = 2: C_L", "N = 4: C_L", "N = 2: C_DeltaNLO/W_0 at y = 0.9");
        assertThat(failures(MomentChecks.run(bench(new Mistakes.NoAzimuthTerm(), 0.02))))
                .contains("mean DIS weight at y = 0");
        assertThat(failures(MomentChecks.run(bench(new Mistakes.PrintedAlpha(), 0.02))))
                .contains("N = 2: Drell-Yan's C_2r - 2 C_2 (eq:AEM78)")
                .allMatch(name -> name.contains("AEM"));
    }

    @Test
    void dis() {
        DisChecks checks = new DisChecks(bench(RIGHT, 1));
        assertThat(failures(checks.run(bench(RIGHT, 0.05)))).isEmpty();
        assertThat(failures(checks.run(bench(new Mistakes.NoRealTerm(), 0.002))))
                .contains("dis-nc: mean sum of deltas");
        assertThat(failures(checks.run(bench(new Mistakes.WrongNorm(), 0.12)))).hasSize(4);
    }

    @Test
    void softCut() {
        SoftCutChecks checks = new SoftCutChecks(bench(RIGHT, 1));
        assertThat(failures(checks.run(bench(RIGHT, 0.02), SoftCutChecks.COARSE)))
                .isEmpty();
        assertThat(failures(checks.run(bench(RIGHT, 0.05), 0.5))).hasSize(3);
    }
}
