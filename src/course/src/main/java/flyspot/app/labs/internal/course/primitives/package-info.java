/** Lab 6. Start at {@code PrimitivesLab}. */
package flyspot.app.labs.internal.course.primitives;
