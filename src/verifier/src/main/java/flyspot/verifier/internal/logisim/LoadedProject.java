package flyspot.verifier.internal.logisim;

import static flyspot.verifier.internal.logisim.Library.ask;
import static flyspot.verifier.internal.logisim.Library.call;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.logisim.CleanCopy.Placed;
import java.awt.HeadlessException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A clean copy as Logisim has loaded it, checked to hold every part that it should. */
final class LoadedProject {
  /** One of Logisim's components, with the places of its ports. */
  record Part(Placed placed, Object component, List<?> portLocations) {}

  private final Library library;
  private final String file;
  private final Object project;
  private final Object top;
  private final IdentityHashMap<Object, List<Part>> partsOfCircuit = new IdentityHashMap<>();

  LoadedProject(Library library, CleanCopy copy) {
    this.library = library;
    file = copy.file();

    Object loaded = open(copy);
    library
        .optionalMethod("file.LogisimFile", "stopAutosaveThread", boolean.class)
        .ifPresent(stop -> call(stop, loaded, false));
    List<?> circuits = (List<?>) library.get("file.LogisimFile", "getCircuits", loaded);
    for (int i = 0; i < copy.circuits().size(); i++) {
      partsOfCircuit.put(circuits.get(i), match(circuits.get(i), copy.circuits().get(i)));
    }
    forgetPins();
    top = circuits.get(copy.circuits().size() - 1);
    project = library.create("proj.Project", loaded);
    call(
        library.method("circuit.Simulator", "shutDown"),
        library.get("proj.Project", "getSimulator", project));
  }

  Object project() {
    return project;
  }

  Object top() {
    return top;
  }

  List<Part> partsOf(Object circuit) {
    return Objects.requireNonNull(partsOfCircuit.get(circuit));
  }

  /** The parts of the circuit under test that these are. */
  List<Part> find(List<CleanCopy.Terminal> wanted) {
    Map<Placed, Part> parts = new HashMap<>();
    partsOf(top).forEach(part -> parts.put(part.placed, part));
    return wanted.stream().map(CleanCopy.Terminal::placed).map(parts::get).toList();
  }

  /**
   * Logisim-evolution's preferences list every pin ever loaded, which keeps whole circuits alive.
   */
  private void forgetPins() {
    Optional<Field> shapes =
        library.optionalField("prefs.AppPreferences", "NEW_INPUT_OUTPUT_SHAPES");
    shapes
        .flatMap(unused -> library.optionalField("prefs.PrefMonitorBooleanConvert", "myListeners"))
        .map(listeners -> (List<?>) Library.read(listeners, Library.read(shapes.get(), null)))
        .ifPresent(List::clear);
  }

  private Object open(CleanCopy copy) {
    Object loader = library.create("file.Loader", new Object[] {null});
    InputStream in = new ByteArrayInputStream(copy.xml().getBytes(StandardCharsets.UTF_8));
    try {
      return ask(
          library.method("file.LogisimFile", "loadSub", InputStream.class, loader.getClass()),
          null,
          in,
          loader);
    } catch (Library.Failure failure) {
      // 2.7.1 tries to show its complaint in a window, and the text is lost.
      boolean lostText = failure.getCause() instanceof HeadlessException;
      throw new BadInputException(
          file,
          "Logisim cannot load it: "
              + (lostText ? "a part or a setting is unknown to this release" : failure.getCause()));
    }
  }

  /** Logisim drops or moves a part that it dislikes, and at most logs that. */
  private List<Part> match(Object circuit, List<Placed> expected) {
    Map<List<Object>, List<Object>> found = new HashMap<>();
    for (Object component :
        (Collection<?>) library.get("circuit.Circuit", "getNonWires", circuit)) {
      Object factory = library.get("comp.Component", "getFactory", component);
      Object at = library.get("comp.Component", "getLocation", component);
      boolean isSubcircuit = library.type("circuit.SubcircuitFactory").isInstance(factory);
      Object kind = isSubcircuit ? "" : library.get("comp.ComponentFactory", "getName", factory);
      found
          .computeIfAbsent(List.of(kind, at.toString()), unused -> new ArrayList<>())
          .add(component);
    }
    List<Part> parts = new ArrayList<>();
    for (Placed placed : expected) {
      List<Object> there =
          found.get(List.<Object>of(placed.kind(), "(" + placed.x() + "," + placed.y() + ")"));
      if (there == null || there.isEmpty()) {
        throw new BadInputException(
            file,
            "Logisim did not load "
                + placed.description()
                + ": this release lacks the part or one of its settings, or it lies exactly on another part");
      }
      Object component = there.remove(0);
      List<?> ends = (List<?>) library.get("comp.Component", "getEnds", component);
      parts.add(
          new Part(
              placed,
              component,
              ends.stream().map(end -> library.get("comp.EndData", "getLocation", end)).toList()));
    }
    return parts;
  }
}
