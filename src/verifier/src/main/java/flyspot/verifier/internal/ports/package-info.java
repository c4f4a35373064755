/** What a part's ports are called and where they lie. {@link Symbol} gives a subcircuit's. */
package flyspot.verifier.internal.ports;
