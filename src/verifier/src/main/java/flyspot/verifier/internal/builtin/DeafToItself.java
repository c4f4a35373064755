package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import java.util.ArrayList;
import java.util.List;

/** Logisim-evolution does not wake a part for a wire that takes the value which the part drives. */
final class DeafToItself implements Part {
  /** The nets at a port, the part's own drivers there if it has any, and the levels last seen. */
  private static final class Ear {
    final int[] nets;
    final int[] drivers;
    final int[] seen;

    Ear(int[] nets, int[] drivers, int[] seen) {
      this.nets = nets;
      this.drivers = drivers;
      this.seen = seen;
    }
  }

  private final Site site;
  private final Part inside;
  private final List<Ear> ears = new ArrayList<>();
  private final int hasStarted;

  DeafToItself(Site site, Part inside) {
    this.site = site;
    this.inside = inside;
    hasStarted = site.cells(1)[0];
  }

  void listen(int[] nets, int[] drivers) {
    ears.add(new Ear(nets, drivers, site.cells(nets.length)));
  }

  @Override
  public void evaluate(Signals signals) {
    boolean wakes = signals.get(hasStarted) == LOW;
    for (Ear ear : ears) {
      wakes |= !same(signals, ear.nets, ear.seen) && !same(signals, ear.nets, ear.drivers);
      signals.storeCopy(ear.seen, ear.nets);
    }
    signals.store(hasStarted, HIGH);
    if (wakes) {
      inside.evaluate(signals);
    }
  }

  private static boolean same(Signals signals, int[] a, int[] b) {
    boolean same = a.length == b.length;
    for (int bit = 0; same && bit < a.length; bit++) {
      same = signals.get(a[bit]) == signals.get(b[bit]);
    }
    return same;
  }
}
