package flyspot.app.labs.internal.scheme;

import flyspot.app.labs.internal.drawings.SheetText;
import flyspot.app.labs.internal.drawings.StarterDrawing;
import flyspot.kernel.BadInputException;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes the file with nothing but pins from which a student starts. */
final class Starters {
  /** Where a teacher whose items are all test benches may keep a solution. */
  static final String SOLUTION_FOLDER = "reference/";

  private Starters() {}

  /** From the references of its proofs, or else from the teacher's own version of the file. */
  static Optional<byte[]> of(String path, Scheme scheme) {
    List<ProofTrial> proofs =
        scheme
            .trials(ProofTrial.class)
            .filter(proof -> proof.subjects().get(0).file().equals(path))
            .toList();
    Map<String, Specification> proved = new LinkedHashMap<>();
    proofs.forEach(
        proof -> proved.putIfAbsent(proof.subjects().get(0).circuit().orElse("main"), proof.whole));
    if (Drawing.isVerilog(path)) {
      return proved.isEmpty() ? Optional.empty() : Optional.of(StarterDrawing.asVerilog(proved));
    }
    List<String> circuits =
        scheme
            .subjects()
            .filter(subject -> subject.file().equals(path))
            .flatMap(subject -> subject.circuit().stream())
            .distinct()
            .toList();
    return Stream.concat(
            proofs.stream().map(proof -> proof.reference), Stream.of(SOLUTION_FOLDER + path, path))
        .distinct()
        .flatMap(source -> sheetAt(source, scheme.files).stream())
        .filter(sheet -> sheet.circuits().containsAll(proved.keySet()))
        .findFirst()
        .map(sheet -> sheet.pinsOnly(circuits))
        .or(() -> proved.isEmpty() ? Optional.empty() : Optional.of(StarterDrawing.of(proved)));
  }

  private static Optional<SheetText> sheetAt(String path, LabFiles files) {
    try {
      return files.read(path).map(unused -> files.sheet(path));
    } catch (BadInputException noDrawing) {
      return Optional.empty();
    }
  }
}
