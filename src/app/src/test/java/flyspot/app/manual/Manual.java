package flyspot.app.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs the commands of a Markdown page as a reader would type them. */
public final class Manual {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```sh\n(.*?)^ *```");

  private Manual() {}

  /** The lines of all blocks that are marked {@code sh}. */
  public static String commands(Path page) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }

  /**
   * Fails if a command fails. Flyspot may say that a check failed, but not that its input is bad.
   */
  public static void run(String commands, Path folder) throws IOException, InterruptedException {
    if (Pattern.compile("(?m)^\\s*make\\b").matcher(commands).find()) {
      Needs.tool("make");
      Needs.tool("m68k-linux-gnu-gcc");
    }
    // Most commands end before the optimizing compiler would pay for itself.
    String flyspot =
        "flyspot() { \"$JAVA\" -Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1"
            + " flyspot.app.cli.Main \"$@\" || [ $? = 1 ]; }\n";
    ProcessBuilder shell =
        new ProcessBuilder(
                Needs.tool("bash").toString(),
                "-ec",
                flyspot + commands.replace("./flyspot ", "flyspot "))
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    shell.environment().put("LC_ALL", "C.UTF-8");
    Process process = shell.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    assertFalse(output.contains("Exception"), output);
  }
}
