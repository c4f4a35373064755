package flyspot.app.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.figures.export.Gallery;
import flyspot.app.figures.sketch.SampleFlowchart;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.Step;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // These names are what is tested.
class DeprecatedNamesTest {
  @Test
  void theSampleFlowchartIsReadAndPutIntoWords() {
    FigureReading reading = FigureReader.of(Method.TUNED).explain(SampleFlowchart.ink());
    FigureText text = new FigureText(reading.recognizer());

    assertEquals(
        SampleFlowchart.LABELS, reading.drawing().figures().stream().map(Figure::label).toList());
    assertTrue(FigureText.summary(reading.drawing()).get(0).startsWith("figure 0: terminal at "));
    assertTrue(text.explanation(reading.steps()).get(0).startsWith("stroke 0: "));
    assertEquals("a remark", text.describe(new Step.Note("a remark")));
    assertEquals("#3 is taken back", text.describe(new Answer.Withdrawn(3)));
  }

  @Test
  void theGalleryIsTheManualsPicture() throws IOException {
    assertEquals(
        Files.readString(Needs.projectFile("docs/img/figures-gallery.svg")).replace("\r", ""),
        Gallery.svg(FigureDictionary.bundled()));
  }
}
