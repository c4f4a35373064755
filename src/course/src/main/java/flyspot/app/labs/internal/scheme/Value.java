package flyspot.app.labs.internal.scheme;

import flyspot.app.labs.internal.drawings.HandedInDrawing;
import flyspot.kernel.BadInputException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A value of a scheme, which knows its line. YAML's own types are not used, so that an item may be
 * called {@code no} or {@code 010}.
 *
 * @param key under which it stands, for messages
 */
record Value(String file, String key, Node node) {
  private static final String QUOTE_IT = "put a value that begins with ! in quotes";

  static Value parse(String file, String text) {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(Scheme.MOST_ITEMS);
    try {
      ParserImpl parser = new ParserImpl(new StreamReader(new StringReader(text)), options);
      Node root = new Composer(parser, new Resolver(), options).getSingleNode();
      if (root == null) {
        throw new BadInputException(file, "the file is empty");
      }
      return new Value(file, "a scheme", root);
    } catch (MarkedYAMLException fault) {
      Mark place = fault.getProblemMark() != null ? fault.getProblemMark() : fault.getContextMark();
      String line = text.lines().skip(place.getLine()).findFirst().orElse("");
      throw new BadInputException(
          file,
          "line " + (place.getLine() + 1),
          "unusable YAML: " + fault.getProblem() + hintFor(line));
    } catch (YAMLException fault) {
      throw new BadInputException(file, "unusable YAML: " + fault.getMessage());
    }
  }

  private static String hintFor(String line) {
    return line.contains("when:") ? "; put the condition in quotes" : "";
  }

  BadInputException fault(String cause) {
    return new BadInputException(file, "line " + (node.getStartMark().getLine() + 1), cause);
  }

  /** Does something with this value, and puts its line before whatever is refused. */
  <T> T placing(Supplier<T> use) {
    try {
      return use.get();
    } catch (BadInputException refusal) {
      throw fault(HandedInDrawing.causeOf(refusal));
    }
  }

  void checking(Runnable check) {
    placing(
        () -> {
          check.run();
          return this;
        });
  }

  /** Before the keys are read, since a later version may have others. */
  void requireVersion(String versionKey, int known) {
    List<NodeTuple> pairs = node instanceof MappingNode mapping ? mapping.getValue() : List.of();
    Value version =
        pairs.stream()
            .filter(
                pair ->
                    pair.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equals(versionKey))
            .map(pair -> new Value(file, versionKey, pair.getValueNode()))
            .findFirst()
            .orElseThrow(() -> fault("a scheme begins with '" + versionKey + ": " + known + "'"));
    if (!version.text().equals(String.valueOf(known))) {
      throw version.fault(
          "version " + version.text() + " is not known to this Flyspot, which reads " + known);
    }
  }

  String text() {
    // YAML would take the start of "!a && b" for a tag, and drop it.
    Mark start = node.getStartMark();
    boolean isTagged =
        start.getPointer() < start.getBuffer().length
            && start.getBuffer()[start.getPointer()] == '!';
    if (isTagged) {
      throw fault(QUOTE_IT);
    }
    if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
      throw fault(
          "'"
              + key
              + "' needs one value"
              + (key.equals("when") ? "; put the condition in quotes" : ""));
    }
    return scalar.getValue().strip();
  }

  double positiveNumber() {
    if (!text().matches("\\d{1,9}(\\.\\d{1,9})?") || Double.parseDouble(text()) == 0) {
      throw fault("'" + key + "' needs a number above 0, not '" + text() + "'");
    }
    return Double.parseDouble(text());
  }

  int count() {
    if (!text().matches("[1-9]\\d{0,8}")) {
      throw fault("'" + key + "' needs a whole number above 0, not '" + text() + "'");
    }
    return Integer.parseInt(text());
  }

  boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw fault("'" + key + "' needs true or false, not '" + text() + "'");
    };
  }

  /** One value stands for a list of one. */
  List<Value> list() {
    if (!(node instanceof SequenceNode sequence)) {
      return List.of(this);
    }
    if (sequence.getValue().isEmpty()) {
      throw fault("'" + key + "' lists nothing");
    }
    return sequence.getValue().stream().map(each -> new Value(file, key, each)).toList();
  }

  /** The values under the keys, of which each must be a known one, and stand once. */
  Keys keys(List<String> known) {
    if (!(node instanceof MappingNode mapping)) {
      throw fault("keys such as '" + known.get(0) + ":' are expected");
    }
    Map<String, Value> values = new LinkedHashMap<>();
    for (NodeTuple pair : mapping.getValue()) {
      Value name = new Value(file, "a key", pair.getKeyNode());
      if (!known.contains(name.text())) {
        throw name.fault(
            "unknown key '" + name.text() + "'; there are " + String.join(", ", known));
      }
      if (values.put(name.text(), new Value(file, name.text(), pair.getValueNode())) != null) {
        throw name.fault("'" + name.text() + "' stands twice");
      }
    }
    return new Keys(this, values);
  }
}
