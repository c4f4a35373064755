package flyspot.recognizers.characters.internal.training;

import flyspot.recognizers.characters.internal.templates.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Section 5.1, condition 1: the characters that nothing but their primitives tells apart. */
final class Rivals {
  private record Rival(List<Symbol> symbols, Set<String> labels) {}

  private final List<List<Rival>> groups = new ArrayList<>();

  Rivals(List<Expression> expressions) {
    for (List<Expression> group :
        Clashes.among(expressions, e -> e.spelling().backStrokes(), Expression::label)) {
      Map<List<Symbol>, Rival> distinct = new LinkedHashMap<>();
      for (Expression expression : group) {
        List<Symbol> symbols = expression.spelling().symbols();
        if (symbols.stream().allMatch(Symbol::isKnown)) {
          distinct
              .computeIfAbsent(symbols, unused -> new Rival(symbols, new TreeSet<>()))
              .labels()
              .add(expression.label());
        }
      }
      groups.add(List.copyOf(distinct.values()));
    }
  }

  /** For each two groups of primitives, the higher first, whether their merge makes a clash. */
  boolean[][] neededApart(int[] leaders) {
    boolean[][] needed = new boolean[leaders.length][leaders.length];
    for (List<Rival> group : groups) {
      for (int i = 1; i < group.size(); i++) {
        for (int j = 0; j < i; j++) {
          markOnlyDifference(group.get(i), group.get(j), leaders, needed);
        }
      }
    }
    return needed;
  }

  private static void markOnlyDifference(
      Rival one, Rival other, int[] leaders, boolean[][] needed) {
    int higher = -1;
    int lower = -1;
    for (int i = 0; i < one.symbols().size(); i++) {
      int mine = leaders[one.symbols().get(i).primitive()];
      int theirs = leaders[other.symbols().get(i).primitive()];
      int a = Math.max(mine, theirs);
      int b = Math.min(mine, theirs);
      if (a != b) {
        if (higher >= 0 && (higher != a || lower != b)) {
          return;
        }
        higher = a;
        lower = b;
      }
    }
    if (higher >= 0 && !needed[higher][lower] && !one.labels().equals(other.labels())) {
      needed[higher][lower] = true;
    }
  }
}
