package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.cells.Program;
import flyspot.verifier.internal.cells.Program.Step;
import flyspot.verifier.internal.cells.Ram;
import flyspot.verifier.internal.cells.Statement;
import flyspot.verifier.internal.cells.Terminal;
import flyspot.verifier.internal.cells.Word.Op;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds a program's formulas from gates. What cannot matter is not even read: a register that has
 * no edge does not look at its data, which may still be moving.
 */
final class Gates {
  private final Logic now;
  private final Words words;
  private final Program program;
  private final int[][] slots;
  private final int[] @Nullable [] built;

  /**
   * The slots are those of each terminal; a RAM's are its words in turn, or one if it is kept
   * whole.
   */
  Gates(Logic now, Program program, int[][] slots) {
    this.now = now;
    this.program = program;
    this.slots = slots;
    words = now.words;
    built = new int[program.steps().length][];
  }

  int[] result(int formula) {
    return of(program.result(formula));
  }

  /** Runs the statement whose formulas the program holds. */
  void run(Statement statement) {
    int[] cells = slots[statement.contents().number()];
    if (statement instanceof Ram ram) {
      if (cells.length == 1) {
        writeWhole(ram, new Memories.Whole(cells[0], ram.contents()));
      } else {
        write(ram, cells);
      }
      return;
    }
    int[] value = result(0);
    int[] undefined = result(1);
    for (int bit = 0; bit < cells.length; bit++) {
      now.store(cells[bit], new Bit(value[bit], undefined[bit]));
    }
  }

  private void writeWhole(Ram ram, Memories.Whole whole) {
    int contents = now.get(whole.slot()).value();
    int formula = 1;
    for (Ram.Write write : ram.writes()) {
      int happens = result(formula)[0];
      if (happens != Aig.FALSE) {
        contents =
            now.memories.write(
                now.aig,
                whole,
                contents,
                happens,
                result(formula + 1),
                write.firstBit(),
                result(formula + 2));
      }
      formula += 3;
    }
    now.store(whole.slot(), Bit.of(now.memories.clear(whole, contents, result(0)[0])));
  }

  private void write(Ram ram, int[] cells) {
    int width = ram.contents().width();
    int formula = 1;
    for (Ram.Write write : ram.writes()) {
      int happens = result(formula)[0];
      for (int at = 0; happens != Aig.FALSE && at < ram.contents().size(); at++) {
        int[] address = result(formula + 1);
        int isHit =
            at >> address.length != 0 ? Aig.FALSE : now.aig.and(happens, words.is(address, at));
        int[] data = result(formula + 2);
        for (int bit = 0; isHit != Aig.FALSE && bit < data.length; bit++) {
          storeIf(isHit, cells[at * width + write.firstBit() + bit], data[bit]);
        }
      }
      formula += 3;
    }
    int clears = result(0)[0];
    for (int bit = 0; clears != Aig.FALSE && bit < cells.length; bit++) {
      storeIf(clears, cells[bit], Aig.FALSE);
    }
  }

  private void storeIf(int condition, int cell, int literal) {
    now.store(cell, Bit.of(now.aig.choose(condition, literal, now.get(cell).value())));
  }

  private int[] of(int number) {
    int[] word = built[number];
    if (word == null) {
      word = build(program.steps()[number]);
      built[number] = word;
    }
    return word;
  }

