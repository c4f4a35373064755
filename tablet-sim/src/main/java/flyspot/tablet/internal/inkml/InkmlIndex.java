package flyspot.tablet.internal.inkml;

import flyspot.kernel.internal.XmlElement;
import flyspot.tablet.internal.source.Source;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Follows the references of an InkML file: to traces, and through contexts to trace formats. */
final class InkmlIndex {
  private final Source source;
  private final Map<String, XmlElement> byKindAndId = new HashMap<>();
  private final IdentityHashMap<XmlElement, Optional<TraceFormat>> formats =
      new IdentityHashMap<>();
  private final Set<XmlElement> definitions = Collections.newSetFromMap(new IdentityHashMap<>());

  InkmlIndex(XmlElement root, Source source) {
    this.source = source;
    add(root, false);
  }

  static String id(XmlElement element) {
    return element.attribute("xml:id", element.attribute("id", "")).strip();
  }

  static String reference(XmlElement element, String attribute) {
    String reference = element.attribute(attribute, "").strip();
    return reference.startsWith("#") ? reference.substring(1) : reference;
  }

  /** The element with an id. Real files use one number for both a trace and a group. */
  Optional<XmlElement> find(String id, String... kinds) {
    for (String kind : kinds) {
      XmlElement found = byKindAndId.get(kind + " " + id);
      if (found != null) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  /** What an attribute refers to, if the element has it. A reference to nothing is a fault. */
  Optional<XmlElement> follow(XmlElement element, String attribute, String... kinds) {
    String id = reference(element, attribute);
    Optional<XmlElement> found = find(id, kinds);
    if (found.isEmpty() && !id.isEmpty() && !id.startsWith("Default")) {
      source.at(element.line());
      throw source.fault(
          attribute + " " + Source.quote(id) + " names no " + kinds[0] + " of this file");
    }
    return found;
  }

  /** Whether an element is only defined where it stands, and not drawn. */
  boolean isDefinition(XmlElement element) {
    return definitions.contains(element);
  }

  /** The format that an element sets or refers to, if any. */
  Optional<TraceFormat> format(XmlElement element) {
    return format(element, 0);
  }

  private Optional<TraceFormat> format(XmlElement element, int depth) {
    if (depth > XmlElement.MAX_DEPTH) {
      source.at(element.line());
      throw source.fault("contexts refer to each other in a circle, or too deeply");
    }
    Optional<TraceFormat> format = formats.get(element);
    if (format == null) {
      format =
          ownFormat(element)
              .or(
                  () ->
                      follow(element, "contextRef", "context").flatMap(e -> format(e, depth + 1)));
      if (format.isEmpty() && reference(element, "contextRef").equals("DefaultContext")) {
        format = Optional.of(TraceFormat.DEFAULT);
      }
      formats.put(element, format);
    }
    return format;
  }

  private Optional<TraceFormat> ownFormat(XmlElement element) {
    Optional<XmlElement> device = part(element, "inkSource");
    List<XmlElement> properties =
        device.stream()
            .flatMap(e -> e.children("channelProperties").stream())
            .flatMap(e -> e.children("channelProperty").stream())
            .toList();
    return part(element, "traceFormat")
        .or(() -> device.flatMap(e -> part(e, "traceFormat")))
        .map(format -> TraceFormat.of(format, properties, source));
  }

  // A context holds a part itself or refers to it.
  private Optional<XmlElement> part(XmlElement element, String kind) {
    if (element.name().equals(kind)) {
      return Optional.of(element);
    }
    return element.children(kind).stream()
        .findFirst()
        .or(() -> follow(element, kind + "Ref", kind));
  }

  private void add(XmlElement element, boolean defined) {
    if (!id(element).isEmpty()) {
      byKindAndId.putIfAbsent(element.name() + " " + id(element), element);
    }
    if (defined) {
      definitions.add(element);
    }
    for (XmlElement child : element.children()) {
      add(child, defined || element.name().equals("definitions"));
    }
  }
}
