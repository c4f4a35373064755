package flyspot.app.cli.kanji;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.app.kanji.KanjiSample;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.scanner.picture.PictureEncoder;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot glyphs}. */
@Command(
    name = "glyphs",
    description = "Print the kanji of fonts as a labelled folder of pictures.",
    footer =
        "%nExample: flyspot glyphs KleeOne-Regular.ttf setofont.ttf --classes 妹味 --out samples")
public final class GlyphsCommand extends BaseCommand {
  @Parameters(paramLabel = "FONT", arity = "1..*", description = "TrueType or OpenType files.")
  private List<Path> fonts;

  @Option(
      names = "--classes",
      paramLabel = "TEXT",
      description = "The characters to print (default: the Joyo kanji).")
  private @Nullable String classes;

  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      required = true,
      paramLabel = "FOLDER",
      description = "Gets U+XXXX/FONT.png for each character and font.")
  private Path folder;

  private final Set<String> names = new HashSet<>();

  @Override
  protected int run() {
    List<String> characters = TrainingOptions.characters(classes);
    int pictures = forEach(fonts, font -> print(font, characters)).size();
    int lacking = fonts.size() * characters.size() - pictures;
    report(
        Json.fields("pictures", pictures, "lacking", lacking),
        folder
            + ": "
            + pictures
            + " pictures"
            + (lacking == 0 ? "" : "; " + lacking + " glyphs are lacking"));
    return DONE;
  }

  private List<KanjiSample> print(Path font, List<String> characters) {
    List<KanjiSample> glyphs = KanjiSample.ofFont(font, characters);
    String name = String.valueOf(font.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + ".png";
    if (!names.add(name)) {
      throw new BadInputException(font.toString(), "an earlier font has the same name");
    }
    for (KanjiSample glyph : glyphs) {
      Path subfolder = folder.resolve(Text.format("U+%04X", glyph.label().codePointAt(0)));
      OutputFiles.write(subfolder.resolve(name), PictureEncoder.png(glyph.paper()));
    }
    return glyphs;
  }
}
