package org.laddermc.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.collision.Collision;
import org.laddermc.event.files.LesHouchesNotes;
import org.laddermc.event.weights.Subevent;

/**
 * One collision, in two views. {@link #particles()} is the whole collision, as HepMC holds it and analyses see it.
 * {@link #hardProcess()} is the Les Houches view that a hadroniser wants. Events are immutable.
 *
 * <p>The methods that name a type of a package below this one serve the generator and the file formats.
 */
public final class Event {
    private final long number;
    private final double[] weights;
    private final Scattering scattering;
    private final Views views;
    private final Subevent place;

    private Event(long number, double[] weights, Scattering scattering, Views views, Subevent place) {
        this.number = number;
        this.weights = weights;
        this.scattering = scattering;
        this.views = views;
        this.place = place;
    }

    /** Returns an event of which the whole collision is known. It takes over the array and the list. */
    public static Event ofParticles(long number, double[] weights, Scattering scattering, List<Particle> particles) {
        return new Event(number, weights, scattering, Views.ofParticles(particles), Subevent.ALONE);
    }

    /**
     * Returns an event made from a Les Houches record. It takes over the array and the list.
     *
     * @param collision completes the record, on demand, to the whole collision
     */
    public static Event ofHardProcess(
            long number, double[] weights, Scattering scattering, List<Particle> hardProcess, Collision collision) {
        return new Event(number, weights, scattering, Views.ofHardProcess(hardProcess, collision), Subevent.ALONE);
    }

    /**
     * Returns this event with what a file says of its Les Houches record. For readers of files.
     *
     * @param size the number of particles in the record; in a whole collision they follow the beams
     */
    public Event withRecord(int size, @Nullable LesHouchesNotes newNotes) {
        return new Event(number, weights, scattering, views.withRecord(size, newNotes), place);
    }

    /** Returns this record as a part of an event group. For readers of files. */
    public Event as(Subevent newPlace) {
        return new Event(number, weights, scattering, views, newPlace);
    }

    /** Returns this record as it stands in another sample. It takes over the array. For programs that join files. */
    public Event as(Subevent newPlace, long newNumber, double[] newWeights) {
        return new Event(newNumber, newWeights, scattering, views, newPlace);
    }

    /** Returns its place in an event group. */
    public Subevent subevent() {
        return place;
    }

    /** Returns its number in the sample, from 1 for generated events. */
    public long number() {
        return number;
    }

    /** Returns the nominal weight. The weights of generated events are in pb and average to the cross section. */
    public double weight() {
        return weights[0];
    }

    /** Returns the weight that {@link RunInfo#weightNames()} names at this position. */
    public double weight(int index) {
        return weights[index];
    }

    /** Returns the number of weights, at least 1. */
    public int weightCount() {
        return weights.length;
    }

    /** Returns the scale, couplings and incoming partons. */
    public Scattering scattering() {
        return scattering;
    }

    /**
     * Returns the Les Houches view: incoming partons on the beam axis, no beams, remnants or primordial kT. It is empty
     * for another program's whole collision.
     */
    public List<Particle> hardProcess() {
        return views.hardProcess();
    }

    /** Returns the size of {@link #hardProcess()} without building it. */
    public int hardProcessSize() {
        return views.hardSize();
    }

    /** Returns what else its Les Houches file said of it, if it comes from one. */
    public @Nullable LesHouchesNotes notes() {
        return views.notes();
    }

    /** Returns what completes its hard process, or null if the whole collision was given. */
    public @Nullable Collision collision() {
        return views.collision();
    }

    /** Returns every particle of the collision, with beams, remnants and primordial kT. */
    public List<Particle> particles() {
        return views.particles();
    }
}
