package dev.thresh.scripting;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.function.Executable;

/** What the tests of the host API share. */
final class Fixtures {
  private Fixtures() {}

  static Path write(Path folder, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  static ScriptFailure failure(Executable work) {
    return assertThrows(ScriptFailure.class, work);
  }

  static Object defaultOf(Script script) {
    try (Session session = script.open()) {
      return session.get("default", Object.class);
    }
  }
}
