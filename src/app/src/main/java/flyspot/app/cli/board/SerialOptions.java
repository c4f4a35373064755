package flyspot.app.cli.board;

import flyspot.board.Board;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code run} connects to the serial port, besides the tablet. */
final class SerialOptions {
  private static final int MAX_SERIAL_BYTES = 4 << 20;
  private static final int LONGEST_PAUSE_MILLIS = 60_000;

  @Option(
      names = "--serial",
      paramLabel = "FILE",
      description = "Send this file's bytes to the serial port: back to back, or see --paced.")
  private @Nullable Path file;

  @Option(
      names = "--paced",
      description = "Send each byte of --serial only when the program has read the one before.")
  private boolean paced;

  @Option(
      names = "--terminal",
      description = "Connect the serial port to standard input and output. Ctrl-] leaves.")
  private boolean terminal;

  @Option(
      names = "--cr",
      description = "Send each line end as a carriage return, as the Enter key does.")
  private boolean carriageReturns;

  @Option(
      names = "--line-pause",
      paramLabel = "MS",
      description = "With --paced or --terminal, wait so long in board time after each line.")
  private int linePauseMillis;

  private boolean afterCarriageReturn;

  /** Whether standard input and output are connected. */
  boolean isLive() {
    return terminal;
  }

  /** Whether the board's terminal sends the bytes. */
  boolean isPaced() {
    return paced || terminal;
  }

  void connect(Board board, boolean withInk) {
    check(withInk);
    board.terminal().pauseAfterLines(linePauseMillis * 1_000_000L);
    if (file != null) {
      byte[] bytes = withLineEnds(InputFiles.bytes(file, MAX_SERIAL_BYTES));
      if (isPaced()) {
        board.terminal().type(bytes);
      } else {
        board.serialInput().send(0, bytes);
      }
    }
  }

  /** The next piece of input as it is to be sent. */
  byte[] withLineEnds(byte[] bytes) {
    if (!carriageReturns) {
      return bytes;
    }
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    for (byte each : bytes) {
      if (each != '\n' || !afterCarriageReturn) {
        sent.write(each == '\n' ? '\r' : each);
      }
      afterCarriageReturn = each == '\r';
    }
    return sent.toByteArray();
  }

  private void check(boolean withInk) {
    if (withInk && isPaced()) {
      throw new BadInputException(
          "--ink cannot go with --paced or --terminal: the tablet keeps its own pace");
    }
    if (paced && file == null && !terminal) {
      throw new BadInputException("--paced needs --serial FILE");
    }
    if (linePauseMillis < 0 || linePauseMillis > LONGEST_PAUSE_MILLIS) {
      throw new BadInputException("--line-pause must be from 0 to " + LONGEST_PAUSE_MILLIS + " ms");
    }
    if (linePauseMillis > 0 && !isPaced()) {
      throw new BadInputException("--line-pause needs --paced or --terminal");
    }
  }
}
