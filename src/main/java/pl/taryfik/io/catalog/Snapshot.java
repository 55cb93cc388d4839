package pl.taryfik.io.catalog;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tree of records as bytes that are read several times faster than JSON. It names classes and calls their
 * constructors, so it is only for what the build itself has written, never for a user's file.
 */
final class Snapshot {
    private enum Kind {
        NULL,
        EARLIER,
        TEXT,
        FLAG,
        INTEGER,
        LONG,
        DOUBLE,
        DECIMAL,
        DATE,
        MONTH,
        CLASS,
        CONSTANT,
        RECORD,
        LIST,
        SET,
        MAP,
        SORTED_MAP
    }

    private Snapshot() {}

    static byte[] write(Record root) throws IOException, ReflectiveOperationException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Writer(new DataOutputStream(bytes)).write(root);
        return bytes.toByteArray();
    }

    static <T extends Record> T read(byte[] bytes, Class<T> type) throws ReflectiveOperationException {
        return type.cast(new Reader(ByteBuffer.wrap(bytes)).present());
    }

    @SuppressWarnings("EnumOrdinal") // One build both writes and reads it.
    private static final class Writer {
        private final DataOutputStream out;
        private final Map<Object, Integer> values = new HashMap<>();
        // Records can be equal and yet differ, as two tariffs' zones of one id do.
        private final IdentityHashMap<Object, Integer> objects = new IdentityHashMap<>();

        Writer(DataOutputStream out) {
            this.out = out;
        }

        void write(@Nullable Object value) throws IOException, ReflectiveOperationException {
            if (value == null) {
                begin(Kind.NULL);
                return;
            }
            Map<Object, Integer> written =
                    value instanceof Record || value instanceof Collection || value instanceof Map ? objects : values;
            Integer earlier = written.get(value);
            if (earlier == null) {
                writeNew(value);
                written.put(value, values.size() + objects.size());
            } else {
                begin(Kind.EARLIER).writeInt(earlier);
            }
        }

        private void writeNew(Object value) throws IOException, ReflectiveOperationException {
            if (value instanceof String text) {
                writeText(Kind.TEXT, text);
            } else if (value instanceof Boolean flag) {
                begin(Kind.FLAG).writeBoolean(flag);
            } else if (value instanceof Integer number) {
                begin(Kind.INTEGER).writeInt(number);
            } else if (value instanceof Long number) {
                begin(Kind.LONG).writeLong(number);
            } else if (value instanceof Double number) {
                begin(Kind.DOUBLE).writeDouble(number);
            } else if (value instanceof BigDecimal number) {
                writeText(Kind.DECIMAL, number.toString());
            } else if (value instanceof LocalDate day) {
                begin(Kind.DATE).writeLong(day.toEpochDay());
            } else if (value instanceof YearMonth month) {
                begin(Kind.MONTH).writeLong(month.atDay(1).toEpochDay());
            } else if (value instanceof Class<?> type) {
                writeText(Kind.CLASS, type.getName());
            } else if (value instanceof Enum<?> constant) {
                begin(Kind.CONSTANT).writeInt(constant.ordinal());
                write(constant.getDeclaringClass());
            } else if (value instanceof Record) {
                writeRecord(value);
            } else if (value instanceof List<?> list) {
                writeAll(Kind.LIST, list);
            } else if (value instanceof Set<?> set && !(set instanceof SortedSet)) {
                writeAll(Kind.SET, set);
            } else if (value instanceof Map<?, ?> map) {
                writeAll(map instanceof SortedMap ? Kind.SORTED_MAP : Kind.MAP, map.keySet());
                for (Object each : map.values()) {
                    write(each);
                }
            } else {
                throw new IOException(
                        "A snapshot cannot hold a " + value.getClass().getName());
            }
        }

        private void writeRecord(Object value) throws IOException, ReflectiveOperationException {
            begin(Kind.RECORD);
            write(value.getClass());
            for (RecordComponent part : value.getClass().getRecordComponents()) {
                Method accessor = part.getAccessor();
                accessor.setAccessible(true);
                write(accessor.invoke(value));
            }
        }

        private void writeAll(Kind kind, Collection<?> items) throws IOException, ReflectiveOperationException {
            begin(kind).writeInt(items.size());
            for (Object item : items) {
                write(item);
            }
        }

        private void writeText(Kind kind, String text) throws IOException {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            begin(kind).writeInt(bytes.length);
            out.write(bytes);
        }

        private DataOutputStream begin(Kind kind) throws IOException {
            out.writeByte(kind.ordinal());
            return out;
        }
    }

    private static final class Reader {
        private static final Kind[] KINDS = Kind.values();

        private final ByteBuffer in;
        private final List<Object> earlier = new ArrayList<>();
        private final Map<Class<?>, Constructor<?>> constructors = new HashMap<>();

        Reader(ByteBuffer in) {
            this.in = in;
        }

        Object present() throws ReflectiveOperationException {
            return requireNonNull(read());
        }

        private @Nullable Object read() throws ReflectiveOperationException {
            Kind kind = KINDS[in.get()];
            Object value = switch (kind) {
                case NULL -> null;
                case EARLIER -> earlier.get(in.getInt());
                case TEXT -> text();
                case FLAG -> in.get() != 0;
                case INTEGER -> in.getInt();
                case LONG -> in.getLong();
                case DOUBLE -> in.getDouble();
                case DECIMAL -> new BigDecimal(text());
                case DATE -> LocalDate.ofEpochDay(in.getLong());
                case MONTH -> YearMonth.from(LocalDate.ofEpochDay(in.getLong()));
                case CLASS -> Class.forName(text());
                case CONSTANT -> constant(in.getInt());
                case RECORD -> instance((Class<?>) present());
                case LIST -> items();
                case SET -> new LinkedHashSet<>(items());
                case MAP -> filled(new LinkedHashMap<>());
                case SORTED_MAP -> filled(new TreeMap<>());
            };
            if (value != null && kind != Kind.EARLIER) {
                earlier.add(value);
            }
            return value;
        }

        private String text() {
            byte[] bytes = new byte[in.getInt()];
            in.get(bytes);
            return new String(bytes, StandardCharsets.UTF_8);
        }

        private Object constant(int ordinal) throws ReflectiveOperationException {
            return ((Class<?>) present()).getEnumConstants()[ordinal];
        }

        private Object instance(Class<?> type) throws ReflectiveOperationException {
            Constructor<?> constructor = constructors.get(type);
            if (constructor == null) {
                constructor = type.getDeclaredConstructor(Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                constructors.put(type, constructor);
            }
            @Nullable Object[] parts = new Object[constructor.getParameterCount()];
            for (int index = 0; index < parts.length; index++) {
                parts[index] = read();
            }
            return constructor.newInstance(parts);
        }

        private List<Object> items() throws ReflectiveOperationException {
            int size = in.getInt();
            List<Object> items = new ArrayList<>(size);
            for (int index = 0; index < size; index++) {
                items.add(present());
            }
            return items;
        }

        private Map<Object, Object> filled(Map<Object, Object> map) throws ReflectiveOperationException {
            for (Object key : items()) {
                map.put(key, present());
            }
            return map;
        }
    }
}
