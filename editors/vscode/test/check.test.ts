import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { check, offsetOf } from "../src/check";
import { PILHA, scratchFile } from "./client";

test("a finding has its place, in the editor's language", async (context: TestContext): Promise<void> => {
  const line = 'void main() { printf("😀", missing); }';
  const [finding] = await check(PILHA, scratchFile(context, "a b.uc", `\n${line}\n`), "pt-br");
  assert.ok(finding);
  assert.deepEqual([finding.severity, finding.line], ["error", 2]);
  assert.equal(offsetOf(line, finding.column ?? 1), line.indexOf("missing"));
  assert.match(finding.message, /não/);
});

test("a sound program has no findings, and a missing command is a failure", async (context: TestContext): Promise<void> => {
  const program = scratchFile(context, "a.uc", "void main() { printf(1); }");
  assert.deepEqual(await check(PILHA, program, "de"), []);
  await assert.rejects(check(`${PILHA}-missing`, program, "en"), /ENOENT/);
});
