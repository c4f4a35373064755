/**
 * What the engines and the proof share. Start at {@link Simulator}, which both engines implement. A
 * file is read in {@code circ}, run in {@code builtin} or {@code logisim}, and compared with its
 * table in {@code proof}.
 */
package flyspot.verifier.internal;
