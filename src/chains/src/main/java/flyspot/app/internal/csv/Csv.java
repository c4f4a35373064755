package flyspot.app.internal.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes CSV in which users' text stays text. */
public final class Csv {
  private static final CSVFormat PLAIN = CSVFormat.RFC4180;
  private static final CSVFormat QUOTED = PLAIN.builder().setQuoteMode(QuoteMode.ALL).get();
  private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\s*[=+@-]");
  // Spreadsheets in many locales cut at these too.
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;\t]");

  private Csv() {}

  /** One line with its line end. Text that a spreadsheet would run gets a leading quote. */
  public static String row(Object... cells) {
    StringBuilder row = new StringBuilder();
    try {
      for (int i = 0; i < cells.length; i++) {
        String text = cells[i].toString();
        boolean isFormula = !(cells[i] instanceof Number) && FORMULA.matcher(text).lookingAt();
        CSVFormat format = OTHER_SEPARATOR.matcher(text).find() ? QUOTED : PLAIN;
        format.print(isFormula ? "'" + text : text, row, i == 0);
      }
      PLAIN.println(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return row.toString();
  }
}
