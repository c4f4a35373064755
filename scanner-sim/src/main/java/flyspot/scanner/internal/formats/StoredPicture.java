package flyspot.scanner.internal.formats;

import flyspot.scanner.internal.pixels.Shades;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A picture as a file holds it, not yet decoded.
 *
 * @param name the file, with the sample's number if it is a set
 * @param label what the file or its folder says that it shows
 * @param fromSampleSet whether it is known to show one character
 * @param shades decodes it
 */
public record StoredPicture(
    String name, @Nullable String label, boolean fromSampleSet, Supplier<Shades> shades) {
  StoredPicture labelled(String folderLabel) {
    return new StoredPicture(name, label == null ? folderLabel : label, fromSampleSet, shades);
  }
}
