package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.cells.Operations;
import flyspot.verifier.internal.cells.Program;
import flyspot.verifier.internal.cells.Program.Step;
import flyspot.verifier.internal.cells.Ram;
import flyspot.verifier.internal.cells.RomContents;
import flyspot.verifier.internal.cells.Terminal;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.cells.Word.Op;
import java.math.BigInteger;

/** Works out formulas on the present levels, and runs a part's statements. */
final class Interpreter {
  private final long[] levels;
  private final long[] promised;
  private final WordStore words = new WordStore();
  private long[] values = new long[0];

  /** The second levels are those that the drivers were last told. */
  Interpreter(long[] levels, long[] promised) {
    this.levels = levels;
    this.promised = promised;
  }

  /** Returns the value of each step. They hold until the next run. */
  long[] run(Program program, Span[] spans) {
    Step[] steps = program.steps();
    if (values.length < steps.length) {
      values = new long[steps.length];
    }
    if (program.isWide()) {
      runWide(steps, spans);
    } else {
      for (int i = 0; i < steps.length; i++) {
        values[i] = valueOf(steps[i], spans) & steps[i].mask;
      }
    }
    return values;
  }

  void runStatements(Routine routine, Span[] spans) {
    for (int i = 0; i < routine.statements.length; i++) {
      Program program = routine.programs[i];
      Span contents = spans[routine.statements[i].contents().number()];
      run(program, spans);
      if (routine.statements[i] instanceof Ram ram) {
        contents.write(levels, written(ram, program, (int) contents.read(levels, Span.VALUE)), 0);
      } else {
        contents.write(levels, values[program.result(0)], values[program.result(1)]);
      }
    }
  }

  /** The number of a RAM's contents when it holds these words. */
  int numberOf(RomContents image, Terminal.Words ram) {
    return words.numberOf(image, ram.addressBits(), 0);
  }

  private long valueOf(Step step, Span[] spans) {
    return switch (step.op) {
      case CONSTANT -> step.word.number();
      case VALUE -> read(step, spans, Span.VALUE);
      case UNDEFINED -> read(step, spans, Span.UNDEFINED);
      case NOT -> ~values[step.a];
      case AND -> values[step.a] & values[step.b];
      case OR -> values[step.a] | values[step.b];
      case SELECT -> values[step.operands[1 + (int) values[step.a]]];
      case READ -> wordAt(step.word.terminal(), spans[step.terminal], values[step.a]);
      default -> Operations.apply(step.word, values[step.a], values[step.b], values[step.c]);
    };
  }

  private void runWide(Step[] steps, Span[] spans) {
    BigInteger[] wide = new BigInteger[steps.length];
    for (int i = 0; i < steps.length; i++) {
      Step step = steps[i];
      BigInteger value;
      if (step.op == Op.SELECT) {
        value = wide[step.operands[1 + (int) values[step.a]]];
      } else if (step.op == Op.CONSTANT || step.terminal >= 0) {
        value = lowest(BigInteger.valueOf(valueOf(step, spans)), Long.SIZE);
      } else {
        value = Operations.apply(step.word, wide[step.a], wide[step.b], wide[step.c]);
      }
      wide[i] = lowest(value, step.word.width());
      values[i] = wide[i].longValue();
    }
  }

  private static BigInteger lowest(BigInteger number, int bits) {
    return number.signum() >= 0 && number.bitLength() <= bits
        ? number
        : number.and(BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
  }

  private long read(Step step, Span[] spans, int plane) {
    return spans[step.terminal].read(
            step.word.terminal() instanceof Terminal.Kept ? promised : levels, plane)
        >>> step.word.number();
  }

  private long wordAt(Terminal memory, Span contents, long address) {
    if (memory instanceof Terminal.Words ram) {
      return address < ram.size()
          ? words.read((int) contents.read(levels, Span.VALUE), ram.addressBits(), address)
          : 0;
    }
    return ((Terminal.Table) memory).contents().wordAt(address);
  }

  /** The number of the RAM's new contents. */
  private int written(Ram ram, Program program, int before) {
    if (values[program.result(0)] != 0) {
      return WordStore.BLANK;
    }
    int contents = before;
    int bits = ram.contents().addressBits();
    int formula = 1;
    for (Ram.Write write : ram.writes()) {
      boolean happens = values[program.result(formula++)] != 0;
      long address = values[program.result(formula++)];
      long data = values[program.result(formula++)] << write.firstBit();
      if (happens && address < ram.contents().size()) {
        long kept =
            words.read(contents, bits, address)
                & ~(Word.mask(write.data().width()) << write.firstBit());
        contents = words.write(contents, bits, address, kept | data);
      }
    }
    return contents;
  }
}
