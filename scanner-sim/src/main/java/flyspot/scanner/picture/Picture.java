package flyspot.scanner.picture;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.scanner.Paper;
import flyspot.scanner.internal.formats.StoredPicture;
import flyspot.scanner.internal.pixels.Reducer;
import flyspot.scanner.internal.pixels.Shades;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One picture of a file. It is decoded when its paper or cells are asked for. */
public final class Picture {
  private final StoredPicture stored;

  Picture(StoredPicture stored) {
    this.stored = stored;
  }

  /** A labelled picture of one character, made when it is needed. */
  public static Picture of(String name, String label, Supplier<Paper> source) {
    Supplier<Shades> shades =
        () -> {
          Paper paper = source.get();
          return Shades.of(
              paper.width(), paper.height(), Shades.Origin.INK, (x, y) -> 1 - paper.density(x, y));
        };
    return new Picture(new StoredPicture(name, label, true, shades));
  }

  /** The file, followed by {@code @} and the sample's number if the file is a set. */
  public String name() {
    return stored.name();
  }

  /** What the file or its folder says that the picture shows. */
  public Optional<String> label() {
    return Optional.ofNullable(stored.label());
  }

  /** The ink alone, freed of the paper's colour, uneven light, ruling and specks. */
  public Paper paper() {
    return sheet().paper();
  }

  /** Decodes the picture as a page. */
  public Sheet sheet() {
    return new Sheet(stored.shades().get());
  }

  /** Whether the format says that this is one character, as that of a sample set does. */
  public boolean isOneCharacter() {
    return stored.fromSampleSet();
  }

  /** One paper for each character of a row. A sample of a set is always one character. */
  public List<Paper> characters() {
    return stored.fromSampleSet() ? List.of(paper()) : paper().characters();
  }

  /** The pixels as cells, those darker than mid-grey being ink. */
  public Bitmap cells() {
    Shades pixels = stored.shades().get();
    if (pixels.origin() == Shades.Origin.REDUCED) {
      throw new BadInputException(
          name(), "more than the limit of " + Reducer.MOST_PIXELS + " pixels for raw cells");
    }
    return Bitmap.of(pixels.width(), pixels.height(), (x, y) -> pixels.at(x, y) < 0.5f);
  }
}
