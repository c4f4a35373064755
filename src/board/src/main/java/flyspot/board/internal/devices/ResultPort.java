package flyspot.board.internal.devices;

import flyspot.board.Result;
import flyspot.board.ResultRecord;
import java.util.ArrayList;
import java.util.List;

/** Gathers words into records, and keeps the records until the host takes them. */
public final class ResultPort {
  static final int CAPACITY_WORDS = 1 << 20;

  /** What a record's kind and times take up of the capacity. */
  private static final int RECORD_WORDS = 8;

  private final List<Integer> words = new ArrayList<>();
  private final List<Result> results = new ArrayList<>();
  private int heldWords;

  void write(int word) {
    words.add(word);
  }

  void end(int kind, long cycle, long busyCycles) {
    results.add(new Result(new ResultRecord(kind, words), cycle, busyCycles));
    heldWords += RECORD_WORDS + words.size();
    words.clear();
  }

  void dropOpenRecord() {
    words.clear();
  }

  boolean isOverfull() {
    return heldWords + words.size() > CAPACITY_WORDS;
  }

  public List<Result> take() {
    List<Result> taken = List.copyOf(results);
    results.clear();
    heldWords = 0;
    return taken;
  }
}
