package flyspot.app.workbench;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import flyspot.app.kanji.Papers;
import flyspot.kernel.Ink;
import flyspot.scanner.Paper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is on a character's pad: strokes, or a picture in their place. */
record Writing(List<double[][]> strokes, @JsonSetter(nulls = Nulls.SET) @Nullable Sheet sheet) {
  static Writing of(Sheet sheet) {
    return new Writing(List.of(), sheet);
  }

  Ink ink() {
    return Pad.CHARACTER.ink(strokes);
  }

  Paper paper() {
    return sheet == null ? Papers.of(ink()) : sheet.paper();
  }
}
