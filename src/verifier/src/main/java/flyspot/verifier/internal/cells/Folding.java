package flyspot.verifier.internal.cells;

import flyspot.verifier.internal.cells.Word.Op;
import java.util.List;

/**
 * Works out what is known of a word beforehand. This is what lets one formula serve all uses: the
 * rules for a port that is left open, or for undefined levels where there are none, vanish.
 */
final class Folding {
  private Folding() {}

  static Word simplest(Word word) {
    List<Word> operands = word.operands();
    if (word.op() == Op.SELECT) {
      return selection(word);
    }
    Word a = operands.get(0);
    Word b = operands.get(Math.min(1, operands.size() - 1));
    Word c = operands.get(operands.size() - 1);
    boolean isNarrow = word.width() <= Long.SIZE && a.width() <= Long.SIZE;
    if (isNarrow && a.isConstant() && b.isConstant() && c.isConstant() && !word.hasTerminal()) {
      return Word.constant(
          Operations.apply(word, a.number(), b.number(), c.number()), word.width());
    }
    return switch (word.op()) {
      case NOT -> a.op() == Op.NOT ? a.operand(0) : word;
      case AND -> conjunction(word, a, b);
      case OR -> disjunction(word, a, b);
      case XOR -> a.isSameAs(b) ? Word.constant(0, word.width()) : withoutZero(word, a, b);
      case ADD -> c.isAlwaysZero() ? withoutZero(word, a, b) : word;
      case SUBTRACT -> b.isAlwaysZero() && c.isAlwaysZero() ? a : word;
      case SHIFT_LEFT, SHIFT_RIGHT -> a.isAlwaysZero() || b.isAlwaysZero() ? a : word;
      case EQUAL -> a.width() == 1 && b.isConstant() ? (b.isAlwaysZero() ? a.not() : a) : word;
      case LESS -> !word.isSigned() && (b.isAlwaysZero() || a.isAlwaysOnes()) ? Word.FALSE : word;
      case SLICE -> slice(word, a, (int) word.number(), word.width());
      case JOIN -> joining(word, a, b);
      case REPEAT -> a.isAlwaysZero() ? Word.constant(0, word.width()) : word;
      default -> word;
    };
  }

  private static Word conjunction(Word word, Word a, Word b) {
    if (a.isAlwaysZero() || b.isAlwaysOnes() || a.isSameAs(b)) {
      return a;
    }
    if (areOpposite(a, b)) {
      return Word.constant(0, word.width());
    }
    return b.isAlwaysZero() || a.isAlwaysOnes() ? b : word;
  }

  private static Word disjunction(Word word, Word a, Word b) {
    if (a.isAlwaysOnes() || a.isSameAs(b)) {
      return a;
    }
    return b.isAlwaysOnes() ? b : withoutZero(word, a, b);
  }

  private static boolean areOpposite(Word a, Word b) {
    return (a.op() == Op.NOT && a.operand(0).isSameAs(b))
        || (b.op() == Op.NOT && b.operand(0).isSameAs(a));
  }

  private static Word withoutZero(Word word, Word a, Word b) {
    return b.isAlwaysZero() ? a : (a.isAlwaysZero() ? b : word);
  }

  private static Word slice(Word word, Word whole, int first, int count) {
    if (count == whole.width()) {
      return whole;
    }
    return switch (whole.op()) {
      case CONSTANT -> Word.constant(first < Long.SIZE ? whole.number() >>> first : 0, count);
      case VALUE, UNDEFINED ->
          Word.leaf(whole.op(), whole.terminal(), (int) whole.number() + first, count);
      case SLICE -> whole.operand(0).bits((int) whole.number() + first, count);
      case REPEAT -> whole.operand(0).spread(count);
      case JOIN -> {
        int seam = whole.operand(0).width();
        if (first >= seam) {
          yield whole.operand(1).bits(first - seam, count);
        }
        yield first + count <= seam ? whole.operand(0).bits(first, count) : word;
      }
      default -> word;
    };
  }

  private static Word joining(Word word, Word low, Word high) {
    if (low.isConstant() && high.isAlwaysZero()) {
      return Word.constant(low.number(), word.width());
    }
    boolean areNeighbours =
        (low.op() == Op.VALUE || low.op() == Op.UNDEFINED)
            && high.isSameAs(
                Word.leaf(
                    low.op(), low.terminal(), (int) low.number() + low.width(), high.width()));
    return areNeighbours
        ? Word.leaf(low.op(), low.terminal(), (int) low.number(), word.width())
        : word;
  }

  private static Word selection(Word word) {
    Word index = word.operand(0);
    if (index.isConstant()) {
      return word.operand(1 + (int) index.number());
    }
    Word first = word.operand(1);
    int alike = 2;
    while (alike < word.operands().size() && word.operand(alike).isSameAs(first)) {
      alike++;
    }
    if (alike == word.operands().size()) {
      return first;
    }
    if (index.width() == 1
        && word.width() == 1
        && first.isConstant()
        && word.operand(2).isConstant()) {
      return first.isAlwaysZero() ? index : index.not();
    }
    return word;
  }
}
