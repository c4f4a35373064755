package flyspot.app.released;

import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A text file of questions, each followed by the indented facts that the release answered with.
 *
 * <p>To add a question, write it into the file and run this class with the released jar first on
 * the class path, {@code -Dflyspot.root} set, and an empty folder as its argument.
 */
record Recording(Path file, List<String> comments, Map<String, List<String>> facts) {
  private static final String FOLDER = "src/app/src/test/resources/flyspot/app/released/";
  private static final String INDENT = "  ";

  /** One side of the program that can be asked. */
  interface Subject {
    Collection<String> factsOf(String question) throws Exception;
  }

  static Path resource(String name) {
    return Needs.projectFile(FOLDER + name);
  }

  static Recording read(String name) throws IOException {
    Recording recording = new Recording(resource(name), new ArrayList<>(), new LinkedHashMap<>());
    List<String> current = new ArrayList<>();
    for (String line : Files.readAllLines(recording.file)) {
      if (line.startsWith("#")) {
        recording.comments.add(line);
      } else if (line.startsWith(INDENT)) {
        current.add(line.strip());
      } else if (!line.isBlank()) {
        current = new ArrayList<>();
        recording.facts.put(line, current);
      }
    }
    return recording;
  }

  private void rewrite(Collection<String> questions, Subject subject) throws Exception {
    List<String> lines = new ArrayList<>(comments);
    for (String question : questions) {
      lines.add("");
      lines.add(question);
      subject.factsOf(question).forEach(fact -> lines.add(INDENT + fact));
    }
    Files.write(file, lines);
  }

  public static void main(String[] arguments) throws Exception {
    Options options = new Options();
    read("options.txt").rewrite(options.commands(), options);
    Recording runs = read("runs.txt");
    runs.rewrite(runs.facts.keySet(), new Runs(Path.of(arguments[0])));
    Recording routes = read("routes.txt");
    try (Routes server = new Routes()) {
      routes.rewrite(routes.facts.keySet(), server);
    }
  }
}
