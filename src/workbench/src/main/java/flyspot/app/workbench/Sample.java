package flyspot.app.workbench;

/** Something that a page offers under a button. */
record Sample<T>(String title, T content) {}
