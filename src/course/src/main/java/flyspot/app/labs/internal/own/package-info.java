/** The labs that a teacher makes of a state table or a reference: their checks and starters. */
package flyspot.app.labs.internal.own;
