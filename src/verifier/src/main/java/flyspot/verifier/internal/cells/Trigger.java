package flyspot.verifier.internal.cells;

import java.util.Optional;

/**
 * When a register or a RAM takes new contents.
 *
 * @param fires whether it does so at this instant
 * @param clock empty for a latch, which is open as long as it fires
 */
public record Trigger(Word fires, Optional<Word> clock, boolean isRising) {
  public static final Trigger ALWAYS = openWhile(Word.TRUE);

  public static Trigger openWhile(Word condition) {
    return new Trigger(condition, Optional.empty(), true);
  }
}
