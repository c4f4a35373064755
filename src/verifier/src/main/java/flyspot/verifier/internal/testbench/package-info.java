/**
 * Runs a teacher's test bench as Logisim's {@code -tty table} does. A {@code TestBench} is a
 * drawing in a {@code DrawingFolder}, with the {@code ExpectedRows} and perhaps a {@code
 * MemoryImage}. Its result is a {@code BenchRun}.
 */
package flyspot.verifier.internal.testbench;
