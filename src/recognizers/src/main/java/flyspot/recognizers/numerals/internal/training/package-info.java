/**
 * Learning from a list of {@code Example}s: {@code TreeGrower} for method {@code paper}, and {@code
 * SecondStageTrainer} for {@code tuned}.
 */
package flyspot.recognizers.numerals.internal.training;
