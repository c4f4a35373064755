package flyspot.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.app.workbench.http.Admission;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.http.HostGuard;
import flyspot.app.workbench.http.Refusal;
import flyspot.app.workbench.pages.Sheet;
import flyspot.scanner.picture.PictureEncoder;
import flyspot.testing.Mutations;
import flyspot.testing.Needs;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Client.class)
class GuardsTest {
  private static final String HOST = "Host: localhost";
  private static final String JSON = "Content-Type: application/json";

  @ParameterizedTest
  @CsvSource({
    "localhost:8068, 200",
    "LOCALHOST, 200",
    "127.0.0.1:9, 200",
    "[::1]:8068, 200",
    "other.example, 403",
    "localhost.other.example, 403",
    "localhost@other.example, 403",
    "127.0.0.2, 403",
    "[::2], 403",
    "'', 403"
  })
  void answersItsOwnHostNamesOnly(String host, int status) throws IOException {
    assertEquals(status, status("GET / HTTP/1.1", "Host: " + host));
  }

  @Test
  void refusesARequestWithNoHostOrTwo() throws IOException {
    assertEquals(403, status("GET / HTTP/1.0"));
    assertEquals(403, status("GET / HTTP/1.1", HOST, "Host: other.example"));
  }

  @ParameterizedTest
  @CsvSource({
    "http://localhost:8068, 200",
    "http://localhost:8069, 403",
    "http://other.example, 403",
    "null, 403"
  })
  void answersItsOwnOriginOnly(String origin, int status) throws IOException {
    assertEquals(status, status("GET / HTTP/1.1", "Host: localhost:8068", "Origin: " + origin));
  }

  @Test
  void acceptsTheAddressThatARequestCameToAndGivenNames() throws IOException {
    HostGuard guard = new HostGuard(List.of("Lab-PC"));
    InetAddress arrivedAt = InetAddress.getByAddress(new byte[] {127, 0, 0, 7});
    guard.check(withHost("127.0.0.7:80"), arrivedAt);
    guard.check(withHost("lab-pc:80"), arrivedAt);
    assertThrows(Refusal.class, () -> guard.check(withHost("127.0.0.8:80"), arrivedAt));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../pom.xml",
        "/common/../../Site.class",
        "/common/%2e%2e/%2e%2e/Site.class",
        "/../samples/gates.svg",
        "/common/layout.html",
        "/common/"
      })
  void servesNothingButThePagesOwnFiles(String path) throws IOException {
    assertEquals(404, status("GET " + path + " HTTP/1.1", HOST));
  }

  @Test
  void forbidsForeignScriptsAndFrames() throws IOException {
    String reply = Client.raw("HEAD /figures HTTP/1.1", HOST);
    assertTrue(reply.contains("default-src 'self'") && reply.contains("frame-ancestors 'none'"));
  }

  @Test
  void refusesCallsOfTheWrongFormBeforeReadingThem() throws IOException {
    String post = "POST /api/picture HTTP/1.1";
    assertEquals(405, status("GET /api/picture HTTP/1.1", HOST));
    assertEquals(405, status("DELETE / HTTP/1.1", HOST));
    assertEquals(415, status(post, HOST, "Content-Type: text/plain", "Content-Length: 0"));
    assertEquals(411, status(post, HOST, JSON, "Transfer-Encoding: chunked"));
    assertEquals(413, status(post, HOST, JSON, "Content-Length: " + (Router.MOST_BODY_BYTES + 1)));
    assertEquals(404, status("POST /api/other HTTP/1.1", HOST, JSON, "Content-Length: 0"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "[null]",
        "[[]]",
        "[[null]]",
        "[[[1]]]",
        "[[[1, -2]]]",
        "[[[1, 1e999]]]",
        "[[[1, \"NaN\"]]]",
        "[[[1, 2], [1, 2, 3]]]",
        "[]",
        "[[[1, 2"
      })
  void refusesStrokesThatNoPageSends(String strokes) throws IOException {
    String request =
        "{\"choice\": {\"method\": \"tuned\", \"cutting\": \"hpc\"}, \"stroke\": 0, \"strokes\": "
            + strokes
            + "}";
    byte[] body = request.getBytes(StandardCharsets.UTF_8);
    assertEquals(400, Client.post("figures/read", body).statusCode());
  }

  @Test
  void namesTheLimitThatADrawingIsPast() {
    int[][] dot = {{5, 5}};
    int[][] zigzag = new int[200][];
    Arrays.setAll(zigzag, i -> new int[] {i % 2 * 290, i});
    int[][] hour = {{5, 5, 0}, {6, 6, 3_600_000}};
    assertTrue(problem(Collections.nCopies(501, dot)).endsWith("limit of 500 strokes"));
    assertTrue(problem(List.<int[][]>of(zigzag)).contains("times the width of the pad"));
    assertTrue(problem(List.<int[][]>of(hour)).endsWith("30 minutes of writing"));
  }

  @Test
  void aFileNameIsNeverAPath() {
    String path = Needs.projectFile("circuits/detector.circ").toString();
    JsonNode answer = Client.ask("circuit/verify", Attachment.of(path, ""));
    assertTrue(answer.path("problem").asText().startsWith(path + ": "), answer::toString);
  }

  @Test
  void aSheetThatClaimsToBeHugeIsNotDecoded() {
    byte[] png = PictureEncoder.png(SyntheticDigits.neat(1));
    ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 40_000);
    assertThrows(Refusal.class, () -> new Sheet(Attachment.of("huge", png), "").paper());
  }

  @Test
  void damagedRequestsGetAnAnswerOrARefusal() throws IOException {
    JsonNode digit = Client.samples("scanner").get(3).get("content");
    JsonNode kanji = Client.samples("characters").get(0).get("content");
    Map<String, Object> knobs = Map.of("spot", 2, "noise", 0.1, "threshold", 0.5);
    Map<String, Object> box = Client.sketch(kanji.get("strokes"), "tuned");
    Map<String, Object> requests =
        Map.of(
            "scanner/scan",
            Map.of("writing", digit, "knobs", knobs),
            "characters/read",
            kanji,
            "figures/read",
            box,
            "figures/time",
            Map.of("drawing", box, "megahertz", 8));
    for (Map.Entry<String, Object> request : requests.entrySet()) {
      byte[] whole = new ObjectMapper().writeValueAsBytes(request.getValue());
      assertEquals(200, Client.post(request.getKey(), whole).statusCode());
      for (int seed = 0; seed < 60; seed++) {
        int status = Client.post(request.getKey(), Mutations.of(whole, seed)).statusCode();
        assertTrue(status == 200 || status == 400, request.getKey() + ", seed " + seed);
      }
    }
  }

  @Test
  void aFullQueueRefusesAfterItsPatience() throws IOException {
    Admission one = new Admission(1, Duration.ofMillis(1));
    Refusal busy = assertThrows(Refusal.class, () -> one.run(() -> one.run(() -> "second")));
    assertEquals(503, busy.status());
    assertEquals("free again", one.run(() -> "free again"));
  }

  private static String problem(List<int[][]> strokes) {
    return Client.ask("figures/read", Client.sketch(strokes, "tuned")).path("problem").asText();
  }

  private static Headers withHost(String host) {
    Headers headers = new Headers();
    headers.add("Host", host);
    return headers;
  }

  private static int status(String... lines) throws IOException {
    return Integer.parseInt(Client.raw(lines).split(" ", 3)[1]);
  }
}
