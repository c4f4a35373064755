/** {@code Matcher} is the step in which the two methods differ; each implements it. */
package flyspot.recognizers.kanji.internal.matching;
