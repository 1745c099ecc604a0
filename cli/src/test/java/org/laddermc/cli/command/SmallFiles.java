package org.laddermc.cli.command;

/** Small inputs for the commands that take any file. */
final class SmallFiles {
    static final String EVENT = """
            <event>
            4 1 30 100 0.0075 0.118
            2 -1 0 0 501 0 0 0 50 50 0 0 9
            -2 -1 0 0 0 501 0 0 -50 50 0 0 9
            11 1 1 2 0 0 30 0 40 50 0 0 9
            -11 1 1 2 0 0 -30 0 -40 50 0 0 9
            <rwgt>
            <wgt id='up'> 20 </wgt>
            </rwgt>
            </event>
            """;

    /** Three events of weight 30 and one of −30. */
    static final String LHE = """
            <LesHouchesEvents version="3.0">
            <init>
            2212 2212 6500 6500 0 0 10800 10800 -4 1
            15 0.5 30 1
            <generator name="Maker" version="2"></generator>
            </init>
            """ + EVENT.repeat(3) + EVENT.replace("1 30 100", "1 -30 100") + "</LesHouchesEvents>\n";

    static final String CUT_LHE = LHE.substring(0, LHE.length() - 100);

    static final String YODA = """
            BEGIN YODA_SCATTER2D_V2 /REF/A/d01
            Path: /REF/A/d01
            Type: Scatter2D
            ---
            1 0.5 0.5 7 1 1
            2 0.5 0.5 9 2 2
            END YODA_SCATTER2D_V2
            """;

    private SmallFiles() {}
}
