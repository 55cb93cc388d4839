package pl.taryfik.io.report;

import java.time.LocalDate;

/**
 * What a statement for the customer holds besides the bill.
 *
 * @param remark words for the customer; the case's own notes are the clerk's, and are not printed
 */
public record Handout(LocalDate issued, Compared compared, String remark) {
    public static Handout of(LocalDate issued, Compared compared) {
        return new Handout(issued, compared, "");
    }
}
