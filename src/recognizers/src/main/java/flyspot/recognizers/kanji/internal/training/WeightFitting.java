package flyspot.recognizers.kanji.internal.training;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.recognizers.kanji.KanjiRecognizer;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.kanji.internal.paper.FeatureExtraction;
import flyspot.recognizers.kanji.internal.training.Regression.Option;
import flyspot.recognizers.kanji.internal.tuned.Repertoire;
import flyspot.recognizers.kanji.internal.tuned.Repertoire.Fit;
import flyspot.recognizers.kanji.internal.tuned.Term;
import flyspot.recognizers.kanji.internal.tuned.Weights;
import flyspot.recognizers.kanji.internal.tuned.Written;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import flyspot.recognizers.skeleton.internal.training.LooseHand;
import flyspot.recognizers.skeleton.internal.training.Scribbles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Fits the {@link Weights} of {@code tuned} to synthetic handwriting. Hands copy the first form of
 * each kanji, which is read with the later forms alone, and the other way round, so that no copy
 * meets its own model. Signs and scribbles are read too, as what must be doubted.
 */
public final class WeightFitting {
  // For each of the two ways round.
  private static final int KANJI_COPIES = 800;
  private static final int SIGN_COPIES = 120;
  private static final int SCRIBBLES = 120;

  // One copy in so many is also read without its own kanji, as one that the dictionary lacks.
  private static final int UNKNOWN_EVERY = 8;

  // Simple kanji are the commonest and the easiest to confuse, so they are copied more often.
  private static final int FEWEST_LINES = 3;

  // Set by hand. The synthetic hands reverse the lengths of bars at will, which a writer of 土 or
  // 士 does not, so the regression finds no use for this term.
  private static final double REVERSAL_WEIGHT = 7;

  private static final double COST_RIDGE = 3;
  private static final double DOUBT_RIDGE = 0.01;
  private static final String NO_KANJI = "";

  private record Copy(String label, List<List<Point>> lines) {}

  private record Trial(String truth, Written written, List<Fit> kanji, List<Fit> signs) {
    boolean isRight(Fit fit) {
      return fit.label().equals(truth);
    }
  }

  private WeightFitting() {}

  /** The same forms give the same weights on every machine. */
  public static Weights fit(List<StandardForm> kanji, List<StandardForm> signs) {
    Map<Boolean, List<StandardForm>> kanjiByTurn = byFirstOfLabel(kanji);
    Map<Boolean, List<StandardForm>> signsByTurn = byFirstOfLabel(signs);
    if (kanjiByTurn.getOrDefault(false, List.of()).isEmpty()) {
      throw new BadInputException("fitting the weights needs two or more samples of some kanji");
    }
    List<Trial> trials = new ArrayList<>();
    for (boolean first : new boolean[] {true, false}) {
      List<Copy> copies =
          new ArrayList<>(copies(kanjiByTurn.getOrDefault(first, List.of()), KANJI_COPIES));
      copies(signsByTurn.getOrDefault(first, List.of()), SIGN_COPIES)
          .forEach(sign -> copies.add(new Copy(NO_KANJI, sign.lines())));
      int seed = trials.size();
      IntStream.range(0, SCRIBBLES)
          .forEach(i -> copies.add(new Copy(NO_KANJI, Scribbles.of(seed + i))));
      Repertoire otherKanji = new Repertoire(kanjiByTurn.getOrDefault(!first, List.of()));
      Repertoire otherSigns = new Repertoire(signsByTurn.getOrDefault(!first, List.of()));
      trials.addAll(
          IntStream.range(0, copies.size())
              .parallel()
              .mapToObj(i -> read(copies.get(i), new LooseHand(seed + i), otherKanji, otherSigns))
              .flatMap(Optional::stream)
              .toList());
    }
    double[] cost = cost(trials);
    return new Weights(cost, doubt(trials, new Weights(cost, new double[0])));
  }

  private static double[] cost(List<Trial> trials) {
    int reversal = Term.REVERSAL.ordinal();
    List<List<Option>> choices = new ArrayList<>();
    for (Trial trial : trials) {
      if (trial.kanji().stream().anyMatch(trial::isRight)) {
        List<Option> options = new ArrayList<>();
        for (Fit fit : trial.kanji()) {
          double[] terms = fit.mismatch().terms();
          double fixedCost = REVERSAL_WEIGHT * terms[reversal];
          terms[reversal] = 0;
          options.add(new Option(terms, fixedCost, trial.isRight(fit)));
        }
        choices.add(options);
      }
    }
    if (choices.isEmpty()) {
      throw new BadInputException("the samples of each kanji are too unlike to fit weights");
    }
    double[] weights = Regression.fit(choices, COST_RIDGE);
    weights[reversal] = REVERSAL_WEIGHT;
    return weights;
  }

  private static double[] doubt(List<Trial> trials, Weights weights) {
    Comparator<Fit> byCost = Comparator.comparingDouble(weights::cost);
    List<List<Option>> choices = new ArrayList<>();
    for (int i = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      Fit best = trial.kanji().stream().min(byCost).orElseThrow();
      if (trial.isRight(best)) {
        choices.add(knownOrNot(trial, best, weights));
      }
      if (trial.truth().equals(NO_KANJI) || i % UNKNOWN_EVERY == 0) {
        trial.kanji().stream()
            .filter(fit -> !trial.isRight(fit))
            .min(byCost)
            .ifPresent(wrong -> choices.add(knownOrNot(trial, wrong, weights)));
      }
    }
    return Regression.fit(choices, DOUBT_RIDGE);
  }

  private static List<Option> knownOrNot(Trial trial, Fit best, Weights weights) {
    double[] evidence = weights.evidence(trial.written(), best, trial.signs());
    boolean known = trial.isRight(best);
    return List.of(
        new Option(evidence, 0, known), new Option(new double[evidence.length], 0, !known));
  }

  private static Optional<Trial> read(
      Copy copy, LooseHand hand, Repertoire kanji, Repertoire signs) {
    Bitmap frame = hand.write(hand.copy(copy.lines()), KanjiRecognizer.FRAME_SIZE);
    Skeleton skeleton = Skeleton.of(frame);
    if (!LineElements.canCut(skeleton)) {
      return Optional.empty();
    }
    Written written = new Written(frame, skeleton, FeatureExtraction.of(skeleton));
    return Optional.of(
        new Trial(copy.label(), written, kanji.fitKanji(written), signs.fitSigns(written)));
  }

  // Evenly through the forms, each taking a stretch of 1 over the square of its lines.
  private static List<Copy> copies(List<StandardForm> forms, int count) {
    double[] stretches =
        forms.stream()
            .mapToDouble(form -> Math.max(FEWEST_LINES, form.penLines().size()))
            .map(lines -> 1 / (lines * lines))
            .toArray();
    double step = Arrays.stream(stretches).sum() / count;
    List<Copy> copies = new ArrayList<>();
    double reached = 0;
    for (int i = 0; i < stretches.length; i++) {
      reached += stretches[i];
      while ((copies.size() + 0.5) * step < reached) {
        copies.add(new Copy(forms.get(i).label(), forms.get(i).penLines()));
      }
    }
    return copies;
  }

  private static Map<Boolean, List<StandardForm>> byFirstOfLabel(List<StandardForm> forms) {
    Set<String> seen = new HashSet<>();
    return forms.stream().collect(Collectors.partitioningBy(form -> seen.add(form.label())));
  }
}
