/** The files that carry marks to other systems. {@code MarkFiles} has their names and version. */
package flyspot.app.labs.internal.reports;
