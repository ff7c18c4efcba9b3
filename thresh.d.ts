// Generated from the declarations in dev.thresh.scripting.api. Do not edit.

declare module "thresh" {
  /**
   * The class of the error for input that does not match.
   * @example
   * try {
   *   seq(word, "=", integer).parse("port=http");
   * } catch (error) {
   *   error instanceof ParseError; // => true
   *   [error.line, error.column, error.offset]; // => [1, 6, 5]
   * }
   */
  const ParseError: new (message?: string) => ParseError;

  /**
   * Nothing, if the rule matches here.
   * @example
   * seq(integer, ahead("px")).findAll("1em 2px"); // => [2]
   */
  function ahead(rule: RuleLike): Rule;

  /**
   * The word `true` or `false`.
   * @example
   * boolean.parse("true"); // => true
   */
  const boolean: Rule;

  /**
   * The first of the rules that takes all the rest of the record. The value has its name as
   * `kind`, then the captures of all the cases. A run's summary counts each case.
   * @example
   * const event = cases({ up: "up", down: template`down ${{ code: integer }}` });
   * event.parse("up"); // => { kind: "up", code: null }
   */
  function cases(rules: { [name: string]: RuleLike }, options?: CasesOptions): Rule;

  /**
   * Exactly this many characters of one line: a fixed-width column.
   * @example
   * seq(chars(3), chars(2)).parse("abcde"); // => ["abc", "de"]
   */
  function chars(count: number): Rule;

  /**
   * The first of the rules that matches.
   * @example
   * choice(integer, word).findAll("1 a"); // => [1, "a"]
   */
  function choice(...rules: RuleLike[]): Rule;

  /**
   * A number of bytes, then exactly those. The value is what the rule makes of them; by
   * default their text.
   * @example
   * counted(seq(integer, ":")).parse("5:café"); // => "café"
   */
  function counted(length: RuleLike, rule?: RuleLike): Rule;

  /**
   * A number as people write it: with marks between groups of digits, with a comma for the
   * point, or with no digits on one side of the point. Without a fraction it is exact.
   * @example
   * decimal({ group: ".", point: "," }).parse("-1.234,56"); // => -1234.56
   */
  function decimal(options?: DecimalOptions): Rule;

  /**
   * A duration such as `1h30m`, in `ns`, `us`, `ms`, `s`, `m`, `h` and `d`. The value is
   * milliseconds.
   * @example
   * duration.parse("1m30s"); // => 90000
   */
  const duration: Rule;

  /**
   * Nothing, at the end of the record.
   * @example
   * seq(integer, end).findAll("1 2 3"); // => [3]
   */
  const end: Rule;

  /**
   * The rest of the record, seeking all matches of the rule in it, as an array.
   * @example
   * every(integer).parse("3 in, 4 out"); // => [3, 4]
   */
  function every(rule: RuleLike): Rule;

  /**
   * The shortest text on this line, possibly empty, after which the next parts of its
   * sequence match, up to and including the first that must take text. If the parts run
   * out, the line must end there, blanks aside. It looks outward through captures,
   * methods, `choice`, `optional` and `many` (stopping at the separator too), but never
   * out of its sequence or a `lazy`.
   * @example
   * template`${field}: ${field}`.parse("disk 1: almost full"); // => ["disk 1", "almost full"]
   */
  const field: Rule;

  /**
   * The rest of the record, seeking each part's first match anywhere in it. A capture that
   * is not found is `null`.
   * @example
   * const port = gather(template`MTU ${{ mtu: integer }}`, template`VLAN ${{ vlan: integer }}`);
   * port.parse("up, MTU 1500 bytes"); // => { mtu: 1500, vlan: null }
   */
  function gather(...parts: RuleLike[]): Rule;

  /**
   * Takes the rest of the record, and seeks in it the first of these grok patterns that matches.
   * The standard names are built in. `:int` and `:float` convert, `[a][b]` nests, a name that
   * matched twice is a list, and a capture that is empty or absent is `null`.
   * @example
   * grok("%{IP:client} %{NUMBER:ms:float}").parse("from 192.0.2.1 0.5"); // => { client: "192.0.2.1", ms: 0.5 }
   */
  function grok(pattern: string | string[], options?: GrokOptions): Rule;

  /**
   * One or more matches on the following lines, all indented alike and deeper than the
   * line above them, as an array. Blank lines are passed over.
   * @example
   * seq(word, ":", indented(integer)).parse("ports:\n  80\n  443"); // => ["ports", [80, 443]]
   */
  function indented(rule: RuleLike): Rule;

  /**
   * Signed decimal digits. The value is exact: a BigInt beyond 2^53.
   * @example
   * integer.findAll("-12 9007199254740993"); // => [-12, 9007199254740993n]
   */
  const integer: Rule;

  /**
   * An IPv4 or IPv6 address, as text. IPv6 may have a zone, as in `fe80::1%eth0`.
   * @example
   * ip.findAll("from 192.0.2.1 to 2001:db8::1"); // => ["192.0.2.1", "2001:db8::1"]
   */
  const ip: Rule;

  /**
   * Any JSON value, without blanks around it. Integers keep all their digits. Of a key that
   * is repeated, the last value wins.
   * @example
   * json.parse('{"a": [1, null]}'); // => { a: [1, null] }
   */
  const json: Rule;

  /**
   * A JSON object of which these members, in any order, are each read by a rule, and the
   * others passed over. A rule sees its value as written, quotes and all. One without
   * captures is captured under the member's name. An `optional` member may be absent or `null`.
   * @example
   * const entry = jsonObject({ msg: { message: json }, pid: optional(integer) });
   * entry.parse('{"v": 1, "msg": "up"}'); // => { message: "up", pid: null }
   */
  function jsonObject(members: { [name: string]: RuleLike }): Rule;

  /**
   * One or more pairs, as in `a=1 b="x y"`. The value is an object of text; a repeated key
   * makes a list.
   * @example
   * keyValues().parse('a=1 b="x y" a=2'); // => { a: ["1", "2"], b: "x y" }
   */
  function keyValues(options?: KeyValueOptions): Rule;

  /**
   * This text, with no word character after it.
   * @example
   * seq(keyword("if"), rest).test("iffy"); // => false
   */
  function keyword(text: string, options?: LiteralOptions): Rule;

  /**
   * A rule that is made later, for recursion: when a parser is made or the rule is first
   * used.
   * @example
   * const tree = choice(integer, many(lazy(() => tree), { separator: "," }).between("[", "]"));
   * tree.parse("[1,[2,3]]"); // => [1, [2, 3]]
   */
  function lazy(rule: () => RuleLike): Rule;

  /**
   * Any spaces or tabs, then LF, CRLF or the end. It counts as taking text.
   * @example
   * seq(word, lineEnd, word).parse("a  \r\nb"); // => ["a", "b"]
   */
  const lineEnd: Rule;

  /**
   * Nothing, anywhere. The value is the line's number, from 1.
   * @example
   * seq(lineNumber, word).findAll("a\nb"); // => [[1, "a"], [2, "b"]]
   */
  const lineNumber: Rule;

  /**
   * Nothing, at the start of a line.
   * @example
   * seq(lineStart, word).findAll("a b\nc d"); // => ["a", "c"]
   */
  const lineStart: Rule;

  /**
   * Exactly this text. Unlike a plain string, it keeps its value in a sequence and has
   * methods.
   * @example
   * literal("get", { ignoreCase: true }).parse("GET"); // => "GET"
   */
  function literal(text: string, options?: LiteralOptions): Rule;

  /**
   * The rule repeated, as an array. It leaves a trailing separator unread, and stops when
   * it makes no progress.
   * @example
   * many(integer, { min: 1, separator: "," }).parse("1,2,3"); // => [1, 2, 3]
   */
  function many(rule: RuleLike, options?: ManyOptions): Rule;

  /**
   * One or more characters that are not white space.
   * @example
   * nonSpace.findAll("GET /a?b=1"); // => ["GET", "/a?b=1"]
   */
  const nonSpace: Rule;

  /**
   * Nothing, if the rule does not match here.
   * @example
   * seq(not(keyword("end")), word).test("end"); // => false
   */
  function not(rule: RuleLike): Rule;

  /**
   * Signed decimal digits, with an optional fraction and exponent. Without them it is
   * exact. With them it is a double, so `1e400` is `Infinity` and `1e-400` is 0.
   * @example
   * number.parse("-1.5e3"); // => -1500
   */
  const number: Rule;

  /**
   * An expression of operands and operators. Levels run tightest first. A prefix operator
   * may start any operand, so `2 ^ -x` parses.
   * @example
   * const sum = operators(integer, [
   *   { left: "*", apply: (op, a, b) => a * b },
   *   { left: "+", apply: (op, a, b) => a + b },
   * ]);
   * sum.parse("1+2*3"); // => 7
   */
  function operators(operand: RuleLike, levels: OperatorLevel[]): Rule;

  /**
   * The rule, or nothing and `null`.
   * @example
   * seq(word, optional(seq(":", integer))).parse("host"); // => ["host", null]
   */
  function optional(rule: RuleLike): Rule;

  /**
   * What a sticky RegExp would match, by code point, and in linear time unless it has a
   * back-reference. With named groups it is a sequence of those captures.
   * @example
   * pattern(/[a-f\d]+/i).parse("C0FFEE"); // => "C0FFEE"
   */
  function pattern(regexp: PatternSource): Rule;

  /**
   * A string in quotes, which may span lines. The value is the unescaped text.
   * `"backslash"` escapes are the quote, `\\`, `\n`, `\r` and `\t`, and others stay as
   * written; `"json"` is strict; `"doubled"` is as in CSV; `"c"` reads `\x22` and `\303`
   * as bytes of UTF-8.
   * @example
   * quoted({ quote: "'", escapes: "doubled" }).parse("'it''s'"); // => "it's"
   */
  function quoted(options?: QuotedOptions): Rule;

  /**
   * All that is left of the record; in `records`, of the input.
   * @example
   * seq("#", rest).parse("#a\nb"); // => "a\nb"
   */
  const rest: Rule;

  /**
   * Each part in turn. With captures the value is an object, its keys in the order
   * written. Without, it is an array of the parts' values, leaving out plain strings,
   * `lineStart`, `lineEnd`, `end`, `ahead` and `not`; if one value is left, it is that
   * value.
   * @example
   * seq({ key: word }, "=", { value: integer }).parse("a=1"); // => { key: "a", value: 1 }
   * seq(word, "=", integer).parse("a=1"); // => ["a", 1]
   */
  function seq(...parts: RuleLike[]): Rule;

  /**
   * One or more spaces or tabs.
   * @example
   * many(word, { separator: spaces }).parse("a \t b"); // => ["a", "b"]
   */
  const spaces: Rule;

  /**
   * A `seq` written as the text it matches; the text between two holes is one part. A run
   * of spaces takes one or more spaces or tabs, or nothing at the end of a line; `\n` is
   * `lineEnd`; all else is exact.
   * @example
   * template`${{ job: word }} took ${{ ms: integer }} ms`.parse("sync took  12 ms"); // => { job: "sync", ms: 12 }
   */
  function template(texts: TemplateStringsArray, ...holes: RuleLike[]): Rule;

  /**
   * A timestamp in a `java.time` pattern; in `"epochSeconds"`, `"epochMillis"`,
   * `"epochMicros"` or `"epochNanos"`; or in ISO 8601 without a format. A space in a pattern
   * also takes padding. The value is ISO 8601 text, with an offset if the zone is known.
   * @example
   * const syslog = timestamp("MMM d HH:mm:ss", { year: 2025, zone: "UTC" });
   * syslog.parse("May  7 10:05:03"); // => "2025-05-07T10:05:03Z"
   * timestamp().parse("2025-05-07T10:05:03"); // => "2025-05-07T10:05:03"
   */
  function timestamp(format?: TimeFormat, options?: TimeOptions): Rule;

  /**
   * The text, across lines, up to where the rule matches. It leaves that unread, and fails
   * without it.
   * @example
   * until("-->").between("<!--", "-->").parse("<!--a\nb-->"); // => "a\nb"
   */
  function until(rule: RuleLike): Rule;

  /**
   * One or more Unicode letters, digits or underscores.
   * @example
   * word.findAll("naïve, x_1"); // => ["naïve", "x_1"]
   */
  const word: Rule;

