import { expect, test } from "./playground";

const SUM = "void main() {\n  int a, b;\n  scanf(a);\n  scanf(b);\n  printf(a + b);\n}";
const COUNT = "void main() {\n  int i;\n  for (i = 0; i < 3; i = i + 1)\n    printf(i);\n}";

test("an endless loop that prints stops with Stop, and only its tail is kept", async ({
  playground,
  page,
}) => {
  await playground.run('void main() { int i; while (0 == 0) { i = i + 1; printf(i, "\\n"); } }');
  await expect(playground.status).toHaveText(/Working: step \d{7}/);
  await playground.press("Stop");
  await expect(playground.status).toHaveText(/^At step/);
  await expect(page.locator("#output-cut")).toContainText("left out");
  const tail = (await playground.output.textContent()) ?? "";
  expect(tail.length).toBe(65536);
  const [last, beforeLast] = tail.trim().split("\n").map(Number).reverse();
  expect(last).toBe(Number(beforeLast) + 1);

  await playground.run(COUNT);
  await playground.expectOutput("012");
});

test("a deep stack is drawn in part, and can be stepped", async ({ playground, page }) => {
  await playground.run("void down(int n) { down(n + 1); }\nvoid main() { down(0); }");
  await expect(playground.messages).toContainText("stack-overflow");
  await expect(page.locator(".frame")).toHaveCount(16);
  await expect(page.locator(".frames-area > .more")).toContainText("+5000");
  await playground.press("Step back");
  await expect(playground.status).toHaveText(/^At step/);
});

test("text and output never become markup", async ({ playground, page }) => {
  const markup = "<img src=x onerror=alert(1)></pre><script>alert(2)</script>&amp;";
  await playground.run(
    `# ${markup}\nLDS "${markup}"\nLDS "<img>"\nREA 3\nWRT\nWRT\nWRT\nLDS "<img>"\nJMF 1`,
    markup,
  );
  await playground.expectOutput(`${markup}\n<img>\n${markup}\n`);
  await expect(playground.messages).toContainText("<img>");
  await expect(page.locator(".operands")).toContainText("<img>");
  await expect(page.locator("main img, main script")).toHaveCount(0);
});

test("a second run starts fresh", async ({ playground }) => {
  await playground.run("int runs;\nvoid main() { int a; scanf(a); runs = runs + 1; printf(runs, a); }", "7");
  await playground.expectOutput("17");
  await playground.goTo(9);
  await playground.press("Run");
  await expect(playground.status).toHaveText(/^Finished/);
  await playground.expectOutput("17");
  await playground.input.fill("8");
  await playground.press("Run");
  await playground.expectOutput("18");
});

test("the console asks when no input was given, and not again on a replay", async ({ playground, page }) => {
  const answer = page.getByLabel("Your answer");
  await playground.run(SUM);
  await expect(answer).toBeFocused();
  for (const line of ["20", "22"]) {
    await answer.fill(line);
    await answer.press("Enter");
  }
  await playground.expectOutput("42");
  await expect(playground.output).toHaveText("20 22 42");
  await playground.goTo(1);
  await expect(playground.output).toHaveText("");
  await playground.press("Continue");
  await playground.expectOutput("42");

  await playground.press("Run");
  await playground.press("End of file");
  await expect(playground.messages).toContainText("the input has ended");
});

test("a breakpoint stops each pass, follows its line, and can be cleared", async ({ playground, page }) => {
  await playground.write(COUNT);
  const margin = page.locator("#editor .cm-lineNumbers");
  await margin.getByText("4", { exact: true }).click();
  await expect(page.locator("#listing .breakpoint")).toHaveCount(1);
  await playground.program.press("Control+Home");
  await playground.program.press("Enter");
  await playground.press("Run");
  await expect(playground.program.locator(".current")).toHaveText("printf(i);");
  await playground.press("Continue");
  await playground.expectOutput("0");
  await margin.getByText("5", { exact: true }).click();
  await expect(page.locator(".breakpoint")).toHaveCount(0);
  await playground.press("Continue");
  await playground.expectOutput("012");
});

test("a value leads to the instruction that wrote it, which lights it", async ({ playground, page }) => {
  await playground.run("int g;\nvoid main() {\n  g = 6 * 7;\n  printf(g);\n}");
  await playground.expectOutput("42");
  await playground.press("g = 42");
  await expect(page.locator("#remark")).toHaveText("This instruction wrote 42 to g.");
  await expect(playground.program.locator(".current")).toHaveText("g = 6 * 7;");
  await playground.press("Step");
  await expect(page.getByRole("button", { name: "g = 42 (written)" })).toHaveClass(/written/);
  await playground.press("Step");
  await expect(page.getByRole("button", { name: "g = 42 (read)" })).toHaveClass(/read/);
});

