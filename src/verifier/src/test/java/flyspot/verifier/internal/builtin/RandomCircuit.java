package flyspot.verifier.internal.builtin;

import flyspot.testing.CircSketch;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Port.Role;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.ports.Symbol;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded circuit of random parts with random settings. It is wired where the builtin engine takes
 * the ports to be, so a wrong geometry shows as a disagreement with Logisim.
 */
public final class RandomCircuit {
  private static final Circuit BLANK = CircFile.ofModules("", List.of("blank"), "blank").main();

  private static final String FACING = " facing=east|west|north|south";
  private static final String WIDTH = " width=1|1|2|3";
  private static final String GATE =
      FACING
          + WIDTH
          + " size=30|50|70 inputs=2|3|4|5|6 negate0=true|false negate2=true|false out=01|01|0Z|Z1";
  private static final String PLEXER =
      FACING + " select=1|2|3 selloc=bl|tr enable=true|false disabled=Z|0";
  private static final String EDGE =
      " trigger=rising|falling +appearance=classic|logisim_evolution|evolution";
  private static final String LATCH = EDGE.replace("falling", "falling|high|low");

  private static final String NUMBER = " width=1|2|3|5|32|+40|+64";
  private static final String MODE = " +mode=unsigned|twosComplement";
  private static final String RAM =
      " !addrWidth=2|3 dataWidth=1|3|17 +appearance=classic|logisim_evolution +databus=bibus|bidir +trigger=rising|falling|high|low +clearpin=true|false";
  private static final String CHIPS =
      "00 02 04 08 10 11 13 14 18 19 20 21 24 27 30 32 34 36 42 43 44 47 51 54 58 64 74 85 86 125 138 139 151 153 157 158 161 163 164 165 166 175 192 193 194 240 241 244 245 266 273 283 377 541 7266";

  /** The 74173, 74181 and 74299 are left to {@link BusChipsTest}. */
  private static final String CHIPS_OF_5 = "38 76 93";

