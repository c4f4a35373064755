/**
 * From ink over the tablet to a clean drawing. Start with {@code FigureReader}; {@code FigureScore}
 * scores what it reads. {@code FigureProtocol} sets the firmware up to do the same on the board,
 * and {@code FirmwareReader} reads with any firmware.
 */
package flyspot.app.figures;
