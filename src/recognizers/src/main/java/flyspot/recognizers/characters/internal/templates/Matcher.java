package flyspot.recognizers.characters.internal.templates;

import flyspot.recognizers.characters.internal.writing.Writing;

/** A method's way from a legible writing to ranked characters. */
public interface Matcher {
  Ranking rank(Writing writing);

  /** Whether even the best character is too far off. */
  boolean rejects(Writing writing, Ranking.Scored best);
}
