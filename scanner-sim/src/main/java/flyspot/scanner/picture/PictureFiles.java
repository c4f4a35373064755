package flyspot.scanner.picture;

import flyspot.scanner.internal.formats.PictureReader;
import flyspot.scanner.internal.formats.StoredPicture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads pictures from files and folders. A format is known by its content, not by its name. */
public final class PictureFiles {
  private PictureFiles() {}

  /**
   * The pictures of a file, or of a folder with a subfolder for each label. {@code FILE@11-20}
   * takes some samples of a set. An IDX file of labels has none.
   */
  public static List<Picture> read(Path path) {
    return pictures(PictureReader.read(path));
  }

  /** The pictures in a file's bytes. The name is only for messages. */
  public static List<Picture> read(String name, byte[] bytes) {
    return pictures(PictureReader.read(name, bytes));
  }

  private static List<Picture> pictures(List<StoredPicture> stored) {
    return stored.stream().map(Picture::new).collect(Collectors.toCollection(ArrayList::new));
  }
}
