package flyspot.app.internal.papers;

import java.util.Locale;
import java.util.function.Function;

/** The papers, by their first authors. */
public enum Study {
  KATO("Kato: numerals by extremal points", Kato::rerun),
  OGI("Ogi, Deguchi and Morishita: kanji by line structure", Ogi::rerun),
  SHEN("Shen, Tsumura, Saito and Yoshida: kanji by their four corners", Shen::rerun),
  AIZAWA("Aizawa, Nakagawa and Takahashi: stroke primitives", Aizawa::rerun),
  SHOJIMA("Shojima, Yokoyama, Kuzunuki and Fukunaga: sketched figures", Shojima::rerun);

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
  private final Function<Supply, Rerun> experiment;

  Study(String title, Function<Supply, Rerun> experiment) {
    this.title = title;
    this.experiment = experiment;
  }

  public String title() {
    return title;
  }

  /** Runs the paper's experiments. The same supply always gives the same figures. */
  public Rerun rerun(Supply supply) {
    return experiment.apply(supply);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
