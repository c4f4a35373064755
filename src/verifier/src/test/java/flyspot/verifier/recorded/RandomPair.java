package flyspot.verifier.recorded;

import static java.nio.charset.StandardCharsets.UTF_8;

import flyspot.testing.CircSketch;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.ports.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A seeded reference with subcircuits, and a drawing that is the same but for spare parts beside
 * the paths to the outputs and, with an odd seed, one other gate. The first two output pins are
 * compared. The drawing has a further pin on every wire, so that Logisim can be made to run it all.
 */
record RandomPair(String reference, String drawing) {
  private static final String VERSION = "4.1.0";
  private static final Circuit BLANK = CircFile.ofModules("", List.of("blank"), "blank").main();
  private static final List<String> GATES = List.of("AND", "OR", "NAND", "NOR", "XOR");
  private static final List<String> OTHERS =
      List.of(
          "Gates/NOT Gate",
          "Plexers/Multiplexer,enable=false",
          "Arithmetic/Adder,width=1",
          "Memory/D Flip-Flop",
          "Memory/D Flip-Flop,trigger=high",
          "Memory/T Flip-Flop",
          "Memory/Register,width=1");

  static RandomPair of(int seed) {
    return new RandomPair(new Maker(seed).file(false), new Maker(seed).file(true));
  }

  private static final class Maker {
    private final int seed;
    private final Random random;
    private final List<CircSketch> circuits = new ArrayList<>(List.of(new CircSketch("main")));
    private boolean changesGate;
    private int names;

    Maker(int seed) {
      this.seed = seed;
      random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    String file(boolean isDrawing) {
      changesGate = isDrawing && seed % 2 == 1;
      CircSketch main = circuits.get(0).inputs("clk", "a", "b", "c");
      List<String> nets = new ArrayList<>(List.of("a", "b", "c"));
      List<String> own = addParts(main, nets, 3 + random.nextInt(4), 12, true);
      main.part("Wiring/Pin", "label=y", "output=true").tap(0, 0, own.get(own.size() - 1));
      main.part("Wiring/Pin", "label=z", "output=true").tap(0, 0, own.get(own.size() - 2));
      changesGate = false;
      if (isDrawing) {
        addParts(main, nets, 2 + random.nextInt(4), 3, true);
        main.outputs(nets.subList(3, nets.size()).toArray(String[]::new));
      }
      return CircSketch.file(VERSION, circuits.toArray(CircSketch[]::new));
    }

    /** One in so many inputs may close a loop. Returns the first output of each part. */
    private List<String> addParts(
        CircSketch sketch, List<String> nets, int count, int loopOdds, boolean nests) {
      List<String> own = IntStream.range(0, count).mapToObj(i -> "n" + names++).toList();
      for (String output : own) {
        List<Port> ports =
            nests && random.nextInt(5) == 0 ? addSubcircuit(sketch, loopOdds) : addPart(sketch);
        List<String> driven = new ArrayList<>();
        for (Port port : ports) {
          String net;
          if (port.drives()) {
            net = driven.isEmpty() ? output : "n" + names++;
            driven.add(net);
          } else if (port.name() == PortName.CLOCK || isClockOfSubcircuit(port)) {
            net = random.nextInt(6) == 0 ? any(nets) : "clk";
          } else if (port.name() == PortName.IN
              || port.name() == PortName.TERMINAL
              || port.name() == PortName.SELECT
              || random.nextInt(4) == 0) {
            net = any(random.nextInt(loopOdds) == 0 ? own : nets);
          } else {
            continue;
          }
          sketch.tap(port.at().x(), port.at().y(), net);
        }
        nets.addAll(driven);
      }
      return own;
    }

    private static boolean isClockOfSubcircuit(Port port) {
      return port.name() == PortName.TERMINAL && port.index() == 0;
    }

    private List<Port> addPart(CircSketch sketch) {
      String entry = any(OTHERS);
      if (random.nextInt(5) < 2) {
        int gate = random.nextInt(GATES.size()) + (changesGate ? 1 : 0);
        entry = "Gates/" + GATES.get(gate % GATES.size()) + " Gate,inputs=2";
        changesGate = false;
      }
      List<String> words = List.of(entry.split(","));
      Map<String, String> settings = new TreeMap<>();
      words.stream().skip(1).forEach(word -> settings.put(word.split("=")[0], word.split("=")[1]));
      sketch.part(words.get(0), words.stream().skip(1).toArray(String[]::new));
      return Parts.portsOf(component(words.get(0).split("/")[1], settings), BLANK).orElseThrow();
    }

    private List<Port> addSubcircuit(CircSketch sketch, int loopOdds) {
      String name = "sub" + names++;
      CircSketch inner =
          new CircSketch(name).attributes("appearance=classic").inputs("clk", "p", "q");
      List<String> nets = new ArrayList<>(List.of("p", "q"));
      addParts(inner, nets, 1 + random.nextInt(3), loopOdds, false);
      inner.outputs(nets.subList(2, nets.size()).toArray(String[]::new));
      circuits.add(inner);
      sketch.part(name);
      Circuit parsed = new CircFile(name, CircSketch.file(VERSION, inner).getBytes(UTF_8)).main();
      return Symbol.of(parsed).portsOf(component(name, Map.of()), BLANK);
    }

    private static Component component(String name, Map<String, String> settings) {
      return new Component(
          "random", 0, Version.parse(VERSION).orElseThrow(), "#", name, Point.ORIGIN, settings);
    }

    private String any(List<String> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}
