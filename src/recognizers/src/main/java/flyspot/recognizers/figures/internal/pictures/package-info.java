/** SVG pictures of figures. Start with {@code GalleryPicture}, which shows a dictionary. */
package flyspot.recognizers.figures.internal.pictures;
