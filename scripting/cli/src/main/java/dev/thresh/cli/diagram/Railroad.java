package dev.thresh.cli.diagram;

import dev.thresh.cli.diagram.Figure.Look;
import dev.thresh.grammar.terminal.Literal;
import dev.thresh.grammar.tree.Node;
import dev.thresh.grammar.tree.Printer;
import dev.thresh.source.Whitespace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Draws a rule as railroad diagrams, one beneath another. */
final class Railroad {
  private static final int PAGE = 860;
  private static final int DEEPEST = 40;
  private static final int NARROWEST = 320;
  private static final String CAPTURE = "#8250df";

  /**
   * Where a figure will stand.
   *
   * @param backwards whether the track runs from right to left there
   */
  private record Spot(int room, int depth, boolean backwards) {
    Spot narrower(int by) {
      return new Spot(room - by, depth + 1, backwards);
    }

    Spot inBranch() {
      return narrower(2 * Figure.SIDE);
    }

    Spot onWayBack() {
      return new Spot(room - 2 * Figure.SIDE, depth + 1, !backwards);
    }
  }

  private final Sections sections;

  private Railroad(Sections sections) {
    this.sections = sections;
  }

  /** The SVG of a rule, whose diagram has this title unless it has a label or a variable. */
  static String draw(Node root, String title, IdentityHashMap<Node, String> variables) {
    Sections sections = new Sections(root, variables);
    Railroad railroad = new Railroad(sections);
    Svg svg = new Svg();
    String mainTitle = sections.titleOf(root, title);
    int width = 0;
    int y = Svg.MARGIN;
    for (int i = 0; i < sections.due().size(); i++) {
      Node node = sections.due().get(i);
      String heading = sections.titleOf(node, title);
      Spot page = new Spot(PAGE, 0, false);
      Figure figure = inTurn(railroad.contents(node, page), page).whole();
      svg.heading(Svg.MARGIN, y + 6, heading);
      y += 24 + figure.up();
      figure.painter().paint(svg, Svg.MARGIN, y);
      y += figure.down() + Svg.MARGIN;
      width = Math.max(width, Math.max(figure.width(), Svg.widthOf(heading)));
    }
    return svg.document("Railroad diagram of " + mainTitle, width + 2 * Svg.MARGIN, y);
  }

  private Figure figure(Node node, Spot spot) {
    return inTurn(pieces(node, spot), spot);
  }

  private static Figure inTurn(List<Figure> pieces, Spot spot) {
    if (!spot.backwards()) {
      return Figure.sequence(pieces, spot.room());
    }
    List<Figure> reversed = new ArrayList<>(pieces);
    Collections.reverse(reversed);
    return Figure.sequence(reversed, Integer.MAX_VALUE);
  }

  /** A node's figures in turn, kept apart so that a row may end between any two. */
  private List<Figure> pieces(Node node, Spot spot) {
    boolean cramped = spot.depth() > DEEPEST || spot.room() < NARROWEST;
    return sections.isSeparate(node) || (cramped && !isOneBox(node))
        ? List.of(Figure.box(sections.titleOf(node, "rule"), Look.REFERENCE))
        : contents(node, spot);
  }

  private static boolean isOneBox(Node node) {
    return node instanceof Node.Token || node instanceof Node.Phrase || node instanceof Node.Field;
  }

  private List<Figure> contents(Node node, Spot spot) {
    List<Figure> pieces = new ArrayList<>();
    if (node instanceof Node.Lazy lazy) {
      pieces.addAll(pieces(lazy.target(), spot.narrower(0)));
    } else if (node instanceof Node.Trim trim) {
      pieces.addAll(blanks(trim.left()));
      pieces.addAll(pieces(trim.inner(), spot.narrower(0)));
      pieces.addAll(blanks(trim.right()));
    } else {
      Figure single = single(node, spot);
      if (single != null) {
        return List.of(single);
      }
      node.parts().forEach(part -> pieces.addAll(pieces(part, spot.narrower(0))));
    }
    return pieces;
  }

  private static List<Figure> blanks(Whitespace blanks) {
    return blanks == Whitespace.NONE
        ? List.of()
        : List.of(Figure.box(blanks == Whitespace.LINES ? "blanks?" : "spaces?", Look.BLANKS));
  }

