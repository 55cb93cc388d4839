package pl.taryfik.cases.invoice;

import pl.taryfik.calc.core.Message;
import pl.taryfik.cases.input.Edits;

/** A way in which an invoice may have been reckoned otherwise, and the changes to the case that follow it. */
public record InvoiceCause(Message description, Edits changes) {}
