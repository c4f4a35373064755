package flyspot.app.workbench.pages;

/** Something that a page offers under a button. */
public record Sample<T>(String title, T content) {}
