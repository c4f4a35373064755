package flyspot.app.circuit;

import flyspot.kernel.internal.InputFiles;

/** The files of {@code circuits/}, as they are packed into the jar. */
public final class ReferenceDrawings {
  private ReferenceDrawings() {}

  /** A file by its name, such as {@code detector.circ}. */
  public static byte[] bytes(String name) {
    return InputFiles.resource(ReferenceDrawings.class, name);
  }
}
