package dev.thresh.text;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The known name nearest to {@code given}, or null if none is near enough to be a slip. */
  public static @Nullable String nearest(String given, Collection<String> known) {
    String wanted = given.toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Math.min(3, (given.length() + 3) / 4) + 1;
    for (String name : known) {
      if (Math.abs(name.length() - given.length()) < least) {
        int distance = distance(wanted, name.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = name;
        }
      }
    }
    return nearest;
  }

  /** The end of a message: {@code ; did you mean "name"?}, or nothing if no name is near. */
  public static String didYouMean(String given, Collection<String> known) {
    String nearest = nearest(given, known);
    return nearest == null ? "" : "; did you mean \"" + nearest + "\"?";
  }

  /** Edit distance in which swapping two neighbours counts once. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
