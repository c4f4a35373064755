package flyspot.recognizers.figures;

import flyspot.recognizers.figures.internal.paper.CuttingOrder;
import java.util.Locale;

/** The order in which sets of waiting elements are tried as a figure (section 4.2 (4)). */
public enum Cutting {
  /** High-speed partial pattern cutting: elements are dropped from both ends of the input order. */
  HPC {
    @Override
    CuttingOrder order() {
      return CuttingOrder.HPC;
    }
  },

  /** Every subset of the latest twelve elements, the larger first. */
  BRUTE {
    @Override
    CuttingOrder order() {
      return CuttingOrder.BRUTE;
    }
  };

  abstract CuttingOrder order();

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
