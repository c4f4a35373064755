package flyspot.bench;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.eval.Progress;
import flyspot.app.labs.ClassReport;
import flyspot.app.labs.Course;
import flyspot.app.labs.Grader;
import flyspot.app.labs.Lab;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Marks a Moodle zip of detector drawings from a cold start. Two of three have lost a wire. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx48m", "-XX:+UseSerialGC"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class GradeBenchmark {
  @Param({"300", "3000"})
  public int students;

  private Path folder;

  @Setup
  public void makeTheExport() throws IOException {
    folder = Files.createTempDirectory("flyspot-grade-");
    List<String> lines =
        new String(ReferenceDrawings.bytes("detector.circ"), StandardCharsets.UTF_8)
            .lines()
            .toList();
    int[] wires =
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).contains("<wire")).toArray();
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("class.zip")))) {
      for (int student = 0; student < students; student++) {
        List<String> own = new ArrayList<>(lines);
        if (student % 3 != 0) {
          own.remove(wires[student % wires.length]);
        }
        zip.putNextEntry(
            new ZipEntry("Student_" + student + "_assignsubmission_file_/detector.circ"));
        zip.write(String.join("\n", own).getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  @Benchmark
  public ClassReport grade() {
    Lab lab = Course.lab("2").orElseThrow();
    return Grader.grade(
        lab, List.of(folder.resolve("class.zip")), folder.resolve("marks"), Progress.NONE);
  }

  @TearDown
  public void removeTheFiles() throws IOException {
    FileUtils.deleteDirectory(folder.toFile());
  }
}
