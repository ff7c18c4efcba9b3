package dev.thresh.text;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Makes names for generated code. Lengths count code points. Thread-safe. */
public final class Identifiers {
  private Identifiers() {}

  /** Whether a name is free: not empty, not a keyword and not taken. Its syntax is not checked. */
  public static boolean isValidName(String name, Language language, Collection<String> taken) {
    return !name.isEmpty() && !language.keywords().contains(name) && !taken.contains(name);
  }

  /**
   * The upper-case letters of a type's name, lowered: {@code lhm} for {@code LinkedHashMap}. The
   * result may be a keyword, which {@link #fixVariableName} cures.
   *
   * @throws IdentifierException unless the name is an upper-case letter and then letters, numbers
   *     or {@code _}
   * @throws IllegalArgumentException if the name is empty
   */
  public static String makeVariableName(String typeName) {
    if (typeName.isEmpty()) {
      throw new IllegalArgumentException("the type name must not be empty");
    }
    var initials = new StringBuilder();
    int[] codePoints = typeName.codePoints().toArray();
    for (int index = 0; index < codePoints.length; index++) {
      int codePoint = codePoints[index];
      if (isUpperCaseLetter(codePoint)) {
        initials.appendCodePoint(Character.toLowerCase(codePoint));
      } else if (index == 0) {
        throw new IdentifierException(typeName, index, codePoint, "an upper-case letter");
      } else if (!Character.isLetter(codePoint) && !isNumber(codePoint) && codePoint != '_') {
        throw new IdentifierException(typeName, index, codePoint, "a letter, a number or \"_\"");
      }
    }
    return initials.toString();
  }

  /**
   * The shortest free prefix of a name, or else the whole name with a suffix added until it is
   * free. An empty name gives null.
   *
   * @param minLength the shortest prefix to try, at least 1; a shorter name is tried whole
   * @param suffix {@code _} if empty
   */
  public static @Nullable String fixVariableName(
      String name, Language language, Collection<String> taken, int minLength, String suffix) {
    String added = suffix.isEmpty() ? "_" : suffix;
    return fix(name, language, taken, minLength, attempt -> added.repeat(attempt + 1));
  }

  /**
   * As {@link #fixVariableName}, but adds one number to the whole name, counting up.
   *
   * @param start the first number to try, at least 0
   */
  public static @Nullable String fixVariableNameIncremental(
      String name, Language language, Collection<String> taken, int minLength, long start) {
    long first = Math.max(start, 0);
    return fix(name, language, taken, minLength, attempt -> Long.toUnsignedString(first + attempt));
  }

  /**
   * The code point of a type parameter's name.
   *
   * @throws IllegalArgumentException unless the name is one upper-case letter
   */
  public static int parseGenericsId(String name) {
    if (name.codePointCount(0, name.length()) != 1 || !isUpperCaseLetter(name.codePointAt(0))) {
      throw new IllegalArgumentException(
          "a type parameter must be one upper-case letter, got " + Escapes.quote(name));
    }
    return name.codePointAt(0);
  }

  private static @Nullable String fix(
      String name,
      Language language,
      Collection<String> takenNames,
      int minLength,
      IntFunction<String> ending) {
    if (name.isEmpty()) {
      return null;
    }
    Set<String> taken = takenNames instanceof Set<String> set ? set : new HashSet<>(takenNames);
    int shortest = Math.min(Math.max(minLength, 1), name.codePointCount(0, name.length()));
    String candidate = name.substring(0, name.offsetByCodePoints(0, shortest));
    for (int attempt = 0; !isValidName(candidate, language, taken); ) {
      candidate =
          candidate.length() < name.length()
              ? name.substring(0, name.offsetByCodePoints(candidate.length(), 1))
              : name + ending.apply(attempt++);
    }
    return candidate;
  }

  /** {@link Character#isUpperCase} also takes circled letters and Roman numerals. */
  private static boolean isUpperCaseLetter(int codePoint) {
    return Character.getType(codePoint) == Character.UPPERCASE_LETTER;
  }

  private static boolean isNumber(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.DECIMAL_DIGIT_NUMBER
        || type == Character.LETTER_NUMBER
        || type == Character.OTHER_NUMBER;
  }
}
