package flyspot.verifier.internal.yosys;

import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Refuses the blocks of a module that a simulator runs otherwise than Yosys builds them. */
final class Mismatches {
  private static final String[] ASSIGNMENTS = {"ASSIGN", "ASSIGN_EQ", "ASSIGN_LE"};

  private final Source source;
  private final Node module;

  /** The wires and variables that can change after time 0. */
  private final Set<String> signals = new HashSet<>();

  private final Map<String, Node> functions = new HashMap<>();

  Mismatches(Source source, Node module) {
    this.source = source;
    this.module = module;
    Set<String> started = new HashSet<>();
    Set<String> changed = new HashSet<>();
    for (Node item : module.children) {
      (item.is("INITIAL") ? started : changed).addAll(namesSet(item));
    }
    module.all("WIRE", "MEMORY").forEach(signal -> signals.add(signal.name));
    module
        .all("TCALL")
        .filter(call -> call.name.startsWith("$readmem"))
        .flatMap(Node::all)
        .forEach(node -> started.add(node.name));
    started.removeAll(changed);
    signals.removeAll(started);
    module.all("FUNCTION", "TASK").forEach(function -> functions.put(function.name, function));
  }

  void refuse() {
    module.all("INITIAL").forEach(this::refuseSignalsInStartValues);
    module.all("ASSIGN").forEach(this::refuseHiddenReads);
    List<Node> clocked = new ArrayList<>();
    for (Node block : module.all("ALWAYS").toList()) {
      if (block.all("POSEDGE", "NEGEDGE").findAny().isPresent()) {
        clocked.add(block);
      } else {
        refuseMissedChanges(block);
        refuseStaleReads(block);
      }
    }
    refuseRaces(clocked);
  }

  /** Yosys and some other tools take a wire for a variable. */
  Optional<Finding> noteOnWires() {
    Set<String> wires =
        module.children.stream()
            .filter(node -> node.is("WIRE") && node.all("WIRETYPE").findAny().isEmpty())
            .map(node -> node.name)
            .collect(Collectors.toSet());
    module
        .all("WIRE")
        .filter(node -> node.hasFlag("reg") || node.hasFlag("logic"))
        .forEach(node -> wires.remove(node.name));
    return module
        .all("ALWAYS")
        .flatMap(block -> block.all(ASSIGNMENTS))
        .flatMap(
            set ->
                targets(set)
                    .filter(target -> wires.contains(target.name))
                    .map(
                        target -> {
                          Source.Place place = source.placeOfLine(set.line());
                          return Kind.WIRE_AS_VARIABLE.of(place.file(), place.line(), target.name);
                        }))
        .findFirst();
  }

  /** The last assignment to a signal, anywhere below a node. */
  static Optional<Node> lastSetting(Node within, String name) {
    return within
        .all(ASSIGNMENTS)
        .filter(set -> targets(set).anyMatch(target -> target.name.equals(name)))
        .reduce((first, second) -> second);
  }

  private void refuseSignalsInStartValues(Node initial) {
    Set<String> own = namesSet(initial);
    for (Node read : own.isEmpty() ? List.<Node>of() : reads(initial)) {
      if (!own.contains(read.name)) {
        refuse(
            read,
            "a start value is set only once, so it does not follow %s; use assign"
                .formatted(read.name));
      }
    }
  }

  private void refuseMissedChanges(Node block) {
    if (block.all("ATTR").anyMatch(attribute -> attribute.name.startsWith("always_"))) {
      return;
    }
    Set<List<String>> listed =
        block
            .all("EDGE")
            .flatMap(edge -> edge.all("IDENTIFIER"))
            .map(Node::shape)
            .collect(Collectors.toSet());
    Set<String> own = namesSet(block.all("ASSIGN_EQ"));
    List<Node> reads = reads(block).stream().filter(read -> !own.contains(read.name)).toList();
    if (listed.isEmpty() && reads.isEmpty() && !namesSet(block).isEmpty()) {
      refuse(
          block,
          "a simulator never runs this block, as no signal that it reads changes; use assign");
    }
    Set<String> held = selfAssigned(block);
    for (Node read : listed.isEmpty() ? List.<Node>of() : reads) {
      boolean isListed =
          listed.contains(read.shape()) || listed.contains(List.of(read.kind + read.name));
      if (!isListed && !held.contains(read.name)) {
        refuse(
            block,
            "a simulator does not run this block when %s changes, as the list lacks it; write @*"
                .formatted(read.name));
      }
    }
    refuseHiddenReads(block);
  }

