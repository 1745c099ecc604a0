package org.laddermc.gen.validation;

import java.util.Locale;

/** The groups of checks, the paper's identities and then the full model, in the order in which they are run. */
public enum Check {
    LADDER,
    DRELL_YAN,
    ONE_GLUON,
    MOMENTS,
    DIS,
    SOFT_CUT,
    FULL;

    /**
     * Runs the checks. The result depends on the seed and the effort alone.
     *
     * @param effort the factor on every number of events; at 1 the errors are a quarter of the limits or less
     */
    public Section run(long seed, double effort, int threads) {
        Bench bench = new Bench(new Subject(), seed, effort, threads);
        return switch (this) {
            case LADDER -> LadderChecks.run(bench);
            case DRELL_YAN -> new DrellYanChecks(bench).run(bench);
            case ONE_GLUON -> OneGluonChecks.run(bench);
            case MOMENTS -> MomentChecks.run(bench);
            case DIS -> new DisChecks(bench).run(bench);
            case SOFT_CUT -> new SoftCutChecks(bench).run(bench, SoftCutChecks.COARSE);
            case FULL -> FullModelChecks.run(bench);
        };
    }

    /** Returns the name on the command line, such as {@code drell-yan}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
