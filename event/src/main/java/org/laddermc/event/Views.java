package org.laddermc.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.collision.Collision;
import org.laddermc.event.collision.HardProcess;
import org.laddermc.event.files.LesHouchesNotes;

/** An event's two lists of particles. One is given, and the other is built from it on demand. */
final class Views {
    private final List<Particle> given;
    private final @Nullable Collision collision;
    private final int hardSize;
    private final @Nullable LesHouchesNotes notes;

    // Threads may race: each then builds the same immutable list.
    private @Nullable List<Particle> built;

    private Views(List<Particle> given, @Nullable Collision collision, int hardSize, @Nullable LesHouchesNotes notes) {
        this.given = given;
        this.collision = collision;
        this.hardSize = hardSize;
        this.notes = notes;
    }

    static Views ofParticles(List<Particle> particles) {
        return new Views(List.copyOf(particles), null, 0, null);
    }

    static Views ofHardProcess(List<Particle> hardProcess, Collision collision) {
        return new Views(List.copyOf(hardProcess), collision, hardProcess.size(), null);
    }

    Views withRecord(int size, @Nullable LesHouchesNotes newNotes) {
        return new Views(given, collision, size, newNotes);
    }

    List<Particle> hardProcess() {
        return collision == null ? other() : given;
    }

    List<Particle> particles() {
        return collision == null ? given : other();
    }

    int hardSize() {
        return hardSize;
    }

    @Nullable
    LesHouchesNotes notes() {
        return notes;
    }

    @Nullable
    Collision collision() {
        return collision;
    }

    private List<Particle> other() {
        List<Particle> other = built;
        if (other == null) {
            if (collision != null) {
                other = collision.complete(given);
            } else {
                other = hardSize == 0 ? List.of() : HardProcess.embedded(given, hardSize, notes);
            }
            built = other;
        }
        return other;
    }
}
