package dev.thresh.grammar.terminal;

import static dev.thresh.grammar.terminal.Characters.isDigit;
import static dev.thresh.grammar.terminal.Characters.isLetter;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.scan.raw.EightBytes;
import dev.thresh.scan.raw.Utf8;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** The edges of words, numbers, addresses and timestamps. */
public enum TokenEdges implements Edges {
  /** Not the "true" of "untrue". */
  WORD {
    @Override
    public boolean canStartAt(Scan scan, int at) {
      return !Characters.isWordAt(scan, at) || !followsWord(scan, at);
    }
  },

  /** The 42 of "id42" and each part of "1.2.3", but no part of "1.5", "-7" or "0x1F". */
  INTEGER {
    @Override
    public boolean canStartAt(Scan scan, int at) {
      if (isSign(scan.byteAt(at))) {
        return !isHyphen(scan, at);
      }
      int before = scan.byteAt(at - 1);
      int exponent = exponentBefore(scan, at);
      return !isDigit(before)
          && !followsMinus(scan, at)
          && !isDecimalPoint(scan, at - 1)
          && !(exponent >= 0 && isDecimalPoint(scan, digitsBefore(scan, exponent) - 1))
          && !isHexPrefix(scan, back(scan, at, HexFormat::isHexDigit) - 1)
          && !isColourCode(scan, forth(scan, at, TokenEdges::isInColourCode));
    }

    @Override
    public boolean canEndAt(Scan scan, int end) {
      return !isDigit(scan.byteAt(end)) && !isDecimalPoint(scan, end) && !isHexPrefix(scan, end);
    }
  },

  /** As an integer, but no part of "1.2.3" or "1e5" either. */
  NUMBER {
    @Override
    public boolean canStartAt(Scan scan, int at) {
      return INTEGER.canStartAt(scan, at)
          && !isDotOfDigits(scan, at - 1)
          && exponentBefore(scan, at) < 0;
    }

    @Override
    public boolean canEndAt(Scan scan, int end) {
      return INTEGER.canEndAt(scan, end) && !joinsDigits(scan, end, '.');
    }
  },

  /**
   * An escaped quote opens no string. Nor does one with a word before it and a word after the next
   * quote: it closes a string, or is an apostrophe, as in don't say 'x'.
   */
  STRING {
    @Override
    public boolean canStartAt(Scan scan, int at) {
      if (!followsWord(scan, at) || at == scan.limit || Characters.isWordAt(scan, at)) {
        return scan.byteAt(at - 1) != '\\';
      }
      int next = EightBytes.find(scan.bytes, at + 1, scan.limit, scan.byteAt(at), '\n');
      scan.spend(at, next);
      return scan.byteAt(next) == '\n'
          || scan.byteAt(next - 1) == '\\'
          || !Characters.isWordAt(scan, next + 1);
    }
  },

  /** Not the "5d" of "9f3a5d", nor the "30s" of "1min 30s". */
  DURATION {
    @Override
    public boolean canStartAt(Scan scan, int at) {
      // After a blank, the 1 of "1,5s" or "1,234ms" is no column of CSV.
      int head = digitsBefore(scan, at - 1);
      boolean afterComma =
          joinsDigits(scan, at - 1, ',')
              && at - head <= 3
              && " =".indexOf(scan.byteAt(head - 1)) >= 0;
      return NUMBER.canStartAt(scan, at)
          && !followsWord(scan, at)
          && !afterComma
          && !followsSpelledAmount(scan, at);
    }
  },

  /** No part of an OID, a version, a fingerprint or a name like "Foo::add". */
  ADDRESS {
    @Override
    public boolean canStartAt(Scan scan, int at) {
      int before = scan.byteAt(at - 1);
      if (isDigit(before) || joinsDigits(scan, at - 1, '.')) {
        return false;
      }
      if (scan.byteAt(digitsAfter(scan, at)) == '.') {
        boolean version = (before | 0x20) == 'v' && !isLetter(scan.byteAt(at - 2));
        return !version;
      }
      if (followsWord(scan, at) || (before == ':' && !followsName(scan, at - 1))) {
        return false;
      }
      // A "::" with no digit after it is nearly always punctuation, unless it is set like "[::]".
      int end = forth(scan, at, next -> next == ':' || HexFormat.isHexDigit(next));
      return scan.byteAt(at) != ':'
          || forth(scan, at, next -> !isDigit(next)) < end
          || Characters.startsWith(scan.bytes, end, scan.limit, PORT)
          || before == '['
          || before == '='
          || (scan.byteAt(end) == '/' && isDigit(scan.byteAt(end + 1)));
    }

    @Override
    public boolean canEndAt(Scan scan, int end) {
      int next = scan.byteAt(end);
      if (next == '.' && isDigit(scan.byteAt(end + 1))) {
        // Tcpdump writes a port as one more group, which is plain only if it is over 255.
        int portEnd = digitsAfter(scan, end + 1);
        return portEnd - end <= 6
            && Integer.parseInt(new String(scan.bytes, end + 1, portEnd - end - 1, UTF_8)) > 255
            && !joinsDigits(scan, portEnd, '.');
      } else if (isLetter(next)) {
        return false;
      }
      boolean version4 = scan.byteAt(digitsBefore(scan, end) - 1) == '.';
      if (version4 || next != ':' || !continuesAddress(scan, end)) {
        return true;
      }
      // Java writes a port after all eight groups, as in 0:0:0:0:0:0:0:1:2181.
      int portEnd = digitsAfter(scan, end + 1);
      return portEnd - end > 2
          && !isLetter(scan.byteAt(portEnd))
          && !(scan.byteAt(portEnd) == ':' && continuesAddress(scan, portEnd));
    }
  },

