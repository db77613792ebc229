// Calls the WebAssembly module. It runs in the worker, and in Node for the build and the tests.

import type { Answer, Request } from "./protocol";

interface Exports {
  memory: WebAssembly.Memory;
  request_address(length: number): number;
  answer_request(): number;
  answer_address(): number;
}

export type Ask = <R extends Request>(request: R, bytes?: Uint8Array) => Answer<R>;

export async function instantiate(wasm: BufferSource): Promise<Ask> {
  const module = (await WebAssembly.instantiate(wasm)).instance.exports as unknown as Exports;
  // Any call can grow the memory, which replaces its buffer. Addresses past 2 GiB arrive negative.
  const bytesAt = (address: number, length: number): Uint8Array =>
    new Uint8Array(module.memory.buffer, address >>> 0, length);
  return <R extends Request>(request: R, bytes: Uint8Array = new Uint8Array()): Answer<R> => {
    const line = new TextEncoder().encode(JSON.stringify(request) + "\n");
    const length = line.length + bytes.length;
    const room = bytesAt(module.request_address(length), length);
    room.set(line);
    room.set(bytes, line.length);
    const answerLength = module.answer_request();
    const text = new TextDecoder().decode(bytesAt(module.answer_address(), answerLength));
    if (text.startsWith('{"refused"')) throw new Error(text);
    return JSON.parse(text) as Answer<R>;
  };
}
