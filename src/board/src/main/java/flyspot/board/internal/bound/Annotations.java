package flyspot.board.internal.bound;

import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.loaders.SymbolTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What the source promises of its loops, recursion and indirect calls. The build turns each pragma
 * into marks in the code (see firmware/lib/bounds.awk), which are symbols here. A mark counts each
 * time that it is passed, so it stays true however the compiler unrolls, peels or inlines.
 */
public final class Annotations {
  private static final Pattern MARK =
      Pattern.compile(
          "bound:(\\d{1,9}):(loop|round|enter|leave|calls):(\\d{1,9}):([\\w$.]{1,100}):(.*)");

  /** One pragma. */
  record Subject(int number, String place) {}

  /** What happens at a mark. */
  enum Kind {
    /** A loop begins, so its count starts again. */
    LOOP,
    ROUND,
    /** A recursive function's body begins. */
    ENTER,
    LEAVE,
    /** The next indirect call goes to one of the functions. */
    CALLS
  }

  /** The limit is of rounds, or of nested calls. */
  record Mark(int serial, Kind kind, Subject subject, long limit, Set<Integer> functions) {}

  private final Map<Integer, List<Mark>> marks = new HashMap<>();
  private final Set<Subject> recursions = new HashSet<>();

  public Annotations(SymbolTable symbols) {
    for (Symbol symbol : symbols.all()) {
      Matcher found = MARK.matcher(symbol.name());
      if (found.matches()) {
        String argument = found.group(4);
        Kind kind = Kind.valueOf(found.group(2).toUpperCase(Locale.ROOT));
        Set<Integer> functions =
            symbols.functions().stream()
                .filter(function -> function.name().equals(argument))
                .map(Symbol::address)
                .collect(Collectors.toSet());
        Subject subject = new Subject(Integer.parseInt(found.group(3)), found.group(5));
        if (kind == Kind.ENTER) {
          recursions.add(subject);
        }
        long limit = argument.matches("\\d{1,18}") ? Long.parseLong(argument) : Long.MAX_VALUE;
        marks
            .computeIfAbsent(symbol.address(), unused -> new ArrayList<>())
            .add(new Mark(Integer.parseInt(found.group(1)), kind, subject, limit, functions));
      }
    }
    marks.values().forEach(list -> list.sort(Comparator.comparingInt(Mark::serial)));
  }

  public boolean isEmpty() {
    return marks.isEmpty();
  }

  /** Those that are passed just before the instruction at an address, in their order. */
  List<Mark> at(int address) {
    return marks.getOrDefault(address, List.of());
  }

  /** Counts the marks before an instruction. Returns one whose limit is passed, if there is one. */
  Optional<Mark> pass(int address, State state) {
    Subject announcing = null;
    for (Mark mark : at(address)) {
      if (mark.kind == Kind.CALLS) {
        Set<Integer> all = new HashSet<>(mark.functions);
        all.addAll(mark.subject.equals(announcing) ? state.announced : Set.of());
        state.announced = all;
        announcing = mark.subject;
        continue;
      }
      long count =
          mark.kind == Kind.LOOP
              ? 0
              : state.counts.getOrDefault(mark.subject, 0L) + (mark.kind == Kind.LEAVE ? -1 : 1);
      if (count > mark.limit) {
        return Optional.of(mark);
      }
      state.count(mark.subject, count);
    }
    return Optional.empty();
  }

  /** The counts that a called function starts with: it has loops of its own. */
  Map<Subject, Long> inherited(Map<Subject, Long> counts) {
    if (counts.isEmpty()) {
      return counts;
    }
    Map<Subject, Long> kept = new HashMap<>(counts);
    kept.keySet().retainAll(recursions);
    return kept;
  }
}
