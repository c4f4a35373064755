package flyspot.kernel.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules of one state. Those for a single input are looked up, as a table may list 65,536. */
final class Rules {
  private final List<Rule> all = new ArrayList<>();
  private final List<Rule> wide = new ArrayList<>();
  private final Map<Long, List<Rule>> single = new HashMap<>();
  private long inputMask;

  void add(Rule rule) {
    all.add(rule);
    if (rule.hasDontCares()) {
      wide.add(rule);
    } else {
      inputMask = rule.caredInputs();
      single.computeIfAbsent(rule.inputs(), unused -> new ArrayList<>(1)).add(rule);
    }
  }

  /** A new list of the rules that apply to an input. */
  List<Rule> covering(long inputBits) {
    List<Rule> found = new ArrayList<>(single.getOrDefault(inputBits & inputMask, List.of()));
    for (Rule rule : wide) {
      if (rule.covers(inputBits)) {
        found.add(rule);
      }
    }
    return found;
  }

  int wideCount() {
    return wide.size();
  }

  /** At least the rules that share an input with this one. */
  List<Rule> near(Rule rule) {
    return rule.hasDontCares() ? all : covering(rule.inputs());
  }
}
