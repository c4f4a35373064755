package flyspot.app.workbench.pages.circuit;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import flyspot.kernel.BadInputException;
import flyspot.verifier.VerifyOptions;

/**
 * The options of {@code flyspot verify} that the page offers. Each may be left out.
 *
 * @param circuit the one under test; without it, the one that has the pins
 * @param pins as for --pin, parted by commas
 */
public record Choices(
    @JsonSetter(nulls = Nulls.AS_EMPTY) String circuit,
    @JsonSetter(nulls = Nulls.AS_EMPTY) boolean moore,
    @JsonSetter(nulls = Nulls.AS_EMPTY) String pins) {
  static final Choices NONE = new Choices("", false, "");

  private static final int MOST_PINS = 256;

  VerifyOptions addTo(VerifyOptions limits) {
    VerifyOptions options =
        (circuit.isEmpty() ? limits : limits.withCircuit(circuit)).withMoore(moore);
    String[] choices = pins.split(",|--pin", MOST_PINS + 1);
    if (choices.length > MOST_PINS) {
      throw new BadInputException("the pins are past the limit of " + MOST_PINS);
    }
    for (String choice : choices) {
      String[] pair = choice.split("=", 2);
      if (pair.length == 2 && !pair[0].isBlank() && !pair[1].isBlank()) {
        options = options.withPin(pair[0].strip(), pair[1].strip());
      } else if (!choice.isBlank()) {
        throw new BadInputException(
            "under Pins, '" + choice.strip() + "' must be SIGNAL=LABEL or LABEL=VALUE");
      }
    }
    return options;
  }
}
