/**
 * Our method, which takes any stroke order. Start with {@code TunedMatcher}: {@code Preselection}
 * makes a short list of templates, and {@code ElasticMatch} compares each of them closely.
 */
package flyspot.recognizers.characters.internal.tuned;