  /**
   * A kind, then settings with their choices. What is marked + exists only in Logisim-evolution, ++
   * only in its release 5, and - only in 2.7.1. A setting marked ! is never left out.
   */
  private static final List<String> CATALOGUE =
      List.of(
          "Gates/AND Gate:" + GATE,
          "Gates/OR Gate:" + GATE,
          "Gates/NAND Gate:" + GATE,
          "Gates/NOR Gate:" + GATE,
          "Gates/XOR Gate:" + GATE + " xor=1|odd",
          "Gates/XNOR Gate:" + GATE + " xor=1|odd",
          "Gates/Odd Parity:" + GATE,
          "Gates/Even Parity:" + GATE,
          "Gates/NOT Gate:" + FACING + WIDTH + " size=20|30 out=01|0Z|Z1",
          "Gates/Buffer:" + FACING + WIDTH + " out=01|0Z|Z1",
          "Gates/Controlled Buffer:" + FACING + WIDTH + " control=left|right",
          "Gates/Controlled Inverter:" + FACING + WIDTH + " control=left|right size=20|30",
          "Wiring/Constant:" + WIDTH + " value=0x0|0x1",
          "Wiring/Power:" + FACING + WIDTH,
          "Wiring/Ground:" + FACING + WIDTH,
          "Wiring/Bit Extender: in_width=1|2|3 out_width=1|3|5 type=zero|one|sign|input",
          "Wiring/Splitter:"
              + FACING
              + " fanout=2|3|4 incoming=2|3|5 appear=left|right|center|legacy bit0=none|1 bit1=0|none +spacing=1|2|3",
          "Plexers/Multiplexer:" + PLEXER + WIDTH + " +size=20|40",
          "Plexers/Demultiplexer:" + PLEXER + WIDTH + " tristate=true|false",
          "Plexers/Decoder:" + PLEXER + " tristate=true|false",
          "Plexers/Priority Encoder:" + FACING + " select=1|2|3 disabled=Z|0",
          "Plexers/BitSelector:" + FACING + " width=2|5|8 group=1|2|3 +selloc=bl|tr",
          "Arithmetic/Adder: width=1|2|3|32",
          "Arithmetic/Comparator: width=1|2|3|32 mode=unsigned|twosComplement",
          "Memory/D Flip-Flop:" + LATCH,
          "Memory/T Flip-Flop:" + EDGE,
          "Memory/J-K Flip-Flop:" + EDGE,
          "Memory/S-R Flip-Flop:" + LATCH,
          "Memory/Register:" + LATCH + WIDTH,
          "Memory/Counter:"
              + EDGE
              + " width=1|2|3|13 max=0x1|0x2|0x5 ongoal=wrap|stay|continue|load",
          "Memory/Shift Register:" + EDGE + WIDTH + " length=1|2|5 parallel=true|false",
          "Memory/ROM: +appearance=classic|logisim_evolution +line=single|dual|quad +misaligned=true|false",
          "Wiring/Transistor:" + FACING + WIDTH + " type=p|n -gate=tl|br +selloc=tr|bl",
          "Wiring/Transmission Gate:" + FACING + WIDTH + " -gate=tl|br +selloc=tr|bl",
          "Arithmetic/Subtractor:" + NUMBER,
          "Arithmetic/Multiplier:" + NUMBER + MODE,
          "Arithmetic/Divider:" + NUMBER + MODE,
          "Arithmetic/Negator:" + NUMBER,
          "Arithmetic/Shifter:" + NUMBER + " shift=ll|lr|ar|rl|rr",
          "Arithmetic/BitAdder: width=1|2|3 inputs=1|2|3|4|5",
          "Arithmetic/BitFinder:" + NUMBER + " type=low1|high1|low0|high0",
          "+Arithmetic/Absolute:" + NUMBER,
          "+Arithmetic/MinMax:" + NUMBER + MODE,
          "+Arithmetic/SquareRoot:" + NUMBER,
          "+Arithmetic/Exponentiator: !width=1|2|3|8" + MODE,
          "+BFH-Praktika/Binary_to_BCD_converter: binvalue=4|7|10|13",
          "+BFH-Praktika/BCD_to_7_Segment_decoder: label=d",
          "Memory/RAM:" + RAM + " -bus=combined|asynch|separate",
          "Memory/RAM:"
              + RAM
              + " -bus=separate +asyncread=true|false +readbehav=raw|war +byteenables=byteEnables|NobyteEnables",
          "+Memory/RAM:" + RAM + " !enables=line line=single|dual|quad misaligned=true|false",
          "++Memory/RAM:" + RAM + " !databus=bibusControlled",
          "-Memory/Random: !seed=1|45|2000000000 width=1|8|32 trigger=rising|falling",
          "I/O/Button:" + FACING + " +press=active|passive",
          "+I/O/DipSwitch:" + FACING + " number=2|5",
          "+Input/Output-Extra/Switch:" + FACING + WIDTH,
          "I/O/Keyboard: buflen=8",
          "I/O/LED:" + FACING,
          "I/O/7-Segment Display: +decimalPoint=true|false",
          "I/O/Hex Digit Display: +decimalPoint=true|false",
          "I/O/DotMatrix: inputtype=column|row|select matrixcols=+1|2|3 matrixrows=+1|2|3 +selloc=bl|tr",
          "+I/O/LedBar: inputtype=column|row matrixcols=2|3 selloc=bl|tr",
          "+I/O/RGBLED:" + FACING,
          "Wiring/Probe:" + FACING,
          "+Wiring/NoConnect:" + WIDTH,
          "Subcircuit:" + FACING,
          "Subcircuit:" + FACING);

  /** The first entries are gates, plexers and flip-flops, which most circuits consist of. */
  private static final int BASIC_KINDS = 32;

  private final SplittableRandom random;
  private final Version version;

  private final CircSketch main = new CircSketch("main");
  private final List<CircSketch> circuits = new ArrayList<>(List.of(main));
  private final Map<Integer, List<String>> netsByWidth = new HashMap<>();
  private int names;

