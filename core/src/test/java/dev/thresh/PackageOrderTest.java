package dev.thresh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
  /** A package, with its subpackages, uses only those before it. */
  private static final List<String> ORDER =
      List.of(
          "scan",
          "regex",
          "symbol",
          "text",
          "time",
          "source",
          "dictionary",
          "grammar",
          "record",
          "machine");

  private static final Pattern USE =
      Pattern.compile("(?m)^\\s+dev\\.thresh\\.(\\w+)\\S*\\s+->\\s+dev\\.thresh\\.(\\w+).*$");

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    assertThat(USE.matcher(classDependencies()).results())
        .isNotEmpty()
        .allSatisfy(
            use ->
                assertThat(ORDER.indexOf(use.group(2)))
                    .as(use.group().strip())
                    .isBetween(0, ORDER.indexOf(use.group(1))));
  }

  private static String classDependencies() {
    var report = new StringWriter();
    var out = new PrintWriter(report);
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(out, out, "-verbose:class", "-filter:none", "target/classes/dev");
    return report.toString();
  }
}
