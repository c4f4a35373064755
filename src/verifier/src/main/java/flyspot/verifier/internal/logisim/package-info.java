/**
 * The engine that drives the user's own Logisim. Start at {@link Installation}, which {@link
 * LogisimFinder} looks for. {@link LogisimSimulator} runs a {@link CleanCopy} of the drawing in
 * this process, and {@link RemoteSimulator} in a child if it needs a newer Java.
 */
package flyspot.verifier.internal.logisim;
