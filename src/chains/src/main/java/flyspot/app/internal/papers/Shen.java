package flyspot.app.internal.papers;

import flyspot.app.internal.papers.Rerun.Illustration;
import flyspot.app.internal.papers.Rerun.Trial;
import flyspot.app.kanji.CornerExplanation;
import flyspot.app.kanji.CornerReader;
import flyspot.app.kanji.FrequencyMaps;
import flyspot.app.kanji.KanjiSample;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.CharacterDictionary;
import flyspot.recognizers.corners.CornerIndex;
import flyspot.recognizers.internal.samples.StoredWriting;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Section 4: the 1,945 Jōyō kanji, grouped by their codes. */
final class Shen {
  private static final int CORNERS = 4;

  /** Table 2 as far as our copy can be read, in the Jōyō forms, and the example of section 2. */
  static final Map<String, String> PRINTED_CODES =
      Map.of(
          "7377", "易喝完冠紀鬼客居胸局屈兄月見鋼号昆賜周冗親成即胎貯釣鳥腸胴銅届尼肌晩肥尾胞凡民眠明銘鳴野用容卵郎朗",
          "7777", "冊印因園凹回官観寄器曲圏固口国困四自",
          "4547", "浴",
          "6374", "賀想",
          "4514", "渉漂涼",
          "3247", "俗代伐",
          "3261", "仕");

  private final CornerReader reader = CornerReader.of(Method.PAPER);
  private final Map<String, List<StoredWriting>> stored =
      StoredWriting.in(CharacterDictionary.bundled());
  private final Supply supply;

  private Shen(Supply supply) {
    this.supply = supply;
  }

  static Rerun rerun(Supply supply) {
    return new Shen(supply).run();
  }

  private Rerun run() {
    List<KanjiSample> joyo =
        supply.taken(CornerIndex.bundled().labels()).stream().map(this::standard).toList();
    List<Trial> trials = new ArrayList<>(List.of(groups(joyo), printedCodes()));
    supply.real("kanji/scans").map(this::real).ifPresent(trials::add);
    return new Rerun(
        trials,
        List.of(
            new Illustration(
                "仕, the example of section 2.",
                () -> CornerExplanation.svg(List.of(reader.read(standard("仕").paper())))),
            new Illustration(
                "Where ink and nodes lie, as in Figs. 2 and 3, and the nodes that gave the codes.",
                () -> FrequencyMaps.of(joyo, supply.progress()).svg())));
  }

  private Trial groups(List<KanjiSample> joyo) {
    Map<String, Integer> sizes = new TreeMap<>();
    supply.map(joyo, this::code).forEach(code -> sizes.merge(code, 1, Integer::sum));
    List<String> largest =
        sizes.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(group -> group.getValue() + " (code " + group.getKey() + ")")
            .toList();
    return new Trial(
        "The 1,945 Jōyō kanji as a synthetic font: KanjiVG's standard strokes, drawn with an even"
            + " pen and scanned at 48 × 48. The paper took the bitmaps of a kaisho (regular script) font,"
            + " which it does not name.",
        List.of(
            Row.count("groups", 619, sizes.size()),
            Row.count(
                "groups of one kanji", 289, sizes.values().stream().filter(n -> n == 1).count()),
            new Row("the largest group", "49 (code 7377)", largest.get(0)),
            new Row("the second largest", "40 (code 7777)", largest.get(1))),
        "");
  }

  private Trial printedCodes() {
    Map<String, String> theirs = new TreeMap<>();
    PRINTED_CODES.forEach(
        (code, kanji) -> Stream.of(kanji.split("")).forEach(each -> theirs.put(each, code)));
    int sameCodes = 0;
    int sameDigits = 0;
    int overCorners = 0;
    for (Map.Entry<String, String> printed : theirs.entrySet()) {
      String ours = code(standard(printed.getKey()));
      sameCodes += ours.equals(printed.getValue()) ? 1 : 0;
      for (int corner = 0; corner < CORNERS; corner++) {
        char one = printed.getValue().charAt(corner);
        char other = ours.charAt(corner);
        sameDigits += one == other ? 1 : 0;
        overCorners += one != other && (one == '7' || other == '7') ? 1 : 0;
      }
    }
    int digits = CORNERS * theirs.size();
    return new Trial(
        Text.format(
            "The %d kanji whose codes the paper prints, in the same synthetic font in place of its"
                + " kaisho font.",
            theirs.size()),
        List.of(
            new Row("the code of 仕", "3261", code(standard("仕"))),
            Row.count("codes as printed", theirs.size(), sameCodes),
            Row.count("digits as printed", digits, sameDigits)),
        Text.format(
            "Of the %d digits that differ, %d are a 7, a corner, on one side. Whether a hook or the"
                + " start of a stroke is a corner depends on the font and on the thinning, as the"
                + " paper's Fig. 4 shows, and it gives no formula for its curvature.",
            digits - sameDigits, overCorners));
  }

  private Trial real(Path folder) {
    List<KanjiSample> scans = supply.taken(KanjiSample.readLabelled(folder, List.of()));
    long listed =
        supply
            .map(scans, scan -> reader.read(scan.paper()).candidates().contains(scan.label()))
            .stream()
            .filter(found -> found)
            .count();
    return new Trial(
        scans.size() + " real scans of handwriting, which the paper leaves to future work.",
        List.of(
            new Row(
                "the kanji is in its code's group",
                Row.NOT_GIVEN,
                Row.percent(listed / (double) scans.size()))),
        "A hand mostly changes at least one of the four digits.");
  }

  private KanjiSample standard(String kanji) {
    StoredWriting strokes = Objects.requireNonNull(stored.get(kanji)).get(0);
    return KanjiSample.of(InkSample.of(kanji, strokes.ink(), kanji));
  }

  private String code(KanjiSample sample) {
    return Objects.requireNonNull(reader.read(sample.paper()).code());
  }
}
