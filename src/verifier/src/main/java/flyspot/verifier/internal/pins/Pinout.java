package flyspot.verifier.internal.pins;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.finding.Place;
import flyspot.verifier.internal.wiring.Layout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which pin of a drawing carries each signal of a table, its clock and its reset. */
public final class Pinout {
  public static final String CLOCK = "clk";
  public static final String RESET = "rst";

  private final Design design;
  private final StateTable table;
  private final boolean hasState;
  private final List<String> signals;
  private final List<Connector> inputPins;
  private final List<Connector> outputPins;
  private final PinChoices choices;
  private final Map<String, Tap> taps = new LinkedHashMap<>();
  private final List<Finding> notes = new ArrayList<>();
  private final BitSet pokedAlone = new BitSet();

  /** The choices are those of {@code --pin}: labels by signal, and values by spare input. */
  public Pinout(Design whole, StateTable table, Map<String, String> chosen) {
    this(whole, table, chosen, table.states().size() > 1);
  }

  /** For a table that only names the signals of a machine, which may have a state or not. */
  public Pinout(Design whole, StateTable table, Map<String, String> chosen, boolean hasState) {
    this.hasState = hasState;
    this.table = table;
    signals = signalsOf(table).toList();
    inputPins = whole.top().inputConnectors();
    outputPins = whole.top().outputConnectors();
    choices = new PinChoices(chosen, signals, inputPins);
    signals.forEach(signal -> attach(whole, signal));
    attachControl(whole, CLOCK, Spelling::isClock);
    attachControl(whole, RESET, Spelling::isReset);
    attachUnnamedInOrder("i0", table.inputs(), spare(inputPins));
    attachUnnamedInOrder("o0", table.outputs(), spare(outputPins));
    attachRareControls(whole);
    refuseMissing(whole);
    design = whole.watching(outputs().stream().map(Tap::pin).distinct().toList());
    checkClockParts();
    noteUntouchedPins();
  }

  /** The labels that a circuit for this table should have. */
  public static Collection<String> labelsFor(StateTable table, Map<String, String> chosen) {
    return signalsOf(table).map(signal -> PinChoices.labelOf(signal, chosen)).toList();
  }

  /** What was assumed. */
  public List<Finding> notes() {
    return notes;
  }

  /** The design, in which only the table's outputs matter. */
  public Design design() {
    return design;
  }

  /** The reset check if there is a reset, and the clock check if there is a clock. */
  public List<CheckKind> furtherChecks() {
    List<CheckKind> checks = new ArrayList<>();
    reset().ifPresent(pin -> checks.add(CheckKind.RESET));
    if (clock().isPresent() || !design.clocks().isEmpty()) {
      checks.add(CheckKind.CLOCK);
    }
    return checks;
  }

  /** The word for a check in messages and tables. */
  public static String nameOf(CheckKind check) {
    return check.name().toLowerCase(Locale.ROOT);
  }

  /** Whether the table asks to leave a check out. */
  public boolean skips(CheckKind check) {
    return table.skippedChecks().contains(nameOf(check));
  }

  public StateTable table() {
    return table;
  }

  public List<Tap> inputs() {
    return table.inputs().stream().map(taps::get).toList();
  }

  /** The input signals that change one at a time, in their order and after all the others. */
  public BitSet pokedAlone() {
    return (BitSet) pokedAlone.clone();
  }

  /**
   * Has this and the reference's pinout take alone each input that acts at once on a memory of
   * either. If two such changed together, gate delays would decide, and no hand can do that.
   *
   * @param together inputs that a condition binds, which a change of one alone might break
   */
  public void pokeLike(Pinout reference, BitSet together) {
    for (Pinout side : List.of(this, reference)) {
      pokedAlone.or(side.triggeringInputs());
    }
    pokedAlone.andNot(together);
    reference.pokedAlone.or(pokedAlone);
  }

  /** The input signals that act at once on a memory. */
  public BitSet triggeringInputs() {
    return inputsAmong(Layout.of(design).triggering());
  }

  /** The names of the pins that carry an input signal and reach the clock port of a memory part. */
  public List<String> clockingInputs() {
    List<Tap> all = inputs();
    return inputsAmong(Layout.of(design).clocking()).stream()
        .mapToObj(i -> PinFinder.nameOf(all.get(i).pin()))
        .distinct()
        .toList();
  }

  private BitSet inputsAmong(Set<Component> parts) {
    List<Tap> all = inputs();
    BitSet found = new BitSet();
    IntStream.range(0, all.size())
        .filter(i -> parts.contains(all.get(i).pin().part()))
        .forEach(found::set);
    return found;
  }

  public List<Tap> outputs() {
    return table.outputs().stream().map(taps::get).toList();
  }

  public Optional<Tap> clock() {
    return control(CLOCK);
  }

  public Optional<Tap> reset() {
    return control(RESET);
  }