  /** Not the "5/12/2024" of "25/12/2024", nor the "10:05" or the "05:03" of "10:05:03". */
  TIMESTAMP {
    @Override
    public boolean canStartAt(Scan scan, int at) {
      int first = scan.byteAt(at);
      if (!isDigit(first)) {
        return isSign(first) ? !isHyphen(scan, at) : WORD.canStartAt(scan, at);
      }
      int before = scan.byteAt(at - 1);
      int firstEnd = digitsAfter(scan, at);
      int separator = scan.byteAt(firstEnd);
      if (isDigit(before)) {
        return false;
      } else if (!isDateSeparator(separator) || !joinsDigits(scan, firstEnd, separator)) {
        // An epoch, or a date like 20240118, is no number's fraction; but it may follow "db01.".
        return !isDecimalPoint(scan, at - 1) || followsWord(scan, digitsBefore(scan, at - 1));
      }
      boolean threeParts = joinsDigits(scan, digitsAfter(scan, firstEnd + 1), separator);
      if (!joinsDigits(scan, at - 1, separator)) {
        return threeParts || separator != ':' || !isOffsetSign(scan, at - 1);
      }
      // The same separator stands before it. That is a longer stamp's, unless this starts with a
      // year, or is whole and follows a name's number ("web01.") or a date ("17/May/2025:").
      int earlier = digitsBefore(scan, at - 1);
      return firstEnd - at == 4
          || (separator == ':' && at - 1 - earlier == 4)
          || (threeParts
              && (followsWord(scan, earlier)
                  || (separator == ':' && scan.byteAt(earlier - 1) == '/')));
    }

    @Override
    public boolean canEndAt(Scan scan, int end) {
      int next = scan.byteAt(end);
      if (!isDigit(scan.byteAt(end - 1))) {
        return !isLetter(scan.byteAt(end - 1)) || !isLetter(next);
      }
      // Three parts are a whole date or time, so "2024-01-15-1.log" has a date; dots may go on.
      int last = digitsBefore(scan, end) - 1;
      boolean continues =
          isDateSeparator(next)
              && joinsDigits(scan, end, next)
              && joinsDigits(scan, last, next)
              && (next == '.' || !joinsDigits(scan, digitsBefore(scan, last) - 1, next));
      return !isDigit(next) && !continues;
    }
  };

  /** No test looks farther than this, which keeps a search linear. */
  private static final int REACH = 48;

  private static final int ESCAPE = 0x1B;
  private static final int EN_DASH = 0x2013;
  private static final byte[] PORT = " port ".getBytes(UTF_8);
  private static final Pattern SPELLED_UNIT =
      Pattern.compile("(sec|second|min|minute|hr|hour|day|week|month|year)s?");

  /**
   * Whether a "-" or "+" here joins two things, as in "worker-3", "10-20" or "5%-9%", and is no
   * sign. Before a fraction it is one, in tight columns like "1.5-2.5" and after a code like "EUR".
   */
  static boolean isHyphen(Scan scan, int at) {
    int before = scan.byteAt(at - 1);
    if (isDigit(before) || (before >= 'A' && before <= 'Z')) {
      return !isDecimalPoint(scan, digitsAfter(scan, at + 1));
    }
    return (isLetter(before) || before == '%') && !followsEscape(scan, at);
  }

  /** Whether a minus sign belongs to the digits here, as in "-5" and "-$5". */
  private static boolean followsMinus(Scan scan, int at) {
    int before = Characters.codePointBefore(scan, at);
    int signEnd =
        before > 0 && Character.getType(before) == Character.CURRENCY_SYMBOL
            ? at - Utf8.width(before)
            : at;
    int sign = Characters.codePointBefore(scan, signEnd);
    int signAt = signEnd - Utf8.width(sign);
    // An en dash is the usual mark of a range, so it is a sign only after a blank.
    return sign == Characters.MINUS
        || (sign == '-' && !isHyphen(scan, signAt))
        || (sign == EN_DASH && !scan.followsText(signAt));
  }

  /** Whether an amount like "1min " or "2 hours " ends here, whose unit a duration cannot read. */
  private static boolean followsSpelledAmount(Scan scan, int at) {
    int unit =
        scan.byteAt(at - 1) == ' ' && isDigit(scan.byteAt(at))
            ? back(scan, at - 1, Characters::isLetter)
            : at;
    int amountEnd = scan.byteAt(unit - 1) == ' ' ? unit - 1 : unit;
    return unit < at - 1
        && isDigit(scan.byteAt(amountEnd - 1))
        && SPELLED_UNIT.matcher(new String(scan.bytes, unit, at - 1 - unit, UTF_8)).matches();
  }

