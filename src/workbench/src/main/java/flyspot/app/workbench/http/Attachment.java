package flyspot.app.workbench.http;

import flyspot.kernel.BadInputException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/**
 * A file on its way from or to a browser.
 *
 * @param name a text for messages, never a path
 * @param base64 its bytes
 */
public record Attachment(String name, String base64) {
  public static final int MOST_BYTES = 12 << 20;
  public static final String TOO_LARGE = "past the limit of " + (MOST_BYTES >> 20) + " MiB";

  public static Attachment of(String name, byte[] bytes) {
    return new Attachment(name, Base64.getEncoder().encodeToString(bytes));
  }

  public static Attachment of(String name, String text) {
    return of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public byte[] bytes() {
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(base64);
    } catch (IllegalArgumentException e) {
      throw new Refusal(Refusal.BAD_REQUEST, "a file must be in Base64");
    }
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException(name, TOO_LARGE);
    }
    return bytes;
  }
}
