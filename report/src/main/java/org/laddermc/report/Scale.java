package org.laddermc.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The range of an axis, linear or logarithmic, and its ticks. */
record Scale(double low, double high, boolean log) {
    /** Larger values, and on a logarithmic axis smaller ones than its inverse, are left out of a range. */
    private static final double HUGE = 1e100;

    /** A minor tick has an empty label. */
    record Tick(double value, boolean major, String label) {}

    /** Returns the smallest range that holds those values that can be drawn. */
    static Scale covering(DoubleStream values, boolean log) {
        DoubleSummaryStatistics range =
                values.filter(v -> Math.abs(v) < HUGE && (!log || v > 1 / HUGE)).summaryStatistics();
        if (range.getCount() == 0) {
            return new Scale(log ? 0.1 : 0, 1, log);
        }
        double low = range.getMin();
        double high = range.getMax();
        if (high - low > 1e-9 * Math.abs(high) + 1 / HUGE) {
            return new Scale(low, high, log);
        }
        double margin = Math.abs(high) > 1 / HUGE ? Math.abs(high) / 2 : 1;
        return new Scale(low - margin, high + margin, log);
    }

    /** Returns the range widened at each end by a share of its length. */
    Scale widened(double below, double above) {
        return new Scale(value(-below), value(1 + above), log);
    }

    /** Returns where a value lies, from 0 at the low end to 1 at the high end; far outside it stops at −1 and 2. */
    double share(double value) {
        double share = log ? Math.log(Math.max(0, value) / low) / Math.log(high / low) : (value - low) / (high - low);
        return Math.max(-1, Math.min(2, share));
    }

    double value(double share) {
        return log ? low * Math.pow(high / low, share) : low + share * (high - low);
    }

    /** Returns the ticks, with at most about {@code labels} of them labelled. */
    List<Tick> ticks(int labels) {
        List<Tick> ticks = log && high / low >= 4 ? decades(labels) : steps(labels);
        return ticks.stream()
                .filter(tick -> Math.abs(share(tick.value()) - 0.5) < 0.5001)
                .toList();
    }

    private List<Tick> steps(int labels) {
        double rough = (high - low) / labels;
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        int step = leading <= 1.0001 ? 10 : leading <= 2.0001 ? 20 : leading <= 5.0001 ? 50 : 100;
        int minor = step == 20 ? 5 : step / 5;
        double unit = minor * Math.pow(10, exponent - 1);
        double largest = Math.max(Math.abs(low), Math.abs(high));
        int power = largest >= 1e5 || largest < 2e-3 ? (int) Math.floor(Math.log10(largest)) : 0;
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.floor(low / unit); i <= Math.ceil(high / unit); i++) {
            boolean major = i * minor % step == 0;
            BigDecimal value = BigDecimal.valueOf(i * minor, 1 - exponent);
            ticks.add(new Tick(value.doubleValue(), major, major ? label(value, power) : ""));
        }
        return ticks;
    }

    private List<Tick> decades(int labels) {
        double span = Math.log10(high / low);
        int every = (int) Math.ceil(span / (labels + 2));
        boolean plain = low > 5e-3 && high < 1e4;
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high) + 1e-6; power++) {
            for (int digit = 1; digit <= (span > 12 ? 1 : 9); digit++) {
                BigDecimal value = BigDecimal.valueOf(digit, -power);
                String label = "";
                if (digit == 1 && power % every == 0) {
                    label = plain ? label(value, 0) : power == 0 ? "1" : power == 1 ? "10" : "$10^{" + power + "}$";
                } else if (span < 2.3 && (digit == 2 || digit == 5)) {
                    label = label(value, plain || Math.abs(power) < 2 ? 0 : power);
                }
                ticks.add(new Tick(value.doubleValue(), digit == 1, label));
            }
        }
        return ticks;
    }

    private static String label(BigDecimal value, int power) {
        String digits = value.scaleByPowerOfTen(-power)
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
        return power == 0 || value.signum() == 0 ? digits : digits + "·$10^{" + power + "}$";
    }
}
