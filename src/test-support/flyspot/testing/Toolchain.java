package flyspot.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Builds small programs for tests with the GNU tools, in a folder of the test's. */
public record Toolchain(Path folder) {
  public static final Path FIRMWARE = Needs.projectFile("firmware");
  public static final Path EXAMPLE = FIRMWARE.resolve("images/example.elf");

  /** Builds C with the project's Makefile, and gives the image that has source lines. */
  public Path compile(String source, String flags) {
    write("program/main.c", "#include \"board.h\"\n" + source);
    run("cp", "-Rp", FIRMWARE.resolve("lib"), FIRMWARE.resolve("Makefile"), ".");
    Needs.tool("m68k-linux-gnu-gcc");
    run("make", "program", "program_CFLAGS=" + flags);
    return folder.resolve("build/program.elf");
  }

  public String cross(String tool, Object... arguments) {
    return run("m68k-linux-gnu-" + tool, arguments);
  }

  /** Runs a tool that must succeed, and gives its output. */
  public String run(String tool, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(Needs.tool(tool).toString()));
    Arrays.stream(arguments).forEach(argument -> command.add(argument.toString()));
    try {
      Path log = Files.createTempFile(folder, tool, ".log");
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      boolean finished = process.waitFor(5, TimeUnit.MINUTES);
      process.destroyForcibly();
      String output = Files.readString(log);
      assertTrue(finished, output);
      assertEquals(0, process.exitValue(), output);
      return output;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public void write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
