package pl.taryfik.invoices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What may happen to a right invoice's text on its way to us. None of it changes what the seller billed. */
enum Mishap {
    LINE_LOST {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            lines.remove(random.nextInt(lines.size()));
        }
    },
    PAGE_LOST {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            stretch(lines, random).clear();
        }
    },
    LINE_DOUBLED {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            int place = random.nextInt(lines.size());
            lines.add(place, lines.get(place));
        }
    },
    PAGE_DOUBLED {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            List<String> page = stretch(lines, random);
            page.addAll(List.copyOf(page));
        }
    },
    NEIGHBOURS_SWAPPED {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            int place = random.nextInt(lines.size());
            Collections.swap(lines, place, Math.max(0, place - 1));
        }
    },
    LINES_SWAPPED {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            Collections.swap(lines, random.nextInt(lines.size()), random.nextInt(lines.size()));
        }
    },
    LETTERS_GARBLED {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            int place = random.nextInt(lines.size());
            lines.set(
                    place,
                    Pattern.compile("\\p{L}")
                            .matcher(lines.get(place))
                            .replaceAll(letter -> random.nextInt(6) > 0
                                    ? letter.group()
                                    : pick(random, "", "?", " ", "x", "\ufffd")));
        }
    },
    POLISH_LOST {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            String instead = pick(random, "", "?", " ", "\ufffd");
            lines.replaceAll(line -> line.replaceAll("(?iu)[ąćęłńóśźż]", instead));
        }
    },
    DIGIT_GARBLED {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            int place = random.nextInt(lines.size());
            List<MatchResult> marks =
                    Pattern.compile("\\d").matcher(lines.get(place)).results().toList();
            if (!marks.isEmpty()) {
                MatchResult mark = marks.get(random.nextInt(marks.size()));
                lines.set(
                        place,
                        new StringBuilder(lines.get(place))
                                .replace(mark.start(), mark.end(), pick(random, "?", "O", "l", "\ufffd"))
                                .toString());
            }
        }
    },
    COLUMNS_REORDERED {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            int one = random.nextInt(7);
            int another = random.nextInt(7);
            lines.replaceAll(line -> {
                List<String> cells = new ArrayList<>(List.of(line.split("\\t| {3}")));
                if (cells.size() > Math.max(3, Math.max(one, another))) {
                    Collections.swap(cells, one, another);
                }
                return String.join("\t", cells);
            });
        }
    },
    COPY_JOINED {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            lines.addAll(List.copyOf(lines));
        }
    },
    ANOTHER_JOINED {
        @Override
        void strike(List<String> lines, List<String> other, Random random) {
            lines.addAll(random.nextBoolean() ? 0 : lines.size(), other);
        }
    };

    /** {@code other} is another right invoice. */
    abstract void strike(List<String> lines, List<String> other, Random random);

    private static List<String> stretch(List<String> lines, Random random) {
        int from = random.nextInt(lines.size());
        return lines.subList(from, Math.min(lines.size(), from + 1 + random.nextInt(Math.max(1, lines.size() / 2))));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