  /** A simulator does not watch what a function reads besides its arguments. */
  private void refuseHiddenReads(Node user) {
    Set<String> seen = user.all("IDENTIFIER").map(node -> node.name).collect(Collectors.toSet());
    for (Node call :
        user.all("FCALL", "TCALL").filter(node -> functions.containsKey(node.name)).toList()) {
      Node function = functions.getOrDefault(call.name, call);
      function.all("WIRE", "MEMORY").forEach(local -> seen.add(local.name));
      seen.addAll(namesSet(function));
      for (Node read : reads(function)) {
        if (!seen.contains(read.name)) {
          refuse(
              user,
              "a simulator does not call %s again when %s changes; pass it as an argument"
                  .formatted(call.name, read.name));
        }
      }
    }
  }

  /** In a loop, or by bits, the order of the text is not that of the run. */
  private void refuseStaleReads(Node block) {
    Map<String, Node> firstSettings = new HashMap<>();
    block
        .all("ASSIGN_EQ")
        .forEach(
            set -> targets(set).forEach(target -> firstSettings.putIfAbsent(target.name, set)));
    Set<String> held = selfAssigned(block);
    List<Node> loops = block.all("FOR", "WHILE", "REPEAT").toList();
    for (Node read : reads(block)) {
      Node first = firstSettings.get(read.name);
      if (first != null
          && read.endsBefore(first)
          && !first.contains(read)
          && !held.contains(read.name)
          && loops.stream().noneMatch(loop -> loop.contains(read) && loop.contains(first))) {
        refuse(
            first,
            "the block reads %s before this line sets it, so a simulator takes its old value; set it first"
                .formatted(read.name));
      }
    }
  }

  private void refuseRaces(List<Node> clocked) {
    Map<String, Node> setters = new HashMap<>();
    clocked.forEach(
        block -> namesSet(block.all("ASSIGN_EQ")).forEach(name -> setters.put(name, block)));
    for (Node block : clocked) {
      Set<String> own = namesSet(block);
      for (Node read : reads(block)) {
        Node setter = setters.get(read.name);
        if (setter != null
            && !own.contains(read.name)
            && edgesOf(setter).anyMatch(edge -> edgesOf(block).anyMatch(edge::equals))) {
          refuse(
              lastSetting(setter, read.name).orElse(setter),
              "%s is set with = and read by another block at the same edge, and a simulator may run either first; use <="
                  .formatted(read.name));
        }
      }
    }
  }

  private static Stream<List<String>> edgesOf(Node block) {
    return block.children.stream().filter(node -> node.is("POSEDGE", "NEGEDGE")).map(Node::shape);
  }

  /** The signals that a block's statements read. */
  private List<Node> reads(Node block) {
    Set<Node> unread =
        block.all(ASSIGNMENTS).flatMap(Mismatches::targets).collect(Collectors.toSet());
    block.all("EDGE", "POSEDGE", "NEGEDGE").flatMap(Node::all).forEach(unread::add);
    return block
        .all("IDENTIFIER")
        .filter(node -> signals.contains(node.name) && !unread.contains(node))
        .toList();
  }

  /** Those with a statement {@code q = q}, the usual way to write that a latch holds. */
  private static Set<String> selfAssigned(Node block) {
    return namesSet(
        block
            .all(ASSIGNMENTS)
            .filter(
                set ->
                    set.children
                        .get(0)
                        .shape()
                        .equals(set.children.get(set.children.size() - 1).shape())));
  }

  private static Set<String> namesSet(Node within) {
    return namesSet(within.all(ASSIGNMENTS));
  }

  private static Set<String> namesSet(Stream<Node> assignments) {
    return assignments
        .flatMap(Mismatches::targets)
        .map(target -> target.name)
        .collect(Collectors.toSet());
  }

  private static Stream<Node> targets(Node assignment) {
    return assignment.children.stream()
        .limit(1)
        .flatMap(
            left ->
                Stream.concat(
                    Stream.of(left),
                    left.all("CONCAT").flatMap(joined -> joined.children.stream())))
        .filter(node -> node.is("IDENTIFIER"));
  }

  private void refuse(Node node, String cause) {
    throw source.placeOfLine(node.line()).fault(cause);
  }
}
