/** What the charts of several pages share. */
package flyspot.app.internal.chart;
