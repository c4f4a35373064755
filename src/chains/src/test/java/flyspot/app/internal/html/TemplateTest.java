package flyspot.app.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.samskivert.mustache.MustacheException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TemplateTest {
  private final Template template = Template.load(TemplateTest.class.getResource("sample.html"));

  record Row(String name) {}

  @Test
  void markupInValuesStaysText() {
    List<?> rows = List.of(Map.of("name", "{{title}}&\0"), Map.of("name", 7));
    assertEquals(
        "<h1 title=\"&quot;&#39;&lt;b&gt;\">&quot;&#39;&lt;b&gt;</h1>"
            + "<p>字 {{title}}&amp;\uFFFD</p><p>字 7</p><svg/>",
        template.render(Map.of("title", "\"'<b>", "rows", rows, "chart", "<svg/>")).strip());
  }

  @Test
  void aMissingValueOrSectionIsAnError() {
    assertThrows(
        MustacheException.class, () -> template.render(Map.of("title", "", "rows", List.of())));
    assertThrows(MustacheException.class, () -> template.render(Map.of("title", "", "chart", "")));
  }

  @Test
  void aRecordIsRefusedOnTheClassPathToo() {
    Map<String, ?> values = Map.of("title", "", "rows", List.of(new Row("a")), "chart", "");
    assertThrows(MustacheException.class, () -> template.render(values));
  }
}
