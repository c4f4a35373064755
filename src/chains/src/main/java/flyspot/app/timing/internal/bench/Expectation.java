package flyspot.app.timing.internal.bench;

import flyspot.app.timing.Protocol;
import flyspot.board.ResultRecord;
import java.util.List;
import java.util.Set;

/** What a {@link Protocol.Reference} made of a drawing. */
public record Expectation(List<ResultRecord> records, long tries, Set<Integer> connectorHeads) {}
