/**
 * The parts on the video wires. Start at {@link Video}: {@link FrameStore} and the detector's
 * {@link DelayLine} read it, and {@link GridPlayer} drives it in place of a scanner.
 */
package flyspot.scanner.internal.video;
