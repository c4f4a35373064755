/**
 * The statistical feature with which both tuned methods rank kanji. Start at {@code DirectionMesh};
 * {@code Moments} normalizes its input.
 */
package flyspot.recognizers.skeleton.internal.mesh;
