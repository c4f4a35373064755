package flyspot.app.labs.internal.marking;

import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.lab.KeyedCheck;
import flyspot.app.labs.internal.lab.LabCheck;
import flyspot.app.labs.internal.lab.Task;
import flyspot.app.labs.internal.submissions.Lookup;
import flyspot.app.labs.internal.submissions.OwnWork;
import flyspot.app.labs.internal.submissions.Versions;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which task a submission answers, and has it checked. Threads may share one. */
public final class Examiner {
  private static final Pattern MAY_HOLD_WORK =
      Pattern.compile("(?i).*\\.(zip|rar|7z|tar|t?gz|xz|bz2)|(onlinetext|text|link)\\.html");
  private static final int MOST_VERSIONS = 8;

  private final Lab lab;
  private final LabCheck check;
  private @Nullable Map<String, byte[]> starter;

  public Examiner(Lab lab) {
    this.lab = lab;
    check = LabCheck.of(lab.check());
  }

  /** As the student's own check: the files say which task they answer. */
  public Assessment onTrust(Submission submission) {
    return safely(
        submission,
        work ->
            KeyedCheck.taskOf(lab).isPresent()
                ? asSet(work)
                : Task.stampedOn(work, lab).stream()
                    .findFirst()
                    .map(own -> as(own, work))
                    .orElseGet(() -> asSet(work)));
  }

  /** As a teacher who gave no key, and so cannot tell whose own task a submission answers. */
  Assessment withoutKey(Submission submission) {
    return safely(
        submission,
        work -> {
          Optional<Task> stamp = Task.stampedOn(work, lab).stream().findFirst();
          if (stamp.isEmpty()
              || stamp.map(Task::code).equals(KeyedCheck.taskOf(lab).map(Task::code))) {
            return asSet(work);
          }
          return as(stamp.get(), work)
              .doubting("answers " + stamp.get().whose() + ", which only --key can confirm");
        });
  }

  /** As a teacher with a key: the task is one that the key gives for an id of this student. */
  Assessment withKey(Submission submission, String key, List<String> ids) {
    return safely(
        submission,
        work -> {
          List<Task> own = ids.stream().map(id -> Task.of(key, lab.name(), id)).distinct().toList();
          List<Task> stamps = Task.stampedOn(work, lab);
          for (Task task : own) {
            if (stamps.stream().anyMatch(stamp -> stamp.code().equals(task.code()))) {
              return as(task, work);
            }
          }
          if (!stamps.isEmpty()) {
            return as(own.get(0), work).doubting(mismatch(stamps.get(0), own));
          }
          return own.stream()
              .map(task -> as(task, work))
              .max(Comparator.comparingDouble(assessment -> assessment.mark().score()))
              .orElseThrow();
        });
  }

  private static String mismatch(Task stamp, List<Task> own) {
    List<String> ids = own.stream().map(Task::student).toList();
    return ids.contains(stamp.student())
        ? "answers " + stamp.whose() + ", but one that was made with another key"
        : "answers " + stamp.whose() + ", but this student is known as " + String.join(", ", ids);
  }

  private Assessment as(Task task, Submission work) {
    return new Examiner(task.setIn(lab)).asSet(work);
  }

  private Assessment asSet(Submission work) {
    if (work.files().isEmpty()) {
      String remark = "nothing was handed in";
      return new Assessment(
          Mark.of(List.of(Mark.Item.of("submission", false, Mark.FULL, remark))), Set.of());
    }
    Submission own =
        OwnWork.withoutStarters(Versions.withoutBackups(work), check.fileNames(), this::starter);
    Assessment assessment = check.examine(own);
    return assessment.mark().passed() || assessment.mark().needsReview()
        ? assessment
        : unseenWork(work)
            .or(() -> betterVersion(own, work, assessment.mark()))
            .map(assessment::doubting)
            .orElse(assessment);
  }

  /** Of {@code backup/a.circ} and {@code final/a.circ}, only the student knows which is meant. */
  private Optional<String> betterVersion(Submission marked, Submission handedIn, Mark mark) {
    for (String fileName : check.fileNames()) {
      List<Versions.Version> versions = Versions.of(fileName, check.fileNames(), marked, handedIn);
      for (Versions.Version other : versions.stream().limit(MOST_VERSIONS).toList()) {
        if (scoreOf(other.work()) > mark.score()) {
          return Optional.of(
              other.marked() + " was marked, but " + other.path() + " would earn more");
        }
      }
      if (versions.size() > MOST_VERSIONS) {
        return Optional.of(
            Text.format(
                "%s has %d other versions; %d were tried",
                fileName, versions.size(), MOST_VERSIONS));
      }
    }
    return Optional.empty();
  }

  private double scoreOf(Submission work) {
    try {
      return check.mark(work).score();
    } catch (BadInputException unusable) {
      return 0;
    }
  }

  /** A file that is missing may have been handed in, in a form that no check reads. */
  private Optional<String> unseenWork(Submission work) {
    List<String> missing =
        check.fileNames().stream()
            .filter(name -> Lookup.namedOrRenamed(work, name).isEmpty())
            .toList();
    if (missing.size() == check.fileNames().size()
        && check.fileNames().stream().allMatch(name -> work.like(name).isEmpty())) {
      return Optional.ofNullable(work.missing(missing.get(0)).getMessage());
    }
    return missing.isEmpty()
        ? Optional.empty()
        : work.files().stream()
            .filter(file -> MAY_HOLD_WORK.matcher(file.name()).matches())
            .findFirst()
            .map(file -> file.path() + " was not read, and may hold " + missing.get(0));
  }

  private synchronized Map<String, byte[]> starter() {
    if (starter == null) {
      starter = lab.starter().get();
    }
    return starter;
  }

  private Assessment safely(Submission submission, Function<Submission, Assessment> examination) {
    Assessment assessment;
    try {
      assessment = examination.apply(check.withoutGivenFiles(OwnWork.of(submission, lab.name())));
    } catch (BadInputException fault) {
      assessment = new Assessment(Mark.unusable(String.valueOf(fault.getMessage())), Set.of());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      assessment = new Assessment(Mark.unusable("could not be marked: " + failure), Set.of());
    }
    return new Assessment(leavingRoomForReport(assessment.mark()), assessment.fingerprints());
  }

  private Mark leavingRoomForReport(Mark mark) {
    double reportPoints = lab.rules().reportPoints();
    if (reportPoints == 0) {
      return mark;
    }
    double share = (Mark.FULL - reportPoints) / Mark.FULL;
    List<Mark.Item> items =
        mark.items().stream()
            .map(i -> new Mark.Item(i.name(), share * i.score(), share * i.points(), i.remark()))
            .toList();
    String note =
        "The teacher gives the " + Text.decimal(reportPoints) + " points for the written report.\n";
    return new Mark(items, note + mark.feedback(), mark.attachments(), mark.doubts());
  }
}