  /**
   * A description of some text. Its methods make new rules, or use it.
   */
  interface Rule {
    /**
     * Parses the matched text again, whole; on `quoted`, the unescaped text.
     * @example
     * quoted().as(integer).parse('"42"'); // => 42
     */
    as(rule: RuleLike): Rule;
    /**
     * Matches between two rules, and keeps the inner value.
     * @example
     * integer.between("(", ")").parse("(7)"); // => 7
     */
    between(open: RuleLike, close: RuleLike): Rule;
    /**
     * The values of all matches that take text, from left to right and without overlap.
     * @example
     * integer.findAll("3 in, 4 out"); // => [3, 4]
     */
    findAll(input: Input): any[];
    /**
     * Makes one text of an array of texts, and of the arrays in it, leaving out `null`. Unlike a
     * `map`, it is no callback.
     * @example
     * many(choice(literal("%%").value("%"), /[^%]+/)).join().parse("5%% off"); // => "5% off"
     */
    join(separator?: string): Rule;
    /**
     * Names the rule in messages.
     * @example
     * pattern(/[A-Z]{3}/).label("a currency").parse("12"); // => throws expected a currency
     */
    label(name: string): Rule;
    /**
     * Gives `{value, start, end, line, column}`, less the trivia around the match. Offsets
     * count from the input's start: UTF-16 units in a string, otherwise bytes.
     * @example
     * seq("x=", integer.located()).parse("x=42"); // => { value: 42, start: 2, end: 4, line: 1, column: 3 }
     */
    located(): Rule;
    /**
     * Changes the value. The function runs once, after the whole record has matched; if it
     * throws, the record is rejected.
     * @example
     * word.map((text) => text.toUpperCase()).parse("ok"); // => "OK"
     */
    map(change: (value: any) => any): Rule;
    /**
     * The match that starts at an offset, whatever follows it, or `null`. Offsets count
     * UTF-16 units in a string, otherwise bytes.
     * @example
     * integer.matchAt("x=12;", 2); // => { value: 12, start: 2, end: 4 }
     */
    matchAt(input: Input, offset?: number): RuleMatch | null;
    /**
     * The value of the whole input. If that does not match, it throws a `ParseError`.
     * With `onReject` it reports each error instead, and gives what could be read: a value with
     * `null` where a rule recovered, or else `null`.
     * @example
     * integer.parse("12"); // => 12
     * integer.parse("twelve"); // => throws expected an integer
     */
    parse(input: Input, options?: ParseOptions): any;
    /**
     * If the rule fails, notes the error, skips through the next `sync` from where it failed,
     * and gives `null`. It does not recover at the record's end, or where what follows it
     * matches. A record is given up at its 100th error.
     * @example
     * many(seq(integer, ";").recover(";")).parse("1;x;3;", { onReject() {} }); // => [1, null, 3]
     */
    recover(sync: RuleLike): Rule;
    /**
     * The input with each match that `findAll` finds replaced, by fixed text or by what a
     * function gives for `{value, text, start, end}`. A string or a file gives a string, and
     * bytes, which must be UTF-8, give bytes.
     * @example
     * ip.replaceAll("from 192.0.2.1", "<ip>"); // => "from <ip>"
     * integer.replaceAll("3 in, 4 out", ({ value }) => `${value * 2}`); // => "6 in, 8 out"
     */
    replaceAll(input: SearchedInput, replacement: string | ((hit: { value: any; text: string; start: number; end: number }) => string)): string | Uint8Array;
    /**
     * Lets trivia, such as white space and comments, stand before and after each token
     * beneath, through `lazy` too. Trivia has no value, and no place in messages or diagrams.
     * @example
     * seq(word, "=", integer).skipping(spaces).parse(" a = 1 "); // => ["a", 1]
     */
    skipping(trivia: RuleLike): Rule;
    /**
     * Whether the whole input matches.
     * @example
     * integer.test("12 apples"); // => false
     */
    test(input: Input): boolean;
    /**
     * Gives the matched text in place of the value.
     * @example
     * template`${integer} ${word}`.text().parse("10 Mbit"); // => "10 Mbit"
     */
    text(): Rule;
    /**
     * Makes an object of an array of pairs. By default the last duplicate wins.
     * @example
     * many(seq(word, ":", integer), { separator: "," }).toObject().parse("a:1,b:2"); // => { a: 1, b: 2 }
     */
    toObject(options?: ObjectOptions): Rule;
    /**
     * Makes nested objects of an array of statements, as TOML does. `{key, value}` defines a key
     * in the current table, `{table}` opens that table, and `{element}` a new last table of that
     * array. Each is a name or an array of names. Defining anything twice is an error there.
     * @example
     * const setting = seq({ key: many(word, { separator: "." }) }, "=", { value: integer });
     * many(setting, { separator: "," }).toTables().parse("a.b=1,a.c=2"); // => { a: { b: 1, c: 2 } }
     */
    toTables(): Rule;
    /**
     * Makes the rule one token, with no trivia inside.
     * @example
     * seq("$", word).token().skipping(spaces).test("$ a"); // => false
     */
    token(): Rule;
    /**
     * Skips blanks around the match: `"none"`, `"spaces"` (and tabs), or by default
     * `"lines"` (line breaks too).
     * @example
     * integer.trim().parse(" 7\n"); // => 7
     */
    trim(mode?: "none" | "spaces" | "lines"): Rule;
    /**
     * Skips blanks before the match, as `trim` does.
     * @example
     * integer.trimLeft("spaces").parse("  7"); // => 7
     */
    trimLeft(mode?: "none" | "spaces" | "lines"): Rule;
    /**
     * Skips blanks after the match, as `trim` does.
     * @example
     * integer.trimRight("spaces").parse("7  "); // => 7
     */
    trimRight(mode?: "none" | "spaces" | "lines"): Rule;
    /**
     * Gives a constant in place of the value.
     * @example
     * choice(integer, literal("-").value(null)).parse("-"); // => null
     */
    value(constant: any): Rule;
    /**
     * Matches only if the test holds. The test, and any `map` beneath it, runs during the
     * match, perhaps more than once, and must be pure. The message says why a value fails.
     * @example
     * integer.where((n) => n < 256).test("300"); // => false
     * integer.where((n) => n < 256, "a byte is at most 255").parse("300"); // => throws at most 255
     */
    where(test: (value: any) => unknown, message?: string): Rule;
  }

  interface ParseError extends Error {
    /** The input's name; empty for a string or bytes. */
    file: string;
    /** From 1. */
    line: number;
    /** From 1, in characters. */
    column: number;
    /** From 0: UTF-16 units in a string, otherwise bytes. */
    offset: number;
    /** What could have stood there. */
    expected: string[];
    /** The message without the place and the excerpt. */
    reason: string;
    /** All the errors of the record. There is only one unless a rule recovers. */
    errors: RuleError[];
  }

  interface RuleError {
    file: string;
    line: number;
    column: number;
    offset: number;
    /** Why, without the place and the excerpt. */
    message: string;
    expected: string[];
  }

  /**
   * A record for each group of lines, less its outer blank lines and last line break. Lines
   * before the first start are a group, and the last group always comes out.
   * @example
   * const groups = blocks(every(integer), { startsWith: "set" });
   * groups.parse("set 1\n  2\nset 3"); // => [[1, 2], [3]]
   */
  function blocks(rule: RuleLike, options?: BlockOptions): Parser;

  /**
   * One record for the whole input, which is read into memory.
   * @example
   * document(many(integer.trim())).parse("1\n2"); // => [[1, 2]]
   */
  function document(rule: RuleLike): Parser;

  /**
   * A record for each line of cells between blanks, whose order the latest header gives.
   * `header` matches such a line and gives its names. `cells` has the rule for each name, or
   * for a run such as `"date time"`; one without captures is captured under its name.
   * @example
   * const header = seq("# ", many(word, { separator: " " }));
   * headed(header, { n: integer }).parse("# n id\n7 a"); // => [{ n: 7, id: "a" }]
   */
  function headed(header: RuleLike, cells: { [name: string]: RuleLike }, options?: HeadedOptions): Parser;

  /**
   * A record for each line.
   * @example
   * lines({ n: integer }, { skip: "#" }).parse("1\n# note\n2"); // => [{ n: 1 }, { n: 2 }]
   */
  function lines(rule: RuleLike, options?: SkipOptions): Parser;

  /**
   * A record for each match, one after another. An empty match fails, and reading resumes after
   * a failed record's first line. `skip` is tried between records and may span lines: each line
   * it takes text from, at least one, is passed over.
   * @example
   * records(seq(quoted(), lineEnd)).parse('"a\nb"\n"c"'); // => ["a\nb", "c"]
   */
  function records(rule: RuleLike, options?: RecordOptions): Parser;

  /**
   * Turns input into records. Its methods apply in the order written, and make new parsers.
   */
  interface Parser {
    /**
     * States columns and their types where the rule cannot tell, for CSV and Spark. A type is a
     * name, `[type]` for a list, or `{name: type}` for an object. The records do not change.
     * @example
     * const sizes = lines(word).map((name) => ({ size: name.length })).columns({ size: "integer" });
     * sizes.parse("abc"); // => [{ size: 3 }]
     */
    columns(types: { [name: string]: ValueType }): Parser;
    /**
     * Starts an input that is written piece by piece. Each record goes to the function once it is whole.
     * @example
     * const seen = [];
     * const feed = lines(integer).feed((n) => seen.push(n));
     * feed.write("1\n2");
     * feed.write("3\n");
     * seen; // => [1, 23]
     */
    feed(onRecord: (record: any) => void, options?: ReadOptions): Feed;
    /**
     * Replaces `null` in these fields with the field's last value in this input.
     * @example
     * const rows = lines(seq({ unit: optional(/[a-z]+/) }, { n: integer })).fillDown("unit");
     * rows.parse("kg1\n2"); // => [{ unit: "kg", n: 1 }, { unit: "kg", n: 2 }]
     */
    fillDown(...names: string[]): Parser;
    /**
     * Keeps the records for which the test holds. It gets `(record, {file, line})`.
     * @example
     * lines(integer).filter((n) => n > 1).parse("1\n2"); // => [2]
     */
    filter(test: (record: any, origin: { file: string; line: number }) => any): Parser;
    /**
     * A record for each element of that list, an object's fields in the list's place; none for an
     * empty or `null` list.
     * @example
     * const hosts = lines(template`${{ host: word }}:${{ port: many(integer, { separator: "," }) }}`);
     * hosts.flatten("port").parse("a:80,443"); // => [{ host: "a", port: 80 }, { host: "a", port: 443 }]
     */
    flatten(name: string): Parser;
    /**
     * Joins lines that their writer has split. Where the field `flag` is `true`, the next record
     * of the stream goes on with the text in `field`. The result has the other fields of the
     * first part, and no flag.
     * @example
     * const parts = lines(seq({ more: optional(literal("+").value(true)) }, { text: rest }));
     * parts.joinPartial("text", "more").parse("+ab\nc"); // => [{ text: "abc" }]
     */
    joinPartial(field: string, flag: string, options?: StreamOptions): Parser;
    /**
     * Changes each record. The function gets `(record, {file, line})`.
     * @example
     * const numbered = lines(word).map((name, { line }) => ({ line, name }));
     * numbered.parse("a\n\nb"); // => [{ line: 1, name: "a" }, { line: 3, name: "b" }]
     */
    map(change: (record: any, origin: { file: string; line: number }) => any): Parser;
    /**
     * All the records of an input, as an array.
     * @example
     * const rejects = [];
     * lines(integer).parse("1\nx", { onReject: (reject) => rejects.push(reject) }); // => [1]
     * rejects.map(({ line, text }) => [line, text]); // => [[2, "x"]]
     */
    parse(input: Input, options?: ReadOptions): any[];
    /**
     * The record of one message, or `null` if it is blank, skipped or filtered out. For `lines` and
     * `blocks` the record is the whole message. A reject throws a `ParseError`.
     * @example
     * lines(json).parseOne('{\n  "a": 1\n}'); // => { a: 1 }
     */
    parseOne(message: TextOrBytes): any;
    /**
     * Streams a text field, a line for each record, into another parser. A result takes the
     * field's place among the other fields of its first line; its own win unless `null`.
     * @example
     * const pods = lines(template`${{ pod: word }}|${{ text: rest }}`);
     * const traces = pods.pipe("text", blocks({ trace: rest }, { startsWith: "E" }), { by: "pod" });
     * traces.parse("a|E1\nb|E2\na| at x"); // => [{ pod: "a", trace: "E1\n at x" }, { pod: "b", trace: "E2" }]
     */
    pipe(field: string, inner: Parser, options?: StreamOptions): Parser;
    /**
     * The records of an input, read as they are asked for.
     * @example
     * let total = 0;
     * for (const n of lines(integer).read("1\n2")) total += n;
     * total; // => 3
     */
    read(input: Input, options?: ReadOptions): IterableIterator<any>;
    /**
     * Takes each input's first record, an array, as the keys of the rest. An array of another
     * length is a reject.
     * @example
     * const table = lines(many(word, { separator: "," })).withHeader();
     * table.parse("a,b\n1,2"); // => [{ a: "1", b: "2" }]
     */
    withHeader(): Parser;
  }

  /**
   * An input that is written piece by piece. Whatever a call throws ends it.
   */
  interface Feed {
    /**
     * Ends the input, and gives out what was waiting.
     * @example
     * const seen = [];
     * const feed = lines(integer).feed((n) => seen.push(n));
     * feed.write("1");
     * feed.finish();
     * seen; // => [1]
     */
    finish(): void;
    /**
     * Gives out a record that waits only in case more lines belong to it.
     * @example
     * const seen = [];
     * const feed = blocks(rest).feed((text) => seen.push(text));
     * feed.write("a\n");
     * feed.flush();
     * seen; // => ["a"]
     */
    flush(): void;
    /**
     * Reads more of the input, which may be cut anywhere.
     * @example
     * const seen = [];
     * records(seq(word, ";")).feed((name) => seen.push(name)).write("a;b");
     * seen; // => ["a"]
     */
    write(piece: TextOrBytes): void;
  }

  /** Input that gave no record. Lines and columns count from 1. */
  interface Reject {
    file: string;
    line: number;
    column: number;
    message: string;
    text: string;
    /** Whose fault it is. It is not enumerable. */
    kind: "mismatch" | "script" | "host" | "limit";
  }

  /** What a default export that is a function gets. */
  interface Batch {
    inputs: File[];
    /** Gives out a record. */
    emit(record: any): void;
    /** Reports a reject as the run would; pass it to `read` or `parse`. */
    onReject(reject: Reject): void;
  }

  /**
   * The parser of a template's file. With `attributes`, the file is an index, and its first row
   * that matches them names the template, or several that are joined by their keys. A path
   * starts from the script's folder, and its file is read once until it changes.
   * @example
   * const ports = loadTextfsm("templates/index", { platform: "acme_os", command: "sh po" });
   * ports.parse("slot 1\n port a up"); // => [{ SLOT: "1", PORT: "a", STATE: "up" }]
   */
  function loadTextfsm(path: string, attributes?: { platform?: string; command?: string; [column: string]: string | undefined }): Parser;

  /**
   * The parser of a template's text.
   * @example
   * const ports = textfsm("Value PORT (\\d+)\n\nStart\n  ^port ${PORT} -> Record");
   * ports.parse("port 1\nport 2"); // => [{ PORT: "1" }, { PORT: "2" }]
   */
  function textfsm(template: string): Parser;

