package flyspot.app.workbench;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import flyspot.app.workbench.http.Admission;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.http.HostGuard;
import flyspot.app.workbench.http.Refusal;
import flyspot.app.workbench.http.Reply;
import flyspot.app.workbench.http.Site;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Checks a request, and hands it to the site or the API. */
final class Router implements HttpHandler {
  /** Room for the largest upload in Base64. */
  static final int MOST_BODY_BYTES = Attachment.MOST_BYTES / 3 * 4 + (1 << 20);

  private static final String API = "/api/";
  private static final int SMALL_BODY_BYTES = 1 << 20;
  private static final int SERVER_FAULT = 500;
  private static final System.Logger LOG = System.getLogger(Router.class.getName());

  private final HostGuard guard;
  private final Site site;
  private final Api api;
  private final Admission largeBodies = new Admission(2, Duration.ofSeconds(20));

  Router(HostGuard guard, Site site, Api api) {
    this.guard = guard;
    this.site = site;
    this.api = api;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      replyTo(exchange).send(exchange);
    }
  }

  private Reply replyTo(HttpExchange exchange) throws IOException {
    try {
      guard.check(exchange.getRequestHeaders(), exchange.getLocalAddress().getAddress());
      String path = exchange.getRequestURI().getRawPath();
      if (path.startsWith(API)) {
        return call(path.substring(API.length()), exchange);
      }
      allow(exchange, "GET", "HEAD");
      return site.get(path);
    } catch (Refusal refusal) {
      return Reply.text(refusal.status(), "text/plain", refusal.getMessage() + "\n");
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      LOG.log(System.Logger.Level.ERROR, "internal error", fault);
      return Reply.text(SERVER_FAULT, "text/plain", "internal error; the server's log has it\n");
    }
  }

  private Reply call(String name, HttpExchange exchange) throws IOException {
    allow(exchange, "POST");
    Headers headers = exchange.getRequestHeaders();
    if (!String.valueOf(headers.getFirst("Content-Type")).startsWith("application/json")) {
      throw new Refusal(Refusal.WRONG_TYPE, "the request must be application/json");
    }
    int length = lengthOf(headers);
    Admission.Work<Reply> work = () -> api.call(name, exchange.getRequestBody().readNBytes(length));
    return length > SMALL_BODY_BYTES ? largeBodies.run(work) : work.run();
  }

  private static int lengthOf(Headers headers) {
    String length = String.valueOf(headers.getFirst("Content-Length"));
    if (!length.matches("\\d{1,18}")) {
      throw new Refusal(Refusal.LENGTH_REQUIRED, "the request must state its length");
    }
    if (Long.parseLong(length) > MOST_BODY_BYTES) {
      throw new Refusal(Refusal.TOO_LARGE, "the request is " + Attachment.TOO_LARGE);
    }
    return Integer.parseInt(length);
  }

  private static void allow(HttpExchange exchange, String... methods) {
    if (!List.of(methods).contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
      throw new Refusal(Refusal.WRONG_METHOD, "this address takes " + methods[0]);
    }
  }
}
