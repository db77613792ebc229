// The real adapter behind Microsoft's test client, with a scratch folder for its programs.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { TestContext } from "node:test";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import type { DebugProtocol } from "@vscode/debugprotocol";

export const ROOT: string = resolve(__dirname, "../../../..");
export const PILHA: string = process.env.PILHA ?? join(ROOT, "target/debug/pilha");
export const THREAD = { threadId: 1 };

type Stopped = DebugProtocol.StoppedEvent["body"];

export function scratchFile(context: TestContext, name: string, text: string): string {
  const folder = mkdtempSync(join(tmpdir(), "pilha-"));
  context.after((): void => {
    rmSync(folder, { recursive: true });
  });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export class Client extends DebugClient {
  printed = "";

  static async started(context: TestContext): Promise<Client> {
    const client = new Client(PILHA, "dap", "pilha", { env: {} });
    client.defaultTimeout = 20_000;
    client.on("output", ({ body }: DebugProtocol.OutputEvent): void => {
      client.printed += body.category === "stdout" ? body.output : "";
    });
    await client.start();
    context.after((): Promise<void> => client.stop());
    return client;
  }

  /** A client that is stopped before the program's first instruction. */
  static async atEntry(context: TestContext, program: string, more: object = {}): Promise<Client> {
    const client = await Client.started(context);
    await client.launch({ program, stopOnEntry: true, ...more });
    await client.move("configurationDone");
    return client;
  }

  async ask<Body>(command: string, given: object = {}): Promise<Body> {
    return (await this.customRequest(command, given)).body as Body;
  }

  /** Sends a request, and gives the body of the event that it causes. */
  async until<Body>(event: string, command: string, given: object = {}): Promise<Body> {
    const [caused] = await Promise.all([this.waitForEvent(event), this.ask(command, { ...THREAD, ...given })]);
    return caused.body as Body;
  }

  move(command: string, given: object = {}): Promise<Stopped> {
    return this.until<Stopped>("stopped", command, given);
  }

  async frames(): Promise<DebugProtocol.StackFrame[]> {
    return (await this.stackTraceRequest(THREAD)).body.stackFrames;
  }

  async line(): Promise<number | undefined> {
    return (await this.frames())[0]?.line;
  }

  async value(expression: string, frameId = 1): Promise<string> {
    return (await this.evaluateRequest({ expression, frameId })).body.result;
  }

  async scope(name: string): Promise<number> {
    const { scopes } = (await this.scopesRequest({ frameId: 1 })).body;
    return scopes.find((scope: DebugProtocol.Scope): boolean => scope.name === name)?.variablesReference ?? 0;
  }

  async variables(variablesReference: number, page: object = {}): Promise<Record<string, string>> {
    const { variables } = (await this.variablesRequest({ variablesReference, ...page })).body;
    return Object.fromEntries(variables.map((own: DebugProtocol.Variable): [string, string] => [own.name, own.value]));
  }

  async set(kind: string, breakpoints: object[], path?: string): Promise<DebugProtocol.Breakpoint[]> {
    const given = { breakpoints, source: path === undefined ? undefined : { path } };
    return (await this.ask<{ breakpoints: DebugProtocol.Breakpoint[] }>(`set${kind}Breakpoints`, given)).breakpoints;
  }
}
