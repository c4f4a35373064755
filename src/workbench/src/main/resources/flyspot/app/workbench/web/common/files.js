import { html } from "./dom.js";
import { tell } from "./notice.js";
import { Problem, attempt } from "./server.js";

/** @typedef {{name: string, base64: string}} Attachment */

export const MOST_MIB = 12;

/**
 * Takes files from an input, and those dropped on a zone or pasted while it has the focus.
 * @param {HTMLInputElement} input
 * @param {HTMLElement} zone
 * @param {(file: Attachment) => Promise<void>} use
 */
export function acceptFiles(input, zone, use) {
  /** @param {FileList | null | undefined} files */
  const take = (files) => {
    const file = files?.[0];
    if (file) {
      tell("");
      attempt(async () => use(await read(file)));
    }
  };
  input.addEventListener("change", () => {
    take(input.files);
    input.value = "";
  });
  acceptTransfers(zone, (transfer) => take(transfer?.files));
}

/**
 * Hands over whatever is dropped on a zone, or pasted while it has the focus.
 * @param {HTMLElement} zone
 * @param {(transfer: DataTransfer | null) => void} take
 */
export function acceptTransfers(zone, take) {
  zone.addEventListener("paste", (event) => {
    event.stopPropagation();
    take(event.clipboardData);
  });
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  zone.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.remove("dropping");
    take(event.dataTransfer);
  });
}

/** @param {Attachment} file */
export function download(file) {
  const bytes = Uint8Array.from(atob(file.base64), (letter) => letter.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes]));
  html("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {File} file
 * @returns {Promise<Attachment>}
 */
export function read(file) {
  if (file.size > MOST_MIB << 20) {
    throw new Problem(`${file.name}: past the limit of ${MOST_MIB} MiB`);
  }
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onerror = () => reject(new Problem(`${file.name}: the browser cannot read it`));
    reader.onload = () =>
      resolve({ name: file.name, base64: String(reader.result).split(",")[1] ?? "" });
    reader.readAsDataURL(file);
  });
}
