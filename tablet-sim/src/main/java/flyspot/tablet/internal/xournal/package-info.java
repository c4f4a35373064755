/** The notebooks of Xournal++ and Xournal as ink. Start at {@link XournalReader}. */
package flyspot.tablet.internal.xournal;
