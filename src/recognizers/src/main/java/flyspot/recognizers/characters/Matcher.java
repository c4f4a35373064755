package flyspot.recognizers.characters;

/** A method's way from a legible writing to ranked characters. */
interface Matcher {
  Ranking rank(Writing writing);

  /** Whether even the best character is too far off. */
  boolean rejects(Writing writing, Ranking.Scored best);
}
