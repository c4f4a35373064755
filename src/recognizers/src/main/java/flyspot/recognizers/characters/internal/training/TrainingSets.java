package flyspot.recognizers.characters.internal.training;

import flyspot.recognizers.characters.CharacterSample;
import flyspot.recognizers.characters.Placement;
import flyspot.recognizers.characters.WritingBox;
import flyspot.recognizers.characters.internal.geometry.Affine;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary;
import flyspot.recognizers.characters.internal.templates.Template;
import flyspot.recognizers.characters.internal.writing.Placements;
import flyspot.recognizers.characters.internal.writing.Writing;
import flyspot.recognizers.characters.internal.writing.WritingBoxes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Section 5.2's two pattern groups. The samples of each character go to the first and the second in
 * turn, beginning with the writer who covers the most characters.
 *
 * @param distorted stands in for the second set where a character has only one sample
 * @param usual each character's mean placement
 */
public record TrainingSets(
    List<Example> first,
    List<Example> second,
    List<Example> distorted,
    Map<String, Placement> usual) {
  /** A labelled writing. */
  public record Example(String label, Writing writing) {}

  /** Deals out samples. Characters with a known placement keep it, and measure the new boxes. */
  public static TrainingSets of(List<CharacterSample> samples, Map<String, Placement> known) {
    Map<String, List<Writing>> writings = new TreeMap<>();
    Map<String, Placement> usual = new HashMap<>(known);
    for (List<CharacterSample> own : byWriter(samples)) {
      WritingBox box = WritingBoxes.estimate(own, usual).orElseGet(() -> WritingBoxes.around(own));
      for (CharacterSample sample : own) {
        writings
            .computeIfAbsent(sample.label(), unused -> new ArrayList<>())
            .add(Writing.of(sample.ink(), box.placementOf(sample.ink())));
      }
      writings.forEach(
          (label, all) ->
              usual.put(
                  label,
                  known.getOrDefault(
                      label,
                      Placements.mean(all.stream().map(Writing::placementOrUsual).toList()))));
    }
    TrainingSets sets =
        new TrainingSets(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), usual);
    writings.forEach(sets::deal);
    return sets;
  }

  /** The dictionary's entry for an example. */
  public Template template(Example example, StrokeDictionary strokes) {
    Placement place = usual.getOrDefault(example.label(), example.writing().placementOrUsual());
    return Template.of(example.label(), place, strokes.spell(example.writing()), example.writing());
  }

  private void deal(String label, List<Writing> writings) {
    for (int i = 0; i < writings.size(); i++) {
      (i % 2 == 0 ? first : second).add(new Example(label, writings.get(i)));
    }
    if (writings.size() == 1) {
      distorted.add(new Example(label, distort(writings.get(0), new Random(label.hashCode()))));
    }
  }

  private static List<List<CharacterSample>> byWriter(List<CharacterSample> samples) {
    Map<String, List<CharacterSample>> groups = new LinkedHashMap<>();
    for (CharacterSample sample : samples) {
      groups.computeIfAbsent(sample.writer(), unused -> new ArrayList<>()).add(sample);
    }
    Comparator<List<CharacterSample>> byRange =
        Comparator.comparingLong(
            own -> -own.stream().map(CharacterSample::label).distinct().count());
    return groups.values().stream()
        .sorted(byRange.thenComparing(own -> own.get(0).writer()))
        .toList();
  }

  // Each stroke is stretched and sheared by about a tenth.
  private static Writing distort(Writing writing, Random random) {
    List<Polyline> strokes = new ArrayList<>();
    for (Polyline stroke : writing.strokes()) {
      float[] noise = new float[4];
      for (int i = 0; i < noise.length; i++) {
        noise[i] = (float) (0.1 * random.nextGaussian());
      }
      strokes.add(stroke.mapped(new Affine(1 + noise[0], noise[1], 0, noise[2], 1 + noise[3], 0)));
    }
    return new Writing(strokes, writing.placement());
  }
}
