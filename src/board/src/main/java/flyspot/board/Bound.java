package flyspot.board;

import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.bound.Analysis;
import flyspot.board.internal.loaders.Image;
import flyspot.kernel.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * The most cycles and the deepest stack that a function can take for any input, worked out from its
 * machine code. Interrupts are not counted. docs/bound.md lists what is assumed.
 */
public final class Bound {
  private final Optional<Profile> worstPath;
  private final int stackBytes;
  private final List<String> obstacles;

  private Bound(Analysis analysis) {
    obstacles = analysis.obstacles();
    worstPath = obstacles.isEmpty() ? Optional.of(analysis.worstPath()) : Optional.empty();
    stackBytes = analysis.stackBytes();
  }

  /** Bounds the function of a name, from its first instruction to the end of its return. */
  public static Bound of(Firmware firmware, BoardSettings settings, String function) {
    Analysis analysis = new Analysis(firmware.image(), settings);
    analysis.run(find(firmware.image(), function).address());
    return new Bound(analysis);
  }

  /** Empty if there are obstacles. */
  public OptionalLong cycles() {
    return worstPath.stream().mapToLong(Profile::totalCycles).findAny();
  }

  /** With the return address, but not the arguments. Empty if there are obstacles. */
  public OptionalInt stackBytes() {
    return worstPath.isPresent() ? OptionalInt.of(stackBytes) : OptionalInt.empty();
  }

  /** A tree of functions and loops, where a loop's calls are its rounds. */
  public Optional<Profile> worstPath() {
    return worstPath;
  }

  /** What could not be bounded, a line each, with its place and its cure. */
  public List<String> obstacles() {
    return obstacles;
  }

  private static Symbol find(Image image, String name) {
    List<Symbol> functions = image.symbols().functions();
    List<Symbol> named = functions.stream().filter(each -> each.name().equals(name)).toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    List<String> copies =
        functions.stream().map(Symbol::name).filter(each -> each.startsWith(name + ".")).toList();
    String cause;
    if (!named.isEmpty()) {
      cause = named.size() + " functions are named '" + name + "': rename one";
    } else if (functions.isEmpty()) {
      cause = "it names no functions: give an ELF file with its symbols";
    } else if (copies.isEmpty()) {
      cause =
          "no function is named '"
              + name
              + "'; if it was inlined, mark it __attribute__((noipa)) and build again";
    } else {
      cause = "of '" + name + "' the compiler kept only " + String.join(" and ", copies);
    }
    throw new BadInputException(image.name(), cause);
  }
}
