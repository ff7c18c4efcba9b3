package dev.thresh.cli.read;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A quick sign that text may be in a format. Only a format with a clue in the text is loaded and
 * tried, which keeps the start quick, and keeps a lenient format off text that it merely tolerates.
 *
 * @param pattern matches at the start of a line, of which it sees {@link #WIDTH} characters
 */
record Clue(String format, Extent extent, Pattern pattern) {
  /** Which lines must match. */
  enum Extent {
    SOME,
    MOST,
    /** The first that is no comment. */
    FIRST
  }

  static final int WIDTH = 400;

  private static final String ISO_TIME = "\\d{4}-\\d\\d-\\d\\d[ T]\\d\\d:\\d\\d:\\d\\d";
  private static final String WEB_TIME = "\\[\\d\\d?/\\w{3}/\\d{4}:";
  private static final String DOCKER_PAIR = "\"(time|stream)\" ?: ?\"[^\"]*\", ?";
  private static final String LEVEL =
      "\\b(TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL|SEVERE|CRITICAL|CONFIG|FINE[RST]*|SUCCESS)\\b";

  /** The most specific first. Of two formats that read the same text, the earlier is taken. */
  static final List<Clue> ALL =
      List.of(
          // A log shipper adds keys, which only jsonLines keeps.
          most(
              "docker",
              "(?!.*"
                  + DOCKER_PAIR
                  + "\"(?!(log|stream|time|attrs)\"))\\{ ?("
                  + DOCKER_PAIR
                  + ")*\"log\" ?:"),
          most("cri", ISO_TIME + "\\S* std(out|err) "),
          most("jsonLines", "\\s*[{\\[]"),
          some("w3c", "#Fields:"),
          some("awsAlb", "\\w+ " + ISO_TIME + "\\S* \\S+ \\S+:\\d+ "),
          some("awsElb", ISO_TIME + "\\S* \\S+ \\S+:\\d+ \\S+ [-\\d]"),
          some("awsS3", "\\S+ \\S+ " + WEB_TIME + "\\S+ \\S+ \\S+ \\S+ \\S+ \\w+\\."),
          some("awsVpcFlow", "\\d+ (\\d{10,12}|unknown|-) (eni-|- )"),
          first("awsVpcFlow", "[a-z\\d -]*\\b(srcaddr|dstaddr|interface-id|log-status)\\b"),
          some("cef", ".*?CEF: ?\\d[\\d.]*\\|"),
          some("haproxy", ".*?(:\\d+ " + WEB_TIME + "|\\bhaproxy[\\[: ]|Connect from \\S+ to )"),
          some("accessLog", ".*? \\[[^\\]]+\\] +\""),
          some("apacheError", "\\[[^\\]]+\\] \\[([\\w-]*:)?[a-z]+\\d?\\] "),
          some("nginxError", "(\\d{4}/\\d\\d/\\d\\d \\S+|nginx:) \\[[a-z]+\\] "),
          some("mysqlSlow", "# Query_time: |.*, Version: .* started with:"),
          some("postgres", ".*?(LOG|FATAL|STATEMENT|DETAIL):  \\S|ERROR:  \\S"),
          // Other logs put two spaces after these levels too, so here the time must be
          // PostgreSQL's.
          some("postgres", "(< )?" + ISO_TIME + "[.\\d]*[ :].*?(ERROR|WARNING|PANIC):  \\S"),
          some("postgres", ISO_TIME + "[.\\d]* [A-Z+\\d-]+ \\[\\d+\\].*?[A-Z]:  \\S"),
          some("redis", "\\d+:[MSCX] \\d|\\[\\d+\\] \\d+ \\w{3} "),
          some("glog", "[IWEF]\\d{4}(\\d{4})? \\d\\d:"),
          some("logcat", "(\\[ )? *[\\d.-]+ .*?[ ][VDIWEFA][ /]|[VDIWEFA]/.*\\( *\\d+\\):"),
          some(
              "syslog",
              "(\\d+ )?<\\d+>|1 \\d{4}-|(\\w{3} )?\\w{3} +\\d+ (\\d{4} )?\\d\\d:\\d\\d:\\d\\d"),
          // Any log may start with such a time. Syslog's has a host and a tag after it.
          most(
              "syslog",
              "\\s|[\\d-]{10}T\\S+ (?!" + LEVEL + ")\\w\\S* (?!" + LEVEL + ")[^\\s:]+:( |$)"),
          most("syslog", ISO_TIME + "\\S* (?!" + LEVEL + ")\\w\\S* [^\\s:]+\\[\\d+\\]: "),
          // Python and Java share some layouts, so what only one of them writes is sought first.
          some("pythonLog", "Traceback \\(most"),
          some(
              "javaLog",
              "\\s+at [\\w$./]+\\(|.{0,40}(\\bWARN\\b|\\[main\\])|.{0,99}([ (\\[][a-z]+(\\.\\w+)+\\.[A-Z]| --- \\[)"),
          some(
              "pythonLog",
              ".{0,60}\\b(WARNING|CRITICAL|root|__main__)\\b|.{19,26} - (\\S+ - )?[A-Z]+ - |[A-Z]+:|.{19,25} \\[?[A-Z]+\\]? +([a-z_][a-z\\d_.]*: |[a-z_]+(\\.[a-z_]+)+ |\\[[a-z_]+[.:][a-z_.:\\d]+\\] [^(])"),
          some("javaLog", ".*?" + LEVEL),
          some("pythonLog", ".*?" + LEVEL),
          most("logfmt", " *[^\\s=\"]+=(\"(\\\\.|[^\"\\\\])*\"|[^\\s\"]*) +[^\\s=\"]+(=| |$)"),
          some("toml", "\\[\\[\\S+\\]\\]|[\\w.\"-]+ = [\"'\\[{]"),
          first("ini", "\\s*\\[[^\\[\\]]+\\]\\s*([;#]|$)"),
          most("ini", "\\s*([;#\\[]|[\\w.-]+\\s*=)"),
          some("csv", ".*?[,;\t|]|\"?sep="));

  private static Clue some(String format, String pattern) {
    return new Clue(format, Extent.SOME, Pattern.compile(pattern));
  }

  private static Clue most(String format, String pattern) {
    return new Clue(format, Extent.MOST, Pattern.compile(pattern));
  }

  private static Clue first(String format, String pattern) {
    return new Clue(format, Extent.FIRST, Pattern.compile(pattern));
  }

  /** Whether it is in these lines, which are not blank. */
  boolean isIn(List<String> lines) {
    return switch (extent) {
      case SOME -> lines.stream().anyMatch(this::matches);
      case MOST -> 2 * lines.stream().filter(this::matches).count() > lines.size();
      case FIRST ->
          lines.stream()
              .filter(line -> !line.matches("\\s*[;#].*"))
              .limit(1)
              .anyMatch(this::matches);
    };
  }

  private boolean matches(String line) {
    return pattern.matcher(line).lookingAt();
  }
}
