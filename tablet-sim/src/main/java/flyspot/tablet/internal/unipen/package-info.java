/**
 * UNIPEN files. Start at {@link UnipenReader}; a {@link UnipenSegment} picks the strokes of one
 * drawing.
 */
package flyspot.tablet.internal.unipen;
