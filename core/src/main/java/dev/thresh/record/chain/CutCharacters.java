package dev.thresh.record.chain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.diagnose.Mismatch;
import dev.thresh.grammar.run.Runner;
import dev.thresh.grammar.tape.Values;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.record.Reject;
import dev.thresh.record.plan.ParserPlan;
import dev.thresh.record.plan.RuleFraming;
import dev.thresh.scan.raw.Utf8;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Saves the parts of a line that was split in the middle of a character, as a container's runtime
 * does when it counts bytes. Neither part is UTF-8, so the outer parser rejects both. If the text
 * before the bad byte is a record that ends with the field, the other bytes belong to that field
 * too, and are checked once they are joined.
 */
final class CutCharacters {
  /** An outer record, and all the bytes of its field. */
  static final class Part {
    final Map<String, @Nullable Object> fields;
    final byte[] content;

    Part(Map<String, @Nullable Object> fields, byte[] content) {
      this.fields = fields;
      this.content = content;
    }
  }

  private final String field;
  private final Scan scan;

  /** Null if the outer parser has stages or callbacks, which would notice a second match. */
  private final @Nullable Runner runner;

  CutCharacters(JoinFraming framing, Limits limits) {
    field = framing.field();
    scan = new Scan(limits);
    ParserPlan outer = framing.outer();
    runner =
        outer.framing() instanceof RuleFraming rule
                && rule.kind() == RuleFraming.Kind.LINE
                && outer.start().isEmpty()
                && !outer.traits().callsBack()
            ? new Runner(rule.rules().record(), scan)
            : null;
  }

  /** The part that a rejected line holds, or null if it is no such line. */
  @Nullable Part read(Reject reject) {
    byte[] line = reject.bytes();
    int invalid = Utf8.findInvalid(line, 0, line.length);
    // Of a line past the size limit, the reject has only the start.
    if (invalid == line.length
        || !reject.message().equals(Mismatch.invalidByte(line, invalid).reason())
        || !(valueOf(line, invalid, reject.firstLine()) instanceof Map<?, ?> fields)
        || !(fields.get(field) instanceof String start)) {
      return null;
    }
    byte[] known = start.getBytes(UTF_8);
    int from = invalid - known.length;
    return from >= 0 && Arrays.equals(line, from, invalid, known, 0, known.length)
        ? new Part(Values.cast(fields), Arrays.copyOfRange(line, from, line.length))
        : null;
  }

  private @Nullable Object valueOf(byte[] line, int end, long number) {
    Runner.load(scan, line);
    scan.setLine(0, number);
    scan.tape.clear();
    try {
      return runner != null && runner.match(0, 0, end) >= 0 ? scan.tape.value(0) : null;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException noRecordEither) {
      return null;
    }
  }
}
