/**
 * The labs that a teacher makes of a file. Start at {@code TeachersLab}, which tells their kind.
 */
package flyspot.app.labs.internal.own;
