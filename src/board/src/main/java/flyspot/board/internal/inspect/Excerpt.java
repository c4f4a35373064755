package flyspot.board.internal.inspect;

import java.util.List;
import java.util.Map;

/**
 * The steps around one moment of a run, with all that is needed to show each of them.
 *
 * @param firstCycle from here to {@code lastCycle}, every moment has steps on both sides or is at
 *     an end of the run, and the listing is what memory holds
 * @param listing the code around the steps' instructions, in the order of addresses
 * @param memory blocks in hexadecimal, by address, as they are before the first step: those at the
 *     stack pointer, at the operands and at the watched address
 * @param pins by their names in a VCD file
 */
public record Excerpt(
    long firstCycle,
    long lastCycle,
    List<Step> steps,
    List<Line> listing,
    Map<Integer, String> memory,
    int watchedAddress,
    Map<String, List<Change>> pins,
    Console console) {

  /**
   * A pin takes a value.
   *
   * @param edge in half clocks
   * @param value -1 if nothing drives it
   */
  public record Change(long edge, int value) {}

  /**
   * The end of the program's output, as it is after the last step.
   *
   * @param droppedBytes how many came before these
   * @param bytes in hexadecimal
   * @param recentCycles when the last of them were sent: those within the excerpt
   */
  public record Console(long droppedBytes, String bytes, List<Long> recentCycles) {}
}
