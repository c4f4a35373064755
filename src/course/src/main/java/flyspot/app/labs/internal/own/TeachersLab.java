package flyspot.app.labs.internal.own;

import flyspot.app.labs.Lab;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.app.labs.internal.scheme.LabFiles;
import flyspot.app.labs.internal.scheme.SchemeLab;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** Tells which kind of lab a teacher's file defines. */
public final class TeachersLab {
  private TeachersLab() {}

  public static Lab of(Path file, boolean moore) {
    String name = String.valueOf(file.getFileName());
    if (name.equals(Specification.FRONT_END) && !Files.isRegularFile(file)) {
      return ReferenceLab.frontEnd(moore);
    }
    if (SchemeLab.isScheme(name)) {
      return SchemeLab.of(name, file.toString(), LabFiles.around(file), moore);
    }
    return isReference(name)
        ? ReferenceLab.of(name, PackedModel.read(file), moore)
        : StateTableLab.of(name, StateTable.read(file), moore);
  }

  /** The same in a started folder that is in memory. */
  public static Lab of(String name, Function<String, Optional<byte[]>> folder, boolean moore) {
    Optional<byte[]> bytes = folder.apply(name);
    if (name.equals(Specification.FRONT_END) && bytes.isEmpty()) {
      return ReferenceLab.frontEnd(moore);
    }
    byte[] given =
        bytes.orElseThrow(() -> new BadInputException(name, "is missing beside " + Marker.FILE));
    if (SchemeLab.isScheme(name)) {
      return SchemeLab.of(name, name, LabFiles.of(folder), moore);
    }
    return isReference(name)
        ? ReferenceLab.of(name, PackedModel.of(name, given, folder), moore)
        : StateTableLab.of(name, StateTable.parse(name, InputFiles.decode(given)), moore);
  }

  private static boolean isReference(String name) {
    return name.endsWith(PackedModel.EXTENSION) || Drawing.isDrawing(name, new byte[0]);
  }
}
