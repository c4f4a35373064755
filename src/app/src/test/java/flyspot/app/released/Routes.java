package flyspot.app.released;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flyspot.app.cli.Main;
import flyspot.testing.Needs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Runs {@code flyspot serve} on a free local port, and describes its replies. */
final class Routes implements Recording.Subject, AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern FILE = Pattern.compile("(ROOT|HERE)/([^\"]+)");

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Thread server;
  private final JsonNode announcement;

  Routes() throws Exception {
    CompletableFuture<String> printed = new CompletableFuture<>();
    PrintWriter out =
        new PrintWriter(
            new StringWriter() {
              @Override
              public void flush() {
                if (!toString().isBlank()) {
                  printed.complete(toString());
                }
              }
            });
    server =
        new Thread(
            () -> Main.run(out, new PrintWriter(System.err), "serve", "--port", "0", "--json"));
    server.setDaemon(true);
    server.start();
    announcement = JSON.readTree(printed.get(1, TimeUnit.MINUTES));
  }

  @Override
  public List<String> factsOf(String question) throws IOException, InterruptedException {
    if (question.equals("serve")) {
      return List.copyOf(Shape.of("", announcement));
    }
    String[] words = question.split(" ", 3);
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(announcement.get("url").asText()).resolve(words[1]));
    if (words[0].equals("POST")) {
      String body = FILE.matcher(words[2]).replaceAll(Routes::base64);
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofString(body));
    }
    HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    String type = reply.headers().firstValue("Content-Type").orElse("").split(";", -1)[0];
    List<String> facts = new ArrayList<>(List.of("status " + reply.statusCode() + " " + type));
    if (type.equals("application/json")) {
      facts.addAll(Shape.of("", JSON.readTree(reply.body())));
    }
    return facts;
  }

  private static String base64(MatchResult name) {
    Path file =
        name.group(1).equals("ROOT")
            ? Needs.projectFile(name.group(2))
            : Recording.resource(name.group(2));
    try {
      return Base64.getEncoder().encodeToString(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    server.interrupt();
    try {
      server.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