  /** The node's one figure; null if it only stands for its parts in turn. */
  private @Nullable Figure single(Node node, Spot spot) {
    if (node instanceof Node.Token token) {
      return token.terminal() instanceof Literal literal
          ? exactText(literal.prefix())
          : Figure.box(token.terminal().toString(), Look.TERMINAL);
    } else if (node instanceof Node.Phrase phrase) {
      return exactText(phrase.text().replaceAll(" +", " "));
    } else if (node instanceof Node.Field) {
      return Figure.box("field", Look.TERMINAL);
    } else if (node instanceof Node.Choice) {
      return choice(node.parts(), spot);
    } else if (node instanceof Node.Maybe maybe) {
      return figure(maybe.inner(), spot.inBranch()).optional();
    } else if (node instanceof Node.Many many) {
      return many(many, spot);
    } else if (node instanceof Node.Operators operators) {
      return operators(operators, spot);
    } else if (node instanceof Node.Capture capture) {
      return figure(capture.inner(), spot.inBranch()).framed(capture.name(), CAPTURE);
    } else if (node instanceof Node.Gather) {
      return choice(node.parts(), spot.inBranch()).framed("each of these, anywhere", Svg.FAINT);
    }
    String caption = caption(node);
    return caption == null
        ? null
        : figure(node.parts().get(0), spot.inBranch()).framed(caption, Svg.FAINT);
  }

  private @Nullable String caption(Node node) {
    if (node instanceof Node.Look look) {
      return look.wanted() ? "ahead" : "not";
    } else if (node instanceof Node.Until) {
      return "any text until";
    } else if (node instanceof Node.Every) {
      return "every match of";
    } else if (node instanceof Node.Where) {
      return "where(...)";
    } else if (node instanceof Node.Reparse reparse) {
      Node inner = reparse.inner();
      return "as " + (isOneBox(inner) ? Printer.brief(inner) : sections.titleOf(inner, "rule"));
    }
    return null;
  }

  private static Figure exactText(String text) {
    return text.isEmpty()
        ? Figure.NOTHING
        : Figure.box(text.replace(' ', '␣').replace('\n', '↵').replace("\r", "\\r"), Look.TEXT);
  }

  private Figure choice(List<Node> branches, Spot spot) {
    return Figure.choice(branches.stream().map(branch -> figure(branch, spot.inBranch())).toList());
  }

  private Figure many(Node.Many many, Spot spot) {
    Spot inner = spot.inBranch();
    Figure item = figure(many.item(), inner.inBranch());
    Node separator = many.separator();
    Figure loop =
        item.repeated(separator == null ? Figure.NOTHING : figure(separator, inner.onWayBack()));
    if (many.max() < Integer.MAX_VALUE) {
      String least = many.min() == many.max() ? "" : many.min() + " to ";
      loop = loop.framed(least + many.max() + " times", Svg.FAINT);
    } else if (many.min() > 1) {
      loop = loop.framed(many.min() + " or more times", Svg.FAINT);
    }
    return many.min() == 0 ? loop.optional() : loop;
  }

  private Figure operators(Node.Operators operators, Spot spot) {
    Spot inner = spot.inBranch();
    List<Figure> before =
        levels(operators, fixity -> fixity == Node.Fixity.PREFIX, inner.inBranch());
    List<Figure> after =
        levels(operators, fixity -> fixity == Node.Fixity.POSTFIX, inner.inBranch());
    List<Figure> between = levels(operators, Node.Fixity::isInfix, spot.onWayBack());
    List<Figure> pieces = new ArrayList<>(anyNumberOf(before));
    pieces.addAll(pieces(operators.operand(), inner));
    pieces.addAll(anyNumberOf(after));
    Figure operand = inTurn(pieces, inner);
    return between.isEmpty() ? operand : operand.repeated(Figure.choice(between));
  }

  private static List<Figure> anyNumberOf(List<Figure> branches) {
    return branches.isEmpty()
        ? List.of()
        : List.of(Figure.choice(branches).repeated(Figure.NOTHING).optional());
  }

  private List<Figure> levels(Node.Operators operators, Predicate<Node.Fixity> wanted, Spot spot) {
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < operators.levels().size(); i++) {
      Node.Operator level = operators.levels().get(i);
      if (wanted.test(level.fixity())) {
        String caption = "level " + (i + 1) + ", " + level.fixity().name().toLowerCase(Locale.ROOT);
        figures.add(figure(level.rule(), spot.inBranch().inBranch()).framed(caption, Svg.FAINT));
      }
    }
    return figures;
  }
}
