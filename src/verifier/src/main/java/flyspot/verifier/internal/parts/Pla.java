package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;
import java.util.ArrayList;
import java.util.List;

/** Logisim-evolution's programmable logic array. The first row that fits gives the output. */
final class Pla implements Part {
  private static final int DELAY = 1;
  private static final int SIZE = 50;
  private static final int USUAL_WIDTH = 2;
  private static final int MAX_ROWS = 4096;

  /** Longer tables are halved, so that no formula is nested deeply. */
  private static final int MAX_CHAIN = 64;

  /** Each from its highest bit; an x fits both levels of an input, and is an output of 0. */
  private record Row(String inputs, String outputs) {
    boolean isLike(Row first) {
      return (inputs + " " + outputs).matches("[01x]{1,64} [01x]{1,64}")
          && inputs.length() == first.inputs.length()
          && outputs.length() == first.outputs.length();
    }
  }

  @Override
  public String attributes(Component part) {
    return "in_width|out_width|table";
  }

  /** A table that is given decides the widths, even an empty one. */
  @Override
  public void ports(Component part, PortList ports) {
    Row first =
        rowsOf(part).stream()
            .findFirst()
            .orElse(new Row("0".repeat(USUAL_WIDTH), "0".repeat(USUAL_WIDTH)));
    ports.input(IN, Point.ORIGIN, widthOf(part, "in_width", first.inputs));
    ports.output(OUT, part.facing().turn(SIZE, 0), widthOf(part, "out_width", first.outputs));
  }

  /** An undefined input counts as all ones, and one with no wire as 0. */
  @Override
  public void behave(Component part, Site site) {
    Levels input = site.in(IN);
    Word number = input.high().unless(input.isDefined().not(), site.isVoid(IN, 0) ? 0 : -1);
    site.drive(OUT, DELAY, lookUp(rowsOf(part), number, site.port(OUT).width()));
  }

  @Override
  public void draw(Component part, Placed placed) {
    Box body = Box.of(0, -SIZE / 2.0, SIZE, SIZE).turned(part.facing());
    placed.pen().rect(body).centred(body.middleX(), body.middleY(), "PLA", Font.PLAIN);
    placed.label(body, "north");
  }

  private static Word lookUp(List<Row> rows, Word input, int width) {
    if (rows.size() > MAX_CHAIN) {
      List<Row> upper = rows.subList(0, rows.size() / 2);
      Word isInUpper =
          lookUp(upper.stream().map(row -> new Row(row.inputs, "1")).toList(), input, 1);
      return lookUp(rows.subList(upper.size(), rows.size()), input, width)
          .unless(isInUpper, lookUp(upper, input, width));
    }
    Word output = Word.constant(0, width);
    for (int i = rows.size() - 1; i >= 0; i--) {
      String pattern = rows.get(i).inputs;
      Word cared = input.and(Word.constant(binary(pattern.replace('0', '1')), input.width()));
      output = output.unless(cared.is(binary(pattern)), binary(rows.get(i).outputs));
    }
    return output;
  }

  private static long binary(String letters) {
    return Long.parseUnsignedLong(letters.replace('x', '0'), 2);
  }

  private static int widthOf(Component part, String attribute, String ofTable) {
    return part.attributes().containsKey("table")
        ? ofTable.length()
        : part.number(attribute, USUAL_WIDTH, 1, Component.MAX_WIDTH);
  }

  /** Lines such as "0x1 10 # remark" or "0 x|1 || 1 0". As in Logisim, others are passed over. */
  private static List<Row> rowsOf(Component part) {
    List<Row> rows = new ArrayList<>();
    for (String line : part.attributes().getOrDefault("table", "").split("\n", -1)) {
      String text = line.contains("#") ? line.substring(0, line.indexOf('#')).strip() : line;
      if (text.contains("||") || text.matches("[01x]+ \\s*[01]+")) {
        String[] sides = text.split(text.contains("||") ? "\\|\\|" : " ", 2);
        rows.add(new Row(sides[0].replaceAll("[|\\s]", ""), sides[1].replaceAll("[|\\s]", "")));
        if (!rows.get(rows.size() - 1).isLike(rows.get(0))) {
          throw part.fault("has a table whose row " + rows.size() + " does not fit its ports");
        }
      }
    }
    if (rows.size() > MAX_ROWS) {
      throw part.fault("has more rows than the limit of " + MAX_ROWS);
    }
    return rows;
  }
}