  /**
   * The ready formats. Each gives a parser.
   */
  const formats: {
    /**
     * The access log of Apache, nginx and others, common or combined. A virtual host may come first,
     * and further fields last.
     * @example
     * const line = '::1 - - [17/May/2025:10:05:03 +0000] "GET /a HTTP/1.1" 304 -';
     * formats.accessLog().parse(line)[0].status; // => 304
     */
    accessLog(options?: LogOptions): Parser;
    /**
     * The error log of Apache httpd 2.2 and 2.4.
     * @example
     * const text = "[Mon Mar 03 10:00:00.123456 2025] [core:error] [pid 42] AH00126: Invalid URI";
     * formats.apacheError().parse(text)[0].module; // => "core"
     */
    apacheError(options?: LogOptions): Parser;
    /**
     * The access log of an AWS Application Load Balancer.
     * @example
     * const text = "h2 2025-03-03T10:00:00.123456Z app/web/1f 192.0.2.1:4711 - -1 -1 -1 503 - 34 366 " +
     *   '"GET https://example.com:443/a HTTP/2.0"';
     * formats.awsAlb().parse(text)[0].path; // => "/a"
     */
    awsAlb(options?: LogOptions): Parser;
    /**
     * The access log of an AWS Classic Load Balancer.
     * @example
     * const text = "2025-03-03T10:00:00.123456Z web 192.0.2.1:4711 10.0.0.1:80 0.001 0.02 0.001 200 200 0 29 " +
     *   '"GET http://example.com:80/a HTTP/1.1"';
     * formats.awsElb().parse(text)[0].targetTime; // => 0.02
     */
    awsElb(options?: LogOptions): Parser;
    /**
     * The server access log of Amazon S3.
     * @example
     * const text = "7f3a photos [03/Mar/2025:10:00:00 +0000] 192.0.2.1 - 3E57 REST.GET.OBJECT a.png " +
     *   '"GET /a.png HTTP/1.1" 200 - 113 113 7 6 "-" "curl/8.5.0" -';
     * formats.awsS3().parse(text)[0].bucket; // => "photos"
     */
    awsS3(options?: LogOptions): Parser;
    /**
     * AWS VPC flow logs, in the default format or under a header.
     * @example
     * const text = "2 111122223333 eni-1f 192.0.2.1 10.0.0.1 4711 22 6 20 4249 1740996000 1740996060 ACCEPT OK";
     * formats.awsVpcFlow().parse(text)[0].destinationPort; // => 22
     */
    awsVpcFlow(options?: LogOptions): Parser;
    /**
     * ArcSight's Common Event Format, alone or after a syslog header.
     * @example
     * const text = "CEF:0|Example|Gate|1.0|100|Port scan|7|spt=4711 msg=Seen twice";
     * formats.cef().parse(text)[0].extension; // => { spt: 4711, msg: "Seen twice" }
     */
    cef(options?: LogOptions): Parser;
    /**
     * Kubernetes container logs, as containerd and CRI-O write them. Partial lines are joined.
     * @example
     * const parts = "2025-01-01T10:00:00Z stdout P long \n2025-01-01T10:00:01Z stdout F line";
     * formats.cri().parse(parts)[0].message; // => "long line"
     */
    cri(options?: LogOptions): Parser;
    /**
     * A table as spreadsheets save it, with any usual delimiter and any titles above its header.
     * Values are text.
     * @example
     * const text = "Staff;\nname;city\nAda;\"Paris; 5e\"";
     * formats.csv().parse(text)[0]; // => { name: "Ada", city: "Paris; 5e" }
     */
    csv(options?: CsvOptions): Parser;
    /**
     * Container logs of Docker's json-file driver. Partial lines are joined.
     * @example
     * const line = '{"log":"up\\n","stream":"stdout","time":"2025-01-01T10:00:00Z"}';
     * formats.docker().parse(line)[0].message; // => "up"
     */
    docker(options?: LogOptions): Parser;
    /**
     * The logs of glog, klog (Kubernetes) and Abseil.
     * @example
     * const text = "W0303 10:00:00.000123    42 main.go:17] slow";
     * formats.glog().parse(text)[0].line; // => 17
     */
    glog(options?: LogOptions): Parser;
    /**
     * HAProxy's HTTP, TCP and default logs, with its notices. They may have come through syslog.
     * @example
     * const text = "192.0.2.1:4711 [03/Mar/2025:10:00:00.123] db pool/db1 0/1/5007 212 -- 1/1/0/0/0 0/0";
     * formats.haproxy().parse(text)[0].server; // => "db1"
     */
    haproxy(options?: LogOptions): Parser;
    /**
     * The settings of an INI file, each with its section. Values are text.
     * @example
     * const text = "[server]\nport = 80";
     * formats.ini().parse(text)[0]; // => { section: "server", key: "port", value: "80" }
     */
    ini(): Parser;
    /**
     * The usual layouts of Logback, Log4j and java.util.logging, with their stack traces.
     * @example
     * const text = "2025-03-03 10:00:00,123 [main] WARN  com.example.App - slow";
     * formats.javaLog().parse(text)[0].logger; // => "com.example.App"
     */
    javaLog(options?: LogOptions): Parser;
    /**
     * One JSON value on each line.
     * @example
     * const text = '{"id": 7, "tags": ["a"]}';
     * formats.jsonLines().parse(text)[0].tags; // => ["a"]
     */
    jsonLines(): Parser;
    /**
     * Android's logcat, in the formats threadtime, time, brief and long.
     * @example
     * const text = "03-03 10:00:00.123  1042  1060 I Camera  : open";
     * formats.logcat().parse(text)[0].tag; // => "Camera"
     */
    logcat(options?: LogOptions): Parser;
    /**
     * Lines of `key=value` pairs. Values are text, and a key alone is `true`.
     * @example
     * const text = 'level=info msg="cache warm" retry';
     * formats.logfmt().parse(text)[0]; // => { level: "info", msg: "cache warm", retry: true }
     */
    logfmt(): Parser;
    /**
     * The slow query log of MySQL, MariaDB and Percona Server.
     * @example
     * const text = `# User@Host: app[app] @ localhost []
     * # Query_time: 2.5  Lock_time: 0.0 Rows_sent: 1  Rows_examined: 9
     * SELECT 1;`;
     * formats.mysqlSlow().parse(text)[0].queryTime; // => 2.5
     */
    mysqlSlow(options?: LogOptions): Parser;
    /**
     * The error log of nginx.
     * @example
     * const text = "2025/03/03 10:00:00 [error] 42#42: *7 limiting requests, client: ::1, server: a";
     * formats.nginxError().parse(text)[0].client; // => "::1"
     */
    nginxError(options?: LogOptions): Parser;
    /**
     * PostgreSQL's text log, with the usual values of `log_line_prefix`.
     * @example
     * const text = "2025-03-03 10:00:00.123 UTC [42] app@shop ERROR:  division by zero";
     * formats.postgres().parse(text)[0].database; // => "shop"
     */
    postgres(options?: LogOptions): Parser;
    /**
     * The usual layouts of Python's logging, with their tracebacks.
     * @example
     * const text = "2025-03-03 10:00:00,123 - app.db - WARNING - slow";
     * formats.pythonLog().parse(text)[0].logger; // => "app.db"
     */
    pythonLog(options?: LogOptions): Parser;
    /**
     * The server log of Redis and Valkey.
     * @example
     * const text = "7:M 03 Mar 2025 10:00:00.123 * Ready to accept connections";
     * formats.redis().parse(text)[0].level; // => "notice"
     */
    redis(options?: LogOptions): Parser;
    /**
     * Syslog by RFC 3164 or RFC 5424, as sent or as rsyslog stores it.
     * @example
     * formats.syslog().parse("Mar  3 10:00:00 web1 sshd[42]: hello")[0].pid; // => 42
     */
    syslog(options?: LogOptions): Parser;
    /**
     * A TOML 1.0 document, as one record. Dates and times are ISO 8601 text.
     * @example
     * formats.toml().parse("[server]\nport = 8080")[0]; // => { server: { port: 8080 } }
     * formats.toml().parse("a = 1\na = 2"); // => throws 2:1: a is already defined
     */
    toml(): Parser;
    /**
     * The W3C extended log format, as IIS and CloudFront write it.
     * @example
     * const text = "#Fields: date time sc-status\n2025-03-03 10:00:00 404";
     * formats.w3c().parse(text)[0]; // => { time: "2025-03-03T10:00:00Z", status: 404 }
     */
    w3c(options?: LogOptions): Parser;
  };

  /**
   * The values given with `--arg NAME=VALUE`, or by the host.
   * @example
   * args.zone ?? "UTC"; // => "UTC"
   */
  const args: { [name: string]: string };

  /**
   * Opens a file as an input. The path starts from the working directory, and must lie in a
   * folder that the script may read.
   * @example
   * file("hello.txt").text(); // => "hello\n"
   */
  function file(path: string, options?: FileOptions): File;

  /**
   * A file, or another stream of bytes. Nothing is read until it is used.
   */
  interface File {
    /**
     * All of it, exactly as it is stored.
     * @example
     * file("hello.txt").bytes().length; // => 6
     */
    bytes(): Uint8Array;
    /**
     * Its path, as it was given.
     * @example
     * file("hello.txt").name; // => "hello.txt"
     */
    readonly name: string;
    /**
     * All of it, unpacked and decoded as a parser would read it.
     * @example
     * file("hello.txt").text().trim(); // => "hello"
     */
    text(): string;
  }

  /**
   * A machine, from an object that lists each state's transitions, or from an array of
   * directives (`state:token:nextState:flags:callback`) and the callbacks that they name. In an
   * object, every `to` must name a declared state, which may be empty.
   * @example
   * const keys = [];
   * const pairs = machine({
   *   key: [{ on: "=", to: "value", call: (text) => keys.push(text) }],
   *   value: [{ on: " ", to: "key" }],
   * });
   * pairs.parse("a=1 b=2", "key"); // => { rest: "2", state: "value" }
   * machine(["key:=:::onKey"], { onKey: (text) => keys.push(text) }).parse("c=3", "key");
   * keys; // => ["a", "b", "c"]
   */
  function machine(definition: MachineDefinition, callbacks?: Record<string, MachineCallback>): Machine;

  /**
   * A builder, to make a machine one transition at a time.
   * @example
   * const head = machineBuilder().stop("head", "\n\n").build();
   * head.parse("To: you\n\nHello", "head"); // => { rest: "Hello", state: "" }
   */
  function machineBuilder(): MachineBuilder;

  /**
   * Reads `state:token:nextState:flags:callback`. `\:`, `\n`, `\r` and `\t` are decoded, and
   * every field but the token is trimmed. An unknown flag is dropped, and an unknown callback
   * name means no callback.
   * @example
   * const { token, nextState, flags } = parseDirective("key:\\::value:Push, include:");
   * [token, nextState, flags]; // => [":", "value", ["include", "push"]]
   */
  function parseDirective(directive: string, callbacks?: Record<string, MachineCallback>): Directive;

  /**
   * States and their transitions. It never changes, and each run has its own stack.
   */
  interface Machine {
    /**
     * Runs the machine until the input ends or it stops, calling the callbacks; actions play no
     * part. Bytes in gives bytes out. A file is streamed, as text.
     * @example
     * const cells = [];
     * const row = machine({ cell: [{ on: ",", to: "cell", call: (text) => cells.push(text) }] });
     * row.parse("a,,b", "cell"); // => { rest: "b", state: "cell" }
     * cells; // => ["a", ""]
     */
    parse(input: MachineInput, startState: string): MachineResult;
    /**
     * A parser of the records that the actions build, one for each `emit`. Text or fields left
     * over at the end are a reject.
     * @example
     * const pairs = machine({
     *   key: [{ on: "=", to: "value", key: true }],
     *   value: [
     *     { on: " ", to: "key", field: true, as: integer },
     *     { on: lineEnd, to: "key", field: true, as: integer, emit: true },
     *   ],
     * });
     * pairs.records("key").parse("a=1 b=2\nc=3\n"); // => [{ a: 1, b: 2 }, { c: 3 }]
     */
    records(startState: string): Parser;
    /**
     * The id of a state, or `null` if it is unknown. The stop state's is 4294967295.
     * @example
     * machine({ key: [], value: [] }).stateId("value"); // => 1
     */
    stateId(name: string): number | bigint | null;
    /**
     * The name of the state with this id, or `""`.
     * @example
     * machine({ key: [], value: [] }).stateName(1); // => "value"
     */
    stateName(id: number | bigint): string;
    /**
     * The names of its states, without the stop state.
     * @example
     * machine(["key:=:value::"]).states; // => ["key", "value"]
     */
    readonly states: string[];
  }

  /**
   * Collects transitions. A state exists once it is mentioned.
   */
  interface MachineBuilder {
    /**
     * Adds a transition, in place of any that the state has on the same token.
     * @example
     * const builder = machineBuilder().add("name", "(", "arguments", ["append"]);
     * builder.build().parse("f(x", "name"); // => { rest: "f(x", state: "arguments" }
     */
    add(state: string, token: Token, nextState: string, flags?: ("continue" | "append" | "include" | "push" | "pop")[], call?: MachineCallback): MachineBuilder;
    /**
     * Adds directives: strings, or the objects that `parseDirective` gives.
     * @example
     * const builder = machineBuilder().addDirectives(["a:,:b::", parseDirective("b:;:c::")]);
     * builder.build().parse("1,2;3", "a"); // => { rest: "3", state: "c" }
     */
    addDirectives(directives: DirectiveOrText[], callbacks?: Record<string, MachineCallback>): MachineBuilder;
    /**
     * Adds a transition written as in `machine`, with its actions.
     * @example
     * const item = { on: ";", to: "item", field: "name", emit: true };
     * const items = machineBuilder().addTransition("item", item).build();
     * items.records("item").parse("a;b;"); // => [{ name: "a" }, { name: "b" }]
     */
    addTransition(state: string, transition: MachineTransition): MachineBuilder;
    /**
     * The machine of the transitions so far. Later additions do not change it.
     * @example
     * machineBuilder().add("a", ",", "b").build().states; // => ["a", "b"]
     */
    build(): Machine;
    /**
     * The id of a state, which this declares if it is new.
     * @example
     * machineBuilder().stateId("first"); // => 0
     */
    stateId(name: string): number | bigint;
    /**
     * The name of the state with this id, or `""`.
     * @example
     * machineBuilder().add("a", ",", "b").stateName(1); // => "b"
     */
    stateName(id: number | bigint): string;
    /**
     * Adds a transition that stops the machine.
     * @example
     * const code = machineBuilder().stop("code", "#", ["continue"]).build();
     * code.parse("x = 1 # one", "code").rest; // => "# one"
     */
    stop(state: string, token: Token, flags?: ("continue" | "append" | "include" | "push" | "pop")[], call?: MachineCallback): MachineBuilder;
  }

