package flyspot.app.workbench.pages;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import flyspot.app.kanji.internal.scanning.Papers;
import flyspot.kernel.Ink;
import flyspot.scanner.Paper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is on a character's pad: strokes, or a picture in their place. */
public record Writing(
    List<double[][]> strokes, @JsonSetter(nulls = Nulls.SET) @Nullable Sheet sheet) {
  public static Writing of(Sheet sheet) {
    return new Writing(List.of(), sheet);
  }

  public Ink ink() {
    return Pad.CHARACTER.ink(strokes);
  }

  public Paper paper() {
    return sheet == null ? Papers.of(ink()) : sheet.paper();
  }
}
