/**
 * The peripherals. Start at {@link Peripherals}, which decodes each {@link Register} and encodes
 * the interrupts. Behind it are the serial port ({@link Acia}, fed by a {@link SerialLine}), the
 * {@link Timer}, the {@link ScannerPort}, and the ports for text and results.
 */
package flyspot.board.internal.devices;
