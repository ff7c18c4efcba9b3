package dev.thresh.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.dictionary.SymbolDictionary;
import dev.thresh.source.Input;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DictionaryFileTest {
  private static final String MARK = Character.toString(0xFEFF);
  private static final SymbolDictionary PLACES =
      new SymbolDictionary().put("1", "Zürich", "Zurich, CH").put("2", "Bern");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,Zürich\n2,Bern\n1,\"Zurich, CH\"",
        "1;Zürich\r\n2;Bern\r\n1;Zurich, CH\r\n",
        "1\tZürich\r2\tBern\r1\tZurich, CH\r",
        "sep=:\n1:Zürich\n2:Bern\n1:Zurich, CH\n",
        "\n1,Zürich,,\n,,,\n  \n2,Bern,\n1,\"Zurich, CH\"\n\n",
        "Places;\n\nKey; Symbol\n1;Zürich\n2;Bern\n1;Zurich, CH\n",
        "key, symbol\n1, Zürich\n2, Bern\n1, \"Zurich, CH\"\n",
        "\"key\", \"symbol\"\n\"1\", \"Zürich\"\n\"2\", \"Bern\"\n\"1\", \"Zurich, CH\"\n",
        "key | symbol\n1   | Zürich\n2   | Bern  \nkey | symbol\n1   | Zurich, CH\n",
        "symbol,key\nZürich,1\nBern,2\nsymbol,key\n\"Zurich, CH\",1\n",
        "Places\nSymbol; KEY;\nZürich; 1;\nBern; 2;\nZurich, CH; 1;\n"
      })
  void pairsAsSpreadsheetsSaveThem(String text) throws IOException {
    assertThat(file("a.csv", text).load()).isEqualTo(PLACES);
    assertThat(file("a.csv", MARK + text).load()).isEqualTo(PLACES);
    assertThat(DictionaryFile.of(Input.of(text.getBytes(UTF_16)).named("A.CSV")).load())
        .isEqualTo(PLACES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,name,size,other_name\n1,Zürich,9,\"Zurich, CH\"\n2,Bern,3,\n",
        "Other Name; NAME ;Id\nZurich, CH;Zürich;1\n;Bern;2\n",
        "\"sep=;\";;\nid;name;other_name;;\n1;Zürich;Zurich, CH;;\n;;;;\n2;Bern\n",
        "Places, all of them\nname\n\nid\tname\tother_name\n1\tZürich\tZurich, CH\n2\tBern\t\n",
        "id, name, other_name\n1, Zürich, \"Zurich, CH\"\nid, name, other_name\n2, Bern,\n"
      })
  void columnsAsSpreadsheetsSaveThem(String text) throws IOException {
    assertThat(file("a.txt", text).key("id").symbols("name", "other_name").load())
        .isEqualTo(PLACES);
  }

  @Test
  void blanksStayUnlessTheHeaderHasThemAndTheCellIsUnquoted() throws IOException {
    SymbolDictionary spaced = new SymbolDictionary().put("a", " x ");
    assertThat(file("a.csv", "a, x \n").load()).isEqualTo(spaced);
    assertThat(file("a.csv", "key,symbol\na, x \n").load()).isEqualTo(spaced);
    assertThat(file("a.csv", "key, symbol\na, \" x \"\n").load()).isEqualTo(spaced);
  }

  @Test
  void firstSymbolIsTheKeyByDefault() throws IOException {
    assertThat(file("a.csv", "id,name\n1,Bern\n2,\n").symbols("name").load())
        .isEqualTo(new SymbolDictionary().put("Bern", "Bern"));
  }

  @Test
  void aListMayHoldTheWordThatHeadsIt() throws IOException {
    assertThat(file("a.csv", "word\napple\nword\nzebra\n").symbols("word").load().keys())
        .containsExactly("apple", "word", "zebra");
  }

  @Test
  void windows1252NeedsSaying() throws IOException {
    Charset western = Charset.forName("windows-1252");
    byte[] bytes = "2,Bern\n1,Zürich\n1,\"Zurich, CH\"".getBytes(western);
    DictionaryFile file = DictionaryFile.of(Input.of(bytes).named("a.csv"));
    assertFault(file, "a.csv:2: not valid UTF-8", "encoding option");
    assertThat(file.encoding(western).load()).isEqualTo(PLACES);
  }

  @Test
  void ambiguousDelimiterNeedsSaying() throws IOException {
    DictionaryFile file = file("a.csv", "1;Bern, CH\n2;Graz, AT\n");
    assertFault(file, "a.csv:1: cells could be separated by \",\" or by \";\"", "delimiter option");
    assertThat(file.delimiter(';').load().keys()).containsExactly("1", "2");
    assertThat(file("a.csv", "end,a;b\n").load().keys()).containsExactly("end");
  }

  @Test
  void csvFaultsNameTheirLine() {
    assertFault(file("a.csv", "a,\"1\n2\"\n\nb,1,2\n"), "a.csv:4: expected 2 cells", "found 3");
    assertFault(file("a.csv", "Title\na,1\n"), "a.csv:1: expected 2 cells", "\"Title\"");
    assertFault(file("a.csv", "sep=,\na,1\nb,\"2\n\n"), "a.csv:3:", "never closed");
    assertFault(file("a.csv", "a,1\nb,\"2\"3\n"), "a.csv:2:", "follows a closing quote");
    assertFault(table("id;nmae\n1;a\n"), "a.csv:1: no column is called \"name\"", "mean \"nmae\"?");
    assertFault(table("id,Name,NAME\n"), "a.csv:1: columns 2 and 3", "\"name\"");
    assertFault(table("id,name\n1,a,b\n"), "a.csv:2: expected 2 cells", "found 3");
    assertFault(table("id,name\n1,a\nTotal\n"), "a.csv:3: expected 2 cells", "found 1");
    assertFault(table("id,name\n,a\n"), "a.csv:2: the key", "\"id\" is empty");
    assertFault(table(""), "a.csv:1:", "header");
  }

  @Test
  void jsonAsPeopleWriteIt() throws IOException {
    String text =
        MARK + "{\"a\": \"x\", \"b\": [1.50, -0, true], \"a\": [\"y\"], \"a\": [], \"c\": null}";
    assertThat(file("a.json", text).load().toMap())
        .hasToString("{a=[x, y], b=[1.50, -0, true], c=[]}");
  }

  @Test
  void jsonFaultsNameTheirLine() {
    assertFault(file("a.json", ""), "a.json:1:", "expected an object");
    assertFault(file("a.json", "{\n\"a\": [[\"x\"]]}"), "a.json:2:", "a list inside a list");
    assertFault(file("a.json", "{\n\n\"a\": {}}"), "a.json:3:", "found an object");
    assertFault(file("a.json", "{}\n{}"), "a.json:2:", "nothing after");
    assertFault(file("a.json", "{\"a\": \"\\ud800\"}"), "a.json:1:", "surrogate");
    assertThatThrownBy(file("a.json", "{\n\"a\": [")::load)
        .hasMessage(
            "a.json:2: not valid JSON: Unexpected end-of-input: expected close marker for Array");
  }

  @Test
  void wordListIsOneSymbolALine() throws IOException {
    assertThat(file("a.txt", MARK + "New York \r\n\r\n#1\r\nNew York").load().toMap())
        .hasToString("{New York=[New York], #1=[#1]}");
  }

  @Test
  void formatMustBeKnown() throws IOException {
    assertFault(file("words", "a"), "words: the name does not end in", "format option");
    assertThat(file("words", "a").format(DictionaryFormat.named("txt")).load().size()).isOne();
    assertFault(file("a.json", "{}").symbols("name"), "a.json:", "only for CSV");
    assertFault(file("a.csv", "").key("id"), "a.csv:", "needs the symbols option");
  }

  @Test
  void failedLoadLeavesTheDictionaryAsItWas() {
    SymbolDictionary dictionary = PLACES.copy();
    assertThatThrownBy(() -> file("a.csv", "1,new\n3,new\nbroken").loadInto(dictionary))
        .isInstanceOf(IOException.class);
    assertThat(dictionary).isEqualTo(PLACES);
  }

  private static void assertFault(DictionaryFile file, String start, String part) {
    assertThatThrownBy(file::load)
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith(start)
        .hasMessageContaining(part);
  }

  private static DictionaryFile table(String text) {
    return file("a.csv", text).key("id").symbols("name");
  }

  private static DictionaryFile file(String name, String text) {
    return DictionaryFile.of(Input.of(text.getBytes(UTF_8)).named(name));
  }
}
