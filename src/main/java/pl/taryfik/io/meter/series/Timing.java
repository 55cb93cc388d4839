package pl.taryfik.io.meter.series;

/** What a layout's time labels mean. */
public enum Timing {
    START,

    /** Where the order of the rows does not tell, 00:00 closes the date before it. */
    END,

    /** Where the order of the rows does not tell, 00:00 closes its own date. */
    END_SAME_DATE,

    /** 00:59 ends an hour, and 00:00 starts one. */
    START_OR_LAST_MINUTE,

    /** The value is a counter's state at that moment. */
    REGISTER,

    /** The value is what a counter gained since the row before. */
    INCREMENT
}
