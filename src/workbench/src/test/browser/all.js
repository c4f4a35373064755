// The browser tests, in one process so that they share one Chromium. BrowserTest.java runs this.
import "./scanner.test.js";
import "./circuit.test.js";
import "./figures.test.js";
import "./board.test.js";
import "./characters.test.js";
import "./labs.test.js";
import "./common.test.js";
import "./layout.test.js";
