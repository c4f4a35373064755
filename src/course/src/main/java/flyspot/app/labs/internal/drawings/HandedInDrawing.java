package flyspot.app.labs.internal.drawings;

import flyspot.app.labs.LabRules;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.submissions.Lookup;
import flyspot.kernel.BadInputException;
import flyspot.verifier.Drawing;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.inspect.Inquiry;
import flyspot.verifier.internal.inspect.Outline;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A drawing of a submission, with the libraries there, under the teacher's rules. */
public final class HandedInDrawing {
  /** The counted limits decide. Should time run out first, the result needs review as well. */
  private static final VerifyOptions LIMITED =
      VerifyOptions.BUILTIN.withLimits(VerifyOptions.BUILTIN.maxStates(), Duration.ofMinutes(10));

  /** Two students may well draw fewer parts than this in the same places. */
  private static final int FEWEST_TELLING_PARTS = 5;

  private static final int MOST_PLACES = 3;
  private static final Pattern NUMBER = Pattern.compile("(?i)\\d+|0x\\p{XDigit}+|0b[01]+");

  /** The options of verify that grade and lab check take too. Advice on others is left out. */
  public static final Set<String> OPTIONS = Set.of("--engine", "--logisim", "--pin", "--circuit");

  private final Drawing drawing;
  private final boolean isVerilog;
  private final Outline outline;

  public HandedInDrawing(Submission.Entry file, Submission submission) {
    this(
        file.path(),
        file.bytes(),
        path -> Lookup.referredTo(submission, path).map(Submission.Entry::bytes));
  }

  /** The libraries are asked for by paths from the same folder as this one's. */
  public HandedInDrawing(String path, byte[] bytes, Function<String, Optional<byte[]>> libraries) {
    drawing = Drawing.of(path, bytes, path, libraries);
    // Verilog has no parts that a student placed, so its outline is an empty sheet.
    isVerilog = Drawing.isVerilog(path);
    byte[] blank = StarterDrawing.file("main", "").getBytes(StandardCharsets.UTF_8);
    outline = new Outline(isVerilog ? Drawing.of("blank", blank) : drawing);
  }

  /** The fingerprint of one of Flyspot's own files. */
  public static String fingerprintOf(byte[] drawing) {
    Outline outline = new Outline(Drawing.of("drawing", drawing));
    return Assessment.fingerprint(outline.canonicalForm(outline.mainCircuit()));
  }

  /**
   * A slip in a signal's name would otherwise go unnoticed, since no drawing is held to a label.
   */
  public static void requireKnown(Map<String, String> pins, Collection<String> signals) {
    pins.forEach(
        (signal, label) -> {
          if (!NUMBER.matcher(label).matches()
              && !signal.startsWith("<")
              && !isSignal(signal, signals)) {
            throw new BadInputException(
                "--pin "
                    + signal
                    + ": no such signal; there are clk, rst, "
                    + String.join(", ", signals));
          }
        });
  }

  /** A refusal without advice that a student or a teacher could not follow. */
  public static String causeOf(BadInputException refusal) {
    return String.valueOf(findingOf(refusal).refusal().getMessage());
  }

  private static Finding findingOf(BadInputException refusal) {
    return Finding.of(refusal).advising(OPTIONS);
  }

  public Drawing drawing() {
    return drawing;
  }

  /** A label that the teacher gave for a signal holds only if this drawing has it. */
  public VerifyOptions options(LabRules rules, Collection<String> signals) {
    VerifyOptions options = LIMITED.withEngine(rules.engine());
    options = rules.logisimJar().map(options::withLogisimJar).orElse(options);
    options =
        rules
            .circuit()
            .filter(drawing.circuits()::contains)
            .map(options::withCircuit)
            .orElse(options);
    Set<String> labels =
        rules.pins().isEmpty()
            ? Set.of()
            : outline.labels(options.circuit(), signals, rules.pins());
    for (Map.Entry<String, String> pin : rules.pins().entrySet()) {
      boolean isHeld = NUMBER.matcher(pin.getValue()).matches() && has(labels, pin.getKey());
      if (isHeld || (has(labels, pin.getValue()) && isSignal(pin.getKey(), signals))) {
        options = options.withPin(pin.getKey(), pin.getValue());
      }
    }
    return options;
  }

  /** The drawing as pictures for the feedback on a proof, by file name. */
  public Map<String, String> pictures(String stem, Inquiry inquiry) {
    Verification proof = inquiry.verification();
    List<Finding> notes = inquiry.findings().stream().map(note -> note.advising(OPTIONS)).toList();
    boolean isRight = proof.verdict() == Verdict.EQUIVALENT;
    return DrawingPictures.of(stem, drawing, proof.circuit(), notes, isRight);
  }

  /** The same for a drawing that was refused. */
  public Map<String, String> pictures(String stem, BadInputException refusal) {
    return DrawingPictures.of(stem, drawing, mainCircuit(), List.of(findingOf(refusal)), false);
  }

  public String mainCircuit() {
    return outline.mainCircuit();
  }

  public List<Outline.Part> parts(String circuit) {
    return isVerilog ? List.of() : outline.parts(circuit);
  }

  /** Whether nothing has been drawn but the pins of a starter. */
  boolean isBlank() {
    return !isVerilog
        && drawing.circuits().stream()
            .allMatch(circuit -> parts(circuit).stream().allMatch(HandedInDrawing::isConnector));
  }

  /** Which parts with a path to an output break a rule, and where the first few lie. */
  public Optional<String> breach(String circuit, Predicate<Outline.Used> isForbidden) {
    if (isVerilog) {
      return Optional.of("uses Verilog");
    }
    List<Outline.Used> found = outline.partsInUse(circuit).stream().filter(isForbidden).toList();
    String kinds =
        found.stream()
            .map(used -> used.part().kind())
            .distinct()
            .sorted()
            .collect(Collectors.joining(", "));
    String places =
        found.stream()
            .limit(MOST_PLACES)
            .map(Outline.Used::place)
            .map(place -> place + " in '" + place.circuit() + "' of " + place.file())
            .collect(Collectors.joining("; "));
    String more =
        found.size() > MOST_PLACES ? "; and " + (found.size() - MOST_PLACES) + " more" : "";
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of("uses " + kinds + ", against the rules: " + places + more);
  }

  /** None if the drawing is too small for its likeness to another to mean anything. */
  public Set<String> fingerprints(String circuit) {
    long drawn = parts(circuit).stream().filter(part -> !isConnector(part)).count();
    return drawn < FEWEST_TELLING_PARTS
        ? Set.of()
        : Set.of(Assessment.fingerprint(outline.canonicalForm(circuit)));
  }

  private static boolean isConnector(Outline.Part part) {
    return part.kind().equals("Pin") || part.kind().equals("Clock") || part.library().equals("I/O");
  }

  private static boolean has(Set<String> labels, String label) {
    String plain = label.strip().replaceFirst("^!", "").toLowerCase(Locale.ROOT);
    return labels.contains(plain) || labels.contains(plain.replaceFirst("\\[\\d+]$", ""));
  }

  private static boolean isSignal(String name, Collection<String> signals) {
    return name.equals("clk")
        || name.equals("rst")
        || signals.stream()
            .anyMatch(signal -> signal.equals(name) || signal.startsWith(name + "["));
  }
}
