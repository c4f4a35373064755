package flyspot.app.cli.workbench;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.workbench.Workbench;
import flyspot.kernel.BadInputException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flyspot serve}. */
@Command(
    description = "Start the workbench for a browser: draw, watch the hardware, see the result.",
    footer = {
      "",
      "Examples:",
      "  flyspot serve",
      "  flyspot serve --host 0.0.0.0 --port 8080    (for a class on the same network)"
    })
public final class ServeCommand extends BaseCommand {
  private static final int USUAL_PORT = 8068;
  private static final int LAST_PORT = 65_535;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 takes a free one (default: " + USUAL_PORT + ", or a free one).")
  private @Nullable Integer port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: ${DEFAULT-VALUE}, this computer alone).")
  private String host = InetAddress.getLoopbackAddress().getHostAddress();

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      split = ",",
      description = "A further name by which visitors call this computer.")
  private List<String> hostNames = new ArrayList<>();

  @Option(
      names = "--no-answers",
      description = "For a class whose marks count: no Find repairs, and no sample detectors.")
  private boolean noAnswers;

  @Override
  protected int run() {
    InetAddress address = address();
    try (Workbench workbench = start(address)) {
      List<URI> others = otherAddresses(address).stream().map(workbench::addressAt).toList();
      StringBuilder text = new StringBuilder("The workbench is at " + workbench.address() + "\n");
      others.forEach(other -> text.append("From other computers: " + other + "\n"));
      report(
          Json.fields("url", workbench.address(), "other_urls", others), text + "Ctrl+C stops it.");
      if (out().checkError()) {
        return BAD_INPUT; // Nobody has learnt the address.
      }
      workbench.warmUp();
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return DONE;
  }

  private Workbench start(InetAddress address) {
    if (port != null) {
      return start(address, port);
    }
    try {
      return start(address, USUAL_PORT);
    } catch (BadInputException taken) {
      return start(address, 0);
    }
  }

  private Workbench start(InetAddress address, int number) {
    if (number < 0 || number > LAST_PORT) {
      throw new BadInputException("--port must be from 0 to " + LAST_PORT);
    }
    List<String> names = new ArrayList<>(hostNames);
    if (!address.isAnyLocalAddress()) {
      names.add(host);
    }
    InetSocketAddress place = new InetSocketAddress(address, number);
    return noAnswers ? Workbench.startWithoutAnswers(place, names) : Workbench.start(place, names);
  }

  private InetAddress address() {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new BadInputException("--host " + host + " is no address and no known name");
    }
  }

  private static List<InetAddress> otherAddresses(InetAddress listened) {
    try {
      return !listened.isAnyLocalAddress()
          ? List.of()
          : NetworkInterface.networkInterfaces()
              .flatMap(NetworkInterface::inetAddresses)
              .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
              .toList();
    } catch (SocketException e) {
      return List.of();
    }
  }
}
