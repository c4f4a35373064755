package flyspot.recognizers.kanji.internal.dictionary;

import flyspot.recognizers.kanji.internal.dictionary.StandardForm.KeyPoint;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Meeting;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Stroke;
import flyspot.recognizers.skeleton.Point;
import java.util.List;
import java.util.stream.Collectors;

/** Writes standard forms as text. Points are named by letters and strokes by numbers. */
public final class DictionaryWriter {
  static final String HEADER = "flyspot kanji dictionary 1";

  private static final String LEGEND =
      """
      # Places are x,y in a frame of 64 by 64, y downward. Directions are degrees, 0 right, 90 down.
      # kanji LABEL                     starts a form; a kanji may have several
      # point NAME PLACE DEGREE DIRECTIONS WEIGHT
      # stroke NAME FROM TO DIRECTION LENGTH WEIGHT [via PLACE...] [hook PLACE]
      # cross POINT STROKE STROKE       the strokes cross there
      # join POINT STROKE STROKE        the first ends and the second starts at that bend
      # may-cross STROKE,STROKE...      a hand may make these cross
      # end
      """;

  private DictionaryWriter() {}

  public static String text(List<StandardForm> forms) {
    StringBuilder text = new StringBuilder(HEADER + "\n" + LEGEND);
    for (StandardForm form : forms) {
      line(text, "\nkanji", form.label());
      for (int i = 0; i < form.points().size(); i++) {
        KeyPoint point = form.points().get(i);
        String directions =
            point.directions().stream().map(String::valueOf).collect(Collectors.joining(","));
        int degree = point.directions().size();
        line(text, "point", name(i), place(point.at()), degree, directions, point.weight());
      }
      for (int i = 0; i < form.strokes().size(); i++) {
        line(text, "stroke", i + 1, stroke(form.strokes().get(i)));
      }
      meetings(text, "cross", form.crossings());
      meetings(text, "join", form.joins());
      if (!form.mayCross().isEmpty()) {
        text.append("may-cross");
        form.mayCross().forEach(p -> text.append(" " + (p.first() + 1) + "," + (p.second() + 1)));
        text.append('\n');
      }
      line(text, "end");
    }
    return text.toString();
  }

  private static String stroke(Stroke stroke) {
    StringBuilder text = new StringBuilder(name(stroke.from()) + " " + name(stroke.to()));
    text.append(" " + stroke.direction() + " " + stroke.length() + " " + stroke.weight());
    if (!stroke.via().isEmpty()) {
      text.append(" via");
      stroke.via().forEach(point -> text.append(' ').append(place(point)));
    }
    return stroke.hook() == null ? text.toString() : text + " hook " + place(stroke.hook());
  }

  private static void meetings(StringBuilder text, String keyword, List<Meeting> meetings) {
    for (Meeting meeting : meetings) {
      line(text, keyword, name(meeting.point()), meeting.first() + 1, meeting.second() + 1);
    }
  }

  private static void line(StringBuilder text, String keyword, Object... words) {
    text.append(keyword);
    for (Object word : words) {
      text.append(' ').append(word);
    }
    text.append('\n');
  }

  private static String place(Point point) {
    return Math.round(point.x()) + "," + Math.round(point.y());
  }

  // a to z, then aa, ab and so on.
  private static String name(int index) {
    return (index < 26 ? "" : name(index / 26 - 1)) + (char) ('a' + index % 26);
  }
}
