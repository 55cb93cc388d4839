package pl.taryfik.io.casefile;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.io.usertariffs.TariffStore;

/**
 * What a case file holds.
 *
 * @param tariffs the JSON of the user's own tariffs that the case needs
 * @param gross the bill's total at saving, less what a deposit paid; null where the case gave no bill
 */
public record SavedCase(
        CaseSheet sheet, List<JsonNode> tariffs, @Nullable Money gross) {
    public static SavedCase of(CaseSheet sheet, TariffStore.Loaded loaded) {
        return new SavedCase(
                CasePrices.trimmed(sheet, loaded.library()),
                CaseTariffs.neededBy(sheet, loaded),
                gross(loaded.library(), sheet));
    }

    /** Lays the case's tariffs over this computer's, and tells what is no longer as it was saved. */
    public OpenedCase open(TariffStore.Loaded local) {
        List<Notice> notices = new ArrayList<>();
        TariffStore.Loaded merged = CaseTariffs.over(local, tariffs, sheet, notices);
        Money now = gross == null ? null : gross(merged.library(), sheet);
        if (gross != null && now != null && !now.equals(gross)) {
            notices.add(Notice.warning("casefile.total-moved", gross, now));
        } else if (gross != null && now == null) {
            notices.add(Notice.warning("casefile.total-lost", gross));
        }
        List<String> unknown = sheet.values().keySet().stream()
                .filter(key -> Topics.find(key).isEmpty())
                .toList();
        if (!unknown.isEmpty()) {
            notices.add(Notice.warning("casefile.unknown-values", unknown));
        }
        return new OpenedCase(sheet, merged, List.copyOf(notices));
    }

    private static @Nullable Money gross(Library library, CaseSheet sheet) {
        try {
            return library.bill(library.relevant(sheet)).due();
        } catch (RuntimeException e) {
            // Not even a fault of the program's own may keep the work from being saved.
            return null;
        }
    }
}
