/**
 * What every lab is made of. Start at {@code LabCheck}, which assesses one submission. An {@code
 * Assignment} is what a student gets, a {@code Task} and a {@code KeyedCheck} make it the student's
 * own, and the {@code Marker} in it tells later which lab it was.
 */
package flyspot.app.labs.internal.lab;
