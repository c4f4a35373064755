package flyspot.verifier.internal.pins;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Names a drawing's own signals so that {@link Pinout} finds each at its pin again. */
public final class OwnSignals {
  private static final int MAX_REFERENCE_SIGNALS = 4096;

  private final Set<String> taken = new HashSet<>();

  private final int maxSignals;

  private OwnSignals(int maxSignals) {
    this.maxSignals = maxSignals;
  }

  /**
   * A table without rows, whose signals are all the pins but the clock, the reset and those held.
   */
  public static StateTable of(Design design, Map<String, String> chosen) {
    return of(design, chosen, StateTable.MAX_SIGNALS);
  }

  /** The same for a reference drawing, which may have more signals than a table's rows can hold. */
  public static StateTable ofAnyWidth(Design design, Map<String, String> chosen) {
    return of(design, chosen, MAX_REFERENCE_SIGNALS);
  }

  private static StateTable of(Design design, Map<String, String> chosen, int maxSignals) {
    List<Connector> allInputs = design.top().inputConnectors();
    List<Connector> allOutputs = design.top().outputConnectors();
    PinChoices choices = new PinChoices(chosen, List.of(), allInputs);
    List<Connector> inputs = new ArrayList<>(allInputs);
    inputs.removeIf(pin -> !PinFinder.isNamed(pin) || choices.holds(pin));
    Optional<Connector> clock =
        control(inputs, choices, Pinout.CLOCK, Spelling::isClock)
            .or(() -> Controls.rareClock(design, inputs));
    boolean isClocked = clock.isPresent() || !design.clocks().isEmpty();
    // The reset input of a latch without a clock is one of its signals.
    Optional<Connector> reset =
        control(inputs, choices, Pinout.RESET, label -> isClocked && Spelling.isReset(label))
            .or(
                () ->
                    control(
                        inputs,
                        choices,
                        Pinout.RESET,
                        label -> isClocked && Spelling.isRareReset(label)));
    OwnSignals signals = new OwnSignals(maxSignals);
    if (isClocked) {
      signals.taken.add(Pinout.CLOCK);
    }
    reset.ifPresent(pin -> signals.taken.add(Pinout.RESET));
    clock.ifPresent(inputs::remove);
    reset.ifPresent(inputs::remove);
    List<String> inputNames = signals.names(inputs, allInputs);
    List<Connector> shown = allOutputs.stream().filter(pin -> isOutput(pin, allOutputs)).toList();
    if (shown.stream().mapToInt(Connector::width).sum() > maxSignals) {
      shown = shown.stream().filter(pin -> pin.kind().isPin()).toList();
    }
    if (shown.isEmpty()) {
      throw design.fault("has no output pin, and no LED or display with a label");
    }
    return new StateTable(inputNames, signals.names(shown, allOutputs), "S0", List.of());
  }

  /** A display counts if it has a label that no pin has. */
  private static boolean isOutput(Connector pin, List<Connector> all) {
    return pin.kind().isPin()
        || (PinFinder.isNamed(pin)
            && PinFinder.find(all, PinFinder.nameOf(pin)).stream()
                .anyMatch(tap -> tap.pin().equals(pin)));
  }

  private static Optional<Connector> control(
      List<Connector> inputs, PinChoices choices, String signal, Predicate<String> isSpelling) {
    String label = choices.labelOf(signal);
    List<Tap> found = PinFinder.find(inputs, label);
    if (found.isEmpty()) {
      found =
          choices.names(signal)
              ? PinFinder.find(inputs, label.replaceFirst("^!", ""))
              : PinFinder.matching(
                  inputs, pin -> pin.width() == 1 && isSpelling.test(PinFinder.nameOf(pin)));
    }
    return found.size() == 1 && found.get(0).pin().width() == 1
        ? Optional.of(found.get(0).pin())
        : Optional.empty();
  }

  private List<String> names(List<Connector> pins, List<Connector> all) {
    List<String> names = new ArrayList<>();
    for (Connector pin : pins) {
      List<String> bits = bitNames(PinFinder.nameOf(pin), pin.width());
      if (!leadTo(pin, bits, all)) {
        bits = bitNames(PinFinder.placeOf(pin), pin.width());
      }
      // Of two pins on one spot, only the first can be named.
      if (leadTo(pin, bits, all)) {
        names.addAll(bits);
        bits.forEach(name -> taken.add(StateTable.asWord(name)));
      }
      if (names.size() > maxSignals) {
        throw pin.part().fault("passes the limit of " + maxSignals + " signals");
      }
    }
    return names;
  }

  /** Whether the names are new, and mean this pin both as they are and as a file writes them. */
  private boolean leadTo(Connector pin, List<String> names, List<Connector> all) {
    return names.stream()
        .allMatch(
            name ->
                !taken.contains(StateTable.asWord(name))
                    && PinFinder.isOnly(pin, PinFinder.find(all, name))
                    && PinFinder.isOnly(pin, PinFinder.find(all, StateTable.asWord(name))));
  }

  private static List<String> bitNames(String name, int width) {
    return width == 1
        ? List.of(name)
        : IntStream.range(0, width).mapToObj(i -> name + "[" + (width - 1 - i) + "]").toList();
  }
}
