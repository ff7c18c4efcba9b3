package dev.thresh.grammar.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/** An unquoted key or value of {@code keyValues}: text up to a stop, less its trailing blanks. */
public final class BareText extends Terminal {
  private final byte[] separator;
  private final byte @Nullable [] assign;

  /** A key, which the assignment sign also stops; or without one a value, which may be empty. */
  public BareText(String separator, @Nullable String assign) {
    this.separator = separator.getBytes(UTF_8);
    this.assign = assign == null ? null : assign.getBytes(UTF_8);
  }

  @Override
  public int match(Scan scan, int at) {
    byte[] bytes = scan.bytes;
    if (at < scan.limit
        && (bytes[at] == '"' || (assign != null && Characters.isBlank(bytes[at])))) {
      return -1;
    }
    int end = at;
    while (!scan.isAtLineEnd(end) && !isStop(bytes, end, scan.limit)) {
      end++;
    }
    scan.spend(at, end);
    while (end > at && Characters.isBlank(bytes[end - 1])) {
      end--;
    }
    return end == at && assign != null ? -1 : end;
  }

  private boolean isStop(byte[] bytes, int at, int limit) {
    if (assign != null && Characters.startsWith(bytes, at, limit, assign)) {
      return true;
    }
    return (separator.length == 1 && separator[0] == ' ')
        ? Characters.isBlank(bytes[at])
        : Characters.startsWith(bytes, at, limit, separator);
  }

  @Override
  public boolean canStartWith(int first) {
    return first != '"' && first != '\n';
  }

  @Override
  public boolean canBeEmpty() {
    return assign == null;
  }

  @Override
  public String description() {
    return assign == null ? "a value" : "a key";
  }
}
