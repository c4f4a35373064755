/**
 * Tells the ink of a picture from paper, shadows and dirt. Start at {@link InkSeparation}; {@link
 * Specks} cleans what it leaves. {@link PageSeparation} does the work of both for a whole page.
 */
package flyspot.scanner.internal.separation;
