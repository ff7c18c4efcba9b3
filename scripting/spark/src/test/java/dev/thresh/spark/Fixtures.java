package dev.thresh.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thresh.record.Json;
import dev.thresh.scripting.Session;
import dev.thresh.scripting.Thresh;
import dev.thresh.source.Input;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import scala.jdk.javaapi.CollectionConverters;

/** The one Spark of the tests, and the local run that judges it. */
final class Fixtures {
  static final String CORRUPT = "_corrupt_record";
  static final Path ROOT = Path.of(System.getProperty("thresh.root"));
  static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.ui.enabled", false)
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.sql.shuffle.partitions", 1)
          .config("spark.sql.session.timeZone", "UTC")
          .config("spark.sql.warehouse.dir", ROOT + "/scripting/spark/target/warehouse")
          .getOrCreate();

  private static final Thresh THRESH = Thresh.builder().allowReadBesideScript().build();
  private static final ObjectMapper JSON = new ObjectMapper();

  private Fixtures() {}

  /** Records and the texts of rejects, each in input order. */
  record Outcome(List<JsonNode> records, List<String> rejects) {}

  static Path write(Path folder, String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Writes a script in which Thresh's names need no import. */
  static Path script(Path folder, String code) throws IOException {
    return write(
        folder,
        "script.js",
        "import * as thresh from 'thresh'; Object.assign(globalThis, thresh);\n" + code);
  }

  /** A reader for splits of this many bytes. */
  static DataFrameReader reader(Path script, int splitSize) {
    SPARK.conf().set("spark.sql.files.maxPartitionBytes", splitSize);
    return SPARK.read().format("thresh").option("script", script.toString());
  }

  static DataFrameReader reader(Path script) {
    return reader(script, 1 << 24);
  }

  /** What {@code thresh run} gives. */
  static Outcome locally(Path script, Input input) throws IOException {
    var out = new ByteArrayOutputStream();
    var outcome = new Outcome(new ArrayList<>(), new ArrayList<>());
    try (Session session = THRESH.load(script).open()) {
      session.writeJsonLines(
          session.parser(), input, out, reject -> outcome.rejects().add(reject.text()));
    }
    for (String line : out.toString(UTF_8).lines().toList()) {
      outcome.records().add(JSON.readTree(line));
    }
    return outcome;
  }

  /** The rows of one file, put in the order of their splits, which one task reads in turn. */
  static Outcome onSpark(Dataset<Row> table) throws IOException {
    List<Row> rows =
        new ArrayList<>(
            table
                .selectExpr("struct(*)", "_metadata.file_block_start")
                .coalesce(1)
                .collectAsList());
    rows.sort((a, b) -> Long.compare(a.getLong(1), b.getLong(1)));
    var outcome = new Outcome(new ArrayList<>(), new ArrayList<>());
    for (Row placed : rows) {
      Map<String, Object> fields = fields(placed.getStruct(0));
      if (fields.remove(CORRUPT) instanceof String text) {
        assertThat(fields.values()).allMatch(value -> value == null);
        outcome.rejects().add(text);
      } else {
        outcome.records().add(JSON.readTree(Json.toText(fields)));
      }
    }
    return outcome;
  }

  private static Map<String, Object> fields(Row row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (String name : row.schema().fieldNames()) {
      fields.put(name, plain(row.getAs(name)));
    }
    return fields;
  }

  private static Object plain(Object value) {
    if (value instanceof scala.collection.Seq<?> items) {
      return CollectionConverters.asJava(items).stream().map(Fixtures::plain).toList();
    }
    return value instanceof Row row ? fields(row) : value;
  }

  /** Each row as its values in text, with a bar between them. */
  static List<String> rows(Dataset<Row> table) {
    String[] asText = table.columns();
    for (int i = 0; i < asText.length; i++) {
      asText[i] = "string(`" + asText[i] + "`)";
    }
    return table.selectExpr(asText).collectAsList().stream().map(row -> row.mkString("|")).toList();
  }

  /** The messages of what is thrown and of its causes. */
  static String failure(ThrowingCallable work) {
    Throwable thrown = catchThrowable(work);
    assertThat(thrown).isNotNull();
    StringBuilder messages = new StringBuilder();
    for (; thrown != null; thrown = thrown.getCause()) {
      messages.append(thrown.getMessage()).append('\n');
    }
    return messages.toString();
  }
}
