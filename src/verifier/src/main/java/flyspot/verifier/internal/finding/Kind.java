package flyspot.verifier.internal.finding;

import java.util.List;

/**
 * What a {@link Finding} is about, with its wording. {@code {0}} stands for the first fact, and so
 * on. Advice is a clause that recommends an option of {@code verify}.
 */
public enum Kind {
  /** Refused input, of which only the message is known. */
  REFUSED("{0}"),
  REFUSED_PART("{0}: line {1}: {2} {3}"),
  UNKNOWN_PART(
      "{0}: line {1}: the builtin engine does not know the {2}",
      "--engine", "; use Logisim (--engine logisim)"),
  UNKNOWN_PART_OF_FORK("{0}: line {1}: the builtin engine does not know the {2} of {3}"),
  LIBRARY_OUTSIDE(
      "{0}: line {1}: {2} needs the library {3}, which is outside the drawing's folder or submission",
      "--libraries", "; name a folder that holds both with --libraries"),
  SEVERAL_CIRCUITS(
      "{0}: the circuits {1} all have the pins", "--circuit", "; choose with --circuit"),
  SEVERAL_PINS(
      "{0}: circuit '{1}': both {2} and {3} could be {4}", "--pin", "; choose with --pin {4}={5}"),
  MISSING_PINS(
      "{0}: circuit '{1}': no pin {2}; {3}; label the pin so", "--pin", ", or use --pin {4}={5}"),
  REVERSED_PIN("{0}: circuit '{1}': no pin {2}; {3}; {4} must be an {5}"),
  BAD_CONDITION("the condition, column {0}: {1}"),
  EMPTY_CONDITION("no input meets the condition"),
  HARD_CONDITION("the condition is too hard: no input that meets it was found within the limit"),
  NOTHING_DEMANDED("the table demands nothing of these inputs and outputs"),
  UNKNOWN_OUTPUT("no output '{0}'; the outputs are {1}"),
  NO_LOGISIM(
      "{0}: {1}",
      "--logisim", "; name a jar that suits with --logisim or {2}, or use --engine builtin"),

  CLASHING_WIDTHS("In '{0}', clashing widths: a wire joins {1} of {2} and {3} of {4}."),
  TWO_DRIVERS("In '{0}', two drivers on one wire: {1} and {2}."),
  LOOSE_PIN("In '{0}', {1} is connected to nothing."),
  UNDRIVEN_WIRE("In '{0}', nothing drives the wire at {1}, which goes into {2}."),

  OTHER_CIRCUIT("The main circuit lacks the pins, so '{0}' was checked."),
  NAMED_CIRCUIT(
      "The circuit '{0}' was checked, not the main one, since it has the reference's name."),
  PIN_TAKEN("{0} {1} is taken for {2}."),
  ACTIVE_LOW_PIN_TAKEN("{0} {1} is taken for {2}, active low: 0 on its wire counts as 1."),
  PINS_TAKEN_IN_ORDER("The table has no names; {0} are taken for {1}."),
  PINS_PAIRED_IN_ORDER("Pins without a label of their own are paired from top to bottom: {0}."),
  INPUTS_HELD("Further inputs are held at {0}: {1}."),
  CLOCK_PART("The {0} is driven as clk."),
  INPUT_CLOCKS("A data input reaches the clock port of a memory part: {0}."),
  INPUTS_POKED_ALONE(
      "Inputs that act on a memory at once change one at a time, after the others: {0}."),
  NO_RESET("There is no reset pin 'rst', so the check starts from power-on."),

  NEWER_FILE("The file was saved by {0}, and was read as {1}, the newest release known here."),
  OLDER_LOGISIM("The file was saved by {0}, and was run in {1}, which is older."),
  OTHER_PROGRAM("{0} would misplace the ports of a file saved by {1}"),
  MOVED_INPUTS("{0} would move the inputs of the {1}"),
  CHANGED_PART("{0} does not run the {1} as {2} does"),
  OLDER_THAN_FILE("{0} is older than the file ({1})"),
  NO_JAVA(
      "{0} needs Java {1} or later, and none was found; install one, or name its folder in {2}"),
  LOGISIM_PASSED_OVER("The builtin engine was used: {0}."),
  PART_LEFT_OUT(
      "The {0} is not known here, and was left out: no wire near it that leads to an output lacks a driver."),
  NEWER_DIVIDER(
      "Dividers act as in Logisim-evolution 4.1. Its results for operands with the top bit set are not those of {0}."),
  FLOATING_TRANSCEIVER(
      "While an input of an enabled 74245 floats, Logisim may show another value at its output than the builtin engine."),
  SLOW_LOOP(
      "An arithmetic part lies on a loop or feeds one. With subcircuits, such a loop may oscillate at power-on in Logisim-evolution and not in the builtin engine; open the file there to see."),
  NOISE_LEFT_OUT("The file asks for noise in the delays; it was simulated without."),

