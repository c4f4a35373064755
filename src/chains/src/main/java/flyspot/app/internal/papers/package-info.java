/**
 * The five papers' experiments, run again with method {@code paper}. Start at {@code Study}. Each
 * paper has a class that holds its figures, makes samples like its own, and says why ours differ.
 */
package flyspot.app.internal.papers;
