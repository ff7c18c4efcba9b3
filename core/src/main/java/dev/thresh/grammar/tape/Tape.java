package dev.thresh.grammar.tape;

import dev.thresh.grammar.Limits;
import dev.thresh.time.Moment;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a match found, as offsets into its bytes. Entries are in prefix order: a group, then its
 * members. Backing up is setting {@link #size}. Reused from record to record by one thread.
 *
 * <p>For {@code seq({name: word}, "=", {n: integer})} on "ab=12" it holds three entries:
 *
 * <pre>
 *   0  ROW      its members end before entry 3; the reference is the shape (name, n)
 *   1  TEXT     bytes 0 to 2, column 0
 *   2  INTEGER  bytes 3 to 5, column 1
 * </pre>
 */
public final class Tape {
  /** The bytes from start to end, as text. */
  public static final int TEXT = 0;

  /** Signed digits of any size. */
  public static final int INTEGER = 1;

  /** Signed digits known to fit a long, and given as one. */
  public static final int LONG = 2;

  /** Digits with a fraction or an exponent. */
  public static final int DECIMAL = 3;

  /** A {@link Moment}, held in the entry. */
  public static final int TIMESTAMP = 4;

  /** The entry's reference. */
  public static final int CONSTANT = 5;

  /** What the entry's {@link Decoder} makes of the bytes from start to end. */
  public static final int DECODED = 6;

  /** JSON that another thread has written already, from start to end. */
  public static final int JSON = 7;

  /** The first kind of group: its members, as a list. */
  public static final int LIST = 8;

  /** Its members, each in its column of the entry's {@link Shape}. */
  public static final int ROW = 9;

  /** The entry's function of its one member. */
  public static final int MAPPED = 10;

  /** A map of its one member, a list of pairs. The reference tells whether repeats make a list. */
  public static final int PAIRS = 11;

  /** Its one member that is not dropped. */
  public static final int ONLY = 12;

  /** Operands in column 0, and operators in their level's column, counted from 1. */
  public static final int EXPRESSION = 13;

  /** Keys and values in turn, as a row. A key that is repeated makes a list. */
  public static final int OBJECT = 14;

  /** Keys and values in turn, as JSON has them. Of a key that is repeated, the last value wins. */
  public static final int MEMBERS = 15;

  /** Nested objects made of its one member, a list of statements. */
  public static final int TABLES = 16;

  /** The column of the null after an object's key that was given no value. */
  public static final int NO_VALUE = 1;

  /** The column of a value that is made only for the sake of its callbacks. */
  public static final int DROPPED = (1 << 24) - 1;

  private static final int KIND_MASK = 0x1F;
  private static final int IN_SIDE = 0x20;
  private static final int COLUMN_SHIFT = 8;
  private static final int BYTES_PER_VALUE = 8;
  private static final int MOST_GUESSED = 1 << 20;

  /** Makes a value of matched bytes, when a consumer asks. */
  @FunctionalInterface
  public interface Decoder {
    /** The value, which must not share the bytes. */
    @Nullable Object decode(byte[] bytes, int start, int end);

    /** Whether the bytes, put in quotes, are exactly how {@link JsonWriter} spells the value. */
    default boolean isSpelledAsJson(byte[] bytes, int start, int end) {
      return false;
    }
  }

  /** The number of entries. */
  public int size;

  /** The bytes that the offsets refer to. */
  public byte[] bytes = new byte[0];

  /** Whether the record being read, in the main buffer, is known to be ASCII. */
  public boolean ascii;

  final Limits limits;

  // Four to an entry: kind and column, start, end (of a group: the entry after it), nanoseconds.
  private int[] cells = new int[4 * 32];
  private @Nullable Object[] references = new Object[32];

  // Unescaped text that was parsed again.
  private byte[] side = new byte[0];
  private int sideSize;
  private @Nullable ValueReader values;
  private int documentEnd;
  private int mostEntries = Integer.MAX_VALUE / 4;

  // The last thing that the user's code threw, and where its rule matched.
  private @Nullable Throwable failure;
  private int failedAt;
  private boolean failedInCallback;

  /** A tape whose values are made within these limits. */
  public Tape(Limits limits) {
    this.limits = limits;
  }

  /** The Java value of an entry. It shares nothing with the tape or the input. */
  public @Nullable Object value(int entry) {
    return values().read(entry);
  }

  /** Whether a test holds for an entry's value. */
  public boolean holds(Predicate<@Nullable Object> test, int entry) {
    return test.test(values().argumentFor(test, entry));
  }

  /** The decoder of an entry, if it has one. */
  public @Nullable Decoder decoder(int entry) {
    return kind(entry) == DECODED ? (Decoder) references[entry] : null;
  }

  /** Whether a {@link #MEMBERS} group that was just read from some text has this key, in UTF-8. */
  public boolean hasMember(int group, byte[] text, byte[] name) {
    for (int key = group + 1; key < end(group); key = next(key + 1)) {
      Decoder escaped = decoder(key);
      if (escaped == null
          ? Arrays.equals(text, start(key), end(key), name, 0, name.length)
          : Strings.of(name, 0, name.length).equals(escaped.decode(text, start(key), end(key)))) {
        return true;
      }
    }
    return false;
  }

  private ValueReader values() {
    if (values == null) {
      values = new ValueReader(this);
    }
    return values;
  }

  /** Follows the bytes, which have moved towards the start of their buffer. */
  public void shift(int distance) {
    for (int entry = 0; entry < size && distance > 0; entry++) {
      if (startOr(entry, -1) >= 0) {
        cells[4 * entry + 1] -= distance;
        cells[4 * entry + 2] -= kind(entry) < LIST ? distance : 0;
      }
    }
  }

  /** Forgets all entries. */
  public void clear() {
    size = 0;
    sideSize = 0;
  }

  /** Adds an entry, and gives its index. */
  public int add(int kind, int start, int end) {
    int entry = size++;
    if (entry == references.length) {
      makeRoom();
    }
    int[] all = cells;
    all[4 * entry] = kind;
    all[4 * entry + 1] = start;
    all[4 * entry + 2] = end;
    return entry;
  }

  /** Adds an entry with a reference, and gives its index. */
  public int add(int kind, int start, int end, @Nullable Object reference) {
    int entry = add(kind, start, end);
    // Records repeat their shape, and a comparison is cheaper than the collector's write barrier.
    if (references[entry] != reference) {
      references[entry] = reference;
    }
    return entry;
  }

  /** Adds a timestamp. */
  public void add(Moment moment) {
    int entry = add(TIMESTAMP, (int) (moment.packed >>> 32), (int) moment.packed);
    cells[4 * entry + 3] = moment.nanos;
  }

  /** Ends a group after the entries added so far. */
  public void close(int group) {
    cells[4 * group + 2] = size;
  }

  /** The same for a group that was added with a note in place of its end. Gives that note. */
  public int closeGivingNote(int group) {
    int note = end(group);
    close(group);
    return note;
  }

  /** What to give {@link #add} in place of a kind, for an entry that goes into a column. */
  public static int inColumn(int kind, int column) {
    return kind | column << COLUMN_SHIFT;
  }

  /** Puts an entry in a column of its group. */
  public void setColumn(int entry, int column) {
    cells[4 * entry] |= column << COLUMN_SHIFT;
  }

  /** Makes a row of a list that has one entry for each of the shape's columns. */
  public void turnIntoRow(int list, Shape shape) {
    cells[4 * list] = ROW;
    if (references[list] != shape) {
      references[list] = shape;
    }
    for (int column = 1; column < shape.size(); column++) {
      setColumn(list + 1 + column, column);
    }
  }

  /** The first byte of an entry that is text in the main buffer, 0 to 255; or else -1. */
  public int firstByte(int entry) {
    return cells[4 * entry] == TEXT && start(entry) < end(entry) ? bytes[start(entry)] & 0xFF : -1;
  }

  /** Appends text to the side buffer, and gives where it starts there. */
  public int addSide(byte[] text) {
    if (side.length - sideSize < text.length) {
      side = Arrays.copyOf(side, Math.max(2 * side.length, sideSize + text.length));
    }
    System.arraycopy(text, 0, side, sideSize, text.length);
    sideSize += text.length;
    return sideSize - text.length;
  }

  /** The side buffer, valid until more is added. */
  public byte[] side() {
    return side;
  }

  /**
   * Notes that the offsets of the entries from this one on are in the side buffer. Their groups
   * start at the opening quote instead, since messages point into the input.
   */
  public void moveToSide(int first, int quotedAt) {
    for (int entry = first; entry < size; entry++) {
      cells[4 * entry] |= IN_SIDE;
      if (kind(entry) >= LIST) {
        cells[4 * entry + 1] = quotedAt;
      }
    }
  }

  /** Notes where the rule matched whose function threw this, unless an inner one has been noted. */
  public void noteFailure(Throwable thrown, int at) {
    noteFailure(thrown, at, true);
  }

  void noteFailure(Throwable thrown, int at, boolean inCallback) {
    if (thrown != failure) {
      failure = thrown;
      failedAt = at;
      failedInCallback = inCallback;
    }
  }

  /** Whether this was noted as thrown by the user's code. */
  public boolean cameFromCallback(Throwable thrown) {
    return thrown == failure && failedInCallback;
  }

  /** The position noted for what was thrown, or else this one. */
  public int placeOf(Throwable thrown, int otherwise) {
    int at = thrown == failure ? failedAt : otherwise;
    failure = null;
    return at;
  }

  /** Where an entry's text starts in the input, if it knows; or else this position. */
  int startOr(int entry, int otherwise) {
    return kind(entry) >= LIST || (kind(entry) != TIMESTAMP && (cells[4 * entry] & IN_SIDE) == 0)
        ? start(entry)
        : otherwise;
  }

  /**
   * The entry's value if it is text in the main buffer, else null. This is most entries, so it is
   * kept small enough to inline into the loops over a group.
   */
  @Nullable String plainText(int entry) {
    int[] all = cells;
    if ((all[4 * entry] & (KIND_MASK | IN_SIDE)) != TEXT) {
      return null;
    }
    return Strings.of(bytes, all[4 * entry + 1], all[4 * entry + 2], ascii);
  }

  /**
   * Makes the values of the entries {@code [from, to)} for as long as they are text in the main
   * buffer and in no column, as a table's cells are. Gives how many it made.
   */
  int plainTexts(int from, int to, @Nullable Object[] values) {
    int[] all = cells;
    byte[] text = bytes;
    boolean isAscii = ascii;
    int count = 0;
    for (int cell = 4 * from; cell < 4 * to && all[cell] == TEXT; cell += 4) {
      values[count++] = Strings.of(text, all[cell + 1], all[cell + 2], isAscii);
    }
    return count;
  }

  /** Whether an entry is a list of some text and one value, which then need not be made. */
  boolean isPairWithPlainKey(int pair) {
    int[] all = cells;
    int end = all[4 * pair + 2];
    return all[4 * pair] == LIST
        && end > pair + 2
        && all[4 * (pair + 1)] == TEXT
        && column(pair + 2) == 0
        && next(pair + 2) == end;
  }

  int kind(int entry) {
    return cells[4 * entry] & KIND_MASK;
  }

  int column(int entry) {
    return cells[4 * entry] >>> COLUMN_SHIFT;
  }

  byte[] source(int entry) {
    return (cells[4 * entry] & IN_SIDE) == 0 ? bytes : side;
  }

  int start(int entry) {
    return cells[4 * entry + 1];
  }

  int end(int entry) {
    return cells[4 * entry + 2];
  }

  /** The entry after this one and its members. */
  int next(int entry) {
    return kind(entry) >= LIST ? end(entry) : entry + 1;
  }

  long packedTime(int entry) {
    return (long) start(entry) << 32 | Integer.toUnsignedLong(end(entry));
  }

  int nanos(int entry) {
    return cells[4 * entry + 3];
  }

  @Nullable Object reference(int entry) {
    return references[entry];
  }

  private void makeRoom() {
    if (references.length >= mostEntries) {
      size--;
      throw LimitPassed.values(mostEntries);
    }
    grow((int) Math.min(nextRoom(), mostEntries));
  }

  /**
   * Bounds the values of a record by the size limit, since each takes more memory than its text.
   */
  public void holdRecordsOnly() {
    mostEntries = Math.max(limits.recordSize(), Limits.defaults().recordSize()) / BYTES_PER_VALUE;
  }

  /** Notes that the next match is of a whole document, which ends here. */
  public void expectDocument(int end) {
    documentEnd = end;
  }

  /** For a document, a guess from the entries that its start took, which spares most copies. */
  private long nextRoom() {
    long room = references.length;
    int reached = startOr(size - 2, 0);
    if (documentEnd == 0 || reached <= 0 || room >= MOST_GUESSED) {
      return 2 * room;
    }
    long guess = room * documentEnd / reached;
    return Math.max(
        room + room / 2, Math.min(guess + guess / 8, Math.min(32 * room, MOST_GUESSED)));
  }

  private void grow(int entries) {
    cells = Arrays.copyOf(cells, Math.multiplyExact(entries, 4));
    references = Arrays.copyOf(references, entries);
  }
}
