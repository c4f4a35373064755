package flyspot.recognizers.figures.internal.strokes;

/** What a method does with each stroke. It says what it finds to its {@link Log}. */
public interface StrokeMethod {
  /** A report has come, and has not been looked at yet. */
  default void beginReport() {}

  default void beginStroke(int x, int y) {}

  /** The pen has moved on. The line is what has been kept of its stroke so far. */
  default void movePen(Polyline line, int number, int x, int y) {}

  void addStroke(Polyline line, int number);

  /** The cycles that have been paid from an {@link Allowance}. */
  default long paidCycles() {
    return 0;
  }

  /** The pen has rested for the time-out, or has left the tablet. */
  void timeOut();
}
