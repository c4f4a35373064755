package flyspot.app.labs.internal.reports;

/** The names of a class's reports, and the version of their formats. */
public final class MarkFiles {
  public static final String CSV = "marks.csv";
  public static final String JUNIT = "marks.junit.xml";
  public static final String PAGE = "marks.html";
  public static final String BY_HAND = "by-hand.csv";
  public static final int VERSION = 1;

  private MarkFiles() {}
}
