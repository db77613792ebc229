// The user's programs. Each has a key of its own in the browser's storage, so tabs meet only on the same program.
//
// A tab remembers what the storage held for its program when it last looked. If that has changed, another tab
// has written there, and this tab's version goes on under a new key. So neither version is ever lost.

import { type Failure, lasting, ofTab } from "./storage";
import { readWork, type Refusal, type Work, writeWork } from "./work";

const PROGRAM = "program.";
/** The one program of release 1. It stays, for a copy of that page, and is taken in again whenever it changes. */
const RELEASE_1 = "work";

export interface Program {
  /** Its key. Keys sort by age. */
  id: string;
  work: Work;
}

export interface Damage {
  key: string;
  content: string;
  refusal: Refusal;
}

interface LibraryEvents {
  /** The list of programs, or which one is open. */
  change(): void;
  fork(name: string): void;
  /** What keeps some work from being stored, or null once all of it is. */
  store(failure: Failure | null): void;
}

export class Library {
  /** Until the tab is closed. The latest is last. */
  readonly deleted: Program[] = [];

  private open: Program;
  /** The fingerprint of what the storage held for the open program, or null for nothing. */
  private seen: string | null = null;
  /** Work that the storage has refused, by its key. */
  private readonly refused = new Map<string, Work>();

  /** The first program is stored only once it is changed. */
  constructor(
    first: Work,
    private readonly events: LibraryEvents,
  ) {
    this.open = { id: newId(), work: first };
    addEventListener("storage", () => {
      this.avoidOtherTab();
      events.change();
    });
  }

  get current(): Program {
    return this.open;
  }

  /** Whether the open program is one that the user has neither changed nor brought. */
  get isProvisional(): boolean {
    return this.seen === null && !this.refused.has(this.open.id);
  }

  /** Whether leaving the page would lose a program that is not even on the screen. */
  get wouldLoseWork(): boolean {
    return [...this.refused.keys()].some((id) => id !== this.open.id);
  }

  /** Opens what the user had last. Says whether there was anything. */
  resume(): boolean {
    if (this.takeInRelease1() || this.resumeTab()) return true;
    const stored = this.programs().filter(({ id }) => id !== this.open.id);
    const last = stored.find(({ id }) => id === lasting.read("last")) ?? stored.at(-1);
    if (last) this.select(last.id);
    return last !== undefined;
  }

