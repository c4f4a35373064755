/**
 * Pen-written characters, after Aizawa, Nakagawa and Takahashi. Start with {@code
 * CharacterRecognizer}; {@code CharacterTrainer} makes its dictionary. The paper's stages are in
 * {@code internal.paper} and {@code internal.training}, and ours in {@code internal.tuned}.
 */
package flyspot.recognizers.characters;
