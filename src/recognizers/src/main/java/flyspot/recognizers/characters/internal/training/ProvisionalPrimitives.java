package flyspot.recognizers.characters.internal.training;

import flyspot.recognizers.characters.internal.geometry.Direction;
import flyspot.recognizers.characters.internal.paper.CompressedForm;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary.Primitive;
import flyspot.recognizers.characters.internal.paper.StrokePattern;
import flyspot.recognizers.characters.internal.paper.StrokeShape;
import flyspot.recognizers.characters.internal.templates.Spelling;
import flyspot.recognizers.characters.internal.templates.Symbol;
import flyspot.recognizers.characters.internal.training.TrainingSets.Example;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sections 5.3 and 5.4: a primitive for each compressed form, and more where characters clash. */
public final class ProvisionalPrimitives {

  /** Strokes nearer than this differ no more than two tries of one writer. */
  private static final float LEAST_SPLIT_DISTANCE = 4;

  /** A stroke of the first set, and the nearest primitive so far. */
  private static final class Member {
    final StrokeShape shape;
    int primitive = -1;
    float distance = Float.MAX_VALUE;

    Member(StrokeShape shape) {
      this.shape = shape;
    }
  }

  private record Spelled(Example example, List<Member> members, List<Direction> backStrokes) {
    Spelling spelling() {
      return new Spelling(
          members.stream().map(member -> new Symbol(member.primitive, false)).toList(),
          backStrokes);
    }
  }

  private final List<Spelled> characters = new ArrayList<>();
  private final Map<List<CompressedForm.Turn>, List<Member>> membersByTurns = new LinkedHashMap<>();
  private final List<StrokePattern> patterns = new ArrayList<>();

  /** Step 1: each compressed form that occurs is a primitive, with its strokes' mean points. */
  public ProvisionalPrimitives(List<Example> firstSet) {
    Map<CompressedForm, List<StrokePattern>> forms = new LinkedHashMap<>();
    for (Example example : firstSet) {
      List<Member> members =
          example.writing().strokes().stream().map(StrokeShape::of).map(Member::new).toList();
      characters.add(new Spelled(example, members, example.writing().backStrokes()));
      for (Member member : members) {
        StrokePattern plainest = member.shape.plainest();
        forms.computeIfAbsent(plainest.form(), unused -> new ArrayList<>()).add(plainest);
        member.shape.readings().stream()
            .map(reading -> reading.pattern().form().turns())
            .distinct()
            .forEach(t -> membersByTurns.computeIfAbsent(t, u -> new ArrayList<>()).add(member));
      }
    }
    forms.values().stream()
        .sorted(Comparator.comparingInt(alike -> -alike.size()))
        .limit(StrokeDictionary.MOST_PRIMITIVES)
        .forEach(alike -> add(StrokePattern.mean(alike)));
  }

  public int count() {
    return patterns.size();
  }

  public List<StrokePattern> patterns() {
    return patterns;
  }

  public StrokeDictionary dictionary() {
    return new StrokeDictionary(patterns.stream().map(p -> new Primitive(List.of(p), 0)).toList());
  }

  /** The first set in its order, spelled with these primitives. */
  public List<Expression> expressions() {
    return characters.stream().map(c -> new Expression(c.example(), c.spelling())).toList();
  }

  /** Step 2: adds primitives until no two characters that differ in shape have one spelling. */
  public void split() {
    int before;
    do {
      before = count();
      for (List<Spelled> clash :
          Clashes.among(characters, Spelled::spelling, c -> c.example().label())) {
        separateOnePair(clash);
      }
    } while (count() > before);
  }

  // In the paper a person points at the stroke. We take the one that differs the most.
  private void separateOnePair(List<Spelled> clash) {
    Spelled one = clash.get(0);
    float widest = LEAST_SPLIT_DISTANCE;
    Member outlier = null;
    for (Spelled other : clash) {
      if (other.example().label().equals(one.example().label())
          || !other.spelling().equals(one.spelling())) {
        continue;
      }
      for (int i = 0; i < one.members().size(); i++) {
        Member a = one.members().get(i);
        Member b = other.members().get(i);
        float distance =
            StrokePattern.cityBlock(a.shape.plainest().outline(), b.shape.plainest().outline());
        if (distance > widest && Math.max(a.distance, b.distance) > 0) {
          widest = distance;
          outlier = a.distance > b.distance ? a : b;
        }
      }
    }
    if (outlier != null && count() < StrokeDictionary.MOST_PRIMITIVES) {
      add(outlier.shape.plainest());
    }
  }

  // Every stroke that is nearer to the new primitive moves to it, as identification would have it.
  private void add(StrokePattern pattern) {
    for (Member member : membersByTurns.getOrDefault(pattern.form().turns(), List.of())) {
      for (StrokeShape.Reading reading : member.shape.readings()) {
        if (reading.pattern().form().resembles(pattern.form())) {
          float distance = StrokePattern.cityBlock(reading.pattern().points(), pattern.points());
          if (distance < member.distance) {
            member.distance = distance;
            member.primitive = patterns.size();
          }
        }
      }
    }
    patterns.add(pattern);
  }
}
