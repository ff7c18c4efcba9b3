package dev.thresh.regex;

/** A position in a pattern's source, the flags in force there, and the wording of its faults. */
final class PatternText {
  static final int END = -1;

  private static final int SHOWN = 60;

  final String source;
  int at;
  boolean ignoreCase;
  boolean multiline;
  boolean dotAll;

  /** The {@code u} or the {@code v} flag: strict syntax, and case folding. */
  boolean unicode;

  /** The {@code v} flag. */
  boolean unicodeSets;

  PatternText(String source, String flags) {
    this.source = source;
    for (int i = 0; i < flags.length(); i++) {
      char flag = flags.charAt(i);
      if ("dgimsuvy".indexOf(flag) < 0) {
        throw fault(source, "there is no flag \"" + flag + "\"; use i, m, s or u");
      }
      setFlag(flag, true);
    }
  }

  void setFlag(int flag, boolean on) {
    ignoreCase = flag == 'i' ? on : ignoreCase;
    multiline = flag == 'm' ? on : multiline;
    dotAll = flag == 's' ? on : dotAll;
    unicode |= flag == 'u' || flag == 'v';
    unicodeSets |= flag == 'v';
  }

  int peek() {
    return at < source.length() ? source.codePointAt(at) : END;
  }

  int next() {
    int codePoint = peek();
    at += codePoint == END ? 0 : Character.charCount(codePoint);
    return codePoint;
  }

  boolean sees(String expected) {
    return source.startsWith(expected, at);
  }

  boolean seesOneOf(String characters) {
    return at < source.length() && characters.indexOf(source.charAt(at)) >= 0;
  }

  boolean take(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  /** The value of the next character as an ASCII digit, or -1. */
  int peekDigit(int radix) {
    return peek() < 0x80 ? Character.digit(peek(), radix) : -1;
  }

  /** Reads up to {@code maxDigits}; -1 if there is none. A huge number stops growing. */
  int number(int radix, int maxDigits) {
    long value = -1;
    for (int count = 0; count < maxDigits && peekDigit(radix) >= 0; count++) {
      value = Math.min(Math.max(value, 0) * radix + peekDigit(radix), Integer.MAX_VALUE);
      at++;
    }
    return (int) value;
  }

  /** A fault in the fragment from {@code start} to here. */
  IllegalArgumentException faultFrom(int start, String problem) {
    String fragment = shortened(source.substring(start, at));
    return fault(source, "\"" + fragment + "\" at offset " + start + " " + problem);
  }

  static IllegalArgumentException fault(String source, String problem) {
    return new IllegalArgumentException("pattern /" + shortened(source) + "/: " + problem);
  }

  private static String shortened(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= SHOWN;
    String shown = fits ? text : text.substring(0, text.offsetByCodePoints(0, SHOWN)) + "...";
    return shown.replace("\n", "\\n").replace("\r", "\\r");
  }
}
