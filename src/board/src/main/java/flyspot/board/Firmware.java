package flyspot.board;

import flyspot.board.internal.loaders.Image;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A program for the board, from an ELF, S-record or raw image. It never changes. */
public final class Firmware {
  /** The largest file that is read. Debugging information can be far larger than the ROM. */
  public static final int MAX_FILE_BYTES = 32 << 20;

  private final Symbols symbols;
  private final Image image;

  private final @Nullable Path file;

  private Firmware(Image image, @Nullable Path file) {
    this.file = file;
    this.image = image;
    symbols = new Symbols(image.symbols());
  }

  public static Firmware read(Path file) {
    return new Firmware(Image.of(file.toString(), InputFiles.bytes(file, MAX_FILE_BYTES)), file);
  }

  /** One of our own programs: {@code figures}, {@code numerals} or {@code example}. */
  public static Firmware bundled(String program) {
    return of(program + ".elf", bundledImage(program));
  }

  /** The ELF file of one of our own programs. */
  public static byte[] bundledImage(String program) {
    return InputFiles.resource(Firmware.class, "images/" + program + ".elf");
  }

  /** Tells the format by the content. The name is for messages. */
  public static Firmware of(String name, byte[] image) {
    return new Firmware(Image.of(name, image), null);
  }

  /** The same program with tables in ROM at {@link MemoryMap#TABLES}. */
  public Firmware withTables(byte[] tables) {
    return tables.length == 0 ? this : new Firmware(image.withTables(tables), file);
  }

  public String name() {
    return image.name();
  }

  public Symbols symbols() {
    return symbols;
  }

  /** The bytes of ROM that code, constants and tables fill. */
  public int romBytes() {
    return image.romBytes();
  }

  /** The bytes of RAM that the image fills or reserves, without the stack. */
  public int ramBytes() {
    return image.ramBytes();
  }

  /**
   * The image with this program's source lines: this one, or else the same program in the folder
   * {@code build} beside its own, where the Makefile leaves it.
   */
  Optional<Image> withSourceLines() {
    if (!image.lines().isEmpty()) {
      return Optional.of(image);
    }
    if (file == null) {
      return Optional.empty();
    }
    Path built =
        file.resolveSibling(Path.of("..", "build", String.valueOf(file.getFileName()))).normalize();
    try {
      return Optional.of(built)
          .filter(Files::isRegularFile)
          .map(path -> read(path).image)
          .filter(other -> image.contains(other) && !other.lines().isEmpty());
    } catch (BadInputException notThisProgram) {
      return Optional.empty();
    }
  }

  Image image() {
    return image;
  }
}
