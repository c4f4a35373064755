/**
 * Excalidraw's scenes as ink. Start at {@link ExcalidrawReader}, which reads the JSON; an {@link
 * Element} knows the lines that it shows.
 */
package flyspot.tablet.internal.excalidraw;
