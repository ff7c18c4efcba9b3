package dev.thresh.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IdentifiersTest {
  @ParameterizedTest
  @EnumSource(Language.class)
  void keywords_areSortedWords(Language language) {
    assertThat(language.keywords())
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(word -> word.matches("[a-z_]+"));
  }

  @Test
  void fixVariableName_heedsOnlyTheChosenLanguage() {
    assertThat(Identifiers.fixVariableName("func", Language.GO, List.of(), 4, ""))
        .isEqualTo("func_");
    assertThat(Identifiers.fixVariableName("func", Language.JAVA, List.of(), 4, ""))
        .isEqualTo("func");
    assertThat(Identifiers.fixVariableName("letter", Language.JAVASCRIPT, List.of(), 3, ""))
        .isEqualTo("lett");
  }

  @Test
  void fixVariableName_neverSplitsACharacter() {
    assertThat(Identifiers.fixVariableName("𝒳𝒴𝒵", Language.GO, List.of("𝒳"), 1, ""))
        .isEqualTo("𝒳𝒴");
  }

  @Test
  void makeVariableName_badCharacter_isNamedWithItsPlace() {
    assertThatThrownBy(() -> Identifiers.makeVariableName("A𝒳-B"))
        .hasMessage("expected a letter, a number or \"_\" at index 2 of \"A𝒳-B\", found \"-\"");
  }
}