  type MachineCallback = (text: any, state: string) => unknown;

  /**
   * A copy of one of the dictionaries that come with Thresh.
   * @example
   * bundledDictionary("httpStatuses").matcher().find("404").key; // => "Not Found"
   */
  function bundledDictionary(name: "logLevels" | "syslogFacilities" | "syslogSeverities" | "httpMethods" | "httpStatuses" | "months" | "days"): Dictionary;

  /**
   * A new dictionary, from an object of keys and their symbols, or from an array of entries or
   * of words, each word its own key. Of two entries with one key, the later wins.
   * @example
   * dictionary({ error: ["ERR", "FATAL"], warning: "WARN" }).keys(); // => ["error", "warning"]
   * dictionary(["if", "in"]).matcher().find("x in y").start; // => 2
   */
  function dictionary(contents?: DictionaryContents): Dictionary;

  /**
   * A dictionary from a JSON, CSV or `.txt` file. A path starts from the script's folder, and
   * its file is read once however often the script runs, until it changes.
   * @example
   * loadDictionary("cities.csv", { key: "id", symbols: ["name"] }).keys(); // => ["ZRH", "GVA"]
   */
  function loadDictionary(location: DictionaryLocation, options?: DictionaryFileOptions): Dictionary;

  /**
   * A key with its symbols, for `dictionary`.
   * @example
   * dictionary([symbolEntry("open", ["(", "["])]).get("open").length; // => 2
   */
  function symbolEntry(key: string, symbols: SymbolList): SymbolEntry;

  /**
   * Keys and their symbols, in the order they were added. A matcher or rule made from it is a
   * snapshot.
   */
  interface Dictionary {
    /**
     * Gives a key more symbols. Returns the dictionary.
     * @example
     * dictionary({ a: "x" }).add("a", "y").get("a").map(String); // => ["x", "y"]
     */
    add(key: string, symbols: SymbolList): Dictionary;
    /**
     * Takes another's entries, keeping the symbols this one has as well.
     * @example
     * dictionary({ a: "x" }).addAll(dictionary({ a: "y" })).get("a").length; // => 2
     */
    addAll(other: Dictionary): Dictionary;
    /**
     * The code points that the symbols use, in order.
     * @example
     * dictionary(["ba"]).charSet(); // => [97, 98]
     */
    charSet(): number[];
    /**
     * An independent dictionary with the same entries.
     * @example
     * const a = dictionary();
     * a.copy().put("k", "x");
     * a.size; // => 0
     */
    copy(): Dictionary;
    /**
     * Each key with its symbols.
     * @example
     * dictionary({ a: "x" }).entries()[0].key; // => "a"
     */
    entries(): SymbolEntry[];
    /**
     * A key's symbols, or `null` if there is no such key.
     * @example
     * dictionary({ a: "x" }).get("b"); // => null
     */
    get(key: string): Symbol[] | null;
    /**
     * Whether there are no keys.
     * @example
     * dictionary().isEmpty(); // => true
     */
    isEmpty(): boolean;
    /**
     * The keys.
     * @example
     * dictionary({ a: "x" }).keys(); // => ["a"]
     */
    keys(): string[];
    /**
     * Reads a file, as `loadDictionary` does, into this dictionary, which a failure leaves as it
     * was. CSV rows add to a key's symbols; JSON and word lists replace them.
     * @example
     * dictionary(["Bern"]).loadFromFile("cities.csv", { symbols: "name" }).size; // => 3
     */
    loadFromFile(location: DictionaryLocation, options?: DictionaryFileOptions): Dictionary;
    /**
     * A matcher for the symbols as they are now; leftmost-longest unless `overlapping`.
     * @example
     * dictionary({ error: "ERR" }).matcher({ ignoreCase: true }).find("Err").key; // => "error"
     */
    matcher(options?: MatcherOptions): Matcher;
    /**
     * Gives a key these symbols in place of any it had. Returns the dictionary.
     * @example
     * dictionary({ a: "x" }).put("a", ["y"]).get("a").map(String); // => ["y"]
     */
    put(key: string, symbols: SymbolList): Dictionary;
    /**
     * Takes another's entries, replacing the symbols of keys that both have.
     * @example
     * dictionary({ a: "x" }).putAll(dictionary({ a: "y" })).get("a").length; // => 1
     */
    putAll(other: Dictionary): Dictionary;
    /**
     * The number of keys.
     * @example
     * dictionary(["a", "b"]).size; // => 2
     */
    readonly size: number;
    /**
     * The entries as a plain object.
     * @example
     * dictionary({ a: "x" }).toMap().a.map(String); // => ["x"]
     */
    toMap(): { [name: string]: Symbol[] };
    /**
     * The text of a file that would load as this dictionary. It throws if none could.
     * @example
     * dictionary({ a: ["x", "y"] }).toText("csv"); // => "a,x\na,y\n"
     */
    toText(format: "json" | "csv" | "tsv" | "txt"): string;
    /**
     * Each key's symbols.
     * @example
     * dictionary({ a: "x" }).values().flat().map(String); // => ["x"]
     */
    values(): Symbol[][];
  }

  /**
   * Finds a dictionary's symbols. Offsets `slice` a string or a `Uint8Array`; in a file they
   * count bytes after decoding.
   */
  interface Matcher {
    /**
     * The first hit, or `null`.
     * @example
     * dictionary({ error: "ERR" }).matcher().find("an ERR"); // => { key: "error", keys: ["error"], text: "ERR", start: 3, end: 6 }
     */
    find(input: SearchedInput): DictionaryHit | null;
    /**
     * Every hit.
     * @example
     * dictionary(["a", "ab"]).matcher().findAll("aab").map((hit) => hit.text); // => ["a", "ab"]
     */
    findAll(input: SearchedInput): DictionaryHit[];
    /**
     * The hits one at a time, each with its `line`, for a file of any size.
     * @example
     * [...dictionary(["ll"]).matcher().hits(file("hello.txt"))][0].line; // => 1
     */
    hits(input: SearchedInput): IterableIterator<HitOnLine>;
    /**
     * The input with each leftmost-longest hit replaced, by fixed text or by what a function
     * gives. A string or a file gives a string, and bytes give bytes.
     * @example
     * dictionary({ error: "ERR" }).matcher().replaceAll("an ERR", (hit) => `<${hit.key}>`); // => "an <error>"
     */
    replaceAll(input: SearchedInput, replacement: string | Uint8Array | ((hit: DictionaryHit) => string | Uint8Array)): string | Uint8Array;
  }

  type ColumnNames = string | string[];

  /**
   * The symbol for a value. A string, a `Uint8Array`, a scanner or a symbol gives its
   * own bytes; other data gives compact JSON with sorted keys.
   * @example
   * symbol("test-test2").cutFirst("test").toString(); // => "-test2"
   * symbol({ b: 1, a: [true] }).toString(); // => '{"a":[true],"b":1}'
   */
  function symbol(value?: any): Symbol;

  /**
   * Tests on symbols, and conversions to and from values.
   */
  const symbols: {
    /**
     * The symbol of no bytes.
     * @example
     * symbols.empty().length; // => 0
     */
    empty(): Symbol;
    /**
     * The same as `symbol(value)`.
     * @example
     * symbols.fromValue(42).toString(); // => "42"
     */
    fromValue(value?: any): Symbol;
    /**
     * Whether a symbol occurs twice, back to back, in the text.
     * @example
     * symbols.hasConsecutiveSymbol("a**b", "*"); // => true
     */
    hasConsecutiveSymbol(text: SymbolLike, symbol: SymbolLike): boolean;
    /**
     * Whether the symbol starts at that byte of the text.
     * @example
     * symbols.hasSymbolAt("é*", "*", 2); // => true
     */
    hasSymbolAt(text: SymbolLike, symbol: SymbolLike, index: number): boolean;
    /**
     * Whether the symbol starts at all the indices.
     * @example
     * symbols.hasSymbolAtAll("1-2-3", "-", [1, 3]); // => true
     */
    hasSymbolAtAll(text: SymbolLike, symbol: SymbolLike, indices: number[]): boolean;
    /**
     * Whether the symbol starts at any of the indices.
     * @example
     * symbols.hasSymbolAtAny("1-2-3", "-", [0, 2]); // => false
     */
    hasSymbolAtAny(text: SymbolLike, symbol: SymbolLike, indices: number[]): boolean;
    /**
     * The value that a symbol holds: its text, its bytes, or its JSON. Throws if that is
     * not of the type asked for.
     * @example
     * symbols.toValue(symbol([1, "a"]), "array"); // => [1, "a"]
     * symbols.toValue("1.5", "integer"); // => throws is not an integer
     */
    toValue(symbol: SymbolLike, type: "string" | "bytes" | "integer" | "number" | "boolean" | "array" | "object"): any;
  };

  /**
   * An immutable run of bytes. Ranges exclude their end, and are clamped.
   */
  interface Symbol {
    /**
     * The slice from that byte on.
     * @example
     * symbol("planet").after(4).toString(); // => "et"
     */
    after(index: number): Symbol;
    /**
     * This and then the other.
     * @example
     * symbol("sun").append("set").toString(); // => "sunset"
     */
    append(other: SymbolLike): Symbol;
    /**
     * The slice up to that byte.
     * @example
     * symbol("planet").before(4).toString(); // => "plan"
     */
    before(index: number): Symbol;
    /**
     * A slice. A negative `to` counts from the end.
     * @example
     * symbol("planet").between(1, -1).toString(); // => "lane"
     */
    between(from: number, to: number): Symbol;
    /**
     * One byte, from 0 to 255.
     * @example
     * symbol("é").byteAt(1); // => 0xa9
     */
    byteAt(index: number): number;
    /**
     * A copy of the bytes.
     * @example
     * [...symbol(Uint8Array.of(0, 255)).bytes()]; // => [0, 255]
     */
    bytes(): Uint8Array;
    /**
     * The distinct code points, ascending.
     * @example
     * symbol("banana").charSet(); // => [97, 98, 110]
     */
    charSet(): number[];
    /**
     * Negative, zero or positive, in the order of the bytes.
     * @example
     * symbol("a").compareTo("b") < 0; // => true
     */
    compareTo(other: SymbolLike): number;
    /**
     * Whether the other occurs here.
     * @example
     * symbol("seaside").contains("as"); // => true
     */
    contains(other: SymbolLike): boolean;
    /**
     * Cuts until no occurrence is left, including those that a cut brings about.
     * @example
     * symbol("(())x").cutAll("()").toString(); // => "x"
     */
    cutAll(target: SymbolLike): Symbol;
    /**
     * This without the first occurrence.
     * @example
     * symbol("a-b-c").cutFirst("-").toString(); // => "ab-c"
     */
    cutFirst(target: SymbolLike): Symbol;
    /**
     * This without the last occurrence.
     * @example
     * symbol("a-b-c").cutLast("-").toString(); // => "a-bc"
     */
    cutLast(target: SymbolLike): Symbol;
    /**
     * Whether this ends with the other.
     * @example
     * symbol("seaside").endsWith("sea"); // => false
     */
    endsWith(other: SymbolLike): boolean;
    /**
     * Whether the bytes are the same. `===` does not compare them.
     * @example
     * symbol("sea").equals("sea"); // => true
     */
    equals(other: SymbolLike): boolean;
    /**
     * Takes a prefix off, if this starts with it.
     * @example
     * symbol("#tag").extractSymbol("#").after.toString(); // => "tag"
     */
    extractSymbol(prefix: SymbolLike): SymbolExtraction;
    /**
     * The format, with this in place of each placeholder.
     * @example
     * symbol("x").format("{}+{}", "{}").toString(); // => "x+x"
     */
    format(format: SymbolLike, placeholder: SymbolLike): Symbol;
    /**
     * The byte at which the other first occurs, or `null`.
     * @example
     * symbol("é-é-").indexOf("-"); // => 2
     */
    indexOf(other: SymbolLike): number | null;
    /**
     * Whether there are no bytes.
     * @example
     * symbol("").isEmpty(); // => true
     */
    isEmpty(): boolean;
    /**
     * Whether a [pattern](patterns.md) matches anywhere. A string that is no pattern gives
     * false; a RegExp that patterns refuse throws.
     * @example
     * symbol("Yes").isValid(/^yes$/i); // => true
     * symbol("a(").isValid("a("); // => false
     * symbol("ab").isValid(/a(?=b)/); // => true
     */
    isValid(pattern: SymbolPattern): boolean;
    /**
     * The byte at which the other last occurs, or `null`.
     * @example
     * symbol("é-é-").lastIndexOf("-"); // => 5
     */
    lastIndexOf(other: SymbolLike): number | null;
    /**
     * The number of bytes.
     * @example
     * symbol("é").length; // => 2
     */
    readonly length: number;
    /**
     * Maps each index and byte to a new byte, keeping the low eight bits.
     * @example
     * symbol("aaa").map((index, byte) => byte + index).toString(); // => "abc"
     */
    map(mapping: (index: number, byte: number) => number): Symbol;
    /**
     * This without a range.
     * @example
     * symbol("planet").remove(1, 4).toString(); // => "pet"
     */
    remove(from: number, to: number): Symbol;
    /**
     * Replaces every occurrence in one pass; `null` if there is none.
     * @example
     * symbol("a-b-c").replaceAll("-", "+").toString(); // => "a+b+c"
     */
    replaceAll(target: SymbolLike, replacement: SymbolLike): Symbol | null;
    /**
     * Replaces each occurrence with the next of the replacements; `null` if there is no
     * occurrence, or if there are too few replacements.
     * @example
     * symbol("?+?").replaceEach("?", ["1", "2"]).toString(); // => "1+2"
     */
    replaceEach(target: SymbolLike, replacements: SymbolLike[]): Symbol | null;
    /**
     * Replaces the first occurrence; `null` if there is none.
     * @example
     * symbol("a-b-c").replaceFirst("-", "+").toString(); // => "a+b-c"
     */
    replaceFirst(target: SymbolLike, replacement: SymbolLike): Symbol | null;
    /**
     * Replaces the last occurrence; `null` if there is none.
     * @example
     * symbol("a-b-c").replaceLast("-", "+").toString(); // => "a-b+c"
     */
    replaceLast(target: SymbolLike, replacement: SymbolLike): Symbol | null;
    /**
     * Replaces all the targets in one pass; `null` if none occurs. Of those that start at
     * one place, the first listed wins.
     * @example
     * symbol("a,b;c").replaceMany("_", [",", ";"]).toString(); // => "a_b_c"
     */
    replaceMany(replacement: SymbolLike, targets: SymbolLike[]): Symbol | null;
    /**
     * A scanner over these bytes.
     * @example
     * symbol("a b").scan().popUntil(" ").toString(); // => "a"
     */
    scan(): Scanner;
    /**
     * Whether this begins with the other.
     * @example
     * symbol("seaside").startsWith("sea"); // => true
     */
    startsWith(other: SymbolLike): boolean;
    /**
     * In JSON a symbol is its text.
     * @example
     * JSON.stringify([symbol("a")]); // => '["a"]'
     */
    toJSON(key?: string): string;
    /**
     * The text, with U+FFFD for bytes that are not UTF-8.
     * @example
     * `<${symbol("a")}>`; // => "<a>"
     */
    toString(): string;
    /**
     * Throws unless a [pattern](patterns.md) matches somewhere.
     * @example
     * symbol("id42").validate(/^\d+$/); // => throws "id42" does not match
     */
    validate(pattern: SymbolPattern): void;
  }

