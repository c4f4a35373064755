/**
 * The digitizing tablet as a lab uses it. Start at {@link Tablet}: it draws ink and gives a {@link
 * Recording} of what reached the host. {@link ClockedTablet} writes the waveforms. The parts are
 * wired together in {@code internal.clocks}.
 */
package flyspot.tablet;
