// The page's end of the worker.

import { embedded } from "../embedded";
import { bytesOf, type Work } from "../work/work";
import type { Answer, Request } from "./protocol";
import type { FromWorker, ToWorker } from "./worker";

interface Pending {
  resolve: (answer: unknown) => void;
  reject: (failure: Error) => void;
}

// A page opened from a file cannot load a worker from another file, but it can from a blob.
const script = URL.createObjectURL(new Blob([embedded.worker], { type: "text/javascript" }));

/** Gives the worker the program of this work. */
export async function load(remote: Remote, work: Work, language: string): Promise<void> {
  const { name, machine, printStores, sanitize, preset, description, source, map } = work;
  const setup = { name, machine, printStores, sanitize, preset, description, source, map };
  await Promise.all([
    remote.ask({ ask: "speak", language }),
    remote.ask({ ask: "load", ...setup }, bytesOf(work)),
  ]);
}

export class Remote {
  private worker: Worker | null = null;
  private pending: Pending[] = [];

  ask<R extends Request>(request: R, bytes?: Uint8Array): Promise<Answer<R>> {
    return new Promise((resolve, reject) => {
      this.worker ??= this.start();
      this.pending.push({ resolve: (answer) => resolve(answer as Answer<R>), reject });
      this.worker.postMessage({ request, bytes } satisfies ToWorker);
    });
  }

  private start(): Worker {
    const worker = new Worker(script);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => {
      if ("failure" in data) this.abandon(data.failure);
      else this.pending.shift()?.resolve(data.answer);
    };
    worker.onerror = (event: ErrorEvent): void => this.abandon(event.message);
    worker.postMessage(embedded.wasm satisfies ToWorker);
    return worker;
  }

  /** Ends the worker, whatever it is doing: one that has trapped cannot be trusted. The next request starts another. */
  abandon(reason: string): void {
    this.worker?.terminate();
    this.worker = null;
    for (const { reject } of this.pending.splice(0)) reject(new Error(reason));
  }
}
