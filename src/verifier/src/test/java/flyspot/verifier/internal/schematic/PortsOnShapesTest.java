package flyspot.verifier.internal.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.XmlElement;
import flyspot.testing.Needs;
import flyspot.verifier.internal.builtin.RandomCircuit;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.ports.Port;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Wires must meet the parts: every port lies on its part's outline or on a lead. */
class PortsOnShapesTest {
  /** Half the width of a stroke. */
  private static final double TOLERANCE = 1;

  private final Set<String> faults = new TreeSet<>();
  private final Set<String> boxed = new TreeSet<>();

  @Test
  void everyCircuitOfTheCoursesIsDrawn() throws IOException {
    int circuits = 0;
    try (Stream<Path> all = Files.walk(Needs.data("courses"))) {
      for (Path path : all.filter(file -> file.toString().endsWith(".circ")).toList()) {
        CircFile file = new CircFile(path.toString(), InputFiles.bytes(path, CircFile.MAX_BYTES));
        check(file, LibraryFolder.around(path));
        circuits += file.circuits().size();
      }
    }
    assertTrue(circuits >= 540, circuits + " circuits");
    assertEquals(Set.of(), faults);
    assertEquals(Set.of(), boxed);
  }

  @Test
  void everyKindOfPartIsDrawnWithRandomSettings() {
    for (String version : List.of("2.7.1", "2.15.0.2", "3.6.1", "5.0.0")) {
      int kinds = RandomCircuit.kindsOf(Version.parse(version).orElseThrow()).size();
      for (int seed = 0; seed < kinds; seed++) {
        byte[] xml = RandomCircuit.of(seed, version).getBytes(StandardCharsets.UTF_8);
        check(new CircFile(version + " seed " + seed, xml), LibraryFolder.empty());
      }
    }
    assertEquals(Set.of(), faults);
    assertEquals(Set.of(), boxed);
  }

  private void check(CircFile file, LibraryFolder libraries) {
    for (Circuit circuit : file.circuits()) {
      XmlElement svg = XmlElement.parse(file.name(), new Schematic(circuit, libraries).svg());
      double[] view =
          Arrays.stream(svg.attribute("viewBox", "").split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      Rectangle2D frame = new Rectangle2D.Double(view[0], view[1], view[2], view[3]);
      List<XmlElement> groups = SchematicTest.groups(svg, "part");
      assertEquals(circuit.components().size(), groups.size());
      Shapes shapes = new Shapes(circuit, libraries);
      for (int i = 0; i < groups.size(); i++) {
        Component part = circuit.components().get(i);
        Strokes strokes = new Strokes(groups.get(i));
        assertTrue(strokes.pieces.stream().allMatch(piece -> frame.contains(piece.getP2())));
        if (groups.get(i).children("path").stream()
            .anyMatch(path -> path.attributes().containsKey("stroke-dasharray"))) {
          boxed.add(part.name());
          continue;
        }
        // An author may put a port anywhere beside the symbol; a dot then shows it.
        boolean isAuthors =
            part.isSubcircuit() && !libraries.subcircuit(circuit, part).symbolShapes().isEmpty();
        for (Port port : shapes.portsOf(part).orElseThrow()) {
          if (strokes.distanceTo(port.at()) > TOLERANCE
              && !(isAuthors && strokes.dots.contains(port.at()))) {
            faults.add(file.name() + ": " + port.name() + " of " + part + " " + part.attributes());
          }
        }
      }
    }
  }
}
