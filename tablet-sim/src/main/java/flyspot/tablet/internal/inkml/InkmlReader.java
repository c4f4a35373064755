package flyspot.tablet.internal.inkml;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.XmlElement;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.files.InkSample.Symbol;
import flyspot.tablet.internal.source.Source;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads W3C InkML: one drawing, whose innermost labelled groups are its symbols. */
public final class InkmlReader {
  private static final Set<String> INK_ELEMENTS = Set.of("trace", "traceGroup", "traceView");

  private final Source source;
  private final InkmlIndex index;
  private final List<Stroke.Builder> strokes = new ArrayList<>();
  private final IdentityHashMap<XmlElement, Integer> strokeOfTrace = new IdentityHashMap<>();
  private final List<Symbol> symbols = new ArrayList<>();
  private double mmPerUnit = Ink.NO_UNITS;

  private InkmlReader(Source source, XmlElement root) {
    this.source = source;
    index = new InkmlIndex(root, source);
  }

  public static InkSample read(Source source, XmlElement root) {
    InkmlReader reader = new InkmlReader(source, root);
    reader.drawChildren(root, TraceFormat.DEFAULT, 0);
    reader.findSymbols(root);
    Ink ink =
        source.ink(reader.strokes.stream().map(Stroke.Builder::build).toList(), reader.mmPerUnit);
    String label = label(root);
    if (label.isEmpty()
        && reader.symbols.size() == 1
        && reader.symbols.get(0).strokes().size() == ink.strokes().size()) {
      label = reader.symbols.get(0).label();
    }
    List<String> accept = annotations(root, "accept").toList();
    String writer = annotations(root, "writer").findFirst().orElse("");
    return new InkSample(source.name(), ink, label, accept, writer, reader.symbols);
  }

  private void drawChildren(XmlElement parent, TraceFormat inherited, int depth) {
    TraceFormat current = inherited;
    for (XmlElement child : parent.children()) {
      switch (child.name()) {
        case "context", "traceFormat", "inkSource" -> current = index.format(child).orElse(current);
        case "trace", "traceGroup", "traceView" -> draw(child, current, depth + 1);
        default -> {}
      }
    }
  }

  // A trace among the definitions is drawn when a view first shows it.
  private void draw(XmlElement element, TraceFormat inherited, int depth) {
    source.visit(element, depth);
    TraceFormat format = index.format(element).orElse(inherited);
    if (element.name().equals("trace")) {
      drawTrace(element, format);
      return;
    }
    for (XmlElement shown : viewed(element)) {
      if (index.isDefinition(shown)) {
        draw(shown, format, depth + 1);
      }
    }
    drawChildren(element, format, depth);
  }

  private void drawTrace(XmlElement trace, TraceFormat format) {
    if (strokeOfTrace.containsKey(trace) || trace.attribute("type", "").equals("penUp")) {
      return;
    }
    if (strokes.isEmpty()) {
      mmPerUnit = format.mmPerUnit();
    }
    int number =
        index.follow(trace, "priorRef", "trace").map(strokeOfTrace::get).orElse(strokes.size());
    Stroke.Builder stroke = number < strokes.size() ? strokes.get(number) : new Stroke.Builder();
    double factor = mmPerUnit > 0 && format.mmPerUnit() > 0 ? format.mmPerUnit() / mmPerUnit : 1;
    format.read(trace, factor, stroke, source);
    if (stroke.size() > 0) {
      strokeOfTrace.put(trace, number);
      if (number == strokes.size()) {
        strokes.add(stroke);
      }
    }
  }

  // Whether there is a symbol in the element.
  private boolean findSymbols(XmlElement element) {
    boolean found = false;
    for (XmlElement child : element.children()) {
      found |= INK_ELEMENTS.contains(child.name()) && (findSymbols(child) || addSymbol(child));
    }
    return found;
  }

  private boolean addSymbol(XmlElement group) {
    SortedSet<Integer> members = new TreeSet<>();
    collect(group, members, 0);
    if (label(group).isEmpty() || members.isEmpty()) {
      return false;
    }
    String id =
        Stream.concat(
                group.children("annotationXML").stream().map(e -> InkmlIndex.reference(e, "href")),
                Stream.of(InkmlIndex.id(group)))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(String.valueOf(symbols.size() + 1));
    Optional<XmlElement> arrow = index.find(id, "arrow");
    symbols.add(
        new Symbol(
            id,
            label(group),
            List.copyOf(members),
            arrow.map(e -> InkmlIndex.reference(e, "source")).orElse(""),
            arrow.map(e -> InkmlIndex.reference(e, "target")).orElse("")));
    return true;
  }

  private void collect(XmlElement element, Set<Integer> members, int depth) {
    source.visit(element, depth);
    Optional.ofNullable(strokeOfTrace.get(element)).ifPresent(members::add);
    viewed(element).forEach(shown -> collect(shown, members, depth + 1));
    inkChildren(element).forEach(child -> collect(child, members, depth + 1));
  }

  // A view's from and to choose among the members of a group. A trace is always taken whole.
  private List<XmlElement> viewed(XmlElement view) {
    Optional<XmlElement> target =
        index.follow(view, "traceDataRef", "trace", "traceGroup", "traceView");
    if (target.isEmpty() || !target.get().name().equals("traceGroup")) {
      return target.stream().toList();
    }
    List<XmlElement> members = inkChildren(target.get());
    members.forEach(member -> source.visit(member, 0));
    source.at(view.line());
    double from = source.number(view.attribute("from", "1").split(":", 2)[0]);
    double to = source.number(view.attribute("to", "" + members.size()).split(":", 2)[0]);
    if (from < 1 || to > members.size() || from > to + 1) {
      throw source.fault("the view's from and to are outside the group");
    }
    return members.subList((int) from - 1, (int) to);
  }

  private static List<XmlElement> inkChildren(XmlElement element) {
    return element.children().stream().filter(e -> INK_ELEMENTS.contains(e.name())).toList();
  }

  private static String label(XmlElement element) {
    String label =
        Stream.of("truth", "label", "transcription")
            .flatMap(type -> annotations(element, type))
            .findFirst()
            .orElse("");
    boolean quoted = label.length() > 2 && label.startsWith("\"") && label.endsWith("\"");
    return quoted ? label.substring(1, label.length() - 1) : label;
  }

  private static Stream<String> annotations(XmlElement element, String type) {
    return element.children("annotation").stream()
        .filter(e -> e.attribute("type", "").toLowerCase(Locale.ROOT).equals(type))
        .map(e -> e.text().strip());
  }
}
