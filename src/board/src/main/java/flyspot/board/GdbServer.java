package flyspot.board;

import flyspot.board.internal.gdb.GdbPackets;
import flyspot.board.internal.gdb.GdbSession;
import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.util.Optional;

/** Lets one GDB on this machine control a board, with {@code target remote :PORT}. */
public final class GdbServer implements AutoCloseable {
  private static final byte[] LOOPBACK = {127, 0, 0, 1};

  private final ServerSocket listener;

  /** Listens on the loopback interface only. Port 0 takes any free one. */
  public GdbServer(int port) {
    if (port < 0 || port > 0xFFFF) {
      throw new BadInputException("a port must be from 0 to 65535");
    }
    try {
      listener = ServerSocketChannel.open(StandardProtocolFamily.INET).socket();
      try {
        listener.bind(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port));
      } catch (IOException e) {
        listener.close();
        throw e;
      }
    } catch (IOException e) {
      throw fault(port, e);
    }
  }

  public int port() {
    return listener.getLocalPort();
  }

  /** Waits for a debugger and obeys it. Empty if it detached, and the program may run on. */
  public Optional<Ending> debug(Board board, long cycleLimit) {
    while (true) {
      try (Socket socket = listener.accept()) {
        GdbPackets packets = new GdbPackets(socket);
        // A script that waits for the port connects and leaves without a word.
        if (packets.hasInput()) {
          listener.close();
          return new GdbSession(board.machine(), packets, cycleLimit).serve();
        }
      } catch (IOException e) {
        throw fault(port(), e);
      }
    }
  }

  @Override
  public void close() {
    try {
      listener.close();
    } catch (IOException e) {
      throw fault(port(), e);
    }
  }

  private static BadInputException fault(int port, IOException cause) {
    return new BadInputException("port " + port + ": " + cause.getMessage());
  }
}
