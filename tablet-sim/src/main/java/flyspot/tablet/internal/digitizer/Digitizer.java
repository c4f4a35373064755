package flyspot.tablet.internal.digitizer;

import flyspot.kernel.sim.Clocked;
import flyspot.kernel.sim.Signal;
import flyspot.tablet.Report;
import flyspot.tablet.internal.hand.PenState;
import java.util.List;
import java.util.Queue;

/** On the report clock: latches the sensor's reading and asks the transmitter to send it. */
public final class Digitizer implements Clocked {
  private static final int COORDINATE_BITS = Integer.bitCount(Report.MAX_COUNT);

  private final Sensor sensor;
  private final Queue<PenState> pen;
  private Report report = new Report(0, 0, 0, false);
  private Report nextReport = report;
  private boolean request;
  private boolean nextRequest;

  /** Each edge takes the next state of the pen. When there is none, no report is made. */
  public Digitizer(Sensor sensor, Queue<PenState> pen) {
    this.sensor = sensor;
    this.pen = pen;
  }

  public Report report() {
    return report;
  }

  /** Changes its level with each new report, so that a part on another clock cannot miss one. */
  public boolean request() {
    return request;
  }

  public List<Signal> signals() {
    return List.of(
        Signal.bit("tablet.proximity", () -> report.inProximity()),
        Signal.bit("tablet.pen_switch", () -> report.penDown()),
        new Signal("tablet.x", COORDINATE_BITS, () -> report.x()),
        new Signal("tablet.y", COORDINATE_BITS, () -> report.y()),
        Signal.bit("tablet.request", this::request));
  }

  @Override
  public void sample() {
    if (!pen.isEmpty()) {
      nextReport = sensor.measure(pen.remove());
      nextRequest = !request;
    }
  }

  @Override
  public void commit() {
    report = nextReport;
    request = nextRequest;
  }
}
