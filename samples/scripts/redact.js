// Hides the confidential terms of a spreadsheet, and tags each line with the kinds it held.
//
//   thresh run samples/scripts/redact.js samples/scripts/redact.txt
import { lines, loadDictionary, rest } from "thresh";

const terms = loadDictionary("redact.csv", { key: "kind", symbols: ["term", "also written"] });
const matcher = terms.matcher({ ignoreCase: true, wholeWords: true, normalize: true });

export default lines(rest).map((original, { line }) => {
  const tags = new Set();
  const text = matcher.replaceAll(original, (hit) => {
    hit.keys.forEach((kind) => tags.add(kind));
    return `[${hit.key}]`;
  });
  return { line, text, tags: [...tags] };
});
