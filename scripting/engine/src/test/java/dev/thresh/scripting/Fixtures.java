package dev.thresh.scripting;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thresh.scripting.api.Apis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.function.Executable;

/** What the tests of the host API share. */
final class Fixtures {
  /** Every name of the module, without a line break after it. */
  static final String IMPORTS =
      "import { " + String.join(", ", Apis.catalog().exports()) + " } from 'thresh';";

  private Fixtures() {}

  /** The first script in a JVM loads classes for longer than the tests' limits allow. */
  static void warmUp() {
    try (Thresh thresh = Thresh.builder().build()) {
      thresh.load(
          IMPORTS + "/(a+)+b/.test('ab'); [...lines({integer}).map((row) => row).read('1')]");
    }
  }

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