  /**
   * A scanner at the start of the input. A file is read into memory as it is stored,
   * neither unpacked nor decoded.
   * @example
   * scan("GET /a HTTP/1.1").popUntil(" ").toString(); // => "GET"
   * scan(file("hello.txt"), { limit: 4 }).toString(); // => "hell"
   */
  function scan(input: Input, options?: ScanOptions): Scanner;

  /**
   * The classes of bytes that scanners know.
   */
  const ascii: {
    /**
     * The ten decimal digits.
     * @example
     * scan("eth0").popUntil(ascii.digits).toString(); // => "eth"
     */
    readonly digits: string;
    /**
     * Whether a byte is one of `ascii.spaces`.
     * @example
     * ascii.isWhitespace(scan(" a").peek()); // => true
     */
    isWhitespace(value: number): boolean;
    /**
     * Space, CR, LF, form feed and tab.
     * @example
     * scan("a\tb").popUntil(ascii.spaces).toString(); // => "a"
     */
    readonly spaces: string;
  };

  /**
   * A cursor over bytes. Reading takes bytes off the front of what is left.
   */
  interface Scanner {
    /**
     * Skips bytes. Gives false and stays put if too few are left.
     * @example
     * scan("ab").advance(3); // => false
     */
    advance(count: number): boolean;
    /**
     * A copy of what is left.
     * @example
     * [...scan("é").bytes()]; // => [0xc3, 0xa9]
     */
    bytes(): Uint8Array;
    /**
     * Drops a last line that a limited read may have cut short: if at least `readLimit`
     * bytes are left, all from the last LF on.
     * @example
     * const s = scan("one\ntwo\nthree", { limit: 10 });
     * s.dropLastLine(10);
     * s.toString(); // => "one\ntwo"
     */
    dropLastLine(readLimit: number | bigint): void;
    /**
     * A second scanner at the same place, which moves on its own.
     * @example
     * const s = scan("ab");
     * s.duplicate().pop();
     * s.toString(); // => "ab"
     */
    duplicate(): Scanner;
    /**
     * Whether no byte is left.
     * @example
     * scan("").isEmpty(); // => true
     */
    isEmpty(): boolean;
    /**
     * How many bytes are left.
     * @example
     * scan("é").length; // => 2
     */
    readonly length: number;
    /**
     * Takes a line, and gives it without its LF or CRLF.
     * @example
     * scan("top\r\nnext").line().toString(); // => "top"
     */
    line(): Scanner;
    /**
     * How many bytes at the front match the pattern, or -1. The scanner stays put.
     * @example
     * scan("Select 1").match("SELECT", { ignoreCase: true }); // => 6
     */
    match(pattern: TextOrBytes, options?: ScanMatchOptions): number;
    /**
     * The next byte, left unread; 0 at the end.
     * @example
     * scan("A").peek(); // => 65
     */
    peek(): number;
    /**
     * Takes the next byte; 0 at the end.
     * @example
     * scan("A").pop(); // => 65
     */
    pop(): number;
    /**
     * Takes that many bytes, or gives `null` and stays put.
     * @example
     * scan("header").popN(4).toString(); // => "head"
     */
    popN(count: number): Scanner | null;
    /**
     * Takes two bytes as a little-endian number, or gives `null` and stays put.
     * @example
     * scan(Uint8Array.of(0x34, 0x12)).popUint16(); // => 0x1234
     */
    popUint16(): number | null;
    /**
     * Takes all that comes before the first stop byte, or everything. Each character of a
     * string is a stop of its own.
     * @example
     * scan("a=1;b").popUntil(";=").toString(); // => "a"
     * scan("né").popUntil("é"); // => throws must be ASCII
     */
    popUntil(...stops: StopBytes[]): Scanner;
    /**
     * As `popUntil` with one stop byte, which it takes too.
     * @example
     * scan("a=1").readSlice("=").toString(); // => "a="
     * scan("a=1").readSlice("=="); // => throws one byte
     */
    readSlice(stop: StopBytes): Scanner;
    /**
     * The first match anywhere, or `null`. The scanner stays put.
     * @example
     * scan("cats cat").search("cat", { fullWord: true }); // => { index: 5, length: 3 }
     */
    search(pattern: TextOrBytes, options?: ScanMatchOptions): ScanHit | null;
    /**
     * In JSON a scanner is the text that is left.
     * @example
     * JSON.stringify([scan("a")]); // => '["a"]'
     */
    toJSON(key?: string): string;
    /**
     * What is left as text, with U+FFFD for bytes that are not UTF-8.
     * @example
     * `${scan("abc").popN(2)}`; // => "ab"
     */
    toString(): string;
    /**
     * Drops the white space at the front.
     * @example
     * const s = scan(" a ");
     * s.trimLeadingWhitespace();
     * s.toString(); // => "a "
     */
    trimLeadingWhitespace(): void;
    /**
     * Drops the white space at the back.
     * @example
     * const s = scan(" a ");
     * s.trimTrailingWhitespace();
     * s.toString(); // => " a"
     */
    trimTrailingWhitespace(): void;
  }

  /**
   * Helpers for strings and bytes. An index counts UTF-16 units in a string and bytes in
   * anything else, and a search that finds nothing gives -1.
   */
  const text: {
    /**
     * The words as a list with "and". Every list trims its words and drops blank ones.
     * @example
     * text.andList(['a', 'b', 'c']); // => 'a, b, and c'
     */
    andList(words: TextOrBytes[], options?: WordListOptions): string;
    /**
     * A value for a message: `nil` for null, text and an error's message quoted, an object by
     * its own `toString`, and anything else much as a script would write it.
     * @example
     * text.describe(new Error('full')); // => '"full"'
     */
    describe(value: any): string;
    /**
     * As `orList`, without the last comma.
     * @example
     * text.eitherOrList(['a', 'b', 'c']); // => 'a, b or c'
     */
    eitherOrList(words: TextOrBytes[], options?: WordListOptions): string;
    /**
     * Puts a backslash before each backslash and double quote. Control characters stay.
     * @example
     * text.escapeJson('say "hi"'); // => 'say \\"hi\\"'
     */
    escapeJson(input: string): string;
    /**
     * The first place of a byte at or after `from`. In a string it must be ASCII.
     * @example
     * text.findByte('k=v=w', 2, '='); // => 3
     */
    findByte(data: TextOrBytes, from: number, value: ByteOrCharacter): number;
    /**
     * The last place of a byte at or before `from`. In a string it must be ASCII.
     * @example
     * text.findByteReversed(Uint8Array.of(255, 0, 255), 1, 255); // => 0
     */
    findByteReversed(data: TextOrBytes, from: number, value: ByteOrCharacter): number;
    /**
     * The range of tokens between the first opener and the closer that matches it. Pairs nest,
     * unless the two are equal. A `TokenError` has `kind`, `opener`, `closer` and `partial`.
     * @example
     * text.findContentIndexes('(', ')', ['f', '(', 'x', ')']); // => {start: 2, end: 3}
     * text.findContentIndexes('(', ')', ['(', 'x']); // => throws is not in the content
     */
    findContentIndexes(opener: TextOrBytes, closer: TextOrBytes, tokens: TextOrBytes[]): Range;
    /**
     * The first token with the target's content. An empty target is never found.
     * @example
     * text.firstIndex(['x', 'y'], Uint8Array.of(121)); // => 1
     */
    firstIndex(tokens: TextOrBytes[], target: TextOrBytes): number;
    /**
     * The first match that starts at or after `from`. An empty needle is never found.
     * @example
     * text.forwardSearch('a->b->c', 2, '->'); // => 4
     */
    forwardSearch(data: TextOrBytes, from: number, needle: TextOrBytes): number;
    /**
     * Every match, overlapping ones too: of text in text, or of tokens among tokens.
     * @example
     * text.indicesOf('aaab', 'aa'); // => [0, 1]
     * text.indicesOf(['x', '-', '>', 'y'], ['-', '>'], {after: true}); // => [3]
     */
    indicesOf(data: TextOrTokens, needle: TextOrTokens, options?: IndicesOptions): number[];
    /**
     * Whether the input is exactly one strict JSON value, nested at most 10,000 deep.
     * @example
     * text.isJson('[1, 2,]'); // => false
     */
    isJson(input: TextOrBytes): boolean;
    /**
     * Each value as `String` gives it, with the separator between them.
     * @example
     * text.join([1, position('a.txt', 2, 3)], ' at '); // => '1 at a.txt:2:3'
     */
    join(values: any[], separator: string): string;
    /**
     * The words as a list with "nor".
     * @example
     * text.norList(['a', 'b', 'c']); // => 'a, b, nor c'
     */
    norList(words: TextOrBytes[], options?: WordListOptions): string;
    /**
     * The nth match, counting from 1. Matches may overlap.
     * @example
     * text.nthIndexOf('é,é,é', ',', 2); // => 3
     */
    nthIndexOf(data: TextOrBytes, needle: TextOrBytes, n: number): number;
    /**
     * The nth match from the end, counting from 1. Matches do not overlap.
     * @example
     * text.nthLastIndexOf('a/b/c/d', '/', 2); // => 3
     */
    nthLastIndexOf(data: TextOrBytes, needle: TextOrBytes, n: number): number;
    /**
     * The words as a list with "or".
     * @example
     * text.orList(['a', 'b'], {quote: true}); // => '"a" or "b"'
     */
    orList(words: TextOrBytes[], options?: WordListOptions): string;
    /**
     * In double quotes, with Go's escapes for all that does not print, invalid bytes too.
     * @example
     * text.quote(Uint8Array.of(97, 9, 255)); // => '"a\\t\\xff"'
     */
    quote(input: TextOrBytes): string;
    /**
     * The last match that starts at or before `from`. An empty needle is never found.
     * @example
     * text.reverseSearch('a->b->c', 3, '->'); // => 1
     */
    reverseSearch(data: TextOrBytes, from: number, needle: TextOrBytes): number;
    /**
     * Throws a `TokenError`, for a script that pairs tokens in a way of its own.
     * @example
     * text.throwTokenError('neverOpened', 'if', 'fi'); // => throws closing token
     */
    throwTokenError(kind: "emptyCloser" | "neverOpened" | "openerNotFound" | "closerNotFound", opener: TextOrBytes, closer: TextOrBytes): void;
    /**
     * Strips Unicode white space from each word, and drops the words left empty.
     * @example
     * text.trimEmpty([' a ', '', '\t', 'b']); // => ['a', 'b']
     */
    trimEmpty(words: TextOrBytes[]): (string | Uint8Array)[];
    /**
     * The JSON without the white space around it, or null if the input is not JSON.
     * @example
     * text.trimJson(' [1, 2]\n'); // => '[1, 2]'
     */
    trimJson(input: TextOrBytes): string | Uint8Array | null;
    /**
     * Decodes `\n`, `\r`, `\t`, `\f` and `\b`. Any other backslash stays.
     * @example
     * text.unescape('a\\tb'); // => 'a\tb'
     */
    unescape(input: string): string;
    /**
     * A read-only view that shows the input, as it is now, both as bytes and as text.
     * @example
     * text.view('né').length; // => 3
     */
    view(input: TextOrBytes): Utf8View;
  };

  /**
   * Read-only content. Its indexes count bytes.
   */
  interface Utf8View {
    /**
     * The byte at an index.
     * @example
     * text.view('ab').byteAt(1); // => 98
     */
    byteAt(index: number): number;
    /**
     * The number of bytes.
     * @example
     * text.view('é').length; // => 2
     */
    readonly length: number;
    /**
     * A view from one index up to another, sharing these bytes.
     * @example
     * text.view('abcd').slice(1, 3).toString(); // => 'bc'
     */
    slice(from: number, to: number): Utf8View;
    /**
     * A copy of the bytes.
     * @example
     * [...text.view('é').toBytes()]; // => [195, 169]
     */
    toBytes(): Uint8Array;
    /**
     * The text. `JSON.stringify` calls it, with a `key` that is ignored.
     * @example
     * JSON.stringify(text.view(Uint8Array.of(104, 105))); // => '"hi"'
     */
    toJSON(key?: string): string;
  }

