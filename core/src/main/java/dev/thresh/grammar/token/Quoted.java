package dev.thresh.grammar.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.grammar.GrammarException;
import dev.thresh.grammar.QuoteEscapes;
import dev.thresh.grammar.tape.Strings;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.grammar.terminal.Characters;
import dev.thresh.grammar.terminal.Profile;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.terminal.TokenEdges;
import dev.thresh.scan.raw.EightBytes;
import dev.thresh.text.Escapes;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** A string in quotes, whose value is the unescaped text. */
public final class Quoted extends Terminal implements Tape.Decoder {
  private static final String JSON_ESCAPES = "\"\\/bfnrt";
  private static final String JSON_ESCAPED = "\"\\/\b\f\n\r\t";
  private static final String BACKSLASH_ESCAPES = "\\nrt";
  private static final String BACKSLASH_ESCAPED = "\\\n\r\t";

  private final String quoteText;
  private final byte[] quote;
  private final QuoteEscapes escapes;
  private final int firstByte;
  private final int escapeByte;

  /** Strings in this quote. */
  public Quoted(String quote, QuoteEscapes escapes) {
    super(
        Profile.of(written(quote, escapes), "a quoted string")
            .within(TokenEdges.STRING)
            .startingWith(quote));
    if (quote.isEmpty() || quote.contains("\\") || quote.contains("\n")) {
      throw new GrammarException(
          "quoted(): the quote must be some text without a backslash or a line break, got "
              + Escapes.quote(quote));
    }
    this.quoteText = quote;
    this.quote = quote.getBytes(UTF_8);
    this.escapes = escapes;
    firstByte = this.quote[0] & 0xFF;
    escapeByte = escapes == QuoteEscapes.DOUBLED || escapes == QuoteEscapes.NONE ? firstByte : '\\';
  }

  @Override
  public int match(Scan scan, int at) {
    byte[] bytes = scan.bytes;
    int limit = scan.limit;
    if (at == limit || bytes[at] != (byte) firstByte) {
      return -1;
    }
    if (quote.length == 1) {
      int close = findSpecial(bytes, at + 1, limit);
      if (close < limit && bytes[close] == (byte) firstByte && !isDoubled(bytes, close, limit)) {
        scan.spend(at, close);
        scan.kind = Tape.TEXT;
        return close + 1;
      }
    }
    return isQuoteAt(bytes, at, limit) ? matchWithEscapes(scan, at) : -1;
  }

  private int findSpecial(byte[] bytes, int from, int limit) {
    return escapes == QuoteEscapes.JSON
        ? EightBytes.findEitherOrControl(bytes, from, limit, firstByte, escapeByte)
        : EightBytes.find(bytes, from, limit, firstByte, escapeByte);
  }

  private int matchWithEscapes(Scan scan, int start) {
    byte[] bytes = scan.bytes;
    int limit = scan.limit;
    scan.kind = Tape.TEXT;
    for (int from = start + quote.length; ; ) {
      int at = findSpecial(bytes, from, limit);
      scan.spend(from - 1, at);
      if (at == limit) {
        return leftOpen(scan, start);
      }
      if (isQuoteAt(bytes, at, limit)) {
        if (!isDoubled(bytes, at, limit)) {
          return at + quote.length;
        }
        from = at + 2 * quote.length;
      } else if (bytes[at] == (byte) firstByte) {
        from = at + 1;
      } else if (bytes[at] != '\\') {
        return scan.fault(
            at,
            scan.isAtLineEnd(at) ? "a closing quote" : "an escape in place of a control character");
      } else if (escapes == QuoteEscapes.JSON && !isJsonEscape(bytes, at + 1, limit)) {
        return scan.fault(at, "a JSON escape such as \\n or \\u00e9");
      } else {
        from = Math.min(at + 2, limit);
      }
      scan.kind = Tape.DECODED;
    }
  }

  private static int leftOpen(Scan scan, int start) {
    scan.hitEnd = true;
    // Lines later, the end of the input says less than the place where the string began.
    return scan.lineEndFrom(start) == scan.limit
        ? scan.fault(scan.limit, "a closing quote")
        : scan.fault(scan.limit, start, "a quoted string", "a quote that is never closed");
  }

  private boolean isQuoteAt(byte[] bytes, int at, int limit) {
    return Characters.startsWith(bytes, at, limit, quote);
  }

  private boolean isDoubled(byte[] bytes, int at, int limit) {
    int next = at + quote.length;
    return escapes == QuoteEscapes.DOUBLED
        && next < limit
        && bytes[next] == (byte) firstByte
        && isQuoteAt(bytes, next, limit);
  }

