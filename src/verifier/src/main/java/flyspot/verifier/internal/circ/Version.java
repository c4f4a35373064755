package flyspot.verifier.internal.circ;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A release of Logisim or of a fork.
 *
 * @param rank orders the releases of one program
 * @param dialect what sets it apart from the program's own release of that number
 */
public record Version(Program program, String text, int rank, Dialect dialect) {
  /** The release of whose parts an imported module is made. */
  public static final Version VERILOG =
      new Version(Program.EVOLUTION, "3.8.0", rank(3, 8, 0), Dialect.VERILOG);

  private static final Pattern NUMBERS =
      Pattern.compile("(\\d{1,3})\\.(\\d{1,3})(?:\\.(\\d{1,3}))?(\\.\\d{1,3})?");
  private static final Pattern PRERELEASE =
      Pattern.compile("(?i)([-. ]?(dev|alpha|beta|rc|pre|snapshot)[-.]?\\d*)?");

  /** The programs that save .circ files. Their version numbers overlap. */
  public enum Program {
    /** Carl Burch's, which ended with 2.7.1, and the course fork of it that is marked 2.7.2. */
    LOGISIM("Logisim"),
    ITA("Logisim-ITA"),
    EVOLUTION("Logisim-evolution"),
    HOLY_CROSS("the Holy Cross edition of Logisim"),
    OTHER("an unknown fork of Logisim,");

    private final String title;

    Program(String title) {
      this.title = title;
    }
  }

  /** Variants whose parts lie where those of their program do. */
  public enum Dialect {
    NONE,
    /** The fork for Berkeley's course CS61C, which is marked 3.8.0-61c and a commit. */
    BERKELEY,
    VERILOG
  }

  /** The first version number in a text. */
  public static Optional<Version> parse(String source) {
    return parse(source, "");
  }

  /** The program that wrote this {@code source} attribute, and this remark at the file's top. */
  public static Optional<Version> parse(String source, String remark) {
    Matcher found = NUMBERS.matcher(source);
    if (!found.find()) {
      return Optional.empty();
    }
    int patch = found.group(3) == null ? 0 : Integer.parseInt(found.group(3));
    int rank = rank(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)), patch);
    String suffix = source.substring(found.end()).strip();
    if (found.group().equals("3.8.0") && suffix.matches("-61c(\\.\\w+)?")) {
      return Optional.of(new Version(Program.EVOLUTION, found.group(), rank, Dialect.BERKELEY));
    }
    Program program = programOf(rank, found.group(4) != null, suffix, remark);
    String text = program == Program.OTHER ? found.group() + suffix : found.group();
    return Optional.of(new Version(program, text, rank, Dialect.NONE));
  }

  public boolean isBefore(int major, int minor, int patch) {
    return rank < rank(major, minor, patch);
  }

  /** Whether the parts are those of Logisim 2.7.1, as they are in its forks but evolution. */
  public boolean isOriginal() {
    return program == Program.LOGISIM || isIta();
  }

  public boolean isIta() {
    return program == Program.ITA;
  }

  public boolean isBerkeleys() {
    return dialect == Dialect.BERKELEY;
  }

  public boolean isVerilog() {
    return dialect == Dialect.VERILOG;
  }

  /**
   * Whether it is a fork, or so late a release, that its parts may have attributes unknown here.
   */
  public boolean mayHaveOwnAttributes() {
    return (isOriginal() && !isBefore(2, 7, 2)) || isBerkeleys() || isEvolution5();
  }

  /** Whether this is Logisim-evolution 5.0 or later. Its previews were marked 4.2. */
  public boolean isEvolution5() {
    return program == Program.EVOLUTION && !isBefore(4, 2, 0);
  }

  /** Whether the release is later than all of its program that are known here. */
  public boolean isNewerThanKnown() {
    return isIta() ? !isBefore(2, 16, 3) : !isBefore(5, 1, 0);
  }

  /** The release as which a later one is read. */
  public String newestKnown() {
    return program.title + (isIta() ? " 2.16.2" : " 5.0");
  }

  @Override
  public String toString() {
    return program.title + " " + text + (isBerkeleys() ? "-61c" : "");
  }

  private static Program programOf(int rank, boolean hasFourNumbers, String suffix, String remark) {
    if (suffix.matches("(?i)[-. ]?hc.*") || remark.matches("(?is).*(holy ?cross|kevinawalsh).*")) {
      return Program.HOLY_CROSS;
    }
    boolean namesEvolution = remark.toLowerCase(Locale.ROOT).contains("evolution");
    if (rank < rank(2, 7, 3) && !namesEvolution) {
      return Program.LOGISIM;
    }
    if (!namesEvolution && (hasFourNumbers || remark.contains("altervista"))) {
      return rank < rank(3, 0, 0) && suffix.matches("(\\.(exe|jar))?")
          ? Program.ITA
          : Program.OTHER;
    }
    boolean isNumberedAsEvolution =
        !hasFourNumbers
            && PRERELEASE.matcher(suffix).matches()
            && (namesEvolution || rank >= rank(2, 8, 0));
    return isNumberedAsEvolution ? Program.EVOLUTION : Program.OTHER;
  }

  private static int rank(int major, int minor, int patch) {
    return (major * 1000 + minor) * 1000 + patch;
  }
}
