package pl.taryfik.invoices;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Makes a KSeF file of a template's lines, in which a table's row is its element's name and then its cells. */
final class KsefXml {
    private static final Map<String, String> CELLS = Map.of(
            "TNaglowek",
            "<Kol Typ=\"txt\"><NKom>%s</NKom></Kol>",
            "Wiersz",
            "<WKom>%s</WKom>",
            "Suma",
            "<SKom>%s</SKom>");

    private KsefXml() {}

    static String of(List<String> lines, int form, Random random) {
        String xml = lines.stream()
                .map(KsefXml::element)
                .collect(Collectors.joining("\n"))
                .replace("<P_7> ", "<P_7>")
                .replace(" ;", ";")
                .replace("#form", String.valueOf(form))
                .replace(
                        "#namespace",
                        "http://crd.gov.pl/wzor/" + (form == 2 ? "2023/06/29/12648/" : "2025/06/25/13775/"));
        String prefix = List.of("", "tns", "ns2").get(random.nextInt(3));
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + (prefix.isEmpty()
                        ? xml
                        : xml.replaceAll("<(/?)", "<$1" + prefix + ":").replace("xmlns=", "xmlns:" + prefix + "="));
    }

    private static String element(String line) {
        List<String> cells = List.of(line.split("\\|", -1));
        String name = cells.get(0);
        return cells.size() == 1
                ? line
                : cells.stream()
                        .skip(1)
                        .map(cell -> CELLS.get(name).formatted(cell))
                        .collect(Collectors.joining("", "<" + name + ">", "</" + name + ">"));
    }
}
