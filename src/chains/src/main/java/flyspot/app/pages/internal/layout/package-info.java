/**
 * Groups the ink of a page into rows and characters. Start at {@link DigitLayout} or {@link
 * KanjiLayout}. Both find {@code Rows} of {@link Blob}s, and let a {@link Judge} choose among the
 * ways to divide a row.
 */
package flyspot.app.pages.internal.layout;
