package flyspot.app.labs.internal.drawings;

import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.XmlElement;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A teacher's .circ file as XML: which other files it needs, and a starter made of it. */
public final class SheetText {
  private static final String FILE_LIBRARY = "file#";
  private static final Set<String> CONNECTORS = Set.of("Pin", "Clock");

  private final XmlElement project;

  public SheetText(String name, byte[] bytes) {
    project = XmlElement.parse(name, InputFiles.decode(bytes));
  }

  public List<String> circuits() {
    return project.children("circuit").stream().map(SheetText::nameOf).toList();
  }

  public String main() {
    return Stream.concat(
            project.children("main").stream().map(SheetText::nameOf), circuits().stream())
        .findFirst()
        .orElse("main");
  }

  /**
   * Each library file, by its path from this one, with the circuits of it that some circuits of
   * this file place, themselves or through others.
   */
  public Map<String, Set<String>> libraries(Set<String> circuits) {
    List<XmlElement> parts = new ArrayList<>();
    Set<String> reached = new HashSet<>(circuits);
    for (Deque<String> open = new ArrayDeque<>(circuits); !open.isEmpty(); ) {
      String name = open.remove();
      project.children("circuit").stream()
          .filter(circuit -> nameOf(circuit).equals(name))
          .forEach(circuit -> parts.addAll(circuit.children("comp")));
      placed(parts, "").stream().filter(reached::add).forEach(open::add);
    }
    Map<String, Set<String>> used = new LinkedHashMap<>();
    for (XmlElement library : project.children("lib")) {
      String source = library.attribute("desc", "");
      if (source.startsWith(FILE_LIBRARY)) {
        used.put(source.substring(FILE_LIBRARY.length()), placed(parts, nameOf(library)));
      }
    }
    return used;
  }

  /**
   * These circuits, or else the main one, with nothing but their pins, where they were, and their
   * symbols. The file keeps its version, so the teacher's Logisim opens it, and a test bench still
   * meets its pins.
   */
  public byte[] pinsOnly(List<String> wanted) {
    List<String> found = wanted.stream().filter(circuits()::contains).toList();
    List<String> circuits = found.isEmpty() ? List.of(main()) : found;
    Set<String> ownFiles = librariesFrom(FILE_LIBRARY);
    Set<String> displays = librariesFrom("#I/O");
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append(startTag(project)).append(">\n");
    for (XmlElement child : project.children()) {
      switch (child.name()) {
        case "lib" -> xml.append(ownFiles.contains(nameOf(child)) ? "" : written(child) + "\n");
        case "main" -> xml.append("<main name=\"" + Text.xml(circuits.get(0)) + "\"/>\n");
        case "options" -> xml.append(written(child)).append('\n');
        case "mappings", "toolbar" -> {
          xml.append(startTag(child)).append(">\n");
          child.children().stream()
              .filter(tool -> tool.name().equals("sep") || isBuiltIn(tool, ownFiles))
              .forEach(tool -> xml.append("  ").append(written(tool)).append('\n'));
          xml.append("</").append(child.name()).append(">\n");
        }
        case "circuit" -> {
          if (circuits.contains(nameOf(child))) {
            xml.append(startTag(child)).append(">\n");
            child.children().stream()
                .filter(element -> facesOutward(element, displays))
                .forEach(element -> xml.append("  ").append(written(element)).append('\n'));
            xml.append("</circuit>\n");
          }
        }
        default -> {} // Such as VHDL, which is part of the answer.
      }
    }
    return xml.append("</project>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  private static Set<String> placed(List<XmlElement> parts, String library) {
    return parts.stream()
        .filter(part -> part.attribute("lib", "").equals(library))
        .map(SheetText::nameOf)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Set<String> librariesFrom(String source) {
    return project.children("lib").stream()
        .filter(library -> library.attribute("desc", "").startsWith(source))
        .map(SheetText::nameOf)
        .collect(Collectors.toSet());
  }

  private static boolean isBuiltIn(XmlElement element, Set<String> ownFiles) {
    return element.attributes().containsKey("lib")
        && !ownFiles.contains(element.attribute("lib", ""));
  }

  // A button or a display with a label stands for a pin.
  private static boolean facesOutward(XmlElement element, Set<String> displays) {
    if (!element.name().equals("comp")) {
      return element.name().equals("a") || element.name().equals("appear");
    }
    String library = element.attribute("lib", "");
    boolean hasLabel =
        element.children("a").stream()
            .anyMatch(a -> nameOf(a).equals("label") && !a.attribute("val", "").isBlank());
    return displays.contains(library)
        ? hasLabel
        : !library.isEmpty() && CONNECTORS.contains(nameOf(element));
  }

  private static String nameOf(XmlElement element) {
    return element.attribute("name", "");
  }

  private static String written(XmlElement element) {
    String inside =
        element.children().isEmpty()
            ? Text.xml(element.text().strip())
            : element.children().stream()
                // A symbol can show the value of a part, which a starter no longer has.
                .filter(child -> !child.name().startsWith("visible-"))
                .map(SheetText::written)
                .collect(Collectors.joining());
    return startTag(element)
        + (inside.isEmpty() ? "/>" : ">" + inside + "</" + element.name() + ">");
  }

  private static String startTag(XmlElement element) {
    StringBuilder tag = new StringBuilder("<" + element.name());
    new TreeMap<>(element.attributes())
        .forEach((name, value) -> tag.append(" " + name + "=\"" + Text.xml(value) + "\""));
    return tag.toString();
  }
}
