package flyspot.recognizers.characters.internal.templates;

import flyspot.recognizers.characters.Placement;
import flyspot.recognizers.characters.internal.geometry.Grid;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.List;

/**
 * One way to write a character: its spelling for the paper's method, its strokes for ours.
 *
 * @param placement the character's usual size and level, the same in all its templates
 * @param strokes a few whole points of the grid for each
 */
public record Template(
    String label, Placement placement, Spelling spelling, List<Polyline> strokes) {
  public static Template of(String label, Placement placement, Spelling spelling, Writing writing) {
    List<Polyline> strokes =
        Grid.simplified(writing.strokes()).stream().map(Polyline::rounded).toList();
    return new Template(label, placement, spelling, strokes);
  }
}
