/**
 * The way back to a learning platform. Start at {@code ClassList}, which pairs the marks with the
 * rows of a {@code MoodleWorksheet} or a {@code CanvasGradebook}.
 */
package flyspot.app.labs.internal.platforms;
