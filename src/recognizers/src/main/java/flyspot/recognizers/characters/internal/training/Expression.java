package flyspot.recognizers.characters.internal.training;

import flyspot.recognizers.characters.internal.templates.Spelling;
import flyspot.recognizers.characters.internal.templates.Symbol;
import flyspot.recognizers.characters.internal.training.TrainingSets.Example;
import java.util.List;

/** The paper's provisional character expression: an example and its spelling. */
public record Expression(Example example, Spelling spelling) {
  /** The groups in which different characters have one spelling. */
  public static List<List<Expression>> clashes(List<Expression> expressions) {
    return Clashes.among(expressions, Expression::spelling, Expression::label);
  }

  public String label() {
    return example.label();
  }

  int primitive(int stroke) {
    return spelling.symbols().get(stroke).primitive();
  }

  /** The same after a merge, which gives each provisional primitive a final one. */
  public Expression merged(int[] finalPrimitives) {
    List<Symbol> symbols =
        spelling.symbols().stream()
            .map(s -> s.isKnown() ? new Symbol(finalPrimitives[s.primitive()], false) : s)
            .toList();
    return new Expression(example, new Spelling(symbols, spelling.backStrokes()));
  }
}