  private boolean isJsonEscape(byte[] bytes, int at, int limit) {
    if (at == limit || bytes[at] != 'u') {
      return at < limit && (JSON_ESCAPES.indexOf(bytes[at]) >= 0 || isQuoteAt(bytes, at, limit));
    }
    int end = at + 1;
    while (end < limit && end <= at + 4 && HexFormat.isHexDigit(bytes[end])) {
      end++;
    }
    return end == at + 5;
  }

  @Override
  public void write(Scan scan, int start, int end) {
    if (scan.kind == Tape.TEXT) {
      scan.tape.add(Tape.TEXT, start + quote.length, end - quote.length);
    } else {
      scan.tape.add(Tape.DECODED, start + quote.length, end - quote.length, this);
    }
  }

  /** How a quote is written inside the string. */
  public QuoteEscapes escapes() {
    return escapes;
  }

  /** The bytes in one quote. */
  public int quoteLength() {
    return quote.length;
  }

  /** Whether what stands between the quotes may differ from its value. */
  public boolean mayHaveEscapes(byte[] bytes, int start, int end) {
    return EightBytes.find(bytes, start, end, escapeByte) < end;
  }

  /** Unescapes what stands between the quotes. */
  @Override
  public String decode(byte[] bytes, int start, int end) {
    if (escapes == QuoteEscapes.C) {
      return CEscapes.unescape(new String(bytes, start, end - start, UTF_8), quoteText);
    }
    byte[] text = new byte[end - start];
    int size = 0;
    // Half a surrogate pair has no UTF-8 form, so text with one is put together as characters.
    StringBuilder earlier = null;
    for (int from = start; from < end; ) {
      int at = EightBytes.find(bytes, from, end, escapeByte);
      System.arraycopy(bytes, from, text, size, at - from);
      size += at - from;
      if (at == end) {
        break;
      }
      from = at + 2;
      int skipped = escapes == QuoteEscapes.DOUBLED ? quote.length : 1;
      if (isQuoteAt(bytes, at + skipped, end)
          && (escapeByte == '\\' || isQuoteAt(bytes, at, end))) {
        System.arraycopy(quote, 0, text, size, quote.length);
        size += quote.length;
        from = at + skipped + quote.length;
      } else if (escapes == QuoteEscapes.JSON && bytes[at + 1] == 'u') {
        from = at + 6;
        earlier = earlier == null ? new StringBuilder(end - start) : earlier;
        earlier.append(Strings.of(text, 0, size)).append(hexCharacter(bytes, at + 2));
        size = 0;
      } else if (escapes == QuoteEscapes.JSON) {
        text[size++] = (byte) JSON_ESCAPED.charAt(JSON_ESCAPES.indexOf(bytes[at + 1]));
      } else if (escapes == QuoteEscapes.BACKSLASH
          && at + 1 < end
          && BACKSLASH_ESCAPES.indexOf(bytes[at + 1]) >= 0) {
        text[size++] = (byte) BACKSLASH_ESCAPED.charAt(BACKSLASH_ESCAPES.indexOf(bytes[at + 1]));
      } else {
        text[size++] = bytes[at];
        from = at + 1;
      }
    }
    String last = Strings.of(text, 0, size);
    return earlier == null ? last : earlier.append(last).toString();
  }

  @Override
  public boolean isSpelledAsJson(byte[] bytes, int start, int end) {
    if (escapes != QuoteEscapes.JSON || !quoteText.equals("\"")) {
      return false;
    }
    int at = EightBytes.find(bytes, start, end, '\\');
    while (at < end && bytes[at + 1] != 'u' && bytes[at + 1] != '/') {
      at = EightBytes.find(bytes, at + 2, end, '\\');
    }
    return at == end;
  }

  private static char hexCharacter(byte[] bytes, int at) {
    int value = 0;
    for (int i = 0; i < 4; i++) {
      value = value << 4 | HexFormat.fromHexDigit(bytes[at + i]);
    }
    return (char) value;
  }

  @Override
  public boolean isSettled(Scan scan, int at, int end) {
    return end >= 0 && (escapes != QuoteEscapes.DOUBLED || end + quote.length <= scan.limit);
  }

  @Override
  public boolean canStartWith(int first) {
    return first == firstByte;
  }

  private static String written(String quoteText, QuoteEscapes escapes) {
    List<String> options = new ArrayList<>();
    if (!quoteText.equals("\"")) {
      options.add("quote: " + Escapes.quote(quoteText));
    }
    if (escapes != QuoteEscapes.BACKSLASH) {
      options.add("escapes: \"" + escapes.name().toLowerCase(Locale.ROOT) + "\"");
    }
    return options.isEmpty() ? "quoted()" : "quoted({ " + String.join(", ", options) + " })";
  }
}
