/**
 * Times figure firmware on the board against a budget. Start at {@link FigureTimer}, which gives a
 * {@link TimingReport}. A {@link Protocol} says what the firmware's records mean and which are
 * right. {@link LiveTiming} times stroke by stroke.
 */
package flyspot.app.timing;