  /** The value of each input while all signals are 0. Other bits are as given, else as saved. */
  public long[] restValues() {
    long[] values = inputPins.stream().mapToLong(choices::valueOf).toArray();
    for (Tap tap : taps.values()) {
      if (tap.pin().kind().isInput()) {
        values[tap.index()] = tap.put(values[tap.index()], 0);
      }
    }
    return values;
  }

  private static Stream<String> signalsOf(StateTable table) {
    return Stream.concat(table.inputs().stream(), table.outputs().stream());
  }

  // A table may list rst among its own inputs; then it is an input like the others.
  private Optional<Tap> control(String signal) {
    return signals.contains(signal) ? Optional.empty() : Optional.ofNullable(taps.get(signal));
  }

  private List<Connector> pinsFor(String signal) {
    return table.outputs().contains(signal) ? outputPins : inputPins;
  }

  private void attach(Design whole, String signal) {
    take(whole, signal, PinFinder.find(pinsFor(signal), choices.labelOf(signal)), false);
  }

  /** The clock and the reset are looked for among the inputs that the table leaves over. */
  private void attachControl(Design whole, String signal, Predicate<String> isSpelling) {
    if (signals.contains(signal)) {
      return;
    }
    String label = choices.labelOf(signal);
    List<Tap> found = PinFinder.find(inputPins, label);
    boolean negated = found.isEmpty() && label.startsWith("!");
    if (negated) {
      found = PinFinder.find(inputPins, label.substring(1));
    }
    if (!choices.names(signal)) {
      List<Connector> spare = spare(inputPins);
      found = found.stream().filter(tap -> spare.contains(tap.pin())).toList();
      if (found.isEmpty()) {
        found =
            PinFinder.matching(
                inputPins,
                pin ->
                    spare.contains(pin)
                        && pin.width() == 1
                        && isSpelling.test(PinFinder.nameOf(pin)));
      }
    }
    boolean lowByName =
        signal.equals(RESET)
            && found.stream().anyMatch(tap -> Spelling.isActiveLow(PinFinder.nameOf(tap.pin())));
    take(whole, signal, found, negated || lowByName);
  }

  private void attachRareControls(Design whole) {
    if (!taps.containsKey(CLOCK)
        && (isNeeded(whole, CLOCK) || Controls.rareClock(whole, spare(inputPins)).isPresent())) {
      attachControl(whole, CLOCK, Spelling::isRareClock);
    }
    if (!taps.containsKey(RESET) && (taps.containsKey(CLOCK) || !whole.clocks().isEmpty())) {
      attachControl(whole, RESET, Spelling::isRareReset);
    }
  }

  private void take(Design whole, String signal, List<Tap> found, boolean activeLow) {
    if (found.size() > 1) {
      Connector one = found.get(0).pin();
      throw Kind.SEVERAL_PINS
          .of(
              whole.file().name(),
              whole.top().name(),
              one.part().place(),
              found.get(1).pin().part().place(),
              signal,
              PinFinder.placeOf(one))
          .refusal();
    }
    if (found.isEmpty()) {
      return;
    }
    Tap tap = found.get(0);
    Connector pin = tap.pin();
    if (tap.bit() == Tap.WHOLE && pin.width() > 1) {
      throw pin.part().fault("is " + pin.width() + " bits wide, but " + signal + " is one bit");
    }
    int bit = Math.max(0, tap.bit());
    if (pin.kind().isInput()
        && taps.values().stream().anyMatch(t -> t.pin().equals(pin) && t.bit() == bit)) {
      throw pin.part().fault("cannot be both " + signal + " and another input");
    }
    // A hex digit shows its number whichever way its segments are lit.
    boolean inverted = activeLow || (pin.isActiveLow() && pin.kind() != Connector.Kind.HEX_DIGIT);
    taps.put(signal, new Tap(pin, tap.index(), bit, inverted));
    String name = PinFinder.nameOf(pin) + (tap.bit() == Tap.WHOLE ? "" : "[" + bit + "]");
    String label = choices.labelOf(signal);
    if (inverted || !pin.kind().isPin() || !(label.equals(name) || label.startsWith("@"))) {
      String which = tap.bit() == Tap.WHOLE ? "The" : "Bit " + bit + " of the";
      Kind kind = inverted ? Kind.ACTIVE_LOW_PIN_TAKEN : Kind.PIN_TAKEN;
      notes.add(kind.of(which, pin.part().place(), signal));
    }
  }

  /** A table without names takes the pins from top to bottom, each bus from its highest bit. */
  private void attachUnnamedInOrder(
      String firstDefault, List<String> names, List<Connector> spare) {
    List<Connector> pins = spare.stream().filter(pin -> pin.kind().isPin()).toList();
    if (names.indexOf(firstDefault) != 0
        || names.stream().anyMatch(s -> taps.containsKey(s) || choices.names(s))
        || pins.stream().mapToInt(Connector::width).sum() != names.size()) {
      return;
    }
    int next = 0;
    for (Connector pin : pins) {
      for (int bit = pin.width() - 1; bit >= 0; bit--) {
        taps.put(names.get(next++), new Tap(pin, pinsFor(firstDefault).indexOf(pin), bit, false));
      }
    }
    notes.add(Kind.PINS_TAKEN_IN_ORDER.of(PinFinder.labels(pins), String.join(", ", names)));
  }

