package pl.taryfik;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.ref.Reference;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.Memo;
import pl.taryfik.calc.core.Memos;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.prosumer.Export;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.Appliance;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.CaseSheet;

/** A static field outlives every case, so none may be able to hold a customer's data. */
class StaticStateTest {
    private static final List<Class<?>> CONTAINERS = List.of(
            Memo.class,
            Memos.class,
            Map.class,
            Collection.class,
            Reference.class,
            AtomicReference.class,
            ThreadLocal.class);
    private static final List<Class<?>> CUSTOMERS_DATA = List.of(
            LoadProfile.class,
            Usage.class,
            Appliance.class,
            Export.class,
            Contract.class,
            Invoice.class,
            CaseSheet.class,
            Case.class,
            Memos.class);

    private static final class Leaky {
        record Key(Optional<LoadProfile> use) {}

        static final Memo<Key, Long> WRAPPED = new Memo<>(1);
        static final Memo<List<Object>, Long> UNTYPED = new Memo<>(1);
        static final Map<String, CaseSheet> BY_NAME = new HashMap<>();
        static final Memo<ZoneSchedule, Long> OF_TARIFFS = new Memo<>(1);
    }

    @Test
    void noStaticFieldCanKeepACustomersData() {
        assertThat(suspects(ArchitectureTest.CLASSES)).isEmpty();
    }

    @Test
    void theRuleLooksInsideKeysAndTellsReferenceDataApart() {
        assertThat(suspects(new ClassFileImporter().importClasses(Leaky.class, Leaky.Key.class)))
                .extracting(JavaField::getName)
                .containsExactlyInAnyOrder("WRAPPED", "UNTYPED", "BY_NAME");
    }

    private static List<JavaField> suspects(JavaClasses classes) {
        return classes.stream()
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
                .filter(field ->
                        !field.getModifiers().contains(JavaModifier.FINAL) || isAny(field.getRawType(), CONTAINERS))
                .filter(field -> reachesCustomer(field, new HashSet<>()) || isUntypedMemo(field))
                .toList();
    }

    /** Its keys could be anything, such as a customer's name. */
    private static boolean isUntypedMemo(JavaField field) {
        return field.getRawType().isEquivalentTo(Memo.class)
                && field.getType().getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.isEquivalentTo(Object.class) || type.isEquivalentTo(String.class));
    }

    private static boolean reachesCustomer(JavaField field, Set<JavaClass> seen) {
        return field.getType().getAllInvolvedRawTypes().stream()
                .filter(type -> type.getPackageName().startsWith("pl.taryfik") && seen.add(type))
                .anyMatch(type -> isAny(type, CUSTOMERS_DATA)
                        || type.getAllFields().stream()
                                .filter(part -> !part.getModifiers().contains(JavaModifier.STATIC))
                                .anyMatch(part -> reachesCustomer(part, seen)));
    }

    private static boolean isAny(JavaClass type, List<Class<?>> kinds) {
        return kinds.stream().anyMatch(type::isAssignableTo);
    }
}
