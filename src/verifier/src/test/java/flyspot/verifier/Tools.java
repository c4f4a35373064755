package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.testing.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the programs that tests compare with. */
public final class Tools {
  private Tools() {}

  /** Returns all that the program printed. It must succeed. */
  public static String run(Path folder, String tool, String... arguments) {
    List<String> command = new ArrayList<>(List.of(Needs.tool(tool).toString()));
    command.addAll(List.of(arguments));
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.onExit().join().exitValue(), said);
      return said;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
