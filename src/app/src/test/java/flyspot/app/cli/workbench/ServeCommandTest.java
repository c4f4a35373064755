package flyspot.app.cli.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import flyspot.app.cli.Cli;
import flyspot.app.cli.Main;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ServeCommandTest {
  @Test
  @Timeout(300)
  void printsALoopbackAddressAndServesUntilItIsStopped() throws Exception {
    PipedReader output = new PipedReader();
    PrintWriter out = new PrintWriter(new PipedWriter(output), true);
    ExecutorService thread = Executors.newSingleThreadExecutor();
    Future<Integer> status =
        thread.submit(() -> Main.run(out, out, "serve", "--port", "0", "--json"));
    try {
      String line = new BufferedReader(output).readLine();
      URI address = URI.create(new ObjectMapper().readTree(line).get("url").asText());
      assertTrue(InetAddress.getByName(address.getHost()).isLoopbackAddress(), line);
      try (InputStream page = address.toURL().openStream()) {
        assertTrue(new String(page.readAllBytes(), StandardCharsets.UTF_8).contains("Flyspot"));
      }
    } finally {
      thread.shutdownNow();
    }
    assertEquals(0, status.get());
  }

  @Test
  void aPortThatIsTakenOrImpossibleGetsOneLine() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Cli run = Cli.run("serve", "--port", taken.getLocalPort());
      assertEquals(2, run.status());
      assertTrue(run.err().matches("flyspot: cannot listen on .*, port \\d+: .*\\R"), run.err());
    }
    assertEquals(
        "flyspot: --port must be from 0 to 65535",
        Cli.run("serve", "--port", 70_000).err().strip());
  }
}