  /** Whether this is the sign of "10:15:00-05:00", and not the hyphen of "10:00-11:30". */
  private static boolean isOffsetSign(Scan scan, int at) {
    int time = back(scan, at, next -> isDigit(next) || next == ':' || next == '.');
    return scan.byteAt(at) == '+' || (scan.byteAt(at) == '-' && at - time > "10:00".length());
  }

  /** Whether the byte here is this mark, with a digit on each side. */
  public static boolean joinsDigits(Scan scan, int at, int mark) {
    return scan.byteAt(at) == mark && isDigit(scan.byteAt(at - 1)) && isDigit(scan.byteAt(at + 1));
  }

  /** Whether a word runs up to here, in a script that puts spaces between its words. */
  static boolean followsWord(Scan scan, int at) {
    int before = Characters.codePointBefore(scan, Characters.joinersBefore(scan, at));
    return Characters.isWord(before) && !Characters.isUnspaced(before) && !followsEscape(scan, at);
  }

  /** Whether the letter before here only ends a written "\n" or a terminal's colour code. */
  private static boolean followsEscape(Scan scan, int at) {
    int letter = scan.byteAt(at - 1);
    return ("nrt".indexOf(letter) >= 0 && scan.byteAt(at - 2) == '\\')
        || isColourCode(scan, at - 1);
  }

  /** Whether this is the "m" of ESC [1;32m. */
  private static boolean isColourCode(Scan scan, int at) {
    int code = scan.byteAt(at) == 'm' ? back(scan, at, TokenEdges::isInColourCode) : 0;
    return scan.byteAt(code - 1) == '[' && scan.byteAt(code - 2) == ESCAPE;
  }

  private static boolean isInColourCode(int value) {
    return isDigit(value) || value == ';';
  }

  /** Whether this is the point of "1.5" or ".5", and not a dot of "1.2.3" or "file.5". */
  private static boolean isDecimalPoint(Scan scan, int at) {
    return isDotOfDigits(scan, at)
        && !joinsDigits(scan, digitsBefore(scan, at) - 1, '.')
        && !joinsDigits(scan, digitsAfter(scan, at + 1), '.');
  }

  /** Whether this is a dot before a digit, other than after a name or another dot. */
  private static boolean isDotOfDigits(Scan scan, int at) {
    int before = scan.byteAt(at - 1);
    return scan.byteAt(at) == '.'
        && isDigit(scan.byteAt(at + 1))
        && !(isLetter(before) || before >= 0x80 || "._)]".indexOf(before) >= 0);
  }

  /** Where the "e" is, if the digits here are an exponent; otherwise -1. */
  private static int exponentBefore(Scan scan, int at) {
    int letter = isSign(scan.byteAt(at - 1)) ? at - 2 : at - 1;
    return (scan.byteAt(letter) | 0x20) == 'e' && isDigit(scan.byteAt(letter - 1)) ? letter : -1;
  }

  /** Whether this is the "x" of "0x1F". */
  private static boolean isHexPrefix(Scan scan, int at) {
    return (scan.byteAt(at) | 0x20) == 'x'
        && scan.byteAt(at - 1) == '0'
        && !isDigit(scan.byteAt(at - 2))
        && HexFormat.isHexDigit(scan.byteAt(at + 1));
  }

  /** Whether the colon here ends a name like "addr:", and not a group of an IPv6 address. */
  private static boolean followsName(Scan scan, int colon) {
    int group = back(scan, colon, HexFormat::isHexDigit);
    return group == colon
        ? scan.byteAt(colon - 1) != ':'
            && (scan.byteAt(colon + 1) != ':' || followsWord(scan, colon))
        : colon - group > 4 || followsWord(scan, group);
  }

  /** Whether another colon, or a group of an IPv6 address, follows the colon here. */
  private static boolean continuesAddress(Scan scan, int colon) {
    int end = forth(scan, colon + 1, HexFormat::isHexDigit);
    return end == colon + 1
        ? scan.byteAt(end) == ':'
        : end - colon <= 5 && !isLetter(scan.byteAt(end));
  }

  private static boolean isSign(int value) {
    return value == '-' || value == '+';
  }

  private static boolean isDateSeparator(int value) {
    return "./-:".indexOf(value) >= 0;
  }

  /** The start of the digits that end here. */
  public static int digitsBefore(Scan scan, int at) {
    return back(scan, at, Characters::isDigit);
  }

  /** The end of the digits that start here. */
  public static int digitsAfter(Scan scan, int at) {
    return forth(scan, at, Characters::isDigit);
  }

  /** The start of the run of such bytes that ends here. */
  private static int back(Scan scan, int at, IntPredicate belongs) {
    int start = at;
    while (at - start < REACH && belongs.test(scan.byteAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The end of the run of such bytes that starts here. */
  private static int forth(Scan scan, int at, IntPredicate belongs) {
    int end = at;
    while (end - at < REACH && belongs.test(scan.byteAt(end))) {
      end++;
    }
    return end;
  }
}
