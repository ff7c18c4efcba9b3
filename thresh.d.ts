// Generated from the declarations in dev.thresh.scripting.api. Do not edit.

declare module "thresh" {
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
  function file(path: string): File;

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
     * symbol("ab").isValid(/a(?=b)/); // => throws lookahead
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

  type Input = File | string | Uint8Array | Symbol;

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

  type StopBytes = string | Uint8Array | Symbol | number;

  interface SymbolExtraction {
    /** The prefix, or the empty symbol. */
    symbol: Symbol;
    /** What follows it. */
    after: Symbol;
  }

  type SymbolLike = Symbol | Uint8Array | string;

  type SymbolPattern = RegExp | string;

  type TextOrBytes = string | Uint8Array | Symbol;
}
