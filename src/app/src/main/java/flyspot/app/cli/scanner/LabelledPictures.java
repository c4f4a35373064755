package flyspot.app.cli.scanner;

import flyspot.kernel.BadInputException;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import java.nio.file.Path;
import java.util.List;

/** Reads the data of {@code eval} and {@code train}. */
public final class LabelledPictures {
  private LabelledPictures() {}

  /** The pictures of a set or folder, all of which must have a label. */
  public static List<Picture> read(Path data) {
    List<Picture> pictures = PictureFiles.read(data);
    if (pictures.stream().anyMatch(picture -> picture.label().isEmpty())) {
      throw new BadInputException(
          data.toString(),
          "no labels; give a folder with a subfolder for each label, an optdigits file,"
              + " or an IDX file with its labels beside it");
    }
    return pictures;
  }
}