  /**
   * Reads and writes 64-bit integers in ASCII digits. Beyond 2^53 they are BigInts.
   */
  const numbers: {
    /**
     * The integer in square brackets.
     * @example
     * numbers.bracketed(7); // => '[7]'
     */
    bracketed(number: number | bigint): string;
    /**
     * How many decimal digits an unsigned integer has.
     * @example
     * numbers.digitCount(1000); // => 4
     */
    digitCount(unsigned: number | bigint): number;
    /**
     * Whether the string is an optional `-` and then digits, however many.
     * @example
     * numbers.isInteger('-40'); // => true
     */
    isInteger(input: string): boolean;
    /**
     * The decimal digits at the start. A number beyond 64 bits counts as no number.
     * @example
     * numbers.parseLeading('512 KB'); // => {value: 512, length: 3}
     */
    parseLeading(input: TextOrBytes): LeadingNumber;
    /**
     * A signed integer in the base that `splitBase` tells. The empty string is 0.
     * @example
     * numbers.parseSigned('0755'); // => 493
     */
    parseSigned(input: string): number | bigint;
    /**
     * As `parseSigned`, without a sign and up to 2^64 - 1.
     * @example
     * numbers.parseUnsigned('0xffffffffffffffff'); // => 18446744073709551615n
     */
    parseUnsigned(input: string): number | bigint;
    /**
     * Tells the base: 16 after `0x`, 8 after a `0` that is not alone, otherwise 10.
     * @example
     * numbers.splitBase('0x1f'); // => {digits: '1f', base: 16}
     */
    splitBase(input: string): Digits;
    /**
     * From the first digit or `-` to the last digit.
     * @example
     * numbers.trimToNumber('about -3.5 dB'); // => '-3.5'
     */
    trimToNumber(input: string): string;
    /**
     * As `writeAtStart`, over the end of the buffer.
     * @example
     * numbers.writeAtEnd(1234, new Uint8Array(3)); // => throws too short for 1234
     */
    writeAtEnd(unsigned: number | bigint, buffer: Uint8Array): void;
    /**
     * Writes an unsigned integer's digits over the start of a buffer, if they fit.
     * @example
     * const buffer = new Uint8Array(3);
     * numbers.writeAtStart(42, buffer);
     * [...buffer]; // => [52, 50, 0]
     */
    writeAtStart(unsigned: number | bigint, buffer: Uint8Array): void;
  };

  /**
   * Makes names for generated code.
   */
  const identifiers: {
    /**
     * The shortest free prefix of a name, or else the whole name with a suffix added until it
     * is free. An empty name gives null.
     * @example
     * identifiers.fixVariableName('format', {minLength: 3}); // => 'form'
     */
    fixVariableName(name: string, options?: SuffixOptions): string | null;
    /**
     * As `fixVariableName`, but adds one number to the whole name, counting up.
     * @example
     * identifiers.fixVariableNameIncremental('i', {taken: ['i', 'i0']}); // => 'i1'
     */
    fixVariableNameIncremental(name: string, options?: CounterOptions): string | null;
    /**
     * Whether a name is free: not empty, no keyword and not taken. Syntax is not checked.
     * @example
     * identifiers.isValidName('let', {language: 'javascript'}); // => false
     */
    isValidName(name: string, options?: NameOptions): boolean;
    /**
     * The words that cannot name a variable in a language, sorted.
     * @example
     * identifiers.keywords('java').includes('goto'); // => true
     */
    keywords(language?: "go" | "java" | "javascript"): string[];
    /**
     * The upper-case letters of a type's name, lowered. An `IdentifierError` has the `index`
     * of the code point that does not belong in such a name.
     * @example
     * identifiers.makeVariableName('TreeMap'); // => 'tm'
     */
    makeVariableName(typeName: string): string;
    /**
     * The code point of a type parameter's name, which must be one upper-case letter.
     * @example
     * identifiers.parseGenericsId('T'); // => 84
     */
    parseGenericsId(name: string): number;
  };

  /**
   * Reads Go-like lists of fields and type parameters.
   */
  const declarations: {
    /**
     * The type of each field, in order. A type may start with any number of `*` and `[]`.
     * @example
     * declarations.parseFields('x, y int, tags []*Tag'); // => {x: 'int', y: 'int', tags: '[]*Tag'}
     */
    parseFields(input: string): { [name: string]: string };
    /**
     * The type parameters of a name that ends in `]`; none for any other name.
     * @example
     * declarations.parseGenerics('Pair[K, V]'); // => ['K', 'V']
     */
    parseGenerics(input: string): string[];
  };

  /**
   * A place in a text. It prints as `file:line:column`, or without an empty name.
   * @example
   * position('', 3, 14).toString(); // => '3:14'
   */
  function position(file: string, line: number | bigint, column: number): Position;

  /**
   * Holds an input in memory, each CRLF as LF, to turn offsets into lines and columns.
   * @example
   * sourceFile('a\r\nb', {name: 'x.ini'}).position(2).toString(); // => 'x.ini:2:1'
   */
  function sourceFile(input: WholeInput, options?: SourceFileOptions): SourceFile;

  /**
   * A reader of a source file. It keeps no position: each call takes a global offset.
   * @example
   * sourceReader(sourceFile('let x')).matchWord(1, 'let'); // => 4
   */
  function sourceReader(file: SourceFile): SourceReader;

  /**
   * A named text. An index counts its bytes from 0; a global offset adds its `base`.
   */
  interface SourceFile {
    /**
     * The global offset of the first byte.
     * @example
     * sourceFile('a').base; // => 1
     */
    readonly base: number;
    /**
     * The global offset of an index.
     * @example
     * sourceFile('abc', {base: 100}).globalOffset(2); // => 102
     */
    globalOffset(index: number): number;
    /**
     * The bytes stored.
     * @example
     * sourceFile('é\r\n').length; // => 3
     */
    readonly length: number;
    /**
     * The name that positions carry.
     * @example
     * sourceFile('', {name: 'a.ini'}).name; // => 'a.ini'
     */
    readonly name: string;
    /**
     * The line and column of an index, or null past the end.
     * @example
     * sourceFile('ab\ncd').position(4).column; // => 2
     */
    position(index: number): Position | null;
    /**
     * What is stored, as text.
     * @example
     * sourceFile('a\r\nb').text(); // => 'a\nb'
     */
    text(): string;
    /**
     * A copy of the bytes stored.
     * @example
     * [...sourceFile('a\r\n').toBytes()]; // => [97, 10]
     */
    toBytes(): Uint8Array;
    /**
     * The same file at another base.
     * @example
     * sourceFile('a').withBase(100).base; // => 100
     */
    withBase(base: number): SourceFile;
  }

  /**
   * A place in a text, as people count it.
   */
  interface Position {
    /**
     * Counted from 1.
     * @example
     * position('a', 2, 3).column; // => 3
     */
    readonly column: number;
    /**
     * The text's name.
     * @example
     * position('a', 2, 3).file; // => 'a'
     */
    readonly file: string;
    /**
     * Counted from 1.
     * @example
     * position('a', 2, 3).line; // => 2
     */
    readonly line: number;
    /**
     * As a plain object. `JSON.stringify` calls it, with a `key` that is ignored.
     * @example
     * position('a', 2, 3).toJSON(); // => {file: 'a', line: 2, column: 3}
     */
    toJSON(key?: string): PositionFields;
  }

  /**
   * Matches tokens at global offsets, which count bytes. What does not match gives null.
   */
  interface SourceReader {
    /**
     * The file that is read.
     * @example
     * sourceReader(sourceFile('ab')).file.length; // => 2
     */
    readonly file: SourceFile;
    /**
     * The global offset of an index in the file.
     * @example
     * sourceReader(sourceFile('ab')).globalOffset(0); // => 1
     */
    globalOffset(index: number): number;
    /**
     * Whether nothing is left from an offset on.
     * @example
     * sourceReader(sourceFile('ab')).isEnd(3); // => true
     */
    isEnd(offset: number): boolean;
    /**
     * The offset after this code point, if it is here.
     * @example
     * sourceReader(sourceFile('é')).matchCodePoint(1, 0xe9); // => 3
     */
    matchCodePoint(offset: number, codePoint: number): number | null;
    /**
     * The offset after this text, if it is here.
     * @example
     * sourceReader(sourceFile('letter')).matchString(1, 'let'); // => 4
     */
    matchString(offset: number, text: string): number | null;
    /**
     * As `matchString`, for an ASCII word that none of `A-Za-z0-9_` may follow.
     * @example
     * sourceReader(sourceFile('letter')).matchWord(1, 'let'); // => null
     */
    matchWord(offset: number, word: string): number | null;
    /**
     * What a regular expression matches here. One that matches empty text is refused.
     * @example
     * sourceReader(sourceFile('x=12')).readRegexp(3, /\d+/); // => {start: 3, end: 5, value: '12'}
     */
    readRegexp(offset: number, regexp: RegExpOrString): SourceToken | null;
    /**
     * As `readRegexp`: the whole match and then each group, null if it took no part.
     * @example
     * sourceReader(sourceFile('X=1')).readRegexpSubmatch(1, /(x)=/i)[1].value; // => 'X'
     */
    readRegexpSubmatch(offset: number, regexp: RegExpOrString): (SourceToken | null)[] | null;
    /**
     * Lets a function read a token. It gets a view of the rest of the file, and answers null,
     * or the bytes it takes and a value no longer than they are.
     * @example
     * const entity = (rest) => (rest.byteAt(0) === 38 ? {value: '<', length: 4} : null);
     * sourceReader(sourceFile('&lt;')).readWith(1, entity); // => {start: 1, end: 5, value: '<'}
     */
    readWith(offset: number, read: (rest: Utf8View) => { value?: string | Uint8Array | Utf8View | null; length: number } | null): SourceToken | null;
    /**
     * The bytes left from an offset on.
     * @example
     * sourceReader(sourceFile('ab')).remaining(2); // => 1
     */
    remaining(offset: number): number;
    /**
     * The offset after any spaces and tabs; with `"lines"`, LFs and form feeds too.
     * @example
     * sourceReader(sourceFile(' \n x')).skipWhitespace(1, 'spaces'); // => 2
     */
    skipWhitespace(offset: number, mode?: "none" | "spaces" | "lines"): number;
  }

  /**
   * Rules for the literals of Go and the languages like it. They mix with any other rule.
   */
  const literals: {
    /**
     * One of two words. Gives true or false.
     * @example
     * literals.bool('yes', 'no').parse('no'); // => false
     */
    bool(trueWord?: string, falseWord?: string): Rule;
    /**
     * One character or escape in single quotes. Gives its code point.
     * @example
     * literals.character.parse("'\\n'"); // => 10
     */
    readonly character: Rule;
    /**
     * The character with this code point, which it gives.
     * @example
     * literals.codePoint(43).parse('+'); // => 43
     */
    codePoint(codePoint: number): Rule;
    /**
     * A number with digits after its point, and any sign and exponent.
     * @example
     * literals.floating.parse('.5e1'); // => 5
     */
    readonly floating: Rule;
    /**
     * A decimal, `0x` hexadecimal or `0` octal integer within 64 bits, not before a `.`.
     * @example
     * literals.integer.parse('-0x1F'); // => -31
     */
    readonly integer: Rule;
    /**
     * A word that gives null.
     * @example
     * literals.nil('None').parse('None'); // => null
     */
    nil(word: string): Rule;
    /**
     * A regular expression that must take text. Gives one group, empty if it took no part.
     * @example
     * literals.regexp(/\$(\w+)/, 1).parse('$HOME'); // => 'HOME'
     */
    regexp(regexp: RegExpOrString, group?: number): Rule;
    /**
     * Text in double quotes, with Go's escapes. It may span lines.
     * @example
     * literals.string().parse('"caf\\xe9"'); // => 'café'
     */
    string(options?: StringLiteralOptions): Rule;
    /**
     * Some text, whatever follows it. Gives the value.
     * @example
     * literals.substring('<=', 'atMost').parse('<='); // => 'atMost'
     */
    substring(text: string, value: any): Rule;
    /**
     * Skips `whitespace` before and after a rule. Unlike a rule's own `trim`, it takes form feeds and leaves a lone CR.
     * @example
     * literals.trim(literals.integer).parse('\f 42\n'); // => 42
     */
    trim(rule: RuleLike, left?: "none" | "spaces" | "lines", right?: "none" | "spaces" | "lines"): Rule;
    /**
     * One or more spaces and tabs; with `"lines"`, line breaks and form feeds too.
     * @example
     * literals.whitespace('spaces').test(' \t'); // => true
     */
    whitespace(mode?: "none" | "spaces" | "lines"): Rule;
    /**
     * An ASCII word that none of `A-Za-z0-9_` follows. Gives the value.
     * @example
     * literals.word('pi', 3.14).parse('pi'); // => 3.14
     */
    word(word: string, value: any): Rule;
  };

  /**
   * A reader whose lines are the given segments. It jumps the gaps between them.
   * @example
   * blockReader('> a\n> b', [segment(2, 4), segment(6, 7)]).advance(2).peekLine(); // => 'b'
   */
  function blockReader(input: WholeInput, lines: SegmentsLike): BlockReader;

  /**
   * The bytes from `start` up to `stop`.
   * @example
   * segment(1, 3, {padding: 2}).value('abcd'); // => '  bc'
   */
  function segment(start: number, stop: number, options?: SegmentOptions): Segment;

  /**
   * A reader whose lines end after each LF. It gives text, unless it was given bytes.
   * @example
   * segmentReader('ab\ncd').peekLine(); // => 'ab\n'
   */
  function segmentReader(input: WholeInput): SegmentReader;

