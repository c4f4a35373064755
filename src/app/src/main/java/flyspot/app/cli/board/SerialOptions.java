package flyspot.app.cli.board;

import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.tablet.Recording;
import flyspot.tablet.Tablet;
import flyspot.tablet.TabletSettings;
import flyspot.tablet.files.Capture;
import flyspot.tablet.files.InkFiles;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code run} connects to the serial port. */
final class SerialOptions {
  private static final int MAX_SERIAL_BYTES = 4 << 20;
  private static final int LONGEST_PAUSE_MILLIS = 60_000;

  @Option(
      names = "--ink",
      paramLabel = "FILE",
      description = "Draw this file's first drawing on the tablet.")
  private @Nullable Path ink;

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

  @Option(names = "--baud", paramLabel = "N", description = "The line's speed (default: 9600).")
  private int baud = BoardSettings.DEFAULT.baud();

  private boolean afterCarriageReturn;

  int baud() {
    return baud;
  }

  /** Whether standard input and output are connected. */
  boolean isLive() {
    return terminal;
  }

  /** Whether the board's terminal sends the bytes. */
  boolean isPaced() {
    return paced || terminal;
  }

  void connect(Board board, Consumer<BadInputException> skipped) {
    check();
    if (ink != null) {
      Recording recording =
          tablet().play(InkFiles.read(ink, Capture.STANDARD, skipped).get(0).ink());
      board.serialInput().send(recording, 0, recording.byteCount());
    }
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

  private void check() {
    if (ink != null && isPaced()) {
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

  private Tablet tablet() {
    TabletSettings usual = Tablet.STANDARD.settings();
    return new Tablet(
        new TabletSettings(
            usual.widthMm(),
            usual.heightMm(),
            usual.resolutionMm(),
            usual.reportsPerSecond(),
            baud,
            usual.jitterMm(),
            usual.seed()),
        Tablet.STANDARD.pen());
  }
}
