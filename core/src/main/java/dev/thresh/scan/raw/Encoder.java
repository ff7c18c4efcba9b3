package dev.thresh.scan.raw;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Turns strings into UTF-8. */
public final class Encoder {
  private Encoder() {}

  /** Half a surrogate pair becomes U+FFFD, where the JDK would write an innocent question mark. */
  public static byte[] utf8(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        int[] whole = text.codePoints().map(c -> c >= 0xD800 && c <= 0xDFFF ? 0xFFFD : c).toArray();
        return new String(whole, 0, whole.length).getBytes(UTF_8);
      }
    }
    return text.getBytes(UTF_8);
  }
}
