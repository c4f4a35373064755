package flyspot.recognizers.figures.internal.strokes;

import flyspot.recognizers.figures.internal.geometry.Polyline;

/** What a method does with each stroke. It says what it finds to its {@link Log}. */
public interface StrokeMethod {
  void addStroke(Polyline line, int number);

  /** The pen has rested for the time-out, or has left the tablet. */
  void timeOut();
}
