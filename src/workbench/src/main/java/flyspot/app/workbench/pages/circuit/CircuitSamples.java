package flyspot.app.workbench.pages.circuit;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.labs.Course;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.pages.Sample;
import flyspot.verifier.Specification;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The reference drawings, and copies with slips that a student might make. */
final class CircuitSamples {
  private static final String BUBBLE = "<a name=\"negate3\" val=\"true\"/>";
  private static final String RESET_WIRE = "<wire from=\"(120,730)\" to=\"(260,730)\"/>";

  private CircuitSamples() {}

  static List<Sample<Attachment>> all() {
    String reference = text("detector.circ");
    String swapped =
        reference
            .replace(label("W"), "\0")
            .replace(label("U"), label("W"))
            .replace("\0", label("U"));
    return List.of(
        sample("Reference", "detector.circ", reference),
        sample("One-hot", "detector-one-hot.circ", text("detector-one-hot.circ")),
        sample("Reset not wired", "dead-reset.circ", reference.replace(RESET_WIRE, "")),
        sample("A bubble missing", "missing-bubble.circ", reference.replaceFirst(BUBBLE, "")),
        sample("W and U swapped", "swapped-outputs.circ", swapped));
  }

  /** All of those, and one with subcircuits and buses. */
  static List<Sample<Task>> tasks() {
    List<Sample<Task>> tasks = new ArrayList<>();
    all()
        .forEach(
            sample ->
                tasks.add(new Sample<>(sample.title(), Task.of(sample.content(), Task.DETECTOR))));
    Attachment frontEnd =
        Attachment.of("faulty-front-end.circ", text("front-end.circ").replaceFirst(BUBBLE, ""));
    tasks.add(new Sample<>("Front end", Task.of(frontEnd, Specification.FRONT_END)));
    return tasks;
  }

  /** The pins alone, as lab 2 hands them out. */
  static Sample<Attachment> starter() {
    String name = "detector.circ";
    byte[] pins = Course.lab("2").orElseThrow().starter().get().get(name);
    return new Sample<>("Lab 2's starter", Attachment.of(name, Objects.requireNonNull(pins)));
  }

  private static String label(String name) {
    return "<a name=\"label\" val=\"" + name + "\"/>";
  }

  private static String text(String name) {
    return new String(ReferenceDrawings.bytes(name), StandardCharsets.UTF_8);
  }

  private static Sample<Attachment> sample(String title, String name, String text) {
    return new Sample<>(title, Attachment.of(name, text));
  }
}
