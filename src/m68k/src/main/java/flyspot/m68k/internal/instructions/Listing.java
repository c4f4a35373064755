package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Access;
import flyspot.m68k.internal.core.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Disassembles one instruction: its notation, and what its operands refer to. */
public final class Listing {
  private final IntUnaryOperator wordAt;
  private final int start;
  private final int opcode;
  private final String text;
  private final List<Integer> addresses = new ArrayList<>();
  private final List<Argument> arguments = new ArrayList<>();
  private @Nullable Size size;
  private int position;
  private ProgramOperand programOperand = ProgramOperand.NONE;

  /** {@code wordAt} is asked for the instruction's words and for no others. */
  public Listing(int address, IntUnaryOperator wordAt) {
    this.wordAt = wordAt;
    start = address;
    position = address;
    opcode = nextWord();
    text = Decoder.instruction(opcode).text(this);
  }

  public String text() {
    return text;
  }

  /** Such as {@code addq}, without the size. */
  public String mnemonic() {
    return text.split("[. ]", 2)[0];
  }

  /** Of the operands; 4 for an instruction that has no size. */
  public int operandBytes() {
    return size == null ? Integer.BYTES : size.bytes();
  }

  /** The source comes first. The target of a branch is a place in memory. */
  public List<Argument> arguments() {
    return List.copyOf(arguments);
  }

  public int lengthBytes() {
    return position - start;
  }

  /** Those that the operands give outright: no constant, and no offset from a register. */
  public List<Integer> addresses() {
    return List.copyOf(addresses);
  }

  public ProgramOperand programOperand() {
    return programOperand;
  }

  public int opcode() {
    return opcode;
  }

  /** The address of the next word. */
  int position() {
    return position;
  }

  int nextWord() {
    position += 2;
    return wordAt.applyAsInt(position - 2) & 0xFFFF;
  }

  int nextLong() {
    int high = nextWord();
    return high << 16 | nextWord();
  }

  String line(String name, Size size, Operand... operands) {
    return lineWithoutSuffix(name + size.suffix(), size, operands);
  }

  String lineWithoutSuffix(String name, Size size, Operand... operands) {
    this.size = size;
    String[] texts = new String[operands.length];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = operands[i].text(this, size);
    }
    return line(name, texts);
  }

  static String line(String name, String... operands) {
    return name.toLowerCase(Locale.ROOT) + " " + String.join(",", operands);
  }

  void add(Argument argument) {
    arguments.add(argument);
  }

  String constant(int value, String digits) {
    add(new Argument(Argument.Mode.CONSTANT, Argument.NONE, value));
    return "#" + digits;
  }

  String special(String name) {
    add(new Argument(Argument.Mode.SPECIAL, Argument.NONE, 0));
    return name;
  }

  /** 0 is D0 and 15 is A7. */
  String register(int number) {
    add(new Argument(Argument.Mode.REGISTER, number, 0));
    return registerName(number);
  }

  static String registerName(int number) {
    return number == 15 ? "sp" : numberedRegister(number);
  }

  private static String numberedRegister(int number) {
    return (number < 8 ? "d" : "a") + number % 8;
  }

  /** The registers of a mask whose bit 0 is D0, such as d2-d4/a2. */
  String registerList(int mask, Size each) {
    size = each;
    add(new Argument(Argument.Mode.REGISTER_LIST, Argument.NONE, mask));
    StringJoiner list = new StringJoiner("/").setEmptyValue("#0");
    int first = 0;
    while (first < 16) {
      int run = Math.min(Integer.numberOfTrailingZeros(~mask >> first), 8 - first % 8);
      if (run > 0) {
        list.add(
            numberedRegister(first) + (run > 1 ? "-" + numberedRegister(first + run - 1) : ""));
      }
      first += Math.max(run, 1);
    }
    return list.toString();
  }

  /** An operand that is read relative to the program counter, after the words so far. */
  String programAddress(int value, Size size) {
    programOperand = new ProgramOperand(lengthBytes() / 2 - 1, size.words());
    addresses.add(value);
    return hex(value, 1);
  }

  /** An operand of which the instruction reads so many words, whatever its size. */
  String reading(int words, MemoryOperand operand) {
    String written = operand.text(this, Size.LONG);
    if (operand.access() == Access.READ_PROGRAM) {
      programOperand = new ProgramOperand(programOperand.first(), words);
    }
    return written;
  }

  String address(int value) {
    add(new Argument(Argument.Mode.MEMORY, Argument.NONE, value));
    addresses.add(value);
    return hex(value, 1);
  }

  static String unsigned(int value) {
    return value >= 0 && value < 10 ? Integer.toString(value) : hex(value, 1);
  }

  static String signed(int value) {
    return value < 0 ? "-" + unsigned(-value) : unsigned(value);
  }

  static String hex(int value, int leastDigits) {
    String digits = Integer.toHexString(value);
    return "$" + "0".repeat(Math.max(0, leastDigits - digits.length())) + digits;
  }
}
