package flyspot.app.timing;

import flyspot.board.ResultRecord;
import java.util.List;
import java.util.Set;

/** What a {@link Protocol.Reference} made of a drawing. */
record Expectation(List<ResultRecord> records, long tries, Set<Integer> connectorHeads) {}
