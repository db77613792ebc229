// Asks `why`. It has a worker of its own, so the page and the run go on meanwhile, and ending it loses nothing.

import { utf8 } from "../bytes";
import type { Work } from "../work/work";
import type { Answer, Request } from "./protocol";
import { load, Remote } from "./remote";

export type Question = Extract<Request, { ask: "why" | "derive" }>;

export class Inquirer {
  private readonly remote = new Remote();
  /** Stands for the question under way. */
  private pending: object | null = null;

  get isBusy(): boolean {
    return this.pending !== null;
  }

  /** Takes the place of any earlier question. Rejects if the worker fails. */
  async ask<Q extends Question>(
    question: Q,
    work: Work,
    input: string,
    language: string,
  ): Promise<Answer<Q> | "stopped"> {
    this.stop();
    const own = (this.pending = {});
    try {
      const [, answer] = await Promise.all([
        load(this.remote, work, language),
        this.remote.ask(question, utf8(input)),
      ]);
      return this.pending === own ? answer : "stopped";
    } catch (failure) {
      if (this.pending !== own) return "stopped";
      throw failure;
    } finally {
      if (this.pending === own) this.pending = null;
    }
  }

  stop(): void {
    if (this.isBusy) this.remote.abandon("stopped");
    this.pending = null;
  }
}
