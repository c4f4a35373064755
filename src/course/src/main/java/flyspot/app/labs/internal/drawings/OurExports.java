package flyspot.app.labs.internal.drawings;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.kernel.BadInputException;
import flyspot.verifier.Drawing;
import flyspot.verifier.Export;
import flyspot.verifier.Specification;
import flyspot.verifier.VerifyOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells Verilog that {@code flyspot export} wrote: by its heading, or by having the statements of
 * an export of the lab's specification or of our drawings, whatever their names, layout and order.
 */
public final class OurExports {
  private static final String HEADING = ", written by Flyspot.";

  /** A student may well write a shorter list of gates in just our way. */
  private static final int FEWEST_TELLING_STATEMENTS = 20;

  private static final int MOST_CIRCUITS = 20;

  // A comment, a name, a number or a sign. An open comment runs to the end, so the time is linear.
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)(?<comment>//[^\\n]*|/\\*.*?(?:\\*/|\\z))|(?<name>[A-Za-z_][\\w$]*|\\\\\\S+)|\\d[\\w']*|\\S");
  private static final Set<String> BLOCK_WORDS = Set.of("begin", "end", "endmodule");

  private final List<Specification> specifications;
  private @Nullable Set<List<String>> known;

  public OurExports(List<Specification> specifications) {
    this.specifications = specifications;
  }

  /** One if the file is such an export, and none otherwise. */
  public Set<String> fingerprints(Submission.Entry file) {
    if (!Drawing.isVerilog(file.path())) {
      return Set.of();
    }
    String text;
    try {
      text = file.text();
    } catch (BadInputException unreadable) {
      return Set.of(); // The check will say so, if it needs the file.
    }
    List<String> statements = statementsOf(text);
    return text.contains(HEADING) || known().contains(statements)
        ? Set.of(Assessment.EXPORT + Assessment.fingerprint(statements.toString()))
        : Set.of();
  }

  private synchronized Set<List<String>> known() {
    if (known == null) {
      Set<List<String>> all = new HashSet<>();
      specifications.stream()
          .flatMap(given -> given.table().stream())
          .forEach(table -> all.add(statementsOf(Export.verilog(table, "m"))));
      Stream.concat(
              specifications.stream().flatMap(given -> given.reference().stream()),
              FlyspotsDrawings.BUNDLED.stream()
                  .map(name -> Drawing.of(name, ReferenceDrawings.bytes(name))))
          .flatMap(drawing -> exportsOf(drawing).stream())
          .map(OurExports::statementsOf)
          .filter(statements -> statements.size() >= FEWEST_TELLING_STATEMENTS)
          .forEach(all::add);
      known = all;
    }
    return known;
  }

  private static List<String> exportsOf(Drawing drawing) {
    return drawing.circuits().stream()
        .limit(MOST_CIRCUITS)
        .flatMap(circuit -> exportOf(drawing, circuit))
        .toList();
  }

  private static Stream<String> exportOf(Drawing drawing, String circuit) {
    try {
      return Stream.of(Export.verilog(drawing, VerifyOptions.BUILTIN.withCircuit(circuit)));
    } catch (BadInputException noExport) {
      return Stream.empty(); // Then no student has one either.
    }
  }

  /** Sorted, with every word as {@code w}. */
  private static List<String> statementsOf(String verilog) {
    List<String> statements = new ArrayList<>();
    StringBuilder statement = new StringBuilder();
    for (Matcher token = TOKEN.matcher(verilog); token.find(); ) {
      if (token.group().equals(";")) {
        statements.add(statement.toString());
        statement.setLength(0);
      } else if (token.group("comment") == null && !BLOCK_WORDS.contains(token.group())) {
        statement.append(token.group("name") == null ? token.group() : "w");
      }
    }
    return statements.stream().sorted().toList();
  }
}
