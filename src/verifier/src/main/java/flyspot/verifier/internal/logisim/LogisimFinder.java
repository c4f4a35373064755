package flyspot.verifier.internal.logisim;

import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for Logisim where its installers put it. The current folder and Downloads are left out on
 * purpose: a jar there may have come with a submission.
 */
public final class LogisimFinder {
  /** The environment variable that names a jar. */
  public static final String VARIABLE = "FLYSPOT_LOGISIM";

  private static final int SEARCH_DEPTH = 5;
  private static final String FLATPAK =
      "flatpak/app/com.github.reds.LogisimEvolution/current/active/files";
  private static final List<String> UNDER_ROOT =
      List.of(
          "opt/logisim-evolution",
          "usr/share/logisim-evolution",
          "usr/share/java/logisim-evolution",
          "usr/share/logisim",
          "usr/share/java/logisim",
          "usr/local/share/logisim-evolution",
          "snap/logisim-evolution/current",
          "var/lib/" + FLATPAK,
          "Applications/Logisim-evolution.app/Contents",
          "Applications/Logisim.app/Contents");
  private static final List<String> UNDER_HOME =
      List.of(
          ".local/share/logisim-evolution",
          ".local/share/" + FLATPAK,
          "Applications/Logisim-evolution.app/Contents",
          "scoop/apps/logisim-evolution/current");
  private static final List<String> WINDOWS_FOLDERS =
      List.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA");

  private LogisimFinder() {}

  /** The Logisims on this machine, the newest first. */
  public static List<Installation> installed() {
    return installed(Path.of("/"), Path.of(System.getProperty("user.home")), System.getenv());
  }

  static List<Installation> installed(Path root, Path home, Map<String, String> environment) {
    List<Path> folders = new ArrayList<>();
    UNDER_ROOT.forEach(folder -> folders.add(root.resolve(folder)));
    UNDER_HOME.forEach(folder -> folders.add(home.resolve(folder)));
    for (String variable : WINDOWS_FOLDERS) {
      if (environment.containsKey(variable)) {
        folders.add(Path.of(environment.get(variable), "logisim-evolution"));
        folders.add(Path.of(environment.get(variable), "Logisim"));
      }
    }
    return folders.stream()
        .flatMap(LogisimFinder::withVersionedNames)
        .distinct()
        .filter(Files::isDirectory)
        .flatMap(folder -> jarsIn(folder).stream())
        .flatMap(LogisimFinder::ifSupported)
        .sorted(Comparator.comparingInt(found -> -found.version().rank()))
        .toList();
  }

  /** The folder, and those beside it such as logisim-evolution-5.0.0 or Logisim-evolution 5.app. */
  private static Stream<Path> withVersionedNames(Path folder) {
    Path named = folder.endsWith("Contents") ? folder.getParent() : folder;
    Path parent = named == null ? null : named.getParent();
    if (parent == null || !isNamedLogisim(named)) {
      return Stream.of(folder);
    }
    try (Stream<Path> beside = Files.list(parent)) {
      return beside.filter(LogisimFinder::isNamedLogisim).sorted().toList().stream();
    } catch (IOException | UncheckedIOException unreadable) {
      return Stream.of(folder);
    }
  }

  private static boolean isNamedLogisim(@Nullable Path folder) {
    return folder != null && String.valueOf(folder.getFileName()).matches("(?i)logisim.*");
  }

  private static List<Path> jarsIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder.toRealPath(), SEARCH_DEPTH)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches("(?i)logisim.*\\.(jar|exe)"))
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  private static Stream<Installation> ifSupported(Path jar) {
    try {
      return Stream.of(Installation.of(jar));
    } catch (BadInputException unsupported) {
      return Stream.empty();
    }
  }
}
