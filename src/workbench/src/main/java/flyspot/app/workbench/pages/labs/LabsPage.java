package flyspot.app.workbench.pages.labs;

import flyspot.app.labs.Course;
import flyspot.app.labs.Grader;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.Assignment;
import flyspot.app.labs.internal.upload.StartedFolder;
import flyspot.app.labs.internal.upload.Upload;
import flyspot.app.workbench.http.Attachment;
import flyspot.kernel.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives out handouts and starter files, and checks work as {@code lab check} does. A lab is only
 * ever picked from the course or made from the visitor's own files, so no name leads to a file.
 */
public final class LabsPage {
  private static final TimeLimit TIME_LIMIT = new TimeLimit(Duration.ofSeconds(30));

  /** What the page needs at its start. */
  public record Setup(List<Title> labs) {}

  /** A lab of the course. */
  public record Title(String name, String title) {}

  /**
   * Which lab is meant.
   *
   * @param lab a number of the course; empty if the files are to tell
   * @param definition that of a {@link Sheet}, which then stands for the number
   */
  public record Choice(String lab, List<Attachment> definition) {}

  /** Asks for the task that follows from a teacher's key and a student's id. */
  public record OwnTask(Choice choice, String key, String student) {}

  /** A student's files, each named by its path. */
  public record Work(Choice choice, List<Attachment> files) {}

  /**
   * A lab as a student reads it.
   *
   * @param handout HTML, in which the Markdown's own tags are text
   * @param task whose own task it is; null if it is the same for all
   * @param definition what the page sends back to name this lab with its rules and its task
   */
  public record Sheet(
      String name,
      String title,
      String handout,
      List<String> handIn,
      boolean offersOwnTasks,
      @Nullable String task,
      boolean hasRules,
      List<Attachment> definition) {}

  /**
   * The check's result.
   *
   * @param sheet the lab that the files said they answer; null if they left the choice as it was
   * @param text as {@code lab check} prints it
   */
  public record Result(
      @Nullable Sheet sheet,
      List<String> files,
      boolean passed,
      double score,
      double maxScore,
      String status,
      List<String> doubts,
      List<Mark.Item> items,
      String feedback,
      String text,
      List<Attachment> attachments) {}

  public Setup setup() {
    return new Setup(
        Course.labs().stream().map(lab -> new Title(lab.name(), lab.title())).toList());
  }

  public Sheet open(Choice choice) {
    return TIME_LIMIT.run(() -> sheet(labOf(choice), path -> Optional.empty()));
  }

  public Sheet ownTask(OwnTask request) {
    return TIME_LIMIT.run(
        () -> {
          Lab lab = labOf(request.choice).forStudent(request.key, request.student);
          return sheet(lab, path -> Optional.empty());
        });
  }

  /** A zip of the folder that {@code lab start} makes. */
  public Attachment starter(Choice choice) {
    return TIME_LIMIT.run(
        () -> {
          Lab lab = labOf(choice);
          String stem =
              lab.name().replaceFirst("\\.\\w+$", "").replaceAll("[^\\p{L}\\p{N}_-]", "_");
          String folder = Course.lab(lab.name()).isPresent() ? "lab" + stem : "lab-" + stem;
          return Attachment.of(folder + ".zip", zip(folder, Assignment.of(lab).files()));
        });
  }

  public Result check(Work work) {
    return TIME_LIMIT.run(() -> check(work.choice, upload(work.files)));
  }

  private static Result check(Choice choice, Upload upload) {
    Optional<StartedFolder> folder = upload.startedFolder(choice.lab);
    Lab named = folder.map(StartedFolder::lab).orElseGet(() -> labOf(choice));
    Optional<Lab> stamped = upload.stampedTask(named);
    Lab lab = stamped.orElse(named);
    Sheet sheet =
        stamped
            .map(own -> sheet(own, path -> Optional.empty()))
            .or(() -> folder.map(started -> sheet(lab, started::file)))
            .orElse(null);
    Mark mark = Grader.mark(named, upload.submission());
    return new Result(
        sheet,
        upload.submission().files().stream().map(Submission.Entry::path).toList(),
        mark.passed(),
        mark.score(),
        mark.maxScore(),
        mark.status(),
        mark.doubts(),
        mark.items(),
        mark.feedback(),
        lab.title() + "\n" + mark.text(),
        new TreeMap<>(mark.attachments())
            .entrySet().stream()
                .map(file -> Attachment.of(file.getKey(), file.getValue()))
                .toList());
  }

  private static Lab labOf(Choice choice) {
    if (choice.lab.isEmpty() && choice.definition.isEmpty()) {
      throw new BadInputException(
          "these files have no flyspot.lab; give the whole folder that your teacher handed out");
    }
    return upload(choice.definition)
        .startedFolder(choice.lab)
        .map(StartedFolder::lab)
        .or(() -> Course.lab(choice.lab))
        .orElseThrow(() -> new BadInputException(choice.lab, "no such lab"));
  }

  // The visitor's own copy of the handout comes first, since a teacher may have added to it.
  private static Sheet sheet(Lab lab, Function<String, Optional<byte[]>> ownCopy) {
    Assignment assignment = Assignment.of(lab);
    Function<String, Optional<byte[]>> given =
        path -> Optional.ofNullable(assignment.files().get(path));
    byte[] handout =
        ownCopy
            .apply(Assignment.HANDOUT)
            .filter(bytes -> bytes.length <= HandoutHtml.MOST_BYTES)
            .or(() -> given.apply(Assignment.HANDOUT))
            .orElseThrow();
    return new Sheet(
        lab.name(),
        lab.title(),
        HandoutHtml.of(handout, path -> ownCopy.apply(path).or(() -> given.apply(path))),
        lab.check().fileNames(),
        assignment.offersOwnTasks(),
        assignment.ownTask().orElse(null),
        assignment.hasRules(),
        assignment.definition().entrySet().stream()
            .map(file -> Attachment.of(file.getKey(), file.getValue()))
            .toList());
  }

  private static Upload upload(List<Attachment> files) {
    List<Submission.Entry> entries = new ArrayList<>();
    long total = 0;
    for (Attachment file : files) {
      byte[] bytes = file.bytes();
      total += bytes.length;
      if (total > Attachment.MOST_BYTES) {
        throw new BadInputException("together, the files are " + Attachment.TOO_LARGE);
      }
      entries.add(new Submission.Entry(file.name(), () -> bytes));
    }
    return new Upload(entries);
  }

  private static byte[] zip(String folder, Map<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(folder + "/" + file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
