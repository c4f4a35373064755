/**
 * Tells the ink of a picture from paper, shadows and dirt. Start at {@link InkSeparation}; {@link
 * Specks} cleans what it leaves.
 */
package flyspot.scanner.internal.separation;
