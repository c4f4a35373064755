package flyspot.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A small synthetic module: registers, latches, an inner module, and logic that no output needs.
 * Two of one seed differ only in the one statement that is drawn anew. Its blocks run at time 0,
 * where an always @* would wait for the first change of an input.
 */
final class RandomModule {
  static final int STATEMENTS = 7;
  static final int UNCHANGED = -1;

  private static final List<String> PRIMARY = List.of("a", "b", "s", "p", "q");
  private static final String INNER =
      """
      module inner #(parameter K = 1) (input clk, input [2:0] d, output [2:0] o);
        reg [2:0] last = K;
        always @(posedge clk) last <= d;
        assign o = last ^ d;
      endmodule
      """;

  private final List<String> signals = new ArrayList<>(PRIMARY);
  private Random random = new Random(0);

  private RandomModule() {}

  static String of(long seed, int changed) {
    RandomModule module = new RandomModule();
    Random seeds = new Random(seed);
    StringBuilder text = new StringBuilder(INNER);
    text.append(
        "module top(input clk, rst, input [2:0] a, b, input [1:0] s, output [2:0] y, z);\n");
    text.append("reg [2:0] p = 0, q = 5;\n");
    for (int i = 0; i < STATEMENTS; i++) {
      module.random = new Random(seeds.nextLong() + (i == changed ? 1_000_003 : 0));
      text.append(module.statement(i)).append('\n');
    }
    return text + "endmodule\n";
  }

  private String statement(int place) {
    return switch (place) {
      case 0, 1, 2 -> signal("t" + place);
      case 3 -> register("p");
      case 4 -> register("q");
      case 5 -> "assign y = " + any() + ";";
      default -> "assign z = " + pick(signals.toArray(String[]::new)) + ";";
    };
  }

  private String signal(String name) {
    String text =
        switch (random.nextInt(16)) {
          case 0, 1 ->
              "wire [2:0] @@; inner #(" + random.nextInt(8) + ") u_@@(clk, " + any() + ", @@);";
          case 2, 3, 4 ->
              "reg [2:0] @@; always_comb casez (s) 0: @@ = %s; 2'b1?: @@ = %s; default: @@ = %s; endcase"
                  .formatted(any(), any(), pick(any(), any(), "3'bx"));
          // A simulator may show a latch the passing values of a wire, so it gets none.
          case 5, 6, 7 ->
              "reg [2:0] @@ = 0; always_latch if (s[0] ^ (%s) == 0) @@ = %s;"
                  .formatted(expression(1, PRIMARY, false), expression(1, PRIMARY, false));
          case 8 ->
              "wire [2:0] @@ = s[0] ? %s : 3'bz; assign @@ = s[1] ? %s : 3'bz;"
                  .formatted(any(), any());
          case 10 ->
              "reg [2:0] m_@@ [0:2]; initial begin m_@@[0] = 1; m_@@[1] = 6; m_@@[2] = 3; end"
                  + " always @(posedge clk) if (a[1]) m_@@[b[1:0]] <= "
                  + any()
                  + "; wire [2:0] @@ = m_@@[s];";
          case 9 ->
              pick(
                  "reg [2:0] @@ = a ^ b;",
                  "wire [2:0] @@ = 0; assign @@ = a;",
                  "reg [2:0] @@; always @(a) @@ = a + b;");
          default -> "wire " + pick("", "signed ") + "[2:0] @@ = " + any() + ";";
        };
    signals.add(name);
    return text.replace("@@", name);
  }

  private String register(String name) {
    return "always @(posedge clk%s) if (rst) %s <= %d; else %s%s <= %s;"
        .formatted(
            pick("", " or posedge rst"),
            name,
            random.nextInt(8),
            pick("", "if (a[0]) "),
            name,
            any());
  }

  private String any() {
    return expression(2, signals, true);
  }

  private String expression(int depth, List<String> names, boolean mayBeX) {
    String name = names.get(random.nextInt(names.size()));
    if (depth == 0) {
      return pick(name, name, name, name, name + "[1]", "3'd" + random.nextInt(8));
    }
    String left = expression(depth - 1, names, mayBeX);
    String right = expression(random.nextInt(depth), names, mayBeX);
    return switch (random.nextInt(mayBeX ? 14 : 12)) {
      case 0 -> "(" + pick("~", "-", "!", "^", "&") + left + ")";
      case 1 -> "(" + name + "[0] ? " + left + " : " + right + ")";
      case 2 -> "{" + name + "[0], " + left + "}";
      case 3 -> "($signed(" + left + ") " + pick(">>>", "<") + " $signed(" + right + "))";
      case 4, 5 -> "(" + left + pick(" < ", " >= ", " == ", " && ", " << ", " >> ") + right + ")";
      case 12 -> "(" + left + pick(" / ", " % ") + right + ")";
      case 13 -> name + pick("[s]", "[s +: 2]", "[s -: 2]");
      default -> "(" + left + pick(" + ", " - ", " * ", " & ", " | ", " ^ ") + right + ")";
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
