// Reads logfmt: key=value pairs, with quotes around values that hold spaces.
import { duration, keyValues, lines } from "thresh";

export default lines(keyValues()).map((pairs) =>
  typeof pairs.took === "string" ? { ...pairs, took: duration.parse(pairs.took) } : pairs,
);
