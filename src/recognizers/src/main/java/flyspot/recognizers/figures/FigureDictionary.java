package flyspot.recognizers.figures;

import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.Classes;
import flyspot.recognizers.figures.internal.dictionary.DictionaryParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The figures that can be recognized, read from a text file. It is immutable. */
public final class FigureDictionary {
  private static final int MOST_BYTES = 1 << 20;

  private final String name;
  private final List<Entry> entries;

  private FigureDictionary(String name, List<Entry> entries) {
    this.name = name;
    this.entries = List.copyOf(entries);
  }

  /** The 26 figures of the paper's Table 4 in its order, then the parallelogram. */
  public static FigureDictionary bundled() {
    return Bundled.DICTIONARY;
  }

  /** The text of the bundled dictionary, as a start for one's own. */
  public static String bundledText() {
    return InputFiles.decode(InputFiles.resource(FigureDictionary.class, "figures.txt"));
  }

  public static FigureDictionary read(Path file) {
    return parse(file.toString(), InputFiles.text(file, MOST_BYTES));
  }

  /** Reads a dictionary's text. The name is for messages. */
  public static FigureDictionary parse(String name, String text) {
    return new FigureDictionary(name, new DictionaryParser(name).parse(text));
  }

  /** Where it came from. */
  public String name() {
    return name;
  }

  public List<Entry> entries() {
    return entries;
  }

  public List<String> labels() {
    return entries.stream().map(Entry::label).toList();
  }

  public Optional<Entry> entry(String label) {
    return entries.stream().filter(entry -> entry.label().equals(label)).findFirst();
  }

  /** The same dictionary without the figures that the classes leave out. */
  public FigureDictionary limitedTo(Classes classes) {
    classes.requireAnyOf(labels());
    return new FigureDictionary(
        name, entries.stream().filter(entry -> classes.allows(entry.label())).toList());
  }

  /**
   * A figure.
   *
   * @param label its name
   * @param shapes the ways to draw it; the first is the standard one
   * @param mirror whether mirror images count too
   * @param bias what the tuned method adds to its cost, so that a doubtful case goes to another
   */
  public record Entry(String label, List<Shape> shapes, boolean mirror, int bias) {
    public Entry {
      shapes = List.copyOf(shapes);
    }

    /** The standard shape. */
    public Shape shape() {
      return shapes.get(0);
    }
  }

  private static final class Bundled {
    static final FigureDictionary DICTIONARY = parse("the bundled dictionary", bundledText());
  }
}
