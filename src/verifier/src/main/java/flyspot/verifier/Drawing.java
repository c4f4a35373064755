package flyspot.verifier;

import flyspot.kernel.internal.InputFiles;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.proof.PinFinder;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A Logisim file, read as untrusted input. Threads may share it. */
public final class Drawing {
  /** The largest file that is read. */
  public static final int MAX_BYTES = CircFile.MAX_BYTES;

  private final CircFile file;
  private final LibraryFolder libraries;

  private Drawing(CircFile file, LibraryFolder libraries) {
    this.file = file;
    this.libraries = libraries;
  }

  /** Reads a file. It may use .circ libraries in or below its own folder. */
  public static Drawing read(Path path) {
    CircFile file = new CircFile(path.toString(), InputFiles.bytes(path, MAX_BYTES));
    return new Drawing(file, LibraryFolder.around(path));
  }

  /** Reads a file that lies in or below a submission's folder, and may use any library there. */
  public static Drawing read(Path path, Path submission) {
    CircFile file = new CircFile(path.toString(), InputFiles.bytes(path, MAX_BYTES));
    return new Drawing(file, LibraryFolder.within(submission, path));
  }

  /** Reads a file's bytes; it can use no library. The name is for messages. */
  public static Drawing of(String name, byte[] bytes) {
    return new Drawing(new CircFile(name, bytes), LibraryFolder.empty());
  }

  /**
   * Reads a file's bytes with the files beside it, as from an archive. They are asked for by paths
   * such as {@code parts/a.circ}, which never leave the drawing's folder.
   */
  public static Drawing of(
      String name, byte[] bytes, Function<String, Optional<byte[]>> libraries) {
    return new Drawing(new CircFile(name, bytes), LibraryFolder.of("", libraries));
  }

  /**
   * Reads the bytes of a file that lies at {@code path} in a submission, such as {@code
   * lab2/detector.circ}. Libraries are asked for by such paths, which never leave the submission.
   */
  public static Drawing of(
      String name, byte[] bytes, String path, Function<String, Optional<byte[]>> submission) {
    return new Drawing(new CircFile(name, bytes), LibraryFolder.of(path, submission));
  }

  public String name() {
    return file.name();
  }

  /** The names of the file's circuits. */
  public List<String> circuits() {
    return file.circuits().stream().map(Circuit::name).toList();
  }

  /** The circuit that the options name, or else the one that has these pins. */
  Design design(VerifyOptions options, Collection<String> labels) {
    return new Design(
        options
            .circuit()
            .map(name -> PinFinder.named(file, name))
            .orElseGet(() -> PinFinder.bestFor(file, labels)),
        libraries);
  }
}
