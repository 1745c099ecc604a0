package org.laddermc.io.hepmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.event.files.LesHouchesNotes;
import org.laddermc.event.files.Limits;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.Keyword;
import org.laddermc.io.LineReader;

/** An event while its lines are being read, in the file's units, and the pieces of syntax that both formats share. */
final class Draft {
    private static final Keyword USUAL_UNITS = Keyword.of("GEV MM");

    final List<Entry> entries = new ArrayList<>();
    long number;
    int processId;
    int pdfId;
    double scale;
    double alphaQed;
    double alphaS;
    double[] weights = {};

    @Nullable
    List<String> weightNames;

    Scattering.@Nullable Ladders ladders;
    int hardSize;
    int[] links = {};
    String lheAttributes = "";
    String lheTrailer = "";

    private final LineReader lines;
    private final long firstLine;
    private final double[] fields = new double[5];
    private Scattering.@Nullable Partons partons;
    private double[] crossSections = {};
    private double unitsPerGev = 1;
    private double millimetres = 1;

    /** A particle. */
    static final class Entry {
        int id;
        int status;
        FourVector momentum = FourVector.ZERO;
        double mass;
        int colour;
        int antiColour;
        double showerScale;
        double lifetime;
        double spin = Particle.Details.NONE.spin();

        @Nullable
        Vertex origin;
    }

    /** A vertex, with the positions of the particles that go into it. */
    static final class Vertex {
        List<Integer> incoming = List.of();
        FourVector position = FourVector.ZERO;
    }

    Draft(LineReader lines) {
        this.lines = lines;
        firstLine = lines.lineNumber();
    }

    /** Returns an error about the event as a whole. */
    InputException error(String cause) {
        return InputException.at(lines.file(), firstLine, cause);
    }

    /** Reads how many there are of something. */
    int count(String things, int limit) {
        int count = lines.nextInt();
        if (count < 0 || count > limit) {
            throw lines.error(count < 0 ? "the number of " + things + " is negative" : Limits.exceeded(things, limit));
        }
        return count;
    }

    FourVector fourVector() {
        return new FourVector(lines.nextFinite(), lines.nextFinite(), lines.nextFinite(), lines.nextFinite());
    }

    /** Reads the code, momentum, mass and status of a particle. */
    void kinematics(Entry entry) {
        entry.id = lines.nextInt();
        // In a loop, the compiler makes one copy of the parser and not five.
        for (int i = 0; i < fields.length; i++) {
            fields[i] = lines.nextFinite();
        }
        entry.momentum = new FourVector(fields[0], fields[1], fields[2], fields[3]);
        entry.mass = fields[4];
        entry.status = lines.nextInt();
    }

    void units() {
        if (lines.skipWord(USUAL_UNITS)) {
            unitsPerGev = 1;
            millimetres = 1;
            return;
        }
        String momentum = lines.nextToken();
        String length = lines.nextToken();
        if (!(momentum.equalsIgnoreCase("GEV") || momentum.equalsIgnoreCase("MEV"))
                || !(length.equalsIgnoreCase("MM") || length.equalsIgnoreCase("CM"))) {
            throw lines.error(
                    "the units must be GEV or MEV, and MM or CM, not " + Failures.quote(momentum + " " + length));
        }
        unitsPerGev = momentum.equalsIgnoreCase("MEV") ? 1000 : 1;
        millimetres = length.equalsIgnoreCase("CM") ? 10 : 1;
    }

    void partons() {
        partons = new Scattering.Partons(
                lines.nextInt(),
                lines.nextInt(),
                lines.nextDouble(),
                lines.nextDouble(),
                lines.nextDouble(),
                lines.nextDouble(),
                lines.nextDouble());
        // The LHAPDF ids of both beams may follow.
        for (int beam = 0; beam < 2 && lines.hasToken(); beam++) {
            pdfId = Math.max(pdfId, lines.nextInt());
        }
    }

