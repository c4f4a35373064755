package flyspot.app.internal.papers;

import flyspot.app.internal.html.Template;
import java.util.Map;

/** The reruns as one page, with their pictures in it. */
public final class PapersPage {
  private PapersPage() {}

  public static String html(Map<Study, Rerun> reruns) {
    return Template.load(PapersPage.class.getResource("papers.html"))
        .render(Map.of("papers", reruns.entrySet().stream().map(PapersPage::paper).toList()));
  }

  private static Map<String, ?> paper(Map.Entry<Study, Rerun> paper) {
    return Map.of(
        "name", paper.getKey().toString(),
        "title", paper.getKey().title(),
        "trials", paper.getValue().trials().stream().map(PapersPage::trial).toList(),
        "pictures",
            paper.getValue().illustrations().stream()
                .map(picture -> Map.of("caption", picture.caption(), "svg", picture.svg().get()))
                .toList());
  }

  private static Map<String, ?> trial(Rerun.Trial trial) {
    return Map.of(
        "samples", trial.samples(),
        "note", trial.note(),
        "rows",
            trial.rows().stream()
                .map(row -> Map.of("what", row.what(), "paper", row.paper(), "ours", row.ours()))
                .toList());
  }
}
