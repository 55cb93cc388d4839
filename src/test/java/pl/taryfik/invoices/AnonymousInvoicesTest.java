package pl.taryfik.invoices;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.invoice.reading.Samples.CATALOG;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.io.invoice.InvoiceFiles;
import pl.taryfik.io.invoice.anonymous.AnonymousText;
import pl.taryfik.io.invoice.reading.Reading;

/** Plants personal data in random invoices of every layout. A # is a random digit, and a ~ a random name. */
class AnonymousInvoicesTest {
    private static final List<String> PLANTS = List.of(
            "~ ~",
            "Pani ~ ~-~",
            "Firma ~ sp. z o.o.",
            "ul. ~ ##/##, ##-### ~",
            "~ ###, ##-### ~",
            "~.~@~.example",
            "tel. ### ### ###",
            "+48 ###-###-###",
            "(##) ### ## ##",
            "PESEL ###########",
            "NIP ###-###-##-##",
            "### ### ## ##",
            "REGON: #########",
            "## #### #### #### #### #### ####",
            "PL##########################",
            "Nr klienta: #####",
            "Nr ewidencyjny ### ###",
            "########",
            "###.###.###",
            "K/######/##/####",
            "##########-20260705-######AB####-##");

    private static final Pattern SECRET = Pattern.compile("Test\\p{L}+|\\d[\\d ./-]{3,}\\d");

    @Property(seed = "6", tries = 3, shrinking = ShrinkingMode.OFF)
    void plantedDataNeverSurvivesAndTheFiguresDo(@ForAll long seed) {
        Random random = new Random(seed);
        for (Layout layout : Layout.values()) {
            String plain = new Printer(layout, random.nextLong()).text(Printed.of(Households.next(layout, random)));
            List<String> plants =
                    PLANTS.stream().map(form -> filled(form, random)).toList();
            String original = layout.xml() ? inXml(plain, plants) : inText(plain, plants, random);

            AnonymousText masked = AnonymousText.of(original, CATALOG);

            assertThat(masked.text())
                    .doesNotContain("Przykład", "4711", "00-950")
                    .doesNotContain(plants.stream()
                            .flatMap(plant -> SECRET.matcher(plant).results())
                            .map(MatchResult::group)
                            .toArray(String[]::new));
            assertThat(read(masked.text())).as(masked.text()).isEqualTo(read(original));
            assertThat(masked.readsTheSame()).isTrue();
        }
    }

    private static List<Invoice> read(String text) {
        return InvoiceFiles.readText(text, CATALOG).stream()
                .map(Reading::invoice)
                .toList();
    }

    /** The digits are never nines, which the masks are made of. */
    private static String filled(String form, Random random) {
        return Pattern.compile("[#~]")
                .matcher(form)
                .replaceAll(found -> found.group().equals("#")
                        ? String.valueOf(1 + random.nextInt(8))
                        : random.ints(4, 'a', 'z')
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining("", "Test", "")));
    }

    /** Each on a line of its own, or in a column beside a line that has no figures. */
    private static String inText(String text, List<String> plants, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        for (String plant : plants) {
            int place = random.nextInt(lines.size());
            if (random.nextBoolean() && lines.get(place).chars().noneMatch(Character::isDigit)) {
                lines.set(place, lines.get(place) + "  " + plant);
            } else {
                lines.add(place, plant);
            }
        }
        return String.join("\n", lines);
    }

    private static String inXml(String xml, List<String> plants) {
        String notes = plants.stream()
                .map(plant -> "<DodatkowyOpis><Klucz>Uwagi</Klucz><Wartosc>%s</Wartosc></DodatkowyOpis><Inne>%s</Inne>"
                        .formatted(plant, plant))
                .collect(Collectors.joining());
        return xml.replaceFirst("</(\\w+:)?RodzajFaktury>", "$0" + notes);
    }
}
