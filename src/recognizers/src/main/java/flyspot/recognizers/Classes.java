package flyspot.recognizers;

import flyspot.kernel.BadInputException;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** The labels that a recognizer may answer with. */
public final class Classes {
  /** No limit. */
  public static final Classes ALL = new Classes(Set.of());

  private final Set<String> labels;

  private Classes(Set<String> labels) {
    this.labels = labels;
  }

  /** Each character of the text is a label, and so is each word between commas or spaces. */
  public static Classes of(String text) {
    Set<String> labels = new HashSet<>();
    for (String word : Normalizer.normalize(text, Normalizer.Form.NFC).split("(?U)[\\s,、]+", -1)) {
      if (!word.isEmpty()) {
        labels.add(word);
        word.codePoints().forEach(c -> labels.add(Character.toString(c)));
      }
    }
    if (labels.isEmpty()) {
      throw new BadInputException("the list of classes is empty");
    }
    return new Classes(labels);
  }

  public boolean allows(String label) {
    return labels.isEmpty() || labels.contains(label);
  }

  /** Refuses a limit that leaves none of a dictionary's labels. */
  public void requireAnyOf(Collection<String> known) {
    if (known.stream().noneMatch(this::allows)) {
      throw new BadInputException("none of the classes given is in the dictionary");
    }
  }
}
