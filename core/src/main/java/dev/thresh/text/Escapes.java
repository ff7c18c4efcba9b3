package dev.thresh.text;

import dev.thresh.scan.raw.Utf8;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Adds and removes backslash escapes. Thread-safe. */
public final class Escapes {
  private static final String ESCAPED = "\007\b\f\n\r\t\013\"\\";
  private static final String LETTERS = "abfnrtv\"\\";
  private static final HexFormat HEX = HexFormat.of();

  private Escapes() {}

  /**
   * The text in double quotes, as Go would write it. Quotes, backslashes and every character that
   * does not print are escaped, so the result is one line that is safe to show on a terminal.
   */
  public static String quote(String text) {
    var out = new StringBuilder(text.length() + 2).append('"');
    text.codePoints().forEach(codePoint -> appendQuoted(out, codePoint));
    return out.append('"').toString();
  }

  /** As {@link #quote(String)}, for UTF-8. An invalid byte is written {@code \xhh}. */
  public static String quote(byte[] utf8) {
    var out = new StringBuilder(utf8.length + 2).append('"');
    for (int at = 0; at < utf8.length; ) {
      int codePoint = Utf8.decode(utf8, at, utf8.length);
      if (codePoint == Utf8.INVALID) {
        out.append("\\x").append(HEX.toHexDigits(utf8[at]));
      } else {
        appendQuoted(out, codePoint);
      }
      at += Utf8.width(codePoint);
    }
    return out.append('"').toString();
  }

  /**
   * Puts a backslash before each backslash and double quote. Control characters stay as they are,
   * so text that holds one is not yet valid in JSON.
   */
  public static String escapeJson(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"");
  }

  /**
   * Decodes {@code \n}, {@code \r}, {@code \t}, {@code \f} and {@code \b}. Any other backslash
   * stays, and there is no escape for a backslash.
   */
  public static String unescape(String text) {
    return text.replace("\\n", "\n")
        .replace("\\r", "\r")
        .replace("\\t", "\t")
        .replace("\\f", "\f")
        .replace("\\b", "\b");
  }

  /**
   * A value as a message shows it: {@code nil} for null, text and an exception's message quoted,
   * anything else as its {@code toString}.
   */
  public static String describe(@Nullable Object value) {
    if (value instanceof String text) {
      return quote(text);
    }
    if (value instanceof byte[] utf8) {
      return quote(utf8);
    }
    if (value instanceof Throwable error) {
      String message = error.getMessage();
      return quote(message == null ? "" : message);
    }
    return value == null ? "nil" : value.toString();
  }

  private static void appendQuoted(StringBuilder out, int codePoint) {
    int letter = ESCAPED.indexOf(codePoint);
    if (letter >= 0) {
      out.append('\\').append(LETTERS.charAt(letter));
    } else if (prints(codePoint)) {
      out.appendCodePoint(codePoint);
    } else if (codePoint < 0x80) {
      out.append("\\x").append(HEX.toHexDigits((byte) codePoint));
    } else if (codePoint < 0x10000) {
      out.append("\\u").append(HEX.toHexDigits((char) codePoint));
    } else {
      out.append("\\U").append(HEX.toHexDigits(codePoint));
    }
  }

  private static boolean prints(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.PRIVATE_USE,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> codePoint == ' ';
      default -> true;
    };
  }
}
