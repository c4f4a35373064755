package flyspot.verifier.internal.yosys;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.verifier.internal.circ.CircFile;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an untrusted Verilog file. Yosys never sees the file, only its expanded text, in which
 * every file name has been replaced by that of a copy.
 */
public final class VerilogImport {
  private static final int MAX_FILES = 64;
  private static final int MAX_MESSAGE = 200;
  private static final Pattern MEMORY_FILE =
      Pattern.compile("readmem(?:([bh])\\s*+\\(\\s*+\"([^\"\\\\\\n]*+)\"\\s*+,)?");
  private static final Pattern MISSING_MODULE =
      Pattern.compile("Module `\\\\(\\w+)' referenced in module");
  private static final Pattern ERROR =
      Pattern.compile("(?:" + Pattern.quote(Yosys.INPUT) + ":(\\d{1,9})\\S* )?ERROR: (.*)");

  private VerilogImport() {}

  /** Whether a file of this name is Verilog. */
  public static boolean isVerilog(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.s?v");
  }

  /**
   * A flat circuit for each module. A module that the text lacks is looked for in a file of its
   * name.
   *
   * @param folder gives a file by its path from this one, or nothing if it is off limits
   */
  public static CircFile toCircuits(
      String name, byte[] bytes, Function<String, Optional<byte[]>> folder) {
    boolean systemVerilog = name.toLowerCase(Locale.ROOT).endsWith(".sv");
    Source source = new Source(folder);
    source.add(name, bytes);
    String own = source.text();
    Set<String> added = new HashSet<>();
    while (true) {
      Yosys.Result result = Yosys.synthesize(name, filesFor(source), systemVerilog);
      if (result.succeeded()) {
        return GateCircuit.of(name, result.text(), outermost(own));
      }
      Matcher missing = MISSING_MODULE.matcher(result.text());
      String file = missing.find() ? missing.group(1) + (systemVerilog ? ".sv" : ".v") : "";
      Optional<byte[]> found = file.isEmpty() ? Optional.empty() : folder.apply(file);
      if (found.isEmpty() || !added.add(file) || added.size() > MAX_FILES) {
        throw fault(name, result.text(), source);
      }
      source.add(file, found.get());
    }
  }

  static BadInputException tooLarge(String name) {
    return new BadInputException(name, "has more gates than the limit of " + GateCircuit.MAX_GATES);
  }

  /** The word is refused wherever else it stands, so it cannot matter how Yosys splits the text. */
  private static Map<String, byte[]> filesFor(Source source) {
    Map<String, byte[]> files = new HashMap<>();
    String text =
        MEMORY_FILE
            .matcher(source.text())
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
                  return "readmem" + call.group(1) + "(\"" + copy + "\"," + lineBreaks;
                });
    files.put(Yosys.INPUT, (text + "\n").getBytes(StandardCharsets.UTF_8));
    return files;
  }

  /** The modules of the text that no other module names. */
  private static List<String> outermost(String text) {
    Map<String, Integer> mentions = new HashMap<>();
    Pattern.compile("(?<![\\w$.])([\\w$]++)\\s*+(?:#|[\\w$]++\\s*+[(\\[])")
        .matcher(text.replaceAll("\\bmodule\\s++[\\w$]++", ""))
        .results()
        .forEach(use -> mentions.merge(use.group(1), 1, Integer::sum));
    return Pattern.compile("\\bmodule\\s++([\\w$]++)")
        .matcher(text)
        .results()
        .map(declaration -> declaration.group(1))
        .filter(module -> !mentions.containsKey(module))
        .toList();
  }

  private static BadInputException fault(String name, String log, Source source) {
    Optional<MatchResult> error = ERROR.matcher(log).results().findFirst();
    if (error.isEmpty()) {
      return new BadInputException(
          name, "Yosys stopped without a result, perhaps for lack of memory");
    }
    String said =
        Text.printable(
            error
                .get()
                .group(2)
                .replace("`\\", "'")
                .replace(".\\", ".")
                .replaceFirst(":$", "")
                .strip());
    String cause = "Yosys says: " + said.substring(0, Math.min(said.length(), MAX_MESSAGE));
    String line = error.get().group(1);
    return line == null
        ? new BadInputException(name, cause)
        : source.placeOfLine(Integer.parseInt(line)).fault(cause);
  }
}