  /**
   * A list of segments that can be changed. An array will do wherever one is wanted.
   * @example
   * segments([segment(0, 1), segment(2, 3)]).value('a-b'); // => 'ab'
   */
  function segments(initial?: SegmentLike[]): Segments;

  /**
   * A list of segments, such as the lines of a block.
   */
  interface Segments {
    /**
     * Adds a segment at the end.
     * @example
     * const list = segments([segment(0, 1), segment(1, 2)]);
     * list.append(segment(2, 3)).value('abc'); // => 'abc'
     */
    append(segment: SegmentLike): Segments;
    /**
     * Adds segments at the end.
     * @example
     * const list = segments([segment(0, 1), segment(1, 2)]);
     * list.appendAll(list).value('ab'); // => 'abab'
     */
    appendAll(added: SegmentsLike): Segments;
    /**
     * The segment at an index.
     * @example
     * const list = segments([segment(0, 1), segment(1, 2)]);
     * list.at(1).stop; // => 2
     */
    at(index: number): Segment;
    /**
     * Removes every segment.
     * @example
     * const list = segments([segment(0, 1), segment(1, 2)]);
     * list.clear().length; // => 0
     */
    clear(): Segments;
    /**
     * The segments in order, as `for...of` gets them.
     * @example
     * const list = segments([segment(0, 1), segment(1, 2)]);
     * [...list].map((each) => each.stop); // => [1, 2]
     */
    iterator(): IterableIterator<Segment>;
    [globalThis.Symbol.iterator](): IterableIterator<Segment>;
    /**
     * The number of segments.
     * @example
     * segments().length; // => 0
     */
    readonly length: number;
    /**
     * Replaces the segment at an index. Every change gives the list back.
     * @example
     * const list = segments([segment(0, 1), segment(1, 2)]);
     * list.set(0, segment(2, 3)).value('abc'); // => 'cb'
     */
    set(index: number, segment: SegmentLike): Segments;
    /**
     * Keeps only the segments from one index up to another.
     * @example
     * const list = segments([segment(0, 1), segment(1, 2)]);
     * list.setSliced(1, 2).value('ab'); // => 'b'
     */
    setSliced(from: number, to: number): Segments;
    /**
     * An array of the segments from one index up to another.
     * @example
     * const list = segments([segment(0, 1), segment(1, 2)]);
     * list.sliced(1, 2)[0].start; // => 1
     */
    sliced(from: number, to: number): Segment[];
    /**
     * As an array of plain objects. `JSON.stringify` calls it, with a `key` that is ignored.
     * @example
     * const list = segments([segment(0, 1), segment(1, 2)]);
     * JSON.parse(JSON.stringify(list))[1].start; // => 1
     */
    toJSON(key?: string): SegmentFields[];
    /**
     * Adds a segment at the start.
     * @example
     * const list = segments([segment(0, 1), segment(1, 2)]);
     * list.unshift(segment(2, 3)).value('abc'); // => 'cab'
     */
    unshift(segment: SegmentLike): Segments;
    /**
     * The values of the segments, one after another.
     * @example
     * const list = segments([segment(0, 1), segment(1, 2)]);
     * list.value('abc'); // => 'ab'
     */
    value(source: SegmentSource): string | Uint8Array;
  }

  /**
   * An immutable range of bytes, with virtual spaces before it. Where a method wants the
   * `source`, give the reader if there is one: a string or an array is copied on each call.
   */
  interface Segment {
    /**
     * What a reader passed on its way from this segment to a later one with the same stop.
     * @example
     * segment(0, 5).between(segment(2, 5)).value('## Hi'); // => '##'
     */
    between(later: SegmentLike): Segment;
    /**
     * The input with this segment's padding after it.
     * @example
     * segment(0, 0, {padding: 2}).concatPadding('a'); // => 'a  '
     */
    concatPadding(input: TextOrBytes): string | Uint8Array;
    /**
     * Whether a value that is not empty always ends with LF. Derived segments lose it.
     * @example
     * segment(0, 1, {forceNewline: true}).withStop(2).forceNewline; // => false
     */
    readonly forceNewline: boolean;
    /**
     * Whether there are neither bytes nor padding.
     * @example
     * segment(2, 2).isEmpty(); // => true
     */
    isEmpty(): boolean;
    /**
     * The bytes and the padding.
     * @example
     * segment(2, 5, {padding: 1}).length; // => 4
     */
    readonly length: number;
    /**
     * The virtual spaces.
     * @example
     * segment(2, 5).padding; // => 0
     */
    readonly padding: number;
    /**
     * The first byte.
     * @example
     * segment(2, 5).start; // => 2
     */
    readonly start: number;
    /**
     * The byte after the last.
     * @example
     * segment(2, 5).stop; // => 5
     */
    readonly stop: number;
    /**
     * As a plain object, which will do wherever a segment is wanted.
     * @example
     * segment(1, 2).toJSON(); // => {start: 1, stop: 2, padding: 0, forceNewline: false}
     */
    toJSON(key?: string): SegmentFields;
    /**
     * Without padding, and without the spaces, tabs, CRs and LFs at the start.
     * @example
     * segment(0, 4).trimLeftSpace(' \ta ').start; // => 2
     */
    trimLeftSpace(source: SegmentSource): Segment;
    /**
     * Without some columns of indentation. A tab is four, and its rest becomes padding.
     * @example
     * segment(0, 2).trimLeftSpaceWidth(1, '\tx').value('\tx'); // => '   x'
     */
    trimLeftSpaceWidth(width: number, source: SegmentSource): Segment;
    /**
     * Without the spaces, tabs, CRs and LFs at the end.
     * @example
     * segment(0, 4).trimRightSpace(' a\r\n').stop; // => 2
     */
    trimRightSpace(source: SegmentSource): Segment;
    /**
     * The padding as spaces, then this range of the source.
     * @example
     * segment(0, 2, {forceNewline: true}).value('abc'); // => 'ab\n'
     */
    value(source: SegmentSource): string | Uint8Array;
    /**
     * The same stop and padding, from another start.
     * @example
     * segment(0, 3).withStart(1).value('abc'); // => 'bc'
     */
    withStart(start: number): Segment;
    /**
     * The same start and padding, to another stop.
     * @example
     * segment(0, 3).withStop(1).value('abc'); // => 'a'
     */
    withStop(stop: number): Segment;
  }

  /**
   * A segment reader whose lines are chosen segments of the source.
   */
  interface BlockReader extends SegmentReader {
    /**
     * Starts again, on other segments of the same source.
     * @example
     * blockReader('ab', []).reset([segment(1, 2)]).peekLine(); // => 'b'
     */
    reset(lines: SegmentsLike): BlockReader;
  }

  /**
   * A cursor that walks lines and reads padding as spaces. Like a scanner it counts bytes,
   * whatever it was given. A method that only moves gives the reader back.
   */
  interface SegmentReader {
    /**
     * Moves on by some bytes, padding first, across lines and at most to the end.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.advance(4).peekLine(); // => 'd'
     */
    advance(count: number): SegmentReader;
    /**
     * Advances, and then raises the padding to this much if it is less.
     * @example
     * segmentReader('>\tx').advanceAndSetPadding(2, 2).peekLine(); // => '  x'
     */
    advanceAndSetPadding(count: number, padding: number): SegmentReader;
    /**
     * Moves to the start of the next line, or to the end.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.advanceLine().peekLine(); // => 'cd'
     */
    advanceLine(): SegmentReader;
    /**
     * Moves to the line's LF, or to its stop if it has none.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.advanceToLineEnd().peekLine(); // => '\n'
     */
    advanceToLineEnd(): SegmentReader;
    /**
     * A block reader of some segments of the same source, which it shares.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.block([segment(3, 4)]).peekLine(); // => 'c'
     */
    block(lines: SegmentsLike): BlockReader;
    /**
     * From just after an opener, a segment for each line up to the byte that closes it, or
     * null. A backslash hides the ASCII punctuation after it.
     * @example
     * const reader = segmentReader('[a [b]] c').advance(1);
     * reader.findClosure('[', ']', {nesting: true}).value(reader); // => 'a [b]'
     */
    findClosure(opener: ByteOrCharacter, closer: ByteOrCharacter, options?: ClosureOptions): Segments | null;
    /**
     * As `match`: the match and then each group, empty if it took no part; or null.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.findSubmatch(/(x)?(b)/); // => ['b', '', 'b']
     */
    findSubmatch(regexp: RegExpOrString): (string | Uint8Array)[] | null;
    /**
     * Whether nothing is left to read.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.advance(5).isEnd(); // => true
     */
    isEnd(): boolean;
    /**
     * The number of the current line, from 0; at the end, of the last.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.advance(3).line; // => 1
     */
    readonly line: number;
    /**
     * The column from 0, in bytes, with tab stops every four; less any unread padding.
     * @example
     * segmentReader('a\tb').advance(2).lineOffset; // => 4
     */
    readonly lineOffset: number;
    /**
     * Searches the rest of the line, and moves to the end of the match if there is one.
     * @example
     * const reader = segmentReader('ab\ncd');
     * [reader.match(/^b/), reader.match(/b/)]; // => [false, true]
     */
    match(regexp: RegExpOrString): boolean;
    /**
     * The next byte, or -1.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.peek(); // => 97
     */
    peek(): number;
    /**
     * The value of `position`, or null at the end.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.advance(1).peekLine(); // => 'b\n'
     */
    peekLine(): string | Uint8Array | null;
    /**
     * What is left of the current line.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.advance(1).position.length; // => 2
     */
    readonly position: Segment;
    /**
     * The character before the position: LF at the start.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.advance(1).precedingCodePoint(); // => 97
     */
    precedingCodePoint(): number;
    /**
     * Reads one character; -1 at the end. An invalid byte is U+FFFD, one byte wide.
     * @example
     * segmentReader('é').readCodePoint(); // => {value: 0xe9, width: 2}
     */
    readCodePoint(): CodePoint;
    /**
     * Goes to the start.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.advance(4).resetPosition().line; // => 0
     */
    resetPosition(): SegmentReader;
    /**
     * Puts virtual spaces before the next byte, in place of any that are there.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.setPadding(2).peekLine(); // => '  ab\n'
     */
    setPadding(padding: number): SegmentReader;
    /**
     * Goes to a place that `line` and `position` gave.
     * @example
     * const reader = segmentReader('ab\ncd');
     * const {line, position} = reader;
     * reader.advance(4).setPosition(line, position).peekLine(); // => 'ab\n'
     */
    setPosition(line: number, position: SegmentLike): SegmentReader;
    /**
     * Passes blank lines, the rest of this one included, and tells how many.
     * @example
     * segmentReader(' \n\n x').skipBlankLines(); // => 2
     */
    skipBlankLines(): number;
    /**
     * Passes padding, spaces, tabs, CRs and LFs, across lines, and tells how many.
     * @example
     * segmentReader(' \n x').skipSpaces(); // => 3
     */
    skipSpaces(): number;
    /**
     * The whole source.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.source(); // => 'ab\ncd'
     */
    source(): string | Uint8Array;
    /**
     * The value of a segment. A block reader leaves out what lies between its lines.
     * @example
     * const reader = segmentReader('ab\ncd');
     * reader.value(segment(1, 4)); // => 'b\nc'
     */
    value(segment: SegmentLike): string | Uint8Array;
  }

  interface BlockOptions {
    /** What marks the first line of a group. */
    startsWith?: RuleLike;
    /** What marks a line between groups. Without either, blank lines separate them. */
    separatedBy?: RuleLike;
    /** What marks a line to drop. It ends the group. */
    skip?: RuleLike;
    /** What marks the first line not to read: it and all after it are skipped. */
    stopAt?: RuleLike;
  }

  type ByteOrCharacter = number | string;

  interface CasesOptions {
    /** The field that gets the case's name. Default: `"kind"`. */
    key?: string;
  }

  interface ClosureOptions {
    /** Let a run of backticks hide everything up to the next as long. */
    codeSpan?: boolean;
    /** Let pairs nest. Without this, another opener ends the search. */
    nesting?: boolean;
    /** Look past the current line. */
    newline?: boolean;
    /** On success, move to just after the closer. */
    advance?: boolean;
  }

  interface CodePoint {
    value: number;
    width: number;
  }

  interface CounterOptions {
    /** Whose keywords to avoid. Default: `"go"`. */
    language?: "go" | "java" | "javascript";
    /** Other names to avoid. Default: `[]`. */
    taken?: string[];
    /** The shortest prefix to try, in code points. Default: `1`. */
    minLength?: number;
    /** The first number to try. Default: `0`. */
    start?: number | bigint;
  }

  interface CsvOptions {
    /** What separates cells, for when two characters would fit. */
    delimiter?: string;
    /** The line of the header, from 1. Whatever is above it is skipped. */
    headerLine?: number;
    /** The columns' names. The table then has no header, unless `headerLine` is given. */
    names?: string[];
  }

  interface DecimalOptions {
    /** What may stand between groups of digits, such as `","` or `" "`. */
    group?: string;
    /** What stands before the fraction: `"."` or `","`. Default: `"."`. */
    point?: string;
  }

  type DictionaryContents = DictionaryItem[] | { [name: string]: SymbolList };

  interface DictionaryEntry {
    key: string;
    symbols: SymbolList;
  }

  interface DictionaryFileOptions {
    /** The header of the column of keys; by default the first of `symbols`. */
    key?: string;
    /** The headers of the columns of symbols. Without it, rows are `key,symbol`. */
    symbols?: ColumnNames;
    /** What separates cells; by default a comma, semicolon, tab or bar is recognised. */
    delimiter?: string;
    /** The encoding of a file that is not Unicode, such as `"windows-1252"`. */
    encoding?: string;
    /** The format, if the extension does not tell it. */
    format?: "json" | "csv" | "tsv" | "txt";
  }

  interface DictionaryHit {
    /** The first of `keys`. */
    key: string;
    /** Every key that has the symbol. */
    keys: string[];
    /** The symbol as the input spells it. */
    text: string;
    /** Where it starts, from 0. */
    start: number;
    /** Where it ends, exclusive. */
    end: number;
  }

