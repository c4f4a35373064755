/**
 * The labs that come with Flyspot: each has a package below, and a line in {@code Course}. They
 * share {@code CourseFiles} for their handouts and starters, and {@code Answers} for typed answers.
 */
package flyspot.app.labs.internal.course;
