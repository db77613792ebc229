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

export type Files = Record<string, string | Buffer>;

export class Playground {
  readonly program: Locator;
  readonly input: Locator;
  readonly output: Locator;
  readonly listing: Locator;
  readonly messages: Locator;
  readonly status: Locator;
  readonly notice: Locator;
  readonly myWork: Locator;
  /** The answer of `why`. */
  readonly findings: Locator;

  constructor(readonly page: Page) {
    // Not exact, so that a second control with one of these words in its name is noticed.
    this.program = page.getByLabel("Program");
    this.input = page.getByLabel("Input");
    this.output = page.getByLabel("Output");
    this.listing = page.getByLabel("Listing");
    this.messages = page.getByLabel("Messages");
    this.status = page.locator("#status");
    this.notice = page.locator("#notice");
    this.myWork = page.getByLabel("My work");
    this.findings = page.locator("#findings");
  }

  /** Loads the page anew, also where only the fragment differs. */
  async visit(address = ADDRESS): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(address);
    await this.settle();
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.settle();
  }

  /** After a change, the listing, the messages and the status are the earlier ones until the worker has answered. */
  async settle(): Promise<void> {
    await expect(this.page.locator("#narration")).toHaveAttribute("aria-busy", "false");
  }

  async write(program: string): Promise<void> {
    await this.program.fill(program);
    await this.settle();
  }

  async chooseMachine(name: string): Promise<void> {
    await this.page.getByLabel("Machine").selectOption(name);
    await this.settle();
  }

  /** From now on no worker's answer reaches the page, once it has been sent such a request. */
  async withholdAnswers(ask: string): Promise<void> {
    await this.page.evaluate((withheld) => {
      const post: (this: Worker, message: unknown) => void = Reflect.get(Worker.prototype, "postMessage");
      Worker.prototype.postMessage = function (this: Worker, message: { request?: { ask: string } }): void {
        if (message.request?.ask === withheld) this.onmessage = null;
        post.call(this, message);
      };
    }, ask);
  }

  async press(name: string, times = 1): Promise<void> {
    await this.page.getByRole("button", { name, exact: true }).click({ clickCount: times });
  }

  async choose(path: string): Promise<void> {
    await this.page.getByLabel("Examples").selectOption(path);
    await expect(this.page.locator("#file-name")).toHaveText(path.split("/")[1] ?? "");
    await this.settle();
  }

  async open(name: string, buffer: Buffer): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.press("Open")]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer });
    await expect(this.page.locator("#file-name")).toHaveText(name);
    await this.settle();
  }

  async drop(files: Files): Promise<void> {
    const contents = Object.entries(files).map(([name, own]) => ({ name, bytes: [...Buffer.from(own)] }));
    const dataTransfer = await this.page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const { name, bytes } of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    }, contents);
    await this.page.locator("main").dispatchEvent("drop", { dataTransfer });
  }

  /** The name and the text of the file that an action gives. */
  async downloadBy(action: () => Promise<void>): Promise<[string, string]> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
  }

  async link(): Promise<string> {
    await this.press("Share");
    return this.page.getByLabel("Link", { exact: true }).inputValue();
  }

  async tab(name: string): Promise<void> {
    await this.page.getByRole("tab", { name }).click();
  }

  async run(program: string, input = ""): Promise<void> {
    await this.program.fill(program);
    await this.input.fill(input);
    await this.settle();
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
    const playground = new Playground(page);
    await page.goto(ADDRESS);
    await playground.settle();
    await use(playground);
    expect(mishaps).toEqual([]);
  },
});
