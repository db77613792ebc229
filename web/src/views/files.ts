// The ways that a file comes in and goes out.

import { type Bytes, fromBase64 } from "../bytes";
import { byId, element, part } from "../dom";
import { embedded } from "../embedded";
import { showNotice } from "./notice";

/** Enough of a larger file for the toolchain to refuse it with its own limit. */
const MOST_BYTES = (16 << 20) + 1;

export type OpenFile = (name: string, bytes: Bytes, input: string | null) => void;

export function offerFiles(open: OpenFile): void {
  const read = (file: File): void => {
    file
      .slice(0, MOST_BYTES)
      .arrayBuffer()
      .then(
        (buffer) => open(file.name, new Uint8Array(buffer), null),
        () => showNotice("unreadable"),
      );
  };
  const picker = byId("file", HTMLInputElement);
  part("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    const [file] = picker.files ?? [];
    if (file) read(file);
    // Choosing the same file again, after a new compilation, must count as a change.
    picker.value = "";
  });
  const take = (event: Event, transfer: DataTransfer | null): void => {
    const [file] = transfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    read(file);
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

export function offerExamples(open: OpenFile): void {
  const menu = byId("examples", HTMLSelectElement);
  for (const folder of new Set(embedded.examples.map((example) => example.folder))) {
    const own = embedded.examples.filter((example) => example.folder === folder);
    const options = own.map(({ name }) => new Option(name, `${folder}/${name}`));
    menu.append(Object.assign(element("optgroup", "", ...options), { label: folder }));
  }
  menu.addEventListener("change", () => {
    const example = embedded.examples.find(({ folder, name }) => `${folder}/${name}` === menu.value);
    if (example) open(example.name, fromBase64(example.content), example.input);
  });
}

export function download(name: string, bytes: number[]): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: "application/octet-stream" }));
  Object.assign(element("a", ""), { href, download: name }).click();
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