  programs(): Program[] {
    const works = new Map<string, Work>();
    for (const id of programKeys()) {
      const work = readWork(lasting.read(id) ?? "");
      if (typeof work !== "string") works.set(id, work);
    }
    for (const [id, work] of this.refused) works.set(id, work);
    works.set(this.open.id, this.open.work);
    return [...works].map(([id, work]) => ({ id, work })).sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  damage(): Damage[] {
    return [RELEASE_1, ...programKeys()].flatMap((key) => {
      const content = lasting.read(key);
      const work = content === null ? null : readWork(content);
      return content !== null && typeof work === "string" ? { key, content, refusal: work } : [];
    });
  }

  /** Opens work that is not worth storing until it is changed. */
  begin(work: Work): void {
    [this.open, this.seen] = [{ id: newId(), work }, null];
    ofTab.write("open", null);
    this.events.change();
  }

  /** Opens the work, as a new program unless there is one just like it. A visit is not what a reload brings back. */
  add(work: Work, isVisit = false): void {
    const others = this.programs().filter(({ id }) => id !== this.open.id || !this.isProvisional);
    const like = others.find((other) => likeness(other.work) === likeness(work));
    this.open = like ?? { id: newId(), work };
    this.seen = fingerprint(lasting.read(this.open.id));
    if (!like) this.store();
    if (!isVisit) this.markOpen();
    this.events.change();
  }

  select(id: string): void {
    this.open = this.programs().find((program) => program.id === id) ?? this.open;
    this.seen = fingerprint(lasting.read(this.open.id));
    this.markOpen();
    this.events.change();
  }

  update(work: Work): void {
    this.avoidOtherTab();
    const isRenamed = work.name !== this.open.work.name;
    this.open = { id: this.open.id, work };
    this.store();
    this.markOpen();
    if (isRenamed) this.events.change();
  }

  /** Deletes the open program, and opens the newest other one, or else `blank`. */
  remove(blank: Work): Program {
    this.avoidOtherTab();
    const removed = this.open;
    const next = this.programs().findLast(({ id }) => id !== removed.id);
    this.deleted.push(removed);
    this.refused.delete(removed.id);
    lasting.write(removed.id, null);
    if (next) this.select(next.id);
    else this.begin(blank);
    this.storeRefused();
    return removed;
  }

  restore(id: string): void {
    const index = this.deleted.findIndex((program) => program.id === id);
    const [program] = index < 0 ? [] : this.deleted.splice(index, 1);
    if (!program) return;
    // Another tab that had it open may have stored it again.
    this.open = lasting.read(id) === null ? program : { id: newId(), work: program.work };
    this.seen = null;
    this.store();
    this.markOpen();
    this.events.change();
  }

  private store(): void {
    this.refused.set(this.open.id, this.open.work);
    this.storeRefused();
  }

  private storeRefused(): void {
    let failure: Failure | null = null;
    for (const [id, work] of this.refused) {
      const json = writeWork(work);
      const own = lasting.write(id, json);
      failure ??= own;
      if (own !== null) continue;
      this.refused.delete(id);
      if (id === this.open.id) this.seen = fingerprint(json);
    }
    this.events.store(failure);
  }

  private markOpen(): void {
    lasting.write("last", this.open.id);
    this.markInTab();
  }

  /** With its own copy, a tab keeps its version over a reload even if it never heard of the other tab's. */
  private markInTab(): void {
    const { id, work } = this.open;
    const mark = JSON.stringify({
      id,
      seen: this.seen,
      isStored: !this.refused.has(id),
      json: writeWork(work),
    });
    // An older copy would come back in place of the stored program.
    if (ofTab.write("open", mark) !== null) ofTab.write("open", null);
  }

  private resumeTab(): boolean {
    try {
      const { id, seen, isStored, json } = JSON.parse(ofTab.read("open") ?? "") as Record<string, unknown>;
      const work = readWork(String(json));
      if (typeof id !== "string" || !id.startsWith(PROGRAM) || typeof work === "string") return false;
      // It has been deleted since.
      if (isStored === true && lasting.read(id) === null) return false;
      [this.open, this.seen] = [{ id, work }, typeof seen === "string" ? seen : null];
      this.avoidOtherTab();
      if (isStored !== true) this.store();
      this.events.change();
      return true;
    } catch {
      return false;
    }
  }

  private takeInRelease1(): boolean {
    const content = lasting.read(RELEASE_1);
    const work = readWork(content ?? "");
    if (typeof work === "string" || lasting.read("taken-in") === fingerprint(content)) return false;
    this.add(work);
    if (this.refused.size === 0) lasting.write("taken-in", fingerprint(content));
    return true;
  }

  private avoidOtherTab(): void {
    const content = lasting.read(this.open.id);
    if (content === null || fingerprint(content) === this.seen) return;
    const [own, other] = [this.open.work, readWork(content)];
    const written = (work: Work): string => likeness({ ...work, breakpoints: [] });
    if (typeof other !== "string" && written(other) === written(own)) {
      this.seen = fingerprint(content);
      return;
    }
    this.refused.delete(this.open.id);
    [this.open, this.seen] = [{ id: newId(), work: own }, null];
    this.store();
    this.markInTab();
    this.events.change();
    if (typeof other !== "string") this.events.fork(own.name);
  }
}

function programKeys(): string[] {
  return lasting.keys().filter((key) => key.startsWith(PROGRAM));
}

let latestTime = 0;

function newId(): string {
  latestTime = Math.max(latestTime + 1, Date.now());
  return `${PROGRAM}${latestTime}-${Math.random().toString(36).slice(2, 8)}`;
}

/** An object file's text is only its disassembly. */
function likeness(work: Work): string {
  return writeWork(work.object === null ? work : { ...work, text: "" });
}

/** The length and the FNV-1a hash. */
function fingerprint(text: string | null): string | null {
  if (text === null) return null;
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${text.length}:${hash >>> 0}`;
}
