package flyspot.app.labs.internal.lab;

import flyspot.app.labs.Lab;
import flyspot.app.labs.Submission;
import flyspot.kernel.BadInputException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * One student's task in one lab. All of it follows from the code, so a student can check the work
 * without the key; the teacher's marking derives the code again.
 *
 * @param code 16 hexadecimal digits
 * @param student the id in lower case, for messages; empty if it is not known
 */
public record Task(String code, String student) {
  private static final String ALGORITHM = "HmacSHA256";
  private static final int CODE_BYTES = 8;
  private static final int LONGEST_ID = 200;
  private static final Pattern STAMP =
      Pattern.compile("Flyspot task ([0-9a-f]{16})(?: of ([^\"<\\p{Cc}]{1,200}))?");

  public static Task of(String key, String lab, String studentId) {
    requireUsable(key);
    String id =
        Normalizer.normalize(studentId, Normalizer.Form.NFKC)
            .replaceAll("[\\s\\p{Cc}]+", " ")
            .strip()
            .toLowerCase(Locale.ROOT);
    if (id.isEmpty() || id.length() > LONGEST_ID) {
      throw new BadInputException("a student's id must have 1 to " + LONGEST_ID + " characters");
    }
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(key.strip().getBytes(StandardCharsets.UTF_8), ALGORITHM));
      byte[] digest = mac.doFinal((lab + "\n" + id).getBytes(StandardCharsets.UTF_8));
      return new Task(HexFormat.of().formatHex(digest, 0, CODE_BYTES), id);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Refuses a key that could give no task in this lab, before any student is marked. */
  public static void requireUsable(String key, Lab lab) {
    KeyedCheck.of(lab);
    requireUsable(key);
  }

  private static void requireUsable(String key) {
    if (key.isBlank()) {
      throw new BadInputException("the key is empty");
    }
  }

  /** The tasks that a submission says it answers: by its marker, then by its files' stamps. */
  public static List<Task> stampedOn(Submission work, Lab lab) {
    if (!(lab.check() instanceof KeyedCheck)) {
      return List.of();
    }
    List<Task> tasks = new ArrayList<>();
    for (Submission.Entry file : work.files()) {
      Marker.from(file)
          .filter(marker -> marker.lab().equals(lab.name()))
          .flatMap(Marker::task)
          .ifPresent(tasks::add);
    }
    for (Submission.Entry file : work.files()) {
      if (lab.check().fileNames().stream().anyMatch(file::isLike)) {
        tasks.addAll(stampOf(file));
      }
    }
    return tasks;
  }

  /** A line for the files that are handed in, so that marking can tell which task they answer. */
  public String stamp() {
    String name = student.replaceAll("[\"<>&'\\\\]", "");
    return "Flyspot task " + code + (name.isEmpty() ? "" : " of " + name);
  }

  /** For messages. */
  public String whose() {
    return student.isEmpty() ? "the task " + code : "the task of '" + student + "'";
  }

  /** The source of the task's choices. Its sequence is the same in every Java. */
  public Random random() {
    return new Random(HexFormat.fromHexDigitsToLong(code));
  }

  /** A lab as this task. */
  public Lab setIn(Lab lab) {
    KeyedCheck check = KeyedCheck.of(lab).forTask(this);
    return new Lab(
        lab.name(),
        lab.title(),
        check,
        () -> {
          Map<String, byte[]> files = new TreeMap<>(lab.starter().get());
          check.personalize(files);
          files.put(Marker.FILE, Marker.among(files, lab.name()).with(this).bytes());
          return files;
        },
        lab.rules());
  }

  private static List<Task> stampOf(Submission.Entry file) {
    try {
      String text =
          file.isLike(".elf") ? new String(file.bytes(), StandardCharsets.UTF_8) : file.text();
      Matcher stamp = STAMP.matcher(text);
      return stamp.find()
          ? List.of(
              new Task(stamp.group(1), Objects.requireNonNullElse(stamp.group(2), "").strip()))
          : List.of();
    } catch (BadInputException unreadable) {
      return List.of(); // The check will say so, if it needs the file.
    }
  }
}
