package flyspot.app.labs.internal.scheme;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.verifier.Drawing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A scheme, with all of its files read and checked, so that no fault of it reaches a student. */
final class Scheme {
  static final String VERSION_KEY = "flyspot-scheme";
  static final int VERSION = 1;
  static final int MOST_ITEMS = 500;

  private static final int MOST_BYTES = 1 << 20;
  private static final List<String> KEYS =
      List.of(
          VERSION_KEY,
          "title",
          "hand-in",
          "items",
          "parts",
          "forbid",
          "power-on",
          "starter",
          "self-check",
          "hidden-points");
  private static final List<String> ITEM_KEYS =
      List.of(
          "name",
          "points",
          "hidden",
          "file",
          "circuit",
          "prove",
          "when",
          "outputs",
          "power-on",
          "moore",
          "run",
          "expect",
          "clocks",
          "load",
          "into",
          "vectors",
          "samples",
          "parts",
          "forbid");
  private static final List<String> TRIALS = List.of("prove", "run", "vectors", "samples");

  /** Points are as the teacher wrote them. */
  record Item(String name, double points, boolean isHidden, Trial trial, PartRule parts) {}

  final String name;
  final String title;
  final LabFiles files;
  final HandIn handIn;
  final List<Item> items = new ArrayList<>();

  /** Whether this is what students get, with sampled vectors in place of the proofs. */
  final boolean isSelfCheck;

  /** Those of the hidden items that a self-check lacks. */
  final double absentPoints;

  private final List<String> wanted;
  private final Set<String> given = new TreeSet<>();
  private final Set<String> loadable = new TreeSet<>();

  Scheme(String name, String shownAs, byte[] bytes, LabFiles files) {
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException(shownAs, "past the limit of " + MOST_BYTES + " bytes");
    }
    this.name = name;
    this.files = files;
    Value root = Value.parse(shownAs, InputFiles.decode(bytes));
    root.requireVersion(VERSION_KEY, VERSION);
    Keys keys = root.keys(KEYS);
    title = keys.text("title").orElse(name.replaceFirst("\\.\\w+$", "")).replaceAll("\\s+", " ");
    handIn = HandIn.read(keys.required("hand-in"));
    isSelfCheck = keys.flag("self-check");
    keys.requireBeside("self-check", "hidden-points");
    absentPoints = keys.optional("hidden-points").map(Value::positiveNumber).orElse(0.0);
    keys.optional("starter").ifPresent(this::readStarter);
    keys.optional("power-on").ifPresent(ProofTrial::isFree);
    PartRule parts = PartRule.NONE.with(keys);
    List<Value> listed = isSelfCheck ? keys.list("items") : keys.required("items").list();
    if (listed.size() > MOST_ITEMS) {
      throw keys.required("items").fault("more items than the limit of " + MOST_ITEMS);
    }
    listed.forEach(item -> items.add(item(item.keys(ITEM_KEYS), keys, parts)));
    wanted =
        Stream.concat(
                subjects().map(Subject::file), handIn.paths().stream().filter(HandIn::isDrawing))
            .distinct()
            .toList();
    for (Value entry : keys.required("hand-in").list()) {
      HandIn one = new HandIn(List.of(LabFiles.pathOf(entry)));
      if (!entry.text().matches(".*\\.\\w+") && wanted.stream().noneMatch(one::holds)) {
        throw entry.fault("no item uses a file of the folder " + entry.text());
      }
    }
    if (wanted.isEmpty()) {
      throw keys.required("hand-in").fault("no drawing is handed in");
    }
    findLoadable();
    trials(VectorTrial.class).filter(unused -> !isSelfCheck).forEach(this::requirePins);
  }

  /** All that a mark is out of. */
  double points() {
    return absentPoints + items.stream().mapToDouble(Item::points).sum();
  }

  Stream<Subject> subjects() {
    return items.stream().flatMap(item -> item.trial.subjects().stream());
  }

  /** The student's drawings that an item or {@code hand-in} names. */
  List<String> wanted() {
    return wanted;
  }

  /**
   * A teacher's file that a student's drawing may load as a library. Never a reference, or any
   * drawing could earn all points by placing it.
   */
  Optional<byte[]> library(String path) {
    return loadable.contains(path) ? files.read(path) : Optional.empty();
  }

  Set<String> libraries() {
    return loadable;
  }

  /** The teacher's files that students get, and may well hand in again. */
  Set<String> given() {
    return given;
  }

  <T extends Trial> Stream<T> trials(Class<T> kind) {
    return items.stream().map(Item::trial).filter(kind::isInstance).map(kind::cast);
  }

  private void requirePins(VectorTrial vectors) {
    String path = vectors.subjects().get(0).file();
    if (!Drawing.isVerilog(path)) {
      Starters.of(path, this).ifPresent(pins -> vectors.requirePinsOf(Drawing.of(path, pins)));
    }
  }

  private Item item(Keys keys, Keys top, PartRule parts) {
    String itemName = keys.required("name").text().replaceAll("\\s+", " ");
    String plain = itemName.toLowerCase(Locale.ROOT);
    if (items.stream().anyMatch(other -> other.name.toLowerCase(Locale.ROOT).equals(plain))) {
      throw keys.required("name").fault("two items are called '" + itemName + "'");
    }
    double points = keys.required("points").positiveNumber();
    List<String> kinds = TRIALS.stream().filter(keys::has).toList();
    if (kinds.size() != 1) {
      throw keys.place()
          .fault("the item '" + itemName + "' needs one of 'prove', 'run' and 'vectors'");
    }
    keys.requireBeside("prove", "when", "outputs", "power-on", "moore");
    keys.requireBeside("run", "expect", "clocks", "load");
    keys.requireBeside("load", "into");
    Trial trial =
        switch (kinds.get(0)) {
          case "prove" -> new ProofTrial(keys, top, handIn, files);
          case "run" -> new BenchTrial(keys, handIn, files);
          case "samples" -> new SampleTrial(keys, handIn, files);
          default -> new VectorTrial(keys, handIn, files);
        };
    return new Item(itemName, points, keys.flag("hidden"), trial, parts.with(keys));
  }

  private void readStarter(Value value) {
    for (Value entry : value.list()) {
      String path = LabFiles.pathOf(entry);
      if (entry.placing(() -> files.read(path)).isPresent()) {
        files.starter.put(path, path);
      } else if (path.isEmpty() || files.within(path).isEmpty()) {
        throw entry.fault(entry.text() + " is no file, and no folder of files, below the scheme");
      } else {
        files.within(path).forEach(inner -> files.starter.put(inner, path + "/" + inner));
      }
    }
  }

  /** What students get, and the teacher's drawings that lie beside theirs. */
  private void findLoadable() {
    given.addAll(files.starter.keySet());
    items.forEach(item -> given.addAll(item.trial.openFiles()));
    given.removeIf(handIn::holds);
    loadable.addAll(given);
    if (isSelfCheck) {
      return; // What lies beside the student's files is the student's.
    }
    List<String> references = trials(ProofTrial.class).map(proof -> proof.reference).toList();
    for (String folder : wanted().stream().map(LabFiles::folderOf).distinct().toList()) {
      files.namesIn(folder).stream()
          .filter(HandIn::isDrawing)
          .map(inner -> folder + inner)
          .filter(path -> !references.contains(path))
          .forEach(loadable::add);
    }
    loadable.removeIf(handIn::holds);
  }
}
