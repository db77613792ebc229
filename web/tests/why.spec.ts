// From a printed value to its parts, and from a wrong one to its cause.

import { readFileSync } from "node:fs";
import { example, expect, test } from "./playground";

const CODE = example("why/miscompiled.asm");
const SOURCE = example("why/squares.uc");
const fixture = (name: string): string => readFileSync(`tests/wrong-number/${name}`, "utf8");

test("a printed value shows how it was computed, and each part leads to its step", async ({
  playground,
  page,
}) => {
  await playground.run(
    'void main() {\n int i;\n for (i = 2; i < 5; i = i + 1)\n  printf("é ", i * 10 + 1, "\\n");\n}',
  );
  await playground.output.getByText("31").click();
  await expect(playground.findings.locator(".calculation").first()).toHaveText("31 = 30 + 1");
  await page.getByRole("button", { name: "30 = 3 * 10" }).click();
  await expect(page.locator("#instruction")).toHaveText("mul");
  await expect(page.locator("#sentence")).toContainText("30");
  await playground.expectOutput("é 21\né ");
  await page.getByRole("button", { name: "3 = 2 + 1" }).click();
  await expect(playground.program.locator(".current")).toContainText("for (");

  await playground.output.focus();
  for (const key of ["ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await expect(playground.findings.locator(".calculation").first()).toHaveText("21 = 20 + 1");
  await playground.program.pressSequentially(" ");
  await expect(playground.findings).toBeEmpty();
});

test("of digits that run together, the one that is clicked counts, after typed input too", async ({
  playground,
  page,
}) => {
  await playground.run("void main() { int a; scanf(a); printf(a + 1, a * 3); }");
  await page.getByLabel("Your answer").fill("2");
  await playground.press("Send");
  await playground.output.getByText("36").click({ position: { x: 3, y: 8 } });
  await expect(playground.findings.locator(".calculation").first()).toHaveText("3 = 2 + 1");
  await playground.output.getByText("36").click({ position: { x: 14, y: 8 } });
  await expect(playground.findings.locator(".calculation").first()).toHaveText("6 = 2 * 3");
});

test("a suspect that is found before the listing is there is marked on it", async ({ playground, page }) => {
  // The first worker is the one that lists and runs. Its answers are held back until `why` has given its own.
  await page.addInitScript(() => {
    const Real = Worker;
    let isFirst = true;
    window.Worker = class extends Real {
      constructor(script: string | URL) {
        super(script);
        if (!isFirst) return;
        isFirst = false;
        const held: unknown[] = [];
        const hold = (event: MessageEvent): void => {
          event.stopImmediatePropagation();
          held.push(event.data);
        };
        this.addEventListener("message", hold);
        addEventListener("release", () => {
          this.removeEventListener("message", hold);
          for (const data of held) this.dispatchEvent(new MessageEvent("message", { data }));
        });
      }
    };
  });
  await page.reload();
  await page.getByLabel("Examples").selectOption("why/miscompiled.asm");
  await playground.press("Step");
  await expect(playground.findings).toContainText("A wrong relation");
  await page.evaluate(() => dispatchEvent(new Event("release")));
  await expect(playground.listing.locator(".suspect")).toContainText("jge");
});

test("the right output gives the cause on the listing, and a repaired copy", async ({ playground, page }) => {
  await playground.open("mine.asm", Buffer.from(CODE));
  await playground.tab("Why?");
  await page.getByLabel("What it should print").fill("30");
  await playground.press("Find the cause");
  await expect(playground.listing.locator(".suspect")).toContainText("jge");
  await expect(playground.listing.locator(".line-note")).toContainText("jgt");
  await playground.press("Repair");
  await expect(playground.output).toHaveText("30");
  await expect(playground.findings).toContainText("The output is right");
  await playground.myWork.selectOption("mine.asm");
  await expect(playground.program).toContainText("jge");
});

const CAUSES = {
  "m-assoc.asm": "at 19: replace add with sub",
  "m-init.asm": "at 96: replace const 1 with const 0",
  "m-jge.asm": "at 110: replace jge 150 with jgt 150",
  "m-rem.asm": "at 18: replace rem with div",
  "m-slot.asm": "at 129: replace load 1 with load 2",
  "m-swap.asm": "in the wrong order",
};

for (const [name, cause] of Object.entries(CAUSES)) {
  test(`${name} is found with no click, and repaired with one`, async ({ playground, page }) => {
    await playground.open(name, Buffer.from(fixture(name)));
    await playground.drop({ "nota.up": fixture("nota.up") });
    await expect(playground.findings).toContainText("where 684 is expected");
    await expect(playground.listing.locator(".line-note")).toBeInViewport();
    await expect(playground.findings.locator(".finding").first()).toContainText(cause);
    await expect(page.locator("#source .suspect")).toBeInViewport();
    await playground.press("Repair");
    await playground.expectOutput("total: 684\nfim\n");
  });
}

test("code and source that are opened in either order are one click from an answer", async ({
  playground,
}) => {
  const files: [string, string][] = [
    ["a.asm", CODE],
    ["a.uc", `${SOURCE}\n`],
  ];
  for (const order of [files, files.toReversed()]) {
    await playground.press("New");
    for (const [name, text] of order) await playground.open(name, Buffer.from(text));
    await playground.press("Compare them");
    await expect(playground.findings).toContainText("A wrong relation");
  }
});

test("a map shows the student's own language, whose lines are stepped", async ({ playground, page }) => {
  await playground.open(
    "half.pcode",
    Buffer.from("INT 0 4\nLIT 0 0\nSTO 0 3\nLIT 0 8\nLOD 0 3\nOPR 0 5\nWRI 0 0\nRET 0 0"),
  );
  await playground.drop({
    "half.pcode.map": "source src/half.toy\nfunction 0 main\nglobal 3 n\n0 1\n1 2\n3 3 visit(Show)",
  });
  await expect(playground.messages).toContainText("drop that file here too");
  await playground.drop({ "half.toy": "have n\nlet n be 0\nshow 8 over n\n" });
  const source = page.getByLabel("Source", { exact: true });
  await expect(source.locator(".current")).toHaveText("have n");
  await playground.press("Next line");
  await expect(source.locator(".current")).toHaveText("let n be 0");
  await page.locator("#source .cm-lineNumbers").getByText("3", { exact: true }).click();
  await expect(page.locator("#editor .breakpoint")).toHaveCount(1);

  await playground.reload();
  await playground.press("Run");
  await expect(source.locator(".current")).toHaveText("show 8 over n");
  await expect(page.getByRole("button", { name: "n = 0" })).toBeVisible();
  await playground.press("Continue");
  await expect(playground.messages).toContainText(/show 8 over n.*visit\(Show\)/s);
});

test("a source is known by its name in a map, also in quotes and capitals", async ({ playground, page }) => {
  await playground.open("one.pcode", Buffer.from("INT 0 3\nRET 0 0"));
  await playground.drop({
    "one.pcode.map": 'SOURCE "C:\\me@home\\my one.toy"\r\n0 1\r\n',
    "my one.toy": "stop\n",
  });
  await expect(page.getByLabel("Source", { exact: true }).locator(".current")).toHaveText("stop");
});

test("the sanitizer stops at a value that was never set", async ({ playground, page }) => {
  await playground.run("; pilha: pl0:pascal0\nINT 0 4\nLOD 0 3\nWRI 0 0\nRET 0 0");
  await expect(playground.status).toHaveText(/^Finished/);
  await page.getByLabel("Sanitizer").check();
  await playground.settle();
  await playground.press("Run");
  await expect(page.locator("#remark")).toContainText("The sanitizer stopped");
  await expect(playground.messages).toContainText("error[uninitiali");
  await playground.expectOutput("");
});

test("during a long search the page answers, and Stop ends it", async ({ playground, page }) => {
  const loop = (bound: number): string =>
    `void main() { int i, s; for (i = 0; i < ${bound}; i = i + 1) s = s * 31 + i % 7; printf(s); }`;
  await playground.write(loop(12_000_000));
  await playground.tab("Why?");
  await page.getByLabel("What it should print").fill("no such output");
  // The search does run, but cannot be over before Stop, however slow the test is.
  await playground.withholdAnswers("why");
  await playground.press("Find the cause");
  await expect.poll(() => page.workers().length).toBe(2);
  await playground.press("Step");
  await expect(playground.status).toHaveText("At step 1 of 1");
  await expect(playground.findings).toContainText("Searching");
  await playground.press("Stop");
  await expect(playground.findings).toHaveText("The search was stopped.");
  await expect.poll(() => page.workers().length).toBe(1);

  await playground.run(loop(3));
  await playground.output.getByText("33").click();
  await expect(playground.findings).toContainText("33 = 31 + 2");
});

test("a question about a program that reads says that it has no input", async ({ playground }) => {
  await playground.write("void main() { int a; scanf(a); printf(a); }");
  await playground.tab("Why?");
  await playground.press("Find the cause");
  await expect(playground.findings).toContainText("was given nothing");
});
