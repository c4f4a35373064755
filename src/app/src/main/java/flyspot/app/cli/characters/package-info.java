/**
 * The commands that read, score and train characters. Start with {@code ReadCharacters}; {@code
 * ChainOptions} sets up the chain for it and for {@code EvalCharacters}.
 */
package flyspot.app.cli.characters;
