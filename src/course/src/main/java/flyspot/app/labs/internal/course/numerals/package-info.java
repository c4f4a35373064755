/** Lab 4. Start at {@code NumeralTreeLab}. */
package flyspot.app.labs.internal.course.numerals;
