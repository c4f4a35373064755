package flyspot.tablet.files;

import flyspot.kernel.Ink;
import java.util.List;

/**
 * One drawing of a file, a single symbol or a whole page, with what the file says about it. Text
 * that the file does not give is empty.
 *
 * @param name the file's name, with the line or segment if it holds several drawings
 * @param ink the strokes, which is all that a recognizer may see
 * @param label what the whole drawing shows
 * @param accept further labels that count as correct
 * @param writer who drew it
 * @param symbols the labelled parts of a page
 */
public record InkSample(
    String name, Ink ink, String label, List<String> accept, String writer, List<Symbol> symbols) {
  /**
   * A labelled group of strokes.
   *
   * @param id its name within the page
   * @param label as the file has it
   * @param strokes indices into the page's ink
   * @param source for an arrow, the id of the symbol at its tail
   * @param target for an arrow, the id of the symbol at its head
   */
  public record Symbol(
      String id, String label, List<Integer> strokes, String source, String target) {
    public Symbol {
      strokes = List.copyOf(strokes);
    }
  }

  public InkSample {
    accept = List.copyOf(accept);
    symbols = List.copyOf(symbols);
  }

  /** A drawing with at most a label. */
  public static InkSample of(String name, Ink ink, String label) {
    return new InkSample(name, ink, label, List.of(), "", List.of());
  }

  /** Whether an answer counts as correct. */
  public boolean accepts(String answer) {
    return label.equals(answer) || accept.contains(answer);
  }

  /** The same labels on other ink with as many strokes, such as this ink after the tablet. */
  public InkSample withInk(Ink other) {
    return new InkSample(name, other, label, accept, writer, symbols);
  }

  /** Each symbol of a page as a drawing of its own; a drawing without symbols stays as it is. */
  public List<InkSample> split() {
    return symbols.isEmpty() ? List.of(this) : symbols.stream().map(this::part).toList();
  }

  private InkSample part(Symbol symbol) {
    Ink part = ink.select(symbol.strokes());
    return new InkSample(
        name + "#" + symbol.id(), part, symbol.label(), List.of(), writer, List.of());
  }
}
