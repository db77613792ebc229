// Turns what the user does into requests, one action at a time. A move goes on in slices, so it can be stopped.

import { utf8 } from "../bytes";
import type { Work } from "../work/work";
import type { Analysis, Answer, Destination, Manual, Request, Spot, State } from "./protocol";
import { load, Remote } from "./remote";

const SLICE_MILLISECONDS = 25;
const SMALLEST_BUDGET = 50_000;
const REDRAW_MILLISECONDS = 120;
const TYPING_PAUSE_MILLISECONDS = 150;

export interface Host {
  work(): Work;
  language(): string;
  showAnalysis(analysis: Analysis, manual: Manual | null): void;
  showState(state: State | null): void;
  showInvalid(): void;
  showCrash(): void;
}

export class Driver {
  /** The lines typed at the prompt in this run, and whether the user has ended them. */
  answers = "";
  answersEnded = false;
  /** Whether any action has been asked of this program, though it may not have begun yet. */
  hasActed = false;

  private readonly remote = new Remote();
  private queue: Promise<void> = Promise.resolve();
  private loading: Promise<void> = Promise.resolve();
  /** How many queued actions want the present move to stop. */
  private interruptions = 0;
  /** How many moves that may never end are queued or under way. */
  private openEnded = 0;
  private queuedLoads = 0;
  private isStale = true;
  private typingTimer = 0;
  private soughtStep: number | null = null;

  constructor(private readonly host: Host) {}

  /** All that the present run has been given to read. */
  get input(): string {
    return this.host.work().input || this.answers;
  }

  /** The program or its settings have changed. */
  invalidate(): void {
    this.isStale = true;
    clearTimeout(this.typingTimer);
    this.typingTimer = window.setTimeout(() => this.load(), TYPING_PAUSE_MILLISECONDS);
  }

  /** Loads the work, unless it is loaded. Nothing runs. */
  load(): void {
    if (!this.isStale) return;
    this.isStale = this.hasActed = false;
    const work = this.host.work();
    this.queuedLoads++;
    this.loading = this.enqueue(true, async () => {
      this.queuedLoads--;
      await load(this.remote, work, this.host.language());
      for (const line of work.breakpoints)
        await this.remote.ask({ ask: "breakpoint", spot: { line }, toggles: false });
      await this.startAfresh();
      await this.showAll();
    });
  }

  /** Goes back to before the first step, with the work's present input. */
  reset(): void {
    void this.act(true, async () => {
      await this.startAfresh();
      await this.showState();
    });
    this.hasActed = false;
  }

  run(): void {
    void this.actWithoutEnd(async () => {
      await this.startAfresh();
      await this.travel("firstStop");
    });
  }

  proceed(): void {
    void this.actWithoutEnd(() => this.travel("onward"));
  }

  /** The step may be very far away, so a later move interrupts this one. */
  goTo(step: number): Promise<void> {
    return this.actWithoutEnd(() => this.travel({ step }));
  }

  /** Runs to the moment at which a link was made. */
  replay({ answers, answersEnded, step }: Work): void {
    void this.actWithoutEnd(async () => {
      await this.startAfresh();
      await this.type(answers, answersEnded);
      await this.travel({ step });
    });
  }

  stop(): void {
    void this.act(true, async () => {
      await this.remote.ask({ ask: "pause" });
      await this.travel(null);
    });
  }

  /** Short moves wait for each other, so that every click counts. */
  move(to: Destination): Promise<void> {
    return this.act(this.openEnded > 0, () => this.travel(to));
  }

  /** While the timeline is dragged, only its latest place matters. */
  seek(step: number): void {
    const isQueued = this.soughtStep !== null;
    this.soughtStep = step;
    if (isQueued) return;
    void this.act(true, () => {
      const latest = this.soughtStep ?? step;
      this.soughtStep = null;
      return this.travel({ step: latest });
    });
  }

  answer(text: string, isLast: boolean): void {
    void this.actWithoutEnd(async () => {
      await this.type(text, isLast);
      await this.travel(null);
    }, false);
  }

  toggleBreakpoint(spot: Spot): void {
    void this.query({ ask: "breakpoint", spot, toggles: true }).then(() =>
      this.showState().catch(this.crash),
    );
  }

  translate(): void {
    void this.query({ ask: "speak", language: this.host.language() }).then(() =>
      this.showAll().catch(this.crash),
    );
  }

  /** Asks about the present work without waiting for a move to end. */
  async query<R extends Request>(request: R, bytes?: Uint8Array): Promise<Answer<R> | null> {
    this.load();
    await this.loading;
    return this.remote.ask(request, bytes).catch(this.crash);
  }

  private act(interrupts: boolean, action: () => Promise<void>): Promise<void> {
    this.load();
    this.hasActed = true;
    return this.enqueue(interrupts, action);
  }

  private actWithoutEnd(action: () => Promise<void>, interrupts = true): Promise<void> {
    this.openEnded++;
    return this.act(interrupts, () => action().finally(() => this.openEnded--));
  }

  private enqueue(interrupts: boolean, action: () => Promise<void>): Promise<void> {
    this.interruptions += Number(interrupts);
    this.queue = this.queue.then(async () => {
      this.interruptions -= Number(interrupts);
      await action().catch(this.crash);
    });
    return this.queue;
  }

  private readonly crash = (): null => {
    this.isStale = true;
    this.host.showCrash();
    return null;
  };

  /** Input that is given beforehand is all of the input, as a file would be. */
  private async startAfresh(): Promise<void> {
    const { input } = this.host.work();
    this.answers = "";
    this.answersEnded = false;
    await this.remote.ask({ ask: "restart" });
    await this.remote.ask({ ask: "feed", isLast: input !== "" }, utf8(input));
  }

  private async type(text: string, isLast: boolean): Promise<void> {
    this.answers += text;
    this.answersEnded ||= isLast;
    await this.remote.ask({ ask: "type", isLast }, utf8(text));
  }

  private async travel(to: Destination | null): Promise<void> {
    if (to !== null) await this.remote.ask({ ask: "move", to });
    let [budget, drawnAt, isPausing] = [SMALLEST_BUDGET, performance.now(), false];
    for (;;) {
      const startedAt = performance.now();
      const activity = await this.remote.ask({ ask: "resume", budget });
      if (activity === null && to !== null) return this.host.showInvalid();
      if (activity !== "moving") return this.showState();
      const isQuick = performance.now() - startedAt < SLICE_MILLISECONDS;
      budget = isQuick ? budget * 2 : Math.max(SMALLEST_BUDGET, budget / 2);
      if (this.interruptions > 0 && !isPausing) {
        isPausing = true;
        await this.remote.ask({ ask: "pause" });
      } else if (performance.now() - drawnAt > REDRAW_MILLISECONDS) {
        await this.showState();
        drawnAt = performance.now();
      }
    }
  }

  private async showAll(): Promise<void> {
    const analysis = await this.remote.ask({ ask: "analysis" });
    const manual = await this.remote.ask({ ask: "manual" });
    if (this.isCurrent()) this.host.showAnalysis(analysis, manual);
    await this.showState();
  }

  private async showState(): Promise<void> {
    const state = await this.remote.ask({ ask: "state" });
    if (this.isCurrent()) this.host.showState(state);
  }

  /** An answer about an older text would put its marks in the wrong places. */
  private isCurrent(): boolean {
    return !this.isStale && this.queuedLoads === 0;
  }
}
