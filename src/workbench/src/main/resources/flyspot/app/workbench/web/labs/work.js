/** @import { Attachment } from "../common/files.js" */
import { find } from "../common/dom.js";
import { MOST_MIB, acceptTransfers, read } from "../common/files.js";
import { tell } from "../common/notice.js";
import { Problem } from "../common/server.js";

/** @typedef {{path: string, file: File}} Found */

const MOST_FILES = 2000;
const ELSEWHERE = "give only the files that the lab asks for, or run flyspot lab check";

/**
 * Takes files and folders that are chosen, dropped or pasted.
 * @param {(read: () => Promise<Attachment[]>) => void} use
 */
export function acceptWork(use) {
  /** @param {(File | FileSystemEntry)[]} things */
  const take = (things) => {
    if (things.length > 0) {
      tell("");
      use(() => readAll(things));
    }
  };
  for (const input of ["#files", "#folder"].map((id) => find(id, HTMLInputElement))) {
    input.addEventListener("change", () => {
      take([...(input.files ?? [])]);
      input.value = "";
    });
  }
  acceptTransfers(document.body, (transfer) =>
    take(
      [...(transfer?.items ?? [])].flatMap((item) => {
        const entry = item.webkitGetAsEntry();
        return (entry?.isDirectory ? entry : item.getAsFile()) ?? [];
      }),
    ),
  );
}

/** @param {(File | FileSystemEntry)[]} things */
async function readAll(things) {
  /** @type {Found[]} */
  const found = [];
  for (const thing of things) {
    await gather(thing, found);
  }
  if (found.length === 0) {
    throw new Problem("There are no files in this.");
  }
  if (found.reduce((sum, { file }) => sum + file.size, 0) > MOST_MIB << 20) {
    throw new Problem(`Together, the files are past the limit of ${MOST_MIB} MiB; ${ELSEWHERE}.`);
  }
  // Within one folder, paths are as `lab check FOLDER` gives them.
  const top = found[0].path.slice(0, found[0].path.indexOf("/") + 1);
  const start = found.every(({ path }) => path.startsWith(top)) ? top.length : 0;
  return Promise.all(
    found.map(async ({ path, file }) => ({ ...(await read(file)), name: path.slice(start) })),
  );
}

/**
 * Hidden files, such as all of a `.git`, are no part of the work and are not sent.
 * @param {File | FileSystemEntry} thing
 * @param {Found[]} found
 */
async function gather(thing, found) {
  const path =
    thing instanceof File ? thing.webkitRelativePath || thing.name : thing.fullPath.slice(1);
  if (/(^|\/)\.[^./]/.test(path)) {
    return;
  }
  if (thing instanceof File) {
    found.push({ path, file: thing });
  } else if (thing.isFile) {
    const entry = /** @type {FileSystemFileEntry} */ (thing);
    found.push({ path, file: await promised(path, entry.file.bind(entry)) });
  } else {
    const reader = /** @type {FileSystemDirectoryEntry} */ (thing).createReader();
    const next = () => promised(path, reader.readEntries.bind(reader));
    for (let batch = await next(); batch.length > 0; batch = await next()) {
      for (const child of batch) {
        await gather(child, found);
      }
    }
  }
  if (found.length > MOST_FILES) {
    throw new Problem(`There are more than ${MOST_FILES} files; ${ELSEWHERE}.`);
  }
}

/**
 * @template T
 * @param {string} path
 * @param {(done: (value: T) => void, failed: () => void) => void} call
 * @returns {Promise<T>}
 */
function promised(path, call) {
  return new Promise((resolve, reject) =>
    call(resolve, () => reject(new Problem(`${path}: the browser cannot read it`))),
  );
}
