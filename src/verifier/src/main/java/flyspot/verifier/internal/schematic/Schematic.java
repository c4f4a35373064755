package flyspot.verifier.internal.schematic;

import static flyspot.verifier.internal.pen.Figure.number;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.verifier.Drawing;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Figure;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pins.DrawingFile;
import flyspot.verifier.internal.pins.PinFinder;
import flyspot.verifier.internal.ports.Port;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One circuit as an SVG picture, in Logisim's own coordinates. The circuit need not be one that an
 * engine can run.
 *
 * <p>Pages rely on these elements. All are drawn in {@code currentColor}, with presentation
 * attributes only and without transforms on groups.
 *
 * <ul>
 *   <li>{@code <g class="net" data-at="x,y">} is a connected set of wires, and a point on it. One
 *       wider than a bit also has the class {@code bus}.
 *   <li>{@code <g class="part" data-at="x,y" data-kind="AND Gate">} is a part, and its place in the
 *       file. A subcircuit also has {@code data-circuit}, and a pin or probe a {@code <text
 *       class="value">}, which holds the width of a bus until a page fills it.
 * </ul>
 */
public final class Schematic {
  /** The most characters of a picture. */
  public static final int MAX_LENGTH = 16 << 20;

  private static final int MARGIN = 20;

  private final Circuit circuit;
  private final int maxLength;
  private final StringBuilder body = new StringBuilder();
  private Box extent;

  /** The libraries are those of the drawing that the circuit is part of. */
  @SuppressWarnings("exports") // Only for this module.
  public Schematic(Circuit circuit, LibraryFolder libraries) {
    this(circuit, libraries, MAX_LENGTH);
  }

  private Schematic(Circuit circuit, LibraryFolder libraries, int maxLength) {
    this.circuit = circuit;
    this.maxLength = maxLength;
    Shapes shapes = new Shapes(circuit, libraries);
    List<Port> ports = new ArrayList<>();
    long effort = 0;
    for (Component part : circuit.components()) {
      effort += shapes.effort(part);
      requireWithinLimit(effort);
      shapes.portsOf(part).ifPresent(ports::addAll);
    }
    Nets nets = new Nets(circuit.wires(), ports);
    extent = extentOfWiring();
    nets.writeTo(body);
    requireWithinLimit(body.length());
    circuit.components().forEach(part -> add("part", part, shapes.draw(part, nets)));
    circuit.captions().forEach(text -> add("caption", text, shapes.draw(text, nets)));
  }

  /** The main circuit of a drawing. */
  public static Schematic of(Drawing drawing) {
    return of(drawing, Inside.of(drawing).file().main().name());
  }

  /** The circuit of a name. A name that the file lacks is refused. */
  public static Schematic of(Drawing drawing, String circuit) {
    return of(drawing, circuit, MAX_LENGTH);
  }

  /** The same, but refused if it would take more than so many characters. */
  public static Schematic of(Drawing drawing, String circuit, int maxLength) {
    DrawingFile read = Inside.of(drawing);
    return new Schematic(PinFinder.named(read.file(), circuit), read.libraries(), maxLength);
  }

  /** The circuits of a drawing in which a proof's notes, or a refusal, name a place. */
  public static List<String> circuitsNamedBy(Drawing drawing, List<Finding> findings) {
    return Inside.of(drawing).file().circuits().stream()
        .filter(circuit -> !notesOn(circuit, findings).isEmpty())
        .map(Circuit::name)
        .toList();
  }

  /** The name of the circuit. */
  public String name() {
    return circuit.name();
  }

  /** An {@code svg} element for a page, from which it takes its colour and background. */
  public String svg() {
    return startTag(viewOf(extent), " aria-label=\"" + Text.xml(name()) + "\"") + body + "</svg>\n";
  }

  /** A file of its own, black on white. The findings that have places here are marked on it. */
  public String document(List<Finding> findings) {
    StringBuilder markers = new StringBuilder();
    Box view = viewOf(Markers.draw(notesOn(circuit, findings), extent, markers));
    String size =
        " width=\"" + number(view.width()) + "\" height=\"" + number(view.height()) + "\"";
    return startTag(view, size + " color=\"#000\"")
        + ("<title>" + Text.xml(name()) + "</title>\n")
        + ("<rect x=\"" + number(view.left()) + "\" y=\"" + number(view.top()) + "\"" + size)
        + " fill=\"#fff\" stroke=\"none\"/>\n"
        + body
        + markers
        + "</svg>\n";
  }

  private static List<Note> notesOn(Circuit circuit, List<Finding> findings) {
    return findings.stream().flatMap(finding -> Note.on(circuit, finding).stream()).toList();
  }

  private static Box viewOf(Box drawn) {
    Box view = drawn.grown(MARGIN);
    return new Box(
        Math.floor(view.left()),
        Math.floor(view.top()),
        Math.ceil(view.right()),
        Math.ceil(view.bottom()));
  }

  private static String startTag(Box view, String attributes) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"schematic\""
        + (" viewBox=\"" + number(view.left()) + " " + number(view.top()))
        + (" " + number(view.width()) + " " + number(view.height()) + "\"" + attributes)
        + (" font-family=\"" + Font.PLAIN.family().names + "\" font-size=\"12\"")
        + " fill=\"none\" stroke=\"currentColor\" stroke-width=\"2\""
        + " stroke-linecap=\"round\" stroke-linejoin=\"round\">\n";
  }

  private Box extentOfWiring() {
    return Stream.of(
            circuit.wires().stream().flatMap(w -> Stream.of(w.from(), w.to())),
            circuit.components().stream().map(Component::at),
            circuit.captions().stream().map(Component::at))
        .flatMap(points -> points)
        .map(point -> Box.at(point.x(), point.y()))
        .reduce(Box::with)
        .orElse(Box.at(0, 0));
  }

  private void add(String className, Component part, Figure figure) {
    String kind = Text.xml(part.name());
    body.append("<g class=\"").append(className).append("\" data-at=\"");
    body.append(part.at().x()).append(',').append(part.at().y());
    body.append("\" data-kind=\"").append(kind);
    body.append(part.isSubcircuit() ? "\" data-circuit=\"" + kind + "\">" : "\">");
    figure.writeTo(body);
    body.append("</g>\n");
    extent = extent.with(figure.extent());
    requireWithinLimit(body.length());
  }

  private void requireWithinLimit(long length) {
    if (length > maxLength) {
      throw new BadInputException(
          circuit.file().name(),
          "circuit '" + name() + "'",
          Text.format("is too large to draw: the limit is %,d characters of SVG", maxLength));
    }
  }
}