  private RandomCircuit(long seed, String version) {
    random = new SplittableRandom(seed);
    this.version = Version.parse(version).orElseThrow();
  }

  /** Consecutive seeds start with each kind of part in turn. */
  public static String of(int seed, String version) {
    RandomCircuit circuit = new RandomCircuit(seed, version);
    List<String> kinds = kindsOf(circuit.version);
    circuit.add(kinds.get(seed % kinds.size()));
    for (int more = circuit.random.nextInt(8); more > 0; more--) {
      circuit.add(circuit.any(circuit.oneIn(2) ? kinds.subList(0, BASIC_KINDS) : kinds));
    }
    circuit.addTangleOfWires();
    String options =
        circuit.oneIn(8) ? "<options><a name=\"gateUndefined\" val=\"error\"/></options>" : "";
    return CircSketch.file(version, circuit.circuits.toArray(CircSketch[]::new))
        .replace("</project>", options + furtherLibraries() + "</project>");
  }

  /** The entries of the catalogue that a version has. */
  public static List<String> kindsOf(Version version) {
    List<String> entries = new ArrayList<>(CATALOGUE);
    String settings = ":" + FACING + " VccGndPorts=false|false|false|true";
    Arrays.stream(CHIPS.split(" ")).forEach(chip -> entries.add("+TTL/74" + chip + settings));
    Arrays.stream(CHIPS_OF_5.split(" ")).forEach(chip -> entries.add("++TTL/74" + chip + settings));
    return present(entries, version);
  }

  /** Those that the version has, without their marks. */
  private static List<String> present(List<String> marked, Version version) {
    return marked.stream()
        .filter(text -> !text.startsWith(version.isOriginal() ? "+" : "-"))
        .filter(text -> !text.startsWith("++") || version.isEvolution5())
        .map(text -> text.replaceFirst("^[-+]+", ""))
        .toList();
  }

  private static String furtherLibraries() {
    return Stream.of("TTL", "BFH-Praktika", "Input/Output-Extra")
        .map(name -> "<lib desc=\"#" + name + "\" name=\"" + name + "\"/>")
        .collect(Collectors.joining());
  }

  /** Wires that cross, overlap, meet and run over pins, on a grid of eight by eight. */
  private void addTangleOfWires() {
    for (int wire = 0; wire < 12; wire++) {
      int line = 100 + 30 * random.nextInt(8);
      int from = 100 + 30 * random.nextInt(8);
      int to = from + 30 * (1 + random.nextInt(3));
      String form = oneIn(2) ? "(%1$s,%2$s)\" to=\"(%1$s,%3$s)" : "(%2$s,%1$s)\" to=\"(%3$s,%1$s)";
      main.raw(("<wire from=\"" + form + "\"/>\n").formatted(line, from, to));
    }
    for (int place : random.ints(0, 64).distinct().limit(12).toArray()) {
      main.raw(
          "<comp lib=\"Wiring\" name=\"Pin\" loc=\"("
              + (100 + place % 8 * 30)
              + ","
              + (100 + place / 8 * 30)
              + ")\">");
      main.attributes("output=" + !oneIn(3)).raw("</comp>\n");
    }
  }

  /**
   * One side gets pins of its own: we do not always follow Logisim where a 74245's input floats.
   */
  private void addTransceiver() {
    Map<String, String> settings = settings(FACING);
    List<Port> ports = portsOf(component("74245", settings));
    boolean fromSideA = oneIn(2);
    List<String> nets = new ArrayList<>();
    for (Port port : ports) {
      String net = "n" + names++;
      if (port.index() == 1) {
        main.part(fromSideA ? "Wiring/Power" : "Wiring/Ground").tap(0, 0, net);
      } else if (!port.drives() || (port.index() < 10) == fromSideA) {
        main.inputs(net);
      } else {
        net = sink(1);
      }
      nets.add(net);
    }
    main.part("TTL/74245", written(settings));
    for (int i = 0; i < ports.size(); i++) {
      main.tap(ports.get(i).at().x(), ports.get(i).at().y(), nets.get(i));
    }
  }

