package flyspot.app.eval;

import org.jspecify.annotations.Nullable;

/**
 * How one labelled sample was read.
 *
 * @param truth the sample's label
 * @param answer the recognizer's label, or null for a reject
 * @param correct whether the answer counts; a set may accept more than one label
 */
public record Outcome(String truth, @Nullable String answer, boolean correct) {
  /** An outcome that is correct when the labels are equal. */
  public static Outcome of(String truth, @Nullable String answer) {
    return new Outcome(truth, answer, truth.equals(answer));
  }
}
