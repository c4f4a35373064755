/** Lab 7. Start at {@code KanjiLab}. */
package flyspot.app.labs.internal.course.kanji;
