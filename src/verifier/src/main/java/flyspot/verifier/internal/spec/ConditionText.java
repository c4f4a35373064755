package flyspot.verifier.internal.spec;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.finding.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an expression of Verilog on unsigned inputs, and builds its gates. */
final class ConditionText {
  private static final int MAX_LENGTH = 2000;
  private static final int MAX_DEPTH = 40;
  private static final int MAX_WIDTH = 256;
  private static final int UNSIZED_WIDTH = 32;

  private static final Pattern TOKEN =
      Pattern.compile(
          "\\d*'\\w*|[\\p{L}\\p{N}_]+|@\\d+:\\d+|\\\\\\S+|[=!]==?|[<>]=|<<|>>|&&|\\|\\||\\S");
  private static final Pattern NUMBER =
      Pattern.compile("(?:(\\d{1,3})?'([bodh])|0([xb]))?(\\p{XDigit}+)");

  /** From the loosest to the tightest. */
  private static final List<Set<String>> OPERATORS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("|"),
          Set.of("^"),
          Set.of("&"),
          Set.of("==", "!=", "===", "!=="),
          Set.of("<", "<=", ">", ">="),
          Set.of("<<", ">>"),
          Set.of("+", "-"),
          Set.of("*", "/", "%"));

  /** As in Verilog, it is worked out at the width of the widest operand around it. */
  private record Value(int width, IntFunction<int[]> at) {
    static Value of(int... bits) {
      return new Value(bits.length, width -> Words.resized(bits, width, false));
    }

    int[] alone() {
      return at.apply(width);
    }
  }

  private final Aig aig = new Aig();
  private final Words words = new Words(aig);
  private final SignalNames names;
  private final int[] inputs;
  private final Matcher tokens;
  private final int end;
  private String token = "";
  private int column;
  private int depth;

  private ConditionText(String text, List<String> signals) {
    names = new SignalNames(signals);
    inputs = aig.addInputs(signals.size());
    tokens = TOKEN.matcher(text);
    end = text.stripTrailing().length() + 1;
  }

  /** A graph with an input for each signal, whose one output says whether the text holds. */
  static Aig compile(String text, List<String> signals) {
    if (text.length() > MAX_LENGTH) {
      throw fault(MAX_LENGTH, "it is longer than the limit of " + MAX_LENGTH + " characters");
    }
    ConditionText reader = new ConditionText(text, signals);
    reader.advance();
    Value whole = reader.expression();
    if (!reader.token.isEmpty()) {
      throw reader.expected(reader.token.equals("=") ? "==" : "an operator such as == or &&");
    }
    reader.aig.addOutput(reader.truthOf(whole));
    return reader.aig;
  }

  private Value expression() {
    descend();
    Value value = binary(0);
    if (accept("?")) {
      int test = truthOf(value);
      Value then = expression();
      require(":");
      value = widest(then, expression(), (a, b) -> words.choose(test, a, b));
    }
    depth--;
    return value;
  }

  private Value binary(int level) {
    if (level == OPERATORS.size()) {
      return unary();
    }
    Value left = binary(level + 1);
    while (OPERATORS.get(level).contains(token)) {
      int at = column;
      String operator = advance();
      left = joined(operator, at, left, binary(level + 1));
    }
    return left;
  }

  private Value joined(String operator, int at, Value left, Value right) {
    return switch (operator) {
      case "||" -> Value.of(aig.or(truthOf(left), truthOf(right)));
      case "&&" -> Value.of(aig.and(truthOf(left), truthOf(right)));
      case "|" -> widest(left, right, (a, b) -> Words.of(a.length, i -> aig.or(a[i], b[i])));
      case "^" -> widest(left, right, (a, b) -> Words.of(a.length, i -> aig.xor(a[i], b[i])));
      case "&" -> widest(left, right, (a, b) -> Words.of(a.length, i -> aig.and(a[i], b[i])));
      case "+" -> widest(left, right, words::plus);
      case "-" -> widest(left, right, (a, b) -> Words.not(words.plus(Words.not(a), b)));
      case "*" -> widest(left, right, words::times);
      case "/", "%" -> {
        if (truthOf(right) != Aig.TRUE) {
          throw fault(at, "the divisor must be a number other than 0");
        }
        yield widest(
            left, right, (a, b) -> words.divided(a, b, false)[operator.equals("/") ? 0 : 1]);
      }
      case "<<", ">>" -> shifted(left, right.alone(), operator.equals(">>") ? 1 : -1);
      default -> Value.of(compared(operator, left, right));
    };
  }

  private int compared(String operator, Value left, Value right) {
    int width = Math.max(left.width, right.width);
    int[] a = left.at.apply(width);
    int[] b = right.at.apply(width);
    return switch (operator) {
      case "==", "===" -> words.equal(a, b);
      case "<" -> words.less(a, b, false);
      case ">" -> words.less(b, a, false);
      case ">=" -> Aig.not(words.less(a, b, false));
      case "<=" -> Aig.not(words.less(b, a, false));
      default -> Aig.not(words.equal(a, b));
    };
  }

  private Value shifted(Value word, int[] distance, int direction) {
    int stages = Math.min(distance.length, Integer.numberOfTrailingZeros(MAX_WIDTH));
    int isFar = aig.any(Arrays.copyOfRange(distance, stages, distance.length));
    return new Value(
        word.width,
        width ->
            words.choose(
                isFar,
                new int[width],
                words.shifted(
                    word.at.apply(width), Arrays.copyOf(distance, stages), direction, Aig.FALSE)));
  }

  private Value unary() {
    if (!Set.of("!", "~", "-", "&", "|", "^").contains(token)) {
      return primary();
    }
    descend();
    String operator = advance();
    // ~&, ~| and ~^ give one bit, which a separate ~ would widen first.
    boolean negates = operator.equals("~") && Set.of("&", "|", "^").contains(token);
    Value operand = unary();
    depth--;
    return switch (negates ? "!" : operator) {
      case "!" -> Value.of(Aig.not(truthOf(operand)));
      case "~" -> new Value(operand.width, width -> Words.not(operand.at.apply(width)));
      case "-" -> joined("-", column, Value.of(Aig.FALSE), operand);
      case "&" -> Value.of(aig.all(operand.alone()));
      case "|" -> Value.of(truthOf(operand));
      default -> Value.of(Arrays.stream(operand.alone()).reduce(Aig.FALSE, aig::xor));
    };
  }

  private Value primary() {
    int at = column;
    if (accept("(")) {
      Value inner = expression();
      require(")");
      return inner;
    }
    if (accept("{")) {
      List<Integer> bits = new ArrayList<>();
      do {
        bits.addAll(0, Arrays.stream(expression().alone()).boxed().toList());
      } while (accept(","));
      require("}");
      return sized(at, bits.size(), bits::get);
    }
    if (token.matches("[0-9'].*")) {
      return number(at, advance());
    }
    if (!token.matches("[\\p{L}_].*|[@\\\\].+")) {
      throw expected("an input or a number");
    }
    return signal(at, advance().replaceFirst("^\\\\", ""));
  }

  private Value signal(int at, String name) {
    NavigableMap<Integer, Integer> bits =
        names
            .bitsOf(name)
            .orElseThrow(() -> fault(at, "no input '" + name + "'; the inputs are " + names));
    int high = bits.lastKey();
    int low = bits.firstKey();
    if (accept("[")) {
      high = index();
      low = accept(":") ? index() : high;
      require("]");
    }
    List<Integer> places = SignalNames.slice(bits, high, low);
    if (places.isEmpty()) {
      String range = high == low ? "bit " + high : "bits " + high + ":" + low;
      throw fault(at, SignalNames.withRange(name, bits) + " has no " + range);
    }
    return sized(at, places.size(), bit -> inputs[places.get(bit)]);
  }

  private int index() {
    if (!token.matches("[0-9]{1,4}")) {
      throw expected("the number of a bit");
    }
    return Integer.parseInt(advance());
  }

  private static Value number(int at, String text) {
    Matcher parts = NUMBER.matcher(text.replace("_", "").toLowerCase(Locale.ROOT));
    BigInteger number;
    try {
      String base = !parts.matches() ? "" : parts.group(parts.group(2) != null ? 2 : 3);
      int radix =
          switch (base == null ? "d" : base) {
            case "b" -> 2;
            case "o" -> 8;
            case "d" -> 10;
            default -> 16;
          };
      number = new BigInteger(parts.group(4), radix);
    } catch (NumberFormatException | IllegalStateException e) {
      throw fault(at, text + " is not a number such as 12, 0x0c or 4'b1100");
    }
    int width =
        parts.group(1) == null
            ? Math.max(UNSIZED_WIDTH, number.bitLength())
            : Integer.parseInt(parts.group(1));
    if (width == 0 || number.bitLength() > width) {
      throw fault(at, text + " does not fit in " + width + " bits");
    }
    return sized(at, width, bit -> Aig.constant(number.testBit(bit)));
  }

  private static Value sized(int at, int width, IntUnaryOperator bit) {
    if (width > MAX_WIDTH) {
      throw fault(at, "this is wider than the limit of " + MAX_WIDTH + " bits");
    }
    return Value.of(Words.of(width, bit));
  }

  private static Value widest(Value left, Value right, BinaryOperator<int[]> operation) {
    return new Value(
        Math.max(left.width, right.width),
        width -> operation.apply(left.at.apply(width), right.at.apply(width)));
  }

  private int truthOf(Value value) {
    return aig.any(value.alone());
  }

  private void descend() {
    if (++depth > MAX_DEPTH) {
      throw fault(column, "it is nested deeper than the limit of " + MAX_DEPTH);
    }
  }

  /** Returns the token that it leaves. */
  private String advance() {
    String left = token;
    boolean more = tokens.find();
    token = more ? tokens.group() : "";
    column = more ? tokens.start() + 1 : end;
    return left;
  }

  private boolean accept(String sign) {
    boolean isNext = token.equals(sign);
    if (isNext) {
      advance();
    }
    return isNext;
  }

  private void require(String sign) {
    if (!accept(sign)) {
      throw expected(sign);
    }
  }

  private BadInputException expected(String what) {
    return fault(
        column,
        "expected " + what + ", found " + (token.isEmpty() ? "the end" : "'" + token + "'"));
  }

  private static BadInputException fault(int column, String cause) {
    return Kind.BAD_CONDITION.of(column, cause).refusal();
  }
}
