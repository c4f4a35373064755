package flyspot.app.workbench.pages.circuit;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.http.Refusal;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import org.jspecify.annotations.Nullable;

/**
 * A drawing, and what it should do.
 *
 * @param against {@code detector}, {@code front-end}, or {@code file} for the standard
 * @param standard a KISS2 table or a reference drawing
 * @param standardCircuit the reference's circuit, or empty
 */
public record Task(
    Attachment file,
    Choices choices,
    String against,
    @JsonSetter(nulls = Nulls.SET) @Nullable Attachment standard,
    @JsonSetter(nulls = Nulls.AS_EMPTY) String standardCircuit) {
  static final String DETECTOR = "detector";

  static Task of(Attachment file, String against) {
    return new Task(file, Choices.NONE, against, null, "");
  }

  Specification specification(Drawings drawings) {
    if (against.equals(DETECTOR)) {
      return Specification.of(StateTable.extremalDetector());
    }
    if (against.equals(Specification.FRONT_END)) {
      return Specification.frontEnd();
    }
    if (!against.equals("file") || standard == null) {
      throw new Refusal(
          Refusal.BAD_REQUEST, "a drawing is checked against detector, front-end or a file");
    }
    byte[] bytes = standard.bytes();
    if (!Drawing.isDrawing(standard.name(), bytes)) {
      return Specification.of(StateTable.parse(standard.name(), InputFiles.decode(bytes)));
    }
    Drawing reference =
        drawings.drawing(new Attachment(referenceName(standard), standard.base64()));
    return standardCircuit.isEmpty()
        ? Specification.of(reference)
        : Specification.of(reference, standardCircuit);
  }

  private static String referenceName(Attachment reference) {
    // A Verilog file's name may choose its module.
    return (Drawing.isVerilog(reference.name()) ? "" : "the reference ") + reference.name();
  }
}
