package flyspot.recognizers.characters;

import flyspot.kernel.BadInputException;
import flyspot.recognizers.characters.Training.CurvePoint;
import flyspot.recognizers.characters.internal.dictionary.DictionaryFormat;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary.Primitive;
import flyspot.recognizers.characters.internal.paper.StrokePattern;
import flyspot.recognizers.characters.internal.templates.Template;
import flyspot.recognizers.characters.internal.training.ChannelMeasurement;
import flyspot.recognizers.characters.internal.training.Clashes;
import flyspot.recognizers.characters.internal.training.Expression;
import flyspot.recognizers.characters.internal.training.Merging;
import flyspot.recognizers.characters.internal.training.ProvisionalPrimitives;
import flyspot.recognizers.characters.internal.training.SizeConditions;
import flyspot.recognizers.characters.internal.training.TrainingSets;
import flyspot.recognizers.characters.internal.training.TrainingSets.Example;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Section 5 and Fig. 6 of the paper: chooses the primitives and makes a dictionary. The same
 * samples always give the same bytes.
 */
public final class CharacterTrainer {
  /** The mutual information that a primitive must bring to be kept, unless another is given. */
  public static final double DEFAULT_WEIGHT_BITS = 0.001;

  private static final int BY_CRITERION = 0;

  private final double weightBits;
  private final int primitives;

  private CharacterTrainer(double weightBits, int primitives) {
    this.weightBits = weightBits;
    this.primitives = primitives;
  }

  /** Keeps the number of primitives N that gives the highest I − wN. */
  public static CharacterTrainer byWeight(double weightBits) {
    if (!Double.isFinite(weightBits) || weightBits < 0) {
      throw new BadInputException("the weight must be 0 or more bits, not " + weightBits);
    }
    return new CharacterTrainer(weightBits, BY_CRITERION);
  }

  /** Merges down to so many primitives, whatever is lost; there may be fewer to begin with. */
  public static CharacterTrainer byCount(int primitives) {
    if (primitives < 1) {
      throw new BadInputException("the number of primitives must be 1 or more, not " + primitives);
    }
    return new CharacterTrainer(DEFAULT_WEIGHT_BITS, primitives);
  }

  /** Refuses a sample that cannot be learned. The name is for the message. */
  public static void check(String name, CharacterSample sample) {
    if (!DictionaryFormat.isLabel(sample.label())) {
      throw new BadInputException(name, DictionaryFormat.LABEL_RULE);
    }
    if (!Writing.of(sample.ink(), null).isLegible()) {
      throw new BadInputException(name, Writing.ILLEGIBLE);
    }
  }

  /** A dictionary with further samples and characters, spelled with the primitives that it has. */
  public static CharacterDictionary extend(
      CharacterDictionary base, List<CharacterSample> samples) {
    checkAll(samples, base.sampleCount());
    TrainingSets sets = TrainingSets.of(samples, base.placements());
    List<Template> templates = new ArrayList<>(base.templates());
    templates.addAll(templates(sets, base.strokes()));
    return new CharacterDictionary(base.strokes(), templates);
  }

  public Training train(List<CharacterSample> samples) {
    checkAll(samples, 0);
    TrainingSets sets = TrainingSets.of(samples, Map.of());

    ProvisionalPrimitives provisional = new ProvisionalPrimitives(sets.first());
    int compressedForms = provisional.count();
    List<List<String>> clashes =
        Clashes.labels(Expression.clashes(provisional.expressions()), Expression::label);

    provisional.split();
    List<Expression> expressions = provisional.expressions();

    List<Example> secondSet =
        Stream.concat(sets.second().stream(), sets.distorted().stream()).toList();
    ChannelMeasurement measured =
        ChannelMeasurement.of(provisional.dictionary(), expressions, secondSet);
    Merging merging = new Merging(provisional.patterns(), measured.channel(), expressions);
    List<List<Integer>> groups = new ArrayList<>(merging.groups(chosenCount(merging.curve())));
    groups.sort(
        Comparator.comparing(group -> figureOrder(provisional.patterns().get(group.get(0)))));

    int[] finalPrimitives = groupOfEach(groups, provisional.count());
    int[] smallBelow =
        SizeConditions.smallBelowPercent(
            expressions.stream().map(e -> e.merged(finalPrimitives)).toList(), groups.size());
    StrokeDictionary strokes = strokeDictionary(provisional.patterns(), groups, smallBelow);

    return new Training(
        new CharacterDictionary(strokes, templates(sets, strokes)),
        new Training.Counts(
            sets.first().size(),
            sets.second().size(),
            sets.distorted().size(),
            measured.samples(),
            measured.strokes(),
            measured.unidentified(),
            compressedForms,
            clashes.size(),
            (int) clashes.stream().flatMap(List::stream).distinct().count(),
            provisional.count(),
            groups.size(),
            strokes.countWithSizes()),
        measured.channel(),
        measured.channel().grouped(finalPrimitives, finalPrimitives),
        merging.curve(),
        ambiguous(sets, strokes),
        weightBits);
  }

  private int chosenCount(List<CurvePoint> curve) {
    if (primitives != BY_CRITERION) {
      return Math.min(primitives, curve.size());
    }
    return curve.stream()
        .max(Comparator.comparingDouble(point -> point.criterion(weightBits)))
        .orElseThrow()
        .primitives();
  }

  private static void checkAll(List<CharacterSample> samples, int alreadyThere) {
    if (samples.isEmpty()) {
      throw new BadInputException("there are no samples to learn from");
    }
    if (alreadyThere + samples.size() > DictionaryFormat.MOST_SAMPLES) {
      throw new BadInputException(DictionaryFormat.TOO_MANY_SAMPLES);
    }
    for (int i = 0; i < samples.size(); i++) {
      check("sample " + (i + 1), samples.get(i));
    }
  }

  // Figs. 2 and 3 number the primitives by their turns.
  private static String figureOrder(StrokePattern pattern) {
    return (char) ('0' + pattern.form().turns().size()) + pattern.form().toString();
  }

  private static int[] groupOfEach(List<List<Integer>> groups, int members) {
    int[] groupOf = new int[members];
    for (int group = 0; group < groups.size(); group++) {
      for (int member : groups.get(group)) {
        groupOf[member] = group;
      }
    }
    return groupOf;
  }

  private static StrokeDictionary strokeDictionary(
      List<StrokePattern> patterns, List<List<Integer>> groups, int[] smallBelow) {
    return new StrokeDictionary(
        IntStream.range(0, groups.size())
            .mapToObj(
                i ->
                    new Primitive(
                        groups.get(i).stream().map(patterns::get).toList(), smallBelow[i]))
            .toList());
  }

  private static List<List<String>> ambiguous(TrainingSets sets, StrokeDictionary strokes) {
    return Clashes.labels(
        Clashes.among(sets.first(), example -> strokes.spell(example.writing()), Example::label),
        Example::label);
  }

  private static List<Template> templates(TrainingSets sets, StrokeDictionary strokes) {
    return Stream.concat(sets.first().stream(), sets.second().stream())
        .map(example -> sets.template(example, strokes))
        .toList();
  }
}
