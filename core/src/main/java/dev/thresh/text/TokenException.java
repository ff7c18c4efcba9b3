package dev.thresh.text;

/** An opening and a closing token do not pair up. */
public final class TokenException extends IllegalArgumentException {
  /** What went wrong. */
  public enum Kind {
    /** The closing token is the empty text. */
    EMPTY_CLOSER,
    /** A closing token comes before any opening token. */
    NEVER_OPENED,
    /** There is no opening token. */
    OPENER_NOT_FOUND,
    /** No closing token matches the first opening token. */
    CLOSER_NOT_FOUND
  }

  private final Kind kind;
  private final String opener;
  private final String closer;
  private final int contentStart;

  /** An error about this pair of tokens, with nothing found so far. */
  public TokenException(Kind kind, Utf8View opener, Utf8View closer) {
    this(kind, opener, closer, -1);
  }

  TokenException(Kind kind, Utf8View opener, Utf8View closer, int contentStart) {
    super(message(kind, Escapes.quote(opener.toBytes()), Escapes.quote(closer.toBytes())));
    this.kind = kind;
    this.opener = opener.toString();
    this.closer = closer.toString();
    this.contentStart = contentStart;
  }

  /** What went wrong. */
  public Kind kind() {
    return kind;
  }

  /** The opening token that was sought. */
  public String opener() {
    return opener;
  }

  /** The closing token that was sought. */
  public String closer() {
    return closer;
  }

  /** What was found: the content's start and 0 if only the closer is missing, else -1 and -1. */
  public Tokens.Range partial() {
    return new Tokens.Range(contentStart, contentStart < 0 ? -1 : 0);
  }

  private static String message(Kind kind, String opener, String closer) {
    return switch (kind) {
      case EMPTY_CLOSER -> "the closing token must not be empty";
      case NEVER_OPENED ->
          "closing token " + closer + " found without a corresponding opening token " + opener;
      case OPENER_NOT_FOUND -> "opening token " + opener + " is not in the content";
      case CLOSER_NOT_FOUND -> "closing token " + closer + " is not in the content";
    };
  }
}
