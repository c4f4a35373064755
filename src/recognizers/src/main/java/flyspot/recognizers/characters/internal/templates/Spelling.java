package flyspot.recognizers.characters.internal.templates;

import flyspot.recognizers.characters.internal.geometry.Direction;
import java.util.ArrayList;
import java.util.List;

/**
 * Section 5.4: a character as primitives, with a back stroke between each two.
 *
 * @param backStrokes the pen's moves from the end of a stroke to the start of the next
 */
public record Spelling(List<Symbol> symbols, List<Direction> backStrokes) {
  /** Reads what {@link #toString} wrote; anything else is an illegal argument. */
  public static Spelling parse(String text, int primitives) {
    List<Symbol> symbols = new ArrayList<>();
    List<Direction> backStrokes = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 'A' && text.charAt(i) <= 'H') {
        symbols.add(symbol(text.substring(start, i), primitives));
        backStrokes.add(Direction.valueOf(text.substring(i, i + 1)));
        start = i + 1;
      }
    }
    symbols.add(symbol(text.substring(start), primitives));
    return new Spelling(symbols, backStrokes);
  }

  private static Symbol symbol(String text, int primitives) {
    if (text.equals("?")) {
      return Symbol.UNKNOWN;
    }
    boolean small = text.endsWith("s");
    int number = Integer.parseInt(text, 0, text.length() - (small ? 1 : 0), 10);
    if (number < 1 || number > primitives) {
      throw new IllegalArgumentException(text);
    }
    return new Symbol(number - 1, small);
  }

  /** Such as {@code 1D4s}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(symbols.get(0));
    for (int i = 0; i < backStrokes.size(); i++) {
      text.append(backStrokes.get(i)).append(symbols.get(i + 1));
    }
    return text.toString();
  }
}
