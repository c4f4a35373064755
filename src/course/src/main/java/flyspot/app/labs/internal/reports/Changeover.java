package flyspot.app.labs.internal.reports;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputGuard;
import flyspot.kernel.internal.OutputFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Replaces one run's reports by the next. The new run is written whole into a hidden folder, and
 * then about a dozen renamings exchange the two, however large the class is. {@code marks.csv}
 * leaves first and arrives last, so it never lies beside a part of a run.
 */
final class Changeover {
  private static final String WORKSHOP = ".flyspot-run";
  private static final List<String> LEAVING_LAST = List.of(ReportFolder.STUDENTS, OwnFiles.LIST);

  private final Path folder;
  private final Path workshop;
  private final Path fresh;
  private final Path retired;
  private final FileChannel lock;

  private record Move(Path from, Path to) {}

  Changeover(Path folder) throws IOException {
    this.folder = folder;
    workshop = folder.resolve(WORKSHOP);
    fresh = workshop.resolve("new");
    retired = workshop.resolve("old");
    Path students = folder.resolve(ReportFolder.STUDENTS);
    if (Files.exists(students, NOFOLLOW_LINKS) && !Files.isDirectory(students, NOFOLLOW_LINKS)) {
      throw new BadInputException(students.toString(), "is a file or a link, not a folder");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.createDirectories(workshop);
    lock =
        FileChannel.open(
            workshop.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!acquire(lock)) {
      lock.close();
      throw new BadInputException(folder.toString(), "another run of grade is writing here");
    }
    try {
      clearWorkshop();
      Files.createDirectories(fresh.resolve(ReportFolder.STUDENTS));
      Files.createDirectory(retired);
    } catch (IOException e) {
      end();
      throw e;
    }
  }

  /** Where the new run is written. */
  Path fresh() {
    return fresh;
  }

  /** Puts the new run in place. If that fails, the old one stays. */
  void complete() throws IOException {
    OwnFiles old = new OwnFiles(folder);
    OwnFiles.list(fresh);
    carryOverTeachersFiles(old);
    // Assistants may share the entries through a link, which must stay one.
    Path entries = fresh.resolve(MarkFiles.BY_HAND);
    if (Files.isSymbolicLink(folder.resolve(MarkFiles.BY_HAND)) && Files.exists(entries)) {
      OutputFiles.write(folder.resolve(MarkFiles.BY_HAND), Files.readAllBytes(entries));
      Files.delete(entries);
    }
    List<Move> moves = moves(old);
    int done = 0;
    try {
      for (; done < moves.size(); done++) {
        Files.move(moves.get(done).from, moves.get(done).to, ATOMIC_MOVE);
      }
    } catch (IOException e) {
      // As when Windows holds a file that is open in a spreadsheet.
      Move failed = moves.get(done);
      while (done-- > 0) {
        if (!nameOf(moves.get(done).to).equals(MarkFiles.BY_HAND)) {
          Files.move(moves.get(done).to, moves.get(done).from, ATOMIC_MOVE);
        }
      }
      throw BadInputException.of(folder.resolve(nameOf(failed.from)), e);
    }
  }

  /** Removes the run that is not in place. */
  void end() throws IOException {
    try (lock) {
      clearWorkshop();
    }
    deleteTree(workshop);
  }

  private List<Move> moves(OwnFiles old) throws IOException {
    Comparator<Path> leaving =
        Comparator.comparing((Path file) -> !nameOf(file).equals(MarkFiles.CSV))
            .thenComparing(file -> LEAVING_LAST.indexOf(nameOf(file)));
    List<Move> moves = new ArrayList<>();
    for (Path file : ReportFolder.childrenOf(folder).stream().sorted(leaving).toList()) {
      String name = nameOf(file);
      boolean isReplaced = Files.exists(fresh.resolve(name));
      if (isReplaced && Files.isDirectory(file) && !name.equals(ReportFolder.STUDENTS)) {
        throw new BadInputException(file.toString(), "is a folder, not a file");
      }
      // The teacher's entries are never away: their file is replaced in one step.
      if ((isReplaced || (old.has(file) && !Files.isDirectory(file)))
          && !name.equals(MarkFiles.BY_HAND)) {
        InputGuard.check(file);
        moves.add(new Move(file, retired.resolve(name)));
      }
    }
    ReportFolder.childrenOf(fresh).stream()
        .sorted(leaving.reversed())
        .forEach(file -> moves.add(new Move(file, folder.resolve(nameOf(file)))));
    return moves;
  }

  // They get a second name rather than move, so that both runs have them.
  private void carryOverTeachersFiles(OwnFiles old) throws IOException {
    for (Path file : treeOf(folder.resolve(ReportFolder.STUDENTS))) {
      Path place = fresh.resolve(folder.relativize(file));
      if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
        List<Path> children = ReportFolder.childrenOf(file);
        if (children.isEmpty() || !children.stream().allMatch(old::has)) {
          Files.createDirectories(place);
        }
        keepPermissions(file, place);
      } else if (old.has(file) || Files.exists(place)) {
        InputGuard.check(file);
      } else {
        linkOrCopy(file, place);
      }
    }
  }

  private static void keepPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null && Files.exists(to) && Files.isWritable(from)) {
      var permissions = Files.getPosixFilePermissions(from);
      if (!permissions.equals(view.readAttributes().permissions())) {
        view.setPermissions(permissions);
      }
    }
  }

  private static void linkOrCopy(Path file, Path place) throws IOException {
    try {
      if (Files.isRegularFile(file, NOFOLLOW_LINKS)) {
        Files.createLink(place, file);
        return;
      }
    } catch (IOException | UnsupportedOperationException noLinks) {
      // A memory stick's file system has none.
    }
    Files.copy(file, place, NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
  }

  // A run that was killed amid its renamings may have left the students' folders here.
  private void clearWorkshop() throws IOException {
    if (Files.exists(retired.resolve(ReportFolder.STUDENTS))
        && !Files.exists(folder.resolve(ReportFolder.STUDENTS))) {
      for (String name : List.of(OwnFiles.LIST, ReportFolder.STUDENTS)) {
        if (Files.exists(retired.resolve(name))) {
          Files.move(retired.resolve(name), folder.resolve(name), ATOMIC_MOVE);
        }
      }
    }
    deleteTree(fresh);
    deleteTree(retired);
  }

  private static boolean acquire(FileChannel lock) {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProgram) {
      return false;
    } catch (IOException noLocks) {
      return true; // Some network drives have none.
    }
  }

  private static void deleteTree(Path top) throws IOException {
    List<Path> files = treeOf(top);
    for (int i = files.size() - 1; i >= 0; i--) {
      Files.deleteIfExists(files.get(i));
    }
  }

  /** A folder comes before what it holds. Links are not followed. */
  private static List<Path> treeOf(Path top) throws IOException {
    if (!Files.exists(top, NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(top)) {
      return files.toList();
    }
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
