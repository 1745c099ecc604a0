package org.laddermc.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Counter;
import org.laddermc.histo.Histogram1D;
import org.laddermc.histo.Histogram2D;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.PointSet;
import org.laddermc.io.InputFile;

class NumberFilesTest {
    private static final PdfRule RULE =
            (name, level, values) -> new Coordinate(values[0], values[0] - values[1], values[2] - values[0]);

    @TempDir
    Path folder;

    @Test
    void aRowHasTheBinItsDensityItsBandsAndTheOtherVariations() throws IOException {
        Histogram1D histogram = new Histogram1D(Axis.of(0.1, 0.5, 2.5), 6);
        histogram.fill(1, new double[] {8, 10, 7, 6, 9, 20});
        HistogramSet set = HistogramSet.builder(List.of("", "MUR=2", "MUR=0.5", "down", "up", "heavy"))
                .annotate(HistogramSet.PDF_MEMBERS, "hessian CL=68 first=3 count=2")
                .add(new Item("/A/h", histogram, Map.of(Item.TITLE, "$p_T$, \"all\"", Item.Y_LABEL, "pb/GeV")))
                .add(new Item("/RAW/A/h", histogram, Map.of()))
                .build();
        assertThat(csv(set)).isEqualTo("""
                path,low,high,value,error,scale_low,scale_high,pdf_low,pdf_high,value[heavy],title,x_label,value_label
                /A/h,0.1,0.5,0.0,0.0,0.0,0.0,0.0,0.0,0.0,"p_T, ""all\"\"\",,pb/GeV
                /A/h,0.5,2.5,4.0,4.0,3.5,5.0,3.0,4.5,10.0,"p_T, ""all\"\"\",,pb/GeV
                """);
        NumberFiles.json(folder.resolve("h.json"), set, RULE);
        assertThat(Files.readString(folder.resolve("h.json")).replaceAll("\\s", ""))
                .contains(
                        "\"/A/h\":{",
                        "\"low\":[0.1,0.5],\"high\":[0.5,2.5],\"value\":[0.0,4.0]",
                        "\"pdf_high\":[0.0,4.5]",
                        "\"variations\":{\"MUR=2\":[0.0,5.0],");
    }

    @Test
    void countersMapsAndPointsShareTheTableAndPointsReadBack() throws IOException {
        Counter counter = new Counter(1);
        counter.fill(new double[] {3});
        Histogram2D map = new Histogram2D(Axis.of(0, 2), Axis.of(1, 3), 1);
        map.fill(1, 2, new double[] {8});
        List<Point> points = List.of(Point.of(new Coordinate(1, 1, 2), new Coordinate(-5, 1, 3)));
        String text = csv(HistogramSet.builder(List.of(""))
                .add(new Item("/A/n", counter, Map.of()))
                .add(new Item("/A/map", map, Map.of()))
                .add(new Item("/A/points", PointSet.of(2, points), Map.of()))
                .build());
        assertThat(text).isEqualTo("""
                path,low,high,value,error,error_minus,error_plus,x,y_low,y_high,title,x_label,value_label
                /A/n,,,3.0,3.0,,,,,,,,
                /A/map,0.0,2.0,2.0,2.0,,,,1.0,3.0,,,
                /A/points,0.0,3.0,-5.0,2.0,1.0,3.0,1.0,,,,,
                """);
        try (InputFile input = InputFile.open(folder.resolve("h.csv"))) {
            assertThat(DataCsv.read(input, Path.of("h.csv"), new HashSet<>()))
                    .singleElement()
                    .satisfies(table -> assertThat(table.content().points(0)).isEqualTo(points));
        }
    }

    @Test
    void noTextBecomesAFormula() throws IOException {
        Map<String, String> texts = Map.of(Item.TITLE, "=1+1", Item.X_LABEL, " @A1", Item.Y_LABEL, "a;-2");
        assertThat(csv(HistogramSet.builder(List.of(""))
                        .add(new Item("/A/n;+1", new Counter(1), texts))
                        .build()))
                .endsWith("\"/A/n;'+1\",,,0.0,0.0,'=1+1,' @A1,\"a;'-2\"\n");
    }

    private String csv(HistogramSet set) throws IOException {
        NumberFiles.csv(folder.resolve("h.csv"), set, RULE);
        return Files.readString(folder.resolve("h.csv"));
    }
}
