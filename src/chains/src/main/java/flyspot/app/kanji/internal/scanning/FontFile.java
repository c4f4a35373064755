package flyspot.app.kanji.internal.scanning;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputGuard;
import flyspot.scanner.Paper;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** A TrueType or OpenType font as a source of samples. Of a collection, the first font is used. */
public final class FontFile {
  private static final int MOST_BYTES = 128 << 20;
  private static final float EM_PIXELS = 160;
  private static final Set<String> SIGNATURES = Set.of("\0\1\0\0", "OTTO", "true", "ttcf");

  private final Font font;

  private FontFile(Font font) {
    this.font = font;
  }

  /** Whether the file starts as a font does. */
  public static boolean accepts(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    InputGuard.protect(file);
    try (InputStream in = Files.newInputStream(file)) {
      return SIGNATURES.contains(new String(in.readNBytes(4), StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  public static FontFile read(Path file) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new BadInputException(file.toString(), "larger than the limit of 128 MiB");
      }
      if (!accepts(file)) {
        throw new BadInputException(file.toString(), "header", "not a TrueType or OpenType font");
      }
      return new FontFile(Font.createFont(Font.TRUETYPE_FONT, file.toFile()).deriveFont(EM_PIXELS));
    } catch (FontFormatException e) {
      throw new BadInputException(file.toString(), "the font is damaged or cut off");
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    } catch (LinkageError | InternalError e) {
      throw new BadInputException(
          file.toString(), "this Java cannot draw fonts; install fontconfig and FreeType");
    }
  }

  public boolean has(String character) {
    return font.canDisplayUpTo(character) < 0 && !outline(character).getBounds2D().isEmpty();
  }

  public Paper print(String character) {
    return Papers.of(outline(character));
  }

  private Shape outline(String character) {
    return font.createGlyphVector(new FontRenderContext(null, true, true), character).getOutline();
  }
}
