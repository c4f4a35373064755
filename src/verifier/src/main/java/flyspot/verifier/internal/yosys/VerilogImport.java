package flyspot.verifier.internal.yosys;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads an untrusted Verilog file. Yosys never sees the file, only its expanded text, which has no
 * directive left, and in which every file name has been replaced by that of a copy.
 */
public final class VerilogImport {
  private static final int MAX_FILES = 64;
  private static final Pattern MEMORY_FILE =
      Pattern.compile("\\$readmem(?:([bh])\\s*+\\(\\s*+\"([^\"\\\\\\n]*+)\"\\s*+,)?");
  private static final Pattern WORD = Pattern.compile("[\\w$]++");
  private static final Pattern ASSIGNED =
      Pattern.compile("(?<![\\w$])([\\w$]++)\\s*+(?:\\[[^\\]\\[]*+]\\s*+)*+}?\\s*+<?=(?!=)");

  private final String name;
  private final Function<String, Optional<byte[]>> folder;
  private final Source source;
  private final List<Finding> notes = new ArrayList<>();

  /** Those that were looked for in files of their own. */
  private final Set<String> modules = new LinkedHashSet<>();

  private VerilogImport(
      String name, byte[] bytes, Function<String, Optional<byte[]>> folder, boolean forSynthesis) {
    this.name = name;
    this.folder = folder;
    source = new Source(folder, forSynthesis);
    source.add(name, bytes);
  }

  /** Whether a file of this name is Verilog. */
  public static boolean isVerilog(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.s?v");
  }

  /**
   * A flat circuit for each module. A module that the text lacks is looked for in a file of its
   * name. The text is read as a simulator sees it; only if that fails, as synthesis does.
   *
   * @param folder gives a file by its path from this one, or nothing if it is off limits
   */
  public static CircFile toCircuits(
      String name, byte[] bytes, Function<String, Optional<byte[]>> folder) {
    VerilogImport whole = new VerilogImport(name, bytes, folder, false);
    try {
      return whole.circuits();
    } catch (BadInputException refusal) {
      VerilogImport trimmed = new VerilogImport(name, bytes, folder, true);
      whole.modules.forEach(trimmed::addModule);
      if (!onlyWatches(whole.source.text(), trimmed.source.text())) {
        throw refusal;
      }
      trimmed.notes.add(Kind.SIMULATION_TEXT_LEFT_OUT.of(name));
      return trimmed.circuits();
    }
  }

  static BadInputException tooLarge(String name) {
    return new BadInputException(name, "has more gates than the limit of " + GateCircuit.MAX_GATES);
  }

  private CircFile circuits() {
    boolean systemVerilog = name.toLowerCase(Locale.ROOT).endsWith(".sv");
    while (true) {
      Hardware hardware = new Hardware(source);
      Yosys.Result result =
          Yosys.synthesize(name, filesFor(hardware.text()), systemVerilog, hardware.hasTristate());
      Node tree = Node.parse(result.tree());
      List<Mismatches> checks =
          tree.children.stream().map(module -> new Mismatches(source, module)).toList();
      checks.forEach(Mismatches::refuse);
      Complaints complaints = new Complaints(name, source, hardware);
      complaints.refuseFailedChecks(result.checks(), tree);
      if (result.succeeded()) {
        hardware.noteOnDelays().ifPresent(notes::add);
        checks.stream()
            .flatMap(module -> module.noteOnWires().stream())
            .limit(1)
            .forEach(notes::add);
        return GateCircuit.of(name, result.gates(), outermost(tree), notes);
      }
      // Many a file that ends in .v holds SystemVerilog.
      if (!systemVerilog
          && (result.log().contains("syntax error") || result.log().contains("SystemVerilog"))) {
        systemVerilog = true;
      } else if (Complaints.missingModule(result.log()).filter(this::addModule).isEmpty()) {
        throw complaints.ofFailure(result.log());
      }
    }
  }

  /** False if it has no file, or has been added before. */
  private boolean addModule(String module) {
    for (String file :
        List.of(module + name.substring(name.lastIndexOf('.')), module + ".v", module + ".sv")) {
      Optional<byte[]> found = folder.apply(file);
      if (found.isPresent() && modules.size() < MAX_FILES && modules.add(module)) {
        source.add(file, found.get());
        return true;
      }
    }
    return false;
  }

  /** Whether the whole text only adds lines, and none of them sets a signal of the rest. */
  private static boolean onlyWatches(String whole, String trimmed) {
    Set<String> kept =
        trimmed
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .collect(Collectors.toSet());
    Set<String> words =
        WORD.matcher(trimmed).results().map(MatchResult::group).collect(Collectors.toSet());
    List<String> further =
        whole.lines().filter(line -> !line.isBlank() && !kept.contains(line.strip())).toList();
    return !further.isEmpty()
        && whole.lines().map(String::strip).collect(Collectors.toSet()).containsAll(kept)
        && further.stream()
            .flatMap(line -> ASSIGNED.matcher(line.replaceAll(Source.STRING, "")).results())
            .noneMatch(set -> words.contains(set.group(1)));
  }

  /**
   * $readmem is refused wherever else it stands, so it cannot matter how Yosys splits the text. Its
   * preprocessor, which newer releases cannot do without, gets no grave accent to start a directive
   * with, and no control character that it might drop to join two words.
   */
  private Map<String, byte[]> filesFor(String hardware) {
    Map<String, byte[]> files = new HashMap<>();
    String text =
        MEMORY_FILE
            .matcher(hardware.replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", " "))
            .replaceAll(
                call -> {
                  Source.Place place = source.placeOfCharacter(call.start());
                  if (call.group(2) == null || files.size() == MAX_FILES) {
                    throw place.fault(
                        "$readmemh and $readmemb need a file name in quotes, at most "
                            + MAX_FILES
                            + " times");
                  }
                  String copy = "data" + files.size();
                  files.put(copy, source.file(call.group(2), place));
                  String lineBreaks = call.group().replaceAll("[^\\n]", "");
                  return "\\$readmem" + call.group(1) + "(\"" + copy + "\"," + lineBreaks;
                });
    files.put(Yosys.INPUT, (text.replace("`", "\\140") + "\n").getBytes(StandardCharsets.UTF_8));
    return files;
  }

  /** The modules that no other module uses, without those from a further file. */
  private List<String> outermost(Node tree) {
    Set<String> inner = new HashSet<>(modules);
    tree.all("CELLTYPE").forEach(use -> inner.add(use.name));
    return tree.children.stream()
        .filter(
            module ->
                !inner.contains(module.name)
                    && source.placeOfLine(module.line()).file().equals(name))
        .map(module -> module.name)
        .toList();
  }
}
