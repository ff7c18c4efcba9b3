package dev.thresh.scan.raw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EightBytesTest {
  /** Neighbours and extremes, at which a borrow between bytes would show. */
  private static final int[] VALUES = {0, 1, 2, 0x1F, 0x20, 0x21, 0x7F, 0x80, 0x81, 0xFE, 0xFF};

  private final Random random = new Random(11);

  @Test
  void searchesAgreeWithAPlainLoop() {
    for (int round = 0; round < 10_000; round++) {
      byte[] bytes = sparse(random.nextInt(100));
      int to = random.nextInt(bytes.length + 1);
      int from = random.nextInt(to + 1);
      int a = value();
      int b = value();
      int c = value();
      assertThat(
              new int[] {
                EightBytes.find(bytes, from, to, a),
                EightBytes.find(bytes, from, to, a, b),
                EightBytes.find(bytes, from, to, a, b, c),
                EightBytes.findEitherOrControl(bytes, from, to, a, b),
                EightBytes.skip(bytes, from, to, 'x'),
                EightBytes.isAscii(bytes, from, to) ? 1 : 0,
                EightBytes.isAsciiWithout(bytes, from, to, a & 127) ? 1 : 0,
                EightBytes.findNonAscii(bytes, from, to),
                EightBytes.count(bytes, from, to, a)
              })
          .as("round %d", round)
          .containsExactly(
              where(bytes, from, to, v -> v == a).findFirst().orElse(to),
              where(bytes, from, to, v -> v == a || v == b).findFirst().orElse(to),
              where(bytes, from, to, v -> v == a || v == b || v == c).findFirst().orElse(to),
              where(bytes, from, to, v -> v == a || v == b || v < ' ').findFirst().orElse(to),
              where(bytes, from, to, v -> v != 'x').findFirst().orElse(to),
              where(bytes, from, to, v -> v > 127).findAny().isEmpty() ? 1 : 0,
              where(bytes, from, to, v -> v > 127 || v == (a & 127)).findAny().isEmpty() ? 1 : 0,
              where(bytes, from, to, v -> v > 127).findFirst().orElse(to),
              (int) where(bytes, from, to, v -> v == a).count());
    }
  }

  @Test
  void theLowestMarkIsTheFirstByteBelowTheBound() {
    for (int round = 0; round < 10_000; round++) {
      byte[] bytes = sparse(8);
      int bound = random.nextInt(129);
      assertThat(EightBytes.firstMarked(EightBytes.below(EightBytes.read(bytes, 0), bound)))
          .isEqualTo(where(bytes, 0, 8, v -> v < bound).findFirst().orElse(8));
    }
  }

  @Test
  void theLowestMarkIsTheFirstStopOrNonDigit() {
    for (int round = 0; round < 10_000; round++) {
      byte[] bytes = sparse(8);
      int a = value() & 127;
      int b = value() & 127;
      long stops = EightBytes.eitherOrControl(EightBytes.read(bytes, 0), a, b);
      assertThat(EightBytes.firstMarked(stops))
          .isEqualTo(where(bytes, 0, 8, v -> v == a || v == b || v < ' ').findFirst().orElse(8));
      for (int i = 0; i < 8; i++) {
        bytes[i] = (byte) (random.nextInt(5) == 0 ? random.nextInt(256) : '0' + random.nextInt(10));
      }
      assertThat(EightBytes.firstMarked(EightBytes.nonDigits(EightBytes.read(bytes, 0))))
          .isEqualTo(where(bytes, 0, 8, v -> v < '0' || v > '9').findFirst().orElse(8));
    }
  }

  private byte[] sparse(int length) {
    byte[] bytes = new byte[length];
    int rarity = random.nextInt(1, 40);
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (random.nextInt(rarity) == 0 ? value() : 'x');
    }
    return bytes;
  }

  private int value() {
    return VALUES[random.nextInt(VALUES.length)];
  }

  private static IntStream where(byte[] bytes, int from, int to, IntPredicate holds) {
    return IntStream.range(from, to).filter(i -> holds.test(bytes[i] & 0xFF));
  }
}
