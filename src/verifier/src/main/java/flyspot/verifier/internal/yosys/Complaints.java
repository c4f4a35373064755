package flyspot.verifier.internal.yosys;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what Yosys says of a text into plain words, at the author's own file and line. */
final class Complaints {
  private static final int MAX_MESSAGE = 200;
  private static final Pattern ERROR = Pattern.compile("(?m)^.*?ERROR: (.*)");
  private static final Pattern LINE =
      Pattern.compile(Pattern.quote(Yosys.INPUT) + ":([1-9]\\d{0,8})");
  private static final Pattern NAME = Pattern.compile("[`']\\\\?(?:\\w++\\.\\\\)?(\\w++)'");
  private static final Pattern MISSING_MODULE =
      Pattern.compile("Module `\\\\(\\w+)' referenced in module");
  private static final Pattern CONFLICT =
      Pattern.compile("conflicting drivers for (\\S+?)\\.\\\\?([^\\s:]++).*+((?:\\n {4}.*+)*+)");
  private static final Pattern GATE_ARRAY =
      Pattern.compile("\\b(?:n?and|x?n?or|not|buf)\\s++\\w++\\s*+\\[");

  private record Hint(String pattern, String words) {}

  /** What is valid but unknown to some releases, by the look of its line. */
  private static final List<Hint> OF_LINES =
      List.of(
          new Hint(
              "[A-Za-z_]\\s*+'\\s*+\\(", "a cast to a type; leave the cast out, or use a case"),
          new Hint("'\\s*+\\{", "a pattern '{…}; set the elements one by one"),
          new Hint(
              ":[^\\]]*+]\\s*+\\[[^\\]]*+]\\s*+[A-Za-z_]",
              "a packed array of two dimensions; use one vector and [i*4 +: 4]"),
          new Hint("\\{\\s*+(<<|>>)", "a streaming operator; use a for loop"),
          new Hint("\\binside\\b|[=!]=\\?", "inside or ==?; use casez"),
          new Hint(
              "\\b(break|continue|return|disable)\\b",
              "a jump out of a block; use a flag and an if"),
          new Hint("\\b(foreach|while|do)\\b", "this loop; use a for loop with constant bounds"),
          new Hint(
              "\\b(interface|class|import|primitive|program)\\b",
              "this kind of declaration; use plain modules and parameters"),
          new Hint(
              "\\b(force|release|deassign|wait|fork|property)\\b",
              "a statement that is only for simulation; put it between translate_off and translate_on"),
          new Hint("[^\\x00-\\x7f]", "a character outside ASCII; type the line again"));

  /** By Yosys's own words; {@code %s} is the first name that it quotes. */
  private static final List<Hint> OF_MESSAGES =
      List.of(
          new Hint(
              "syntax error",
              "syntax error; look for a missing ; or bracket or end, here or just before"),
          new Hint(
              "referenced in module.*not part of",
              "the module %s is neither in this file nor in a file of its name"),
          new Hint("does not have a port", "an instance of %s names a port that the module lacks"),
          new Hint("Re-definition of module", "the module %s is defined twice"),
          new Hint(
              "Multiple edge sensitive|non-synthesizable event|posedge/negedge event",
              "no flip-flop has these events; list one clock edge, and test each other edge in an if at the top"),
          new Hint(
              "for-loop.*not constant|[Ww]hile loops|[Rr]epeat.*constant",
              "a loop needs constant bounds to become a circuit"),
          new Hint(
              "on-constant range|non-constant.*range|range.*not constant",
              "both ends of a range must be constants; for a moving one, write [start +: width]"),
          new Hint(
              "Failed to (detect width|resolve)|implicitly declared|Can't resolve",
              "a name is used that is not declared"),
          new Hint(
              "No such command|Command syntax error",
              "this Yosys is too old; install 0.23 or later"));

  private final String name;
  private final Source source;
  private final Hardware hardware;

  Complaints(String name, Source source, Hardware hardware) {
    this.name = name;
    this.source = source;
    this.hardware = hardware;
  }

  static Optional<String> missingModule(String log) {
    return found(MISSING_MODULE, log).map(missing -> missing.group(1));
  }

  /** Several drivers are meant only where they can let go of their wire, as a constant cannot. */
  void refuseFailedChecks(String checks, Node tree) {
    for (Matcher conflict = CONFLICT.matcher(checks); conflict.find(); ) {
      if (!hardware.hasTristate() || conflict.group(3).contains("$_NOT_")) {
        String signal = conflict.group(2).replaceFirst(".*\\.", "");
        String cause = signal + " has two drivers; a value in a wire's declaration is one too";
        throw Mismatches.lastSetting(tree, signal)
            .map(set -> source.placeOfLine(set.line()).fault(cause))
            .orElseGet(() -> fault(placeOfWord(signal), cause));
      }
    }
    int load = checks.indexOf("cell $aldff");
    if (load >= 0) {
      throw fault(
          lineIn(checks.substring(Math.max(0, checks.lastIndexOf("attribute \\src", load))))
              .map(source::placeOfLine),
          "an asynchronous reset must give a constant; a simulator would not follow a signal while the reset is on");
    }
  }

  BadInputException ofFailure(String log) {
    Optional<MatchResult> error = found(ERROR, log);
    Optional<MatchResult> gates = hardware.first(GATE_ARRAY);
    if (gates.isPresent() && !log.contains("syntax error")) {
      return source
          .placeOfCharacter(gates.get().start())
          .fault("Yosys cannot read an array of gates; use assign with the operator");
    }
    if (error.isEmpty()) {
      return new BadInputException(
          name, "Yosys stopped without a result, perhaps for lack of memory");
    }
    String said = error.get().group(1);
    Optional<Integer> line = lineIn(error.get().group());
    Optional<String> quoted = found(NAME, said).map(word -> word.group(1));
    String text =
        line.flatMap(number -> hardware.text().lines().skip(number - 1L).findFirst()).orElse("");
    String cause =
        hint(OF_LINES, text)
            .map(words -> "this Yosys cannot read " + words)
            .or(() -> hint(OF_MESSAGES, said).map(words -> words.formatted(quoted.orElse(""))))
            .orElseGet(() -> "Yosys cannot make a circuit of this: " + tidied(said));
    return fault(line.map(source::placeOfLine).or(() -> quoted.flatMap(this::placeOfWord)), cause);
  }

  private Optional<Source.Place> placeOfWord(String word) {
    return hardware
        .first(Pattern.compile("\\b" + Pattern.quote(word) + "\\b"))
        .map(use -> source.placeOfCharacter(use.start()));
  }

  private BadInputException fault(Optional<Source.Place> place, String cause) {
    return place.map(at -> at.fault(cause)).orElseGet(() -> new BadInputException(name, cause));
  }

  private static Optional<String> hint(List<Hint> hints, String text) {
    String start = text.substring(0, Math.min(text.length(), MAX_MESSAGE));
    return hints.stream()
        .filter(hint -> Pattern.compile(hint.pattern).matcher(start).find())
        .map(Hint::words)
        .findFirst();
  }

  private static Optional<Integer> lineIn(String text) {
    return found(LINE, text).map(line -> Integer.valueOf(line.group(1)));
  }

  private static Optional<MatchResult> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst();
  }

  private static String tidied(String said) {
    String start = said.substring(0, Math.min(said.length(), MAX_MESSAGE));
    return Text.printable(
        start.replace('`', '\'').replace("\\", "").replaceFirst("[:.!]$", "").strip());
  }
}
