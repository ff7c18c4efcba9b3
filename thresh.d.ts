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
}
