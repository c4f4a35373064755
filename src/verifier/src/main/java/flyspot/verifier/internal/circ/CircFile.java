package flyspot.verifier.internal.circ;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.XmlElement;
import flyspot.verifier.internal.Derived;
import flyspot.verifier.internal.finding.Finding;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A parsed .circ file. Nothing that it names is opened or run. Immutable. */
public final class CircFile {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 8 << 20;

  private static final int DEFAULT_STEP_LIMIT = 1000;
  private static final int MAX_STEP_LIMIT = 10_000;

  private final String name;
  private final int size;
  private final Version version;
  private final Map<String, String> libraries = new HashMap<>(Map.of("", ""));
  private final Map<String, String> options = new HashMap<>();
  private final Map<String, Circuit> circuits = new LinkedHashMap<>();
  private final List<String> hdlEntities;
  private final Circuit main;
  private final Derived derived = new Derived();
  private final List<Finding> notes;

  /** The name is for messages. */
  public CircFile(String name, byte[] bytes) {
    this.name = name;
    size = bytes.length;
    notes = List.of();
    XmlElement root = parse(name, bytes);
    version = versionOf(name, root);
    for (XmlElement library : root.children("lib")) {
      libraries.putIfAbsent(library.attribute("name", ""), library.attribute("desc", "?"));
    }
    root.children("options").forEach(given -> options.putAll(Circuit.attributesOf(given)));
    hdlEntities = root.children("vhdl").stream().map(e -> e.attribute("name", "")).toList();
    for (XmlElement element : root.children("circuit")) {
      Circuit circuit = new Circuit(this, element);
      // Logisim 2.7.1 lets two circuits have one name, and then uses the first.
      circuits.putIfAbsent(circuit.name(), circuit);
    }
    main =
        root.children("main").stream()
            .flatMap(element -> circuit(element.attribute("name", "")).stream())
            .findFirst()
            .or(() -> circuits.values().stream().findFirst())
            .orElseThrow(() -> new BadInputException(name, "holds no circuit"));
  }

  private CircFile(
      String name, Collection<String> modules, String mainModule, List<Finding> notes) {
    this.name = name;
    size = 0;
    this.notes = List.copyOf(notes);
    version = Version.VERILOG;
    options.put("simlimit", String.valueOf(MAX_STEP_LIMIT));
    hdlEntities = List.of();
    for (String module : modules) {
      circuits.put(
          module,
          new Circuit(this, new XmlElement("circuit", Map.of("name", module), List.of(), "", 0)));
    }
    main = circuit(mainModule).orElseThrow();
  }

  /** A file with an empty circuit for each module of some Verilog. */
  public static CircFile ofModules(String name, Collection<String> modules, String mainModule) {
    return ofModules(name, modules, mainModule, List.of());
  }

  public static CircFile ofModules(
      String name, Collection<String> modules, String mainModule, List<Finding> notes) {
    return new CircFile(name, modules, mainModule, notes);
  }

  /** What was assumed in reading Verilog. */
  public List<Finding> notes() {
    return notes;
  }

  public Derived derived() {
    return derived;
  }

  public String name() {
    return name;
  }

  /** The program that saved the file. */
  public Version version() {
    return version;
  }

  public Circuit main() {
    return main;
  }

  public List<Circuit> circuits() {
    return List.copyOf(circuits.values());
  }

  public Optional<Circuit> circuit(String circuitName) {
    return Optional.ofNullable(circuits.get(circuitName));
  }

  /** Whether a gate with an open input gives an error, rather than ignoring the input. */
  public boolean openInputsAreErrors() {
    return "error".equals(options.get("gateUndefined"));
  }

  public boolean hasRandomDelays() {
    return !options.getOrDefault("simrand", "0").equals("0");
  }

  /** After this many steps without rest, the circuit counts as oscillating. */
  public int stepLimit() {
    String given = options.getOrDefault("simlimit", "");
    return given.matches("[1-9]\\d{1,8}")
        ? Math.min(MAX_STEP_LIMIT, Integer.parseInt(given))
        : DEFAULT_STEP_LIMIT;
  }

  /** In bytes. */
  int size() {
    return size;
  }

  Optional<String> library(String key) {
    return Optional.ofNullable(libraries.get(key));
  }

  boolean isHdlEntity(String partName) {
    return hdlEntities.contains(partName);
  }

  private static XmlElement parse(String name, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(name, "larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
    }
    String text = InputFiles.decode(bytes).strip();
    if (!text.isEmpty() && !text.contains("<project")) {
      throw new BadInputException(name, "not a Logisim drawing: it has no <project>");
    }
    if (!text.isEmpty() && !text.contains("</project")) {
      throw new BadInputException(
          name, "line " + text.lines().count(), "the file is cut off before </project>");
    }
    return XmlElement.parse(name, text);
  }

  private static Version versionOf(String name, XmlElement root) {
    Version version =
        Version.parse(root.attribute("source", ""), root.text())
            .orElseThrow(
                () -> new BadInputException(name, "not a Logisim drawing: no source version"));
    if (version.isBefore(2, 7, 0)) {
      throw new BadInputException(
          name, "saved by " + version + "; open it in 2.7.1 or later and save it again");
    }
    if (version.program() == Version.Program.HOLY_CROSS
        || version.program() == Version.Program.OTHER) {
      throw new BadInputException(
          name,
          "saved by "
              + version
              + ", whose parts may lie elsewhere than in the programs known here;"
              + " open it in Logisim-evolution, check the wires and save it again");
    }
    if (version.isIta() && version.isBefore(2, 14, 3)) {
      throw new BadInputException(
          name, "saved by " + version + "; open it in 2.15 or later and save it again");
    }
    return version;
  }
}
