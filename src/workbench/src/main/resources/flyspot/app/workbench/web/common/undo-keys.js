/**
 * Presses Undo for Ctrl+Z, and Redo for Ctrl+Shift+Z or Ctrl+Y. A text field keeps these keys.
 * @param {KeyboardEvent} event
 * @param {HTMLElement} undo
 * @param {HTMLElement} redo
 */
export function undoByKeys(event, undo, redo) {
  const key = event.key.toLowerCase();
  const isTyping = event.target instanceof Element && event.target.matches(":read-write");
  if ((event.ctrlKey || event.metaKey) && !event.altKey && !isTyping && /^[yz]$/.test(key)) {
    event.preventDefault();
    event.stopPropagation();
    (key === "y" || event.shiftKey ? redo : undo).click();
  }
}
