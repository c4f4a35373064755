package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.ENABLE_OUT;
import static flyspot.verifier.internal.ports.PortName.FOUND;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.SELECT;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import java.util.ArrayList;
import java.util.List;

/** Multiplexer, demultiplexer, decoder, priority encoder and bit selector. */
final class Plexers {
  private static final int DELAY = 3;

  private Plexers() {}

  static void multiplexer(Component part, Site site) {
    List<int[]> data = site.inputs(IN);
    Selector selector = new Selector(part, site);
    int[] output = site.output(OUT, DELAY);
    Part multiplexer =
        signals -> {
          int way = selector.chosen(signals);
          if (way == Selector.NONE) {
            signals.driveAll(output, selector.levelWithoutChoice(signals));
          } else {
            signals.driveCopy(output, data.get(way));
          }
        };
    site.addLogic(multiplexer, selector.with(data), List.of(output));
  }

  static void priorityEncoder(Component part, Site site) {
    int[] requests = Slots.flatten(site.inputs(IN));
    int[] enable = site.input(ENABLE);
    int[] number = site.output(OUT, DELAY);
    int[] enableOut = site.output(ENABLE_OUT, DELAY);
    int[] anyRequest = site.output(FOUND, DELAY);
    int disabled = disabledLevel(part);
    Part encoder =
        signals -> {
          boolean enabled = signals.get(enable) != LOW;
          long asking = enabled ? signals.number(requests) : 0;
          if (asking == 0) {
            signals.driveAll(number, enabled ? FLOATING : disabled);
          } else {
            signals.driveNumber(number, Long.SIZE - 1 - Long.numberOfLeadingZeros(asking));
          }
          signals.driveAll(enableOut, Level.of(enabled && asking == 0));
          signals.driveAll(anyRequest, Level.of(asking != 0));
        };
    site.addLogic(encoder, List.of(requests, enable), List.of(number, enableOut, anyRequest));
  }

  static void bitSelector(Site site) {
    int[] output = site.output(OUT, DELAY);
    int[] data = site.input(IN);
    int[] select = site.input(SELECT);
    int group = output.length;
    int present = site.isVoid(IN, 0) ? 0 : data.length;
    Part selector =
        signals -> {
          int first = (int) signals.number(select) * group;
          for (int bit = 0; bit < group; bit++) {
            int level = first + bit < present ? signals.get(data[first + bit]) : LOW;
            signals.drive(output[bit], signals.isDefined(select) ? level : FLOATING);
          }
        };
    site.addLogic(selector, List.of(data, select), List.of(output));
  }

  /** Sends the data to the chosen output; a decoder has no data and sends a 1. */
  static void distributor(Component part, Site site) {
    int[] data = site.input(IN);
    List<int[]> outputs = site.outputs(OUT, DELAY);
    Selector selector = new Selector(part, site);
    int unchosen = part.flag("tristate", false) ? FLOATING : LOW;
    Part distributor =
        signals -> {
          int chosen = selector.chosen(signals);
          int rest = chosen == Selector.NONE ? selector.levelWithoutChoice(signals) : unchosen;
          for (int way = 0; way < outputs.size(); way++) {
            if (way == chosen && data.length > 0) {
              signals.driveCopy(outputs.get(way), data);
            } else {
              signals.driveAll(outputs.get(way), way == chosen ? HIGH : rest);
            }
          }
        };
    site.addLogic(distributor, selector.with(List.of(data)), outputs);
  }

  private static int disabledLevel(Component part) {
    String fallback = part.version().isOriginal() ? "Z" : "0";
    return part.choice("disabled", fallback, "Z", "0").equals("Z") ? FLOATING : LOW;
  }

  /** The select and enable ports. */
  private static final class Selector {
    static final int NONE = -1;

    private final int[] select;
    private final int[] enable;
    private final int disabled;

    Selector(Component part, Site site) {
      select = site.input(SELECT);
      enable = site.input(ENABLE);
      disabled = disabledLevel(part);
    }

    int chosen(Signals signals) {
      int enabled = signals.get(enable);
      return enabled == LOW || enabled == ERROR || !signals.isDefined(select)
          ? NONE
          : (int) signals.number(select);
    }

    int levelWithoutChoice(Signals signals) {
      return switch (signals.get(enable)) {
        case LOW -> disabled;
        case ERROR -> ERROR;
        default -> signals.flaw(select);
      };
    }

    List<int[]> with(List<int[]> data) {
      List<int[]> inputs = new ArrayList<>(data);
      inputs.add(select);
      inputs.add(enable);
      return inputs;
    }
  }
}
