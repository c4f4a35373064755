package flyspot.board;

import java.util.List;

/**
 * What a program sent through the result port in one piece.
 *
 * @param kind the word that ended the record
 * @param words the words before it, each cut to 16 bits and unsigned
 */
public record ResultRecord(int kind, List<Integer> words) {
  public ResultRecord {
    words = words.stream().map(word -> word & 0xFFFF).toList();
  }
}
