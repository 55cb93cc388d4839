package pl.taryfik.io.meter.layout;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.ColumnNames;

/** Extends a known layout by the columns of export and reactive energy that the user or their own names point out. */
final class AddedColumns {
    private final ColumnReader reader;
    private final Scan scan;
    private final Header header;

    private AddedColumns(ColumnReader reader, Scan scan) {
        this.reader = reader;
        this.scan = scan;
        this.header = scan.header();
    }

    static void addTo(ColumnReader reader, Scan scan) {
        AddedColumns added = new AddedColumns(reader, scan);
        List<Mapping.Topic> topics = Stream.of(Mapping.Topic.values())
                .filter(topic -> topic.channel().isPresent())
                .toList();
        topics.forEach(added::byAnswer);
        topics.stream()
                .filter(topic -> !scan.mapping().answers().containsKey(topic))
                .forEach(topic -> added.byName(topic.channel().orElseThrow()));
    }

    /** An answer may be meant for another of the files, so it never overrules what the layout knows. */
    private void byAnswer(Mapping.Topic topic) {
        Channel channel = topic.channel().orElseThrow();
        List<Integer> chosen =
                scan.mapping().all(topic).stream().map(header::only).distinct().toList();
        List<Integer> own = reader.columns(channel);
        if (chosen.isEmpty() || chosen.contains(-1)) {
            return;
        }
        if (own.isEmpty() && channel == Channel.EXPORT && reader.makeBalance(chosen)) {
            scan.heed(topic);
        } else if (own.isEmpty() && channel != Channel.IMPORT && Collections.disjoint(chosen, reader.columns())) {
            chosen.forEach(column -> reader.part(channel, column, true));
            scan.heed(topic);
        } else if (chosen.containsAll(own) && own.containsAll(chosen)) {
            scan.heed(topic);
        }
    }

    private void byName(Channel channel) {
        List<Integer> named = IntStream.range(0, header.names().size())
                .filter(column -> !reader.columns().contains(column))
                .filter(column -> ColumnNames.series(header.names().get(column)).equals(Optional.of(channel)))
                .filter(column -> !header.unit(column).power())
                .boxed()
                .toList();
        if (channel != Channel.IMPORT
                && named.size() == 1
                && reader.columns(channel).isEmpty()) {
            reader.value(channel, named.get(0));
        }
    }
}
