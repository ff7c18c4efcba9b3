package dev.thresh.grammar.tape;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import dev.thresh.scan.raw.EightBytes;
import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** Converts numerals whose syntax is already checked, and prints doubles as JavaScript does. */
final class Numerals {
  private static final int SAFE_LONG_DIGITS = 18;
  private static final int SAFE_DOUBLE_DIGITS = 15;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> power * 10).limit(SAFE_DOUBLE_DIGITS).toArray();

  private Numerals() {}

  static Number integer(byte[] bytes, int start, int end) {
    return end - start <= SAFE_LONG_DIGITS
        ? Values.smallest(longValue(bytes, start, end))
        : Values.smallest(
            NumberInput.parseBigInteger(
                new String(bytes, start, end - start, ISO_8859_1), end - start > 500));
  }

  static long longValue(byte[] bytes, int start, int end) {
    long value = 0;
    int at = bytes[start] < '0' ? start + 1 : start;
    if (end > bytes.length - 8) {
      for (; at < end; at++) {
        value = value * 10 + (bytes[at] - '0');
      }
    }
    for (int count = ((end - at - 1) & 7) + 1; at < end; at += count, count = 8) {
      value = value * 100_000_000 + EightBytes.valueOfDigits(EightBytes.read(bytes, at), count);
    }
    return bytes[start] == '-' ? -value : value;
  }

  static double decimal(byte[] bytes, int start, int end) {
    long digits = 0;
    int places = 0;
    for (int at = bytes[start] < '.' ? start + 1 : start; at < end; at++) {
      if (end - start > SAFE_DOUBLE_DIGITS || bytes[at] > '9') {
        return anyDecimal(bytes, start, end);
      } else if (bytes[at] == '.') {
        places = end - at - 1;
      } else {
        digits = digits * 10 + (bytes[at] - '0');
      }
    }
    // Both numbers are exact as doubles, so their quotient is rounded once, as it must be.
    double value = digits / POWERS_OF_TEN[places];
    return bytes[start] == '-' ? -value : value;
  }

  private static double anyDecimal(byte[] bytes, int start, int end) {
    char[] text = new char[end - start];
    for (int i = 0; i < text.length; i++) {
      text[i] = (char) bytes[start + i];
    }
    return NumberInput.parseDouble(text, 0, text.length, true);
  }

  /** Whether {@link #print} is sure to give back this decimal, as it does 12.5 but not 12.50. */
  static boolean printsAsWritten(byte[] bytes, int start, int end) {
    int first = bytes[start] == '-' ? start + 1 : start;
    int point = EightBytes.find(bytes, first, end, '.');
    return end - first <= SAFE_DOUBLE_DIGITS + 1
        && point > first
        && point < end - 1
        && bytes[end - 1] != '0'
        && EightBytes.find(bytes, first, end, 'e', 'E', '+') == end
        // Below a millionth, JavaScript uses an exponent.
        && (bytes[first] != '0'
            || (point == first + 1 && EightBytes.skip(bytes, point + 1, end, '0') - point <= 6));
  }

  /** The shortest digits that read back as this finite number. */
  static String print(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = NumberOutput.toString(value, true);
    if (text.indexOf('E') < 0) {
      return text;
    }
    BigDecimal exact = new BigDecimal(text).stripTrailingZeros();
    return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e21
        ? exact.toPlainString()
        : exact.toString().replace('E', 'e');
  }
}
