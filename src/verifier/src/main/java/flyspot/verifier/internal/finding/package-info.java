/**
 * What the verifier has to say about a drawing, as data. Code acts on the kind and the places of a
 * {@code Finding}; its words stand in {@code Kind} alone.
 */
package flyspot.verifier.internal.finding;
