/** What the parts are drawn with: a {@link Pen} at a {@link Placed} part, and common shapes. */
package flyspot.verifier.internal.pen;
