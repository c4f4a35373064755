/**
 * Section 5 of the paper: choosing the primitives. {@code CharacterTrainer} runs the steps, which
 * are best read in its order: {@code TrainingSets}, {@code ProvisionalPrimitives}, {@code
 * ChannelMeasurement}, {@code Merging}, {@code SizeConditions}.
 */
package flyspot.recognizers.characters.internal.training;
