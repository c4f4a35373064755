package flyspot.verifier.internal.logisim;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Looks for a newer Java than the one that is running. */
final class JavaFinder {
  /** The environment variable that names a Java's folder; no other place is tried then. */
  static final String VARIABLE = "FLYSPOT_LOGISIM_JAVA";

  private static final Pattern RELEASE = Pattern.compile("JAVA_VERSION=\"(\\d{1,3})");

  private JavaFinder() {}

  /** The java program of a release that is new enough. */
  static Optional<Path> atLeast(int release) {
    String named = System.getenv().getOrDefault(VARIABLE, "");
    return atLeast(release, named.isEmpty() ? usualHomes() : List.of(Path.of(named)));
  }

  static Optional<Path> atLeast(int release, List<Path> homes) {
    return homes.stream()
        .flatMap(home -> Stream.of(home, home.resolve("Contents/Home")))
        .filter(home -> releaseOf(home) >= release)
        .flatMap(home -> Stream.of(home.resolve("bin/java"), home.resolve("bin/java.exe")))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static List<Path> usualHomes() {
    List<Path> homes = new ArrayList<>();
    Optional.ofNullable(System.getenv("JAVA_HOME")).map(Path::of).ifPresent(homes::add);
    String user = System.getProperty("user.home");
    String programs = System.getenv().getOrDefault("ProgramFiles", "/opt");
    for (String folder :
        List.of(
            "/usr/lib/jvm",
            "/usr/java",
            "/Library/Java/JavaVirtualMachines",
            user + "/Library/Java/JavaVirtualMachines",
            user + "/.sdkman/candidates/java",
            user + "/.jdks",
            programs + "/Java",
            programs + "/Eclipse Adoptium",
            programs + "/Microsoft")) {
      File[] children = new File(folder).listFiles();
      if (children != null) {
        Stream.of(children).map(File::toPath).sorted().forEach(homes::add);
      }
    }
    homes.add(Path.of("/opt/homebrew/opt/openjdk/libexec/openjdk.jdk"));
    return homes;
  }

  private static int releaseOf(Path home) {
    try {
      Matcher found = RELEASE.matcher(Files.readString(home.resolve("release")));
      return found.find() ? Integer.parseInt(found.group(1)) : 0;
    } catch (IOException notAJava) {
      return 0;
    }
  }
}
