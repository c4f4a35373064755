package flyspot.verifier.internal.schematic;

import static flyspot.verifier.internal.schematic.Figure.number;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.verifier.Drawing;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.outline.Outline;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.proof.PinFinder;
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

  private static final int MAX_PORTS = 200_000;
  private static final int MARGIN = 20;

  private final Circuit circuit;
  private final StringBuilder body = new StringBuilder();
  private Box extent;

  /** The libraries are those of the drawing that the circuit is part of. */
  @SuppressWarnings("exports") // Only for this module.
  public Schematic(Circuit circuit, LibraryFolder libraries) {
    this.circuit = circuit;
    Shapes shapes = new Shapes(circuit, libraries);
    List<Port> ports =
        circuit.components().stream()
            .flatMap(part -> shapes.portsOf(part).orElse(List.of()).stream())
            .limit(MAX_PORTS + 1)
            .toList();
    if (ports.size() > MAX_PORTS) {
      throw tooLarge(MAX_PORTS + " ports");
    }
    Nets nets = new Nets(circuit.wires(), ports);
    extent = extentOfWiring();
    nets.writeTo(body);
    circuit.components().forEach(part -> add("part", part, shapes.draw(part, nets)));
    circuit.captions().forEach(text -> add("caption", text, shapes.draw(text, nets)));
  }

  /** The main circuit of a drawing. */
  public static Schematic of(Drawing drawing) {
    return of(drawing, Outline.of(drawing).mainCircuit());
  }

  /** The circuit of a name. A name that the file lacks is refused. */
  public static Schematic of(Drawing drawing, String circuit) {
    Outline outline = Outline.of(drawing);
    return new Schematic(PinFinder.named(outline.file(), circuit), outline.libraries());
  }

  /** The name of the circuit. */
  public String name() {
    return circuit.name();
  }

  /** An {@code svg} element for a page, from which it takes its colour and background. */
  public String svg() {
    Box view = extent.grown(MARGIN);
    String size = number(Math.ceil(view.width())) + " " + number(Math.ceil(view.height()));
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"schematic\""
        + (" viewBox=\"" + number(Math.floor(view.left())) + " " + number(Math.floor(view.top())))
        + (" " + size + "\" aria-label=\"" + Text.xml(name()) + "\"")
        + (" font-family=\"" + Font.PLAIN.family().names + "\" font-size=\"12\"")
        + " fill=\"none\" stroke=\"currentColor\" stroke-width=\"2\""
        + " stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
        + body
        + "</svg>\n";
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
    if (body.length() > MAX_LENGTH) {
      throw tooLarge((MAX_LENGTH >> 20) + " MiB of SVG");
    }
  }

  private BadInputException tooLarge(String limit) {
    return new BadInputException(
        circuit.file().name(),
        "circuit '" + name() + "'",
        "is too large to draw: the limit is " + limit);
  }
}
