// The user's programs, and the ways that one comes in and goes out.

import { utf8 } from "./bytes";
import { element, part } from "./dom";
import type { Keeper, Playground } from "./playground";
import type { Attachment, Identity, Repair } from "./toolchain/protocol";
import { ExampleMenu } from "./views/examples";
import { download, offerFiles } from "./views/files";
import { hideNotice, showNotice, translateNotices } from "./views/notice";
import { ProgramMenu, titleOf } from "./views/programs";
import { showTab } from "./views/tabs";
import { say } from "./words";
import { type Arrival, type Manner, programOf, takeIn } from "./work/intake";
import { Library } from "./work/library";
import { readFragment, writeFragment } from "./work/link";
import { isSample, welcome, workOf } from "./work/samples";
import { type Failure, lasting } from "./work/storage";
import { BLANK, type Work } from "./work/work";

export class Workspace implements Keeper {
  private readonly library: Library = new Library(welcome(), {
    change: () => this.programs.show(this.library),
    fork: (name) => showNotice("forked", { values: [titleOf(name)] }),
    store: (failure) => this.showFailure(failure),
  });
  private readonly programs = new ProgramMenu({
    select: (id) => this.switchBy(() => this.library.select(id)),
    restore: (id) => this.switchBy(() => this.library.restore(id)),
    create: () => {
      this.switchBy(() => this.library.begin(BLANK));
      this.playground.focus();
    },
    rename: (name) => this.playground.change({ name }),
    remove: () => this.remove(),
  });
  private readonly examples = new ExampleMenu((example) => {
    this.add(workOf(example));
    if (example.source) this.playground.why.findCause();
  });
  private readonly playground: Playground;
  private failure: Failure | null = null;
  /** Files are taken in one lot after the other, since each lot may belong to the one before. */
  private arrivals: Promise<void> = Promise.resolve();

  constructor(makePlayground: (keeper: Keeper) => Playground) {
    this.playground = makePlayground(this);
    offerFiles((files, manner) => {
      this.arrivals = this.arrivals.then(() => this.takeIn(files, manner)).catch(() => showNotice("crashed"));
    });
    part("save").addEventListener("click", () => this.save());
    part("download").addEventListener("click", () => void this.download());
    part("share").addEventListener("click", () => void this.share());
    part("dismiss-intro").addEventListener("click", () => (part("intro").hidden = true));
    addEventListener("hashchange", () => void this.openLink());
    addEventListener("beforeunload", (event) => this.library.wouldLoseWork && event.preventDefault());

    part("intro").hidden = this.library.resume();
    this.playground.open();
    this.translate();
    this.showDamage();
    void this.openLink();
  }

  work(): Work {
    return this.library.current.work;
  }

  keep(work: Work): void {
    this.leaveLink();
    hideNotice();
    this.library.update(work);
    this.examples.show(work);
  }

  translate(): void {
    if (this.library.isProvisional && isSample(this.work()) && this.work().text !== welcome().text) {
      this.library.begin(welcome());
      this.playground.open();
    }
    this.examples.translate();
    this.examples.show(this.work());
    this.programs.show(this.library);
    this.playground.translate();
    translateNotices();
  }

  /** The repaired code has lost its comments and labels, so it is a program of its own, and the user's stays. */
  repair({ name, bytes, machine }: Repair): void {
    const [original, input] = [this.work(), this.playground.driver.input];
    const file = { name, bytes: new Uint8Array(bytes) };
    void this.identify(file, original.description).then(
      ({ text }) => {
        const kept = { machine, input, breakpoints: [], map: null, preset: null };
        this.add({ ...original, ...programOf(file, text), ...kept });
        showNotice("repaired", { values: [titleOf(original.name)] });
        this.playground.run();
        this.playground.why.findCause();
      },
      () => undefined,
    );
  }

  private add(work: Work): void {
    this.switchBy(() => this.library.add(work));
  }

  private switchBy(change: () => void): void {
    this.leaveLink();
    change();
    this.showOpened();
  }

  private showOpened(): void {
    hideNotice();
    part("intro").hidden = true;
    showTab("memory");
    showTab("program");
    this.examples.show(this.work());
    this.playground.open();
  }

  private remove(): void {
    this.leaveLink();
    const { id, work } = this.library.remove(BLANK);
    this.showOpened();
    const undo = (): void => this.switchBy(() => this.library.restore(id));
    showNotice("deleted", { values: [titleOf(work.name)], actions: { undo } });
  }

  private async identify({ name, bytes }: Arrival, description: Attachment | null): Promise<Identity> {
    const request = { ask: "identify", name, description: description?.text ?? null } as const;
    const identity = await this.playground.driver.query(request, bytes);
    if (identity === null) throw new Error("the worker has failed");
    return identity;
  }

