package flyspot.verifier.internal.proof;

import flyspot.verifier.internal.aig.Aig;
import java.util.function.Supplier;

/** One way to pass a check, as a graph and as a simulation. Each is built when it is needed. */
record Variant(Supplier<Aig> graph, Supplier<Expectation<?>> expectation) {}
