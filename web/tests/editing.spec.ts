import { readFileSync } from "node:fs";
import type { Locator } from "@playwright/test";
import { example, expect, test } from "./playground";

test("mistakes are underlined as they are typed, and go when repaired", async ({ playground, page }) => {
  await playground.write('void main() {\n  printf("😀é", totl);\n}');
  await expect(page.locator(".cm-lintRange-error")).toHaveText("totl");
  await expect(playground.messages).toContainText("totl");
  await playground.write("void main() {\n  printf(1);\n}");
  await expect(playground.messages).toBeHidden();
});

test("the checker speaks before anything runs", async ({ playground }) => {
  await playground.write("_main_: enter 0 0\nadd\nprinti\nexit\nreturn");
  await expect(playground.messages).toContainText("stack-underflow");
  await expect(playground.status).toHaveText("Ready");
});

test("a line and its instructions share a colour, and each instruction has help", async ({
  playground,
  page,
}) => {
  await playground.write("void main() {\n  int a;\n  a = 41;\n  printf(a * 3);\n}");
  const colour = (line: Element): string => getComputedStyle(line).backgroundColor;
  const row = (text: string): Locator => playground.listing.locator(".cm-line", { hasText: text });
  await row("mul").hover();
  await expect(page.locator("#help")).toContainText("mul");
  const source = await playground.program.locator(".cm-line", { hasText: "printf" }).evaluate(colour);
  expect(await row("mul").evaluate(colour)).toBe(source);
  expect(await row("const 41").evaluate(colour)).not.toBe(source);
});

test("a long program is replaced whole by filling the editor", async ({ playground }) => {
  await playground.run(`void main() {\n${"printf(1);\n".repeat(400)}}`);
  await playground.expectOutput("1".repeat(400));
  await playground.run("void main() { printf(2); }");
  await playground.expectOutput("2");
  await expect(playground.page.locator("#file-name")).toBeEmpty();
});

test("a built object is downloaded, opened, run and kept over a reload", async ({ playground, page }) => {
  await playground.choose("uc/queens.uc");
  const [download] = await Promise.all([page.waitForEvent("download"), playground.press("Download")]);
  expect(download.suggestedFilename()).toBe("queens.obj");

  await playground.open("built.obj", readFileSync(await download.path()));
  await expect(playground.program).toContainText("pilha: ujvm:up");
  await playground.reload();
  await expect(page.locator("#file-name")).toHaveText("built.obj");
  await playground.press("Step");
  await expect(playground.status).toHaveText("At step 1 of 1");
  await expect(playground.program.locator(".current")).toHaveCount(1);
  await playground.press("Run");
  await playground.expectOutput(example("uc/queens.out"));
});

test("a dropped file is read in its own encoding, and a foreign one is refused", async ({ playground }) => {
  const drop = (bytes: Buffer): Promise<void> => playground.drop({ "dropped.txt": bytes });
  await drop(Buffer.from('void main() {\r\n printf("ação");\r\n}', "latin1"));
  await expect(playground.program).toContainText("ação");
  await playground.press("Run");
  await playground.expectOutput("ação");

  await drop(Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1]));
  await expect(playground.messages).toContainText("not-a-program");
});

test("a download says when its dialect was a guess", async ({ playground }) => {
  await playground.choose("ujvm/hanoi.asm");
  await playground.press("Download");
  await expect(playground.notice).toContainText("`up` dialect, which was assumed");
});

test("Tab indents, and after Escape it leaves the editor", async ({ playground, page }) => {
  await playground.write("a\nb");
  for (const key of ["Control+a", "Tab", "Tab", "Shift+Tab"]) await page.keyboard.press(key);
  const lines = playground.program.locator(".cm-line");
  await expect(lines.last()).toHaveJSProperty("textContent", "    b");
  await expect(playground.program).toHaveAccessibleDescription(/Esc and then Tab/);
  for (const key of ["Control+End", "Tab", "c", "Escape", "Tab"]) await page.keyboard.press(key);
  await expect(lines.last()).toHaveJSProperty("textContent", "    b   c");
  await expect(playground.program).not.toBeFocused();
});

test("search finds and replaces", async ({ playground, page }) => {
  await playground.write("void main() { printf(17, 17); }");
  await page.keyboard.press("Control+f");
  await page.keyboard.type("17");
  await expect(page.locator(".cm-searchMatch")).toHaveCount(2);
  await page.getByRole("textbox", { name: "Replace" }).pressSequentially("4");
  await playground.press("replace all");
  await playground.press("Run");
  await playground.expectOutput("44");
});

test("a comment is toggled in the signs of the language or the machine", async ({ playground, page }) => {
  const texts = [
    ["void main() {\nprintf(1);\n}", "ujvm", "// printf(1);"],
    ["MOV R0 1\nDISPLAY R0\nHALT", "cvm", "; DISPLAY R0"],
    ["_main_: enter 0 0\nexit\nreturn", "ujvm", "/* exit */"],
  ];
  for (const [text = "", machine = "", comment = ""] of texts) {
    await playground.write(text);
    await expect(page.locator("#recognised")).toContainText(machine);
    for (const key of ["Control+End", "ArrowUp", "Control+/"]) await page.keyboard.press(key);
    await expect(playground.program.locator(".token-comment")).toHaveText(comment);
  }
});

test("a mnemonic is completed, and Enter after a whole one starts a line", async ({ playground, page }) => {
  await playground.write("MOV R0 1\nPUSH R0\n");
  await expect(page.locator("#recognised")).toHaveText("cvm");
  await page.keyboard.type("dis");
  await expect(page.getByRole("option", { name: /^DISPLAY/ })).toHaveAttribute("aria-selected", "true");
  await page.getByRole("option", { name: /^DISPLAY/ }).click();
  await page.keyboard.type(" R0\nHALT\n");
  await expect(playground.program.locator(".cm-line")).toHaveText([
    "MOV R0 1",
    "PUSH R0",
    "DISPLAY R0",
    "HALT",
    "",
  ]);
});

test("Undo does not bring back another program's text", async ({ playground, page }) => {
  await playground.write("void main() { printf(12345); }");
  await playground.choose("cvm/gcd.ass");
  await playground.program.press("Control+z");
  await expect(playground.program).toContainText("greatest common divisor");
  await expect(page.locator("#file-name")).toHaveText("gcd.ass");
});
