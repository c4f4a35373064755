package flyspot.verifier.internal.diagram;

/**
 * The transitions from one state to another, with the place of their label.
 *
 * @param path its line, as SVG path data
 * @param head its arrowhead, likewise
 */
public record Arrow(Label label, String path, String head, Box labelBox) {}
