package flyspot.app.labs.internal.own;

import flyspot.app.labs.internal.drawings.HandedInDrawing;
import flyspot.app.labs.internal.drawings.SheetText;
import flyspot.app.labs.internal.drawings.StarterDrawing;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A teacher's reference drawing with its libraries. A starter holds it packed, so that {@code lab
 * check} works but Logisim cannot open the answer. That hides it from a glance, and no more.
 *
 * <p>The file is one line with the version, then a zlib stream of the count of files and of each
 * one's name, length and bytes. The drawing comes first.
 */
final class PackedModel {
  static final String EXTENSION = ".model";

  private static final byte[] HEADER = "flyspot model 1\n".getBytes(StandardCharsets.US_ASCII);
  private static final int MAX_BYTES = 2 * Drawing.MAX_BYTES;
  private static final int MAX_FILES = 1000;

  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final String fileName;
  private final Drawing drawing;

  private PackedModel(String shownAs, String fileName, Function<String, Optional<byte[]>> folder) {
    this.fileName = fileName;
    Function<String, Optional<byte[]>> keeping =
        path ->
            Optional.ofNullable(
                files.computeIfAbsent(path, unused -> folder.apply(path).orElse(null)));
    byte[] bytes =
        keeping.apply(fileName).orElseThrow(() -> new BadInputException(shownAs, "is missing"));
    drawing = Drawing.of(shownAs, bytes, fileName, keeping);
  }

  /** Reads a drawing, or a file that {@link #packed} made. */
  static PackedModel read(Path file) {
    if (file.toString().endsWith(EXTENSION)) {
      return unpacked(file.toString(), InputFiles.bytes(file, MAX_BYTES));
    }
    Path whole = file.toAbsolutePath().normalize();
    Path folder = whole.resolveSibling(".").normalize();
    for (Path library : librariesOf(whole, new HashSet<>())) {
      while (!library.startsWith(folder) && folder.getParent() != null) {
        folder = folder.getParent();
      }
    }
    Path lab = folder;
    return new PackedModel(
        file.toString(),
        lab.relativize(whole).toString().replace(File.separatorChar, '/'),
        path ->
            Optional.of(lab.resolve(path))
                .filter(Files::isRegularFile)
                .map(found -> InputFiles.bytes(found, Drawing.MAX_BYTES)));
  }

  /** The same for a file in memory, with the files beside it. */
  static PackedModel of(String name, byte[] bytes, Function<String, Optional<byte[]>> folder) {
    return name.endsWith(EXTENSION) ? unpacked(name, bytes) : new PackedModel(name, name, folder);
  }

  /** The teacher's own drawing may load libraries from folders beside its own. */
  private static Set<Path> librariesOf(Path drawing, Set<Path> found) {
    try {
      if (found.size() < MAX_FILES && Files.isRegularFile(drawing) && found.add(drawing)) {
        new SheetText(drawing.toString(), InputFiles.bytes(drawing, Drawing.MAX_BYTES))
            .libraries(Set.of())
            .keySet()
            .forEach(
                path ->
                    librariesOf(
                        drawing.resolveSibling(path.replace('\\', '/')).normalize(), found));
      }
    } catch (BadInputException | InvalidPathException noDrawing) {
      // It is Verilog, or reading it as a drawing will say what is wrong.
    }
    return found;
  }

  private static PackedModel unpacked(String name, byte[] bytes) {
    Map<String, byte[]> packed = unpack(name, bytes);
    String first = packed.keySet().iterator().next();
    return new PackedModel(first, first, path -> Optional.ofNullable(packed.get(path)));
  }

  Drawing drawing() {
    return drawing;
  }

  /** The drawing with its pins alone, for the Logisim that saved it. */
  byte[] starter() {
    return Drawing.isVerilog(fileName)
        ? StarterDrawing.of(Specification.of(drawing))
        : new SheetText(fileName, files.values().iterator().next()).pinsOnly(List.of());
  }

  /** So that a hand-in which is this very drawing can be flagged; none for Verilog. */
  Map<String, String> fingerprints() {
    return Drawing.isVerilog(fileName) || files.size() > 1
        ? Map.of()
        : Map.of(
            HandedInDrawing.fingerprintOf(files.values().iterator().next()),
            "the reference drawing");
  }

  /** The drawing, and the libraries that it has asked for so far. */
  byte[] packed() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(HEADER);
    try (DataOutputStream out = new DataOutputStream(new DeflaterOutputStream(bytes))) {
      out.writeInt(files.size());
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.writeUTF(file.getKey());
        out.writeInt(file.getValue().length);
        out.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Map<String, byte[]> unpack(String file, byte[] packed) {
    ByteArrayInputStream bytes = new ByteArrayInputStream(packed);
    BadInputException damaged =
        new BadInputException(file, "is damaged, or from a later Flyspot; start the lab again");
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (DataInputStream in = new DataInputStream(new InflaterInputStream(bytes))) {
      int count = Arrays.equals(bytes.readNBytes(HEADER.length), HEADER) ? in.readInt() : 0;
      for (int left = MAX_BYTES, i = 0; i < Math.min(count, MAX_FILES); i++) {
        String name = in.readUTF();
        int length = in.readInt();
        if (length < 0 || length > left) {
          throw damaged;
        }
        left -= length;
        files.put(name, in.readNBytes(length));
      }
      // Reading to the end checks the stream's checksum.
      if (files.isEmpty() || in.read() >= 0) {
        throw damaged;
      }
    } catch (IOException e) {
      throw damaged;
    }
    return files;
  }
}
