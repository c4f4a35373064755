package flyspot.app.labs.internal.drawings;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.labs.internal.course.CourseFiles;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The detectors that a student can get out of Flyspot itself. */
public final class FlyspotsDrawings {
  static final List<String> BUNDLED =
      List.of("detector.circ", "detector-one-hot.circ", "detector-2.7.1.circ", "front-end.circ");

  /** Their names by their fingerprints. */
  public static final Map<String, String> ALL = all();

  private FlyspotsDrawings() {}

  private static Map<String, String> all() {
    Map<String, String> names = new HashMap<>();
    for (String file : BUNDLED) {
      names.putIfAbsent(
          HandedInDrawing.fingerprintOf(ReferenceDrawings.bytes(file)), "circuits/" + file);
    }
    for (String file : List.of("a.circ", "b.circ", "c.circ", "d.circ")) {
      byte[] faulty = new CourseFiles("3-faults").starterFile(file);
      names.putIfAbsent(HandedInDrawing.fingerprintOf(faulty), "labs/3-faults/" + file);
    }
    String spoiled =
        new String(ReferenceDrawings.bytes("detector.circ"), StandardCharsets.UTF_8)
            .replaceFirst("<a name=\"negate3\" val=\"true\"/>", "");
    names.putIfAbsent(
        HandedInDrawing.fingerprintOf(spoiled.getBytes(StandardCharsets.UTF_8)),
        "demo/detector-faulty.circ");
    return Map.copyOf(names);
  }
}
