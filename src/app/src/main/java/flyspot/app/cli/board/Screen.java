package flyspot.app.cli.board;

import flyspot.app.cli.StandardStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Shows a program's bytes at once and unchanged. A writer that takes only text gets UTF-8. */
final class Screen {
  private final PrintWriter out;
  private final CharsetDecoder decoder =
      StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private final ByteBuffer unfinished = ByteBuffer.allocate(8);
  private final CharBuffer text = CharBuffer.allocate(8);
  private boolean inLine;

  Screen(PrintWriter out) {
    this.out = out;
  }

  void show(int value) {
    if (out instanceof StandardStream stream) {
      stream.writeByte(value);
    } else {
      decoder.decode(unfinished.put((byte) value).flip(), text.clear(), false);
      unfinished.compact();
      out.append(text.flip()).flush();
    }
    inLine = value != '\n';
  }

  boolean isInLine() {
    return inLine;
  }

  /** Whether nobody reads any more, as after {@code | head}. */
  boolean isGone() {
    return out.checkError();
  }
}
