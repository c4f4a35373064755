package flyspot.recognizers.characters;

import java.util.List;

/**
 * One way to write a character: its spelling for the paper's method, its strokes for ours.
 *
 * @param placement the character's usual size and level, the same in all its templates
 * @param strokes a few whole points of the grid for each
 */
record Template(String label, Placement placement, Spelling spelling, List<Polyline> strokes) {
  static Template of(String label, Placement placement, Spelling spelling, Writing writing) {
    List<Polyline> strokes =
        Grid.simplified(writing.strokes()).stream().map(Polyline::rounded).toList();
    return new Template(label, placement, spelling, strokes);
  }
}
