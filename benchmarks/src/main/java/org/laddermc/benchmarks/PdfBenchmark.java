package org.laddermc.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.laddermc.pdf.Pdf;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One PDF call at a random point: x from 1e-5 to 1 and Q² from 3 to 3e6 GeV², uniform in their logarithms. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class PdfBenchmark extends Case {
    private static final int POINTS = 4096;

    @Param("builtin")
    String set = "";

    private final double[] x = new double[POINTS];
    private final double[] q2 = new double[POINTS];
    private final double[] all = new double[13];
    private Pdf pdf;
    private int point;

    @Setup
    public void load() {
        pdf = Pdf.load(set);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < POINTS; i++) {
            x[i] = Math.pow(1e-5, random.nextDouble());
            q2[i] = 3 * Math.pow(1e6, random.nextDouble());
        }
    }

    @Benchmark
    public double oneFlavour() {
        point = (point + 1) % POINTS;
        return pdf.xf(point % 11 - 5, x[point], q2[point]);
    }

    @Benchmark
    public double allFlavours() {
        point = (point + 1) % POINTS;
        pdf.xfAll(x[point], q2[point], all);
        return all[6];
    }
}
