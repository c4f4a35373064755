package flyspot.app.cli.kanji;

import flyspot.app.cli.Json;
import flyspot.app.kanji.CornerExplanation;
import flyspot.recognizers.corners.CornerIndex;
import flyspot.recognizers.corners.CornerReading;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code flyspot read corners}. */
@Command(
    name = "corners",
    description = "Give the four-corner code of each character, and the kanji that it may be.",
    footer = "%nExample: flyspot read corners shi.png --method paper --explain")
public final class ReadCorners extends ReadCommand<CornerReading> {
  @Mixin private ChainOptions options;

  @Override
  protected int run() {
    CornerIndex index = options.index();
    return readAll(index.labels(), options.reader(index)::read);
  }

  @Override
  @Nullable String label(CornerReading reading) {
    return reading.code();
  }

  @Override
  String inRow(CornerReading reading) {
    return "[" + (reading.code() + " " + String.join("", reading.candidates())).strip() + "]";
  }

  @Override
  String answer(CornerReading reading) {
    if (reading.code() == null) {
      return "rejected";
    }
    List<String> kanji = reading.candidates();
    return reading.code()
        + " "
        + (kanji.isEmpty() ? "(no kanji is filed there)" : String.join(" ", kanji));
  }

  @Override
  Map<String, Object> fields(CornerReading reading) {
    return Json.fields(
        "label", reading.code(),
        "code", reading.code(),
        "codes", reading.coding().codes(),
        "candidates", reading.candidates());
  }

  @Override
  Map<String, Object> grounds(CornerReading reading) {
    return Json.fields(
        "rows", reading.coding().frame().rows(),
        "skeleton", reading.coding().skeleton().cells().rows(),
        "nodes", reading.coding().nodes(),
        "corners", reading.coding().features(),
        "group", reading.group());
  }

  @Override
  String explanation(CornerReading reading) {
    return CornerExplanation.text(reading);
  }

  @Override
  String picture(List<CornerReading> readings) {
    return CornerExplanation.svg(readings);
  }
}
