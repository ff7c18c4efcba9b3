package dev.thresh.grammar.tape;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.grammar.ForeignValue;
import dev.thresh.scan.raw.EightBytes;
import dev.thresh.time.Moment;
import java.lang.reflect.Array;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON into a growing buffer, as {@code JSON.stringify} would, from Java values or straight
 * from a tape. Integers keep all their digits, and a number that JSON cannot hold becomes a string.
 */
public final class JsonWriter {
  private static final int LONGEST_TIMESTAMP = 48;
  private static final String SHORT_ESCAPED = "\"\\\b\f\n\r\t";
  private static final String SHORT_ESCAPES = "\"\\bfnrt";

  private static final Piece NULL = Piece.of("null");

  /**
   * Text that is written often. Most is short, and storing its two words is quicker than a copy.
   */
  static final class Piece {
    private final byte[] bytes;
    private final long low;
    private final long high;

    private Piece(byte[] bytes) {
      this.bytes = bytes;
      low = EightBytes.readPadded(bytes, 0);
      high = EightBytes.readPadded(bytes, Math.min(8, bytes.length));
    }

    static Piece of(String text) {
      return new Piece(text.getBytes(UTF_8));
    }
  }

  private final DistinctKeys distinctKeys = new DistinctKeys();
  private byte[] buffer;
  private int size;

  /** A writer that starts with room for this many bytes. */
  public JsonWriter(int capacity) {
    buffer = new byte[capacity];
  }

  /** A value as JSON text. */
  public static String toText(@Nullable Object value) {
    var writer = new JsonWriter(64);
    writer.value(value);
    return new String(writer.buffer, 0, writer.size, UTF_8);
  }

