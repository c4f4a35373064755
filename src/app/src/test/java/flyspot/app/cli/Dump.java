package flyspot.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.testing.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** A VCD file as GTKWave's own reader sees it: converted to its format FST, and back. */
public final class Dump {
  private final Map<String, NavigableMap<Long, Long>> signals = new HashMap<>();

  public Dump(Path vcd, Path folder) throws IOException {
    Toolchain tools = new Toolchain(folder);
    tools.run("vcd2fst", vcd, "read.fst");
    Map<String, NavigableMap<Long, Long>> byCode = new HashMap<>();
    List<String> scopes = new ArrayList<>();
    long nanos = 0;
    for (String line : tools.run("fst2vcd", "read.fst").lines().toList()) {
      String[] words = line.split(" ", -1);
      if (line.startsWith("$scope")) {
        scopes.add(words[2]);
      } else if (line.startsWith("$upscope")) {
        scopes.remove(scopes.size() - 1);
      } else if (line.startsWith("$var")) {
        signals.put(
            String.join(".", scopes) + "." + words[4],
            byCode.computeIfAbsent(words[3], code -> new TreeMap<>()));
      } else if (line.startsWith("#")) {
        nanos = Long.parseLong(line.substring(1));
      } else if (line.matches("[01].+|b[01]{1,62} .+")) {
        boolean isBus = line.startsWith("b");
        String bits = isBus ? words[0].substring(1) : line.substring(0, 1);
        Objects.requireNonNull(byCode.get(isBus ? words[1] : line.substring(1)))
            .put(nanos, Long.parseLong(bits, 2));
      }
    }
    String name = String.valueOf(vcd.getFileName()).replace(".vcd", ".gtkw");
    List<String> shown =
        Files.readAllLines(vcd.resolveSibling(name)).stream()
            .filter(line -> line.startsWith("flyspot."))
            .map(line -> line.replaceFirst("\\[.*", ""))
            .toList();
    assertEquals(signals.keySet(), Set.copyOf(shown), "the save file's signals");
  }

  public long at(String signal, long nanos) {
    return Objects.requireNonNull(changes(signal).floorEntry(nanos), signal).getValue();
  }

  /** The times at which a signal takes a value. */
  public List<Long> becomes(String signal, long value) {
    return changes(signal).entrySet().stream()
        .filter(change -> change.getValue() == value)
        .map(Map.Entry::getKey)
        .toList();
  }

  private NavigableMap<Long, Long> changes(String signal) {
    return Objects.requireNonNull(signals.get("flyspot." + signal), signal);
  }
}
