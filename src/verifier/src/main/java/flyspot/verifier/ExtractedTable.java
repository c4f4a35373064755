package flyspot.verifier;

import flyspot.kernel.table.StateTable;
import java.util.List;

/**
 * The table of a drawing.
 *
 * @param notes what was assumed about the pins
 * @param warnings what the table leaves open, because the drawing does
 */
public record ExtractedTable(StateTable table, List<String> notes, List<String> warnings) {}
