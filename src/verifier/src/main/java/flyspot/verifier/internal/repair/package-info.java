/**
 * Finds single changes that make a wrong drawing right. Start at {@code RepairSearch}: it takes the
 * {@code Changes} that lie among the {@code Suspects}, and proves those that pass every
 * counterexample.
 */
package flyspot.verifier.internal.repair;
