package flyspot.app.characters;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.kernel.Ink;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.CharacterDictionary;
import flyspot.recognizers.characters.CharacterReading;
import flyspot.recognizers.characters.CharacterRecognizer;
import flyspot.recognizers.characters.CharacterSample;
import flyspot.recognizers.characters.Explanation;
import flyspot.recognizers.characters.Placement;
import flyspot.recognizers.characters.WritingBox;
import flyspot.tablet.Tablet;
import flyspot.tablet.files.InkSample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Pen, tablet, serial reports, character recognizer. Safe for many threads.
 *
 * <p>The tablet scales ink without units, so a character's size is measured against its writing box
 * before that.
 */
public record CharacterChain(Tablet tablet, CharacterRecognizer recognizer) {
  private static final int MOST_SAMPLES_FOR_BOX = 64;

  /** The standard tablet and the whole bundled dictionary. */
  public static CharacterChain standard(Method method) {
    return new CharacterChain(
        Tablet.STANDARD,
        new CharacterRecognizer(CharacterDictionary.bundled(), method, Classes.ALL));
  }

  /** Reads one character by its shape alone. */
  public CharacterReading read(Ink ink) {
    return read(ink, null);
  }

  /** Reads one character. The box is in the ink's units, or null if it is not known. */
  public CharacterReading read(Ink ink, @Nullable WritingBox box) {
    return recognizer.read(tablet.digitize(ink), placement(ink, box));
  }

  /** The same reading, stage by stage. */
  public Explanation explain(Ink ink, @Nullable WritingBox box) {
    return recognizer.explain(tablet.digitize(ink), placement(ink, box));
  }

  /**
   * The writing box of each writer in one file, where a first reading of some of their characters
   * shows one. Labels are not looked at.
   */
  public Map<String, WritingBox> estimateBoxes(List<InkSample> samples) {
    Map<String, WritingBox> boxes = new HashMap<>();
    samples.stream()
        .collect(Collectors.groupingBy(InkSample::writer))
        .forEach((writer, own) -> estimateBox(own).ifPresent(box -> boxes.put(writer, box)));
    return boxes;
  }

  /** Scores labelled samples, each in its writer's box if the map has one. */
  public CharacterScore evaluate(
      List<InkSample> samples, Map<String, WritingBox> boxes, Progress progress) {
    return new CharacterScore(
        Batch.map(
            samples,
            sample ->
                CharacterScore.Result.of(
                    sample,
                    CharacterSamples.onInk(sample, ink -> read(ink, boxes.get(sample.writer())))),
            progress));
  }

  private Optional<WritingBox> estimateBox(List<InkSample> samples) {
    int count = Math.min(samples.size(), MOST_SAMPLES_FOR_BOX);
    List<CharacterSample> read = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      InkSample sample = samples.get((int) ((long) i * samples.size() / count));
      String label = CharacterSamples.onInk(sample, this::read).label();
      if (label != null) {
        read.add(new CharacterSample(label, sample.writer(), sample.ink()));
      }
    }
    return recognizer.dictionary().estimateBox(read);
  }

  private static @Nullable Placement placement(Ink ink, @Nullable WritingBox box) {
    return box == null ? null : box.placementOf(ink);
  }
}
