// Starts the page with the work of its link, else the saved work, else an example.

import { embedded } from "./embedded";
import { Playground } from "./playground";
import { offerExamples, offerFiles, type OpenFile } from "./views/files";
import { hideNotice, showNotice } from "./views/notice";
import { offerLanguages, offerThemes } from "./views/preferences";
import { readFragment } from "./work/link";
import { recall } from "./work/storage";
import { BLANK, readWork } from "./work/work";

function openSaved(): void {
  const saved = recall("work");
  const work = saved === null ? null : readWork(saved);
  playground.open(work === null || typeof work === "string" ? { ...BLANK, ...embedded.welcome } : work);
  if (typeof work === "string") showNotice(work === "damaged" ? "saved-damaged" : work);
}

async function openLink(): Promise<void> {
  if (location.hash === "") return;
  const work = await readFragment(location.hash);
  hideNotice();
  if (typeof work === "string") showNotice(work === "damaged" ? "link-damaged" : work);
  else playground.open(work);
}

const playground = new Playground();
const openFile: OpenFile = (name, bytes, input) => void playground.openFile(name, bytes, input);
offerThemes();
offerLanguages(() => playground.translate());
offerFiles(openFile);
offerExamples(openFile);
openSaved();
void openLink();
addEventListener("hashchange", () => void openLink());
