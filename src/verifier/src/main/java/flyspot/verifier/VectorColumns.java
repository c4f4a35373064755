package flyspot.verifier;

import flyspot.kernel.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header of a test vector of Logisim-evolution, which says how to read its lines. */
final class VectorColumns {
  private static final Pattern COLUMN =
      Pattern.compile("([^\\[]+)(?:\\[([1-9]|[1-5][0-9]|6[0-4])])?");

  private final List<String> labels = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();
  private final List<Integer> places = new ArrayList<>();
  private final int count;
  private int setPlace = -1;
  private int sequencePlace = -1;

  VectorColumns(String header, Function<String, BadInputException> fault) {
    String[] words = words(header);
    count = words.length;
    for (int place = 0; place < count; place++) {
      Matcher column = COLUMN.matcher(words[place]);
      if (words[place].equalsIgnoreCase("<set>")) {
        setPlace = place;
      } else if (words[place].equalsIgnoreCase("<seq>")) {
        sequencePlace = place;
      } else if (column.matches()) {
        labels.add(column.group(1));
        widths.add(column.group(2) == null ? 1 : Integer.parseInt(column.group(2)));
        places.add(place);
      } else {
        throw fault.apply("a column must be LABEL or LABEL[1 to 64], not '" + words[place] + "'");
      }
    }
  }

  List<String> labels() {
    return labels;
  }

  /** The bits of each pin in a line. */
  List<String> values(String line, Function<String, BadInputException> fault) {
    String[] words = words(line);
    if (words.length != count) {
      throw fault.apply("expected " + count + " values, found " + words.length);
    }
    for (int place : List.of(setPlace, sequencePlace)) {
      if (place >= 0 && !words[place].matches("[0-9]{1,9}")) {
        throw fault.apply("<set> and <seq> need numbers, not '" + words[place] + "'");
      }
    }
    List<String> values = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      String word = words[places.get(i)];
      String cause =
          labels.get(i) + " needs a value of " + widths.get(i) + " bits, not '" + word + "'";
      values.add(TraceValues.ofVector(word, widths.get(i)).orElseThrow(() -> fault.apply(cause)));
    }
    return values;
  }

  /** Whether a line goes on with the sequence of the one before. Any other starts from power-on. */
  boolean continues(String before, String line) {
    return number(before, sequencePlace) != 0
        && number(line, sequencePlace) != 0
        && number(before, setPlace) == number(line, setPlace);
  }

  private static int number(String line, int place) {
    return place < 0 ? 0 : Integer.parseInt(words(line)[place]);
  }

  private static String[] words(String line) {
    return line.split("#", 2)[0].strip().split("\\s+", Trace.MAX_COLUMNS + 1);
  }
}
