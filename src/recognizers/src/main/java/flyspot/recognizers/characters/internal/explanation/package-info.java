/**
 * A reading stage by stage. Start with {@code Explainer}, which collects the stages; {@code
 * ExplanationText} puts them into words.
 */
package flyspot.recognizers.characters.internal.explanation;
