package org.laddermc.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;

class DataCsvTest {
    private final Set<String> notes = new LinkedHashSet<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "low,high,value,error\n0,10,1500,5\n10,20.5,50,2.5\n",
                "\uFEFFsep=;\r\nOur measurement;;;\r\n\r\nLow;High;Value;Error\r\n0;10;1.500;5\r\n"
                        + "10;20,5;50;2,5\r\n;;;\r\nSource: run 2\r\n",
                "\"pT min [GeV]\", \"pT max [GeV]\", \"dσ/dy [pb]\", \"± unc.\"\n10, 20.5, 5e1, 2.5\n0, "
                        + "10, \"1,500\", 5",
                "# xlow xhigh y dy\n  0 10   1500 5\n 10 20.5 50 2.5\n",
                "0\t10\t1500\t5\n10\t20.5\t50\t2.5\n20.5\t30\t\t\n",
                ",error,value,high,low,note\n0,5,1500,10,0,first\n1,2.5,50,20.5,10,\n",
                "bin,value,stat,syst\nGeV,pb,pb,pb\n0-10,1500,3,4\n10 – 20.5,50,1.5,2\n",
                "x,xerr,y,yerr\n5,5,1500,5\n15.25,5.25,50,5%\n",
                "low,high,value,stat,sys,total\n0,10,1500,1,1,5\n10,20.5,50,1,1,2.5\n",
                "#: table_doi: 1\n#: SQRT(S),,,13000\n"
                        + "PT [GEV],PT [GEV] LOW,PT [GEV] HIGH,SIG [PB],stat +,stat -,sys +,sys -\n"
                        + "5,0,10,1500,3,-3,4,-4\n15.25,10,20.5,50,3%,-3%,4%,-4%\n"
            })
    void aTableIsTheSameHoweverItIsSaved(String text) {
        List<Item> tables = read(text);
        assertThat(tables).extracting(Item::path).containsExactly("/data");
        assertThat(tables.get(0).content().points(0))
                .containsExactly(
                        Point.of(Coordinate.between(0, 10), Coordinate.of(1500, 5)),
                        Point.of(Coordinate.between(10, 20.5), Coordinate.of(50, 2.5)));
    }

    @Test
    void pathsPartTablesAndErrorsMayHaveTwoSides() {
        List<Item> tables = read("path,x,value,error_plus,error_minus,bias\n/A/a,1,-5,2,1,7\nA/b,1,6,4,3,7\n");
        assertThat(tables).extracting(Item::path).containsExactly("/A/a", "/A/b");
        assertThat(tables.get(0).content().points(0))
                .containsExactly(Point.of(Coordinate.of(1, 0), new Coordinate(-5, 1, 2)));
        assertThat(notes).containsExactly("data.csv:1: not used: the column 'bias'");
    }

    @Test
    void whatIsAssumedOrLeftOutIsSaid() {
        read("0,1,5\n1,2,6\n");
        read("low,high,value,error\n0,1,5,\nTotal,,5,1\n");
        assertThat(notes)
                .containsExactly(
                        "data.csv:1: the columns are taken as low, high, value",
                        "data.csv:1: no column holds errors, so the data have none",
                        "data.csv:2: the error in column 4 is missing, and is taken as 0",
                        "data.csv:3: this row has no bin, and is left out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0,1,5,1/1,2,6x,1 | 3: expected a number in column 3, but found '6x'",
                "0,1,5,1/1O,20,6,1 | 3: expected a number in column 1",
                "0,1,5,1/0.5,2,6,1 | 3: this bin overlaps that of line 2",
                "0,1,5,1/#REF!,2,6,1 | 3: expected a number in column 1",
                "2,1,5,1 | 2: a bin cannot run from 2 to 1",
                "0,1,5,5,1 | 2: has more cells than the header",
                "0;1;1,234;1 | 2: the mark in '1,234' may be a decimal one or part thousands",
                "0;1;1.5;1/1;2;1,5;1 | 3: '1,5' has another decimal mark"
            })
    void aMistakeNamesItsLine(String rows, String message) {
        String header = "low,high,value,error\n".replace(',', rows.contains(";") ? ';' : ',');
        assertThatThrownBy(() -> read(header + rows.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("data.csv:" + message);
    }

    @Test
    void columnsThatCannotBeToldApartAreRefused() {
        assertThatThrownBy(() -> read("low,high,ours,theirs\n0,1,2,3\n"))
                .hasMessageStartingWith("data.csv:1: cannot tell what the columns hold");
        assertThatThrownBy(() -> read("low,high,value,error\n")).hasMessageContaining("has no rows");
    }

    private List<Item> read(String text) {
        return DataCsv.read(
                InputFile.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "data.csv"), Path.of("data.csv"), notes);
    }
}
