// Tells what files hold from their first bytes, whatever their names say.
//
//   thresh run samples/scripts/sniff-files.js FILE...
import { scan } from "thresh";

const LIMIT = 4096;
const MARK = Uint8Array.of(0xef, 0xbb, 0xbf);

const signatures = [
  ["image/png", Uint8Array.of(0x89, 0x50, 0x4e, 0x47)],
  ["image/jpeg", Uint8Array.of(0xff, 0xd8, 0xff)],
  ["application/gzip", Uint8Array.of(0x1f, 0x8b)],
  ["application/zip", "PK\x03\x04"],
  ["application/pdf", "%PDF-"],
];

// Each test gets a scanner of its own, and gives what it found or null.
function signature(head) {
  const found = signatures.find(([, start]) => head.match(start) >= 0);
  return found ? { type: found[0] } : null;
}

function gif(head) {
  if (head.match("GIF87a") < 0 && head.match("GIF89a") < 0) return null;
  head.advance(6);
  return { type: "image/gif", width: head.popUint16(), height: head.popUint16() };
}

function utf16(head) {
  const mark = head.popUint16();
  return mark === 0xfeff || mark === 0xfffe ? { type: "text/plain", encoding: "UTF-16" } : null;
}

function binary(head) {
  return head.search("\0") ? { type: "application/octet-stream" } : null;
}

function script(head) {
  if (head.match("#!") < 0) return null;
  head.advance(2);
  head.trimLeadingWhitespace();
  return { type: "text/x-script", interpreter: head.line().toString() };
}

function markup(head) {
  head.trimLeadingWhitespace();
  const loosely = { ignoreCase: true, compactWhitespace: true };
  if (head.match("<!DOCTYPE HTML", loosely) >= 0 || head.match("<HTML", loosely) >= 0) {
    return { type: "text/html" };
  }
  return head.match("<?xml") >= 0 ? { type: "application/xml" } : null;
}

function jsonLines(head) {
  // The limit may have cut the last line short, and a mark may have been skipped.
  head.dropLastLine(LIMIT - MARK.length);
  let count = 0;
  for (; !head.isEmpty(); count++) {
    const line = head.line();
    if (line.match("{") < 0 || !isJson(line.toString())) return null;
  }
  return count > 1 ? { type: "application/x-ndjson" } : null;
}

function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export function sniff(input) {
  const head = scan(input, { limit: LIMIT });
  if (head.match(MARK) >= 0) head.advance(MARK.length);
  for (const test of [signature, gif, utf16, binary, script, markup, jsonLines]) {
    const found = test(head.duplicate());
    if (found) return found;
  }
  return { type: "text/plain" };
}

export default function ({ inputs, emit }) {
  for (const input of inputs) {
    emit({ file: input.name.split(/[\\/]/).pop(), ...sniff(input) });
  }
}
