package flyspot.board.internal.devices;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Collects the bytes that a program prints, as UTF-8, up to a limit. */
public final class TextPort {
  private static final int MAX_BYTES = 1 << 20;
  private static final String CUT = "\n[further output is dropped: the limit is 1 MiB]\n";

  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final StringBuilder finishedLines = new StringBuilder();
  private Consumer<String> listener = unused -> {};
  private IntConsumer byteListener = unused -> {};
  private int bytes;

  void write(int value) {
    byteListener.accept(value);
    if (bytes < MAX_BYTES) {
      line.write(value);
      if (++bytes == MAX_BYTES) {
        line.writeBytes(CUT.getBytes(StandardCharsets.UTF_8));
        finishLine();
      } else if (value == '\n') {
        finishLine();
      }
    }
  }

  public void onLine(Consumer<String> newListener) {
    listener = newListener;
  }

  /** Passes on every byte, also past the limit. */
  public void onByte(IntConsumer newListener) {
    byteListener = newListener;
  }

  public String text() {
    return finishedLines + line.toString(StandardCharsets.UTF_8);
  }

  private void finishLine() {
    String text = line.toString(StandardCharsets.UTF_8);
    line.reset();
    finishedLines.append(text);
    listener.accept(text);
  }
}
