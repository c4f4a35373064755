package flyspot.board.internal.profile;

import flyspot.board.Profile;
import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.Addresses;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The profiler's counters: a node for each chain of calls, within bounds on depth and number. */
final class CallTree {
  private static final int MAX_DEPTH = 48;
  private static final int MAX_NODES = 10_000;
  private static final int CACHE_SLOTS = 16;

  private final SymbolTable symbols;
  private final Node root = new Node("all", null);
  private int nodes;

  static final class Node {
    private final String name;
    private final Node parent;
    private final int depth;
    private final Map<String, Node> children = new LinkedHashMap<>();
    private final int[] cachedTargets = new int[CACHE_SLOTS];
    private final @Nullable Node[] cachedCallees = new Node[CACHE_SLOTS];
    private long calls;
    private long ownCycles;

    private Node(String name, @Nullable Node parent) {
      this.name = name;
      this.parent = parent == null ? this : parent;
      depth = parent == null ? 0 : parent.depth + 1;
    }

    String name() {
      return name;
    }

    Node parent() {
      return parent;
    }

    void charge(long cycles) {
      ownCycles += cycles;
    }
  }

  CallTree(SymbolTable symbols) {
    this.symbols = symbols;
  }

  Node root() {
    return root;
  }

  /** Counts a call, and gives the node that it leads to. */
  Node enter(Node caller, int target) {
    int slot = ((target * 0x9E3779B1) >>> 16) % CACHE_SLOTS;
    Node callee = caller.cachedCallees[slot];
    if (callee == null || caller.cachedTargets[slot] != target) {
      callee =
          find(
              caller,
              symbols.functionAt(target).map(Symbol::name).orElseGet(() -> Addresses.hex(target)));
      caller.cachedTargets[slot] = target;
      caller.cachedCallees[slot] = callee;
    }
    callee.calls++;
    return callee;
  }

  /** The counts, which then start again from 0. */
  Profile take() {
    return take(root);
  }

  private static Profile take(Node node) {
    List<Profile> callees = new ArrayList<>();
    for (Node child : node.children.values()) {
      Profile callee = take(child);
      if (callee.calls() > 0 || callee.totalCycles() > 0) {
        callees.add(callee);
      }
    }
    Profile profile = new Profile(node.name, node.calls, node.ownCycles, callees);
    node.calls = 0;
    node.ownCycles = 0;
    return profile;
  }

  /** Past the bounds, a recursive call folds into its outer call and any other goes to the root. */
  private Node find(Node caller, String name) {
    Node known = caller.children.get(name);
    if (known != null) {
      return known;
    }
    if (caller.depth < MAX_DEPTH && nodes < MAX_NODES) {
      return child(caller, name);
    }
    for (Node outer = caller; outer.depth > 0; outer = outer.parent) {
      if (outer.name.equals(name)) {
        return outer;
      }
    }
    if (caller.depth < 2 * MAX_DEPTH && nodes < MAX_NODES) {
      return child(caller, name);
    }
    return child(root, nodes < 2 * MAX_NODES || root.children.containsKey(name) ? name : "others");
  }

  private Node child(Node parent, String name) {
    return parent.children.computeIfAbsent(
        name,
        unused -> {
          nodes++;
          return new Node(name, parent);
        });
  }
}
