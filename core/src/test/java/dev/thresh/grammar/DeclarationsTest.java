package dev.thresh.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
  @Test
  void parseFields_pointersAndSlices_keepTheirOrder() {
    assertThat(Declarations.parseFields("z *T, b, a [] * pkg . Tag\nrows [][]byte").entrySet())
        .containsExactly(
            Map.entry("z", "*T"),
            Map.entry("b", "[]*pkg.Tag"),
            Map.entry("a", "[]*pkg.Tag"),
            Map.entry("rows", "[][]byte"));
  }

  @Test
  void parseFields_mistakes_areNamed() {
    assertThatThrownBy(() -> Declarations.parseFields("a int,\nb []"))
        .hasMessageStartingWith("2:5: expected")
        .hasMessageContaining("a type");
    assertThatThrownBy(() -> Declarations.parseFields("a, a int"))
        .hasMessage("field \"a\" is declared twice");
  }

  @Test
  void parseFields_longList_isRead() {
    String names =
        IntStream.range(0, 50_000).mapToObj(i -> "f" + i).collect(Collectors.joining(", "));

    assertThat(Declarations.parseFields(names + " " + "*".repeat(5_000) + "T")).hasSize(50_000);
  }

  @Test
  void parseGenerics_takesSpaces() {
    assertThat(Declarations.parseGenerics("Map[ K , V ]")).containsExactly("K", "V");
    assertThatThrownBy(() -> Declarations.parseGenerics("Map[K][V]"))
        .isInstanceOf(ParseException.class);
  }
}