test("links and references are arrows", async ({ playground, page }) => {
  await playground.run("var z;\nprocedure p;\n  procedure q; z := 1 / z;\n  call q;\ncall p.");
  await expect(page.locator(".frame b")).toHaveText(["q", "p", "<main>"]);
  await expect(page.locator(".arrow.static")).toHaveCount(2);
  await expect(page.locator(".arrow.dynamic")).toHaveCount(2);

  await playground.run("void main() { int v[]; v = new int {5, 6}; printf(v[2]); }");
  await expect(page.locator(".block .value")).toHaveText(["5", "6"]);
  await expect(page.locator(".cell[data-block] .label")).toHaveText(["v", "local[1]", "estack[0]"]);
  await expect(page.locator(".arrow.reference")).toHaveCount(3);
});

test("in assembly a reference has an arrow, and an equal number has none", async ({ playground, page }) => {
  const arrows = page.locator(".arrow.reference");
  await playground.run("_main_: enter 0 2\nconst 1\nstore 0\nconst 2\nnewarray\nstore 1\ntrap 1");
  await expect(playground.status).toHaveText(/^Fault/);
  await expect(page.getByRole("button", { name: /^local\[[01]\] = 1/ })).toHaveCount(2);
  await expect(page.locator(".cell[data-block] .label")).toHaveText("local[1]");
  await expect(arrows).toHaveCount(1);
  await playground.press("Step back");
  await expect(page.locator(".cell[data-block] .label")).toHaveText("estack[0]");
  await expect(page.locator("#legend span:visible")).toHaveText(["reference"]);
  await playground.press("Back to the start");
  await expect(playground.status).toHaveText("At step 0 of 6");
  await expect(arrows).toHaveCount(0);
});

test("a fault's advice comes once, before its excerpt", async ({ playground, page }) => {
  await playground.choose("ujvm/off-by-one.asm");
  await playground.press("Run");
  await expect(page.locator(".problem .advice")).toContainText("check the bound of the loop");
  await expect(page.locator(".problem .advice + pre")).toContainText("astore");
  await expect(page.locator(".problem pre")).not.toContainText("check the bound");
});

test("objects show their fields, and arrows join a linked list", async ({ playground, page }) => {
  await playground.choose("microjava/list.asm");
  await playground.press("Run");
  await expect(playground.messages).toContainText("null-reference");
  await expect(page.locator(".block")).toHaveCount(3);
  await expect(page.locator(".block").first().locator(".label")).toHaveText([".0", ".1"]);
  await expect(page.locator(".block .cell[data-block] .label")).toHaveText([".1", ".1"]);
});

test("of many blocks, those in use are drawn", async ({ playground, page }) => {
  await playground.run(
    "void main() { int v[]; int i; for (i = 0; i < 100; i = i + 1) { v = new int[1]; v[0] = i; } i = v[1]; }",
  );
  await expect(playground.status).toHaveText(/^Fault/);
  await expect(page.locator(".block")).toHaveCount(24);
  await expect(page.locator(".block .value").last()).toHaveText("99");
  await expect(page.locator(".heap-area > .more")).toHaveText("+76");
});

test("a menu shows whole above its prompt, and typing goes there at each run", async ({
  playground,
  page,
}) => {
  const menu = Array.from({ length: 6 }, (_, index) => `${index} - item\\n`).join("");
  await playground.write(
    `void main() { int x; printf("first\\n${menu}Choice: "); scanf(x); printf(x * 2); }`,
  );
  const answer = page.getByLabel("Your answer");
  for (const [typed, printed] of ["48", "36"]) {
    await playground.press("Run", 2);
    await expect(answer).toBeFocused();
    for (const shown of [playground.output.getByText("first"), answer])
      await expect(shown).toBeInViewport({ ratio: 1 });
    const [question, field] = [
      await playground.output.getByText("Choice").boundingBox(),
      await answer.boundingBox(),
    ];
    expect(Math.abs((question?.y ?? 0) - (field?.y ?? 99))).toBeLessThan(8);
    await page.keyboard.type(`${typed}\n`);
    await expect(playground.output).toContainText(`Choice: ${typed} ${printed}`);
    await expect(playground.output).toBeFocused();
  }
});

test("lines that are pasted at the prompt answer one question each", async ({ playground, page }) => {
  await playground.run(SUM);
  await expect(page.getByLabel("Your answer")).toBeFocused();
  await page.getByLabel("Your answer").evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "30\r\n4\r\n");
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  });
  await expect(playground.output).toHaveText("30 4 34");
});
