package flyspot.app.kanji;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.app.kanji.internal.scanning.Frames;
import flyspot.kernel.BadInputException;
import flyspot.recognizers.corners.CornerClassifier;
import flyspot.recognizers.corners.CornerIndex;
import flyspot.recognizers.corners.CornerTrainer;
import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.recognizers.kanji.KanjiRecognizer;
import flyspot.recognizers.kanji.KanjiTrainer;
import flyspot.scanner.Paper;
import java.util.List;
import java.util.function.Supplier;

/** Makes dictionaries and indexes from labelled samples. The same samples give the same result. */
public final class KanjiTraining {
  private KanjiTraining() {}

  /** A form for each sample. Pen strokes are taken as they are; pictures and glyphs are scanned. */
  public static KanjiDictionary dictionary(List<KanjiSample> samples, Progress progress) {
    requireAtMost(KanjiDictionary.MOST_FORMS, samples);
    return KanjiDictionary.join(Batch.map(samples, KanjiTraining::form, progress));
  }

  /** An entry for each sample, all through the scanner. */
  public static CornerIndex index(List<KanjiSample> samples, Progress progress) {
    requireAtMost(CornerIndex.MOST_ENTRIES, samples);
    return CornerIndex.join(Batch.map(samples, KanjiTraining::entry, progress));
  }

  private static KanjiDictionary form(KanjiSample sample) {
    if (sample.ink().isPresent()) {
      return naming(sample, () -> KanjiTrainer.learn(sample.label(), sample.ink().orElseThrow()));
    }
    Paper paper = sample.paper();
    Frames frames = Frames.standard(KanjiRecognizer.FRAME_SIZE);
    return naming(sample, () -> KanjiTrainer.learn(sample.label(), frames.scan(paper)));
  }

  private static CornerIndex entry(KanjiSample sample) {
    Paper paper = sample.paper();
    Frames frames = Frames.standard(CornerClassifier.FRAME_SIZE);
    return naming(sample, () -> CornerTrainer.learn(sample.label(), frames.scan(paper)));
  }

  // The trainers do not know which file a sample came from.
  private static <T> T naming(KanjiSample sample, Supplier<T> learning) {
    try {
      return learning.get();
    } catch (BadInputException fault) {
      throw new BadInputException(sample.name(), String.valueOf(fault.getMessage()));
    }
  }

  private static void requireAtMost(int limit, List<KanjiSample> samples) {
    if (samples.size() > limit) {
      throw new BadInputException(samples.size() + " samples are more than the limit of " + limit);
    }
  }
}
