package flyspot.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flyspot.app.workbench.http.Attachment;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoAnswersTest {
  private static HttpResponse<String> post(Workbench server, String call, Object json)
      throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(server.address().resolve("/api/circuit/" + call))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json.toString()))
            .build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void serverGivesNoDetectorAndNoRepairsButStillChecks() throws Exception {
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    try (Workbench server = Workbench.startWithoutAnswers(address, List.of())) {
      ObjectMapper json = new ObjectMapper();
      JsonNode setup = json.readTree(post(server, "setup", "{}").body());
      assertFalse(setup.get("offersRepairs").asBoolean());
      List<String> files = new ArrayList<>(setup.get("samples").findValuesAsText("base64"));
      files.addAll(setup.get("tasks").findValuesAsText("base64"));
      assertEquals(2, files.size());
      for (String file : files) {
        String drawing = new String(new Attachment("", file).bytes(), StandardCharsets.UTF_8);
        assertFalse(drawing.contains("<wire"), drawing);
      }
      JsonNode task = setup.at("/tasks/0/content");
      assertEquals(403, post(server, "repairs", task).statusCode());
      assertEquals(200, post(server, "check", task).statusCode());
    }
  }
}
