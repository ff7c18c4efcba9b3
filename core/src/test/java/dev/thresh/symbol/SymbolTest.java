package dev.thresh.symbol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SymbolTest {
  private final Random random = new Random(19);

  @Test
  void searchesAndCutsAgreeWithString() {
    for (int round = 0; round < 10_000; round++) {
      String text = letters(0, 24);
      String target = letters(1, 6);
      Symbol symbol = slice(text);
      String cut = text;
      while (cut.contains(target)) {
        cut = cut.replaceFirst(target, "");
      }
      assertThat(
              List.of(
                  Objects.requireNonNullElse(symbol.indexOf(slice(target)), -1),
                  Objects.requireNonNullElse(symbol.lastIndexOf(slice(target)), -1),
                  symbol.startsWith(slice(target)),
                  symbol.endsWith(slice(target)),
                  symbol.cutAll(slice(target)).toString(),
                  slice("<>").format(symbol, slice(target)).toString(),
                  Integer.signum(symbol.compareTo(slice(target)))))
          .as("%s in %s", target, text)
          .isEqualTo(
              List.of(
                  text.indexOf(target),
                  text.lastIndexOf(target),
                  text.startsWith(target),
                  text.endsWith(target),
                  cut,
                  text.replace(target, "<>"),
                  Integer.signum(text.compareTo(target))));
    }
  }

  @Test
  void replaceManyAgreesWithAnAlternation() {
    for (int round = 0; round < 5_000; round++) {
      String text = letters(0, 24);
      List<String> targets = List.of(letters(1, 5), letters(1, 5), letters(1, 3));
      String expected = text.replaceAll(targets.stream().collect(Collectors.joining("|")), "<>");
      assertThat(
              slice(text)
                  .replaceMany(slice("<>"), targets.stream().map(SymbolTest::slice).toList()))
          .as("%s in %s", targets, text)
          .isEqualTo(expected.equals(text) ? null : Symbol.of(expected));
    }
  }

  @Test
  void repetitiveInputIsNotReread() {
    int million = 1_000_000;
    Symbol text = Symbol.of("a".repeat(2 * million));
    Symbol half = text.before(million);
    Symbol b = Symbol.of("b");
    assertThat(text.indexOf(half.append(b))).isNull();
    assertThat(text.lastIndexOf(half.append(b).append(half.before(million / 2)))).isNull();
    assertThat(text.replaceMany(Symbol.empty(), List.of(Symbol.of("a"), half)).isEmpty()).isTrue();
    Symbol nested = Symbol.of("(".repeat(million) + ")".repeat(million) + "x");
    assertThat(nested.cutAll(Symbol.of("()"))).hasToString("x");
  }

  @Test
  void nothingCanChangeASymbol() {
    byte[] bytes = {1, 2, (byte) 0xFF};
    Symbol whole = Symbol.copyOf(bytes);
    Symbol tail = Symbol.copyOf(bytes, 1, 3);
    bytes[1] = 9;
    whole.toByteArray()[1] = 9;
    assertThat(whole.before(1).append(Symbol.of("x")).length()).isEqualTo(2);
    assertThat(whole.toByteArray()).containsExactly(1, 2, 0xFF);
    assertThat(whole.after(1)).isEqualTo(tail).hasSameHashCodeAs(tail);
    assertThat(tail.after(1)).isGreaterThan(whole);
  }

  @Test
  void aSliceSharesBytesButSeesOnlyItsOwn() {
    Symbol whole = Symbol.of("abcd");
    Symbol middle = whole.between(1, -1);
    assertThat(((ByteSymbol) middle).bytes).isSameAs(((ByteSymbol) whole).bytes);
    assertThat(middle.scan()).hasToString("bc");
    assertThat(middle.isValid("^bc$")).isTrue();
    assertThatIndexOutOfBoundsException().isThrownBy(() -> middle.byteAt(2));
  }

  @Test
  void anEmptyPlaceholderStandsAroundCharactersNotBytes() {
    assertThat(Symbol.of("-").format(Symbol.of("é😀"), Symbol.empty())).hasToString("-é-😀-");
  }

  @Test
  void validateSaysWhatIsWrong() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Symbol.of("id42").validate("^\\d+$"))
        .withMessage("\"id42\" does not match /^\\d+$/");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Symbol.of("a").validate("a("))
        .withMessageContaining("never closed");
  }

  private static Symbol slice(String text) {
    return Symbol.of("ab" + text + "ba").between(2, -2);
  }

  private String letters(int min, int max) {
    int[] letters = random.ints(random.nextInt(min, max + 1), 'a', 'c').toArray();
    return new String(letters, 0, letters.length);
  }
}
