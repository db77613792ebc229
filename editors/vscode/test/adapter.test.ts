import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { Client, PILHA, ROOT, scratchFile, THREAD } from "./client";

const OFF_BY_ONE: string = join(ROOT, "examples/ujvm/off-by-one.asm");
const INSTRUCTION = { granularity: "instruction" };

const SQUARES = `int total;
int square(int n) {
    return n * n;
}
void main() {
    int i; int v[];
    v = new int[300];
    while (i < 4) {
        v[i] = square(i);
        total = total + v[i];
        i = i + 1;
    }
    printf(total);
}
`;

const ENDLESS = "ALI 1\nLDV 1\nLDI 1\nADD\nSTR 1\nJMP 2\n";

for (const name of ["ujvm/binary.asm", "typed/grades.txt", "cvm/gcd.ass", "pl0/digits.pcode", "uportugol/adivinha.up"]) {
  test(`${name} prints its output once, however often it is run through`, async (context: TestContext): Promise<void> => {
    const program = join(ROOT, "examples", name);
    const beside = (extension: string): string => readFileSync(program.replace(/\.\w+$/, extension), "utf8");
    const client = await Client.atEntry(context, program, { input: name.startsWith("cvm") ? "" : beside(".in") });
    await client.move("evaluate", { expression: "goto 30", context: "repl" });
    assert.equal((await client.move("reverseContinue")).reason, "entry");
    assert.deepEqual(await client.until("exited", "continue"), { exitCode: 0 });
    assert.equal(client.printed, beside(".out"));
  });
}

test("a breakpoint is hit, also on the first instruction", async (context: TestContext): Promise<void> => {
  for (const line of [14, 23]) {
    await (await Client.started(context)).hitBreakpoint({ program: OFF_BY_ONE }, { path: OFF_BY_ONE, line });
  }
});

test("breakpoints may come before the launch, and lines may count from 0", async (context: TestContext): Promise<void> => {
  const [client, program] = [await Client.started(context), scratchFile(context, "a.uc", SQUARES)];
  await client.initializeRequest({ adapterID: "pilha", linesStartAt1: false });
  const [moved, beyond] = await client.set("", [{ line: 5 }, { line: 99 }], program);
  assert.deepEqual([moved?.verified, moved?.line, beyond?.verified], [true, 6, false]);
  await client.configurationDoneRequest();
  assert.deepEqual((await client.move("launch", { program })).hitBreakpointIds, [moved?.id]);
  assert.equal(await client.line(), 6);
  assert.equal((await client.set("", [{ line: 5 }], OFF_BY_ONE))[0]?.verified, false);
});

test("steps go by lines or by instructions, and back", async (context: TestContext): Promise<void> => {
  const client = await Client.atEntry(context, scratchFile(context, "a.uc", SQUARES));
  const lines: (number | undefined)[] = [];
  for (const command of "next next next stepIn stepBack next stepBack stepIn stepOut next stepBack stepBack".split(" ")) {
    assert.equal((await client.move(command)).reason, "step");
    lines.push(await client.line());
  }
  assert.deepEqual(lines, [7, 8, 9, 3, 9, 10, 9, 3, 9, 10, 9, 9]);
  const [before, steps] = [await client.frames(), Number(await client.value("steps"))];
  await client.move("stepIn", INSTRUCTION);
  assert.equal(Number(await client.value("steps")), steps + 1);
  assert.notEqual((await client.frames())[0]?.instructionPointerReference, before[0]?.instructionPointerReference);
  await client.move("stepBack", INSTRUCTION);
  assert.deepEqual(await client.frames(), before);
});

test("conditions choose the stop, and scopes show it", async (context: TestContext): Promise<void> => {
  const program = scratchFile(context, "a.uc", SQUARES);
  const client = await Client.atEntry(context, program);
  await client.set("Function", [{ name: "square", condition: "n == 3" }]);
  assert.equal((await client.move("continue")).reason, "function breakpoint");
  assert.equal((await client.variables(await client.scope("Locals"))).n, "3");
  assert.deepEqual(await client.variables(await client.scope("Globals")), { total: "5" });
  const array = (await client.evaluateRequest({ expression: "v", frameId: 2 })).body;
  assert.equal(array.indexedVariables, 300);
  const page = { filter: "indexed", start: 1, count: 2 };
  assert.deepEqual(await client.variables(array.variablesReference, page), { "[1]": "1", "[2]": "4" });
  const step = await client.variables(await client.scope("This step"));
  assert.equal(step["next instruction"], "Push the value of n, which is 3.");
  await client.set("", [{ line: 10, condition: "i == 1" }], program);
  assert.equal((await client.move("reverseContinue")).reason, "breakpoint");
  assert.equal(await client.value("i"), "1");
});

test("a data breakpoint stops after a change, and going back before it", async (context: TestContext): Promise<void> => {
  const client = await Client.atEntry(context, scratchFile(context, "a.uc", SQUARES));
  const variablesReference = await client.scope("Globals");
  const { dataId } = (await client.dataBreakpointInfoRequest({ variablesReference, name: "total" })).body;
  await client.set("Data", [{ dataId }]);
  for (const [command, total] of Object.entries({ continue: "1", stepOut: "5", reverseContinue: "1" })) {
    assert.equal((await client.move(command)).reason, "data breakpoint");
    assert.equal(await client.value("total"), total);
  }
  assert.equal((await client.dataBreakpointInfoRequest({ name: "1 + 1" })).body.dataId, null);
});

