package flyspot.recognizers.corners;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.Classes;
import flyspot.recognizers.corners.internal.dictionary.IndexEntry;
import flyspot.recognizers.skeleton.internal.dictionary.WordReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Kanji filed by their four corners. Immutable. */
public final class CornerIndex {
  /** The most samples that an index can hold. */
  public static final int MOST_ENTRIES = 30_000;

  private static final int MOST_BYTES = 16 << 20;
  private static final String HEADER = "flyspot corners index 1";
  private static final String LEGEND = "# KANJI CODE[,CODE...] habits TL BL TR BR mesh VALUES";
  private static final String END = "end";

  private final List<IndexEntry> entries;

  CornerIndex(List<IndexEntry> entries) {
    if (entries.size() > MOST_ENTRIES) {
      throw new BadInputException(
          entries.size() + " entries are more than the limit of " + MOST_ENTRIES);
    }
    this.entries = List.copyOf(entries);
  }

  /** The 1,945 Jōyō kanji of 1981, from their standard strokes. */
  public static CornerIndex bundled() {
    return Bundled.INSTANCE;
  }

  public static CornerIndex read(Path file) {
    return parse(file.toString(), InputFiles.text(file, MOST_BYTES));
  }

  /** Reads the text form; the name is for messages. */
  public static CornerIndex parse(String name, String text) {
    WordReader words = new WordReader(name, text, HEADER);
    List<IndexEntry> entries = new ArrayList<>();
    while (words.nextLine()) {
      if (words.accept(END)) {
        if (entries.isEmpty() || words.nextLine()) {
          throw words.fault("'end' must come after the kanji, and last");
        }
        return new CornerIndex(entries);
      }
      if (entries.size() == MOST_ENTRIES) {
        throw words.fault("more than " + MOST_ENTRIES + " entries");
      }
      entries.add(IndexEntry.read(words));
    }
    throw words.fault("the file stops before its 'end'");
  }

  /** The entries of all the parts, in order. */
  public static CornerIndex join(List<CornerIndex> parts) {
    return new CornerIndex(parts.stream().flatMap(part -> part.entries.stream()).toList());
  }

  public String toText() {
    return entries.stream()
        .map(IndexEntry::line)
        .collect(Collectors.joining("\n", HEADER + "\n" + LEGEND + "\n", "\n" + END + "\n"));
  }

  /** Each kanji once, in the index's order. */
  public List<String> labels() {
    return entries.stream().map(IndexEntry::label).distinct().toList();
  }

  /** The entries of the kanji that the classes allow. */
  public CornerIndex only(Classes classes) {
    return new CornerIndex(entries.stream().filter(e -> classes.allows(e.label())).toList());
  }

  /** The kanji that are filed under a code such as 3261. */
  public List<String> kanjiWith(String code) {
    return entries.stream()
        .filter(e -> e.codes().contains(code))
        .map(IndexEntry::label)
        .distinct()
        .toList();
  }

  /** The codes that a kanji is filed under. */
  public List<String> codesOf(String kanji) {
    return entries.stream()
        .filter(entry -> entry.label().equals(kanji))
        .flatMap(entry -> entry.codes().stream())
        .distinct()
        .toList();
  }

  /** The groups of section 4. For counting, each entry stands under its first code alone. */
  public SortedMap<String, List<String>> groups() {
    SortedMap<String, List<String>> groups = new TreeMap<>();
    for (IndexEntry entry : entries) {
      groups.computeIfAbsent(entry.codes().get(0), code -> new ArrayList<>()).add(entry.label());
    }
    groups.replaceAll((code, kanji) -> kanji.stream().distinct().toList());
    return groups;
  }

  List<IndexEntry> entries() {
    return entries;
  }

  private static final class Bundled {
    private static final String NAME = "joyo.txt";
    static final CornerIndex INSTANCE =
        parse(NAME, InputFiles.decode(InputFiles.resource(CornerIndex.class, NAME)));
  }
}
