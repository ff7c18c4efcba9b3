package dev.thresh.symbol;

import dev.thresh.scan.Bytes;
import dev.thresh.scan.raw.Utf8;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tests on symbols, and conversions to and from values. Indices are zero-based and count bytes. */
public final class Symbols {
  private static final Map<Class<?>, String> JSON_TYPES =
      Map.of(
          Integer.class, "an integer of 32 bits",
          Long.class, "an integer of 64 bits",
          BigInteger.class, "an integer",
          Double.class, "a number",
          Boolean.class, "a boolean",
          List.class, "a list",
          Map.class, "a map");

  private Symbols() {}

  /** Whether a symbol that is not empty occurs twice, back to back, in the text. */
  public static boolean hasConsecutiveSymbol(Symbol text, Symbol symbol) {
    return !symbol.isEmpty() && text.contains(symbol.append(symbol));
  }

  /** Whether the symbol starts at that index, which must be that of one of the text's bytes. */
  public static boolean hasSymbolAt(Symbol text, Symbol symbol, int index) {
    return index >= 0 && index < text.length() && text.after(index).startsWith(symbol);
  }

  /** Whether the symbol starts at all the indices; true if there are none. */
  public static boolean hasSymbolAtAll(Symbol text, Symbol symbol, int... indices) {
    return Arrays.stream(indices).allMatch(index -> hasSymbolAt(text, symbol, index));
  }

  /** Whether the symbol starts at any of the indices; false if there are none. */
  public static boolean hasSymbolAtAny(Symbol text, Symbol symbol, int... indices) {
    return Arrays.stream(indices).anyMatch(index -> hasSymbolAt(text, symbol, index));
  }

  /**
   * The symbol for a value. Text, a {@code byte[]}, a {@link Bytes} or a symbol gives its own
   * bytes. Null, a boolean, a number, a collection, an array or a map gives compact JSON with
   * sorted keys, in which bytes are a Base64 string and a symbol is its text.
   *
   * @throws IllegalArgumentException if the value has no JSON form
   */
  public static Symbol fromValue(@Nullable Object value) {
    if (value instanceof Symbol symbol) {
      return symbol;
    }
    if (value instanceof byte[] bytes) {
      return Symbol.copyOf(bytes);
    }
    if (value instanceof Bytes cursor) {
      return ByteSymbol.owning(cursor.toByteArray());
    }
    boolean isText = value instanceof CharSequence || value instanceof Character;
    return Symbol.of(isText ? String.valueOf(value) : SymbolJson.write(value));
  }

  /**
   * The inverse of {@link #fromValue}. {@code String}, {@code byte[]} and {@code Symbol} take the
   * bytes as they are. {@code Integer}, {@code Long}, {@code BigInteger}, {@code Double}, {@code
   * Boolean}, {@code List} and {@code Map} read them as JSON; within a list or a map, a number is a
   * {@code Long}, a {@code BigInteger} or a {@code Double}.
   *
   * @throws IllegalArgumentException if the symbol holds no value of that type
   */
  public static <T> T toValue(Symbol symbol, Class<T> type) {
    var source = (ByteSymbol) symbol;
    if (type == byte[].class || type == Symbol.class || type == ByteSymbol.class) {
      return type.cast(type == byte[].class ? source.toByteArray() : source);
    }
    String wanted = type == String.class ? "text" : JSON_TYPES.get(type);
    if (wanted == null) {
      throw new IllegalArgumentException(
          "a symbol cannot become a "
              + type.getName()
              + "; ask for String, byte[], Integer, Long, BigInteger, Double, Boolean, List or Map");
    }
    String refusal = source.quoted() + " is not " + wanted;
    int invalid = Utf8.findInvalid(source.bytes, source.start, source.end);
    if (invalid < source.end) {
      throw new IllegalArgumentException(
          refusal + ": byte " + (invalid - source.start) + " is not valid UTF-8");
    }
    String text = source.toString();
    Object value = type == String.class ? text : fitted(SymbolJson.read(text, refusal), type);
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException(refusal);
    }
    return type.cast(value);
  }

  /** A number as the type wanted, where it fits; anything else as it is. */
  private static @Nullable Object fitted(@Nullable Object value, Class<?> type) {
    if (value instanceof Number number
        && type == Double.class
        && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    if (value instanceof Long whole && type == BigInteger.class) {
      return BigInteger.valueOf(whole);
    }
    if (value instanceof Long whole && type == Integer.class && whole == whole.intValue()) {
      return whole.intValue();
    }
    return value;
  }
}
