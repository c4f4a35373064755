package flyspot.app.workbench.http;

import flyspot.app.internal.html.Template;
import flyspot.kernel.internal.InputFiles;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages and their files, all read from the jar at the start. A request can only pick one. */
public final class Site {
  private static final String FOLDER = "/flyspot/app/workbench/web";
  private static final List<Page> PAGES =
      List.of(
          new Page("/", "scanner", "Scanner and detector"),
          new Page("/circuit", "circuit", "Circuit"),
          new Page("/figures", "figures", "Figures"),
          new Page("/board", "board", "Board"),
          new Page("/characters", "characters", "Kanji and characters"),
          new Page("/labs", "labs", "Labs"));
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");
  private static final Pattern REFERENCE = Pattern.compile("\"([./a-z-]+\\.(js|css|svg))\"");

  private final Map<String, Reply> replies = new HashMap<>();

  private record Page(String path, String folder, String title) {}

  public Site() {
    Template layout = template("/common/layout.html");
    Map<String, String> sharedParts = Map.of("pad", read("/common/character-pad.html"));
    for (Page page : PAGES) {
      String body = template("/" + page.folder + "/page.html").render(sharedParts);
      Map<String, Object> values =
          Map.of("title", page.title, "folder", page.folder, "links", links(page), "page", body);
      add(page.path, "text/html", layout.render(values));
    }
  }

  public Reply get(String path) {
    Reply reply = replies.get(path);
    if (reply == null) {
      throw new Refusal(Refusal.NOT_FOUND, "no such page");
    }
    return reply;
  }

  // With a file come those that it links to or imports.
  private void add(String path, String type, String text) {
    replies.put(path, Reply.text(Reply.OK, type, text));
    Matcher reference = REFERENCE.matcher(text);
    while (reference.find()) {
      String target = URI.create(path).resolve(reference.group(1)).getPath();
      if (reference.group(1).contains("/") && !replies.containsKey(target)) {
        add(target, Objects.requireNonNull(TYPES.get(reference.group(2))), read(target));
      }
    }
  }

  private static List<Map<String, String>> links(Page current) {
    return PAGES.stream()
        .map(
            page ->
                Map.of(
                    "path",
                    page.path,
                    "name",
                    page.title,
                    "current",
                    page.equals(current) ? "page" : "false"))
        .toList();
  }

  private static Template template(String path) {
    return Template.load(Site.class.getResource(FOLDER + path));
  }

  private static String read(String path) {
    return new String(InputFiles.resource(Site.class, FOLDER + path), StandardCharsets.UTF_8);
  }
}
