package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.cells.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The contents of RAMs that are kept whole, each as the writes that led to it, so that a RAM's size
 * costs nothing. Contents have a number, which the RAM's one slot holds in place of a literal.
 */
public final class Memories {
  /** The contents at power-on. */
  static final int BLANK = 0;

  /** Contents of which the graph knows nothing but what the {@link Source} says. */
  static final int GIVEN = 1;

  /** A RAM that is kept whole. */
  public record Whole(int slot, Terminal.Words words) {}

  /** Gives the word that a RAM holds at the start of a step. */
  public interface Source {
    int[] wordAt(Whole ram, int[] address);
  }

  /** A write; with no address, to every word. */
  private static final class Change {
    final int before;
    final int condition;
    final int[] address;
    final int firstBit;
    final int[] data;

    Change(int before, int condition, int[] address, int firstBit, int[] data) {
      this.before = before;
      this.condition = condition;
      this.address = address;
      this.firstBit = firstBit;
      this.data = data;
    }
  }

  /** Those made by constants hold in any graph. */
  private final List<Change> changes = new ArrayList<>();

  private Source source = (ram, address) -> new int[ram.words.width()];

  void takeFrom(Source given) {
    source = given;
  }

  /** Returns the new contents. */
  int write(
      Aig aig, Whole ram, int contents, int condition, int[] address, int firstBit, int[] data) {
    int happens = aig.and(condition, isInside(aig, ram, address));
    return add(new Change(contents, happens, fitted(ram, address), firstBit, data));
  }

  int clear(Whole ram, int contents, int condition) {
    return add(new Change(contents, condition, new int[0], 0, new int[ram.words.width()]));
  }

  int[] read(Aig aig, Whole ram, int contents, int[] address) {
    Words words = new Words(aig);
    int[] place = fitted(ram, address);
    int[] word = new int[ram.words.width()];
    Deque<Change> history = history(contents);
    if ((history.isEmpty() ? contents : history.element().before) == GIVEN) {
      word = source.wordAt(ram, place).clone();
    }
    for (Change change : history) {
      int hits = aig.and(change.condition, words.equal(change.address, place));
      for (int bit = 0; bit < change.data.length; bit++) {
        int at = change.firstBit + bit;
        word[at] = aig.choose(hits, change.data[bit], word[at]);
      }
    }
    return words.choose(isInside(aig, ram, address), word, new int[word.length]);
  }

  List<int[]> addressesWritten(int contents) {
    return history(contents).stream().map(c -> c.address).filter(at -> at.length > 0).toList();
  }

  private int add(Change change) {
    if (change.condition == Aig.FALSE) {
      return change.before;
    }
    changes.add(change);
    return GIVEN + changes.size();
  }

  /** From the oldest. */
  private Deque<Change> history(int contents) {
    Deque<Change> history = new ArrayDeque<>();
    for (int at = contents; at > GIVEN; at = history.element().before) {
      history.push(changes.get(at - GIVEN - 1));
    }
    return history;
  }

  private static int[] fitted(Whole ram, int[] address) {
    return Words.resized(address, ram.words.addressBits(), false);
  }

  private static int isInside(Aig aig, Whole ram, int[] address) {
    int[] size = Words.constant(ram.words.size(), Integer.SIZE);
    return new Words(aig).less(Words.resized(address, Integer.SIZE, false), size, false);
  }
}
