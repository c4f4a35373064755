package flyspot.verifier.internal.spec;

import flyspot.verifier.CheckKind;
import flyspot.verifier.internal.aig.Aig;
import java.util.function.Supplier;

/** One way to pass a check, as a graph and as a simulation. Each is built when it is needed. */
public record Goal(CheckKind check, Supplier<Aig> graph, Supplier<Expectation<?>> expectation) {}