  type DictionaryItem = DictionaryEntry | string;

  type DictionaryLocation = string | File | Uint8Array | Symbol;

  interface Digits {
    digits: string;
    base: number;
  }

  interface Directive {
    /** The state that it leaves. */
    state: string;
    /** The text that it waits for. */
    token: string;
    /** The state that it enters; `""` is stop. Default: `""`. */
    nextState?: string;
    /** Its flags. Default: `[]`. */
    flags?: ("continue" | "append" | "include" | "push" | "pop")[];
    /** Gets the text before the token. */
    call?: MachineCallback;
  }

  type DirectiveOrText = string | Directive;

  type FieldName = string | boolean;

  interface FileOptions {
    /** Such as `windows-1252`; by default UTF-8, or what a byte-order mark says. */
    encoding?: string;
  }

  interface GrokOptions {
    /** Files of named patterns, or folders of them, from the script's folder. Default: `[]`. */
    patterns?: string | string[];
    /** More named patterns. Of two with one name the later wins, and these come last. */
    definitions?: { [name: string]: string };
  }

  interface HeadedOptions {
    /** The rule for any other name; `nonSpace` by default. */
    other?: RuleLike;
    /** The names that hold until the first header. */
    names?: string[];
    /** What marks a line to pass over. */
    skip?: RuleLike;
  }

  interface HitOnLine {
    key: string;
    keys: string[];
    text: string;
    start: number;
    end: number;
    line: number;
  }

  interface IndicesOptions {
    /** Give the index just after each match. */
    after?: boolean;
  }

  type Input = File | string | Uint8Array | Symbol;

  interface KeyValueOptions {
    /** What stands between pairs. Blanks after it are skipped. Default: `" "`. */
    separator?: string;
    /** What stands between a key and its value. Default: `"="`. */
    assign?: string;
    /** The characters, each of which may enclose a value. Default: `"\""`. */
    quotes?: string;
    /** The escapes inside those quotes. Default: `"backslash"`. */
    escapes?: "backslash" | "json" | "doubled" | "none" | "c";
    /** Whether a key may stand alone, and then has the value `true`. */
    flags?: boolean;
  }

  interface LeadingNumber {
    value: number | bigint;
    /** The digits it took; 0 if there is no number. */
    length: number;
  }

  interface LiteralOptions {
    /** Whether upper and lower case match each other. */
    ignoreCase?: boolean;
  }

  interface LogOptions {
    /** The zone of a timestamp that states none, such as `"Europe/Paris"` or `"+02:00"`. */
    zone?: string;
    /** A time that no record lies after, which settles a missing year or century. */
    before?: string | Date;
  }

  type MachineDefinition = { [name: string]: MachineTransition[] } | DirectiveOrText[];

  type MachineInput = string | Uint8Array | Symbol | File;

  interface MachineResult {
    /** The text after the last transition, which no callback has seen. */
    rest: string | Uint8Array;
    /** The last state; `""` if the machine stopped. */
    state: string;
  }

  interface MachineTransition {
    /** The token: some text, or `end` or `lineEnd`. */
    on: Token;
    /** The next state. Without one the machine stops. */
    to?: string;
    /** What to do with the token, the text and the stack. Default: `[]`. */
    flags?: ("continue" | "append" | "include" | "push" | "pop")[];
    /** Gets the text before the token, and the state being left. */
    call?: MachineCallback;
    /** The text names the next value. */
    key?: boolean;
    /** Stores the text under this name; if `true`, under the key or in the open array. */
    field?: FieldName;
    /** Parses the field's text, or without a field the key's, and keeps the rule's value. */
    as?: RuleLike;
    /** Ends the innermost nested value. */
    close?: boolean;
    /** Starts a nested value under the key. */
    open?: "object" | "array";
    /** Ends the record. */
    emit?: boolean;
  }

  interface ManyOptions {
    /** The fewest repetitions. Default: `0`. */
    min?: number;
    /** The most repetitions; by default no limit. */
    max?: number;
    /** What stands between them. */
    separator?: RuleLike;
  }

  interface MatcherOptions {
    /** Compares by Unicode simple case folding. */
    ignoreCase?: boolean;
    /** Finds only what starts and ends without cutting a word. */
    wholeWords?: boolean;
    /** Finds every occurrence, in the order they end. */
    overlapping?: boolean;
    /** Finds composed and decomposed accents alike. */
    normalize?: boolean;
    /** The text's language. With `"tr"` or `"az"`, `ignoreCase` pairs I with ı, and İ with i. */
    locale?: string;
  }

  interface NameOptions {
    /** Whose keywords to avoid. Default: `"go"`. */
    language?: "go" | "java" | "javascript";
    /** Other names to avoid. Default: `[]`. */
    taken?: string[];
  }

  interface ObjectOptions {
    /** Whether a repeated key makes a list of all its values. */
    keepAll?: boolean;
  }

  interface OperatorLevel {
    /** Infix operators that group to the left. */
    left?: RuleLike;
    /** Infix operators that group to the right. */
    right?: RuleLike;
    /** Infix operators that do not associate: `a < b < c` is an error. */
    none?: RuleLike;
    /** Operators before an operand. */
    prefix?: RuleLike;
    /** Operators after an operand. */
    postfix?: RuleLike;
    /** Works out an operation. Without it the value is `{op, operands}`. */
    apply?: (op: any, ...operands: any[]) => any;
  }

  interface ParseOptions {
    /** Takes each error. Without it, they are thrown as one `ParseError`. */
    onReject?: (error: RuleError) => void;
  }

  type PatternSource = RegExp | string;

  interface PositionFields {
    file: string;
    line: number | bigint;
    column: number;
  }

  interface QuotedOptions {
    /** What opens and closes the string. Default: `"\""`. */
    quote?: string;
    /** How the string holds its own quote and other special characters. Default: `"backslash"`. */
    escapes?: "backslash" | "json" | "doubled" | "none" | "c";
  }

  interface Range {
    start: number;
    end: number;
  }

  interface ReadOptions {
    /** Takes each reject. Without it, the first one throws a `ParseError`. */
    onReject?: (reject: Reject) => void;
  }

  interface RecordOptions {
    /** What marks a line to pass over. */
    skip?: RuleLike;
    /** What marks the first line not to read: it and all after it are skipped. */
    stopAt?: RuleLike;
    /** What ends a reject, sought from the place of the failure. Without it, the first line's end does. */
    resumeAfter?: RuleLike;
  }

  type RegExpOrString = RegExp | string;

  type RuleLike = Rule | RegExp | string | { [name: string]: RuleLike } | Dictionary | Matcher;

  interface RuleMatch {
    value: any;
    /** After the blanks that `trim` skipped. */
    start: number;
    /** Exclusive. */
    end: number;
  }

  interface ScanHit {
    /** Bytes from the front of what is left. */
    index: number;
    /** Bytes that the match takes. */
    length: number;
  }

  interface ScanMatchOptions {
    /** White space in the pattern takes a run of any white space. */
    compactWhitespace?: boolean;
    /** A to Z in the pattern match either case; lower case matches only itself. */
    ignoreCase?: boolean;
    /** White space or the end must follow the match. */
    fullWord?: boolean;
  }

  interface ScanOptions {
    /** Reads no more than this many bytes of the input. */
    limit?: number;
  }

  type SearchedInput = string | Uint8Array | Symbol | File;

  interface SegmentFields {
    start: number;
    stop: number;
    /** Default: `0`. */
    padding?: number;
    forceNewline?: boolean;
  }

  type SegmentLike = Segment | SegmentFields;

  interface SegmentOptions {
    /** The virtual spaces before the start. Default: `0`. */
    padding?: number;
    /** Whether a value that is not empty always ends with LF. */
    forceNewline?: boolean;
  }

  type SegmentSource = string | Uint8Array | Symbol | SegmentReader;

  type SegmentsLike = Segments | SegmentLike[];

  interface SkipOptions {
    /** What marks a line to pass over. */
    skip?: RuleLike;
    /** What marks the first line not to read: it and all after it are skipped. */
    stopAt?: RuleLike;
  }

  interface SourceFileOptions {
    /** The name that positions carry. A file has its own. */
    name?: string;
    /** The global offset of the first byte. Default: `1`. */
    base?: number;
  }

  interface SourceToken {
    /** The global offset of its first byte. */
    start: number;
    /** The global offset after its last. */
    end: number;
    value: string | Uint8Array;
  }

  type StopBytes = string | Uint8Array | Symbol | number;

  interface StreamOptions {
    /** The field, or fields, that tell streams apart. Without it there is one stream. Default: `[]`. */
    by?: string | string[];
  }

  interface StringLiteralOptions {
    /** Take raw text in backquotes too. */
    backquotes?: boolean;
  }

  interface SuffixOptions {
    /** Whose keywords to avoid. Default: `"go"`. */
    language?: "go" | "java" | "javascript";
    /** Other names to avoid. Default: `[]`. */
    taken?: string[];
    /** The shortest prefix to try, in code points. Default: `1`. */
    minLength?: number;
    /** What to add; `_` if empty. Default: `"_"`. */
    suffix?: string;
  }

  interface SymbolEntry {
    key: string;
    symbols: Symbol[];
  }

  interface SymbolExtraction {
    /** The prefix, or the empty symbol. */
    symbol: Symbol;
    /** What follows it. */
    after: Symbol;
  }

  type SymbolLike = Symbol | Uint8Array | string;

  type SymbolList = Symbol | Uint8Array | string | SymbolLike[];

  type SymbolPattern = RegExp | string;

  type TextOrBytes = string | Uint8Array | Symbol;

  type TextOrTokens = string | Uint8Array | Symbol | string[];

  type TimeFormat = string | TimeOptions;

  interface TimeOptions {
    /** The zone of a timestamp that states none, such as `"Europe/Paris"` or `"+02:00"`. */
    zone?: string;
    /** The zone to which every value is converted, such as `"UTC"`. */
    toZone?: string;
    /** The year of a timestamp that states none; by default the latest not over a month ahead. */
    year?: number;
    /** A time that no timestamp lies after, which settles a missing year or century. */
    before?: string | Date;
    /** How many digits follow the second, 0 to 9, so that values sort as text. */
    digits?: number;
    /** The language of month and day names, such as `"de"`; by default English. */
    locale?: string;
  }

  type Token = string | Uint8Array | Symbol | Rule | RegExp | { [name: string]: RuleLike } | Dictionary | Matcher;

  type ValueType = "text" | "string" | "integer" | "number" | "boolean" | "timestamp" | "localTimestamp" | "any" | ValueType[] | { [name: string]: ValueType };

  type WholeInput = string | Uint8Array | Symbol | File;

  interface WordListOptions {
    /** Put each word in double quotes, with escapes. */
    quote?: boolean;
  }
}

declare module "thresh/formats" {
  import { formats } from "thresh";

  /**
   * The access log of Apache, nginx and others, common or combined. A virtual host may come first,
   * and further fields last.
   */
  export const accessLog: typeof formats.accessLog;
  /**
   * The error log of Apache httpd 2.2 and 2.4.
   */
  export const apacheError: typeof formats.apacheError;
  /**
   * The access log of an AWS Application Load Balancer.
   */
  export const awsAlb: typeof formats.awsAlb;
  /**
   * The access log of an AWS Classic Load Balancer.
   */
  export const awsElb: typeof formats.awsElb;
  /**
   * The server access log of Amazon S3.
   */
  export const awsS3: typeof formats.awsS3;
  /**
   * AWS VPC flow logs, in the default format or under a header.
   */
  export const awsVpcFlow: typeof formats.awsVpcFlow;
  /**
   * ArcSight's Common Event Format, alone or after a syslog header.
   */
  export const cef: typeof formats.cef;
  /**
   * Kubernetes container logs, as containerd and CRI-O write them. Partial lines are joined.
   */
  export const cri: typeof formats.cri;
  /**
   * A table as spreadsheets save it, with any usual delimiter and any titles above its header.
   * Values are text.
   */
  export const csv: typeof formats.csv;
  /**
   * Container logs of Docker's json-file driver. Partial lines are joined.
   */
  export const docker: typeof formats.docker;
  /**
   * The logs of glog, klog (Kubernetes) and Abseil.
   */
  export const glog: typeof formats.glog;
  /**
   * HAProxy's HTTP, TCP and default logs, with its notices. They may have come through syslog.
   */
  export const haproxy: typeof formats.haproxy;
  /**
   * The settings of an INI file, each with its section. Values are text.
   */
  export const ini: typeof formats.ini;
  /**
   * The usual layouts of Logback, Log4j and java.util.logging, with their stack traces.
   */
  export const javaLog: typeof formats.javaLog;
  /**
   * One JSON value on each line.
   */
  export const jsonLines: typeof formats.jsonLines;
  /**
   * Android's logcat, in the formats threadtime, time, brief and long.
   */
  export const logcat: typeof formats.logcat;
  /**
   * Lines of `key=value` pairs. Values are text, and a key alone is `true`.
   */
  export const logfmt: typeof formats.logfmt;
  /**
   * The slow query log of MySQL, MariaDB and Percona Server.
   */
  export const mysqlSlow: typeof formats.mysqlSlow;
  /**
   * The error log of nginx.
   */
  export const nginxError: typeof formats.nginxError;
  /**
   * PostgreSQL's text log, with the usual values of `log_line_prefix`.
   */
  export const postgres: typeof formats.postgres;
  /**
   * The usual layouts of Python's logging, with their tracebacks.
   */
  export const pythonLog: typeof formats.pythonLog;
  /**
   * The server log of Redis and Valkey.
   */
  export const redis: typeof formats.redis;
  /**
   * Syslog by RFC 3164 or RFC 5424, as sent or as rsyslog stores it.
   */
  export const syslog: typeof formats.syslog;
  /**
   * A TOML 1.0 document, as one record. Dates and times are ISO 8601 text.
   */
  export const toml: typeof formats.toml;
  /**
   * The W3C extended log format, as IIS and CloudFront write it.
   */
  export const w3c: typeof formats.w3c;
}
