/**
 * The making of synthetic ink. Start with {@code Outline}, an exact shape, which {@code ShakyHand}
 * then draws. {@code DemoFlowchart} is a whole page.
 */
package flyspot.app.figures.internal.sketching;
