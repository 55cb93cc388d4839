package pl.taryfik.cases.invoice;

import java.util.Map;
import pl.taryfik.calc.core.Message;

/** A way in which an invoice may have been reckoned otherwise, and the changes to the sheet that follow it. */
public record InvoiceCause(Message description, Map<String, String> changes) {}
