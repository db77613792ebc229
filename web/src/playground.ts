// Shows one program, and joins its views to the driver.

import { part, setText } from "./dom";
import { Driver, type Host } from "./toolchain/driver";
import type { Analysis, MachineEntry, Manual, Problem, Repair, State, Verdict } from "./toolchain/protocol";
import { Code } from "./views/code";
import { Console } from "./views/console";
import { HelpStrip } from "./views/help";
import { MachineMenu } from "./views/machines";
import { showManual } from "./views/manual";
import { Memory } from "./views/memory";
import { type ProblemEvents, showMessages } from "./views/messages";
import { showNotice } from "./views/notice";
import { Settings } from "./views/settings";
import { showTab } from "./views/tabs";
import { Transport } from "./views/transport";
import { Why } from "./views/why";
import { language, say } from "./words";
import { isSample } from "./work/samples";
import { BLANK, type Work } from "./work/work";

/** Who keeps the work. */
export interface Keeper {
  work(): Work;
  keep(work: Work): void;
  repair(repair: Repair): void;
}

export class Playground implements Host {
  readonly language = language;
  readonly driver = new Driver(this);
  /** Of the text as it was last loaded. */
  analysis: Analysis | null = null;
  step = 0;

  private readonly help = new HelpStrip(this.driver);
  private readonly transport = new Transport(this.driver, {
    run: () => this.run(),
    stop: () => {
      this.why.stop();
      this.driver.stop();
    },
  });
  private readonly memory = new Memory((writer) => void this.driver.move({ writer }));
  private readonly console = new Console({
    answer: (text, isLast) => this.driver.answer(text, isLast),
    ask: (step, after) => this.why.derive(step, after),
  });
  private readonly machines = new MachineMenu((machine) => this.change({ machine }));
  private readonly settings = new Settings((changes) => this.change(changes));
  private readonly code = new Code({
    edit: (isAnew) => this.edit(isAnew),
    toggleBreakpoint: (spot) => this.driver.toggleBreakpoint(spot),
    attend: (address) => void this.help.show(address),
  });
  private readonly problemEvents: ProblemEvents = {
    showPlace: (position) => {
      showTab("program");
      this.code.moveCursor(position);
    },
    chooseMachine: (machine) => this.change({ machine }),
  };
  readonly why: Why = new Why({
    ...this.problemEvents,
    work: () => this.work(),
    input: () => this.driver.input,
    goTo: (step) => {
      this.transport.player.pause();
      void this.driver.goTo(step);
    },
    markSuspect: (suspect) => this.code.showSuspect(suspect),
    showSuspect: (suspect) => {
      showTab("program");
      this.code.showSuspect(suspect);
    },
    showVerdict: (verdict) => void this.showVerdict(verdict),
    repair: (repair) => this.keeper.repair(repair),
  });

  private problems: Problem[] = [];
  private described: MachineEntry[] | null = null;

  constructor(private readonly keeper: Keeper) {}

  work(): Work {
    return this.keeper.work();
  }

  /** What is in the editor, which for an object file is its disassembly. */
  get text(): string {
    return this.code.text;
  }

  /** Shows the keeper's work, which is another program than before. */
  open(): void {
    const { text, breakpoints } = this.work();
    [this.analysis, this.described, this.step] = [null, null, 0];
    this.code.open(text, breakpoints);
    this.clearRun();
    this.showSettings();
    this.invalidate();
    this.driver.load();
  }

  focus(): void {
    showTab("program");
    this.code.focus();
  }

  run(): void {
    showTab("output");
    this.driver.run();
  }

  change(changes: Partial<Work>): void {
    this.keeper.keep({ ...this.work(), ...changes });
    const fields = Object.keys(changes);
    if (fields.every((field) => field === "expected")) return this.settings.show(this.work());
    this.showSettings();
    if (fields.some((field) => field !== "input")) return this.invalidate();
    this.forgetAnswers();
    this.driver.reset();
  }

  translate(): void {
    this.code.translate();
    this.showSettings();
    this.why.translate();
    this.transport.markBusy();
    this.driver.translate();
  }

  showAnalysis(analysis: Analysis, manual: Manual | null): void {
    const work = this.work();
    this.analysis = analysis;
    // An empty editor shows its hint, and needs no error as well. But its description's must show.
    const isEmpty =
      work.object === null && work.text === "" && (manual !== null || work.description === null);
    this.problems = isEmpty ? [] : analysis.problems;
    this.described = work.description && (manual?.machines ?? []);
    this.machines.show(work.machine, this.described);
    this.help.forget();
    this.code.showAnalysis(analysis, manual);
    this.settings.showAnalysis(analysis, work);
    showManual(analysis, manual);
    setText(part("source-language"), analysis.sourceLanguage ?? "");
    setText(part("recognised"), analysis.machine ?? "");
    part("recognised").title = manual?.machines[0]?.about ?? "";
  }

  showState(state: State | null): void {
    const problems = [...(state?.problems ?? []), ...this.problems];
    this.step = state?.picture.step ?? 0;
    if (this.step > 0) part("intro").hidden = true;
    showMessages(problems, state?.lines ?? [], this.problemEvents);
    this.transport.show(state);
    this.console.show(state);
    this.memory.show(state);
    this.code.showProblems(problems);
    this.code.showState(state);
    this.why.followInput(this.driver.input);
    const { breakpoints } = this.code;
    if (breakpoints.join() !== this.work().breakpoints.join())
      this.keeper.keep({ ...this.work(), breakpoints });
  }

  showInvalid(): void {
    setText(part("sentence"), say(this.problems.length === 0 ? "program-hint" : "invalid"));
  }

  showCrash(): void {
    this.transport.show(null);
    showNotice("crashed");
  }

  /** An answer speaks of the output, so a run that has not begun is taken to the print in question. */
  private async showVerdict({ suspects, derivation }: Verdict): Promise<void> {
    const [work, suspect, step] = [this.work(), suspects[0] ?? null, derivation?.end.step ?? null];
    this.code.showSuspect(suspect);
    if (this.driver.hasActed || step === null) return;
    await this.driver.goTo(step + 1);
    if (work === this.work() && part("findings").querySelector(".finding")) this.code.showSuspect(suspect);
  }

  private edit(isAnew: boolean): void {
    const work = this.work();
    // A text that takes an example's place is not that example.
    const anew = isAnew && isSample(work) ? { name: BLANK.name, description: null, source: null } : null;
    this.keeper.keep({
      ...work,
      ...anew,
      text: this.code.text,
      object: null,
      breakpoints: this.code.breakpoints,
    });
    this.driver.invalidate();
    // CodeMirror takes no change while it is reporting one.
    queueMicrotask(() => {
      if (anew) this.showSettings();
      this.forgetAnswers();
    });
  }

  /** Loading takes a moment, in which the last program's listing and result would pass for this one's. */
  private clearRun(): void {
    this.problems = [];
    showMessages([], [], this.problemEvents);
    this.transport.show(null);
    this.console.forgetHeight();
    this.console.show(null);
    this.memory.show(null);
    this.code.showState(null);
    for (const id of ["recognised", "source-language"]) setText(part(id), "");
  }

  private forgetAnswers(): void {
    this.transport.player.pause();
    this.transport.markBusy();
    this.why.forget();
  }

  private invalidate(): void {
    this.forgetAnswers();
    this.driver.invalidate();
  }

  private showSettings(): void {
    const work = this.work();
    this.settings.show(work);
    this.machines.show(work.machine, work.description && (this.described ?? []));
    this.code.showSource(work.source?.text ?? null);
  }
}
