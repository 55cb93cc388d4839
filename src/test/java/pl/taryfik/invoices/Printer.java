package pl.taryfik.invoices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints bills in one layout, with the seller's wording, the page breaks and the order of drawing picked by a seed. */
public final class Printer {
    private static final Pattern NAME = Pattern.compile("\\{([a-z-]+)}");

    private final Layout layout;
    private final Random random;
    private final Map<String, String> style;
    private final Figures figures;

    public Printer(Layout layout, long seed) {
        this.layout = layout;
        this.random = new Random(seed);
        this.style = layout.template.pickStyle(random);
        this.figures = new Figures(style);
    }

    public byte[] pdf(Printed printed) {
        return pdf(lines(printed, "invoice"));
    }

    /** What a viewer copies, or the XML of a KSeF layout. */
    public String text(Printed printed) {
        return text(lines(printed, "invoice"));
    }

    byte[] pdf(List<String> lines) {
        return PdfPages.draw(pages(lines), style.containsKey("overdrawn"), style.containsKey("ruled"), random);
    }

    String text(List<String> lines) {
        if (layout.xml()) {
            return KsefXml.of(lines, layout != Layout.KSEF_ATTACHMENT && random.nextBoolean() ? 2 : 3, random);
        }
        String gap = List.of(" ", " ", "\t", "   ").get(random.nextInt(4));
        return pages(lines).stream()
                .flatMap(List::stream)
                .flatMap(line -> copied(line, gap))
                .collect(Collectors.joining(random.nextBoolean() ? "\r\n" : "\n"));
    }

    /** A ruled table is copied cell by cell; elsewhere a cell's two lines come above and below the single ones. */
    private Stream<String> copied(String line, String gap) {
        List<String> cells = Stream.of(line.replaceFirst("^\\*", "").split("\\|"))
                .filter(cell -> !cell.isBlank())
                .toList();
        if (style.containsKey("ruled")) {
            return Stream.of(String.join(gap, cells).split("~"));
        }
        return Stream.of(
                        cells.stream().filter(cell -> cell.contains("~")).map(cell -> cell.split("~")[0]),
                        cells.stream().filter(cell -> !cell.contains("~")),
                        cells.stream().filter(cell -> cell.contains("~")).map(cell -> cell.split("~")[1]))
                .map(level -> level.collect(Collectors.joining(gap)))
                .filter(text -> !text.isEmpty());
    }

    /** A full page ends after any line, even a label's, and the next one repeats the layout's headings. */
    private List<List<String>> pages(List<String> lines) {
        int length = 18 + random.nextInt(24);
        List<String> furniture = new ArrayList<>();
        expand(null, "page", Map.of("page", "#page", "pages", "#all"), furniture);
        List<List<String>> pages = new ArrayList<>(List.of(new ArrayList<>()));
        for (String line : lines) {
            boolean full = pages.get(pages.size() - 1).size() >= length;
            if (line.equals("---") || full) {
                pages.add(new ArrayList<>(line.equals("---") ? List.of() : furniture.subList(1, furniture.size())));
            }
            if (!line.equals("---")) {
                pages.get(pages.size() - 1).add(line);
            }
        }
        for (int index = 0; index < pages.size(); index++) {
            pages.get(index)
                    .add(furniture.get(0).replace("#page", "" + (index + 1)).replace("#all", "" + pages.size()));
        }
        return pages;
    }

    /** The lines of one of the template's blocks. */
    List<String> lines(Printed printed, String block) {
        Map<String, String> values = figures.of(printed);
        if (layout == Layout.KSEF_ATTACHMENT && random.nextBoolean()) {
            values.put(
                    "sold-from", printed.bill().period().to().withDayOfMonth(1).toString());
        }
        List<String> lines = new ArrayList<>();
        expand(printed, block, values, lines);
        return lines;
    }

    private void expand(Printed printed, String block, Map<String, String> values, List<String> out) {
        for (String line : layout.template.blocks().get(block)) {
            switch (line) {
                case "@sale", "@network" -> rows(printed, line.equals("@sale"), values, out);
                case "@reading", "@export", "@banked" ->
                    printed.bill()
                            .kwh()
                            .keySet()
                            .forEach(zone -> expand(
                                    printed,
                                    line.substring(1),
                                    with(
                                            values,
                                            figures.of(
                                                    printed,
                                                    zone,
                                                    random.nextInt(random.nextBoolean() ? 900 : 40_000))),
                                    out));
                default -> {
                    if (line.startsWith("@")) {
                        expand(printed, line.substring(1), values, out);
                    } else {
                        filled(line, values).ifPresent(out::add);
                    }
                }
            }
        }
    }

    private void rows(Printed printed, boolean sale, Map<String, String> outer, List<String> out) {
        List<Row> rows = printed.rows().stream()
                .sorted(Comparator.comparing(row -> !row.sale()))
                .toList();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if (row.sale() == sale) {
                Map<String, String> values = with(outer, figures.of(row));
                values.put("number", String.valueOf(index + 1));
                if (index == 0 || rows.get(index - 1).charge() != row.charge()) {
                    values.put("heading", values.get("label"));
                }
                String own = row.charge().id();
                expand(
                        printed,
                        layout.template.blocks().containsKey(own) ? own : row.monthly() ? "month" : "kwh",
                        values,
                        out);
            }
        }
    }

    private Optional<String> filled(String line, Map<String, String> values) {
        Matcher name = NAME.matcher(line);
        if (!name.find()) {
            return Optional.of(line);
        }
        return Optional.ofNullable(values.get(name.group(1)))
                .map(value -> layout.xml() ? value.replace("<", "&lt;").replace(">", "&gt;") : value)
                .flatMap(value -> filled(line.replace(name.group(), value), values));
    }

    private static Map<String, String> with(Map<String, String> values, Map<String, String> more) {
        Map<String, String> all = new HashMap<>(values);
        all.putAll(more);
        return all;
    }
}