  NO_START_VALUE(
      "{0}: no start value and no reset for {1}. It is taken to start at 0; in a simulator it starts as x."),
  RESET_TIMING(
      "The reset is asynchronous in {0} and synchronous in {1}. That passes, as outputs are not compared while the reset is on."),
  LEFT_OPEN("The reference gives x at times for {0}; any value passes then."),
  DELAYS_IGNORED("{0}: line {1}: delays are ignored; outputs are compared once they have settled."),
  SIMULATION_TEXT_LEFT_OUT("{0}: the text that is marked as only for simulation was left out."),
  WIRE_AS_VARIABLE(
      "{0}: line {1}: the wire {2} is set in a block, and is taken for a reg; a simulator may refuse it."),

  OUTPUTS_EARLY(
      "The outputs are right but a clock early.", "--moore", ": it is equivalent without --moore"),
  OUTPUTS_LATE(
      "The outputs are right but a clock late.", "--moore", ": it is equivalent with --moore"),
  ONLY_POWER_ON(
      "Only the power-on value differs: a loop of gates is an error until it is first written.",
      "--power-on",
      "; it is equivalent with --power-on free"),
  MAYBE_ONLY_POWER_ON(
      "A loop of gates is an error until it is first written. Whether anything else differs is undecided."),
  FREE_POWER_ON(
      "There is no reset, so an output is compared once it no longer depends on power-on."),
  NO_FREE_POWER_ON("power-on cannot be left free for {0}"),
  CHECK_SKIPPED("The table asks to skip the {0} check."),
  PARTIAL_RESET(
      "The reset does not work from every state: only the first one, after power-on, is proved."),
  REFERENCE_BREAKS_RESET_RULE(
      "The reference itself does not start afresh at every reset, so a drawing must do just what it does."),
  REFERENCE_BREAKS_CLOCK_RULE(
      "The reference itself does not act on one clock edge alone, so a drawing must do just what it does."),
  OTHER_EDGE("The drawing acts on one edge of the clock, and the reference on the other."),
  EXPECTED_ON_OTHER_EDGE(
      "The expected values are those of the reference moved to the other clock edge, which the drawing follows for longer."),
  FURTHER_DIFFERENCE("It is also {0}."),

  NO_SYMBOLIC_PROOF("There is no symbolic proof for {0}."),
  PROVED_WITHOUT_LOGISIM(
      "The symbolic proof follows the builtin engine's rules; Logisim ran only one input sequence to confirm it."),
  SLOW_ENGINE(
      "Logisim is slow to search.",
      "--engine",
      "; --engine builtin searches far more states within the same limits"),
  /** What to do to a drawing, as words and places. */
  REPAIR("{0}."),
  NOT_SHORTEST("A shorter counterexample may exist."),
  TIMED_OUT("Time ran out, so a faster or less busy machine may get further.");

  private final String words;
  private final String option;
  private final String advice;

  Kind(String words) {
    this(words, "", "");
  }

  Kind(String words, String option, String advice) {
    this.words = words;
    this.option = option;
    this.advice = advice;
  }

  /** The option that its advice recommends, such as {@code --moore}; empty if it has none. */
  public String option() {
    return option;
  }

  /** Whether a person should judge the work, although the verdict is that it differs. */
  public boolean needsReview() {
    return this == ONLY_POWER_ON || this == MAYBE_ONLY_POWER_ON;
  }

  /** Whether it is a slip of wiring, which is worth a flag on the drawing. */
  public boolean isSlip() {
    return this == CLASHING_WIDTHS
        || this == TWO_DRIVERS
        || this == LOOSE_PIN
        || this == UNDRIVEN_WIRE;
  }

  /**
   * A fact is a {@link Place}, another finding, a list of facts, or anything that reads as text.
   */
  public Finding of(Object... facts) {
    return new Finding(this, List.of(facts), true);
  }

  String wording(boolean withAdvice) {
    int end = words.length() - (words.endsWith(".") ? 1 : 0);
    return words.substring(0, end) + (withAdvice ? advice : "") + words.substring(end);
  }
}
