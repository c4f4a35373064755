/** Decides whether a drawing meets its specification. */
package flyspot.verifier.internal.proof;
