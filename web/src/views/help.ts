// The strip under the listing that explains one instruction.

import { element, part, withCode } from "../dom";
import type { Driver } from "../toolchain/driver";
import { say } from "../words";

export class HelpStrip {
  private address: number | null | undefined;

  constructor(private readonly driver: Driver) {}

  /** The same address now holds another instruction, or is to be explained in another language. */
  forget(): void {
    this.address = undefined;
  }

  async show(address: number | null): Promise<void> {
    if (address === this.address) return;
    this.address = address;
    const help = address === null ? null : await this.driver.query({ ask: "help", address });
    if (address !== this.address) return;
    part("help").replaceChildren(
      ...(help
        ? [
            element("code", "", help.form),
            element("code", "effect", help.effect),
            element("p", "", ...withCode(help.text)),
          ]
        : [element("p", "", say("listing-hint"))]),
    );
  }
}
