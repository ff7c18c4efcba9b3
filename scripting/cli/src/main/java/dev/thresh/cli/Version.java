package dev.thresh.cli;

import org.graalvm.polyglot.Engine;

/** What {@code --version} prints. */
final class Version {
  private Version() {}

  static String describe() {
    String version = Version.class.getPackage().getImplementationVersion();
    try (Engine engine =
        Engine.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build()) {
      boolean interpreted = engine.getImplementationName().equals("Interpreted");
      return "thresh "
          + (version == null ? "(unpackaged)" : version)
          + "\nJava "
          + Runtime.version()
          + "\nJavaScript is "
          + (interpreted ? "interpreted" : "compiled by the Graal compiler");
    }
  }
}
