package dev.thresh.dictionaries;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.grammar.ValueType.Scalar;
import dev.thresh.record.Json;
import dev.thresh.record.Parser;
import dev.thresh.record.Summary;
import dev.thresh.source.Input;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  private static List<String> read(CsvTable table, Input input) {
    List<String> found = new ArrayList<>();
    table
        .parser()
        .forEach(
            input,
            row -> found.add(row.toString()),
            reject -> found.add(reject.firstLine() + ": " + reject.message()));
    return found;
  }

  private static List<String> read(String text) {
    return read(CsvTable.any(), Input.of(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,city,sum\nAda,Paris,\"1,5\"\nBo,,2\n",
        "name;city;sum\r\nAda;Paris;1,5\r\nBo;;2",
        "name\tcity\tsum\nAda\tParis\t1,5\nBo\t\t2\n",
        "name|city|sum\nAda|Paris|1,5\nBo||2\n",
        "sep=:\nname:city:sum\nAda:Paris:1,5\nBo::2\n",
        "\"sep=;\";;\nname;city;sum\nAda;Paris;1,5\nBo;;2\n",
        "name, city, sum\nAda, Paris, \"1,5\"\nBo , , 2\n",
        "name,city,sum\nAda, Paris, \"1,5\"\nBo, , 2\n",
        "Sales, March\nname;city;sum\nAda;Paris;1,5\nBo;;2\n",
        "Sales,,\n,,\n\nname,city,sum\n,,\nAda,Paris,\"1,5\"\n\nBo,,2\n,,\n",
        "Account;4711\nOwner;Ada\n\nname;city;sum\nAda;Paris;1,5\nBo;;2\n",
        "From;2025-03-01;2025-03-31\n;;\nname;city;sum\nAda;Paris;1,5\nBo;;2\n",
        "# made by a, b, c, d\nname,city,sum\nAda,Paris,\"1,5\"\nBo,,2\n",
        "Who;;Amount\nname;city;sum\nAda;Paris;1,5\nBo;;2\n",
        "name;city;sum;;\nAda;Paris;1,5;;\nBo;;2;;\n",
        "name;city;sum\nAda;Paris;1,5\n\uFEFFname;city;sum\nBo;;2\n"
      })
  void readsATableHoweverItWasSaved(String text) {
    assertThat(read(text))
        .containsExactly("{name=Ada, city=Paris, sum=1,5}", "{name=Bo, city=, sum=2}");
    Summary counts = CsvTable.any().parser().forEach(Input.of(text), row -> {}, reject -> {});
    assertThat(counts.lines()).isEqualTo(text.lines().count());
  }

  @Test
  void everyKindOfRowComesOutTheSameOnSeveralThreads() {
    Map<String, String> kinds = new TreeMap<>();
    kinds.put("Ada,Paris,1", "{'name':'Ada','city':'Paris','sum':'1'}\n");
    kinds.put("Bo,\"c\"\"\n\",s", "{'name':'Bo','city':'c\\'\\n','sum':'s'}\n");
    kinds.put("Cy,\u3000東京,,,", "{'name':'Cy','city':'\u3000東京','sum':''}\n");
    kinds.put(",\u3000,\u2003", "");
    kinds.put("\uFEFFname,city,sum", "");
    kinds.put("short,row", "reject\n");
    List<String> rows = List.copyOf(kinds.keySet());
    var text = new StringBuilder("name,city,sum\n" + "Ada,Paris,1\n".repeat(500));
    var expected = new StringBuilder(kinds.get("Ada,Paris,1").repeat(500));
    for (int kind : new Random(1).ints(50_000, 0, rows.size()).toArray()) {
      text.append(rows.get(kind)).append('\n');
      expected.append(kinds.get(rows.get(kind)));
    }
    String all = expected.toString().replace('\'', '"');
    Input input = Input.of(text.toString().getBytes(UTF_8));
    for (int threads : List.of(1, 3)) {
      Parser<?> parser = CsvTable.any().parser().threads(threads);
      var values = new StringBuilder();
      parser.forEach(
          input,
          row -> values.append(Json.toText(row) + "\n"),
          reject -> values.append("reject\n"));
      assertThat(values.toString()).isEqualTo(all);
      var json = new ByteArrayOutputStream();
      parser.writeJsonLines(input, json, reject -> {});
      assertThat(json.toString(UTF_8)).isEqualTo(all.replace("reject\n", ""));
    }
  }

  @Test
  void aHeaderIsNotTakenForATitle() {
    assertThat(read(",n\n0,5\n")).containsExactly("{=0, n=5}");
    assertThat(read("name,2024,2025\nAda,1,2\nBo,none,none\n")).hasSize(2);
    assertThat(read("name\nAda\n\"Doe, J\"\nname\n")).hasSize(3);
    assertThat(read("a,a\n 1,x \n")).containsExactly("{a= 1, a_2=x }");
    assertThat(read("name,city,\nAda,Paris,x\n"))
        .containsExactly("2: expected 2 cells, as in the header on line 1, found 3");
  }

  @Test
  void aBrokenRowIsRejectedAlone() {
    assertThat(read("a;b\n\"1\"x;2,5\n3\n4;5,5\n5\" pipe;6,5\n"))
        .satisfiesExactly(
            quote -> assertThat(quote).startsWith("2: expected"),
            cut -> assertThat(cut).startsWith("3: expected 2 cells"),
            row -> assertThat(row).isEqualTo("{a=4, b=5,5}"),
            row -> assertThat(row).isEqualTo("{a=5\" pipe, b=6,5}"));
  }

  @Test
  void doubtRejectsEveryLineAndNamesTheCure() {
    assertThat(read("a,b;c\n1,2;3\n")).hasSize(2).allMatch(why -> why.contains("delimiter option"));
    assertThat(read("price\n1,5\n2,5\n")).hasSize(3).allMatch(why -> why.contains("headerLine"));
    assertThat(read("\"a\"x,b\nAda,Bo\nCy,Di\n")).hasSize(3).allMatch(why -> why.contains("quote"));
    assertThat(read(CsvTable.any(), Input.of("café,b\n1,2\n".getBytes(ISO_8859_1))))
        .hasSize(2)
        .allMatch(why -> why.contains("not valid UTF-8"));
  }

  @Test
  void optionsSettleIt() {
    CsvTable any = CsvTable.any();
    assertThat(read(any.delimiter(';'), Input.of("price\n1,5\n"))).containsExactly("{price=1,5}");
    assertThat(read(any.headerLine(2), Input.of("\"x\"y,z\na,b\n1,2\n")))
        .containsExactly("{a=1, b=2}");
    assertThat(read(any.names(List.of("x", "y")), Input.of("1;2\n"))).containsExactly("{x=1, y=2}");
    assertThat(read(any.names(List.of("x", "y")).headerLine(1), Input.of("a,b\n1,2\n")))
        .containsExactly("{x=1, y=2}");
  }

  record Resident(String name, String city) {}

  @Test
  void aComponentThatTheHeaderLacksIsARejectAndNotNull() {
    var residents = CsvTable.any().parser().into(Resident.class);
    assertThat(residents.parse("Name,City\nAda,Paris\n"))
        .containsExactly(new Resident("Ada", "Paris"));
    assertThatThrownBy(() -> residents.parse("Name,Town\nAda,Paris\n"))
        .hasMessageContaining("Resident.city has no column; there are Name and Town");
    var stated = CsvTable.any().parser().columns(Map.of("name", Scalar.TEXT, "city", Scalar.TEXT));
    assertThatThrownBy(() -> stated.into(Resident.class).parse("name,town\nAda,Paris\n"))
        .hasMessageContaining("Resident.city has no column");
  }

  @Test
  void anEmptyTableHasNoRows() {
    for (String text : List.of("", "\n", "a,b", "sep=;\n", ",,\n")) {
      assertThat(read(text)).as(text).isEmpty();
    }
  }

  @Test
  void readsBackWhatALibraryWritesHoweverItArrives() throws IOException {
    var random = new Random(1);
    for (int round = 0; round < 60; round++) {
      CSVFormat format = CSVFormat.EXCEL.builder().setDelimiter(",;\t|".charAt(round % 4)).get();
      var text = new StringBuilder();
      format.printRecord(text, "id", "a", "b");
      List<String> expected = new ArrayList<>();
      for (int id = random.nextInt(150); id >= 0; id--) {
        String a = cell(random);
        String b = cell(random);
        format.printRecord(text, id, a, b);
        expected.add("{id=%d, a=%s, b=%s}".formatted(id, a, b));
      }
      var trickle =
          new ByteArrayInputStream(text.toString().getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int from, int length) {
              return super.read(into, from, Math.min(length, 7));
            }
          };
      assertThat(read(CsvTable.any(), Input.of(trickle))).as("round %d", round).isEqualTo(expected);
    }
  }

  private static String cell(Random random) {
    var cell = new StringBuilder();
    random.ints(random.nextInt(6), 0, 10).forEach(at -> cell.append("aé1 ,;\t|\"\n".charAt(at)));
    return cell.toString();
  }
}
