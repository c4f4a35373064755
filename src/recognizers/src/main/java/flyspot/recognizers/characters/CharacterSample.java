package flyspot.recognizers.characters;

import flyspot.kernel.Ink;

/**
 * A character as someone wrote it.
 *
 * @param writer samples of one writer share their units and their writing box
 */
public record CharacterSample(String label, String writer, Ink ink) {}
