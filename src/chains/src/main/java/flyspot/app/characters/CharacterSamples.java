package flyspot.app.characters;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.recognizers.characters.CharacterSample;
import flyspot.recognizers.characters.CharacterTrainer;
import flyspot.tablet.files.InkSample;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Takes the characters out of the drawings of an ink file. */
public final class CharacterSamples {
  private CharacterSamples() {}

  /** One sample for each character: a page gives its groups. Labels are composed, as が is. */
  public static List<InkSample> of(List<InkSample> drawings) {
    return drawings.stream()
        .flatMap(drawing -> drawing.split().stream())
        .map(
            s ->
                new InkSample(
                    s.name(),
                    s.ink(),
                    composed(s.label()),
                    s.accept().stream().map(CharacterSamples::composed).toList(),
                    s.writer(),
                    s.symbols()))
        .toList();
  }

  /** The same, refusing a character without a label. */
  public static List<InkSample> labelled(List<InkSample> drawings) {
    List<InkSample> samples = of(drawings);
    for (InkSample sample : samples) {
      if (sample.label().isEmpty()) {
        throw new BadInputException(sample.name(), "has no label");
      }
    }
    return samples;
  }

  /**
   * The characters of one file for a trainer. They do not pass the tablet, so a dictionary does not
   * depend on its settings.
   *
   * @param file stands for the writer where the file names none
   */
  public static List<CharacterSample> forTraining(String file, List<InkSample> drawings) {
    List<CharacterSample> samples = new ArrayList<>();
    for (InkSample drawing : labelled(drawings)) {
      String writer = drawing.writer().isEmpty() ? file : drawing.writer();
      CharacterSample sample = new CharacterSample(drawing.label(), writer, drawing.ink());
      CharacterTrainer.check(drawing.name(), sample);
      samples.add(sample);
    }
    return samples;
  }

  /** Works on a sample's ink. If the tablet refuses it, the message names the sample. */
  public static <T> T onInk(InkSample sample, Function<Ink, T> work) {
    try {
      return work.apply(sample.ink());
    } catch (BadInputException fault) {
      throw new BadInputException(sample.name(), String.valueOf(fault.getMessage()));
    }
  }

  private static String composed(String label) {
    return Normalizer.normalize(label.strip(), Normalizer.Form.NFC);
  }
}