  private void add(String entry) {
    if (entry.startsWith("TTL/74245")) {
      addTransceiver();
      return;
    }
    String kind = entry.substring(0, entry.indexOf(':'));
    Map<String, String> settings = settings(entry.substring(kind.length() + 1));
    List<Port> ports = new ArrayList<>();
    if (kind.equals("Subcircuit")) {
      kind = "sub" + "x".repeat(random.nextInt(20)) + names++;
      surveySubcircuit(kind, component(kind, settings), ports);
    } else {
      survey(component(kind, settings), settings, ports);
    }
    List<String> nets = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    for (Port port : ports) {
      // 4.1 gives a wide inverter with no input an error in its lowest bit only; we give it in all.
      boolean mayBeOpen = port.width() == 1 || !kind.matches(".*(NOT|Inverter).*");
      // Logisim fails if one of these chips clocks in an open leg.
      mayBeOpen &= !kind.matches("TTL/74(74|175|273|377)");
      boolean open = port.width() == 0 || (mayBeOpen && oneIn(ports.size() > 10 ? 20 : 7));
      // A display on a wire of another width breaks that wire.
      boolean clashes = kind.matches("I/O/.*(LED|Display|Matrix|Bar)") && oneIn(6);
      widths.add(clashes ? 1 + random.nextInt(3) : port.width());
      if (isSupply(port)) {
        // The supply gets a pin of its own, which cannot glitch.
        nets.add("n" + names++);
        main.inputs(nets.get(nets.size() - 1));
      } else {
        nets.add(port.drives() || open ? "" : source(widths.get(nets.size())));
      }
    }
    for (int i = 0; i < ports.size(); i++) {
      if (ports.get(i).drives() && ports.get(i).width() > 0) {
        nets.set(i, sink(ports.get(i).width()));
        if (ports.get(i).reads() && oneIn(2)) {
          addTristateDriver(nets.get(i), ports.get(i).width());
        }
      }
    }
    main.part(kind, written(settings));
    for (int i = 0; i < ports.size(); i++) {
      if (!nets.get(i).isEmpty()) {
        main.tap(ports.get(i).at().x(), ports.get(i).at().y(), nets.get(i), widths.get(i));
      }
    }
  }

  /** The legs that are ports only while a chip shows its supply. */
  private static boolean isSupply(Port port) {
    Component chip = port.owner();
    Component plain =
        new Component("", 0, chip.version(), chip.library(), chip.name(), chip.at(), Map.of());
    return port.name() == PortName.LEG
        && portsOf(plain).stream().noneMatch(leg -> leg.index() == port.index());
  }

  private static List<Port> portsOf(Component part) {
    return Parts.portsOf(part, BLANK).orElseThrow();
  }

  private void survey(Component part, Map<String, String> settings, List<Port> ports) {
    if (part.is("ROM")) {
      String width = any(List.of("1", "3"));
      String words =
          random
              .ints(4, 0, width.equals("1") ? 2 : 8)
              .mapToObj(w -> "" + w)
              .collect(Collectors.joining(" "));
      settings.putAll(
          Map.of(
              "addrWidth",
              "3",
              "dataWidth",
              width,
              "contents",
              "addr/data: 3 " + width + "\n2*1 " + words + "\n"));
    }
    for (Port port : portsOf(part)) {
      Role role = port.name() == PortName.ARM ? Role.DRIVES : port.role();
      ports.add(new Port(part, port.name(), port.index(), port.offset(), port.width(), role));
    }
  }

