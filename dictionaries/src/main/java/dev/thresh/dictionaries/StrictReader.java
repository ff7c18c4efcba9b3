package dev.thresh.dictionaries;

import dev.thresh.scan.raw.Interrupts;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Reads UTF-8, and names the line of the first byte that is not. */
final class StrictReader extends Reader {
  private static final int BUFFER = 1 << 14;

  private final InputStream stream;
  private final String name;
  private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private long line = 1;
  private boolean ended;

  StrictReader(InputStream stream, String name) {
    this.stream = stream;
    this.name = name;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private void decodeMore() throws IOException {
    Interrupts.check();
    byte[] fresh = stream.readNBytes(bytes.compact().remaining());
    ended = fresh.length == 0;
    boolean invalid = decoder.decode(bytes.put(fresh).flip(), chars.clear(), ended).isError();
    chars.flip();
    for (int i = 0; i < chars.limit(); i++) {
      line += chars.get(i) == '\n' ? 1 : 0;
    }
    if (invalid) {
      throw Faults.at(
          name,
          line,
          "not valid UTF-8; save the file as UTF-8 or give the encoding option, such as"
              + " windows-1252 for a Western spreadsheet");
    }
  }
}
