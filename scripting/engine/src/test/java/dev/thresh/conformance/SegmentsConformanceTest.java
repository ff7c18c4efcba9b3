package dev.thresh.conformance;

import static dev.thresh.conformance.TextOutcome.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thresh.source.BlockReader;
import dev.thresh.source.ClosureOption;
import dev.thresh.source.Segment;
import dev.thresh.source.SegmentReader;
import dev.thresh.source.Segments;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The cases of segments and their readers, from Java. */
class SegmentsConformanceTest {
  private static final Map<String, ClosureOption> OPTIONS =
      Map.of(
          "CodeSpan", ClosureOption.CODE_SPAN,
          "Nesting", ClosureOption.NESTING,
          "Newline", ClosureOption.NEWLINE,
          "Advance", ClosureOption.ADVANCE);

  @TestFactory
  List<DynamicTest> segments() throws IOException {
    return Cases.each(
        "segments",
        recorded -> {
          if (recorded.has("steps")) {
            walk(recorded);
          } else {
            TextOutcome.check(
                recorded, call -> run(recorded.get("op").asText(), recorded.get("self"), call));
          }
        });
  }

  private static void walk(JsonNode recorded) {
    var given = new TextCall(recorded);
    byte[] source = given.watched(() -> Cases.bytes(recorded.get("source")));
    SegmentReader reader =
        recorded.has("segments")
            ? BlockReader.of(source, list(recorded.get("segments")))
            : SegmentReader.of(source);
    for (JsonNode step : recorded.get("steps")) {
      TextOutcome.check(step, call -> ask(step.get("call").asText(), reader, call));
    }
    given.assertUnchanged();
  }

  private static Object run(String op, JsonNode self, TextCall call) {
    return switch (op) {
      case "NewSegment" -> new Segment(call.integer(0), call.integer(1));
      case "NewSegmentPadding" -> new Segment(call.integer(0), call.integer(1), call.integer(2));
      case "NewSegments" -> new Segments();
      default ->
          op.startsWith("Segment.")
              ? onSegment(op, segment(self), call)
              : onList(op, list(self), call);
    };
  }

  private static Object onSegment(String op, Segment self, TextCall call) {
    return switch (op) {
      case "Segment.Len" -> self.length();
      case "Segment.IsEmpty" -> self.isEmpty();
      case "Segment.Value" -> self.value(call.bytes(0));
      case "Segment.Between" -> self.between(segment(call.node(0)));
      case "Segment.WithStart" -> self.withStart(call.integer(0));
      case "Segment.WithStop" -> self.withStop(call.integer(0));
      case "Segment.ConcatPadding" -> self.concatPadding(call.bytes(0));
      case "Segment.TrimLeftSpace" -> self.trimLeftSpace(call.bytes(0));
      case "Segment.TrimRightSpace" -> self.trimRightSpace(call.bytes(0));
      case "Segment.TrimLeftSpaceWidth" -> self.trimLeftSpaceWidth(call.integer(0), call.bytes(1));
      default -> throw new AssertionError("unknown operation " + op);
    };
  }

  private static Object onList(String op, Segments self, TextCall call) {
    return switch (op) {
      case "Segments.Len" -> self.length();
      case "Segments.At" -> self.at(call.integer(0));
      case "Segments.Sliced" -> self.sliced(call.integer(0), call.integer(1));
      case "Segments.Value" -> self.value(call.bytes(0));
      default -> change(op, self, call);
    };
  }

  private static Segments change(String op, Segments self, TextCall call) {
    switch (op) {
      case "Segments.Clear" -> self.clear();
      case "Segments.Append" -> self.append(segment(call.node(0)));
      case "Segments.AppendAll" -> self.appendAll(list(call.node(0)).toList());
      case "Segments.Unshift" -> self.unshift(segment(call.node(0)));
      case "Segments.Set" -> self.set(call.integer(0), segment(call.node(1)));
      case "Segments.SetSliced" -> self.setSliced(call.integer(0), call.integer(1));
      default -> throw new AssertionError("unknown operation " + op);
    }
    return self;
  }

  private static Object ask(String name, SegmentReader reader, TextCall call) {
    return switch (name) {
      case "Source" -> reader.source();
      case "Value" -> reader.value(segment(call.node(0)));
      case "Peek" -> reader.peek();
      case "PeekLine" -> tuple(reader.peekLine(), reader.position());
      case "Position" -> tuple(reader.line(), reader.position());
      case "LineOffset" -> reader.lineOffset();
      case "PrecendingCharacter" -> reader.precedingCodePoint();
      case "ReadRune" -> {
        SegmentReader.CodePoint read = reader.readCodePoint();
        yield tuple(read.value(), read.width());
      }
      case "SkipSpaces" -> skipped(reader.skipSpaces(), reader);
      case "SkipBlankLines" -> skipped(reader.skipBlankLines(), reader);
      case "Match" -> reader.match(call.text(0));
      case "FindSubMatch" -> reader.findSubmatch(call.text(0));
      case "FindClosure" -> {
        Set<ClosureOption> options = EnumSet.allOf(ClosureOption.class);
        OPTIONS.keySet().stream()
            .filter(option -> !call.node(2).path(option).booleanValue())
            .forEach(option -> options.remove(OPTIONS.get(option)));
        Segments found = reader.findClosure(call.integer(0), call.integer(1), options);
        yield tuple(found, found != null);
      }
      default -> {
        move(name, reader, call);
        yield null;
      }
    };
  }

  private static void move(String name, SegmentReader reader, TextCall call) {
    switch (name) {
      case "Advance" -> reader.advance(call.integer(0));
      case "AdvanceAndSetPadding" -> reader.advanceAndSetPadding(call.integer(0), call.integer(1));
      case "AdvanceToEOL" -> reader.advanceToLineEnd();
      case "AdvanceLine" -> reader.advanceLine();
      case "SetPadding" -> reader.setPadding(call.integer(0));
      case "SetPosition" -> reader.setPosition(call.integer(0), segment(call.node(1)));
      case "ResetPosition" -> reader.resetPosition();
      case "Reset" -> ((BlockReader) reader).reset(list(call.node(0)));
      default -> throw new AssertionError("unknown call " + name);
    }
  }

  private static List<Object> skipped(int count, SegmentReader reader) {
    return tuple(reader.position(), count, !reader.isEnd());
  }

  private static Segment segment(JsonNode parts) {
    return new Segment(
        parts.get(0).intValue(),
        parts.get(1).intValue(),
        parts.get(2).intValue(),
        parts.path(3).booleanValue());
  }

  private static Segments list(JsonNode segments) {
    return new Segments(TextCall.list(segments, SegmentsConformanceTest::segment));
  }
}
