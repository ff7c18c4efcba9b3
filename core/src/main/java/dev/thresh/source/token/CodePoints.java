package dev.thresh.source.token;

/** Code points that callers give as numbers. */
public final class CodePoints {
  private CodePoints() {}

  /** Whether a number stands for a character, which half a surrogate pair does not. */
  public static boolean isCharacter(int codePoint) {
    return Character.isValidCodePoint(codePoint)
        && Character.getType(codePoint) != Character.SURROGATE;
  }

  /** The character as text, unless the number stands for none. */
  public static String text(int codePoint) {
    if (!isCharacter(codePoint)) {
      throw new IllegalArgumentException(codePoint + " is not the code point of a character");
    }
    return Character.toString(codePoint);
  }
}
