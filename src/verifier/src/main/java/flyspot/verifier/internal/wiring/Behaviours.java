package flyspot.verifier.internal.wiring;

import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.cells.Contact;
import flyspot.verifier.internal.cells.Surroundings;
import flyspot.verifier.internal.cells.Surroundings.View;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.ports.Port;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Finds the behaviours of a design's parts. Like parts in like surroundings share one. */
public final class Behaviours {
  private static final int MAX_SHARED = 512;

  /** Those of small parts, for all designs: a class's drawings hold the same few gates. */
  private static final Map<List<Object>, Behaviour> SHARED = new ConcurrentHashMap<>();

  private static final int MAX_SMALL_PORTS = 8;
  private static final int MAX_SMALL_TEXT = 64;

  private final boolean openInputsAreErrors;
  private final View view;

  /** Those of one file's other parts, for all the designs that use it. */
  private static final class OfFile {
    final Map<List<Object>, Behaviour> known = new ConcurrentHashMap<>();
  }

  public Behaviours(Design design, View view) {
    openInputsAreErrors = design.file().openInputsAreErrors();
    this.view = view;
  }

  /** Of a part as it is wired on its sheet. One that only Logisim can run is refused. */
  public Behaviour of(Sheet sheet, Component part) {
    return of(sheet, part, sheet::contactOf, Contact.DRIVEN);
  }

  /** The same with other contacts, and with what an input pin meets outside its circuit. */
  public Behaviour of(
      Sheet sheet, Component part, Function<Port, Contact> contactOf, Contact outside) {
    List<Port> ports = sheet.requirePortsOf(part);
    List<Contact> contacts = new ArrayList<>();
    ports.forEach(port -> contacts.add(contactOf.apply(port)));
    Version version = part.version();
    if (SHARED.size() > MAX_SHARED) {
      SHARED.clear();
    }
    boolean isSmall =
        ports.size() <= MAX_SMALL_PORTS
            && ports.stream().allMatch(port -> port.width() == 1)
            && part.attributes().values().stream()
                .allMatch(value -> value.length() <= MAX_SMALL_TEXT);
    Map<List<Object>, Behaviour> known =
        isSmall ? SHARED : sheet.circuit().file().derived().get(OfFile.class, OfFile::new).known;
    return known.computeIfAbsent(
        List.of(
            part.name(),
            version.program(),
            version.rank(),
            version.dialect(),
            part.attributes(),
            contacts,
            outside,
            openInputsAreErrors,
            view),
        unused ->
            Parts.behaviourOf(
                part, ports, new Surroundings(contacts, outside, openInputsAreErrors, view)));
  }
}
