package dev.thresh.machine;

import dev.thresh.scan.raw.Utf8;
import dev.thresh.source.raw.Texts;
import dev.thresh.text.Escapes;
import java.util.Arrays;
import java.util.List;

/** What a transition waits for. Immutable; tokens of the same bytes are equal. */
public final class Token {
  /** The end of the input. It fires once, and again in the next state under {@code CONTINUE}. */
  public static final Token END = new Token("end", new byte[0]);

  /** LF or CRLF. */
  public static final Token LINE_END = new Token("lineEnd", new byte[0]);

  private final String name;
  private final byte[] bytes;

  private Token(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Exactly this text. An empty token never matches. */
  public static Token of(String text) {
    return new Token("", Texts.utf8(text));
  }

  /** Exactly these bytes, which are copied. An empty token never matches. */
  public static Token of(byte[] bytes) {
    return new Token("", bytes.clone());
  }

  /** The byte strings that stand for this token in the input. */
  List<byte[]> spellings() {
    if (equals(LINE_END)) {
      return List.of(new byte[] {'\n'}, new byte[] {'\r', '\n'});
    }
    return bytes.length == 0 ? List.of() : List.of(bytes);
  }

  boolean isValidText() {
    return Utf8.findInvalid(bytes, 0, bytes.length) == bytes.length;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Token token
        && name.equals(token.name)
        && Arrays.equals(bytes, token.bytes);
  }

  @Override
  public int hashCode() {
    return name.hashCode() + Arrays.hashCode(bytes);
  }

  /** {@code end}, {@code lineEnd}, or the text in quotes with what does not print escaped. */
  @Override
  public String toString() {
    return name.isEmpty() ? Escapes.quote(bytes) : name;
  }
}
