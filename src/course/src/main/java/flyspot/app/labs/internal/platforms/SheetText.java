package flyspot.app.labs.internal.platforms;

import flyspot.kernel.internal.InputFiles;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decodes what a spreadsheet saved. Excel uses the system's code page and does not say which, and
 * "Müller" in Windows-1252 is valid Shift_JIS too.
 */
final class SheetText {
  private static final List<String> CODE_PAGES =
      List.of("windows-1252", "windows-31j", "windows-1250", "windows-1251", "x-MacRoman");
  private static final Pattern NOT_WESTERN =
      Pattern.compile("[^\\p{ASCII}À-ÿ‘’“”„–—…€£°§«»¿¡½\\u00a0]|\\P{ASCII}{4}");
  private static final Pattern JAPANESE =
      Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]");

  private SheetText() {}

  /** The reading that holds most of the names; among equals, the likeliest. */
  static String decode(byte[] bytes, Collection<String> names) {
    String usual = InputFiles.decode(bytes);
    if (isUnicode(bytes)) {
      return usual;
    }
    List<String> telling = names.stream().filter(name -> !name.matches("\\p{ASCII}*")).toList();
    String western = as(CODE_PAGES.get(0), bytes);
    boolean looksWestern =
        !NOT_WESTERN.matcher(western).find() && telling.stream().noneMatch(JAPANESE.asPredicate());
    return Stream.concat(
            Stream.of(looksWestern ? western : usual),
            CODE_PAGES.stream().filter(Charset::isSupported).map(page -> as(page, bytes)))
        .max(Comparator.comparingLong(text -> telling.stream().filter(text::contains).count()))
        .orElseThrow();
  }

  private static boolean isUnicode(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf(0) >= 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
  }

  private static String as(String codePage, byte[] bytes) {
    String text = new String(bytes, Charset.forName(codePage));
    return InputFiles.decode(text.getBytes(StandardCharsets.UTF_8));
  }
}
