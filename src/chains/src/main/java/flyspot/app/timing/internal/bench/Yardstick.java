package flyspot.app.timing.internal.bench;

import flyspot.app.timing.Protocol;
import flyspot.board.Firmware;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the firmware's records are compared with.
 *
 * @param name for messages
 * @param references gives a fresh reference for each drawing, if there is any
 */
public record Yardstick(String name, Supplier<Optional<Protocol.Reference>> references) {
  public static final Yardstick NONE = new Yardstick("none", Optional::empty);

  public static Yardstick of(Protocol protocol) {
    return new Yardstick(protocol.referenceName(), () -> Optional.of(protocol.reference()));
  }

  /** The image gets the tables of its own version. */
  public static Yardstick of(Firmware image, Protocol protocol) {
    Protocol suited = protocol.suitedTo(image);
    Firmware withTables = image.withTables(suited.tables());
    return new Yardstick(image.name(), () -> Optional.of(new ImageReference(withTables, suited)));
  }

  public boolean isJava() {
    return name.equals(Protocol.JAVA);
  }
}
