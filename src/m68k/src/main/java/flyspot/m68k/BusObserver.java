package flyspot.m68k;

/** Sees every bus cycle when it has ended, those of a {@link Memory} too. */
@FunctionalInterface
public interface BusObserver {
  void busCycle(BusCycle cycle);
}
