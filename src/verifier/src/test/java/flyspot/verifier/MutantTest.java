package flyspot.verifier;

import static flyspot.verifier.Samples.DETECTOR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.verifier.internal.logisim.Installation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Every change of one gate, wire or trigger of the reference drawing, in both engines. */
class MutantTest {
  private static final Pattern GATE =
      Pattern.compile("(?s)<comp [^>]*name=\"(AND|OR) Gate\"(?:/>|>.*?</comp>)");
  private static final Pattern FLIP_FLOP =
      Pattern.compile("(<comp [^>]*name=\"D Flip-Flop\")(/?)>");
  private static final Pattern WIRE =
      Pattern.compile("<wire from=\"\\((\\d+),(\\d+)\\)\" to=\"\\((\\d+),(\\d+)\\)\"/>");

  @Test
  void logisim271GivesTheSameVerdicts() {
    compare("detector-2.7.1.circ", Logisims.original());
  }

  @Test
  void logisimEvolutionGivesTheSameVerdicts() {
    Logisims.evolution().forEach(logisim -> compare("detector.circ", logisim));
  }

  private static void compare(String reference, Installation logisim) {
    VerifyOptions real = Logisims.options(logisim);
    String xml = Samples.reference(reference);
    List<String> mutants = mutantsOf(xml);
    List<Drawing> sound =
        List.of(Samples.drawing(xml), Samples.drawing(triggeredOn("falling", xml)));
    Map<CheckKind, Integer> failures = new EnumMap<>(CheckKind.class);
    for (int i = 0; i < mutants.size(); i++) {
      String which = logisim.version() + ", mutant " + i;
      Drawing drawing = Samples.drawing(mutants.get(i));
      Verification ours = Verifier.verify(drawing, DETECTOR, VerifyOptions.BUILTIN);
      Verification theirs = Verifier.verify(drawing, DETECTOR, real);
      assertEquals(theirs.summary(), ours.summary(), which);
      assertEquals(theirs.outputs(), ours.outputs(), which);
      assertEquals(theirs.checks(), ours.checks(), which);
      Optional<Trace> trace = ours.counterexample().map(Counterexample::trace);
      assertEquals(
          theirs.counterexample().map(c -> c.trace().toTsv()), trace.map(Trace::toTsv), which);
      if (trace.isPresent()) {
        CheckKind check = ours.counterexample().orElseThrow().check();
        failures.merge(check, 1, Integer::sum);
        assertTrue(Verifier.replay(drawing, trace.get(), real).mismatches() > 0, which);
        assertTrue(
            Verifier.replay(drawing, trace.get(), VerifyOptions.BUILTIN).mismatches() > 0, which);
        // The clock check may take the falling edge for the one that was meant.
        assertTrue(
            sound.stream()
                .limit(check == CheckKind.CLOCK ? 2 : 1)
                .anyMatch(
                    right ->
                        Verifier.replay(right, trace.get(), VerifyOptions.BUILTIN).mismatches()
                            == 0),
            which);
      }
    }
    System.out.println(logisim.version() + ": of " + mutants.size() + " mutants fail " + failures);
    assertEquals(EnumSet.allOf(CheckKind.class), failures.keySet());
    assertTrue(failures.get(CheckKind.TABLE) > mutants.size() * 3 / 4);
  }

  private static String triggeredOn(String trigger, String xml) {
    String attribute = "<a name=\"trigger\" val=\"" + trigger + "\"/>";
    return FLIP_FLOP
        .matcher(xml)
        .replaceAll(
            part -> part.group(1) + ">" + attribute + (part.group(2).isEmpty() ? "" : "</comp>"));
  }

  static List<String> mutantsOf(String xml) {
    List<String> mutants = new ArrayList<>();
    for (MatchResult gate : GATE.matcher(xml).results().toList()) {
      String text = gate.group().replaceFirst("Gate\"/>", "Gate\"></comp>");
      mutants.add(replaced(xml, gate, ""));
      for (String kind :
          List.of(gate.group(1).equals("AND") ? "OR" : "AND", "NAND", "NOR", "XOR", "XNOR")) {
        mutants.add(replaced(xml, gate, text.replace(gate.group(1) + " Gate", kind + " Gate")));
      }
      for (int input = 0; input < 5; input++) {
        String bubble = "<a name=\"negate" + input + "\" val=\"true\"/>";
        String toggled =
            text.contains(bubble)
                ? text.replace(bubble, "")
                : text.replace("</comp>", bubble + "</comp>");
        if (input < inputsOf(text, xml)) {
          mutants.add(replaced(xml, gate, toggled));
        }
      }
    }
    for (String trigger : List.of("falling", "high", "low")) {
      mutants.add(triggeredOn(trigger, xml));
      for (MatchResult part : FLIP_FLOP.matcher(xml).results().toList()) {
        mutants.add(replaced(xml, part, triggeredOn(trigger, part.group())));
      }
    }
    List<MatchResult> wires = WIRE.matcher(xml).results().toList();
    for (MatchResult wire : wires) {
      mutants.add(replaced(xml, wire, ""));
      for (MatchResult other : wires) {
        if (isBetween(other.group(1), wire, 1) && isBetween(wire.group(2), other, 2)) {
          // A nameless tunnel on the crossing of two wires joins them.
          int x = Integer.parseInt(other.group(1));
          String dot =
              "<comp lib=\"0\" name=\"Tunnel\" loc=\"(" + x + "," + wire.group(2) + ")\"/>";
          mutants.add(replaced(xml, wire, wire.group() + dot));
        }
      }
    }
    return mutants;
  }

  private static int inputsOf(String gate, String xml) {
    return Pattern.compile("\"inputs\" val=\"(\\d)\"")
        .matcher(gate)
        .results()
        .findFirst()
        .map(found -> Integer.parseInt(found.group(1)))
        .orElse(xml.contains("source=\"2.7.1\"") ? 5 : 2);
  }

  private static boolean isBetween(String place, MatchResult wire, int group) {
    int at = Integer.parseInt(place);
    return Integer.parseInt(wire.group(group)) < at && at < Integer.parseInt(wire.group(group + 2));
  }

  private static String replaced(String xml, MatchResult part, String text) {
    return xml.substring(0, part.start()) + text + xml.substring(part.end());
  }
}
