package dev.thresh.text;

/** A name holds a character that may not stand where it does. */
public final class IdentifierException extends IllegalArgumentException {
  private final int index;

  IdentifierException(String name, int index, int found, String expected) {
    super(
        "expected %s at index %s of %s, found %s"
            .formatted(
                expected, index, Escapes.quote(name), Escapes.quote(Character.toString(found))));
    this.index = index;
  }

  /** Where the character is, counting code points from 0. */
  public int index() {
    return index;
  }
}
