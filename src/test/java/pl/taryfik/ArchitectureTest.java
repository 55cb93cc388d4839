package pl.taryfik;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.taryfik.background.Threads;
import pl.taryfik.calc.core.Message;
import pl.taryfik.cases.CaseSheet;

class ArchitectureTest {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("pl.taryfik");

    private static final String[] CALCULATION_JAR = {
        "pl.taryfik.api..", "pl.taryfik.calc..", "pl.taryfik.cases..", "pl.taryfik.text..", "pl.taryfik.io.catalog.."
    };

    @Test
    void arrowsPointDownOnly() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .layer("ui")
                .definedBy("pl.taryfik.ui..")
                .layer("cli")
                .definedBy("pl.taryfik.cli..")
                .layer("api")
                .definedBy("pl.taryfik.api..")
                .layer("io")
                .definedBy("pl.taryfik.io..")
                .layer("cases")
                .definedBy("pl.taryfik.cases..")
                .layer("background")
                .definedBy("pl.taryfik.background..")
                .layer("text")
                .definedBy("pl.taryfik.text..")
                .layer("calc")
                .definedBy("pl.taryfik.calc..")
                .whereLayer("ui")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("api")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("io")
                .mayOnlyAccessLayers("cases", "text", "calc")
                .whereLayer("cases")
                .mayOnlyAccessLayers("text", "calc")
                .whereLayer("background")
                .mayOnlyAccessLayers("calc")
                .whereLayer("text")
                .mayOnlyAccessLayers("calc")
                .whereLayer("calc")
                .mayNotAccessAnyLayer()
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("pl.taryfik.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** A key only finds a message's words. Code goes by a Caveat, a FaultKind or a Subject. */
    @Test
    void onlyWordingReadsAMessagesKey() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pl.taryfik.text..")
                // These two put the key in a stack trace, and look up a customer's wording of a notice.
                .and()
                .doNotHaveFullyQualifiedName("pl.taryfik.calc.core.InputException")
                .and()
                .doNotHaveFullyQualifiedName("pl.taryfik.io.report.CustomerNotices")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "it calls or refers to Message.key()",
                        access -> access.getTargetOwner().isEquivalentTo(Message.class)
                                && !access.getOriginOwner().isEquivalentTo(Message.class)
                                && access.getName().equals("key")))
                .check(CLASSES);
    }

    /** A sheet is for the forms, the options, undo and the saved file. What is computed from it works on a case. */
    @Test
    void noSheetIsUsedBelowTheReadingOfTheForm() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "pl.taryfik.ui..",
                        "pl.taryfik.cli..",
                        "pl.taryfik.api..",
                        "pl.taryfik.io.casefile",
                        "pl.taryfik.io.settings",
                        "pl.taryfik.cases.desk")
                .and()
                .haveNameNotMatching(".*\\.(CaseSheet|Library|TariffPicks|OwnPicks|Bundled)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(CaseSheet.class)
                .check(CLASSES);
    }

    @Test
    void calculationIsPlainJava() {
        noClasses()
                .that()
                .resideInAPackage("pl.taryfik.calc..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.fasterxml..", "java.nio.file..", "java.io..")
                .check(CLASSES);
    }

    @Test
    void theCalculationJarStandsAlone() {
        String[] allowed = Stream.concat(
                        Stream.of(CALCULATION_JAR),
                        Stream.of("java..", "org.jspecify..", "com.fasterxml..", "com.networknt..", ""))
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(CALCULATION_JAR)
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(allowed)
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pl.taryfik.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void pdfBoxIsUsedInOnePackageAndItsParserIsNotExtended() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pl.taryfik.io.pdf")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.pdfbox..", "org.apache.fontbox..")
                .check(CLASSES);
        noClasses()
                .should()
                .beAssignableTo(resideInAnyPackage("org.apache.pdfbox.pdfparser..", "org.apache.pdfbox.cos.."))
                .check(CLASSES);
    }

    @Test
    void viewModelsKnowNoControls() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Model")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(CLASSES);
    }

    @Test
    void onlyTheExecutorMakesThreads() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Threads.class)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.util\\.(Timer|concurrent\\.(Executors|ForkJoin.*|.*ThreadPoolExecutor))|javafx\\.concurrent\\..*")
                .orShould()
                .callConstructorWhere(target(owner(assignableTo(Thread.class))))
                .orShould()
                .callMethodWhere(describe("it uses the common pool", ArchitectureTest::usesCommonPool))
                .check(CLASSES);
    }

    private static boolean usesCommonPool(JavaMethodCall call) {
        return call.getName().matches(".*Async|parallel(Stream|Sort)?")
                && call.getTarget().getRawParameterTypes().stream()
                        .noneMatch(type -> type.isEquivalentTo(Executor.class));
    }

    @Test
    void nothingOpensAConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*Connection|InetAddress)")
                .check(CLASSES);
    }
}
