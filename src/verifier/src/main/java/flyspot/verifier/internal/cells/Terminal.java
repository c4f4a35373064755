package flyspot.verifier.internal.cells;

/** What a behaviour reads or changes. Its terminals are numbered from 0. */
public sealed interface Terminal {
  /** In place of a port's index: what a pin, a clock or a button has on its other side. */
  int OUTSIDE = -1;

  int number();

  int width();

  /** The wire at a port, which is given by its place among the part's ports. */
  record Input(int number, int width, int port) implements Terminal {}

  /** What an input was when the part last ran; 0 at power-on. */
  record Earlier(int number, int width, Input input) implements Terminal {}

  /** What the part drives at a port just now. */
  record Output(int number, int width, int port) implements Terminal {}

  /** What an output was last told, which it may not show yet. */
  record Kept(int number, int width, Output output) implements Terminal {}

  /** The contents of a {@link Register}. */
  record Cell(int number, int width, String name, int powerOnLevel) implements Terminal {
    static final String LAST_CLOCK = "last_clock";

    /** Whether it stands in for {@link Earlier}, in a part that at times ignores its clock. */
    public boolean keepsClock() {
      return name.equals(LAST_CLOCK);
    }
  }

  /** The contents of a {@link Ram}, all 0 at power-on. An address past its size holds 0. */
  record Words(int number, int width, int size) implements Terminal {
    public int addressBits() {
      return Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    }
  }

  /** The contents of a ROM. */
  record Table(int number, int width, RomContents contents) implements Terminal {}
}
