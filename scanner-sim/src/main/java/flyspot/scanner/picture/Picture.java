package flyspot.scanner.picture;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.scanner.Paper;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One picture of a file. It is decoded when its paper or cells are asked for. */
public final class Picture {
  private final String name;
  private final @Nullable String label;
  private final boolean fromSampleSet;
  private final Supplier<Shades> shades;

  Picture(String name, @Nullable String label, boolean fromSampleSet, Supplier<Shades> shades) {
    this.name = name;
    this.label = label;
    this.fromSampleSet = fromSampleSet;
    this.shades = shades;
  }

  /** A labelled picture of one character, made when it is needed. */
  public static Picture of(String name, String label, Supplier<Paper> source) {
    return new Picture(
        name,
        label,
        true,
        () -> {
          Paper paper = source.get();
          return Shades.of(
              paper.width(), paper.height(), Shades.Origin.INK, (x, y) -> 1 - paper.density(x, y));
        });
  }

  /** The file, followed by {@code @} and the sample's number if the file is a set. */
  public String name() {
    return name;
  }

  /** What the file or its folder says that the picture shows. */
  public Optional<String> label() {
    return Optional.ofNullable(label);
  }

  /** The ink alone, freed of the paper's colour, uneven light and specks. */
  public Paper paper() {
    return Specks.removed(InkSeparation.ink(shades.get()));
  }

  /** One paper for each character of a row. A sample of a set is always one character. */
  public List<Paper> characters() {
    return fromSampleSet ? List.of(paper()) : paper().characters();
  }

  /** The pixels as cells, those darker than mid-grey being ink. */
  public Bitmap cells() {
    Shades pixels = shades.get();
    if (pixels.origin() == Shades.Origin.REDUCED) {
      throw new BadInputException(
          name, "more than the limit of " + Reducer.MOST_PIXELS + " pixels for raw cells");
    }
    return Bitmap.of(pixels.width(), pixels.height(), (x, y) -> pixels.at(x, y) < 0.5f);
  }

  Shades shades() {
    return shades.get();
  }

  Picture labelled(String folderLabel) {
    return new Picture(name, label == null ? folderLabel : label, fromSampleSet, shades);
  }
}
