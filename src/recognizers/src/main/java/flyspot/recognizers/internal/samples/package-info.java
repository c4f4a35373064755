/** Writing for experiments that may need neither data nor a font. */
package flyspot.recognizers.internal.samples;
