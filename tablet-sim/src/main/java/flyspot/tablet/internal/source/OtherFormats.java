package flyspot.tablet.internal.source;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Formats that are not read, and what to do with a file in one of them. */
public final class OtherFormats {
  private static final int HEAD_BYTES = 400;
  private static final String AS_SVG = "export the drawing as SVG";
  private static final String BY_PDF =
      "export it as PDF with vector ink, and convert that: pdftocairo -svg -f 1 -l 1 in.pdf out.svg";

  /** A format is known by how its files begin, or by how their names end. */
  private record Format(String what, String advice, String start, String endings) {
    boolean begins(String head) {
      return !start.isEmpty() && Pattern.compile(start, Pattern.DOTALL).matcher(head).lookingAt();
    }

    boolean names(String file) {
      return Pattern.compile("\\.(" + endings + ")$").matcher(file).find();
    }
  }

  private static final List<Format> FORMATS =
      List.of(
          new Format(
              "a PDF file",
              "convert a page to SVG: pdftocairo -svg -f 1 -l 1 in.pdf out.svg",
              "%PDF-",
              "pdf"),
          new Format(
              "a picture, which has no strokes",
              AS_SVG + " or InkML; read kanji, corners and numerals take pictures",
              "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF....WEBP",
              "png|jpe?g|gif|tiff?|bmp|webp|heic|p[bgp]m"),
          new Format("a reMarkable file", AS_SVG, "reMarkable ", "rm|rmdoc|rmn"),
          new Format("a tldraw file", AS_SVG, ".*\"tldrawFileFormatVersion\"", "tldr"),
          new Format("a draw.io file", AS_SVG, ".*<(mxfile|mxGraphModel)", "drawio"),
          new Format("an Rnote file", AS_SVG + " or .xopp", "", "rnote"),
          new Format("a Wacom WILL file", AS_SVG, "", "will|uim"),
          new Format(
              "an Excalidraw note or library",
              "open it, and save the drawing as .excalidraw",
              ".*(excalidraw-plugin:|\"excalidrawlib\")",
              "excalidraw\\.md|excalidrawlib"),
          new Format("Microsoft's ISF ink", "convert it to InkML", "", "isf"),
          new Format("a OneNote file", BY_PDF, "\\xe4\\x52\\x5c\\x7b", "one|onepkg"),
          new Format("a note-taking app's own file", BY_PDF, "", "goodnotes|note|sdocx?|nebo"),
          new Format("a spreadsheet", "save it as CSV", "", "xlsx?|ods|numbers"),
          new Format("an office document", AS_SVG, "", "docx?|pptx?|od[gpt]|vsdx?"),
          new Format("a ZIP archive", "unpack it, or " + AS_SVG, "PK\\x03\\x04", "zip"));

  private OtherFormats() {}

  /** For a file that could not be read: what it is and what to do, if its format is known. */
  public static Optional<String> advice(String name, byte[] bytes) {
    String head =
        new String(bytes, 0, Math.min(HEAD_BYTES, bytes.length), StandardCharsets.ISO_8859_1);
    String file = name.toLowerCase(Locale.ROOT);
    return FORMATS.stream()
        .filter(format -> format.begins(head) || format.names(file))
        .findFirst()
        .map(format -> "is " + format.what + "; " + format.advice);
  }
}
