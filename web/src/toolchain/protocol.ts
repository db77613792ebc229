// The requests of crates/wasm and their answers.

import type { Answers, Request } from "./types";

export type * from "./types";

type AnswerTo<Name extends string> = Name extends keyof Named<Name> ? Named<Name>[Name] : never;
type Named<Name extends string> = Extract<Answers, Record<Name, unknown>>;

/** A request that is only an order gets null. */
export type Answer<R extends Request> = [Named<R["ask"]>] extends [never] ? null : AnswerTo<R["ask"]>;
