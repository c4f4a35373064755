package flyspot.app.cli.board;

import flyspot.board.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Passes standard input to the board's terminal as it comes, and key by key if a person types. */
final class Keyboard implements AutoCloseable {
  /** Ctrl-], as in telnet. Ctrl-C is the program's. */
  private static final byte LEAVE_KEY = 0x1D;

  private static final int MOST_WAITING_BYTES = 1 << 16;

  private final Optional<String> savedMode = stty("-g");
  private final Thread restorer = new Thread(this::restoreMode);
  private final Thread reader;
  private volatile boolean open = true;
  private volatile boolean left;

  Keyboard(Terminal terminal, UnaryOperator<byte[]> lineEnds) {
    if (isInteractive()) {
      Runtime.getRuntime().addShutdownHook(restorer);
      stty("-icanon", "-echo", "-icrnl", "-isig", "-ixon", "-iexten", "min", "1", "time", "0");
    }
    InputStream in = System.in;
    reader = new Thread(() -> pass(in, terminal, lineEnds), "keyboard");
    reader.setDaemon(true);
    reader.start();
  }

  boolean isInteractive() {
    return savedMode.isPresent();
  }

  /** Whether more may come. */
  boolean isOpen() {
    return open;
  }

  boolean wasLeft() {
    return left;
  }

  @Override
  public void close() {
    reader.interrupt();
    if (Runtime.getRuntime().removeShutdownHook(restorer)) {
      restoreMode();
    }
  }

  private void pass(InputStream in, Terminal terminal, UnaryOperator<byte[]> lineEnds) {
    byte[] buffer = new byte[4096];
    try {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count && isInteractive(); i++) {
          if (buffer[i] == LEAVE_KEY) {
            left = true;
            return;
          }
        }
        terminal.type(lineEnds.apply(Arrays.copyOf(buffer, count)));
        while (terminal.waitingBytes() > MOST_WAITING_BYTES && !isInteractive()) {
          Thread.sleep(10);
        }
      }
    } catch (IOException | InterruptedException ignored) {
      // Input that cannot be read any more has ended.
    } finally {
      open = false;
    }
  }

  private void restoreMode() {
    savedMode.ifPresent(Keyboard::stty);
  }

  /** Empty if standard input is no terminal, or the system has no stty. */
  private static Optional<String> stty(String... arguments) {
    List<String> command = new ArrayList<>(List.of("stty"));
    command.addAll(List.of(arguments));
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectInput(Redirect.INHERIT)
              .redirectError(Redirect.DISCARD)
              .start();
      String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return process.waitFor() == 0 ? Optional.of(answer.strip()) : Optional.empty();
    } catch (IOException noStty) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
