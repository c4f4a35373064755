package flyspot.tablet;

import flyspot.kernel.sim.Clocked;
import flyspot.kernel.sim.Signal;
import java.util.Iterator;
import java.util.List;

/** On the report clock: latches the sensor's reading and asks the transmitter to send it. */
final class Digitizer implements Clocked {
  private final Sensor sensor;
  private final Iterator<PenState> pen;
  private Report report = new Report(0, 0, 0, false);
  private Report nextReport = report;
  private boolean request;
  private boolean nextRequest;

  Digitizer(Sensor sensor, Iterator<PenState> pen) {
    this.sensor = sensor;
    this.pen = pen;
  }

  Report report() {
    return report;
  }

  /** Changes its level with each new report, so that a part on another clock cannot miss one. */
  boolean request() {
    return request;
  }

  List<Signal> signals() {
    return List.of(
        Signal.bit("tablet.proximity", () -> report.inProximity()),
        Signal.bit("tablet.pen_switch", () -> report.penDown()),
        new Signal("tablet.x", Report.COORDINATE_BITS, () -> report.x()),
        new Signal("tablet.y", Report.COORDINATE_BITS, () -> report.y()),
        Signal.bit("tablet.request", this::request));
  }

  @Override
  public void sample() {
    if (pen.hasNext()) {
      nextReport = sensor.measure(pen.next());
      nextRequest = !request;
    }
  }

  @Override
  public void commit() {
    report = nextReport;
    request = nextRequest;
  }
}
