package flyspot.app.labs.internal.lab;

import flyspot.app.labs.Lab;
import flyspot.app.labs.LabRules;
import flyspot.app.labs.Mark;
import flyspot.kernel.internal.Text;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fits a lab's handout to a student's own task and to the teacher's rules. */
public final class Handout {
  public static final String FILE = "handout.md";

  private static final Pattern BLANK = Pattern.compile("\\{\\{(\\w+)}}");

  private Handout() {}

  /**
   * Replaces the handout's sections by those of the same heading, with their {@code {{blanks}}}
   * filled in. The text before the first heading of two #s is a section too.
   */
  public static void rewrite(Map<String, byte[]> starter, String sections, Map<String, ?> values) {
    String filled =
        BLANK
            .matcher(sections)
            .replaceAll(
                blank ->
                    Matcher.quoteReplacement(
                        Objects.requireNonNull(values.get(blank.group(1)), blank.group())
                            .toString()));
    Map<String, String> all =
        sectionsOf(new String(Objects.requireNonNull(starter.get(FILE)), StandardCharsets.UTF_8));
    sectionsOf(filled)
        .forEach(
            (heading, text) ->
                Objects.requireNonNull(all.put(heading, text), "the handout lacks " + heading));
    starter.put(FILE, String.join("\n", all.values()).getBytes(StandardCharsets.UTF_8));
  }

  /** Adds a section with the teacher's rules, if there are any. */
  public static byte[] withRules(byte[] handout, Lab lab) {
    LabRules rules = lab.rules();
    String text = "";
    if (LabCheck.of(lab.check()).hasLeaveForVerilog()) {
      text +=
          "\nYou may hand in a Verilog module that you wrote, in place of the drawing. Its check needs Yosys.\n";
    }
    if (!rules.parts().isEmpty()) {
      text +=
          "\nBesides wiring, pins and your own subcircuits, use only these parts: "
              + String.join(", ", rules.parts())
              + ".\nA drawing with any other part earns no points.\n";
    }
    if (rules.reportPoints() > 0) {
      text +=
          Text.format(
              """

              The written report has %s of the 100 points. Hand it in with your work, as a PDF.
              The points that the check gives are scaled to add up to the other %s.
              """,
              Text.decimal(rules.reportPoints()), Text.decimal(Mark.FULL - rules.reportPoints()));
    }
    return text.isEmpty()
        ? handout
        : (new String(handout, StandardCharsets.UTF_8) + "\n## Your teacher's rules\n" + text)
            .getBytes(StandardCharsets.UTF_8);
  }

  private static Map<String, String> sectionsOf(String page) {
    Map<String, String> sections = new LinkedHashMap<>();
    for (String section : page.split("(?m)^(?=## )", -1)) {
      sections.put(section.lines().findFirst().orElse(""), section.strip() + "\n");
    }
    return sections;
  }
}
