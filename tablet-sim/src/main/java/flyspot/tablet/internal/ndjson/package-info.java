/** One JSON drawing a line, as in Quick, Draw! Start at {@link NdjsonReader}. */
package flyspot.tablet.internal.ndjson;
