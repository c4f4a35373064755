package flyspot.verifier.internal.yosys;

import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of a text that describes a circuit. Test benches, printing and hints for synthesis are
 * blanked, so every other character keeps its place.
 */
final class Hardware {
  private static final Pattern QUOTED = Pattern.compile(Source.STRING + "|\\\\\\S++");

  /** A module without ports. */
  private static final Pattern BENCH =
      Pattern.compile(
          "\\bmodule\\s++[\\w$]++\\s*+(?:#\\s*+\\([^()]*+\\)\\s*+)?(?:\\(\\s*+\\)\\s*+)?;"
              + "(?s:.*?)(?:\\bendmodule\\b(?:\\s*+:\\s*+\\w++)?|\\z)");

  /** A simulator ignores these, but with full_case or unique Yosys would build something else. */
  private static final Pattern HINT =
      Pattern.compile(
          "\\(\\*\\s*+[A-Za-z_][^*;]*+\\*\\)|\\b(?:unique0?|priority)(?=\\s++(?:case[xz]?|if)\\b)");

  private static final Pattern WATCHING_TASK =
      Pattern.compile(
          "(?<![\\w$])\\$(?:f?(?:display|write|strobe|monitor)[bho]?|monitoro(?:n|ff)|dump\\w++"
              + "|timeformat|finish|stop|info|warning|error|fatal)\\b[^;]*+");

  /** Any but those that only compute, and the two whose files are copied. */
  private static final Pattern OTHER_TASK =
      Pattern.compile(
          "(?<![\\w$])\\$(?!(?:(?:un)?signed|clog2|bits|size|left|right|low|high|count(?:ones|bits)"
              + "|onehot0?|rtoi|itor|ceil|floor|pow|sqrt|exp|ln|log10|sin|cos|readmem[bh])\\b)"
              + "\\w{1,40}");

  private static final Pattern FREE_RUNNING =
      Pattern.compile("\\balways\\b\\s*+(?!@)|\\bforever\\b");
  private static final Pattern TRISTATE =
      Pattern.compile("(?i)'s?[bhod]?[\\w?]{0,99}z|\\b(?:buf|not)if[01]\\b");
  private static final Pattern STEP = Pattern.compile("\\b(?:initial|begin|end)\\b|[#=;]");
  private static final Pattern DELAY =
      Pattern.compile("(?:[=;)]|\\b(?:assign|begin|else|end|wire|n?and|x?n?or|not|buf))\\s*+#");

  private final Source source;
  private final StringBuilder text;

  /** The same without the insides of strings and escaped names, to search in. */
  private final StringBuilder code;

  Hardware(Source source) {
    this.source = source;
    text = new StringBuilder(source.text());
    code = new StringBuilder(QUOTED.matcher(text).replaceAll(q -> "_".repeat(q.group().length())));
    blank(BENCH);
    blank(HINT);
    blank(WATCHING_TASK);
    first(OTHER_TASK)
        .ifPresent(task -> refuse(task, task.group() + " is for a simulator, and has no circuit"));
    first(FREE_RUNNING)
        .ifPresent(
            loop -> refuse(loop, "a block that runs by itself has no circuit; it needs an @(…)"));
    refuseLateStarts();
  }

  String text() {
    return text.toString();
  }

  Optional<MatchResult> first(Pattern pattern) {
    return pattern.matcher(code).results().findFirst();
  }

  boolean hasTristate() {
    return first(TRISTATE).isPresent();
  }

  Optional<Finding> noteOnDelays() {
    return first(DELAY)
        .map(delay -> source.placeOfCharacter(delay.end() - 1))
        .map(place -> Kind.DELAYS_IGNORED.of(place.file(), place.line()));
  }

  /** Yosys would take {@code initial #5 q = 1} for a start value. */
  private void refuseLateStarts() {
    boolean isInitial = false;
    boolean hasWaited = false;
    int depth = 0;
    for (Matcher step = STEP.matcher(code); step.find(); ) {
      String word = step.group();
      depth += word.equals("begin") ? 1 : (word.equals("end") ? -1 : 0);
      if (word.equals("initial")) {
        isInitial = true;
        depth = 0;
      } else if (depth == 0 && (word.equals(";") || word.equals("end"))) {
        isInitial = false;
      }
      hasWaited = isInitial && (hasWaited || word.equals("#"));
      if (hasWaited && word.equals("=")) {
        refuse(step, "an initial block that waits and then sets a signal has no circuit");
      }
    }
  }

  private void refuse(MatchResult found, String cause) {
    throw source.placeOfCharacter(found.start()).fault(cause);
  }

  private void blank(Pattern pattern) {
    for (MatchResult found : pattern.matcher(code.toString()).results().toList()) {
      for (int i = found.start(); i < found.end(); i++) {
        char gap = text.charAt(i) == '\n' ? '\n' : ' ';
        text.setCharAt(i, gap);
        code.setCharAt(i, gap);
      }
    }
  }
}
