// The page as a user meets it. Every test also fails on a script error or a network request.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

export { expect };
export const ADDRESS = pathToFileURL(resolve("dist/pilha.html")).href;

export function example(path: string): string {
  return readFileSync(resolve("../examples", path), "utf8");
}

export class Playground {
  readonly program: Locator;
  readonly input: Locator;
  readonly output: Locator;
  readonly listing: Locator;
  readonly messages: Locator;
  readonly status: Locator;
  readonly notice: Locator;

  constructor(readonly page: Page) {
    // Not exact, so that a second control with one of these words in its name is noticed.
    this.program = page.getByLabel("Program");
    this.input = page.getByLabel("Input");
    this.output = page.getByLabel("Output");
    this.listing = page.getByLabel("Listing");
    this.messages = page.getByLabel("Messages");
    this.status = page.locator("#status");
    this.notice = page.locator("#notice");
  }

  /** Loads the page anew, also where only the fragment differs. */
  async visit(address = ADDRESS): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(address);
  }

  async press(name: string, times = 1): Promise<void> {
    await this.page.getByRole("button", { name, exact: true }).click({ clickCount: times });
  }

  async choose(path: string): Promise<void> {
    await this.page.getByLabel("Examples").selectOption(path);
    await expect(this.page.locator("#file-name")).toHaveText(path.split("/")[1] ?? "");
  }

  async open(name: string, buffer: Buffer): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.press("Open")]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer });
    await expect(this.page.locator("#file-name")).toHaveText(name);
  }

  async run(program: string, input = ""): Promise<void> {
    await this.program.fill(program);
    await this.input.fill(input);
    await this.press("Run");
  }

  /** Exactly, with its blanks. */
  async expectOutput(text: string): Promise<void> {
    await expect(this.output).toHaveJSProperty("textContent", text);
  }

  async goTo(step: number): Promise<void> {
    await this.page.getByLabel("Timeline").fill(String(step));
    await expect(this.status).toContainText(`At step ${step} of`);
  }
}

export const test = base.extend<{ playground: Playground }>({
  playground: async ({ page, context }, use) => {
    const mishaps: string[] = [];
    page.on("pageerror", (error) => mishaps.push(error.message));
    page.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
    context.on("request", (request) => {
      if (!request.url().startsWith(ADDRESS) && !request.url().startsWith("blob:"))
        mishaps.push(request.url());
    });
    await page.goto(ADDRESS);
    await use(new Playground(page));
    expect(mishaps).toEqual([]);
  },
});
