/**
 * Where each part's ports lie in each program and version, and what they are called. Nothing here
 * knows what a part does. Start at {@link PartPorts}; {@link Symbol} does the same for subcircuits.
 */
package flyspot.verifier.internal.ports;
