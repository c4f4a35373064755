package flyspot.verifier;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flyspot.testing.Needs;
import flyspot.verifier.internal.logisim.Installation;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** The real Logisims that tests compare with. */
public final class Logisims {
  private Logisims() {}

  /** Debian's Logisim 2.7.1. */
  public static Installation original() {
    return Installation.of(Needs.file(Path.of("/usr/share/logisim/logisim.jar")));
  }

  /**
   * The jars that FLYSPOT_EVOLUTION_JARS lists like a class path. Without any, the test is skipped.
   */
  public static List<Installation> evolution() {
    String jars = System.getenv().getOrDefault("FLYSPOT_EVOLUTION_JARS", "");
    assumeTrue(!jars.isEmpty(), "FLYSPOT_EVOLUTION_JARS names no jar of Logisim-evolution");
    return Arrays.stream(jars.split(File.pathSeparator))
        .map(Path::of)
        .map(Installation::of)
        .toList();
  }

  public static VerifyOptions options(Installation logisim) {
    return VerifyOptions.DEFAULT
        .withEngine(Engine.LOGISIM)
        .withLogisimJar(logisim.jar())
        .withLimits(10_000, Duration.ofMinutes(5));
  }
}
