package flyspot.board.internal.loaders;

import flyspot.kernel.internal.Text;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds an address in the line programs of DWARF 2 to 5, as the GNU tools write them. */
public final class SourceLines {
  public static final SourceLines NONE =
      new SourceLines(ByteBuffer.allocate(0), ByteBuffer.allocate(0));

  private static final int EXTENDED = 0;
  private static final int COPY = 1;
  private static final int ADVANCE_PC = 2;
  private static final int ADVANCE_LINE = 3;
  private static final int SET_FILE = 4;
  private static final int CONST_ADD_PC = 8;
  private static final int FIXED_ADVANCE_PC = 9;
  private static final int END_SEQUENCE = 1;
  private static final int SET_ADDRESS = 2;

  private static final int CONTENT_PATH = 1;
  private static final int CONTENT_FOLDER = 2;
  private static final int FORM_STRING = 0x08;
  private static final int FORM_NUMBER = 0x0F;
  private static final int FORM_MD5 = 0x1E;
  private static final int FORM_LINE_STRING = 0x1F;

  private final ByteBuffer programs;
  private final ByteBuffer strings;

  /** The sections {@code .debug_line} and {@code .debug_line_str}. */
  SourceLines(ByteBuffer programs, ByteBuffer strings) {
    this.programs = programs;
    this.strings = strings;
  }

  public boolean isEmpty() {
    return programs.limit() == 0;
  }

  /** Such as {@code figures/cut.c:52}. Damaged or unknown tables only cost the line. */
  public Optional<String> at(int address) {
    ByteBuffer units = programs.duplicate();
    try {
      while (units.hasRemaining()) {
        int bytes = units.getInt();
        Optional<String> line = new Unit(units.slice(units.position(), bytes)).find(address);
        if (line.isPresent()) {
          return line.map(Text::printable);
        }
        units.position(units.position() + bytes);
      }
      return Optional.empty();
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      return Optional.empty();
    }
  }

  private record Row(int address, int file, int line) {}

  /** The header and the program of one source file. */
  private final class Unit {
    private final ByteBuffer in;
    private final int addressStep;
    private final int lineBase;
    private final int lineRange;
    private final int firstSpecial;
    private final byte[] operandCounts;
    private final List<String> files;

    Unit(ByteBuffer in) {
      this.in = in;
      int version = in.getShort();
      skip(version >= 5 ? 2 : 0);
      int headerBytes = in.getInt();
      int program = in.position() + headerBytes;
      addressStep = nextByte();
      skip(version >= 4 ? 2 : 1);
      lineBase = in.get();
      lineRange = nextByte();
      firstSpecial = nextByte();
      operandCounts = new byte[Math.max(0, firstSpecial - 1)];
      in.get(operandCounts);
      files = version >= 5 ? entries(entries(List.of())) : earlyFiles();
      in.position(program);
    }

    Optional<String> find(int wanted) {
      Row before = null;
      int address = 0;
      int file = 1;
      int line = 1;
      // The linker puts the functions that it has dropped at address 0.
      boolean isLinked = false;
      while (in.hasRemaining()) {
        int opcode = nextByte();
        boolean ends = false;
        if (opcode >= firstSpecial) {
          address += addressStep * ((opcode - firstSpecial) / lineRange);
          line += lineBase + (opcode - firstSpecial) % lineRange;
        } else if (opcode == EXTENDED) {
          int bytes = number(false);
          ByteBuffer operation = in.slice(in.position(), bytes);
          skip(bytes);
          ends = operation.get(0) == END_SEQUENCE;
          if (operation.get(0) == SET_ADDRESS) {
            address = operation.getInt(1);
            isLinked = before == null ? address != 0 : isLinked;
          }
        } else {
          switch (opcode) {
            case ADVANCE_PC -> address += addressStep * number(false);
            case ADVANCE_LINE -> line += number(true);
            case SET_FILE -> file = number(false);
            case CONST_ADD_PC -> address += addressStep * ((0xFF - firstSpecial) / lineRange);
            case FIXED_ADVANCE_PC -> address += Short.toUnsignedInt(in.getShort());
            default ->
                IntStream.range(0, operandCounts[opcode - 1]).forEach(unused -> number(false));
          }
        }
        if (ends || opcode == COPY || opcode >= firstSpecial) {
          if (isLinked && before != null && before.address <= wanted && wanted < address) {
            return Optional.of(files.get(before.file) + ":" + before.line);
          }
          before = ends ? null : new Row(address, file, line);
          file = ends ? 1 : file;
          line = ends ? 1 : line;
        }
      }
      return Optional.empty();
    }

    /** Before version 5 both lists count from 1, and end with an empty name. */
    private List<String> earlyFiles() {
      List<String> folders = new ArrayList<>(List.of(""));
      for (String folder = text(in); !folder.isEmpty(); folder = text(in)) {
        folders.add(folder);
      }
      List<String> paths = new ArrayList<>(List.of(""));
      for (String name = text(in); !name.isEmpty(); name = text(in)) {
        paths.add(path(folders, number(false), name));
        number(false); // its time
        number(false); // its length
      }
      return paths;
    }

    /** A list of folders or of files, which begins with the layout of an entry. */
    private List<String> entries(List<String> folders) {
      int[] layout = new int[2 * nextByte()];
      Arrays.setAll(layout, unused -> number(false));
      List<String> paths = new ArrayList<>();
      for (int left = number(false); left > 0 && layout.length > 0; left--) {
        String name = "";
        int folder = 0;
        for (int field = 0; field < layout.length; field += 2) {
          String text = "";
          int number = 0;
          switch (layout[field + 1]) {
            case FORM_STRING -> text = text(in);
            case FORM_LINE_STRING -> text = text(strings.duplicate().position(in.getInt()));
            case FORM_NUMBER -> number = number(false);
            case FORM_MD5 -> skip(16);
            default -> throw new IllegalArgumentException("an unknown form");
          }
          name = layout[field] == CONTENT_PATH ? text : name;
          folder = layout[field] == CONTENT_FOLDER ? number : folder;
        }
        paths.add(path(folders, folder, name));
      }
      return paths;
    }

    /** LEB128. */
    private int number(boolean signed) {
      int value = 0;
      int shift = 0;
      int next;
      do {
        next = nextByte();
        value |= shift < Integer.SIZE ? (next & 0x7F) << shift : 0;
        shift += 7;
      } while (next >= 0x80);
      return signed && (next & 0x40) != 0 && shift < Integer.SIZE ? value | -1 << shift : value;
    }

    private int nextByte() {
      return Byte.toUnsignedInt(in.get());
    }

    private void skip(int bytes) {
      in.position(in.position() + bytes);
    }
  }

  /** Folder 0 is where the compiler ran. */
  private static String path(List<String> folders, int folder, String name) {
    return folder == 0 || name.startsWith("/") ? name : folders.get(folder) + "/" + name;
  }

  private static String text(ByteBuffer in) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (byte next = in.get(); next != 0 && text.size() < 1024; next = in.get()) {
      text.write(next);
    }
    return text.toString(StandardCharsets.UTF_8);
  }
}
