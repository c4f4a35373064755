package flyspot.verifier.internal.cells;

import flyspot.verifier.internal.cells.Word.Op;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes single bits out of formulas, so that each reads only the bits that it depends on. */
public final class Lanes {
  private final IdentityHashMap<Word, @Nullable Word[]> known = new IdentityHashMap<>();

  public Levels of(Levels levels, int bit) {
    return levels.map(plane -> of(plane, bit));
  }

  private Word of(Word word, int bit) {
    if (word.width() == 1 && word.op() != Op.SLICE) {
      return word;
    }
    @Nullable Word[] lanes = known.computeIfAbsent(word, whole -> new Word[whole.width()]);
    Word lane = lanes[bit] == null ? narrowed(word, bit) : lanes[bit];
    lanes[bit] = lane;
    return lane;
  }

  private Word narrowed(Word word, int bit) {
    return switch (word.op()) {
      case NOT, AND, OR, XOR, SELECT -> {
        List<Word> operands = new ArrayList<>();
        for (Word operand : word.operands()) {
          boolean isIndex = word.op() == Op.SELECT && operands.isEmpty();
          operands.add(isIndex ? operand : of(operand, bit));
        }
        yield word.remade(1, operands);
      }
      case SLICE -> of(word.operand(0), (int) word.number() + bit);
      case JOIN -> {
        int seam = word.operand(0).width();
        yield bit < seam ? of(word.operand(0), bit) : of(word.operand(1), bit - seam);
      }
      default -> word.bit(bit);
    };
  }
}
