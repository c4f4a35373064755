package flyspot.verifier.internal.yosys;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A node of the syntax tree that Yosys prints. No walk recurses, for the tree may be deep. */
final class Node {
  private static final Pattern LINE =
      Pattern.compile(
          "( ++)(?:ATTR \\\\(\\w++):|AST_(\\w++) <[^:>]*+:(\\d{1,9})[^>]*+>(?: str='\\\\?(\\S*)')?(.*))");

  final String kind;
  final String name;
  final List<Node> children = new ArrayList<>();

  private final String flags;
  private final int indent;
  private final int ownLine;

  /** All nodes in the order of the text; this one and those below it are a stretch of them. */
  private final List<Node> all;

  private final int start;
  private int end;

  private Node(String kind, String name, String flags, int indent, int line, List<Node> all) {
    this.kind = kind;
    this.name = name;
    this.flags = flags;
    this.indent = indent;
    this.all = all;
    ownLine = line;
    start = all.size();
    end = Integer.MAX_VALUE;
  }

  /** The root, whose children are the modules. An attribute is a child of the kind ATTR. */
  static Node parse(String tree) {
    List<Node> all = new ArrayList<>();
    all.add(new Node("", "", "", 0, 0, all));
    Deque<Node> open = new ArrayDeque<>(all);
    for (Matcher line : tree.lines().map(LINE::matcher).filter(Matcher::matches).toList()) {
      int indent = line.group(1).length();
      while (open.element().indent >= indent) {
        open.pop().end = all.size();
      }
      String name = line.group(5) == null ? "" : line.group(5);
      Node node =
          line.group(2) != null
              ? new Node("ATTR", line.group(2), "", indent, 0, all)
              : new Node(
                  line.group(3), name, line.group(6), indent, Integer.parseInt(line.group(4)), all);
      open.element().children.add(node);
      open.push(node);
      all.add(node);
    }
    return all.get(0);
  }

  boolean is(String... kinds) {
    return List.of(kinds).contains(kind);
  }

  boolean hasFlag(String flag) {
    return (flags + " ").contains(" " + flag + " ");
  }

  /** Itself and all below it, in the order of the text. */
  Stream<Node> all() {
    return all.subList(start, Math.min(end, all.size())).stream();
  }

  Stream<Node> all(String... kinds) {
    return all().filter(node -> node.is(kinds));
  }

  boolean contains(Node other) {
    return start <= other.start && other.start < end;
  }

  /** Whether it ends before the other does. */
  boolean endsBefore(Node other) {
    return end < other.end;
  }

  /** Old releases give some nodes no line, so one from below may stand in. */
  int line() {
    return all().mapToInt(node -> node.ownLine).filter(line -> line > 0).findFirst().orElse(1);
  }

  /** Equal for two expressions that are written alike. */
  List<String> shape() {
    return all()
        .map(node -> node.kind + node.name + (node.is("CONSTANT") ? node.flags : ""))
        .toList();
  }
}
