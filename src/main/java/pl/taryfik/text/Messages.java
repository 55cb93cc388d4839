package pl.taryfik.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** One language's message files. A key's first part names its file, which is read on first use. */
final class Messages {
    private final Language language;
    private final Map<String, Properties> files = new ConcurrentHashMap<>();

    Messages(Language language) {
        this.language = language;
    }

    Optional<String> find(String key) {
        return Optional.ofNullable(files.computeIfAbsent(key.substring(0, key.indexOf('.')), this::read)
                .getProperty(key));
    }

    private Properties read(String file) {
        String name = file + "_" + language.id() + ".properties";
        try (InputStream bytes = requireNonNull(Messages.class.getResourceAsStream(name), name);
                Reader reader = new InputStreamReader(bytes, StandardCharsets.UTF_8)) {
            Properties properties = new Properties();
            properties.load(reader);
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
