/** {@code Batch} spreads a long job over all cores, and reports its progress. */
package flyspot.app.eval.internal.parallel;
