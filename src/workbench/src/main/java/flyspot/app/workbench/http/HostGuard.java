package flyspot.app.workbench.http;

import com.sun.net.httpserver.Headers;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps other web sites from using the server through a visitor's browser, whether by a request
 * from their own page (Origin) or by pointing their name at this address (Host).
 */
public final class HostGuard {
  // Any port will do, since a tunnel or a container may forward another one.
  private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:\\d{1,5})?");

  private final Set<String> names = new HashSet<>(Set.of("localhost", "127.0.0.1", "[::1]"));

  public HostGuard(List<String> furtherNames) {
    furtherNames.forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
  }

  /** Refuses a request unless it is meant for this server and comes from no other site. */
  public void check(Headers headers, InetAddress arrivedAt) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
    Matcher parts = HOST.matcher(host);
    if (!parts.matches()
        || !(names.contains(parts.group(1)) || spells(parts.group(1), arrivedAt))) {
      throw new Refusal(
          Refusal.FORBIDDEN, "the workbench does not answer to this host name; see --allow-host");
    }
    for (String origin : headers.getOrDefault("Origin", List.of())) {
      if (!List.of("http://" + host, "https://" + host).contains(origin.toLowerCase(Locale.ROOT))) {
        throw new Refusal(Refusal.FORBIDDEN, "the workbench answers its own pages only");
      }
    }
  }

  private static boolean spells(String name, InetAddress address) {
    if (!name.startsWith("[") || !name.contains(":")) {
      return name.equals(address.getHostAddress());
    }
    try {
      // An IPv6 address has many spellings. One in brackets is parsed, never looked up.
      return InetAddress.getByName(name).equals(address);
    } catch (UnknownHostException e) {
      return false;
    }
  }
}
