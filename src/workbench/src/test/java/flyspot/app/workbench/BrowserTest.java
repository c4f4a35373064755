package flyspot.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Playwright tests of {@code src/test/browser} in the installed Chromium. */
@ExtendWith(Client.class)
class BrowserTest {
  @Test
  void thePagesWorkInChromium(@TempDir Path folder) throws IOException, InterruptedException {
    Path chromium = Needs.tool("chromium");
    Path node = Needs.tool("node");
    Path app = Needs.projectFile("src/workbench");
    Needs.that(
        Files.isDirectory(app.resolve("node_modules/playwright-core")),
        "Playwright is not installed; run npm ci in src/workbench");

    Path log = folder.resolve("browser.log");
    ProcessBuilder command =
        new ProcessBuilder(node.toString(), "--test-reporter=spec", "src/test/browser/all.js")
            .directory(app.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    command.environment().put("FLYSPOT_URL", Client.address().toString());
    command.environment().put("FLYSPOT_CHROMIUM", chromium.toString());
    Process tests = command.start();
    try {
      assertTrue(tests.waitFor(10, TimeUnit.MINUTES), "the browser tests hang");
    } finally {
      tests.descendants().forEach(ProcessHandle::destroy);
      tests.destroy();
      System.out.print(Files.readString(log));
    }
    assertEquals(0, tests.exitValue(), Files.readString(log));
  }
}
