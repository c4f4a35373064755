package flyspot.board.internal.machine;

import flyspot.board.Board;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives this module's packages the machine inside a {@link Board}, which the API keeps hidden. */
public final class Machines {
  private static @Nullable Function<Board, Machine> opener;

  private Machines() {}

  /** For {@link Board} to call as its class is loaded. */
  public static void openWith(Function<Board, Machine> key) {
    opener = key;
  }

  public static Machine inside(Board board) {
    return Objects.requireNonNull(opener).apply(board);
  }
}
