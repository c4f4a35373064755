package flyspot.app.numerals.internal.firmware;

import flyspot.board.MemoryMap;
import flyspot.board.Scan;
import flyspot.kernel.BadInputException;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.recognizers.numerals.ClassificationTree.Branch;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.NumeralRecognizer;
import flyspot.recognizers.numerals.SecondStage;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** Writes a dictionary for the board's ROM, in the layout of firmware/numerals/numerals.h. */
public final class NumeralTables {
  private static final int MAGIC = 0x4E554D53;
  private static final int NONE = -1;
  private static final int WEIGHT_OFFSET = 128;
  private static final int EXCLUDED = Integer.MIN_VALUE;

  private final ByteBuffer rom = ByteBuffer.allocate(MemoryMap.ROM_END - MemoryMap.TABLES);
  private final List<String> labels;
  private final Classes classes;

  private NumeralTables(List<String> labels, Classes classes) {
    this.labels = labels;
    this.classes = classes;
  }

  public static byte[] of(NumeralDictionary dictionary, Method method, Classes classes) {
    NumeralTables tables = new NumeralTables(dictionary.labels(), classes);
    tables.rom.putInt(MAGIC);
    // Version 2 adds the least score; tables that need none are still of version 1.
    OptionalInt leastScore =
        method == Method.PAPER ? OptionalInt.empty() : dictionary.secondStage().leastScore();
    tables.words(
        leastScore.isPresent() ? 2 : 1,
        method == Method.PAPER ? 0 : 1,
        NumeralRecognizer.MOST_POINTS);
    try {
      if (method == Method.PAPER) {
        tables.tree(dictionary.tree());
      } else {
        leastScore.ifPresent(tables.rom::putInt);
        tables.secondStage(dictionary.secondStage());
      }
    } catch (BufferOverflowException e) {
      throw new BadInputException(
          "the dictionary does not fit the 384 KiB for tables in the board's ROM");
    }
    return Arrays.copyOf(tables.rom.array(), tables.rom.position());
  }

  /** Level by level, so that the branches of a node follow each other. */
  private void tree(ClassificationTree root) {
    List<Branch> nodes = new ArrayList<>(List.of(new Branch(null, ClassificationTree.ANY_H, root)));
    for (int i = 0; i < nodes.size(); i++) {
      Branch way = nodes.get(i);
      String label = way.next().label();
      words(
          way.kind() == null ? NONE : Scan.code(way.kind()),
          way.kind() == null ? NONE : way.h(),
          label != null && classes.allows(label) ? labels.indexOf(label) : NONE,
          way.next().branches().size(),
          nodes.size());
      nodes.addAll(way.next().branches());
    }
  }

  private void secondStage(SecondStage stage) {
    int[] unitBiases = stage.hidden().biases();
    int[] labelBiases = stage.output().biases();
    words(labels.size(), unitBiases.length, SecondStage.HIDDEN_SHIFT);
    rom.putInt(stage.leastLead());
    Arrays.stream(unitBiases).forEach(rom::putInt);
    for (int i = 0; i < labelBiases.length; i++) {
      rom.putInt(classes.allows(labels.get(i)) ? labelBiases[i] : EXCLUDED);
    }
    rowBySum(stage.hidden().weights(), unitBiases.length, WEIGHT_OFFSET);
    rowBySum(stage.output().weights(), labelBiases.length, 0);
  }

  private void rowBySum(byte[] weights, int sums, int offset) {
    for (int sum = 0; sum < sums; sum++) {
      for (int at = sum; at < weights.length; at += sums) {
        rom.put((byte) (weights[at] + offset));
      }
    }
  }

  private void words(int... words) {
    Arrays.stream(words).forEach(word -> rom.putShort((short) word));
  }
}
