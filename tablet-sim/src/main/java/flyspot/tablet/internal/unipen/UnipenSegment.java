package flyspot.tablet.internal.unipen;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.internal.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A UNIPEN {@code .SEGMENT}: a label for some of the components, before or after it in the file.
 *
 * @param level such as WORD or CHARACTER
 * @param delineation such as {@code 0-2,4:10-5:3}: components and their points, counted from 0
 * @param label without its quotes
 * @param writer the writer at that place in the file
 * @param setStart the component that the delineation calls 0
 * @param componentsBefore how many components come before it in the file
 * @param line for messages
 */
record UnipenSegment(
    String level,
    String delineation,
    String label,
    String writer,
    int setStart,
    int componentsBefore,
    int line) {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,8})(?::(\\d{1,8}))?(?:-(\\d{1,8})(?::(\\d{1,8}))?)?");

  /** The points after one {@code .PEN_DOWN} or {@code .PEN_UP}. */
  record Component(Stroke points, boolean penDown, double mmPerUnit) {}

  static UnipenSegment of(
      String text, String writer, int setStart, int componentsBefore, Source source) {
    int open = text.indexOf('"');
    int close = text.lastIndexOf('"');
    if (open >= 0 && open == close) {
      throw source.fault("the segment's label lacks a quote");
    }
    String[] words = (open < 0 ? text : text.substring(0, open)).strip().split("\\s+", 4);
    String bareLabel = words.length > 3 ? words[3] : "";
    return new UnipenSegment(
        words[0].toUpperCase(Locale.ROOT),
        words.length > 1 ? words[1] : "?",
        open < 0 ? bareLabel : text.substring(open + 1, close).replaceAll("\\\\([\"\\\\])", "$1"),
        writer,
        setStart,
        componentsBefore,
        source.line());
  }

  static Ink ink(List<Component> components, Source source) {
    List<Stroke> strokes =
        components.stream().filter(Component::penDown).map(Component::points).toList();
    return source.ink(strokes, components.isEmpty() ? Ink.NO_UNITS : components.get(0).mmPerUnit);
  }

  /** Without a delineation, the segment is what follows it, up to the component {@code end}. */
  InkSample sample(List<Component> components, int end, Source source) {
    source.at(line);
    List<Component> parts = new ArrayList<>();
    if (delineation.equals("?")) {
      parts.addAll(components.subList(componentsBefore, end));
    } else {
      for (String range : delineation.split(",", 10_000)) {
        addRange(range, components.subList(setStart, components.size()), parts, source);
      }
    }
    Ink ink = ink(parts, source);
    if (ink.strokes().isEmpty()) {
      throw source.fault("the segment has no point with the pen down");
    }
    return new InkSample(source.name() + ":" + line, ink, label, List.of(), writer, List.of());
  }

  private static void addRange(
      String range, List<Component> set, List<Component> parts, Source source) {
    Matcher match = RANGE.matcher(range);
    if (!match.matches()) {
      throw source.fault(Source.quote(range) + " is not a range of components such as 0-2");
    }
    int first = number(match, 1, 0);
    int last = number(match, 3, first);
    if (first > last || last >= set.size()) {
      throw source.fault(
          "the segment names " + range + ", but there are " + set.size() + " components");
    }
    for (int i = first; i <= last; i++) {
      Component whole = set.get(i);
      int end = whole.points.size() - 1;
      int from = i == first ? number(match, 2, 0) : 0;
      int to = i == last ? Math.min(end, number(match, 4, end)) : end;
      if (from > to) {
        throw source.fault("the segment names " + range + ", but there are no such points");
      }
      parts.add(
          new Component(slice(whole.points, from, to, source), whole.penDown, whole.mmPerUnit));
    }
  }

  private static Stroke slice(Stroke stroke, int from, int to, Source source) {
    if (to - from + 1 == stroke.size()) {
      source.count(stroke.size(), 1);
      return stroke;
    }
    Stroke.Builder slice = new Stroke.Builder();
    for (int i = from; i <= to; i++) {
      source.add(
          slice, stroke.x(i), stroke.y(i), stroke.hasTimes() ? stroke.millis(i) : Double.NaN);
    }
    return slice.build();
  }

  private static int number(Matcher match, int group, int fallback) {
    return match.group(group) == null ? fallback : Integer.parseInt(match.group(group));
  }
}
