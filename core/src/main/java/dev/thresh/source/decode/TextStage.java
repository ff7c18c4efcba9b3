package dev.thresh.source.decode;

import dev.thresh.scan.raw.EightBytes;
import dev.thresh.scan.raw.Utf8;
import dev.thresh.source.Input;
import java.io.IOException;
import java.io.InputStream;

/**
 * A last stage for readers of text: it drops the NULs that a log starts with after {@code
 * copytruncate}, and refuses a binary file. Matchers and rules go without it, since they may be
 * meant for any bytes.
 */
public final class TextStage extends DecodingStage {
  /** How many of the first bytes are looked at. */
  private static final int SAMPLE = 1024;

  // What it takes to call a file of no known kind binary. Random bytes have 6% of odd controls.
  private static final int LEAST_SAMPLE = 256;
  private static final int LEAST_PERCENT_OF_CONTROLS = 2;

  /** Random bytes seldom hold a line of text as long as this. */
  private static final int SHORTEST_TELLING_LINE = 3;

  private final String name;
  private final boolean refusesOnlyPacked;
  private final byte[] head = new byte[SAMPLE];

  /** How many bytes of the head have been given out already. */
  private int passed;

  private boolean hadBlankLine;

  private TextStage(InputStream source, String name, boolean refusesOnlyPacked) {
    super(source);
    this.name = name;
    this.refusesOnlyPacked = refusesOnlyPacked;
  }

  /** The input as a parser reads it. */
  public static Input forParsing(Input input) {
    return input.isText() ? input : adding(input, false);
  }

  /** The input for a search, which can find words in a binary file unless that is packed. */
  public static Input forSearching(Input input) {
    return adding(input, true);
  }

  private static Input adding(Input input, boolean refusesOnlyPacked) {
    Opener opener = InputInternals.get().openerOf(input);
    return InputInternals.get()
        .withOpener(
            input,
            (name, decoder) ->
                opener.open(
                    name,
                    (stored, own) ->
                        new TextStage(decoder.apply(stored, own), own, refusesOnlyPacked)));
  }

  @Override
  void convert() throws IOException {
    while (passed == 0 && inStart < inEnd && in[inStart] == 0) {
      inStart++;
    }
    if (passed == 0 && inStart < inEnd && in[inStart] == '\n') {
      // Padding may still follow, as it does in the first piece of a file that Spark has split.
      hadBlankLine = true;
      int end = inStart;
      while (end < inEnd && in[end] == '\n') {
        end++;
      }
      pass(end);
    } else if (inStart < inEnd && hadBlankLine) {
      stepAside();
    } else if (inStart < inEnd) {
      int length = Math.min(SAMPLE, passed + inEnd - inStart);
      System.arraycopy(in, inStart, head, passed, length - passed);
      judge(length, length == SAMPLE || ended || quiet);
    }
  }

  /** Steps aside for text, throws for a binary file, and otherwise waits for more. */
  private void judge(int length, boolean last) throws IOException {
    int firstLineEnd = EightBytes.find(head, 0, length, '\n');
    for (BinaryKind kind : BinaryKind.ALL) {
      Signature signature = kind.signature();
      if ((kind.packed() || !refusesOnlyPacked) && signature.offset() <= firstLineEnd) {
        if (signature.isIn(head, length)) {
          throw refusal(kind.wording());
        } else if (!last && signature.offset() == 0 && signature.agreesWith(head, length)) {
          return;
        }
      }
    }
    if (refusesOnlyPacked || hasLineOfText(length)) {
      stepAside();
    } else if (last) {
      if (looksBinary(length)) {
        throw refusal("binary, not text; if it is text after all, state its encoding");
      }
      stepAside();
    } else if (isText(0, length)) {
      // A slow stream without line breaks is not held up.
      passed = length;
      pass(inEnd);
    }
  }

  private boolean hasLineOfText(int length) {
    int start = 0;
    for (int end; (end = EightBytes.find(head, start, length, '\n')) < length; start = end + 1) {
      if ((start == 0 || end - start >= SHORTEST_TELLING_LINE) && isText(start, end)) {
        return true;
      }
    }
    return false;
  }

  private boolean isText(int from, int to) {
    return oddControls(from, to) == 0 && Utf8.findInvalid(head, from, to) == to;
  }

  /**
   * It takes both signs: text in another encoding has invalid bytes, and a terminal's log has odd
   * controls.
   */
  private boolean looksBinary(int length) {
    int wholeCharacters = length - 3;
    return length >= LEAST_SAMPLE
        && oddControls(0, length) * 100 >= length * LEAST_PERCENT_OF_CONTROLS
        && Utf8.findInvalid(head, 0, length) < wholeCharacters;
  }

  /** Counts the control characters that neither lay text out nor commonly separate fields. */
  private int oddControls(int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += (head[at] >= 4 && head[at] <= 6) || (head[at] >= 14 && head[at] <= 26) ? 1 : 0;
    }
    return count;
  }

  private IOException refusal(String wording) {
    return new IOException((name.isEmpty() ? "the input" : name + ":") + " is " + wording);
  }
}
