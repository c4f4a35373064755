/**
 * From a pattern to its graph: {@code Thinning} peels it to lines one cell wide, and then {@code
 * GraphTracer} finds their nodes and branches.
 */
package flyspot.recognizers.skeleton.internal.thinning;
