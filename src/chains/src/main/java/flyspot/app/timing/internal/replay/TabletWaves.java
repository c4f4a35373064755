package flyspot.app.timing.internal.replay;

import flyspot.board.Waveform;
import flyspot.board.Waveform.Wave;
import flyspot.kernel.sim.Frequency;
import flyspot.tablet.Recording;
import flyspot.tablet.Report;
import flyspot.tablet.ReportDecoder;
import flyspot.tablet.internal.line.SerialFrame;
import java.util.Optional;

/** The scopes {@code pen} and {@code serial} of a waveform. */
final class TabletWaves {
  private static final int COUNT_BITS = 14;

  private TabletWaves() {}

  /** The recording's time 0 is at {@code originNanos}. */
  static void add(
      Waveform waveform, Recording recording, int baud, long originNanos, long endNanos) {
    Wave down = waveform.add("pen.down", 1);
    Wave stroke = waveform.add("pen.stroke", 20);
    for (int i = 0; i < recording.strokeCount(); i++) {
      down.pulse(originNanos + recording.penDownNanos(i), originNanos + recording.penLiftNanos(i));
      stroke.set(originNanos + recording.penDownNanos(i), i);
    }

    Wave near = waveform.add("pen.near", 1);
    Wave x = waveform.add("pen.x", COUNT_BITS);
    Wave y = waveform.add("pen.y", COUNT_BITS);
    Wave line = waveform.add("serial.line", 1);
    Wave sent = waveform.add("serial.byte", Byte.SIZE, Waveform.Format.HEX);
    line.set(0, 1);
    Frequency halfBits = new Frequency(2L * baud);
    long untilArrival = halfBits.nanosAt(2 * SerialFrame.BITS - 1);
    ReportDecoder decoder = new ReportDecoder();
    for (int i = 0; i < recording.byteCount(); i++) {
      long startNanos = originNanos + recording.arrivalNanos(i) - untilArrival;
      sent.set(startNanos, recording.byteAt(i));
      for (int bit = 0; bit < SerialFrame.BITS; bit++) {
        line.set(
            startNanos + halfBits.nanosAt(2L * bit),
            SerialFrame.levels(recording.byteAt(i)) >> bit & 1);
      }
      Optional<Report> report = decoder.accept((byte) recording.byteAt(i));
      if (report.isPresent()) {
        long reportNanos =
            originNanos + recording.arrivalNanos(i + 1 - Report.BYTES) - untilArrival;
        near.set(reportNanos, report.get().inProximity() ? 1 : 0);
        x.set(reportNanos, report.get().x());
        y.set(reportNanos, report.get().y());
        if (startNanos > endNanos) {
          return;
        }
      }
    }
  }
}
