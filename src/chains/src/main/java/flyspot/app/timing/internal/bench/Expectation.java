package flyspot.app.timing.internal.bench;

import flyspot.app.timing.Protocol;
import flyspot.board.ResultRecord;
import flyspot.kernel.Ink;
import java.util.List;
import java.util.Set;

/**
 * What a {@link Protocol.Reference} made of a drawing. Without one, the firmware's own records
 * stand in, so that it must at least write the same at another clock.
 */
public record Expectation(List<ResultRecord> records, long tries, Set<Integer> connectorHeads) {
  public static Expectation ofOwn(List<ResultRecord> records, Protocol protocol, Ink decoded) {
    return new Expectation(records, 0, protocol.connectorHeads(records, decoded));
  }
}