  private async takeIn(files: Arrival[], manner: Manner): Promise<void> {
    const { programs, changes, pair } = await takeIn(files, manner, {
      current: this.work(),
      others: this.library.programs().map(({ work }) => work),
      identify: (file, description) => this.identify(file, description),
    });
    if (programs.length === 0) this.playground.change(changes);
    else this.switchBy(() => programs.forEach((work) => this.library.add(work)));

    const { name, text, object, map } = this.work();
    const { source, description, expected } = changes;
    if (pair) {
      const compare = (): void => {
        this.add(pair.code);
        this.playground.change({ source: pair.source });
        this.playground.why.findCause();
      };
      const values = [titleOf(pair.source.name), titleOf(pair.code.name)];
      showNotice("is-it-source", { values, actions: { compare } });
    } else if (source && map === null && manner === "dropped" && programs.length === 0) {
      const edit = (): void => {
        this.playground.change({ source: null });
        this.add({ ...BLANK, ...source });
      };
      showNotice("source-attached", {
        values: [source.name, titleOf(name)],
        actions: { "edit-source": edit },
      });
    } else if (description && text === "" && object === null) {
      showNotice("described", { values: [description.name] });
    }
    const isCompared =
      source &&
      (await this.identify({ name: source.name, bytes: utf8(source.text) }, null)).kind === "source";
    if (isCompared || expected) this.playground.why.findCause();
  }

  private async openLink(): Promise<void> {
    if (location.hash === "") return;
    const linked = await readFragment(location.hash);
    if (typeof linked === "string") return showNotice(linked === "damaged" ? "link-damaged" : linked);
    this.library.add({ ...linked, answers: "", answersEnded: false, step: 0 }, true);
    this.showOpened();
    if (linked.step === 0) return;
    // Nothing runs by itself, not even to where the link points.
    const replay = (): void => {
      this.playground.driver.replay(linked);
      part("step").focus();
    };
    showNotice("link-has-step", { values: [String(linked.step)], actions: { "go-there": replay } });
  }

  /** A reload must now bring back the user's work, and not the link that it came from. */
  private leaveLink(): void {
    if (location.hash !== "") history.replaceState(null, "", location.href.split("#")[0]);
  }

  private showFailure(failure: Failure | null): void {
    if (failure === this.failure) return;
    this.failure = failure;
    if (failure === null) hideNotice("storage");
    else showNotice(failure, { line: "storage" });
  }

  /** Damaged work stays until the user lets it go, since most of its text may still be there. */
  private showDamage(): void {
    const all = this.library.damage();
    const damaged = all.filter(({ refusal }) => refusal === "damaged");
    if (damaged.length === 0) return all.forEach(() => showNotice("too-new", { line: "damage" }));
    const discard = (): void => damaged.forEach(({ key }) => lasting.write(key, null));
    const keep = (): void => {
      download("pilha.json", damaged.map(({ content }) => content).join("\n"));
      this.showDamage();
    };
    showNotice("saved-damaged", { line: "damage", actions: { "keep-damaged": keep, discard } });
  }

  /** It needs neither the storage nor the worker. */
  private save(): void {
    const { name, object } = this.work();
    const { sourceExtension = null, machine = null } = this.playground.analysis ?? {};
    const extension = sourceExtension ?? (machine === null ? "txt" : "asm");
    // An object file's text is assembly, and must not take the object's name.
    const stem = object === null ? name : name.replace(/\.[^.]*$/, "");
    download(object === null && name.includes(".") ? name : `${stem}.${extension}`, this.playground.text);
  }

  private async download(): Promise<void> {
    const built = await this.playground.driver.query({ ask: "build" });
    if (built === null) return showNotice("not-built");
    download(built.name, new Uint8Array(built.bytes));
    if (built.warnings.length > 0) showNotice("built-with-warning", { values: [built.warnings.join("; ")] });
  }

  private async share(): Promise<void> {
    const { driver, step, text } = this.playground;
    const { answers, answersEnded } = driver;
    history.replaceState(
      null,
      "",
      await writeFragment({ ...this.work(), text, answers, answersEnded, step }),
    );
    const field = Object.assign(element("input", ""), {
      value: location.href,
      readOnly: true,
      ariaLabel: say("link"),
    });
    // The clipboard may be missing or forbidden. The link is then there to be copied by hand.
    const copy = async (): Promise<void> => navigator.clipboard.writeText(field.value);
    const label = await copy().then(
      () => "link-copied",
      () => "link-ready",
    );
    showNotice(location.protocol === "file:" ? "link-local" : label, { more: [field] });
    field.select();
  }
}
