package flyspot.board;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a program is, and how it came there.
 *
 * @param places the present one first, then where that function was called or interrupted, and so
 *     on
 * @param sourceImage the file that gave the source lines, which is the one for a debugger
 */
public record Backtrace(List<Place> places, Optional<String> sourceImage) {
  /**
   * An instruction.
   *
   * @param function such as {@code main+0x1c}
   * @param source such as {@code mine/main.c:12}; null if the image has no line for it
   */
  public record Place(int address, String function, @Nullable String source) {
    @Override
    public String toString() {
      return source == null ? function : function + " at " + source;
    }
  }

  public Backtrace {
    places = List.copyOf(places);
  }

  /** A crash's report with these places in it. */
  public String report(Crash crash) {
    return crash.report(
        places.stream().map(String::valueOf).collect(Collectors.joining("\n  from ")));
  }
}
