import { readFileSync } from "node:fs";
import type { Locator } from "@playwright/test";
import { example, expect, test } from "./playground";

test("mistakes are underlined as they are typed, and go when repaired", async ({ playground, page }) => {
  await playground.program.fill('void main() {\n  printf("😀é", totl);\n}');
  await expect(page.locator(".cm-lintRange-error")).toHaveText("totl");
  await expect(playground.messages).toContainText("totl");
  await playground.program.fill("void main() {\n  printf(1);\n}");
  await expect(playground.messages).toBeHidden();
});

test("the checker speaks before anything runs", async ({ playground }) => {
  await playground.program.fill("_main_: enter 0 0\nadd\nprinti\nexit\nreturn");
  await expect(playground.messages).toContainText("stack-underflow");
  await expect(playground.status).toHaveText("Ready");
});

test("a line and its instructions share a colour, and each instruction has help", async ({
  playground,
  page,
}) => {
  await playground.program.fill("void main() {\n  int a;\n  a = 41;\n  printf(a * 3);\n}");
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
  await page.reload();
  await expect(page.locator("#file-name")).toHaveText("built.obj");
  await playground.press("Step");
  await expect(playground.program.locator(".current")).toHaveCount(1);
  await playground.press("Run");
  await playground.expectOutput(example("uc/queens.out"));
});

test("a dropped file is read in its own encoding, and a foreign one is refused", async ({
  playground,
  page,
}) => {
  const drop = async (bytes: Buffer): Promise<void> => {
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], "dropped.txt"));
      return transfer;
    }, Array.from(bytes));
    await playground.program.dispatchEvent("drop", { dataTransfer });
  };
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
