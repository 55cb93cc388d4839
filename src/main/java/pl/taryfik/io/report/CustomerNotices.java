package pl.taryfik.io.report;

import java.util.ArrayList;
import java.util.List;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.text.Texts;

/**
 * Notices as a customer reads them. Where a notice tells the clerk what to type or check, the message
 * {@code report.notice.KEY} words it for the customer, and an empty one leaves it out.
 */
final class CustomerNotices {
    private CustomerNotices() {}

    /** The notices under their heading, where there are any. */
    static List<Statement.Block> blocks(List<Notice> notices, Texts texts) {
        List<Statement.Block> blocks = items(notices, texts);
        if (!blocks.isEmpty()) {
            blocks.add(0, new Statement.Words(Statement.Style.HEADING, texts.get("report.notices")));
        }
        return blocks;
    }

    static List<Statement.Block> items(List<Notice> notices, Texts texts) {
        List<Statement.Block> blocks = new ArrayList<>();
        for (Notice notice : notices.stream().sorted(Notice.WEIGHTIEST_FIRST).toList()) {
            String words = wording(notice.message(), texts);
            Statement.Block item = new Statement.Words(
                    notice.level() == Notice.Level.WARNING ? Statement.Style.WARNING : Statement.Style.BODY,
                    "• " + words);
            if (!words.isEmpty() && !blocks.contains(item)) {
                blocks.add(item);
            }
        }
        return blocks;
    }

    private static String wording(Message message, Texts texts) {
        String key = "report.notice." + message.key();
        return texts.of(texts.find(key).isPresent() ? new Message(key, message.arguments()) : message);
    }
}
