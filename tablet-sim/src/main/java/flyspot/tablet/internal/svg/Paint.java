package flyspot.tablet.internal.svg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * How a shape is painted, with what it inherits.
 *
 * @param mayBeStroked whether a style that we cannot see may give it a stroke
 */
record Paint(Map<String, String> style, boolean mayBeStroked) {
  static final Paint UNSTATED = new Paint(Map.of(), false);

  private static final Pattern ZERO = Pattern.compile("(0++\\.?0*+|\\.0++)[a-z%]*+");
  private static final Pattern NO_COLOUR =
      Pattern.compile(
          "none|transparent|#\\w{3}0|#\\w{6}00"
              + "|(rgb|hsl)a?\\((([^,]*+,){3}|[^/]*+/) *+0*+\\.?0*+%? *+\\)");
  private static final Pattern HEX = Pattern.compile("#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})");
  private static final Pattern CHANNEL = Pattern.compile("(\\d++(?:\\.\\d++)?)(%?)");
  private static final double WHITE_FROM = 0.98;
  private static final double DARK_BELOW = 0.25;

  /** The paint of a child that states these properties. */
  Paint with(Map<String, String> own, boolean hasUnseenStyle) {
    if (own.isEmpty() && !hasUnseenStyle) {
      return this;
    }
    Map<String, String> all = new HashMap<>(style);
    all.putAll(own);
    return new Paint(Map.copyOf(all), mayBeStroked || hasUnseenStyle);
  }

  /** Whether the element and all within it cannot be seen. */
  boolean hidesAll() {
    return get("display").equals("none") || isZero("opacity");
  }

  boolean isHidden() {
    return get("visibility").equals("hidden") || get("visibility").equals("collapse");
  }

  boolean strokes() {
    return !get("stroke").isEmpty() && shows("stroke") && !isZero("stroke-width");
  }

  /** SVG fills in black unless it is told otherwise. */
  boolean fills() {
    return shows("fill");
  }

  /** Whether it is just an area of one colour, as the outline of a brush stroke is. */
  boolean isSolid() {
    return fills() && (!strokes() || get("stroke").equals(get("fill")));
  }

  boolean statesFill() {
    return !get("fill").isEmpty();
  }

  /** Whether it has no fill and says nothing of a stroke, as if that had been forgotten. */
  boolean lacksStroke() {
    return get("fill").equals("none") && get("stroke").isEmpty();
  }

  boolean strokesUnseen() {
    return mayBeStroked && get("stroke").isEmpty();
  }

  boolean isEvenOdd() {
    return get("fill-rule").equals("evenodd");
  }

  boolean isWhite() {
    List<Double> channels = channels();
    return !channels.isEmpty() && channels.stream().allMatch(level -> level >= WHITE_FROM);
  }

  boolean isDark() {
    List<Double> channels = channels();
    return !channels.isEmpty() && channels.stream().allMatch(level -> level < DARK_BELOW);
  }

  // Red, green and blue of the stroke, or else of the fill, from 0 to 1; none if they are unknown.
  private List<Double> channels() {
    String colour = get(strokes() ? "stroke" : "fill");
    if (colour.isEmpty() || colour.equals("black") || colour.equals("white")) {
      return List.of(colour.equals("white") ? 1.0 : 0.0);
    }
    if (HEX.matcher(colour).matches()) {
      String digits = colour.length() > 5 ? colour : colour.replaceAll("\\w", "$0$0");
      int rgb = Integer.parseInt(digits.substring(1, 7), 16);
      return List.of((rgb >> 16) / 255.0, ((rgb >> 8) & 255) / 255.0, (rgb & 255) / 255.0);
    }
    return colour.startsWith("rgb")
        ? CHANNEL.matcher(colour).results().limit(3).map(Paint::level).toList()
        : List.of();
  }

  private static double level(MatchResult channel) {
    return Double.parseDouble(channel.group(1)) / (channel.group(2).isEmpty() ? 255 : 100);
  }

  private boolean shows(String part) {
    return !NO_COLOUR.matcher(get(part)).matches() && !isZero(part + "-opacity");
  }

  private boolean isZero(String property) {
    return ZERO.matcher(get(property)).matches();
  }

  private String get(String property) {
    return style.getOrDefault(property, "");
  }
}
