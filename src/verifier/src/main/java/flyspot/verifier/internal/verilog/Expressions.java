package flyspot.verifier.internal.verilog;

import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.cells.Lanes;
import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Program;
import flyspot.verifier.internal.cells.Program.Step;
import flyspot.verifier.internal.cells.Substitution;
import flyspot.verifier.internal.cells.Terminal;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.cells.Word.Op;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A behaviour's formulas as Verilog. Every expression has the width of its word, so that nothing
 * depends on Verilog's rules for widening. A long step that is used twice gets a wire.
 */
final class Expressions {
  private static final int LONGEST_REPEATED = 32;
  private static final String LINE = "\n    ";
  private static final Set<Op> BITWISE = Set.of(Op.AND, Op.OR, Op.XOR);
  private static final Set<Op> WRAPPING = Set.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY);
  private static final Map<Op, String> SIGNS =
      Map.ofEntries(
          Map.entry(Op.AND, " & "),
          Map.entry(Op.OR, " | "),
          Map.entry(Op.XOR, " ^ "),
          Map.entry(Op.ADD, " + "),
          Map.entry(Op.SUBTRACT, " - "),
          Map.entry(Op.MULTIPLY, " * "),
          Map.entry(Op.DIVIDE, " / "),
          Map.entry(Op.REMAINDER, " % "),
          Map.entry(Op.SHIFT_LEFT, " << "),
          Map.entry(Op.SHIFT_RIGHT, " >> "),
          Map.entry(Op.EQUAL, " == "),
          Map.entry(Op.LESS, " < "));

  /** An expression with its outermost operator; CONSTANT for one that needs no brackets. */
  private record Phrase(String text, Op outermost) {
    static Phrase atom(String text) {
      return new Phrase(text, Op.CONSTANT);
    }

    String bracketed() {
      return outermost == Op.CONSTANT ? text : "(" + text + ")";
    }
  }

  private final Behaviour behaviour;
  private final Function<Word, String> terminals;
  private final UnaryOperator<String> newName;
  private final List<String> lines;
  private final IdentityHashMap<Word, Integer> uses = new IdentityHashMap<>();
  private final IdentityHashMap<Word, Phrase> written = new IdentityHashMap<>();
  private final IdentityHashMap<Word, String> wires = new IdentityHashMap<>();

  /** The terminals give the text of a word that has one. Wires are added to the lines. */
  Expressions(
      Behaviour behaviour,
      Function<Word, String> terminals,
      UnaryOperator<String> newName,
      List<String> lines) {
    this.behaviour = behaviour;
    this.terminals = terminals;
    this.newName = newName;
    this.lines = lines;
    List<Word> all = behaviour.outputs();
    behaviour.statements().forEach(statement -> all.addAll(statement.formulas()));
    for (Step step : new Program(all).steps()) {
      step.word.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum));
    }
  }

  String of(Word word) {
    return phrase(word).text;
  }

  /** What is assigned to something of the levels' width. */
  String assigned(Levels levels) {
    Word value = levels.value();
    if (!levels.undefined().isAlwaysZero()) {
      return phrase(levels).text;
    }
    // The assignment itself cuts a word.
    boolean isCut = value.op() == Op.SLICE && value.number() == 0 && isUsedOnce(value.operand(0));
    Word whole = isCut ? value.operand(0) : value;
    return isCut || isUsedOnce(whole) ? alone(whole).text : of(whole);
  }

  /** A name for a word; a new wire, unless it has one. */
  String wire(Word word, String role) {
    String name = wires.get(word);
    if (name == null) {
      String text = alone(word).text;
      name = word.op() == Op.VALUE && word.width() == 1 ? text : declare(word, role, text);
    }
    return name;
  }

  private boolean isUsedOnce(Word word) {
    return uses.getOrDefault(word, 0) <= 1 && !wires.containsKey(word);
  }

  private String declare(Word word, String role, String text) {
    String name = newName.apply(behaviour.nameOf(word).orElse(role));
    lines.add("wire " + Names.range(word.width()) + name + " = " + text + ";");
    wires.put(word, name);
    written.put(word, Phrase.atom(name));
    return name;
  }

  /** Takes the cases apart until each is defined, floating or an error. */
  private Phrase phrase(Levels levels) {
    Word undefined = levels.undefined();
    if (undefined.isAlwaysZero()) {
      return phrase(levels.value());
    }
    Word value = levels.value();
    if (undefined.isAlwaysOnes() && (value.isAlwaysZero() || value.isAlwaysOnes())) {
      return Phrase.atom(levels.width() + (value.isAlwaysZero() ? "'bz" : "'bx"));
    }
    Word open = undefined.isConstant() ? value : undefined;
    Word pivot = open.op() == Op.SELECT || open.op() == Op.REPEAT ? open.operand(0) : open;
    if (pivot.isSameAs(open) && open.width() > 1) {
      Lanes lanes = new Lanes();
      return joined(
          IntStream.range(0, levels.width())
              .mapToObj(bit -> phrase(lanes.of(levels, bit)).text)
              .toList());
    }
    Word index = pivot.op() == Op.NOT ? pivot.operand(0) : pivot;
    List<Levels> cases = new ArrayList<>();
    for (int i = 0; i < 1 << index.width(); i++) {
      Word known = Word.constant(i, index.width());
      cases.add(levels.map(new Substitution(word -> word.isSameAs(index) ? known : word)::in));
    }
    List<Phrase> choices = cases.stream().map(this::phrase).toList();
    for (int level = 0; level < 2 && index.op() == Op.VALUE && index.width() == 1; level++) {
      // A transistor that passes one level must stay off when the one before it does.
      if (cases.get(level).value().isConstant()
          && cases.get(level).undefined().isAlwaysZero()
          && cases.get(1 - level).isFloating().isAlwaysOnes()) {
        return choice(of(index) + " === 1'b" + level, choices.get(level), choices.get(1 - level));
      }
    }
    return selection(index, choices);
  }

  private Phrase phrase(Word word) {
    Phrase phrase = written.get(word);
    if (phrase == null) {
      phrase = spelt(word, false);
      boolean isLong = phrase.text.length() > LONGEST_REPEATED && uses.getOrDefault(word, 0) > 1;
      // Among unsigned operands, a signed operation would lose its signs.
      boolean isSigned = word.isSigned() && SIGNS.containsKey(word.op()) && word.op() != Op.LESS;
      if (isSigned
          || (!word.operands().isEmpty() && (isLong || behaviour.nameOf(word).isPresent()))) {
        phrase = Phrase.atom(declare(word, "step", phrase.text));
      }
      written.put(word, phrase);
    }
    return phrase;
  }

  /** A word as all of an assignment's right side, where sums are widened without being told. */
  private Phrase alone(Word word) {
    return written.containsKey(word) ? phrase(word) : spelt(word, true);
  }

  private Phrase spelt(Word word, boolean isAlone) {
    return switch (word.op()) {
      case CONSTANT -> Phrase.atom(Names.number(word.number(), word.width()));
      case VALUE, UNDEFINED -> Phrase.atom(terminals.apply(word));
      case READ -> {
        String address = of(word.operand(0));
        yield Phrase.atom(
            terminals.apply(word)
                + (word.terminal() instanceof Terminal.Table
                    ? "(" + address + ")"
                    : "[" + address + "]"));
      }
      case NOT -> {
        Word inner = word.operand(0);
        yield inner.op() == Op.EQUAL && !wires.containsKey(inner)
            ? infix(inner, " != ", false)
            : Phrase.atom("~" + phrase(inner).bracketed());
      }
      case SLICE ->
          Phrase.atom(
              Names.slice(
                  wire(word.operand(0), "step"),
                  word.operand(0).width(),
                  (int) word.number(),
                  word.width()));
      case JOIN -> joined(piecesOf(word).map(this::of).toList());
      case REPEAT -> Phrase.atom("{" + word.width() + "{" + of(word.operand(0)) + "}}");
      case SELECT ->
          selection(word.operand(0), word.operands().stream().skip(1).map(this::phrase).toList());
      default ->
          infix(
              word,
              word.op() == Op.SHIFT_RIGHT && word.isSigned()
                  ? " >>> "
                  : SIGNS.getOrDefault(word.op(), ""),
              isAlone && WRAPPING.contains(word.op()));
    };
  }

  private Phrase infix(Word word, String sign, boolean widensByItself) {
    List<String> terms = new ArrayList<>();
    for (Word operand : word.operands()) {
      boolean isCarry = terms.size() == 2;
      Word term = isCarry ? operand.resized(word.width()) : operand;
      Phrase phrase = widensByItself ? unwidened(term) : phrase(term);
      boolean isSigned = word.isSigned() && (terms.isEmpty() || word.op() != Op.SHIFT_RIGHT);
      boolean chains =
          phrase.outermost == word.op()
              && (terms.isEmpty() ? word.op() != Op.EQUAL : BITWISE.contains(word.op()));
      if (!isCarry || !operand.isAlwaysZero()) {
        terms.add(
            isSigned
                ? "$signed(" + phrase.text + ")"
                : (chains ? phrase.text : phrase.bracketed()));
      }
    }
    return new Phrase(String.join(sign, terms), word.op());
  }

  private Phrase unwidened(Word term) {
    if (term.op() == Op.JOIN
        && term.operand(1).isAlwaysZero()
        && term.operand(0).op() == Op.VALUE) {
      return phrase(term.operand(0));
    }
    return WRAPPING.contains(term.op()) && isUsedOnce(term) ? alone(term) : phrase(term);
  }

  private Stream<Word> piecesOf(Word word) {
    return word.op() == Op.JOIN && !wires.containsKey(word)
        ? word.operands().stream().flatMap(this::piecesOf)
        : Stream.of(word);
  }

  /** The pieces come from the lowest. */
  private static Phrase joined(List<String> pieces) {
    return Phrase.atom(
        "{" + pieces.stream().reduce((low, high) -> high + ", " + low).orElseThrow() + "}");
  }

  private Phrase selection(Word index, List<Phrase> choices) {
    if (choices.size() == 2) {
      boolean swaps = index.op() == Op.NOT && choices.get(0).outermost != Op.SELECT;
      Phrase test = phrase(swaps ? index.operand(0) : index);
      return choice(
          test.outermost == Op.SELECT ? test.bracketed() : test.text,
          choices.get(swaps ? 0 : 1),
          choices.get(swaps ? 1 : 0));
    }
    String tested = phrase(index).bracketed();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < choices.size() - 1; i++) {
      text.append(
          LINE
              + tested
              + " == "
              + Names.number(i, index.width())
              + " ? "
              + choices.get(i).bracketed()
              + " :");
    }
    return new Phrase(text + LINE + choices.get(choices.size() - 1).text.stripLeading(), Op.SELECT);
  }

  /** A chain of choices has a line for each. */
  private static Phrase choice(String test, Phrase then, Phrase otherwise) {
    String first =
        test + " ? " + (then.outermost == Op.SELECT ? then.bracketed() : then.text) + " :";
    return new Phrase(
        otherwise.outermost == Op.SELECT
            ? LINE + first + LINE + otherwise.text.stripLeading()
            : first + " " + otherwise.text,
        Op.SELECT);
  }
}
