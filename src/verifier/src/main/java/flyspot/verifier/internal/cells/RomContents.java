package flyspot.verifier.internal.cells;

import flyspot.verifier.internal.circ.Component;
import java.util.Arrays;
import java.util.StringTokenizer;

/** The words of a ROM, kept as the runs in which the file writes them. */
public final class RomContents {
  private final long[] runEnds;
  private final long[] words;

  /** Reads "addr/data: 8 8" and then hexadecimal words, where 4*ff stands for four of them. */
  public RomContents(Component rom) {
    String text = rom.attributes().getOrDefault("contents", "addr/data:").strip();
    if (!text.startsWith("addr/data:")) {
      throw rom.fault("has contents that do not start with addr/data:");
    }
    StringTokenizer runs = new StringTokenizer(text.replaceFirst(".*", "").replaceAll("#.*", ""));
    runEnds = new long[runs.countTokens()];
    words = new long[runEnds.length];
    long address = 0;
    for (int i = 0; i < words.length; i++) {
      String run = runs.nextToken();
      int star = run.indexOf('*');
      try {
        address += star < 0 ? 1 : Integer.parseUnsignedInt(run.substring(0, star));
        words[i] = Long.parseUnsignedLong(run.substring(star + 1), 16);
      } catch (NumberFormatException e) {
        throw rom.fault("holds '" + run + "', which is not a hexadecimal word");
      }
      if (address <= (i == 0 ? 0 : runEnds[i - 1])) {
        throw rom.fault("holds '" + run + "', which is not a run of words");
      }
      runEnds[i] = address;
    }
  }

  public long wordAt(long address) {
    int run = runOf(address);
    return run < words.length ? words[run] : 0;
  }

  /** The first address after the run of equal words that holds this one. */
  public long endOfRun(long address) {
    int run = runOf(address);
    return run < words.length ? runEnds[run] : Long.MAX_VALUE;
  }

  @Override
  public String toString() {
    return Arrays.toString(runEnds) + Arrays.toString(words);
  }

  private int runOf(long address) {
    int found = Arrays.binarySearch(runEnds, address + 1);
    return found >= 0 ? found : -found - 1;
  }
}