test("an endless run can be paused, and its breakpoints changed", async (context: TestContext): Promise<void> => {
  const program = scratchFile(context, "a.txt", ENDLESS);
  const client = await Client.atEntry(context, program);
  await client.continueRequest(THREAD);
  assert.equal((await client.move("pause")).reason, "pause");
  const kinds: [string, object, string][] = [
    ["", { line: 4 }, "breakpoint"],
    ["Instruction", { instructionReference: "0x2", offset: 1 }, "instruction breakpoint"],
    ["Data", { dataId: "$stack[1]" }, "data breakpoint"],
  ];
  for (const [kind, breakpoint, reason] of kinds) {
    await client.continueRequest(THREAD);
    const stopped = await client.move(`set${kind}Breakpoints`, { source: { path: program }, breakpoints: [breakpoint] });
    assert.equal(stopped.reason, reason);
    await client.set(kind, [], program);
  }
  await client.continueRequest(THREAD);
  await assert.rejects(client.nextRequest(THREAD), /pause it first/);
  await client.until("terminated", "terminate");
});

test("a fault is an exception, with the history intact", async (context: TestContext): Promise<void> => {
  const client = await Client.atEntry(context, OFF_BY_ONE);
  assert.equal((await client.move("continue")).reason, "exception");
  assert.equal((await client.exceptionInfoRequest(THREAD)).body.exceptionId, "index-out-of-bounds");
  await client.move("lastWrite", { variablesReference: await client.scope("Locals"), name: "local[1]" });
  assert.deepEqual([await client.line(), await client.value("top")], [18, "4"]);
  assert.equal((await client.move("continue")).reason, "exception");
  assert.deepEqual(await client.until("exited", "continue"), { exitCode: 1 });
});

test("an object file has its listing as source", async (context: TestContext): Promise<void> => {
  const program = scratchFile(context, "a.obj", "");
  execFileSync(PILHA, ["build", "-m", "ujvm", OFF_BY_ONE, "-o", program]);
  const client = await Client.atEntry(context, program);
  const source = (await client.frames())[0]?.source ?? {};
  const { content } = (await client.sourceRequest({ source, sourceReference: source.sourceReference ?? 0 })).body;
  const line = content.split("\n").findIndex((text: string): boolean => text.includes("astore")) + 1;
  await client.setBreakpointsRequest({ source, breakpoints: [{ line }] });
  await client.move("continue");
  const [frame] = await client.frames();
  assert.deepEqual([frame?.line, frame?.instructionPointerReference], [line, "0x14"]);
});

test("disassembly has exactly the rows asked for, wherever they lie", async (context: TestContext): Promise<void> => {
  const client = await Client.atEntry(context, OFF_BY_ONE);
  const rows = async (memoryReference: string, instructionOffset: number, count: number): Promise<string[]> => {
    const { body } = await client.disassembleRequest({ memoryReference, instructionOffset, instructionCount: count });
    const row = (own: DebugProtocol.DisassembledInstruction): string => `${own.address} ${own.instruction}`;
    return body?.instructions.map(row) ?? [];
  };
  assert.deepEqual(await rows("0x3", -3, 4), ["-2 ??", "-1 ??", "0x0 enter 1 2", "0x3 load 1"]);
  assert.deepEqual(await rows("-2", 1, 2), ["-1 ??", "0x0 enter 1 2"]);
  const wide = await rows("20", -200, 400);
  assert.deepEqual([wide.length, new Set(wide).size, wide[200]], [400, 400, "0x14 astore"]);
  assert.deepEqual(await rows("0x1000", 0, 1), ["0x1000 ??"]);
});

test("the console gives input on request, which is not asked for twice", async (context: TestContext): Promise<void> => {
  const program = scratchFile(context, "a.txt", "REA 3\nWRT\nSTP\n");
  const client = await Client.atEntry(context, program, { askForInput: true });
  assert.match((await client.until<{ output: string }>("output", "next")).output, /waits for input/);
  await client.move("evaluate", { expression: "São João", context: "repl" });
  await client.move("stepBack");
  await client.until("terminated", "continue");
  assert.equal(client.printed, "São João\n");
});

test("a wrong request is refused, and the session lives", async (context: TestContext): Promise<void> => {
  const client = await Client.started(context);
  await client.initializeRequest({ adapterID: "pilha", locale: "pt-br" });
  await assert.rejects(client.stackTraceRequest(THREAD), /nenhum programa/);
  for (const launch of [{}, { program: 7 }, { program: "missing" }, { program: OFF_BY_ONE, machine: "z80" }]) {
    await assert.rejects(client.ask("launch", launch));
  }
  await client.ask("launch", { program: OFF_BY_ONE, stopOnEntry: true });
  await client.move("configurationDone");
  const wrong: Record<string, object> = {
    fly: {},
    scopes: { frameId: 99 },
    variables: { variablesReference: 99 },
    evaluate: { expression: "((" },
    disassemble: { memoryReference: "there", instructionCount: 1 },
    setBreakpoints: { breakpoints: [{ line: 1 }] },
    exceptionInfo: {},
  };
  for (const [command, given] of Object.entries(wrong)) {
    await assert.rejects(client.ask(command, given), command);
  }
  assert.equal((await client.move("next")).reason, "step");
});
