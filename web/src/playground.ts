// Holds the user's work, and joins the views to the driver.

import { type Bytes, toBase64 } from "./bytes";
import { button, byId, element, part, setText } from "./dom";
import { Driver, type Host } from "./toolchain/driver";
import type { Analysis, Problem, State } from "./toolchain/protocol";
import { Code } from "./views/code";
import { Console } from "./views/console";
import { download } from "./views/files";
import { HelpStrip } from "./views/help";
import { MachineMenu } from "./views/machines";
import { Memory } from "./views/memory";
import { showMessages } from "./views/messages";
import { hideNotice, showNotice } from "./views/notice";
import { Transport } from "./views/transport";
import { language, say } from "./words";
import { writeFragment } from "./work/link";
import { remember } from "./work/storage";
import { BLANK, type Work, writeWork } from "./work/work";

export class Playground implements Host {
  readonly language = language;

  private readonly driver = new Driver(this);
  private readonly help = new HelpStrip(this.driver);
  private readonly transport = new Transport(this.driver);
  private readonly memory = new Memory((writer) => this.driver.move({ writer }));
  private readonly console = new Console((text, isLast) => this.driver.answer(text, isLast));
  private readonly machines = new MachineMenu(() => this.changeProgram());
  private readonly input = byId("input", HTMLTextAreaElement);
  private readonly printStores = byId("print-stores", HTMLInputElement);
  private readonly code = new Code({
    edit: (isAnew) => {
      if (isAnew) this.name = BLANK.name;
      this.object = null;
      byId("examples", HTMLSelectElement).value = "";
      this.changeProgram();
    },
    toggleBreakpoint: (spot) => this.driver.toggleBreakpoint(spot),
    attend: (address) => void this.help.show(address),
  });

  private name = BLANK.name;
  private object: string | null = null;
  private problems: Problem[] = [];
  private step = 0;
  /** Work from a link replaces what was saved only once the user changes it. */
  private isUnsaved = false;

  constructor() {
    this.input.addEventListener("input", () => {
      this.change();
      this.driver.reset();
    });
    this.printStores.addEventListener("change", () => this.changeProgram());
    part("download").addEventListener("click", () => void this.download());
    part("share").addEventListener("click", () => void this.share());
    addEventListener("pagehide", () => this.save());
  }

  work(): Work {
    return {
      ...BLANK,
      name: this.name,
      text: this.code.text,
      object: this.object,
      machine: this.machines.chosen,
      printStores: this.printStores.checked,
      input: this.input.value,
      breakpoints: this.code.breakpoints,
    };
  }

  open(work: Work): void {
    ({
      name: this.name,
      object: this.object,
      input: this.input.value,
      printStores: this.printStores.checked,
    } = work);
    this.machines.choose(work.machine);
    this.code.translate();
    this.code.open(work.text, work.breakpoints);
    this.driver.invalidate();
    this.driver.load();
    if (work.step === 0) return;
    // Nothing runs by itself, not even to where the link points.
    const replay = (): void => {
      hideNotice();
      this.driver.replay(work);
      part("step").focus();
    };
    const offer = button("", replay, say("go-there"));
    offer.dataset.text = "go-there";
    showNotice("link-has-step", element("b", "", String(work.step)), offer);
  }

  /** A file keeps the present input, unless it brings its own. */
  async openFile(name: string, bytes: Bytes, input: string | null): Promise<void> {
    const text = await this.driver.query({ ask: "decode", name }, bytes);
    const object = text === null ? toBase64(bytes) : null;
    if (input === null) byId("examples", HTMLSelectElement).value = "";
    this.open({ ...BLANK, name, text: text ?? "", object, input: input ?? this.input.value });
    this.change();
  }

  translate(): void {
    this.machines.choose(this.machines.chosen);
    this.code.translate();
    this.driver.translate();
  }

  showAnalysis(analysis: Analysis): void {
    // An empty editor shows its hint, and needs no error as well.
    this.problems = this.object === null && this.code.text === "" ? [] : analysis.problems;
    this.help.forget();
    this.code.showAnalysis(analysis);
    // While the text is being typed it is often invalid, and the box must not flicker.
    if (analysis.listing) part("print-stores-label").hidden = !analysis.canPrintStores;
    setText(part("file-name"), this.name === BLANK.name ? "" : this.name);
    setText(part("source-language"), analysis.sourceLanguage ?? "");
    setText(part("recognised"), analysis.machine ?? "");
  }

  showState(state: State | null): void {
    const problems = [...(state?.problems ?? []), ...this.problems];
    this.step = state?.picture.step ?? 0;
    showMessages(problems, state?.lines ?? [], (position) => this.code.moveCursor(position));
    this.transport.show(state);
    this.console.show(state, this.driver.answers);
    this.memory.show(state?.picture ?? null);
    this.code.showProblems(problems);
    const breakpoints = this.code.breakpoints.join();
    this.code.showState(state);
    if (breakpoints !== this.code.breakpoints.join()) this.change();
    this.save();
  }

  showInvalid(): void {
    setText(part("sentence"), say(this.problems.length === 0 ? "program-hint" : "invalid"));
  }

  showCrash(): void {
    this.transport.show(null);
    showNotice("crashed");
  }

  private changeProgram(): void {
    this.change();
    this.driver.invalidate();
  }

  /** A reload must now bring back this work, not the link that it came from. */
  private change(): void {
    this.isUnsaved = true;
    hideNotice();
    if (location.hash !== "") history.replaceState(null, "", location.href.split("#")[0]);
  }

  private save(): void {
    if (this.isUnsaved && !remember("work", writeWork(this.work()))) showNotice("not-saved");
    this.isUnsaved = false;
  }

  private async download(): Promise<void> {
    const built = await this.driver.query({ ask: "build" });
    if (built === null) return this.showInvalid();
    download(built.name, built.bytes);
    if (built.warnings.length > 0) showNotice("built-with-warning", built.warnings.join("; "));
  }

  private async share(): Promise<void> {
    const { answers, answersEnded } = this.driver;
    history.replaceState(
      null,
      "",
      await writeFragment({ ...this.work(), answers, answersEnded, step: this.step }),
    );
    const field = Object.assign(element("input", ""), {
      value: location.href,
      readOnly: true,
      ariaLabel: say("link"),
    });
    // The clipboard may be missing or forbidden. The link is then there to be copied by hand.
    const copy = async (): Promise<void> => navigator.clipboard.writeText(field.value);
    showNotice(
      await copy().then(
        () => "link-copied",
        () => "link-ready",
      ),
      field,
    );
    field.select();
  }
}
