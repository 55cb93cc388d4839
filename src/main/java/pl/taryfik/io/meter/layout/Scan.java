package pl.taryfik.io.meter.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.DateOrder;
import pl.taryfik.io.meter.cell.FileClock;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.cell.Numbers;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.Stamps;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.series.Series;
import pl.taryfik.io.meter.table.Limits;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.io.meter.table.Tables;

/** One pass over the rows under a header, gathering its series. */
public final class Scan {
    static final int SAMPLE_ROWS = 6;

    private static final Pattern ABOUT_TIME = Pattern.compile("(?i)czas|godzin|time|dat[aey]|dane|^\\W*(utc|gmt)");
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?<![-+\\d])\\d\\d?:\\d\\d");

    private final String file;
    private final Tables.Rows rows;
    private final Header header;
    private final Mapping mapping;
    private final Stamps stamps;
    private final DoubleConsumer progress;
    private final Numbers numbers = new Numbers();
    private final EnumMap<Channel, Series> series = new EnumMap<>(Channel.class);
    private final List<List<String>> sample = new ArrayList<>();
    private final int widest;
    private final List<String> aboutTimes = new ArrayList<>();
    private final Unread unread;
    private final Set<Mapping.Topic> heeded = EnumSet.of(Mapping.Topic.ADD_FILES);
    private final List<Message> notes = new ArrayList<>();
    private List<String> titleTexts = List.of();
    private int marksOfAll = Stamp.INSTANT;
    private int count;
    private int kept;
    private int skipped;
    private int firstSkipped;

    /** {@code rows} stands on the header, or before the first row of a table that has none. */
    public Scan(
            String file,
            Tables tables,
            Tables.Rows rows,
            Header header,
            Mapping mapping,
            DateOrder.First order,
            DoubleConsumer progress) {
        this.file = file;
        this.rows = rows;
        this.header = header;
        this.mapping = mapping;
        this.unread = new Unread(header);
        this.stamps = new Stamps(tables.serialZero(), order);
        this.progress = progress;
        this.widest = tables.commaSeparated()
                ? Math.max(header.names().size(), rows.row().width())
                : Integer.MAX_VALUE;
    }

    public boolean next() {
        if (++count % 4096 == 0) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            progress.accept(rows.progress());
        }
        if (!rows.next()) {
            return false;
        }
        if (count <= SAMPLE_ROWS) {
            sample.add(row().texts());
        }
        unread.see(row());
        return true;
    }

    /** Any other column that looks like energy is named afterwards. */
    public void readsOnly(Collection<Integer> columns) {
        unread.watchAllBut(columns);
    }

    /** An answer that the layout uses; those that nobody asks for are named afterwards. */
    public String heed(Mapping.Topic topic) {
        heeded.add(topic);
        return mapping.get(topic);
    }

    public <E extends Enum<E> & Identified> Optional<E> heed(Mapping.Topic topic, Class<E> type) {
        return Identified.find(type, heed(topic));
    }

    /** Adds a line to the summary of the file. */
    public void note(Message detail) {
        notes.add(detail);
    }

    public List<Message> notes() {
        return notes;
    }

    public List<String> titles() {
        return titleTexts;
    }

    public Row row() {
        return rows.row();
    }

    public Header header() {
        return header;
    }

    public Mapping mapping() {
        return mapping;
    }

    /** Takes note of the titles above the header that may name a clock; the time of a download does not. */
    public void seeTitles(List<Row> titles) {
        titleTexts =
                titles.stream().map(title -> String.join(" ", title.texts())).toList();
        titleTexts.stream()
                .filter(title -> ABOUT_TIME.matcher(title).find()
                        && !TIME_OF_DAY.matcher(title).find())
                .forEach(aboutTimes::add);
    }

    /** A column's name goes before the titles. */
    void seeTimesIn(int column) {
        if (column >= 0) {
            aboutTimes.add(0, header.names().get(column));
        }
    }

    /** The clock that the user has named, or else the table. */
    public Optional<FileClock> clock() {
        return mapping.clock()
                .or(() -> aboutTimes.stream()
                        .flatMap(text -> FileClock.statedIn(text).stream())
                        .findFirst());
    }

    public boolean namesClockVaguely() {
        return clock().isEmpty() && aboutTimes.stream().anyMatch(FileClock::isVagueIn);
    }

    public Stamps stamps() {
        return stamps;
    }

    public Numbers numbers() {
        return numbers;
    }

    public Map<Channel, Series> series() {
        return series;
    }

    /** Refuses a row of data that a decimal comma has split into more cells than the header has. */
    public void checkWidth() {
        if (row().width() > widest) {
            throw row().fault("meter.extra-cells");
        }
    }

    public void add(Channel channel, ValueUnit unit, long stamp, long value) {
        if (++kept > Limits.ROWS) {
            throw Limits.tooManyValues();
        }
        Series target = series.get(channel);
        if (target == null) {
            target = new Series(unit.power());
            series.put(channel, target);
        }
        marksOfAll &= (int) stamp;
        target.add(stamp, value);
    }

    /** Passes over a total, a repeated header or a note, and refuses any other row whose time cannot be read. */
    public void passOver(int timeColumn, boolean holdsValue) {
        unlessTotal(timeColumn, holdsValue).ifPresent(fault -> {
            throw fault;
        });
    }

    /** The same, but gives the fault of a row that may yet prove to be a total without a label. */
    Optional<InputException> unlessTotal(int timeColumn, boolean holdsValue) {
        Row row = row();
        List<String> cells = Header.of(row.texts()).folded();
        String time = row.text(timeColumn);
        if (!time.isEmpty() && Character.isDigit(time.charAt(0))) {
            throw row.fault("meter.not-a-time", row.shown(timeColumn));
        } else if (cells.equals(header.folded()) || cells.stream().anyMatch(Names::isTotal)) {
            return Optional.empty();
        } else if (holdsValue) {
            return Optional.of(
                    time.isEmpty() ? row.fault("meter.no-time") : row.fault("meter.not-a-time", row.shown(timeColumn)));
        }
        skip();
        return Optional.empty();
    }

    /** Leaves the row out, and says so afterwards. */
    public void skip() {
        firstSkipped = skipped++ == 0 ? row().line() : firstSkipped;
    }

    /** The rows, the columns and the answers that were not used. */
    public List<Message> leftOut() {
        List<Message> all = new ArrayList<>();
        if (skipped > 0) {
            all.add(Message.of("meter.skipped", file, skipped, Integer.toString(firstSkipped)));
        }
        if (!unread.names().isEmpty()) {
            all.add(Message.of("meter.unread-columns", file, unread.names()));
        }
        List<String> options = Stream.of(Mapping.Topic.values())
                .filter(topic -> !mapping.get(topic).isEmpty() && !heeded.contains(topic))
                .filter(topic -> topic != Mapping.Topic.TIME_ZONE || marksOfAll == Stamp.INSTANT)
                .map(topic -> "--" + topic.id())
                .toList();
        if (!options.isEmpty()) {
            all.add(Message.of("meter.unused-options", file, options));
        }
        return all;
    }

    public AnswerNeeded ask(Mapping.Topic key, List<String> entities, Message reason) {
        List<Mapping.Topic> keys = List.of(key);
        return new AnswerNeeded(
                reason, new Question(file, header.signature(), header.names(), sample, keys, keys, mapping, entities));
    }
}
