package flyspot.app.timing.internal.bench;

import flyspot.app.timing.Protocol;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.board.Result;
import flyspot.board.ResultRecord;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.tablet.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Firmware as the reference for other firmware. It runs on a standard board of its own, whatever
 * the conditions of the measurement, and gets 100 reports a second.
 */
public final class ImageReference implements Protocol.Reference {
  private static final long REPORT_CYCLES = BoardSettings.DEFAULT.clock().hertz() / 100;

  /** It may catch up after so many bytes, so that a slow reference loses none. */
  private static final int MOST_BACKLOG_BYTES = 4000 * Report.BYTES;

  private final Firmware firmware;
  private final Protocol protocol;
  private final Board board;
  private final List<ResultRecord> records = new ArrayList<>();

  public ImageReference(Firmware firmwareWithTables, Protocol protocol) {
    this.firmware = firmwareWithTables;
    this.protocol = protocol;
    board = new Board(firmwareWithTables, BoardSettings.DEFAULT);
  }

  @Override
  public List<ResultRecord> accept(byte[] tabletBytes) {
    int before = records.size();
    while (board.serialOpenedCycle().isEmpty()) {
      if (board.isAsleep() || board.cycles() > Bench.PATIENCE_CYCLES || !runOn()) {
        throw fault(board.ending().map(Ending::message).orElse("it never opened the serial port"));
      }
    }
    for (int from = 0; from < tabletBytes.length; from += Report.BYTES) {
      int to = Math.min(tabletBytes.length, from + Report.BYTES);
      long nanos =
          BoardSettings.DEFAULT
              .clock()
              .nanosAt(board.cycles() - board.serialOpenedCycle().orElseThrow());
      board.serialInput().send(nanos, Arrays.copyOfRange(tabletBytes, from, to));
      runOn();
      if (to % MOST_BACKLOG_BYTES == 0 || to == tabletBytes.length) {
        catchUp();
      }
    }
    if (board.lostBytes() > 0) {
      throw fault("it lost bytes");
    }
    return List.copyOf(records.subList(before, records.size()));
  }

  @Override
  public long tries() {
    return 0;
  }

  @Override
  public Set<Integer> connectorHeads(Ink decoded) {
    return protocol.connectorHeads(records, decoded);
  }

  private void catchUp() {
    long heardCycle = board.cycles();
    while (!board.isAsleep() && !isFinished()) {
      int heard = records.size();
      if (!runOn()) {
        return;
      }
      heardCycle = records.size() > heard ? board.cycles() : heardCycle;
      if (board.cycles() - heardCycle > Bench.PATIENCE_CYCLES) {
        throw fault("it neither sleeps nor finishes; the processor is in " + board.place());
      }
    }
  }

  private boolean isFinished() {
    return !records.isEmpty() && protocol.isLast(records.get(records.size() - 1));
  }

  /** Runs for one report's time, and tells whether the program goes on. */
  private boolean runOn() {
    board.runUntil(board.cycles() + REPORT_CYCLES);
    board.takeResults().stream().map(Result::record).forEach(records::add);
    if (records.size() > Bench.MAX_RESULT_WORDS / Bench.RECORD_WORDS) {
      throw fault("it writes records without end");
    }
    Ending ending = board.ending().orElse(null);
    if (ending != null && !ending.isSuccess()) {
      throw fault(ending.message());
    }
    return ending == null;
  }

  private BadInputException fault(String why) {
    return new BadInputException("the reference " + firmware.name() + " broke off: " + why);
  }
}
