package flyspot.board;

import flyspot.board.internal.probes.WaveFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Signals of several parts on one time line, in nanoseconds from the board's power-on. They can be
 * asked for their value at any moment, or written for GTKWave. Not for several threads at once.
 */
public final class Waveform {
  /** After so many changes a signal becomes unknown, which bounds memory and file. */
  public static final int MOST_CHANGES = 1 << 20;

  /** The value of a signal before its first change. */
  public static final long UNKNOWN = -1;

  private final Map<String, Wave> waves = new LinkedHashMap<>();
  private final Map<String, Long> markers = new LinkedHashMap<>();
  private final long startNanos;
  private final long viewNanos;
  private long endNanos;

  /** How a signal's values are best shown. */
  public enum Format {
    DECIMAL,
    HEX,
    /** A value is an index into {@link Wave#texts}. */
    TEXT
  }

  /** One signal. Its changes are set in the order of their times. */
  public final class Wave {
    private final String name;
    private final int width;
    private final Format format;
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private long[] times = new long[16];
    private long[] values = new long[times.length];
    private int changes;

    private Wave(String name, int width, Format format) {
      this.name = name;
      this.width = width;
      this.format = format;
    }

    /** Its scope and its own name, such as {@code scanner.video}. */
    public String name() {
      return name;
    }

    public int width() {
      return width;
    }

    public Format format() {
      return format;
    }

    public List<String> texts() {
      return List.copyOf(texts.keySet());
    }

    public int changes() {
      return changes;
    }

    public long nanos(int change) {
      return times[change];
    }

    public long value(int change) {
      return values[change];
    }

    public long valueAt(long nanos) {
      int found = Arrays.binarySearch(times, 0, changes, nanos);
      int change = found >= 0 ? found : -found - 2;
      return change < 0 ? UNKNOWN : values[change];
    }

    /** Gives it a value from a time on, in place of all that was set for then or later. */
    public void set(long nanos, long value) {
      if (changes == MOST_CHANGES) {
        return;
      }
      long from = Math.max(nanos, startNanos);
      while (changes > 0 && times[changes - 1] >= from) {
        changes--;
      }
      if (changes > 0 && values[changes - 1] == value) {
        return;
      }
      if (changes == times.length) {
        times = Arrays.copyOf(times, 2 * changes);
        values = Arrays.copyOf(values, 2 * changes);
      }
      times[changes] = from;
      values[changes] = changes == MOST_CHANGES - 1 ? UNKNOWN : value;
      changes++;
    }

    public void set(long nanos, String text) {
      set(nanos, texts.computeIfAbsent(text, unused -> texts.size()));
    }

    /** Sets it to 1 for a time, and then to 0. */
    public void pulse(long fromNanos, long untilNanos) {
      set(fromNanos, 1);
      set(untilNanos, 0);
    }
  }

  /**
   * Begins with no signals.
   *
   * @param startNanos what is set for an earlier time counts as set at this one
   * @param viewNanos how much time a viewer should show at first
   */
  public Waveform(long startNanos, long viewNanos) {
    this.viewNanos = viewNanos;
    this.startNanos = startNanos;
    endNanos = startNanos;
  }

  /** A wire, or a bus that is read as a decimal number. It begins at 0. */
  public Wave add(String name, int width) {
    Wave wave = add(name, width, Format.DECIMAL);
    wave.set(startNanos, 0);
    return wave;
  }

  /** A signal that begins unknown. */
  public Wave add(String name, int width, Format format) {
    Wave wave = new Wave(name, width, format);
    waves.put(name, wave);
    return wave;
  }

  /** A signal of short texts, which a file holds as ASCII. It begins empty. */
  public Wave addText(String name) {
    Wave wave = add(name, Integer.SIZE, Format.TEXT);
    wave.set(startNanos, "");
    return wave;
  }

  /** Names a moment. The viewer opens at the first that is named. */
  public void mark(String name, long nanos) {
    markers.put(name, nanos);
  }

  /** Sets the end of the time line. Later changes are not written. */
  public void endAt(long nanos) {
    endNanos = Math.max(startNanos, nanos);
  }

  public long startNanos() {
    return startNanos;
  }

  public long viewNanos() {
    return viewNanos;
  }

  public long endNanos() {
    return endNanos;
  }

  public Map<String, Long> markers() {
    return Collections.unmodifiableMap(markers);
  }

  /** In the order in which they were added. */
  public List<Wave> waves() {
    return List.copyOf(waves.values());
  }

  public Optional<Wave> wave(String name) {
    return Optional.ofNullable(waves.get(name));
  }

  /** Writes a VCD file, and beside it GTKWave's save file, whose path is returned. */
  public Path write(Path vcd) {
    return WaveFiles.write(this, vcd);
  }
}
