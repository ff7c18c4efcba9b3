// The segments cases, through scripts. A reader's case gives an outcome for each of its steps.
import { blockReader, segment, segmentReader, segments } from "thresh";
import { outcome, withBytes } from "./text-outcome.js";

const one = ([start, stop, padding, forceNewline]) => segment(start, stop, { padding, forceNewline });
const list = (all) => segments(all.map(one));

const operations = (self) => ({
  NewSegment: segment,
  NewSegmentPadding: (start, stop, padding) => segment(start, stop, { padding }),
  NewSegments: segments,
  "Segment.Len": () => one(self).length,
  "Segment.IsEmpty": () => one(self).isEmpty(),
  "Segment.Value": (source) => one(self).value(source),
  "Segment.Between": (later) => one(self).between(one(later)),
  "Segment.WithStart": (start) => one(self).withStart(start),
  "Segment.WithStop": (stop) => one(self).withStop(stop),
  "Segment.ConcatPadding": (bytes) => one(self).concatPadding(bytes),
  "Segment.TrimLeftSpace": (source) => one(self).trimLeftSpace(source),
  "Segment.TrimRightSpace": (source) => one(self).trimRightSpace(source),
  "Segment.TrimLeftSpaceWidth": (width, source) => one(self).trimLeftSpaceWidth(width, source),
  "Segments.Len": () => list(self).length,
  "Segments.At": (index) => list(self).at(index),
  "Segments.Sliced": (from, to) => list(self).sliced(from, to),
  "Segments.Value": (source) => list(self).value(source),
  "Segments.Clear": () => list(self).clear(),
  "Segments.Append": (added) => list(self).append(one(added)),
  "Segments.AppendAll": (added) => list(self).appendAll(added.map(one)),
  "Segments.Unshift": (added) => list(self).unshift(one(added)),
  "Segments.Set": (index, given) => list(self).set(index, one(given)),
  "Segments.SetSliced": (from, to) => list(self).setSliced(from, to),
});

function calls(reader) {
  const skipped = (count) => [reader.position, count, !reader.isEnd()];
  return {
    Source: () => reader.source(),
    Value: (range) => reader.value(one(range)),
    Peek: () => reader.peek(),
    PeekLine: () => [reader.peekLine(), reader.position],
    Position: () => [reader.line, reader.position],
    LineOffset: () => reader.lineOffset,
    PrecendingCharacter: () => reader.precedingCodePoint(),
    ReadRune: () => Object.values(reader.readCodePoint()),
    SkipSpaces: () => skipped(reader.skipSpaces()),
    SkipBlankLines: () => skipped(reader.skipBlankLines()),
    Match: (regexp) => reader.match(regexp),
    FindSubMatch: (regexp) => reader.findSubmatch(regexp),
    FindClosure: (opener, closer, { CodeSpan: codeSpan, Nesting: nesting, Newline: newline, Advance: advance }) => {
      const found = reader.findClosure(opener, closer, { codeSpan, nesting, newline, advance });
      return [found, found !== null];
    },
    Advance: (count) => void reader.advance(count),
    AdvanceAndSetPadding: (count, padding) => void reader.advanceAndSetPadding(count, padding),
    AdvanceToEOL: () => void reader.advanceToLineEnd(),
    AdvanceLine: () => void reader.advanceLine(),
    SetPadding: (padding) => void reader.setPadding(padding),
    SetPosition: (line, position) => void reader.setPosition(line, one(position)),
    ResetPosition: () => void reader.resetPosition(),
    Reset: (lines) => void reader.reset(list(lines)),
  };
}

export default function ({ op, self, args, source, segments: lines, steps }) {
  if (steps) {
    const reader = lines ? blockReader(bytesOf(source), list(lines)) : segmentReader(bytesOf(source));
    return steps.map((step) => outcome(calls(reader)[step.call], step.args));
  }
  const takesSource = /Value|Trim|Concat/.test(op);
  return outcome(operations(self)[op], withBytes(args, takesSource ? [args.length - 1] : []));
}
