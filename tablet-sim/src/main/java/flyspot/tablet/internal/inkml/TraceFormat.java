package flyspot.tablet.internal.inkml;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.XmlElement;
import flyspot.tablet.internal.source.NumberScanner;
import flyspot.tablet.internal.source.Source;
import flyspot.tablet.internal.source.Units;
import java.util.ArrayList;
import java.util.List;

/** An InkML trace format: which value of a point is what, and how to read a trace's text. */
record TraceFormat(Channel x, Channel y, Channel time) {
  /** X and Y, without units. */
  static final TraceFormat DEFAULT =
      new TraceFormat(
          new Channel(0, Ink.NO_UNITS, 1), new Channel(1, Ink.NO_UNITS, 1), Channel.NONE);

  /**
   * A value of each point.
   *
   * @param index its place among the point's values
   * @param unit a step of 1 in millimetres or milliseconds, if known
   * @param sign -1 if it runs against the usual direction
   */
  record Channel(int index, double unit, int sign) {
    static final Channel NONE = new Channel(-1, 1, 1);
  }

  /** Reads a {@code traceFormat}, with the {@code channelProperty} elements of its ink source. */
  static TraceFormat of(XmlElement format, List<XmlElement> properties, Source source) {
    source.at(format.line());
    List<XmlElement> channels = new ArrayList<>(format.children("channel"));
    format.children("intermittentChannels").forEach(e -> channels.addAll(e.children("channel")));
    Channel x = channel("X", channels, properties, source);
    Channel y = channel("Y", channels, properties, source);
    if (x.index < 0 || y.index < 0) {
      throw source.fault("the trace format needs the channels X and Y");
    }
    return new TraceFormat(x, y, channel("T", channels, properties, source));
  }

  /** The size of the unit that {@link #read} gives x and y in. */
  double mmPerUnit() {
    return y.unit > 0 ? x.unit : Ink.NO_UNITS;
  }

  /** Adds a trace's points to a stroke, enlarged by a factor. */
  void read(XmlElement trace, double factor, Stroke.Builder stroke, Source source) {
    source.at(trace.line());
    double offsetMillis = source.number(trace.attribute("timeOffset", "0"));
    double yFactor = mmPerUnit() > 0 ? factor * (y.unit / x.unit) : factor;
    NumberScanner text = new NumberScanner(trace.text(), source);
    TraceValue across = new TraceValue();
    TraceValue down = new TraceValue();
    TraceValue when = new TraceValue();
    TraceValue unused = new TraceValue();
    while (!text.atEnd()) {
      int count = 0;
      for (; !text.take(',') && !text.atEnd(); count++) {
        (count == x.index ? across : count == y.index ? down : count == time.index ? when : unused)
            .read(text);
      }
      if (count == 0) {
        continue;
      }
      if (count <= Math.max(x.index, y.index) || Double.isNaN(across.value + down.value)) {
        throw source.fault("point " + (stroke.size() + 1) + " of the trace lacks its X or Y");
      }
      // Many programs leave the format out and add a time or a force; none adds this many values.
      if (equals(DEFAULT) && count > 7) {
        throw source.fault("the points of a trace need commas between them");
      }
      double millis = offsetMillis + when.value * time.unit;
      source.add(stroke, across.value * x.sign * factor, down.value * y.sign * yFactor, millis);
    }
  }

  private static Channel channel(
      String name, List<XmlElement> channels, List<XmlElement> properties, Source source) {
    for (int i = 0; i < channels.size(); i++) {
      XmlElement channel = channels.get(i);
      if (channel.attribute("name", "").equalsIgnoreCase(name)) {
        int sign = channel.attribute("orientation", "").equals("-ve") ? -1 : 1;
        return new Channel(i, unit(name, channel, properties, source), sign);
      }
    }
    return Channel.NONE;
  }

  // Office writes units="cm" and a resolution of 1000 1/cm, and means steps of 0.001 cm.
  private static double unit(
      String name, XmlElement channel, List<XmlElement> properties, Source source) {
    String units = channel.attribute("units", "");
    if (name.equals("T")) {
      return Units.millis(units);
    }
    for (XmlElement property : properties) {
      String per = property.attribute("units", "");
      if (property.attribute("channel", "").equalsIgnoreCase(name)
          && property.attribute("name", "").equals("resolution")
          && per.startsWith("1/")
          && (Units.mm(units) == Ink.NO_UNITS || channel.attribute("type", "").equals("integer"))) {
        double resolution = source.number(property.attribute("value", ""));
        return resolution > 0 ? Units.mm(per.substring(2)) / resolution : Units.mm(units);
      }
    }
    return Units.mm(units);
  }

  /** One channel through a trace. A prefix holds until the next: ! value, ' and " differences. */
  private static final class TraceValue {
    private double value = Double.NaN;
    private double velocity;
    private double acceleration;
    private int order;

    void read(NumberScanner text) {
      order = text.take('!') ? 0 : text.take('\'') ? 1 : text.take('"') ? 2 : order;
      if (text.take('?') || text.take('T') || text.take('F')) {
        return;
      }
      double given = text.take('*') ? unchanged() : number(text);
      double newVelocity = order == 2 ? velocity + given : order == 1 ? given : given - value;
      newVelocity = Double.isNaN(newVelocity) ? 0 : newVelocity;
      acceleration = newVelocity - velocity;
      velocity = newVelocity;
      value = order == 0 ? given : value + velocity;
    }

    private double unchanged() {
      return order == 0 ? value : order == 1 ? velocity : acceleration;
    }

    private static double number(NumberScanner text) {
      if (text.atNumber()) {
        return text.number();
      }
      int sign = text.take('-') ? -1 : 1;
      return sign * (text.take('#') ? text.hexadecimal() : text.number());
    }
  }
}