  /** A timestamp as JSON holds it, without the quotes. */
  public static String isoText(Temporal time) {
    if (time instanceof OffsetDateTime) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }
    if (time instanceof LocalDateTime) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }
    return time instanceof LocalTime
        ? DateTimeFormatter.ISO_LOCAL_TIME.format(time)
        : time.toString();
  }

  /** The buffer, valid up to {@link #size} until more is written. */
  public byte[] buffer() {
    return buffer;
  }

  /** The number of bytes written. */
  public int size() {
    return size;
  }

  /** Takes back all but the first bytes. */
  public void truncate(int kept) {
    size = kept;
  }

  /** Writes one ASCII character as it is. */
  public void raw(char c) {
    reserve(1);
    buffer[size++] = (byte) c;
  }

  /** Writes bytes as they are. */
  public void raw(byte[] bytes, int from, int to) {
    reserve(to - from);
    System.arraycopy(bytes, from, buffer, size, to - from);
    size += to - from;
  }

  private void raw(Piece piece) {
    int length = piece.bytes.length;
    if (length > 16) {
      raw(piece.bytes, 0, length);
      return;
    }
    reserve(16);
    EightBytes.write(buffer, size, piece.low);
    EightBytes.write(buffer, size + 8, piece.high);
    size += length;
  }

  private void raw(String ascii) {
    raw(ascii.getBytes(ISO_8859_1), 0, ascii.length());
  }

  /** Writes an entry that has no callbacks beneath it, and whose text is valid UTF-8. */
  public void entry(Tape tape, int entry) {
    switch (tape.kind(entry)) {
      case Tape.TEXT -> text(tape.source(entry), tape.start(entry), tape.end(entry));
      case Tape.INTEGER, Tape.LONG ->
          integer(tape.source(entry), tape.start(entry), tape.end(entry));
      case Tape.TIMESTAMP -> {
        reserve(LONGEST_TIMESTAMP + 2);
        buffer[size] = '"';
        size = Moment.writeIso(tape.packedTime(entry), tape.nanos(entry), buffer, size + 1);
        buffer[size++] = '"';
      }
      case Tape.JSON -> raw(tape.bytes, tape.start(entry), tape.end(entry));
      case Tape.DECIMAL -> decimal(tape.source(entry), tape.start(entry), tape.end(entry));
      case Tape.DECODED -> decoded(tape, entry);
      case Tape.MEMBERS -> members(tape, entry);
      case Tape.LIST -> list(tape, entry);
      case Tape.ROW -> row(tape, entry);
      default -> value(tape.value(entry));
    }
  }

  private void decimal(byte[] bytes, int start, int end) {
    if (Numerals.printsAsWritten(bytes, start, end)) {
      raw(bytes, start, end);
    } else {
      number(Numerals.decimal(bytes, start, end));
    }
  }

  private void decoded(Tape tape, int entry) {
    Tape.Decoder decoder = Values.cast(tape.reference(entry));
    if (decoder.isSpelledAsJson(tape.source(entry), tape.start(entry), tape.end(entry))) {
      inQuotes(tape, entry);
    } else {
      value(tape.value(entry));
    }
  }

  private void members(Tape tape, int group) {
    if (!distinctKeys.areIn(tape, group)) {
      value(tape.value(group));
      return;
    }
    raw('{');
    for (int key = group + 1; key < tape.end(group); key = tape.next(key + 1)) {
      if (key > group + 1) {
        raw(',');
      }
      // Text that JSON held without an escape needs none.
      inQuotes(tape, key);
      raw(':');
      if (tape.kind(key + 1) == Tape.TEXT) {
        inQuotes(tape, key + 1);
      } else {
        entry(tape, key + 1);
      }
    }
    raw('}');
  }

  /** Copies a string with the double quotes that it has in the input. */
  private void inQuotes(Tape tape, int entry) {
    raw(tape.source(entry), tape.start(entry) - 1, tape.end(entry) + 1);
  }

  private void list(Tape tape, int group) {
    raw('[');
    for (int entry = group + 1; entry < tape.end(group); entry = tape.next(entry)) {
      if (entry > group + 1) {
        raw(',');
      }
      entry(tape, entry);
    }
    raw(']');
  }

  private void row(Tape tape, int group) {
    Shape shape = Values.cast(tape.reference(group));
    int end = tape.end(group);
    if (shape.hasRepeated() || shape.size() == 0 || !isInColumnOrder(tape, group)) {
      value(tape.value(group));
      return;
    }
    Piece[] keys = shape.jsonKeys();
    int entry = group + 1;
    for (int column = 0; column < keys.length; column++) {
      raw(keys[column]);
      if (entry < end && tape.column(entry) == column) {
        entry(tape, entry);
        entry = tape.next(entry);
      } else {
        raw(NULL);
      }
    }
    raw('}');
  }

  private static boolean isInColumnOrder(Tape tape, int group) {
    int last = -1;
    for (int entry = group + 1; entry < tape.end(group); entry = tape.next(entry)) {
      if (tape.column(entry) <= last) {
        return false;
      }
      last = tape.column(entry);
    }
    return true;
  }

  private void integer(byte[] bytes, int start, int end) {
    int at = bytes[start] < '0' ? start + 1 : start;
    while (at < end - 1 && bytes[at] == '0') {
      at++;
    }
    if (bytes[start] == '-' && bytes[at] != '0') {
      raw('-');
    }
    raw(bytes, at, end);
  }

  private void text(byte[] bytes, int start, int end) {
    reserve(end - start + 2 + 8);
    buffer[size++] = '"';
    int plain = copyPlain(bytes, start, end);
    if (plain < end) {
      escaped(bytes, plain, end);
      reserve(1);
    }
    buffer[size++] = '"';
  }

  /** Copies a word at a time while nothing needs an escape, and gives how far it came. */
  private int copyPlain(byte[] bytes, int start, int end) {
    byte[] out = buffer;
    int shift = size - start;
    int at = start;
    for (int stop = Math.min(end, bytes.length - 7); at < stop; at += 8) {
      long word = EightBytes.read(bytes, at);
      EightBytes.write(out, at + shift, word);
      long marks = EightBytes.eitherOrControl(word, '"', '\\');
      if (marks != 0) {
        at += EightBytes.firstMarked(marks);
        break;
      }
    }
    at = Math.min(at, end);
    size = at + shift;
    return at;
  }

  private void escaped(byte[] bytes, int start, int end) {
    for (int at = start; at < end; ) {
      int special = EightBytes.findEitherOrControl(bytes, at, end, '"', '\\');
      raw(bytes, at, special);
      if (special < end) {
        escape((char) bytes[special]);
      }
      at = special + 1;
    }
  }

  private void escape(char c) {
    int index = SHORT_ESCAPED.indexOf(c);
    raw('\\');
    if (index >= 0) {
      raw(SHORT_ESCAPES.charAt(index));
    } else {
      raw("u" + HexFormat.of().toHexDigits(c));
    }
  }

  /** Writes any value. What has no JSON form of its own is written as its text. */
  public void value(@Nullable Object value) {
    if (value instanceof String text) {
      string(text);
    } else if (value instanceof Number number) {
      number(number);
    } else if (value == null || value instanceof Boolean) {
      raw(String.valueOf(value));
    } else if (value instanceof ShapedRow row && !row.isEmpty()) {
      Piece[] keys = row.shape().jsonKeys();
      for (int column = 0; column < keys.length; column++) {
        raw(keys[column]);
        value(row.valueAt(column));
      }
      raw('}');
    } else if (value instanceof Map<?, ?> map) {
      object(map);
    } else if (value instanceof Collection<?> items) {
      array(items);
    } else if (value instanceof ForeignValue foreign) {
      value(foreign.toPlain());
    } else if (value instanceof byte[] bytes) {
      array(IntStream.range(0, bytes.length).mapToObj(i -> bytes[i] & 0xFF).toList());
    } else if (value.getClass().isArray()) {
      array(IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList());
    } else {
      string(value instanceof Temporal time ? isoText(time) : value.toString());
    }
  }

  private void object(Map<?, ?> map) {
    raw('{');
    int first = size;
    for (Map.Entry<?, ?> member : map.entrySet()) {
      if (size > first) {
        raw(',');
      }
      string(Values.key(member.getKey()));
      raw(':');
      value(member.getValue());
    }
    raw('}');
  }

  private void array(Collection<?> items) {
    raw('[');
    int first = size;
    for (Object item : items) {
      if (size > first) {
        raw(',');
      }
      value(item);
    }
    raw(']');
  }

  private void number(Number number) {
    if (!(number instanceof Double || number instanceof Float)) {
      raw(number.toString());
    } else if (Double.isFinite(number.doubleValue())) {
      raw(Numerals.print(number.doubleValue()));
    } else {
      string(number.toString());
    }
  }

  private void string(String text) {
    reserve(text.length() + 2);
    buffer[size++] = '"';
    int plain = copyPlain(text);
    if (plain < text.length()) {
      escaped(text, plain);
      reserve(1);
    }
    buffer[size++] = '"';
  }

  /** Copies characters while they are ASCII that needs no escape, and gives their number. */
  private int copyPlain(String text) {
    byte[] out = buffer;
    int start = size;
    int count = 0;
    for (; count < text.length(); count++) {
      char c = text.charAt(count);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        break;
      }
      out[start + count] = (byte) c;
    }
    size = start + count;
    return count;
  }

  private void escaped(String text, int start) {
    int from = start;
    for (int i = start; i < text.length(); i++) {
      if (!Character.isSurrogate(text.charAt(i))) {
        continue;
      }
      if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        i++;
      } else {
        // Half a pair has no UTF-8 form, but JSON can hold it.
        escaped(text.substring(from, i));
        escape(text.charAt(i));
        from = i + 1;
      }
    }
    escaped(text.substring(from));
  }

  private void escaped(String wellFormed) {
    byte[] bytes = wellFormed.getBytes(UTF_8);
    escaped(bytes, 0, bytes.length);
  }

  private void reserve(int more) {
    if (buffer.length - size < more) {
      int needed = Math.addExact(size, more);
      buffer = Arrays.copyOf(buffer, Math.max(needed, buffer.length + buffer.length / 2));
    }
  }
}
