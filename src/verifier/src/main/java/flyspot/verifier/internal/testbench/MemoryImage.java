package flyspot.verifier.internal.testbench;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.Component;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.TreeMap;

/** The words of a memory as Logisim saves them: v2.0 raw, or v3.0 hex words, plain or addressed. */
public final class MemoryImage {
  /** Logisim's largest memory. */
  private static final long MAX_WORDS = 1 << 24;

  private record Run(long count, long word) {}

  private final String name;
  private final TreeMap<Long, Run> runs = new TreeMap<>();
  private long next;

  private MemoryImage(String name) {
    this.name = name;
  }

  /** The name is for messages. */
  public static MemoryImage parse(String name, String text) {
    List<String> lines = text.replace("\uFEFF", "").lines().toList();
    MemoryImage image = new MemoryImage(name);
    String form = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("#.*", "").strip().toLowerCase(Locale.ROOT);
      if (form.isEmpty()) {
        form = line.replaceAll("\\s+", " ");
        if (!form.matches("|v2.0 raw|v3.0 hex( plain| addressed)? words( plain| addressed)?")) {
          throw image.fault(i, "a memory image starts with 'v2.0 raw' or 'v3.0 hex words'");
        }
      } else {
        image.read(i, line, form.startsWith("v2"));
      }
    }
    if (form.isEmpty()) {
      throw new BadInputException(name, "is empty");
    }
    return image;
  }

  /** The memory with these words as the contents that a ROM has in a file. */
  Component loadedInto(Component memory) {
    int addressBits = memory.number("addrWidth", 8, 1, 24);
    int width = memory.number("dataWidth", 8, 1, Component.MAX_WIDTH);
    StringBuilder text = new StringBuilder("addr/data: " + addressBits + " " + width + "\n");
    long end = 0;
    for (Map.Entry<Long, Run> entry : runs.entrySet()) {
      Run run = entry.getValue();
      text.append(entry.getKey() > end ? (entry.getKey() - end) + "*0 " : "");
      text.append(run.count).append('*').append(Long.toHexString(run.word)).append(' ');
      end = entry.getKey() + run.count;
      if (run.word != 0
          && (end > 1L << addressBits || Long.SIZE - Long.numberOfLeadingZeros(run.word) > width)) {
        throw new BadInputException(
            name,
            "address 0x" + Long.toHexString(end - 1),
            "does not fit the "
                + memory
                + ", of "
                + (1 << addressBits)
                + " words of "
                + width
                + " bits");
      }
    }
    Map<String, String> attributes = new HashMap<>(memory.attributes());
    attributes.put("contents", text.toString());
    return new Component(
        memory.file(),
        memory.line(),
        memory.version(),
        memory.library(),
        memory.name(),
        memory.at(),
        attributes);
  }

  private void read(int index, String line, boolean hasRuns) {
    int colon = hasRuns ? -1 : line.indexOf(':');
    String data = line.substring(colon + 1).strip();
    if (colon >= 0) {
      next = number(index, line.substring(0, colon).strip(), 16);
      // Two spaces set off the same words as text.
      data = data.replaceFirst(" {2}.*", "");
    }
    for (StringTokenizer words = new StringTokenizer(data); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      int star = hasRuns ? word.indexOf('*') : -1;
      long count = star < 0 ? 1 : number(index, word.substring(0, star), 10);
      if (next < 0 || next > MAX_WORDS || count < 0 || count > MAX_WORDS - next) {
        throw fault(index, "passes the limit of " + MAX_WORDS + " words");
      }
      if (count > 0) {
        runs.put(next, new Run(count, number(index, word.substring(star + 1), 16)));
      }
      next += count;
    }
  }

  private long number(int index, String text, int radix) {
    try {
      return Long.parseUnsignedLong(
          text.substring(radix == 16 && text.startsWith("0x") ? 2 : 0), radix);
    } catch (NumberFormatException e) {
      throw fault(index, "'" + text + "' is not a " + (radix == 16 ? "hexadecimal word" : "count"));
    }
  }

  private BadInputException fault(int index, String cause) {
    return new BadInputException(name, "line " + (index + 1), cause);
  }
}
