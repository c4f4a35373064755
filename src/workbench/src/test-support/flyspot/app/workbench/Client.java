package flyspot.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs a workbench for a test class, and calls it as its pages would. */
public final class Client implements BeforeAllCallback, AfterAllCallback {

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static Workbench workbench;

  @Override
  public void beforeAll(ExtensionContext context) {
    workbench =
        Workbench.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), List.of());
  }

  // Its dictionaries and boards would otherwise take half of the other tests' heap.
  @Override
  public void afterAll(ExtensionContext context) {
    workbench.close();
    workbench = null;
  }

  public static URI address() {
    return workbench.address();
  }

  /** The answer to a request that the server must accept. */
  public static JsonNode ask(String call, Object request) {
    try {
      HttpResponse<String> response = post(call, JSON.writeValueAsBytes(request));
      assertEquals(200, response.statusCode(), response.body());
      return JSON.readTree(response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static JsonNode samples(String page) {
    return ask(page + "/setup", Map.of()).get("samples");
  }

  public static HttpResponse<String> post(String call, byte[] body) throws IOException {
    HttpRequest request =
        HttpRequest.newBuilder(address().resolve("/api/" + call))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
    try {
      return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /**
   * Sends a request's head as it is written, which an HTTP client would not, and gives the reply.
   */
  public static String raw(String... lines) throws IOException {
    URI server = address();
    try (Socket socket = new Socket(server.getHost(), server.getPort())) {
      String head = String.join("\r\n", lines) + "\r\nConnection: close\r\n\r\n";
      String lastChunk = head.contains("chunked") ? "0\r\n\r\n" : "";
      socket.getOutputStream().write((head + lastChunk).getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  public static Map<String, Object> sketch(Object strokes, String method) {
    return Map.of(
        "strokes", strokes, "choice", Map.of("method", method, "cutting", "hpc"), "stroke", 0);
  }

  public static JsonNode time(Map<String, Object> sketch) {
    return ask("figures/time", Map.of("drawing", sketch, "megahertz", 8));
  }
}
