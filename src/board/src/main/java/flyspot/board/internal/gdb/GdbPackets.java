package flyspot.board.internal.gdb;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The framing of GDB's remote protocol: {@code $text#sum}, and its acknowledgements. */
public final class GdbPackets {
  static final int MAX_PACKET_BYTES = 0x4000;

  private static final int INTERRUPT = 0x03;

  private final Socket socket;
  private final InputStream in;
  private final OutputStream out;
  private byte[] lastSent = {};
  private boolean acknowledging = true;

  public GdbPackets(Socket socket) throws IOException {
    this.socket = socket;
    socket.setTcpNoDelay(true);
    in = new BufferedInputStream(socket.getInputStream());
    out = socket.getOutputStream();
  }

  /** Waits for the first byte. False if the other side leaves without one. */
  public boolean hasInput() {
    try {
      in.mark(1);
      next();
      in.reset();
      return true;
    } catch (IOException left) {
      return false;
    }
  }

  /** The next sound packet. A damaged or overlong one is asked for again. */
  String receive() throws IOException {
    while (true) {
      int first = next();
      if (first == '-') {
        write(lastSent);
      } else if (first == '$') {
        StringBuilder text = new StringBuilder();
        for (int c = next(); c != '#'; c = next()) {
          if (text.length() <= MAX_PACKET_BYTES) {
            text.append((char) c);
          }
        }
        String sum = "" + (char) next() + (char) next();
        boolean sound = text.length() <= MAX_PACKET_BYTES && sum.equalsIgnoreCase(checksum(text));
        if (acknowledging) {
          write(new byte[] {(byte) (sound ? '+' : '-')});
        }
        if (sound) {
          return text.toString();
        }
      }
    }
  }

  void send(String text) throws IOException {
    lastSent = ("$" + text + "#" + checksum(text)).getBytes(StandardCharsets.ISO_8859_1);
    write(lastSent);
  }

  /** Shows text on the debugger's terminal. */
  void print(String text) throws IOException {
    send("O" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8)));
  }

  void stopAcknowledging() {
    acknowledging = false;
  }

  /**
   * Whether Ctrl-C has come. Only a read can tell that the debugger has gone, hence a short one.
   */
  boolean wasInterrupted() throws IOException {
    socket.setSoTimeout(1);
    try {
      return next() == INTERRUPT;
    } catch (SocketTimeoutException nothingYet) {
      return false;
    } finally {
      socket.setSoTimeout(0);
    }
  }

  private int next() throws IOException {
    int c = in.read();
    if (c < 0) {
      throw new EOFException();
    }
    return c;
  }

  private void write(byte[] bytes) throws IOException {
    out.write(bytes);
    out.flush();
  }

  private static String checksum(CharSequence text) {
    return HexFormat.of().toHexDigits((byte) text.chars().sum());
  }
}
