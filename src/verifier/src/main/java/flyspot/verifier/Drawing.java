package flyspot.verifier;

import flyspot.kernel.internal.InputFiles;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.Opaque;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.pins.DrawingFile;
import flyspot.verifier.internal.yosys.VerilogImport;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * A Logisim file, read as untrusted input. One whose name ends in .v or .sv is Verilog, which needs
 * Yosys. Threads may share it.
 */
@SuppressWarnings("exports") // Opaque adds no member.
public final class Drawing extends Opaque<DrawingFile> {
  /** The largest file that is read. */
  public static final int MAX_BYTES = CircFile.MAX_BYTES;

  private Drawing(String name, byte[] bytes, LibraryFolder libraries) {
    super(
        new DrawingFile(
            isVerilog(name)
                ? VerilogImport.toCircuits(name, bytes, libraries::beside)
                : new CircFile(name, bytes),
            libraries));
  }

  /** Reads a file. It may use .circ libraries in or below its own folder. */
  public static Drawing read(Path path) {
    return new Drawing(
        path.toString(), InputFiles.bytes(path, MAX_BYTES), LibraryFolder.around(path));
  }

  /** Reads a file that lies in or below a submission's folder, and may use any library there. */
  public static Drawing read(Path path, Path submission) {
    return new Drawing(
        path.toString(), InputFiles.bytes(path, MAX_BYTES), LibraryFolder.within(submission, path));
  }

  /** Reads a file's bytes; it can use no library. The name is for messages. */
  public static Drawing of(String name, byte[] bytes) {
    return new Drawing(name, bytes, LibraryFolder.empty());
  }

  /**
   * Reads a file's bytes with the files beside it, as from an archive. They are asked for by paths
   * such as {@code parts/a.circ}, which never leave the drawing's folder.
   */
  public static Drawing of(
      String name, byte[] bytes, Function<String, Optional<byte[]>> libraries) {
    return new Drawing(name, bytes, LibraryFolder.of("", libraries));
  }

  /**
   * Reads the bytes of a file that lies at {@code path} in a submission, such as {@code
   * lab2/detector.circ}. Libraries are asked for by such paths, which never leave the submission.
   */
  public static Drawing of(
      String name, byte[] bytes, String path, Function<String, Optional<byte[]>> submission) {
    return new Drawing(name, bytes, LibraryFolder.of(path, submission));
  }

  /** Whether a file of this name is read as Verilog. */
  public static boolean isVerilog(String name) {
    return VerilogImport.isVerilog(name);
  }

  /** Whether a file is meant as a drawing or as Verilog, by its name or else by its text. */
  public static boolean isDrawing(String name, byte[] bytes) {
    return VerilogImport.isVerilog(name)
        || name.toLowerCase(Locale.ROOT).endsWith(".circ")
        || InputFiles.decode(bytes).stripLeading().startsWith("<");
  }

  public String name() {
    return Inside.of(this).file().name();
  }

  /** The names of the file's circuits. */
  public List<String> circuits() {
    return Inside.of(this).file().circuits().stream().map(Circuit::name).toList();
  }

  /** The circuit that the options name, or else the one that has these pins. */
  Design design(VerifyOptions options, Collection<String> labels) {
    return Inside.of(this).design(options.circuit(), labels);
  }
}
