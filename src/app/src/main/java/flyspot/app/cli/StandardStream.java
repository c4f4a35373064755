package flyspot.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Standard output or error. It takes text as UTF-8, and also bytes that are no text. */
public final class StandardStream extends PrintWriter {
  private final OutputStream bytes;

  StandardStream(FileDescriptor stream) {
    this(new FileOutputStream(stream));
  }

  public StandardStream(OutputStream bytes) {
    super(bytes, true, StandardCharsets.UTF_8);
    this.bytes = bytes;
  }

  public void writeByte(int value) {
    flush();
    try {
      bytes.write(value);
    } catch (IOException e) {
      setError();
    }
  }
}
