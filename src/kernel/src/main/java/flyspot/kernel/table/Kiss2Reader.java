package flyspot.kernel.table;

import static flyspot.kernel.table.StateTable.ANY;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads one KISS2 text, alone or inside a BLIF model. */
final class Kiss2Reader {
  private static final int MAX_ROWS = 100_000;

  /** Rows are compared in pairs where they may overlap. */
  private static final long MAX_COMPARISONS = 20_000L * 20_000 / 2 + MAX_ROWS;

  private static final Pattern SPACE = Pattern.compile("[\\h\\s]+");
  private static final Pattern CUBE = Pattern.compile("[01-]{0," + StateTable.MAX_SIGNALS + "}");

  private final String file;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Rules> rulesByState = new HashMap<>();
  private List<String> skippedChecks = List.of();
  private long comparisons;
  private List<String> inputNames = List.of();
  private List<String> outputNames = List.of();
  private int inputCount = -1;
  private int outputCount = -1;
  private int promisedRows;
  private String resetState = "";
  private boolean ended;
  private int line;

  Kiss2Reader(String file) {
    this.file = file;
  }

  StateTable read(String text) {
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext() && !ended; ) {
      line++;
      String whole = SPACE.matcher(lines.next()).replaceAll(" ").strip();
      if (whole.startsWith(StateTable.SKIP_COMMENT)) {
        skip(whole.substring(StateTable.SKIP_COMMENT.length()).strip());
      }
      String content = whole.split("#", 2)[0].strip();
      List<String> words = List.of(content.split(" ", -1));
      if (content.startsWith(".")) {
        directive(words.get(0), words.subList(1, words.size()));
      } else if (!content.isEmpty()) {
        row(words);
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(file, "holds no rows of a KISS2 state table");
    }
    // A stale .p is common in a table edited by hand, but without .e it means a lost end.
    if (!ended && rows.size() < promisedRows) {
      throw fault("cut off: .p promises " + promisedRows + " rows, but there are " + rows.size());
    }
    List<String> inputs = names(inputNames, inputCount, "i", ".ilb");
    List<String> outputs = names(outputNames, outputCount, "o", ".ob");
    HashSet<String> seen = new HashSet<>();
    for (List<String> names : List.of(inputs, outputs)) {
      for (String name : names) {
        if (!seen.add(name)) {
          throw new BadInputException(file, "two signals are named " + name);
        }
      }
    }
    return new StateTable(inputs, outputs, checkedResetState(), rows, skippedChecks);
  }

  private void skip(String checks) {
    skippedChecks = List.of(checks.split("[ ,]+", -1));
    if (!List.of("reset", "clock").containsAll(skippedChecks)) {
      throw fault("only the checks reset and clock can be skipped, not '" + checks + "'");
    }
  }

  private void directive(String name, List<String> arguments) {
    switch (name.toLowerCase(Locale.ROOT)) {
      case ".i" -> inputCount = columns(name, arguments, 0, inputCount);
      case ".o" -> outputCount = columns(name, arguments, 1, outputCount);
      case ".p" -> promisedRows = number(name, arguments, 0, MAX_ROWS);
      case ".ilb", ".inputs" -> inputNames = arguments;
      case ".ob", ".olb", ".outputs" -> outputNames = arguments;
      case ".r" -> resetState = only(name, arguments);
      case ".e", ".end", ".end_kiss" -> ended = true;
      case ".s", ".model", ".start_kiss", ".type", ".code" -> {}
      default -> throw fault("unknown directive " + name);
    }
  }

  private int columns(String name, List<String> arguments, int least, int known) {
    int count = number(name, arguments, least, StateTable.MAX_SIGNALS);
    if (known >= 0 && known != count) {
      throw fault(name + " " + count + " contradicts the " + known + " columns above");
    }
    return count;
  }

  private int number(String name, List<String> arguments, int least, int most) {
    String word = only(name, arguments);
    int value = word.matches("[0-9]{1,9}") ? Integer.parseInt(word) : -1;
    if (value < least || value > most) {
      throw fault(name + " needs a number from " + least + " to " + most + ", not " + word);
    }
    return value;
  }

  private String only(String name, List<String> arguments) {
    if (arguments.size() != 1) {
      throw fault(name + " needs one value");
    }
    return arguments.get(0);
  }

  private void row(List<String> given) {
    List<String> words = new ArrayList<>(given);
    if (inputCount == 0) {
      words.add(0, "");
    }
    if (words.size() != 4) {
      throw fault("a row needs inputs, present state, next state and outputs");
    }
    if (rows.size() == MAX_ROWS) {
      throw fault("more rows than the limit of " + MAX_ROWS);
    }
    String inputs = cube(words.get(0), inputCount, "inputs");
    String outputs = cube(words.get(3), outputCount, "outputs");
    inputCount = inputs.length();
    outputCount = outputs.length();
    Row row = new Row(inputs, state(words.get(1)), state(words.get(2)), outputs);
    checkAgreement(row);
    rows.add(row);
  }

  private String cube(String word, int count, String what) {
    String cube = word.replace('x', '-').replace('X', '-').replace('2', '-');
    if (!CUBE.matcher(cube).matches()) {
      throw fault(what + " are up to " + StateTable.MAX_SIGNALS + " of 0, 1 and -, not " + word);
    }
    if (count >= 0 && cube.length() != count) {
      throw fault("expected " + count + " " + what + ", but " + word + " has " + cube.length());
    }
    return cube;
  }

  private static String state(String word) {
    return word.equals("-") || word.equals("ANY") ? ANY : word;
  }

  private void checkAgreement(Row row) {
    Rule rule = Rule.of(row, line);
    for (String state : row.from().equals(ANY) ? rulesByState.keySet() : List.of(row.from(), ANY)) {
      Rules known = rulesByState.get(state);
      List<Rule> near = known == null ? List.of() : known.near(rule);
      comparisons += 1 + (known == null ? 0 : Math.max(near.size(), known.wideCount()));
      for (Rule earlier : near) {
        if (earlier.contradicts(rule)) {
          throw fault("contradicts line " + earlier.line() + ", which covers the same case");
        }
      }
    }
    if (comparisons > MAX_COMPARISONS) {
      throw fault("more rows that may overlap than the limit of about 20000");
    }
    rulesByState.computeIfAbsent(row.from(), unused -> new Rules()).add(rule);
  }

  private List<String> names(List<String> given, int count, String prefix, String directive) {
    if (given.isEmpty()) {
      return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
    }
    if (given.size() != count) {
      throw new BadInputException(
          file, directive + " gives " + given.size() + " names for " + count + " columns");
    }
    return given;
  }

  private String checkedResetState() {
    List<String> named = new ArrayList<>();
    rows.forEach(row -> named.add(row.from()));
    rows.forEach(row -> named.add(row.to()));
    named.removeIf(ANY::equals);
    if (named.isEmpty()) {
      throw new BadInputException(file, "the table names no state");
    }
    if (!resetState.isEmpty() && !named.contains(resetState)) {
      throw new BadInputException(file, "the reset state " + resetState + " is in no row");
    }
    return resetState.isEmpty() ? named.get(0) : resetState;
  }

  private BadInputException fault(String cause) {
    return new BadInputException(file, "line " + line, cause);
  }
}
