package flyspot.app.workbench;

import com.sun.net.httpserver.HttpServer;
import flyspot.app.workbench.http.HostGuard;
import flyspot.app.workbench.http.Site;
import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The server of the browser workbench. It keeps no visitor's work: each request carries its drawing
 * and gets the models' answer to it.
 */
public final class Workbench implements AutoCloseable {
  // Most of these wait for the network; Admission says how many of them compute.
  private static final int THREADS = 96;
  private static final int BACKLOG = 256;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final Api api;

  static {
    // The JDK's server has no other way to be told. Nagle's delay would add 40 ms to an answer.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "60");
    System.getProperties().putIfAbsent("sun.net.httpserver.maxRspTime", "60");
  }

  private Workbench(InetSocketAddress address, List<String> hostNames, boolean givesAnswers)
      throws IOException {
    // First, so that a port in use is reported before the dictionaries are loaded.
    server = HttpServer.create(address, BACKLOG);
    api = new Api(givesAnswers);
    server.setExecutor(threads);
    server.createContext("/", new Router(new HostGuard(hostNames), new Site(), api));
    server.start();
  }

  /**
   * Serves on an address, where port 0 takes a free one. Visitors may call the server by that
   * address, or by one of the names.
   */
  public static Workbench start(InetSocketAddress address, List<String> hostNames) {
    return start(address, hostNames, true);
  }

  /** The same for a class whose marks count: with no search for repairs and no sample detectors. */
  public static Workbench startWithoutAnswers(InetSocketAddress address, List<String> hostNames) {
    return start(address, hostNames, false);
  }

  private static Workbench start(
      InetSocketAddress address, List<String> hostNames, boolean givesAnswers) {
    try {
      return new Workbench(address, hostNames, givesAnswers);
    } catch (IOException e) {
      String place = address.getHostString() + ", port " + address.getPort();
      throw new BadInputException("cannot listen on " + place + ": " + e.getMessage());
    }
  }

  /** Where a browser on this computer finds the first page. */
  public URI address() {
    InetAddress bound = server.getAddress().getAddress();
    return addressAt(bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound);
  }

  /** The first page as it is reached through one of this computer's addresses. */
  public URI addressAt(InetAddress host) {
    String number = host.getHostAddress().replaceFirst("%.*", "");
    String name = host instanceof Inet6Address ? "[" + number + "]" : number;
    return URI.create("http://" + name + ":" + server.getAddress().getPort() + "/");
  }

  /**
   * Runs the samples of all pages, so that visitors find the models compiled. An interrupt ends it.
   */
  public void warmUp() {
    api.warmUp();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
