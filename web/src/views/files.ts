// The ways that a file comes in and goes out.

import { byId, element, part } from "../dom";
import type { Arrival, Manner } from "../work/intake";
import { showNotice } from "./notice";

/** Enough of a larger file for the toolchain to refuse it with its own limit. */
const MOST_BYTES = (16 << 20) + 1;
const MOST_FILES = 50;

export function offerFiles(open: (files: Arrival[], manner: Manner) => void): void {
  const read = (files: FileList, manner: Manner): void => {
    const arrive = async (file: File): Promise<Arrival> => ({
      name: file.name,
      bytes: new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer()),
    });
    Promise.all([...files].slice(0, MOST_FILES).map(arrive)).then(
      (arrivals) => open(arrivals, manner),
      () => showNotice("unreadable"),
    );
  };
  const picker = byId("file", HTMLInputElement);
  let picking: Manner = "opened";
  const pick = (manner: Manner): void => {
    picking = manner;
    picker.click();
  };
  part("open").addEventListener("click", () => pick("opened"));
  part("add-source").addEventListener("click", () => pick("as-source"));
  picker.addEventListener("change", () => {
    if (picker.files?.length) read(picker.files, picking);
    // Choosing the same file again, after a new compilation, must count as a change.
    picker.value = "";
    picking = "opened";
  });
  const take = (event: Event, transfer: DataTransfer | null): void => {
    if (!transfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    read(transfer.files, "dropped");
  };
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  // Before the editor, which would insert the file as text.
  document.addEventListener("drop", (event) => take(event, event.dataTransfer), { capture: true });
  // A word processor copies a picture of the text along with it.
  const paste = (event: ClipboardEvent): void => {
    const isPicture = event.clipboardData?.files[0]?.type.startsWith("image/");
    if (!isPicture) take(event, event.clipboardData);
  };
  document.addEventListener("paste", paste, { capture: true });
}

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(element("a", ""), { href, download: name }).click();
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
