// The worker's whole program. Its first message is the module; it answers each later one, in order.

import { expand, fromBase64 } from "../bytes";
import { type Ask, instantiate } from "./module";
import type { Request } from "./protocol";

export type ToWorker = string | { request: Request; bytes: Uint8Array | undefined };
export type FromWorker = { answer: unknown } | { failure: string };

let module: Promise<Ask>;

onmessage = ({ data }: MessageEvent<ToWorker>): void => {
  if (typeof data === "string") {
    module = expand(fromBase64(data)).then(instantiate);
    return;
  }
  module
    .then((ask): FromWorker => ({ answer: ask(data.request, data.bytes) }))
    .catch((failure: unknown): FromWorker => ({ failure: String(failure) }))
    .then((reply) => postMessage(reply), reportError);
};
