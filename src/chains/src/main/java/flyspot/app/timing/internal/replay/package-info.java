/** {@code DrawingReplay} makes a timed run again, for the workbench's Board page. */
package flyspot.app.timing.internal.replay;
