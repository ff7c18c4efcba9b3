package dev.thresh.grammar.tree;

import dev.thresh.grammar.ForeignValue;
import dev.thresh.grammar.tape.JsonWriter;
import dev.thresh.source.Whitespace;
import dev.thresh.text.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints a rule about as a script would write it, cut short once it is long enough. */
public final class Printer {
  private final StringBuilder out = new StringBuilder();
  private final int room;

  private Printer(int room) {
    this.room = room;
  }

  /** The rule in a few words, for a message. */
  public static String brief(Node node) {
    return print(node, 70);
  }

  /** The rule in at most this many characters. */
  public static String print(Node node, int room) {
    var printer = new Printer(room);
    printer.node(node);
    String text = printer.out.toString();
    return text.codePointCount(0, text.length()) <= room
        ? text
        : text.substring(0, text.offsetByCodePoints(0, room - 3)) + "...";
  }

  private void node(Node node) {
    if (out.length() > 2 * room) {
      return;
    }
    if (node instanceof Node.Token token) {
      out.append(token.terminal());
    } else if (node instanceof Node.Phrase phrase) {
      out.append(Escapes.quote(phrase.text()));
    } else if (node instanceof Node.Field) {
      out.append("field");
    } else if (node instanceof Node.Lazy) {
      out.append("lazy(...)");
    } else if (node instanceof Node.Capture capture) {
      out.append('{').append(capture.name()).append(": ");
      node(capture.inner());
      out.append('}');
    } else if (node instanceof Node.Sequence
        && node.parts().stream().anyMatch(part -> part instanceof Node.Phrase)) {
      template(node.parts());
    } else if (node instanceof Node.Many many) {
      many(many);
    } else if (node instanceof Node.Between between) {
      node(between.inner());
      call(".between", List.of(between.open(), between.close()));
    } else if (node instanceof Node.Reparse reparse) {
      node(reparse.outer());
      call(".as", List.of(reparse.inner()));
    } else {
      String method = methodOf(node);
      if (method == null) {
        call(functionOf(node), node.parts());
      } else {
        node(node.parts().get(0));
        out.append(method);
      }
    }
  }

  private void template(List<Node> parts) {
    out.append("template`");
    for (Node part : parts) {
      if (part instanceof Node.Phrase phrase) {
        String quoted = Escapes.quote(phrase.text());
        out.append(
            quoted.substring(1, quoted.length() - 1).replace("\\\"", "\"").replace("`", "\\`"));
      } else {
        out.append("${");
        node(part);
        out.append('}');
      }
    }
    out.append('`');
  }

  private void many(Node.Many many) {
    List<String> options = new ArrayList<>();
    if (many.min() > 0) {
      options.add("min: " + many.min());
    }
    if (many.max() < Integer.MAX_VALUE) {
      options.add("max: " + many.max());
    }
    if (many.separator() != null) {
      options.add("separator: " + print(many.separator(), Math.max(8, room / 2)));
    }
    out.append("many(");
    node(many.item());
    out.append(options.isEmpty() ? ")" : ", {" + String.join(", ", options) + "})");
  }

  private void call(String function, List<Node> arguments) {
    out.append(function).append('(');
    for (int i = 0; i < arguments.size() && out.length() <= 2 * room; i++) {
      out.append(i == 0 ? "" : ", ");
      node(arguments.get(i));
    }
    out.append(')');
  }

  private static @Nullable String methodOf(Node node) {
    if (node instanceof Node.Convert) {
      return ".map(...)";
    } else if (node instanceof Node.Pairs) {
      return ".toObject()";
    } else if (node instanceof Node.Constant constant) {
      return ".value("
          + (constant.value() instanceof ForeignValue ? "..." : JsonWriter.toText(constant.value()))
          + ")";
    } else if (node instanceof Node.Text) {
      return ".text()";
    } else if (node instanceof Node.Where) {
      return ".where(...)";
    } else if (node instanceof Node.Label label) {
      return ".label(" + Escapes.quote(label.name()) + ")";
    } else if (node instanceof Node.Trim trim) {
      return trim.left() == trim.right()
          ? trim("", trim.left())
          : trim("Left", trim.left()) + trim("Right", trim.right());
    }
    return null;
  }

  private static String trim(String side, Whitespace blanks) {
    return blanks == Whitespace.NONE
        ? ""
        : ".trim" + side + (blanks == Whitespace.LINES ? "()" : "(\"spaces\")");
  }

  private static String functionOf(Node node) {
    if (node instanceof Node.Look look) {
      return look.wanted() ? "ahead" : "not";
    } else if (node instanceof Node.Maybe) {
      return "optional";
    }
    return node instanceof Node.Sequence
        ? "seq"
        : node.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }
}
