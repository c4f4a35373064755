/** What marking needs to know of a drawing besides its behaviour. See {@code Outline}. */
package flyspot.verifier.internal.outline;
