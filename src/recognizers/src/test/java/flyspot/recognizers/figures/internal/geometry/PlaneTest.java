package flyspot.recognizers.figures.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PlaneTest {
  @Property(seed = "5")
  void lengthAndDirectionAreCloseToTheTrueOnes(
      @ForAll @IntRange(min = -16383, max = 16383) int dx,
      @ForAll @IntRange(min = -16383, max = 16383) int dy) {
    double length = Math.hypot(dx, dy);
    assertEquals(length, Plane.length(dx, dy), 1 + length / 400);
    assertTrue(Plane.length(dx, dy) >= Math.max(Math.abs(dx), Math.abs(dy)));
    double off = Plane.direction(dx, dy) - Math.atan2(dy, dx) * Plane.HALF_TURN / Math.PI;
    assertEquals(0, Math.IEEEremainder(off, Plane.TURN), 1);
  }
}
