package flyspot.recognizers.characters.internal.training;

import flyspot.recognizers.characters.Channel;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary;
import flyspot.recognizers.characters.internal.templates.Spelling;
import flyspot.recognizers.characters.internal.training.TrainingSets.Example;
import flyspot.recognizers.characters.internal.tuned.Glyph;
import flyspot.recognizers.characters.internal.tuned.Piece;
import flyspot.recognizers.characters.internal.tuned.StrokePairing;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Section 5.5: what the strokes of the second set are identified as, against what the first set
 * says that they should be. Every character weighs the same.
 *
 * @param samples those that could be used; the paper too leaves out joined strokes and wrong order
 * @param unidentified strokes without a candidate, which are not in the channel
 */
public record ChannelMeasurement(Channel channel, int samples, int strokes, int unidentified) {
  private static final int MOST_MODELS_TRIED = 16;

  private record Trial(Expression meant, Spelling identified) {}

  public static ChannelMeasurement of(
      StrokeDictionary primitives, List<Expression> firstSet, List<Example> secondSet) {
    Map<String, List<Expression>> models =
        firstSet.stream().collect(Collectors.groupingBy(Expression::label));
    Map<String, List<Trial>> trials = new TreeMap<>();
    for (Example example : secondSet) {
      writtenAlike(example.writing(), models.getOrDefault(example.label(), List.of()))
          .map(meant -> new Trial(meant, primitives.spell(example.writing())))
          .ifPresent(t -> trials.computeIfAbsent(example.label(), u -> new ArrayList<>()).add(t));
    }
    double[][] weights = new double[primitives.primitives().size()][primitives.primitives().size()];
    int samples = 0;
    int strokes = 0;
    int unidentified = 0;
    for (List<Trial> ofCharacter : trials.values()) {
      for (Trial trial : ofCharacter) {
        samples++;
        for (int i = 0; i < trial.identified().symbols().size(); i++) {
          int output = trial.identified().symbols().get(i).primitive();
          strokes++;
          if (output < 0 || trial.meant().primitive(i) < 0) {
            unidentified++;
          } else {
            weights[trial.meant().primitive(i)][output] += 1.0 / ofCharacter.size();
          }
        }
      }
    }
    if (strokes == unidentified) {
      // Nothing was observed, so nothing is known to get through.
      weights[0][0] = 1;
    }
    return new ChannelMeasurement(new Channel(weights), samples, strokes, unidentified);
  }

  // The nearest model whose strokes are the same ones in the same order.
  private static Optional<Expression> writtenAlike(Writing writing, List<Expression> models) {
    List<Piece> pieces = pieces(writing);
    record Paired(Expression model, StrokePairing pairing) {}
    return models.stream()
        .filter(model -> model.spelling().symbols().size() == pieces.size())
        .limit(MOST_MODELS_TRIED)
        .map(m -> new Paired(m, new StrokePairing(pieces, pieces(m.example().writing()))))
        .filter(paired -> isInOrder(paired.pairing().pairs()))
        .min(Comparator.comparingDouble(paired -> paired.pairing().cost()))
        .map(Paired::model);
  }

  private static List<Piece> pieces(Writing writing) {
    return Piece.allOf(Glyph.of(writing.strokes()), 1);
  }

  private static boolean isInOrder(List<StrokePairing.Pair> pairs) {
    return pairs.stream().allMatch(pair -> pair.written().first() == pair.model().first());
  }
}
