package flyspot.app.workbench.pages.labs;

import flyspot.kernel.internal.InputFiles;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Turns a handout's Markdown into HTML that needs no other file. It may come from a visitor, so its
 * own tags stay text, only links to the web are kept, and only pictures of its own folder.
 */
final class HandoutHtml extends AbstractVisitor {
  static final int MOST_BYTES = 1 << 17;

  private static final int MOST_PICTURE_BYTES = 2 << 20;
  private static final int DEEPEST = 32;
  private static final int LEAST_HEADING = 6;
  private static final Map<String, String> TYPES =
      Map.of("svg", "svg+xml", "png", "png", "jpg", "jpeg", "jpeg", "jpeg", "gif", "gif");
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final Parser PARSER =
      Parser.builder()
          .extensions(TABLES)
          .maxOpenBlockParsers(DEEPEST)
          .maxInlineNesting(DEEPEST)
          .build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(TABLES).escapeHtml(true).sanitizeUrls(true).build();

  private final Function<String, Optional<byte[]>> folder;
  private int pictureRoom = MOST_PICTURE_BYTES;

  private HandoutHtml(Function<String, Optional<byte[]>> folder) {
    this.folder = folder;
  }

  static String of(byte[] markdown, Function<String, Optional<byte[]>> folder) {
    Node document = PARSER.parse(InputFiles.decode(markdown));
    document.accept(new HandoutHtml(folder));
    return RENDERER.render(document);
  }

  // The page has the first level.
  @Override
  public void visit(Heading heading) {
    heading.setLevel(Math.min(LEAST_HEADING, heading.getLevel() + 1));
    visitChildren(heading);
  }

  @Override
  public void visit(Link link) {
    visitChildren(link);
    if (!link.getDestination().matches("(?i)https?://.*")) {
      leaveOnlyText(link);
    }
  }

  @Override
  public void visit(Image image) {
    visitChildren(image);
    String path = image.getDestination().replaceFirst("^\\./", "");
    String type = TYPES.get(path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    Optional<byte[]> picture = folder.apply(path).filter(bytes -> bytes.length <= pictureRoom);
    if (type == null || picture.isEmpty()) {
      leaveOnlyText(image);
      return;
    }
    pictureRoom -= picture.get().length;
    image.setDestination(
        "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(picture.get()));
  }

  private static void leaveOnlyText(Node node) {
    for (Node child = node.getFirstChild(); child != null; child = node.getFirstChild()) {
      node.insertBefore(child);
    }
    node.unlink();
  }
}
