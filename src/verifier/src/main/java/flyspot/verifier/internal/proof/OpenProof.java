package flyspot.verifier.internal.proof;

import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import flyspot.verifier.Verification;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.pins.Pinout;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A proof that has found its pins and has yet to run. It serves the packages below the API, which
 * cannot reach the verifier's own class.
 *
 * @param run to be called once
 */
public record OpenProof(Pinout pinout, Supplier<Verification> run) {
  private static volatile @Nullable Opener opener;

  /** How the verifier makes one. */
  public interface Opener {
    OpenProof open(
        Drawing drawing,
        Specification specification,
        VerifyOptions options,
        UnaryOperator<Design> change);
  }

  /** The proof of a drawing after a change, which may be none. */
  public static OpenProof of(
      Drawing drawing,
      Specification specification,
      VerifyOptions options,
      UnaryOperator<Design> change) {
    return Objects.requireNonNull(opener).open(drawing, specification, options, change);
  }

  /** {@link Drawing} calls this as it is loaded. */
  public static void takeFrom(Opener verifier) {
    opener = verifier;
  }
}
