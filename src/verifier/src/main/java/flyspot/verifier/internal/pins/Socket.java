package flyspot.verifier.internal.pins;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A pin of a reference. Where labels are missing on either side, a drawing's pins are fitted to
 * these by position, as they are when Logisim puts one circuit in the place of another.
 *
 * @param name of its signal or bus; {@code clk} and {@code rst} for those, with ! if active low
 */
public record Socket(String name, boolean isInput, int width) {
  /** From top to bottom, the inputs first. */
  public static List<Socket> of(Pinout reference) {
    List<Socket> sockets = new ArrayList<>();
    for (boolean isInput : List.of(true, false)) {
      List<Tap> taps = isInput ? reference.inputs() : reference.outputs();
      List<String> signals = isInput ? reference.table().inputs() : reference.table().outputs();
      List<Connector> tapped = taps.stream().map(Tap::pin).toList();
      for (Connector pin : pinsOf(reference.design(), isInput)) {
        String own =
            tapped.contains(pin) ? signals.get(tapped.indexOf(pin)) : PinFinder.nameOf(pin);
        String name =
            control(reference.clock(), pin, Pinout.CLOCK)
                .or(() -> control(reference.reset(), pin, Pinout.RESET))
                .orElse(pin.width() > 1 ? own.replaceFirst("\\[\\d+]$", "") : own);
        sockets.add(new Socket(name, isInput, pin.width()));
      }
    }
    return sockets;
  }

  /**
   * Choices as of {@code --pin}, for the sockets that no label finds. The pins that are left over
   * must have the same widths in the same order, or else a width that no other has.
   */
  static Map<String, String> fit(
      List<Socket> sockets, StateTable table, Design drawing, Map<String, String> chosen) {
    Map<String, String> choices = new LinkedHashMap<>();
    for (boolean isInput : List.of(true, false)) {
      List<Connector> pins = pinsOf(drawing, isInput);
      List<Connector> spare = new ArrayList<>(pins);
      List<Socket> own = sockets.stream().filter(socket -> socket.isInput == isInput).toList();
      // A pin may lie in the very place of a reference's by chance.
      boolean placesHold =
          own.stream()
              .filter(Socket::isNameless)
              .allMatch(s -> s.found(drawing, chosen).stream().anyMatch(p -> p.label().isBlank()));
      List<Socket> open = new ArrayList<>();
      for (Socket socket : own) {
        List<Connector> found = socket.found(drawing, chosen);
        boolean isChosen = chosen.keySet().stream().anyMatch(socket::covers);
        if (isChosen || (!found.isEmpty() && (placesHold || !socket.isNameless()))) {
          spare.removeAll(found);
        } else if (!socket.role().equals(Pinout.CLOCK) || drawing.clocks().isEmpty()) {
          open.add(socket);
        }
      }
      chosen.forEach(
          (name, choice) -> {
            String label = PinChoices.isNumber(choice) ? name : choice.replaceFirst("^!", "");
            PinFinder.find(pins, label).forEach(tap -> spare.remove(tap.pin()));
          });
      if (open.stream().noneMatch(Socket::isNameless)) {
        spare.removeIf(pin -> !pin.label().isBlank());
      }
      pair(open, spare)
          .forEach(
              (socket, pin) -> {
                if (socket.isDemanded(table) && (socket.isNameless() || pin.label().isBlank())) {
                  String sign = socket.role().equals(socket.name) ? "" : "!";
                  choices.put(socket.role(), sign + PinFinder.placeOf(pin));
                }
              });
    }
    choices.entrySet().removeIf(choice -> choice.getKey().equals(choice.getValue()));
    return choices;
  }

  private static Map<Socket, Connector> pair(List<Socket> open, List<Connector> spare) {
    List<Integer> wanted = open.stream().map(Socket::width).toList();
    List<Integer> offered = spare.stream().map(Connector::width).toList();
    Map<Socket, Connector> pairs = new LinkedHashMap<>();
    for (int i = 0; i < open.size(); i++) {
      Socket socket = open.get(i);
      int first = offered.indexOf(socket.width);
      if (wanted.equals(offered)) {
        pairs.put(socket, spare.get(i));
      } else if (first >= 0
          && !socket.isControl()
          && first == offered.lastIndexOf(socket.width)
          && wanted.indexOf(socket.width) == wanted.lastIndexOf(socket.width)) {
        pairs.put(socket, spare.get(first));
      }
    }
    return pairs;
  }

  /** The pins, buttons or displays whose labels mean it. */
  private List<Connector> found(Design drawing, Map<String, String> chosen) {
    List<Connector> all =
        isInput ? drawing.top().inputConnectors() : drawing.top().outputConnectors();
    List<Tap> taps = new ArrayList<>(PinFinder.find(all, PinChoices.labelOf(role(), chosen)));
    for (int bit = 0; bit < width && width > 1; bit++) {
      taps.addAll(PinFinder.find(all, PinChoices.labelOf(name + "[" + bit + "]", chosen)));
    }
    if (isControl()) {
      Predicate<String> isSpelling =
          role().equals(Pinout.CLOCK)
              ? label -> Spelling.isClock(label) || Spelling.isRareClock(label)
              : label -> Spelling.isReset(label) || Spelling.isRareReset(label);
      taps.addAll(PinFinder.matching(all, pin -> isSpelling.test(pin.label().strip())));
    }
    return taps.stream().map(Tap::pin).toList();
  }

  private String role() {
    return isControl() ? name.replace("!", "") : name;
  }

  private boolean isControl() {
    return isInput && width == 1 && name.matches("!?(" + Pinout.CLOCK + "|" + Pinout.RESET + ")");
  }

  private boolean isNameless() {
    return name.startsWith("@");
  }

  private boolean covers(String signal) {
    return signal.equals(role()) || signal.startsWith(name + "[");
  }

  private boolean isDemanded(StateTable table) {
    return isControl()
        || Stream.concat(table.inputs().stream(), table.outputs().stream()).anyMatch(this::covers);
  }

  private static Optional<String> control(Optional<Tap> tap, Connector pin, String role) {
    return tap.filter(t -> t.pin().equals(pin)).map(t -> t.inverted() ? "!" + role : role);
  }

  private static List<Connector> pinsOf(Design design, boolean isInput) {
    return (isInput ? design.top().inputConnectors() : design.top().outputConnectors())
        .stream().filter(pin -> pin.kind().isPin()).toList();
  }
}
