package flyspot.recognizers.characters;

import java.util.OptionalDouble;

/**
 * How a character lies in its writing box, in sides of the box. Only this tells つ from っ.
 *
 * @param level how far its middle is below the top of the box, if that is known
 */
public record Placement(double width, double height, OptionalDouble level) {}
