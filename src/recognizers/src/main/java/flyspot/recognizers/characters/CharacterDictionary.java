package flyspot.recognizers.characters;

import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.characters.internal.dictionary.DictionaryFormat;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary;
import flyspot.recognizers.characters.internal.pictures.PrimitivesPicture;
import flyspot.recognizers.characters.internal.templates.Template;
import flyspot.recognizers.characters.internal.training.Clashes;
import flyspot.recognizers.characters.internal.writing.WritingBoxes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The stroke primitives, and the ways to write each character. It serves both methods. */
public final class CharacterDictionary {
  private static final int MAX_BYTES = 16 << 20;

  private final StrokeDictionary strokes;
  private final List<Template> templates;
  private final Map<String, Placement> placements = new TreeMap<>();

  CharacterDictionary(StrokeDictionary strokes, List<Template> templates) {
    this.strokes = strokes;
    this.templates = templates.stream().sorted(Comparator.comparing(Template::label)).toList();
    templates.forEach(template -> placements.putIfAbsent(template.label(), template.placement()));
  }

  /** Jōyō kanji, kana, Latin and Greek letters, and digits. */
  public static CharacterDictionary bundled() {
    return Bundled.INSTANCE;
  }

  public static CharacterDictionary read(Path file) {
    return parse(file.toString(), InputFiles.bytes(file, MAX_BYTES));
  }

  /** Reads what {@link #toBytes} gave. The name is for messages. */
  public static CharacterDictionary parse(String name, byte[] bytes) {
    DictionaryFormat.Contents contents = DictionaryFormat.read(name, InputFiles.decode(bytes));
    return new CharacterDictionary(contents.strokes(), contents.templates());
  }

  /** The content of a dictionary file. */
  public byte[] toBytes() {
    return DictionaryFormat.write(strokes, templates).getBytes(StandardCharsets.UTF_8);
  }

  public Set<String> labels() {
    return Collections.unmodifiableSet(placements.keySet());
  }

  public int sampleCount() {
    return templates.size();
  }

  /** The number of primitives, large and small ones counting separately. */
  public int primitiveCount() {
    return strokes.countWithSizes();
  }

  /** The groups of characters that share a spelling, which the paper's method cannot tell apart. */
  public List<List<String>> sharedSpellings() {
    return Clashes.labels(
        Clashes.among(templates, Template::spelling, Template::label), Template::label);
  }

  /** The primitives as SVG, in the manner of the paper's Fig. 2. */
  public String primitivesSvg() {
    return PrimitivesPicture.svg(strokes);
  }

  /**
   * The box that one writer's samples were written in, judged by the usual sizes of their
   * characters. It is empty if they are too few or do not agree.
   */
  public Optional<WritingBox> estimateBox(List<CharacterSample> samples) {
    return WritingBoxes.estimate(samples, placements);
  }

  StrokeDictionary strokes() {
    return strokes;
  }

  /** Sorted by label. */
  List<Template> templates() {
    return templates;
  }

  Map<String, Placement> placements() {
    return placements;
  }

  private static final class Bundled {
    static final String NAME = "characters.dict";
    static final CharacterDictionary INSTANCE =
        parse(NAME, InputFiles.resource(CharacterDictionary.class, NAME));
  }
}
