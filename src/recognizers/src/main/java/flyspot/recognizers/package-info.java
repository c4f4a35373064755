/**
 * What all recognizers share. Start with {@link flyspot.recognizers.Method}, the choice between a
 * paper's algorithm and ours. Each paper has a package below this one.
 */
package flyspot.recognizers;
