package flyspot.tablet.internal.xournal;

import flyspot.kernel.Stroke;
import flyspot.kernel.internal.XmlElement;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.internal.source.NumberScanner;
import flyspot.tablet.internal.source.Source;
import flyspot.tablet.internal.source.Units;
import java.util.ArrayList;
import java.util.List;

/** Reads the pen strokes of a notebook. Each page that has some is a drawing. */
public final class XournalReader {
  private XournalReader() {}

  public static List<InkSample> read(Source source, XmlElement root) {
    List<XmlElement> pages = root.children("page");
    List<InkSample> drawings = new ArrayList<>();
    for (int page = 0; page < pages.size(); page++) {
      List<Stroke> strokes = strokes(source, pages.get(page));
      if (!strokes.isEmpty()) {
        String name = pages.size() == 1 ? source.name() : source.name() + "#page" + (page + 1);
        drawings.add(InkSample.of(name, source.ink(strokes, Units.mm("pt")), ""));
      }
    }
    return drawings;
  }

  private static List<Stroke> strokes(Source source, XmlElement page) {
    return page.children("layer").stream()
        .flatMap(layer -> layer.children("stroke").stream())
        .filter(stroke -> stroke.attribute("tool", "pen").equals("pen"))
        .filter(stroke -> !stroke.text().isBlank())
        .map(stroke -> stroke(source, stroke))
        .toList();
  }

  private static Stroke stroke(Source source, XmlElement element) {
    source.at(element.line());
    // Xournal has written decimal commas under some locales.
    NumberScanner numbers = new NumberScanner(element.text().replace(',', '.'), source);
    Stroke.Builder stroke = new Stroke.Builder();
    while (!numbers.atEnd()) {
      source.add(stroke, numbers.number(), numbers.number(), Double.NaN);
    }
    return stroke.build();
  }
}
