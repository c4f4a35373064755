package flyspot.verifier.internal.yosys;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Verilog text with its comments gone and its macros and includes expanded. Yosys has a
 * preprocessor too, but that opens any file which a macro can spell; this one asks for each file by
 * name.
 */
final class Source {
  private static final int MAX_CHARACTERS = 2 << 20;
  private static final int MAX_DEPTH = 32;
  private static final String NAME = "[A-Za-z_][\\w$]*+";
  static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)|%s|\\\\\\S++|`?%s|(?s:.)".formatted(STRING, NAME));
  private static final Pattern TRANSLATE =
      Pattern.compile("/[/*]\\s*+\\w++\\s++(?:translate|synthesis)_(on|off)");
  private static final Set<String> WITHOUT_EFFECT =
      Set.of("`timescale", "`default_nettype", "`resetall", "`celldefine", "`endcelldefine");

  /** Where a line of the text came from. */
  record Place(String file, int line) {
    BadInputException fault(String cause) {
      return new BadInputException(file, "line " + line, cause);
    }
  }

  private record Macro(List<String> parameters, List<String> body) {}

  /** How far an `ifdef has got. */
  private enum Branch {
    TAKEN,
    WAITING,
    OVER
  }

  private final Function<String, Optional<byte[]>> folder;
  private final StringBuilder text = new StringBuilder();
  private final List<Place> places = new ArrayList<>();
  private final Map<String, Macro> macros = new HashMap<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final boolean forSynthesis;
  private Place place = new Place("", 1);
  private long charactersRead;

  /**
   * @param folder gives a file by its path from the module's file, or nothing if it is off limits
   * @param forSynthesis whether to leave out what the text marks as only for a simulator
   */
  Source(Function<String, Optional<byte[]>> folder, boolean forSynthesis) {
    this.folder = folder;
    this.forSynthesis = forSynthesis;
    for (String defined : forSynthesis ? List.of("`SYNTHESIS", "`YOSYS") : List.<String>of()) {
      macros.put(defined, new Macro(List.of(), List.of("1")));
    }
  }

  void add(String name, byte[] bytes) {
    addFile(name, "", bytes, 0);
    if (!branches.isEmpty()) {
      throw place.fault("an `ifdef lacks its `endif");
    }
  }

  String text() {
    return text.toString();
  }

  /** Lines count from 1. */
  Place placeOfLine(int line) {
    return places.get(Math.max(0, Math.min(line, places.size()) - 1));
  }

  Place placeOfCharacter(int index) {
    return placeOfLine(1 + (int) text.chars().limit(index).filter(c -> c == '\n').count());
  }

  /** A file that the text names at this place. */
  byte[] file(String path, Place user) {
    return folder
        .apply(path)
        .orElseThrow(() -> user.fault(path + " is missing, or lies outside the module's folder"));
  }

  private void addFile(String name, String directory, byte[] bytes, int depth) {
    place = new Place(name, 1);
    newLine();
    Deque<String> tokens = new ArrayDeque<>();
    String content = InputFiles.decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
    count(content);
    boolean isOff = false;
    for (Matcher token = TOKEN.matcher(content); token.find(); ) {
      Matcher pragma = TRANSLATE.matcher(token.group());
      isOff = (forSynthesis && pragma.lookingAt()) ? pragma.group(1).equals("off") : isOff;
      if (isOff || token.group().startsWith("/*")) {
        tokens.add(" ");
        token.group().chars().filter(c -> c == '\n').forEach(c -> tokens.add("\n"));
      } else if (!token.group().startsWith("//")) {
        tokens.add(token.group().length() == 1 ? token.group().intern() : token.group());
      }
    }
    expand(tokens, directory, depth);
  }

  private void expand(Deque<String> tokens, String directory, int depth) {
    if (depth > MAX_DEPTH) {
      throw place.fault("macros and includes are nested deeper than the limit of " + MAX_DEPTH);
    }
    while (!tokens.isEmpty()) {
      String token = take(tokens);
      if (token.equals("\n") || changesBranch(token, tokens) || isSkipping()) {
        continue;
      }
      if (!token.startsWith("`")) {
        text.append(token);
      } else if (token.equals("`define")) {
        define(tokens);
      } else if (token.equals("`undef")) {
        macros.remove("`" + word(tokens));
      } else if (token.equals("`include")) {
        include(word(tokens), directory, depth);
      } else if (WITHOUT_EFFECT.contains(token)) {
        restOfLine(tokens);
      } else {
        expand(substituted(token, tokens), directory, depth + 1);
      }
    }
  }

  private boolean changesBranch(String token, Deque<String> tokens) {
    if (token.equals("`ifdef") || token.equals("`ifndef")) {
      boolean holds = macros.containsKey("`" + word(tokens)) == token.equals("`ifdef");
      branches.push(isSkipping() ? Branch.OVER : (holds ? Branch.TAKEN : Branch.WAITING));
      return true;
    }
    if (!List.of("`else", "`elsif", "`endif").contains(token)) {
      return false;
    }
    if (branches.isEmpty()) {
      throw place.fault(token + " lacks its `ifdef");
    }
    Branch before = branches.pop();
    boolean holds = !token.equals("`elsif") || macros.containsKey("`" + word(tokens));
    if (!token.equals("`endif")) {
      branches.push(before != Branch.WAITING ? Branch.OVER : (holds ? Branch.TAKEN : before));
    }
    return true;
  }

  private boolean isSkipping() {
    return !branches.isEmpty() && branches.peek() != Branch.TAKEN;
  }

  private void define(Deque<String> tokens) {
    String name = "`" + word(tokens);
    List<String> parameters =
        "(".equals(tokens.peek())
            ? arguments(tokens).stream().map(words -> String.join("", words).strip()).toList()
            : List.of();
    macros.put(name, new Macro(parameters, restOfLine(tokens)));
  }

  private void include(String quoted, String directory, int depth) {
    if (!quoted.matches(STRING)) {
      throw place.fault("`include needs a file name in quotes");
    }
    String path = quoted.substring(1, quoted.length() - 1);
    path = folder.apply(directory + path).isPresent() ? directory + path : path;
    Place user = place;
    addFile(path, path.replaceAll("[^/]*$", ""), file(path, user), depth + 1);
    place = user;
    newLine();
  }

  private Deque<String> substituted(String name, Deque<String> tokens) {
    Macro macro = macros.get(name);
    if (macro == null) {
      throw place.fault(name + " is not defined");
    }
    List<List<String>> given = macro.parameters.isEmpty() ? List.of() : arguments(tokens);
    if (given.size() != macro.parameters.size()) {
      throw place.fault(name + " needs " + macro.parameters.size() + " arguments");
    }
    Deque<String> body = new ArrayDeque<>();
    for (String token : macro.body) {
      int parameter = macro.parameters.indexOf(token);
      for (String part : parameter < 0 ? List.of(token) : given.get(parameter)) {
        count(part);
        body.add(part);
      }
    }
    return body;
  }

  private List<List<String>> arguments(Deque<String> tokens) {
    List<List<String>> arguments = new ArrayList<>();
    if (!word(tokens).equals("(")) {
      return arguments;
    }
    List<String> argument = new ArrayList<>();
    for (int open = 1; open > 0; ) {
      if (tokens.isEmpty()) {
        throw place.fault("a macro's arguments lack their closing bracket");
      }
      String token = take(tokens);
      open += "([{".contains(token) ? 1 : (")]}".contains(token) ? -1 : 0);
      if (open == 0 || (open == 1 && token.equals(","))) {
        arguments.add(argument);
        argument = new ArrayList<>();
      } else {
        argument.add(token.equals("\n") ? " " : token);
      }
    }
    return arguments;
  }

  /** A backslash at the end of a line continues it. */
  private List<String> restOfLine(Deque<String> tokens) {
    List<String> line = new ArrayList<>();
    while (!tokens.isEmpty() && !"\n".equals(tokens.peek())) {
      String token = take(tokens);
      boolean continues = token.equals("\\") && "\n".equals(tokens.peek());
      if (continues) {
        take(tokens);
      }
      line.add(continues ? " " : token);
    }
    return line;
  }

  private String word(Deque<String> tokens) {
    String word = "";
    while (word.isBlank() && !tokens.isEmpty()) {
      word = take(tokens);
    }
    return word;
  }

  private String take(Deque<String> tokens) {
    String token = tokens.remove();
    if (token.equals("\n")) {
      place = new Place(place.file, place.line + 1);
      newLine();
    }
    return token;
  }

  private void newLine() {
    text.append(places.isEmpty() ? "" : "\n");
    places.add(place);
  }

  private void count(String read) {
    charactersRead += 1 + read.length();
    if (charactersRead > MAX_CHARACTERS) {
      throw place.fault("expands past the limit of " + (MAX_CHARACTERS >> 20) + " MiB");
    }
  }
}
