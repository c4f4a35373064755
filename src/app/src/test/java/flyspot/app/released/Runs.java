package flyspot.app.released;

import com.fasterxml.jackson.databind.ObjectMapper;
import flyspot.app.cli.Cli;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Runs a command with {@code --json}, and describes its status, its output and its files. */
final class Runs implements Recording.Subject {
  private static final Path FONT = Path.of("/usr/share/fonts/truetype/klee/KleeOne-Regular.ttf");

  private final Path folder;

  Runs(Path folder) {
    this.folder = folder;
  }

  @Override
  public List<String> factsOf(String command) throws Exception {
    Path out = Files.createTempDirectory(folder, "out");
    Cli run =
        Cli.run(
            Stream.of((command + " --json").split(" ")).map(word -> expand(word, out)).toArray());
    List<String> facts = new ArrayList<>(List.of("status " + run.status()));
    facts.addAll(Shape.of("", run.json()));
    for (String name : filesIn(out)) {
      facts.add("writes " + name);
      facts.addAll(describe(name, out.resolve(name)));
    }
    return facts;
  }

  private Object expand(String word, Path out) {
    String rest = word.substring(word.indexOf('/') + 1);
    return switch (word.split("/", -1)[0]) {
      case "ROOT" -> Needs.projectFile(rest);
      case "HERE" -> Recording.resource(rest);
      case "TMP" -> folder.resolve(rest);
      case "OUT" -> out.resolve(rest);
      case "FONT" -> Needs.file(FONT);
      default -> word;
    };
  }

  /** The names of all files below a folder, relative to it and in order. */
  static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder.toRealPath())) {
      return paths
          .filter(Files::isRegularFile)
          .map(folder.toRealPath()::relativize)
          .map(path -> path.toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  private static List<String> describe(String name, Path file) throws Exception {
    String prefix = file.getFileName() + " ";
    List<String> facts = new ArrayList<>();
    if (name.endsWith(".json")) {
      facts.addAll(Shape.of(prefix, new ObjectMapper().readTree(file.toFile())));
    } else if (name.endsWith(".csv")) {
      String header = Files.readAllLines(file).get(0).replaceAll("[\uFEFF\"]", "");
      for (String column : header.split(",", -1)) {
        facts.add(prefix + "column " + (facts.size() + 1) + " is " + column);
      }
    } else if (name.endsWith(".xml")) {
      Set<String> paths = new TreeSet<>();
      DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
      addPaths(
          prefix, parsers.newDocumentBuilder().parse(file.toFile()).getDocumentElement(), paths);
      facts.addAll(paths);
    }
    return facts;
  }

  private static void addPaths(String parent, Element element, Set<String> paths) {
    String name = element.getTagName();
    String path =
        parent
            + "/"
            + name
            + (name.equals("property") ? "[" + element.getAttribute("name") + "]" : "");
    paths.add(path);
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      paths.add(path + "/@" + element.getAttributes().item(i).getNodeName());
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        addPaths(path, inner, paths);
      }
    }
  }
}