  /** A circuit that hands each input to an output, in a random appearance. */
  private void surveySubcircuit(String name, Component part, List<Port> ports) {
    CircSketch inner = new CircSketch(name);
    String appearance =
        any(
            version.isOriginal()
                ? List.of("classic", "custom")
                : List.of("classic", "custom", "evolution", "logisim_evolution"));
    StringBuilder shapes = new StringBuilder();
    for (int pin = 2 * (1 + random.nextInt(4)) - 1; pin >= 0; pin--) {
      Map<String, String> settings =
          settings(FACING + (pin % 2 == 0 ? " tristate=true|false pull=none|up|down" : ""));
      settings.put("label", "p" + "Wi".repeat(random.nextInt(4)) + pin);
      settings.put("output", String.valueOf(pin % 2 == 1));
      inner.part("Wiring/Pin", written(settings)).tap(0, 0, "n" + pin / 2);
      int size = pin % 2 == 0 ? 8 : 10;
      shapes.append(
          shape(
              "circ-port pin=\"" + inner.place(0, 0) + "\"",
              50 + 20 * pin,
              50 + 10 * random.nextInt(4),
              size));
    }
    if (!version.isOriginal()) {
      inner.attributes("appearance=" + appearance, "circuitnamedboxfixedsize=" + oneIn(3));
    }
    if (appearance.equals("custom") && !oneIn(4)) {
      shapes.append(
          shape(
              "circ-anchor facing=\"" + any(List.of("east", "west", "north", "south")) + "\"",
              80,
              60,
              6));
      inner.raw("<appear>" + shapes + "</appear>");
    }
    circuits.add(inner);
    byte[] alone = CircSketch.file(version.text(), inner).getBytes(StandardCharsets.UTF_8);
    ports.addAll(Symbol.of(new CircFile(name, alone).main()).portsOf(part, BLANK));
  }

  private static String shape(String tag, int x, int y, int size) {
    return "<%s x=\"%s\" y=\"%s\" width=\"%s\" height=\"%4$s\"/>"
        .formatted(tag, x - size / 2, y - size / 2, size);
  }

  /**
   * A net to read: an earlier one, a new input or clock, or two inputs that can float and clash.
   */
  private String source(int width) {
    List<String> known = netsByWidth.computeIfAbsent(width, unused -> new ArrayList<>());
    if (!known.isEmpty() && oneIn(2)) {
      return any(known);
    }
    String net = "n" + names++;
    if (oneIn(6)) {
      addTristateDriver(net, width);
      addTristateDriver(net, width);
    } else if (width == 1 && oneIn(12)) {
      main.part("Wiring/Clock").tap(0, 0, net);
    } else {
      main.part("Wiring/Pin", "label=" + net, "width=" + width).tap(0, 0, net, width);
    }
    known.add(net);
    return net;
  }

  private void addTristateDriver(String net, int width) {
    String data = source(width);
    String control = source(1);
    main.part("Gates/Controlled Buffer", "width=" + width)
        .tap(0, 0, net, width)
        .tap(-20, 0, data, width)
        .tap(-10, 10, control);
  }

  /** A net to drive: mostly a new one, sometimes one that closes a loop or has a driver already. */
  private String sink(int width) {
    List<String> known = netsByWidth.computeIfAbsent(width, unused -> new ArrayList<>());
    String net = !known.isEmpty() && oneIn(12) ? any(known) : "n" + names++;
    main.part("Wiring/Pin", "label=o" + names++, "width=" + width, "output=true")
        .tap(0, 0, net, width);
    if (oneIn(8)) {
      main.part("Wiring/Pull Resistor", "pull=" + any(List.of("0", "1", "X")))
          .tap(0, 0, net, width);
    }
    known.add(net);
    return net;
  }

  /** A quarter of the settings are left to the version's defaults. */
  private Map<String, String> settings(String choices) {
    Map<String, String> settings = new HashMap<>();
    for (String setting : present(List.of(choices.strip().split(" ")), version)) {
      String[] pair = setting.split("=");
      if (!oneIn(4) || setting.startsWith("!")) {
        settings.put(
            pair[0].replace("!", ""), any(present(List.of(pair[1].split("\\|")), version)));
      }
    }
    return settings;
  }

  private Component component(String kind, Map<String, String> settings) {
    return new Component(
        "random",
        0,
        version,
        "#",
        kind.substring(kind.lastIndexOf('/') + 1),
        Point.ORIGIN,
        settings);
  }

  private static String[] written(Map<String, String> settings) {
    return settings.entrySet().stream().map(Object::toString).toArray(String[]::new);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }
}
