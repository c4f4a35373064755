package flyspot.verifier.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What some wires carry, as the two bits of each wire's {@link Level}. Where levels of different
 * widths meet, one of a single wire stands for that level on all.
 */
public final class Levels {
  public static final Levels LOW = of(Word.FALSE);
  public static final Levels HIGH = of(Word.TRUE);
  public static final Levels FLOATING = new Levels(Word.FALSE, Word.TRUE);
  public static final Levels ERROR = new Levels(Word.TRUE, Word.TRUE);

  private final Word value;
  private final Word undefined;
  private @Nullable Word high;

  public Levels(Word value, Word undefined) {
    this.value = value;
    this.undefined = undefined;
  }

  public static Levels of(Word number) {
    return new Levels(number, Word.constant(0, number.width()));
  }

  /** Side by side, the first lowest. */
  public static Levels join(List<Levels> pieces) {
    return combine(pieces, Word::join);
  }

  /** The choice that the index names. There is one for each of its values. */
  public static Levels select(Word index, List<Levels> choices) {
    return combine(choices, index::select);
  }

  /** A 0 decides it. Otherwise an undefined input is an error, but a lone one passes as it is. */
  public static Levels and(List<Levels> inputs) {
    return inputs.size() == 1
        ? inputs.get(0)
        : of(fold(inputs, Levels::high, Word::and))
            .failing(undefinedIn(inputs).andNot(fold(inputs, Levels::low, Word::or)));
  }

  /** As {@link #and}, where a 1 decides. */
  public static Levels or(List<Levels> inputs) {
    Word high = fold(inputs, Levels::high, Word::or);
    return inputs.size() == 1 ? inputs.get(0) : of(high).failing(undefinedIn(inputs).andNot(high));
  }

  /** As {@link #and}, where nothing decides. */
  public static Levels xor(List<Levels> inputs) {
    return inputs.size() == 1
        ? inputs.get(0)
        : of(fold(inputs, Levels::value, Word::xor)).failing(undefinedIn(inputs));
  }

  /** The places in which any of these is undefined. */
  public static Word undefinedIn(List<Levels> inputs) {
    return fold(inputs, Levels::undefined, Word::or);
  }

  /** For a defined wire its level; for an undefined one, 0 if it floats and 1 for an error. */
  public Word value() {
    return value;
  }

  public Word undefined() {
    return undefined;
  }

  public int width() {
    return value.width();
  }

  /** The wires that are 1. Those make the number that a bus carries. */
  public Word high() {
    Word known = high == null ? value.andNot(undefined) : high;
    high = known;
    return known;
  }

  public Word low() {
    return value.or(undefined).not();
  }

  /** Most enables take anything but a 0 as on, so that they can be left open. */
  public Word notLow() {
    return value.or(undefined);
  }

  public Word at(boolean level) {
    return level ? high() : low();
  }

  public Word floating() {
    return undefined.andNot(value);
  }

  public Word error() {
    return undefined.and(value);
  }

  public Word isDefined() {
    return undefined.is(0);
  }

  /** Whether all wires float. */
  public Word isFloating() {
    return floating().is(-1);
  }

  public Word is(Levels other) {
    return value.is(other.value).and(undefined.is(other.undefined));
  }

  /** One wire: an error if any is, else floating if any is, else 0. */
  public Levels flaw() {
    return new Levels(error().any(), undefined.any());
  }

  /** In each place, the worse flaw of the two. */
  public Levels flawsWith(Levels other) {
    return new Levels(error().or(other.error()), undefined.or(other.undefined));
  }

  /** In each place, the worst flaw at or below it, as a carry would spread it. */
  public Levels flawsCarried() {
    return new Levels(error().smearedUpward(), undefined.smearedUpward());
  }

  /** What an inverter makes of it: an undefined wire becomes an error. */
  public Levels inverse() {
    return of(value.not()).failing(undefined);
  }

  public Levels bit(int place) {
    return map(plane -> plane.bit(place));
  }

  /** Each wire moves up one place, and one enters at the lowest. */
  public Levels shiftedUp(Levels entering) {
    return width() == 1
        ? entering
        : join(List.of(entering, map(bits -> bits.resized(width() - 1))));
  }

  public Levels spread(int size) {
    return size == width() ? this : map(plane -> plane.spread(size));
  }

  /** For what only moves wires about. */
  public Levels map(UnaryOperator<Word> move) {
    return new Levels(move.apply(value), move.apply(undefined));
  }

  /** These levels, or the others where the condition holds. */
  public Levels unless(Word condition, Levels instead) {
    int size = Math.max(width(), instead.width());
    Levels usual = spread(size);
    Levels other = instead.spread(size);
    return new Levels(
        usual.value.unless(condition, other.value),
        usual.undefined.unless(condition, other.undefined));
  }

  /** An error in these places. */
  public Levels failing(Word places) {
    return new Levels(value.or(places), undefined.or(places));
  }

  /** Floating in these places. */
  public Levels releasing(Word places) {
    return new Levels(value.andNot(places), undefined.or(places));
  }

  /** These levels, except where the flaws are undefined: there, the flaws. */
  public Levels spoiltBy(Levels flaws) {
    return flaws.width() == 1
        ? unless(flaws.undefined, flaws)
        : releasing(flaws.undefined).failing(flaws.error());
  }

  private static Levels combine(List<Levels> all, Function<List<Word>, Word> way) {
    List<Word> values = new ArrayList<>();
    List<Word> undefined = new ArrayList<>();
    for (Levels levels : all) {
      values.add(levels.value);
      undefined.add(levels.undefined);
    }
    return new Levels(way.apply(values), way.apply(undefined));
  }

  /** As a balanced tree, which the prover finds far easier than a chain. */
  private static Word fold(
      List<Levels> all, Function<Levels, Word> plane, BinaryOperator<Word> way) {
    int middle = all.size() / 2;
    return middle == 0
        ? plane.apply(all.get(0))
        : way.apply(
            fold(all.subList(0, middle), plane, way),
            fold(all.subList(middle, all.size()), plane, way));
  }
}
