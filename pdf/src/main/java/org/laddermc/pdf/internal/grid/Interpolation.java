package org.laddermc.pdf.internal.grid;

/** The values of a set's {@code Interpolator} key. */
public enum Interpolation {
    /** Cubic in ln x and ln Q², which nearly every set uses. */
    LOGCUBIC,
    /** Cubic in x and Q². */
    CUBIC,
    /** Linear in ln x and ln Q². */
    LOG,
    /** Linear in x and Q². */
    LINEAR;

    boolean isLogarithmic() {
        return this == LOGCUBIC || this == LOG;
    }

    boolean isCubic() {
        return this == LOGCUBIC || this == CUBIC;
    }
}
