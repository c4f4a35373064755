package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.cells.Behaviour.Drive;
import flyspot.verifier.internal.cells.Program;
import flyspot.verifier.internal.cells.Statement;
import flyspot.verifier.internal.cells.Terminal;
import flyspot.verifier.internal.cells.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A behaviour made ready to run, once for all the parts that share it. */
final class Routine {
  /** A part with no more bits of input than this looks its output up. */
  private static final int MAX_TABLE_INPUTS = 5;

  /** The bits that an entry of the table has for each word of the output. */
  static final int TABLE_BITS = 8;

  final Drive[] drives;
  final Program outputs;
  final Statement[] statements;
  final Program[] programs;
  final @Nullable Program wakes;
  final Terminal.Earlier[] earlier;
  final Terminal.Input[] inputs;

  /** By terminal, the bits whose change makes it run. */
  final long[] watched;

  /** Whether its outputs depend on more than its present inputs. */
  final boolean remembers;

  /** By the levels of all inputs, the output; 0 until it is first needed. Empty for most parts. */
  final int[] table;

  Routine(Behaviour behaviour) {
    drives = behaviour.drives().toArray(new Drive[0]);
    outputs = new Program(behaviour.outputs());
    statements = behaviour.statements().toArray(new Statement[0]);
    programs = new Program[statements.length];
    Arrays.setAll(programs, i -> new Program(statements[i].formulas()));
    wakes = behaviour.wakes().isAlwaysOnes() ? null : new Program(List.of(behaviour.wakes()));

    List<Word> deciding = behaviour.outputs();
    deciding.addAll(behaviour.triggers());
    deciding.add(behaviour.wakes());
    boolean isPlain = statements.length == 0 && wakes == null;
    watched = (isPlain ? outputs : new Program(deciding)).reads(behaviour.terminals().size());
    List<Terminal.Earlier> followed = new ArrayList<>();
    List<Terminal.Input> read = new ArrayList<>();
    int inputBits = 0;
    for (Terminal terminal : behaviour.terminals()) {
      isPlain &= !(terminal instanceof Terminal.Kept);
      if (terminal instanceof Terminal.Input input) {
        read.add(input);
        inputBits += input.width();
      } else if (terminal instanceof Terminal.Earlier before) {
        followed.add(before);
      }
    }
    earlier = followed.toArray(new Terminal.Earlier[0]);
    inputs = read.toArray(new Terminal.Input[0]);
    remembers = !isPlain;
    boolean isSmall =
        isPlain
            && inputBits <= MAX_TABLE_INPUTS
            && drives.length == 1
            && drives[0].output().width() <= TABLE_BITS;
    table = new int[isSmall ? 1 << (2 * inputBits) : 0];
  }
}
