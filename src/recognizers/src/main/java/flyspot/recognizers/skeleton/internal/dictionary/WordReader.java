package flyspot.recognizers.skeleton.internal.dictionary;

import flyspot.kernel.BadInputException;
import java.text.Normalizer;

/**
 * Reads a dictionary word by word and line by line. Blanks and commas part the words, and a word
 * that starts with # begins a comment.
 */
public final class WordReader {
  private static final int LONGEST_WORD = 400;
  private static final int LONGEST_LABEL = 32;
  private static final String LABEL_RULE = "a label is one word of at most 32 characters";

  private final String name;
  private final String text;
  private int position;
  private int line = 1;

  /** Checks the first line: the words of the header, of which the last is the version. */
  public WordReader(String name, String text, String header) {
    this.name = name;
    this.text = text;
    skipEmptyLines();
    int split = header.lastIndexOf(' ');
    for (String expected : header.substring(0, split).split(" ", -1)) {
      if (!accept(expected)) {
        throw new BadInputException(name, "does not start with '" + header + "'");
      }
    }
    if (!accept(header.substring(split + 1))) {
      throw fault("this program reads only version" + header.substring(split));
    }
  }

  /** Refuses a label that could not be written as one word and read back. */
  public static void requireLabel(String label) {
    if (!isLabel(label)) {
      throw new BadInputException("'" + label + "' cannot be a label; " + LABEL_RULE);
    }
  }

  private static boolean isLabel(String label) {
    return !label.isEmpty()
        && label.length() <= LONGEST_LABEL
        && !label.equals("end")
        && label.charAt(0) != '#'
        && label.chars().noneMatch(c -> isBlank((char) c) || Character.isISOControl(c));
  }

  /** Goes to the next line that has words, if there is one. The current line must be used up. */
  public boolean nextLine() {
    if (hasWord()) {
      throw fault("'" + word("word") + "' is one word too many");
    }
    skipEmptyLines();
    return position < text.length();
  }

  /** Whether the line has another word. */
  public boolean hasWord() {
    while (position < text.length() && isBlank(text.charAt(position))) {
      position++;
    }
    return position < text.length()
        && text.charAt(position) != '\n'
        && text.charAt(position) != '#';
  }

  /** The next word; what it should be is said for the message. */
  public String word(String what) {
    if (!hasWord()) {
      throw fault("the " + what + " is missing");
    }
    int start = position;
    while (position < text.length()
        && text.charAt(position) != '\n'
        && !isBlank(text.charAt(position))) {
      position++;
    }
    if (position - start > LONGEST_WORD) {
      throw fault("the " + what + " is too long");
    }
    return text.substring(start, position);
  }

  /** The next word as a label, in Unicode's composed form. */
  public String label() {
    String label = Normalizer.normalize(word("kanji"), Normalizer.Form.NFC);
    if (!isLabel(label)) {
      throw fault(LABEL_RULE);
    }
    return label;
  }

  /** Takes the next word if it is the keyword. */
  public boolean accept(String keyword) {
    int start = position;
    if (hasWord() && text.startsWith(keyword, position) && word(keyword).equals(keyword)) {
      return true;
    }
    position = start;
    return false;
  }

  /** The next word as a whole number within limits. */
  public int number(String what, int least, int most) {
    String word = word(what);
    int number;
    try {
      number = Integer.parseInt(word);
    } catch (NumberFormatException e) {
      number = least - 1;
    }
    if (number < least || number > most) {
      throw fault(
          "the "
              + what
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", not '"
              + word
              + "'");
    }
    return number;
  }

  /** A fault in the current line. */
  public BadInputException fault(String cause) {
    return new BadInputException(name, "line " + line, cause);
  }

  private void skipEmptyLines() {
    while (!hasWord() && position < text.length()) {
      int end = text.indexOf('\n', position);
      position = end < 0 ? text.length() : end + 1;
      line += position < text.length() ? 1 : 0;
    }
  }

  // A Japanese keyboard types the wide space.
  private static boolean isBlank(char c) {
    return c == ' ' || c == ',' || c == '\t' || c == '\r' || c == '\u3000' || c == '\u00a0';
  }
}
