package flyspot.verifier.internal.pins;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.finding.Kind;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pairs the pins of a drawing with those of a reference drawing. */
public final class PinPairing {
  private PinPairing() {}

  /**
   * Those choices of {@code --pin} that also fit the reference: its clock, reset and held inputs.
   */
  public static Map<String, String> forReference(Design reference, Map<String, String> chosen) {
    List<Connector> inputs = reference.top().inputConnectors();
    Map<String, String> own = new HashMap<>();
    chosen.forEach(
        (name, choice) -> {
          boolean isControl = name.equals(Pinout.CLOCK) || name.equals(Pinout.RESET);
          String label =
              PinChoices.isNumber(choice) ? name : (isControl ? choice.replaceFirst("^!", "") : "");
          if (!label.isEmpty() && PinFinder.find(inputs, label).size() == 1) {
            own.put(name, choice);
          }
        });
    return own;
  }

  /**
   * The drawing's pinout for the reference's signals. Pins that no label tells apart are paired
   * from top to bottom, unless both drawings have them in the same places.
   */
  public static Pinout pair(Design drawing, Pinout reference, Map<String, String> chosen) {
    Map<String, String> choices = new HashMap<>(chosen);
    Map<String, String> held = forReference(reference.design(), chosen);
    choices
        .entrySet()
        .removeIf(
            choice ->
                held.containsKey(choice.getKey())
                    && PinChoices.isNumber(choice.getValue())
                    && PinFinder.find(drawing.top().inputConnectors(), choice.getKey()).isEmpty());
    List<String> signals = signalsOf(reference.table());
    List<Tap> theirs = tapsOf(reference);
    Set<String> paired = new LinkedHashSet<>();
    for (int i = 0; i < signals.size(); i++) {
      String signal = signals.get(i);
      Connector pin = theirs.get(i).pin();
      if (signal.startsWith("@") && PinChoices.labelOf(signal, chosen).equals(signal)) {
        counterpart(pin, reference.design(), drawing)
            .ifPresent(
                own -> {
                  choices.put(PinFinder.placeOf(pin), PinFinder.placeOf(own));
                  paired.add(PinFinder.placeOf(own) + " for " + PinFinder.placeOf(pin));
                });
      }
    }

    boolean isClocked = reference.furtherChecks().contains(CheckKind.CLOCK);
    Pinout pinout =
        fitted(drawing, reference.table(), Socket.of(reference), choices, isClocked, paired);
    refuseWiderBuses(pinout, reference, chosen);
    refuseWiderPorts(pinout);
    return pinout;
  }

  /** The same where only the reference's signals and sockets are known. */
  public static Pinout pair(
      Design drawing,
      StateTable table,
      List<Socket> sockets,
      Map<String, String> chosen,
      boolean isClocked) {
    return fitted(drawing, table, sockets, chosen, isClocked, new LinkedHashSet<>());
  }

  private static Pinout fitted(
      Design drawing,
      StateTable table,
      List<Socket> sockets,
      Map<String, String> chosen,
      boolean isClocked,
      Set<String> paired) {
    Map<String, String> choices = new HashMap<>(chosen);
    Socket.fit(sockets, table, drawing, chosen)
        .forEach(
            (signal, place) -> {
              choices.put(signal, place);
              paired.add(place + " for " + signal);
            });
    Pinout pinout = new Pinout(drawing, table, choices, isClocked);
    if (!paired.isEmpty()) {
      pinout.notes().add(0, Kind.PINS_PAIRED_IN_ORDER.of(String.join(", ", paired)));
    }
    return pinout;
  }

  /** Whether a circuit has an output of this label. */
  public static boolean hasOutput(Design design, String signal, Map<String, String> chosen) {
    return chosen.containsKey(signal)
        || !PinFinder.find(design.top().outputConnectors(), signal).isEmpty();
  }

  private static Optional<Connector> counterpart(Connector pin, Design reference, Design drawing) {
    List<Connector> theirs = alike(pin, reference);
    List<Connector> ours = alike(pin, drawing);
    boolean unmoved =
        ours.stream()
            .map(PinFinder::placeOf)
            .toList()
            .containsAll(theirs.stream().map(PinFinder::placeOf).toList());
    return unmoved || ours.size() != theirs.size()
        ? Optional.empty()
        : Optional.of(ours.get(theirs.indexOf(pin)));
  }

  private static List<Connector> alike(Connector pin, Design design) {
    return (pin.kind().isInput() ? design.top().inputConnectors() : design.top().outputConnectors())
        .stream()
            .filter(other -> other.kind() == pin.kind() && other.width() == pin.width())
            .filter(other -> other.label().strip().equals(pin.label().strip()))
            .toList();
  }

  /** The upper bits of a wider bus would be left out in silence. */
  private static void refuseWiderBuses(
      Pinout pinout, Pinout reference, Map<String, String> chosen) {
    List<Tap> theirs = tapsOf(reference);
    boolean someOutputsOnly =
        reference.design().watched().size() < reference.design().top().outputs().size();
    List<String> signals = signalsOf(pinout.table());
    List<Tap> ours = tapsOf(pinout);
    for (int i = 0; i < ours.size(); i++) {
      Connector pin = ours.get(i).pin();
      long used = ours.stream().filter(tap -> tap.pin().equals(pin)).count();
      int wanted = theirs.get(i).pin().width();
      // A bus may hold further outputs, which are single pins in the reference and not demanded.
      boolean mayHoldOthers = someOutputsOnly && wanted == 1 && !pin.kind().isInput();
      if (Math.max(used, wanted) < pin.width()
          && !mayHoldOthers
          && PinChoices.labelOf(signals.get(i), chosen).equals(signals.get(i))) {
        throw pin.part()
            .fault("is " + pin.width() + " bits wide, but the reference's has " + wanted);
      }
    }
  }

  /** The same for a port of Verilog that is too wide for a pin, and so has one for each bit. */
  private static void refuseWiderPorts(Pinout pinout) {
    Map<String, Long> used = bitsByPort(tapsOf(pinout).stream().map(tap -> tap.pin().part()));
    bitsByPort(pinout.design().top().pins().stream())
        .forEach(
            (port, width) -> {
              long theirs = used.getOrDefault(port, width);
              if (theirs < width) {
                throw pinout
                    .design()
                    .fault(
                        "port '"
                            + port
                            + "' is "
                            + width
                            + " bits wide, but the reference's has "
                            + theirs);
              }
            });
  }

  private static Map<String, Long> bitsByPort(Stream<Component> pins) {
    return pins.flatMap(pin -> Stream.ofNullable(pin.attributes().get("port")))
        .collect(Collectors.groupingBy(port -> port, Collectors.counting()));
  }

  private static List<String> signalsOf(StateTable table) {
    return Stream.concat(table.inputs().stream(), table.outputs().stream()).toList();
  }

  private static List<Tap> tapsOf(Pinout pinout) {
    return Stream.concat(pinout.inputs().stream(), pinout.outputs().stream()).toList();
  }
}
