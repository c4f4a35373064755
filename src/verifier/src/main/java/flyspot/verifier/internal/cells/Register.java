package flyspot.verifier.internal.cells;

import java.util.ArrayList;
import java.util.List;

/** A register or a latch. Of the cases that hold, the first counts, and a forced one before all. */
public final class Register implements Statement {
  /** New contents, and when to take them. */
  public record Case(Word condition, Levels levels) {}

  private final Terminal.Cell cell;
  private final Levels levels;
  private final Trigger trigger;
  private final Word guard;
  private final List<Case> forced = new ArrayList<>();
  private final List<Case> loads = new ArrayList<>();

  Register(Terminal.Cell cell, Levels levels, Trigger trigger, Word guard) {
    this.cell = cell;
    this.levels = levels;
    this.trigger = trigger;
    this.guard = guard;
  }

  /** What it holds: in its own cases before they act, and in the part's outputs after. */
  public Levels levels() {
    return levels;
  }

  /** The same, for a register that is never given an undefined level. */
  public Word number() {
    return levels.value();
  }

  /** Adds a case that acts at once, such as a clear. */
  public Register force(Word condition, Levels contents) {
    return add(forced, condition, contents);
  }

  /** Adds a case that waits for the trigger. */
  public Register load(Word condition, Levels contents) {
    return trigger.fires().isAlwaysZero() ? this : add(loads, condition, contents);
  }

  public Register load(Word condition, Word number) {
    return load(condition, Levels.of(number));
  }

  public List<Case> forced() {
    return forced;
  }

  public List<Case> loads() {
    return loads;
  }

  @Override
  public Terminal.Cell contents() {
    return cell;
  }

  @Override
  public Trigger trigger() {
    return trigger;
  }

  /** The two words of its next levels. */
  @Override
  public List<Word> formulas() {
    Levels next = firstOf(forced, levels.unless(trigger.fires(), firstOf(loads, levels)));
    return List.of(next.value(), next.undefined());
  }

  @Override
  public List<Word> asynchronous() {
    Levels next = firstOf(forced, levels);
    return List.of(next.value(), next.undefined());
  }

  private Register add(List<Case> cases, Word condition, Levels contents) {
    Word guarded = guard.and(condition);
    if (!guarded.isAlwaysZero()) {
      cases.add(new Case(guarded, contents.spread(cell.width())));
    }
    return this;
  }

  private static Levels firstOf(List<Case> cases, Levels otherwise) {
    Levels first = otherwise;
    for (int i = cases.size() - 1; i >= 0; i--) {
      first = first.unless(cases.get(i).condition, cases.get(i).levels);
    }
    return first;
  }
}