  private int[] build(Step step) {
    int width = step.word.width();
    boolean signed = step.word.isSigned();
    return switch (step.op) {
      case CONSTANT ->
          Words.resized(
              Words.constant(step.word.number(), Math.min(width, Long.SIZE)), width, false);
      case VALUE, UNDEFINED -> read(step);
      case NOT -> Words.not(of(step.a));
      case AND, OR, XOR -> bitwise(step);
      case ADD -> Arrays.copyOf(words.sum(of(step.a), of(step.b), of(step.c)[0]), width);
      case SUBTRACT ->
          Arrays.copyOf(
              words.sum(of(step.a), Words.not(of(step.b)), Aig.not(of(step.c)[0])), width);
      case MULTIPLY -> words.times(of(step.a), of(step.b));
      case DIVIDE -> words.divided(of(step.a), of(step.b), signed)[0];
      case REMAINDER -> words.divided(of(step.a), of(step.b), signed)[1];
      case SHIFT_LEFT -> words.shifted(of(step.a), of(step.b), -1, Aig.FALSE);
      case SHIFT_RIGHT ->
          words.shifted(of(step.a), of(step.b), 1, signed ? of(step.a)[width - 1] : Aig.FALSE);
      case EQUAL -> new int[] {words.equal(of(step.a), of(step.b))};
      case LESS -> new int[] {words.less(of(step.a), of(step.b), signed)};
      case SLICE ->
          Arrays.copyOfRange(
              of(step.a), (int) step.word.number(), (int) step.word.number() + width);
      case JOIN ->
          Words.of(
              width,
              bit ->
                  bit < of(step.a).length ? of(step.a)[bit] : of(step.b)[bit - of(step.a).length]);
      case REPEAT -> Words.resized(of(step.a), width, true);
      case SELECT -> words.select(of(step.a), choice -> of(step.operands[1 + choice]));
      case READ -> wordAt(step.word.terminal(), of(step.a));
    };
  }

  private int[] bitwise(Step step) {
    int[] a = of(step.a);
    int deciding = Aig.constant(step.op == Op.OR);
    int decided = 0;
    while (step.op != Op.XOR && decided < a.length && a[decided] == deciding) {
      decided++;
    }
    if (decided == a.length) {
      return a;
    }
    int[] b = of(step.b);
    int[] result = new int[a.length];
    for (int bit = 0; bit < a.length; bit++) {
      result[bit] =
          step.op == Op.XOR
              ? now.aig.xor(a[bit], b[bit])
              : now.aig.and(a[bit] ^ deciding, b[bit] ^ deciding) ^ deciding;
    }
    return result;
  }

  private int[] read(Step step) {
    Terminal terminal = step.word.terminal();
    int[] word = new int[step.word.width()];
    for (int bit = 0; bit < word.length; bit++) {
      int place = (int) step.word.number() + bit;
      Bit level;
      if (terminal instanceof Terminal.Earlier earlier) {
        level = now.before(slots[earlier.input().number()][place]);
      } else if (terminal instanceof Terminal.Kept) {
        level = now.promised(slots[step.terminal][place]);
      } else {
        level = now.get(slots[step.terminal][place]);
      }
      word[bit] = step.op == Op.VALUE ? level.value() : level.undefined();
    }
    return word;
  }

  private int[] wordAt(Terminal memory, int[] address) {
    if (memory instanceof Terminal.Table rom) {
      return wordAt(rom, address, address.length, 0);
    }
    int[] cells = slots[memory.number()];
    if (cells.length == 1) {
      Memories.Whole whole = new Memories.Whole(cells[0], (Terminal.Words) memory);
      return now.memories.read(now.aig, whole, now.get(cells[0]).value(), address);
    }
    int width = memory.width();
    return words.select(
        address,
        at ->
            Words.of(
                width,
                bit ->
                    at * width < cells.length
                        ? now.get(cells[at * width + bit]).value()
                        : Aig.FALSE));
  }

  /** A tree of choices, which ends wherever a stretch of the ROM's words is all alike. */
  private int[] wordAt(Terminal.Table rom, int[] address, int bits, long first) {
    if (rom.contents().endOfRun(first) >= first + (1L << bits)) {
      return Words.constant(rom.contents().wordAt(first), rom.width());
    }
    int top = address[bits - 1];
    long middle = first + (1L << (bits - 1));
    if (top <= Aig.TRUE) {
      return wordAt(rom, address, bits - 1, top == Aig.TRUE ? middle : first);
    }
    return words.choose(
        top, wordAt(rom, address, bits - 1, middle), wordAt(rom, address, bits - 1, first));
  }
}
