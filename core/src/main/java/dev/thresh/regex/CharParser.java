package dev.thresh.regex;

import dev.thresh.scan.raw.Interrupts;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a pattern that stand for one character: literals, escapes and classes. */
final class CharParser {
  private static final CharClass NOT_LINE_TERMINATOR = CharClass.LINE_TERMINATOR.complement();

  private final PatternText text;
  private final Map<CharClass, CharClass> widened = new HashMap<>();

  CharParser(PatternText text) {
    this.text = text;
  }

  CharClass parse() {
    if (text.take(".")) {
      return text.dotAll ? CharClass.ALL : NOT_LINE_TERMINATOR;
    }
    if (text.sees("[")) {
      return bracketed();
    }
    CharClass named = namedClass();
    return named != null ? named : withCase(CharClass.of(character(false)));
  }

  private CharClass withCase(CharClass chars) {
    if (!text.ignoreCase) {
      return chars;
    }
    CharClass known = widened.get(chars);
    if (known == null) {
      known = CaseVariants.widen(chars, text.unicode);
      widened.put(chars, known);
    }
    return known;
  }

  private CharClass bracketed() {
    int start = text.at++;
    boolean negated = text.take("^");
    // Named classes have their case variants already, and are costly to widen again.
    var named = new CharClass.Builder();
    var written = new CharClass.Builder();
    while (!text.take("]")) {
      if (text.peek() == PatternText.END) {
        throw text.faultFrom(start, "is never closed; add ], or write \\[ for a bracket");
      }
      int memberStart = text.at;
      int first = member(named);
      int last = first;
      if (text.sees("-") && !text.sees("-]") && text.at + 1 < text.source.length()) {
        refuseSetOperation();
        text.at++;
        last = member(named);
        if (first < 0 || last < 0) {
          if (text.unicode) {
            throw text.faultFrom(memberStart, "is no range; write \\- for a hyphen");
          }
          written.add('-', '-');
          first = Math.max(first, last);
          last = first;
        } else if (first > last) {
          throw text.faultFrom(memberStart, "runs backwards; swap its ends, or write \\-");
        }
      }
      if (first >= 0) {
        written.add(first, last);
      }
    }
    CharClass chars = named.add(withCase(written.build())).build();
    return negated ? chars.complement() : chars;
  }

  /** Reads a character, or adds a named class to {@code named} and gives -1. */
  private int member(CharClass.Builder named) {
    refuseSetOperation();
    CharClass chars = namedClass();
    if (chars == null) {
      return character(true);
    }
    named.add(chars);
    return -1;
  }

  private void refuseSetOperation() {
    int start = text.at;
    if (text.unicodeSets
        && (text.take("[") || text.take("&&") || text.take("--") || text.take("\\q"))) {
      throw text.faultFrom(
          start, "is a set operation, which patterns lack; list the characters, or use not()");
    }
  }

  private @Nullable CharClass namedClass() {
    int start = text.at;
    if (text.take("\\p{") || text.take("\\P{")) {
      return property(start);
    }
    if (!text.take("\\") || !text.seesOneOf("dDsSwW")) {
      text.at = start;
      return null;
    }
    int name = text.next();
    CharClass chars =
        switch (name) {
          case 'd', 'D' -> CharClass.DIGIT;
          case 's', 'S' -> CharClass.SPACE;
          default -> withCase(CharClass.WORD);
        };
    return name < 'a' ? chars.complement() : chars;
  }

  private CharClass property(int start) {
    Interrupts.check();
    int close = text.source.indexOf('}', text.at);
    CharClass chars =
        close < 0 ? null : UnicodeProperties.named(text.source.substring(text.at, close));
    text.at = Math.max(text.at, close + 1);
    if (chars == null) {
      throw text.faultFrom(
          start,
          "is no property that patterns know; use a category such as \\p{L},"
              + " a script such as \\p{Script=Greek}, or a range");
    }
    if (text.source.charAt(start + 1) == 'p') {
      return withCase(chars);
    }
    return text.unicodeSets ? withCase(chars).complement() : withCase(chars.complement());
  }

  private int character(boolean inClass) {
    int start = text.at;
    if (!text.take("\\")) {
      return text.next();
    }
    if (text.peekDigit(10) >= 0) {
      return octal(start);
    }
    int name = text.next();
    int afterName = text.at;
    int value =
        switch (name) {
          case PatternText.END ->
              throw text.faultFrom(start, "ends the pattern; write \\\\ for a backslash");
          case 'b' -> '\b';
          case 't' -> '\t';
          case 'n' -> '\n';
          case 'v' -> 0x0B;
          case 'f' -> '\f';
          case 'r' -> '\r';
          case 'c' -> control(inClass);
          case 'x' -> hexadecimal(2);
          case 'u' -> unicodeEscape(start);
          default -> isPunctuation(name, inClass) ? name : -1;
        };
    if (value >= 0) {
      return value;
    }
    if (text.unicode) {
      throw text.faultFrom(start, "is no escape under the u flag; remove or double the backslash");
    }
    // Without the u flag a broken escape is its letter; a broken \c keeps the backslash too.
    text.at = name == 'c' ? start + 1 : afterName;
    return name == 'c' ? '\\' : name;
  }

  private boolean isPunctuation(int name, boolean inClass) {
    String more = !inClass ? "" : text.unicodeSets ? "-&!#%,:;<=>@`~" : "-";
    return "^$\\.*+?()[]{}|/".indexOf(name) >= 0 || more.indexOf(name) >= 0;
  }

  private int octal(int start) {
    if (text.unicode) {
      if (text.next() == '0' && text.peekDigit(10) < 0) {
        return 0;
      }
      throw text.faultFrom(start, "is octal, which the u flag forbids; write it as \\xHH");
    }
    int first = text.peekDigit(8);
    return first < 0 ? text.next() : text.number(8, first < 4 ? 3 : 2);
  }

  private int control(boolean inClass) {
    int next = text.peek();
    boolean letter = (next >= 'a' && next <= 'z') || (next >= 'A' && next <= 'Z');
    boolean allowed = letter || (inClass && !text.unicode && CharClass.WORD.contains(next));
    return allowed ? text.next() % 32 : -1;
  }

  private int hexadecimal(int digits) {
    int start = text.at;
    int value = text.number(16, digits);
    return text.at - start == digits ? value : -1;
  }

  private int unicodeEscape(int start) {
    if (text.take("{")) {
      int value = text.number(16, Integer.MAX_VALUE);
      if (!text.take("}") || !Character.isValidCodePoint(value)) {
        throw text.faultFrom(start, "is no code point; write up to 10FFFF between the braces");
      }
      return value;
    }
    int value = hexadecimal(4);
    int afterFirst = text.at;
    if (value >= 0 && Character.isHighSurrogate((char) value) && text.take("\\u")) {
      int low = hexadecimal(4);
      if (low >= 0 && Character.isLowSurrogate((char) low)) {
        return Character.toCodePoint((char) value, (char) low);
      }
    }
    text.at = afterFirst;
    return value;
  }
}
