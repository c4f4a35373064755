/**
 * From ink over the tablet to a character. Start with {@code CharacterChain}, which reads, explains
 * and scores. {@code CharacterSamples} takes the characters out of an ink file.
 */
package flyspot.app.characters;
