package flyspot.app.labs.internal.lab;

import flyspot.app.labs.Lab;
import flyspot.app.labs.Submission;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.Text;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The file {@code flyspot.lab}. Version 1 names the lab; version 2 adds the teacher's rules and the
 * student's own task; version 3 adds the leave to hand in Verilog. The lowest that will do is
 * written.
 */
public record Marker(
    String lab,
    boolean moore,
    List<String> parts,
    double reportPoints,
    boolean verilog,
    Optional<Task> task) {
  public static final String FILE = "flyspot.lab";

  private static final int MOST_BYTES = 4096;
  private static final Pattern LINE =
      Pattern.compile(
          "flyspot-lab +[123]|lab +[^/\\\\]+|timing +moore|parts +.+|verilog +allowed"
              + "|report-points +\\d{1,2}(\\.\\d+)?|student +.+|task +[0-9a-f]{16}");

  public static Marker of(String lab, boolean moore) {
    return new Marker(lab, moore, List.of(), 0, false, Optional.empty());
  }

  /** The marker of a folder, if it has one. */
  public static Optional<Marker> in(Path folder) {
    Path file = folder.resolve(FILE);
    return Files.exists(file)
        ? Optional.of(parse(file.toString(), InputFiles.text(file, MOST_BYTES)))
        : Optional.empty();
  }

  /** The marker in a file's bytes. */
  public static Marker read(byte[] bytes) {
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException(FILE, "past the limit of " + MOST_BYTES + " bytes");
    }
    return parse(FILE, InputFiles.decode(bytes));
  }

  /** The marker among a lab's starter files, or else the plain one. */
  public static Marker among(Map<String, byte[]> starter, String lab) {
    byte[] given = starter.get(FILE);
    return given == null ? of(lab, false) : read(given);
  }

  /** A student's file as a marker. A damaged one is none, and costs no points. */
  public static Optional<Marker> from(Submission.Entry file) {
    try {
      return file.name().equals(FILE) && file.bytes().length <= MOST_BYTES
          ? Optional.of(parse(file.path(), file.text()))
          : Optional.empty();
    } catch (BadInputException damaged) {
      return Optional.empty();
    }
  }

  /** With the rules that a teacher has set for a lab. */
  public Marker with(Lab ruled) {
    boolean hasLeave = LabCheck.of(ruled.check()).hasLeaveForVerilog();
    return new Marker(
        lab, moore, ruled.rules().parts(), ruled.rules().reportPoints(), hasLeave, task);
  }

  public Marker with(Task own) {
    return new Marker(lab, moore, parts, reportPoints, verilog, Optional.of(own));
  }

  /** The lab with these rules and this task. */
  public Lab applyTo(Lab plain) {
    Lab ruled =
        (verilog ? plain.allowingVerilog() : plain)
            .with(plain.rules().withParts(parts).withReportPoints(reportPoints));
    return task.map(own -> own.setIn(ruled)).orElse(ruled);
  }

  /** The rules as the options of a command; empty if there are none. */
  public String options() {
    String allowed = parts.isEmpty() ? "" : "--parts '" + String.join(",", parts) + "'";
    String report = reportPoints == 0 ? "" : " --report-points " + Text.decimal(reportPoints);
    return (allowed + report + (verilog ? " --allow-verilog" : "")).strip();
  }

  /** Why another start cannot share this one's folder, if it cannot. */
  public Optional<String> clashWith(Marker other) {
    if (!lab.equals(other.lab)) {
      return Optional.of("holds lab " + lab);
    }
    if (!task.map(Task::code).equals(other.task.map(Task::code))) {
      return Optional.of("holds another task of lab " + lab);
    }
    boolean isSame =
        parts.equals(other.parts)
            && verilog == other.verilog
            && Text.decimal(reportPoints).equals(Text.decimal(other.reportPoints));
    return isSame ? Optional.empty() : Optional.of("holds lab " + lab + " under other rules");
  }

  public byte[] bytes() {
    String added =
        (parts.isEmpty() ? "" : "parts " + String.join(", ", parts) + "\n")
            + (reportPoints == 0 ? "" : "report-points " + Text.decimal(reportPoints) + "\n")
            + (verilog ? "verilog allowed\n" : "")
            + task.map(own -> "student " + own.student() + "\ntask " + own.code() + "\n")
                .orElse("");
    int version = verilog ? 3 : added.isEmpty() ? 1 : 2;
    String head = "flyspot-lab " + version + "\nlab " + lab + "\n";
    return (head + (moore ? "timing moore\n" : "") + added).getBytes(StandardCharsets.UTF_8);
  }

  private static Marker parse(String file, String text) {
    Map<String, String> values = new HashMap<>();
    List<String> lines = text.lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (line.matches()) {
        String[] words = line.group().split(" +", 2);
        values.put(words[0], words[1]);
      } else if (!lines.get(i).isEmpty()) {
        throw new BadInputException(
            file, "line " + (i + 1), "'" + lines.get(i) + "' is not known to this Flyspot");
      }
    }
    if (!values.containsKey("flyspot-lab") || !values.containsKey("lab")) {
      throw new BadInputException(file, "line 1", "'flyspot-lab 1' and then 'lab N' are expected");
    }
    String parts = values.get("parts");
    return new Marker(
        Objects.requireNonNull(values.get("lab")),
        values.containsKey("timing"),
        parts == null ? List.of() : List.of(parts.split(" *, *")),
        Double.parseDouble(values.getOrDefault("report-points", "0")),
        values.containsKey("verilog"),
        Optional.ofNullable(values.get("task"))
            .map(code -> new Task(code, values.getOrDefault("student", ""))));
  }
}
