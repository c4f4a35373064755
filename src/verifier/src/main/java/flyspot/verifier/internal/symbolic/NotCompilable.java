package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.finding.Kind;
import java.util.List;

/** The drawing can be simulated, but has no graph. */
public final class NotCompilable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Object> reason;

  /** The reason is in pieces, as the facts of a finding are: words and places. */
  public NotCompilable(Object... reason) {
    super(Kind.REFUSED.of(List.of(reason)).text());
    this.reason = List.of(reason);
  }

  public List<Object> reason() {
    return reason;
  }
}
