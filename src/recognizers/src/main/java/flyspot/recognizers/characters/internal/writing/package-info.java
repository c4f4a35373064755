/**
 * Prepares ink for both methods. Start with {@code Writing}, a character scaled to the grid. {@code
 * WritingBoxes} estimates the box that it was written in.
 */
package flyspot.recognizers.characters.internal.writing;
