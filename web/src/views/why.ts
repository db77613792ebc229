// The pane that asks why: its questions, the wait for an answer, and when an answer no longer holds.

import { byId, element, part, withCode } from "../dom";
import { Inquirer, type Question } from "../toolchain/inquirer";
import type { Answer, Suspect, Verdict } from "../toolchain/protocol";
import { language, say } from "../words";
import type { Work } from "../work/work";
import { type AnswerEvents, drawDerivation, drawVerdict } from "./answers";
import { showTab } from "./tabs";

interface WhyHost extends AnswerEvents {
  work(): Work;
  /** All that the run has been given to read. */
  input(): string;
  /** Marks the likeliest suspect, if there is one, or clears the marks. */
  markSuspect(suspect: Suspect | null): void;
  showVerdict(verdict: Verdict): void;
}

export class Why {
  private readonly inquirer = new Inquirer();
  private readonly ignoresBlanks = byId("ignore-blanks", HTMLInputElement);
  /** The input that the answer on the screen is about, and how to ask for it again. */
  private asked: { input: string; repeat: () => void } | null = null;

  constructor(private readonly host: WhyHost) {
    part("question").addEventListener("submit", (event) => {
      event.preventDefault();
      this.findCause();
    });
  }

  findCause(): void {
    const { expected } = this.host.work();
    // A file from Windows has other line ends than the field that shows it.
    const text = expected === "" ? null : expected.replace(/\r\n?/g, "\n");
    showTab("why");
    this.ask({ ask: "why", expected: text, ignoresBlanks: this.ignoresBlanks.checked }, (verdict) => {
      if (verdict === null) return this.say("invalid");
      this.show(drawVerdict(verdict, this.host));
      this.host.showVerdict(verdict);
    });
  }

  derive(step: number, after: number): void {
    showTab("why");
    this.ask({ ask: "derive", step, after }, (derivation) => {
      if (derivation === null) return this.say("no-derivation");
      this.show(drawDerivation(derivation, this.host));
    });
  }

  stop(): void {
    if (!this.inquirer.isBusy) return;
    this.forget();
    this.say("search-stopped");
  }

  forget(): void {
    if (this.asked === null && !part("findings").hasChildNodes()) return;
    this.inquirer.stop();
    this.asked = null;
    this.host.markSuspect(null);
    this.show([]);
  }

  /** A new run with other answers has other steps. */
  followInput(input: string): void {
    if (this.asked && !input.startsWith(this.asked.input)) this.forget();
  }

  translate(): void {
    if (this.asked) this.asked.repeat();
    else this.forget();
  }

  private ask<Q extends Question>(question: Q, show: (answer: Answer<Q>) => void): void {
    const input = this.host.input();
    this.asked = { input, repeat: () => this.ask(question, show) };
    this.host.markSuspect(null);
    this.say("searching");
    document.body.classList.add("searching");
    this.inquirer.ask(question, this.host.work(), input, language()).then(
      (answer) => answer !== "stopped" && show(answer),
      () => this.say("crashed"),
    );
  }

  private say(label: string): void {
    this.show([element("p", `summary ${label}`, ...withCode(say(label)))]);
  }

  private show(content: HTMLElement[]): void {
    document.body.classList.remove("searching");
    part("findings").replaceChildren(...content);
    part("why").scrollTop = 0;
  }
}
