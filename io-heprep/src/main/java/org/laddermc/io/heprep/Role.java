package org.laddermc.io.heprep;

/** What a particle is to a display. The colours can be told apart with colour blindness, on white and on black. */
enum Role {
    BEAM("Beam", "beam", 0x777777),
    REMNANT("Remnant", "beam remnant", 0x999999),
    HADRON("Hadron", "hadron", 0x56B4E9),
    PHOTON("Photon", "photon", 0xE69F00),
    PARTON("Parton", "parton", 0x8C6D31),
    OTHER("Other", "other", 0x999999),
    FORWARD_RUNG("ForwardRung", "ladder of beam 1", 0x0072B2),
    BACKWARD_RUNG("BackwardRung", "ladder of beam 2", 0xD55E00),
    FINAL_STATE_RUNG("FinalStateRung", "final-state ladder", 0x009E73),
    NEUTRINO("Neutrino", "neutrino", 0xCC79A7),
    LEPTON("Lepton", "charged lepton", 0xB0236B),
    BOSON("Boson", "boson", 0x7B52C9);

    /** Its name as a HepRep type. */
    final String type;

    final String legend;
    final int rgb;

    Role(String type, String legend, int rgb) {
        this.type = type;
        this.legend = legend;
        this.rgb = rgb;
    }

    String colour() {
        return "#" + Integer.toHexString(0x100_0000 | rgb).substring(1);
    }

    /** Returns the letter that labels the rungs of this ladder, or nothing if this is no ladder. */
    String letter() {
        return switch (this) {
            case FORWARD_RUNG -> "F";
            case BACKWARD_RUNG -> "B";
            case FINAL_STATE_RUNG -> "J";
            default -> "";
        };
    }
}
