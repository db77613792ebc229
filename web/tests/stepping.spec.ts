import { expect, type Playground, test } from "./playground";

const CALLS = `int twice(int n) {
  n = n * 2;
  return n;
}
void main() {
  int a;
  a = twice(-8);
  printf(a);
}`;

async function expectLines(playground: Playground, moves: [button: string, line: string][]): Promise<void> {
  for (const [button, line] of moves) {
    const before = await playground.status.innerText();
    await playground.press(button);
    await expect(playground.status).not.toHaveText(before);
    await expect(playground.program.locator(".current"), button).toHaveText(line);
  }
}

test("a run goes by lines, over calls and out of them, in both directions", async ({ playground }) => {
  await playground.write(CALLS);
  await expectLines(playground, [
    ["Next line", "a = twice(-8);"],
    ["Step over", "printf(a);"],
    ["Back over", "a = twice(-8);"],
    ["Next line", "n = n * 2;"],
    ["Next line", "return n;"],
    ["Previous line", "n = n * 2;"],
    ["Back out", "a = twice(-8);"],
    ["Next line", "n = n * 2;"],
    ["Step out", "a = twice(-8);"],
  ]);
  await expect(playground.listing.locator(".current")).toContainText("store");
});

test("Play steps at its pace, and ends at Stop, at a breakpoint and at the end", async ({
  playground,
  page,
}) => {
  await page.clock.install();
  await playground.reload();
  await playground.write(CALLS);
  await page.locator("#editor .cm-lineNumbers").getByText("8", { exact: true }).click();
  await expect(page.locator("#listing .breakpoint")).toHaveCount(1);
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const play = page.getByRole("button", { name: "Play" });
  await play.click();
  await expect(playground.status).toHaveText("At step 1 of 1");
  await page.clock.runFor(1000);
  await expect(playground.status).toHaveText("At step 2 of 2");
  await playground.press("Stop");
  await expect(play).toHaveAttribute("aria-pressed", "false");

  await page.clock.resume();
  await page.getByLabel("Speed").selectOption("20");
  await play.click();
  await expect(playground.program.locator(".current")).toHaveText("printf(a);");
  await expect(play).toHaveAttribute("aria-pressed", "false");
  await playground.expectOutput("");
  await play.click();
  await expect(playground.status).toHaveText(/^Finished/);
  await expect(play).toHaveAttribute("aria-pressed", "false");
});

test("a step is gone to by its number, and values show in hexadecimal", async ({ playground, page }) => {
  await playground.write(CALLS);
  await page.getByLabel("Go to step").fill("7");
  await page.keyboard.press("Enter");
  await expect(playground.status).toHaveText("At step 7 of 7");
  await expect(page.locator(".operands .value")).toHaveText(["-16"]);
  await page.getByLabel("Hexadecimal").check();
  await expect(page.locator(".operands .value")).toHaveText(["0xFFFFFFF0"]);
  await page.getByLabel("Go to step").fill("999999");
  await page.keyboard.press("Enter");
  await expect(playground.status).toHaveText(/^Finished/);
});