  private List<Connector> untapped(List<Connector> pins) {
    return pins.stream()
        .filter(PinFinder::isNamed)
        .filter(pin -> taps.values().stream().noneMatch(tap -> tap.pin().equals(pin)))
        .toList();
  }

  private List<Connector> spare(List<Connector> pins) {
    return untapped(pins).stream().filter(pin -> !choices.holds(pin)).toList();
  }

  private void refuseMissing(Design whole) {
    List<String> missing =
        Stream.concat(Stream.of(CLOCK, RESET), signals.stream())
            .distinct()
            .filter(signal -> !taps.containsKey(signal) && isNeeded(whole, signal))
            .toList();
    if (missing.isEmpty()) {
      return;
    }
    String first = missing.get(0);
    String label = choices.labelOf(first);

    boolean isOutput = table.outputs().contains(first);
    List<Tap> reversed = PinFinder.find(spare(isOutput ? inputPins : outputPins), label);
    String file = whole.file().name();
    String circuit = whole.top().name();
    String labels =
        String.join(", ", PinFinder.asBuses(missing.stream().map(choices::labelOf).toList()));
    String listed = PinFinder.listed(whole.top());
    if (!reversed.isEmpty()) {
      Place pin = reversed.get(0).pin().part().place();
      throw Kind.REVERSED_PIN
          .of(file, circuit, labels, listed, pin, isOutput ? "output" : "input")
          .refusal();
    }
    String bus = first.replaceFirst("\\[\\d+]$", "");
    List<String> bits = signals.stream().filter(name -> name.startsWith(bus + "[")).toList();
    List<Tap> narrow = PinFinder.find(pinsFor(first), choices.labelOf(bus));
    if (bits.contains(first)
        && narrow.size() == 1
        && narrow.get(0).bit() == Tap.WHOLE
        && narrow.get(0).pin().width() < bits.size()) {
      Connector pin = narrow.get(0).pin();
      String width = pin.width() == 1 ? "1 bit" : pin.width() + " bits";
      throw pin.part().fault("is " + width + " wide, but should have " + bits.size());
    }
    String wanted = missing.containsAll(bits) ? bus : first;
    String likeliest =
        PinFinder.likeliest(choices.labelOf(wanted), spare(pinsFor(first))).orElse("LABEL");
    throw Kind.MISSING_PINS.of(file, circuit, labels, listed, wanted, likeliest).refusal();
  }

  private boolean isNeeded(Design whole, String signal) {
    if (signals.contains(signal)) {
      return true;
    }
    if (signal.equals(CLOCK)) {
      boolean isClocked = hasState && !skips(CheckKind.CLOCK);
      return whole.clocks().isEmpty() && (isClocked || choices.names(CLOCK));
    }
    // A spare input that looks like the reset must not be quietly held.
    return choices.names(RESET)
        || spare(inputPins).stream().anyMatch(pin -> Spelling.mayBeReset(pin.label()));
  }

  private void noteUntouchedPins() {
    if (!taps.containsKey(RESET) && hasState) {
      notes.add(Kind.NO_RESET.of());
    }
    for (Tap tap : taps.values()) {
      if (choices.holds(tap.pin()) && tap.pin().width() == 1) {
        throw tap.pin().part().fault("carries a signal of the table, so --pin cannot hold it");
      }
    }
    Map<Long, List<Connector>> byValue =
        untapped(inputPins).stream()
            .collect(
                Collectors.groupingBy(choices::valueOf, LinkedHashMap::new, Collectors.toList()));
    byValue.forEach(
        (value, pins) ->
            notes.add(Kind.INPUTS_HELD.of(Long.toUnsignedString(value), PinFinder.labels(pins))));
  }

  private void checkClockParts() {
    if (design.clocks().isEmpty()) {
      return;
    }
    List<Component> clocks = design.clocks().stream().filter(Layout.of(design)::matters).toList();
    for (Component clock : clocks) {
      if (!rhythmOf(clock).equals(rhythmOf(clocks.get(0)))) {
        throw clock.fault(
            "beats unlike ", clocks.get(0).place(), "; a state table has only one clock");
      }
    }
    if (!clocks.isEmpty()) {
      notes.add(Kind.CLOCK_PART.of(clocks.get(0).place()));
    }
  }

  private static List<Long> rhythmOf(Component clock) {
    return List.of(
        clock.bits("highDuration", 1), clock.bits("lowDuration", 1), clock.bits("phaseOffset", 0));
  }
}
