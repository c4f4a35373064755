/**
 * Crash reports. {@link ExceptionWatch} halts the processor at an exception with no handler, and
 * {@link CrashAnalysis} then names the cause and its likely reason.
 */
package flyspot.board.internal.crash;
