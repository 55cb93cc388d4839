package pl.taryfik.io.meter.layout;

import java.util.List;
import pl.taryfik.calc.core.Message;

/**
 * What must be asked about one table, with enough of it to show.
 *
 * @param header stands for the table's column names without revealing them
 * @param columns the columns' names; an empty one has none
 * @param keys what can be answered
 * @param open what still lacks an answer
 * @param suggestion what was given or could be inferred
 * @param entities the counters to choose from, where a history holds several
 */
public record Question(
        String file,
        String header,
        List<String> columns,
        List<List<String>> sample,
        List<Mapping.Topic> keys,
        List<Mapping.Topic> open,
        Mapping suggestion,
        List<String> entities) {

    /** Whether the layout is unknown, so that the answers hold for every file with this header. */
    public boolean mapsColumns() {
        return keys.contains(Mapping.Topic.VALUE_COLUMN);
    }

    public List<Message> openInWords() {
        return open.stream()
                .map(topic -> Message.of("meter.open." + topic.id()))
                .toList();
    }

    /** The same question with other answers filled in. */
    public Question answered(Mapping mapping) {
        return new Question(file, header, columns, sample, keys, open, mapping, entities);
    }
}