    /** Reads the value and error, two counts of events, and then a value and error for each further weight. */
    void crossSections() {
        crossSections = numbers(2 * Limits.WEIGHTS + 2);
        if (crossSections.length < 2) {
            throw lines.error("the cross section lacks its value or its error");
        }
    }

    /** Reads the numbers in the rest of the line. */
    double[] numbers(int limit) {
        double[] numbers = new double[4];
        int count = 0;
        for (; lines.hasToken(); count++) {
            if (count == limit) {
                throw lines.error(Limits.exceeded("weights", Limits.WEIGHTS));
            }
            numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
            numbers[count] = lines.nextWeight(' ');
        }
        return Arrays.copyOf(numbers, count);
    }

    /** Returns the cross section for the weight at this position, unless there is none or only a placeholder. */
    @Nullable
    CrossSection crossSection(int weight) {
        int at = weight > 0 && 2 * weight + 3 < crossSections.length ? 2 * weight + 2 : 0;
        if (crossSections.length == 0 || !Double.isFinite(crossSections[at]) || crossSections[at] == 0) {
            return null;
        }
        double error = Double.isFinite(crossSections[at + 1]) ? crossSections[at + 1] : 0;
        return crossSections[at] == -1 && error <= 0 ? null : new CrossSection(crossSections[at], error);
    }

    /** Returns whether there is a cross section for each of this many weights. */
    boolean hasCrossSections(int count) {
        return count > 1 && crossSections.length >= 2 * count + 2;
    }

    Event event(double[] finalWeights) {
        Particle[] particles = new Particle[entries.size()];
        for (int i = 0; i < particles.length; i++) {
            particles[i] = particle(entries.get(i));
        }
        boolean ours = recordFits();
        Scattering.Ladders fitting = ours && ladders != null && ladders.fit(hardSize) ? ladders : null;
        Scattering scattering = new Scattering(processId, scale, alphaQed, alphaS, partons, fitting);
        Event event = Event.ofParticles(number, finalWeights, scattering, List.of(particles));
        return ours
                ? event.withRecord(
                        hardSize, links.length == 0 ? null : new LesHouchesNotes(lheAttributes, links, lheTrailer))
                : event;
    }

    /** Another program may have changed the particles and passed our attributes on. */
    private boolean recordFits() {
        if (hardSize <= 0 || hardSize > entries.size() || (links.length != 0 && links.length != 3 * hardSize)) {
            return false;
        }
        long parentLinks = 0;
        for (int i = 0; i < entries.size() && links.length == 0; i++) {
            Vertex origin = entries.get(i).origin;
            parentLinks += origin == null ? 0 : origin.incoming.size();
        }
        for (int i = 0; i < links.length; i += 3) {
            if (Math.min(links[i + 1], links[i + 2]) < 0 || Math.max(links[i + 1], links[i + 2]) > hardSize) {
                return false;
            }
            parentLinks += links[i + 1] == 0 ? 0 : Math.max(links[i + 2] - links[i + 1], 0);
        }
        return parentLinks <= Limits.PARENT_LINKS;
    }

    private Particle particle(Entry entry) {
        Vertex origin = entry.origin;
        FourVector position = origin == null ? FourVector.ZERO : origin.position;
        boolean plain = entry.lifetime == 0 && entry.spin == Particle.Details.NONE.spin() && isZero(position);
        FourVector p = entry.momentum;
        double unit = unitsPerGev;
        return new Particle(
                entry.id,
                entry.status,
                unit == 1 ? p : new FourVector(p.px() / unit, p.py() / unit, p.pz() / unit, p.e() / unit),
                entry.mass / unit,
                entry.colour,
                entry.antiColour,
                origin == null ? List.of() : origin.incoming,
                entry.showerScale,
                plain ? null : new Particle.Details(entry.lifetime, entry.spin, position.times(millimetres)));
    }

    private static boolean isZero(FourVector position) {
        return position.px() == 0 && position.py() == 0 && position.pz() == 0 && position.e() == 0;
    }
}
