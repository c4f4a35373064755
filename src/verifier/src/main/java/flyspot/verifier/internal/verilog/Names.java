package flyspot.verifier.internal.verilog;

import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The identifiers of one scope. */
final class Names {
  private static final Set<String> KEYWORDS =
      Set.of(
          InputFiles.decode(InputFiles.resource(Names.class, "keywords.txt"))
              .strip()
              .split("\\s+", -1));

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  /** A new identifier, as close to the label as Verilog allows. */
  String of(String label) {
    String word = label.strip().replaceAll("\\W+", "_").replaceFirst("^(?=\\d)|^_?$", "n");
    String name = word;
    while (!taken.add(name)) {
      name = word + "_" + (counts.merge(word, 1, Integer::sum) + 1);
    }
    // An escaped keyword keeps its spelling, so the pin can still be paired by its label.
    return KEYWORDS.contains(name) ? "\\" + name + " " : name;
  }

  /** The next of and1, and2 and so on. */
  String numbered(String stem) {
    return of(stem + counts.merge(stem + "#", 1, Integer::sum));
  }

  /** Such as {@code [7:0] }; nothing for one bit. */
  static String range(int width) {
    return width == 1 ? "" : "[" + (width - 1) + ":0] ";
  }

  /** Some bits of a vector of this width. */
  static String slice(String vector, int width, int first, int count) {
    return count == width
        ? vector
        : vector + "[" + (count == 1 ? "" : first + count - 1 + ":") + first + "]";
  }

  static String number(long value, int width) {
    long bits = width >= Long.SIZE ? value : value & ((1L << width) - 1);
    if (width == 1) {
      return "1'b" + bits;
    }
    return width + (bits >= 0 && bits < 100 ? "'d" + bits : "'h" + Long.toHexString(bits));
  }

  /** Users' text, made safe for a comment. Tools take some words there as orders. */
  static String comment(String text) {
    return "// " + Text.printable(text).replaceAll("[\\r\\n\\\\`]|(?i)synopsys|synthesis", "?");
  }
}
