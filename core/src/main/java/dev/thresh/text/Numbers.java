package dev.thresh.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

/**
 * Reads and writes integers. Only ASCII digits count. A {@code long} called unsigned holds 0 to
 * 2<sup>64</sup>-1, as for {@link Long#toUnsignedString(long)}. Thread-safe.
 */
public final class Numbers {
  private static final long TENTH_OF_UNSIGNED_MAX = Long.divideUnsigned(-1L, 10);
  private static final long LAST_DIGIT_OF_UNSIGNED_MAX = Long.remainderUnsigned(-1L, 10);

  private Numbers() {}

  /**
   * A number's text without the prefix that tells its base.
   *
   * @param digits what follows the prefix, unchecked
   * @param base 8, 10 or 16
   */
  public record Digits(String digits, int base) {}

  /**
   * The number that some bytes start with.
   *
   * @param value unsigned
   * @param length the bytes it took; 0 if there is no number
   */
  public record Leading(long value, int length) {}

  /** Tells the base: 16 after {@code 0x}, 8 after a {@code 0} that is not alone, otherwise 10. */
  public static Digits splitBase(String text) {
    if (text.startsWith("0x")) {
      return new Digits(text.substring(2), 16);
    }
    return text.length() > 1 && text.charAt(0) == '0'
        ? new Digits(text.substring(1), 8)
        : new Digits(text, 10);
  }

  /**
   * A signed 64-bit integer in the base that {@link #splitBase} tells. The empty text is 0.
   *
   * @throws NumberFormatException if the text is no such integer
   */
  public static long parseSigned(String text) {
    return parse(text, true);
  }

  /**
   * As {@link #parseSigned}, but unsigned, and without a sign.
   *
   * @throws NumberFormatException if the text is no such integer
   */
  public static long parseUnsigned(String text) {
    return parse(text, false);
  }

  /** The decimal digits at the start. A number beyond 64 bits counts as no number. */
  public static Leading parseLeading(byte[] bytes) {
    long value = 0;
    int length = 0;
    for (; length < bytes.length && isDigit(bytes[length]); length++) {
      int digit = bytes[length] - '0';
      int room = Long.compareUnsigned(TENTH_OF_UNSIGNED_MAX, value);
      if (room < 0 || (room == 0 && digit > LAST_DIGIT_OF_UNSIGNED_MAX)) {
        return new Leading(0, 0);
      }
      value = value * 10 + digit;
    }
    return new Leading(value, length);
  }

  /** Whether the text is an optional {@code -} and then one or more digits, however many. */
  public static boolean isInteger(String text) {
    int sign = text.startsWith("-") ? 1 : 0;
    return text.length() > sign && text.chars().skip(sign).allMatch(Numbers::isDigit);
  }

  /** From the first digit or {@code -} to the last digit. What lies between them stays. */
  public static String trimToNumber(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && !isDigit(text.charAt(start)) && text.charAt(start) != '-') {
      start++;
    }
    while (start < end && !isDigit(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** How many decimal digits an unsigned number has. */
  public static int digitCount(long unsigned) {
    return Long.toUnsignedString(unsigned).length();
  }

  /**
   * Writes an unsigned number's decimal digits over the start of a buffer.
   *
   * @throws IllegalArgumentException if they do not fit; the buffer is then unchanged
   */
  public static void writeAtStart(long unsigned, byte[] buffer) {
    byte[] digits = digitsThatFit(unsigned, buffer);
    System.arraycopy(digits, 0, buffer, 0, digits.length);
  }

  /** As {@link #writeAtStart}, over the end of the buffer. */
  public static void writeAtEnd(long unsigned, byte[] buffer) {
    byte[] digits = digitsThatFit(unsigned, buffer);
    System.arraycopy(digits, 0, buffer, buffer.length - digits.length, digits.length);
  }

  /** The number in square brackets, as an index is written. */
  public static String bracketed(long number) {
    return "[" + number + "]";
  }

  private static byte[] digitsThatFit(long unsigned, byte[] buffer) {
    String digits = Long.toUnsignedString(unsigned);
    if (digits.length() > buffer.length) {
      throw new IllegalArgumentException(
          "a buffer of length " + buffer.length + " is too short for " + digits);
    }
    return digits.getBytes(US_ASCII);
  }

  private static long parse(String text, boolean signed) {
    if (text.isEmpty()) {
      return 0;
    }
    Digits split = splitBase(text);
    String digits = split.digits();
    int sign = signed && (digits.startsWith("-") || digits.startsWith("+")) ? 1 : 0;
    // The JDK would also take the digits of other scripts.
    if (digits.length() == sign
        || !digits
            .chars()
            .skip(sign)
            .allMatch(c -> c < 128 && Character.digit(c, split.base()) >= 0)) {
      String kind = signed ? "an integer" : "an unsigned integer";
      throw new NumberFormatException(
          Escapes.quote(text) + " is not " + kind + " in base " + split.base());
    }
    try {
      return signed
          ? Long.parseLong(digits, split.base())
          : Long.parseUnsignedLong(digits, split.base());
    } catch (NumberFormatException overflow) {
      throw new NumberFormatException(Escapes.quote(text) + " does not fit in 64 bits");
    }
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }
}
