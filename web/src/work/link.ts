// Work in a link's fragment, which a browser never sends to a server: `#v1.`, then compressed JSON in base 64.

import { compress, expand, fromBase64, toBase64, utf8 } from "../bytes";
import { readWork, type Refusal, type Work, writeWork } from "./work";

const VERSION = 1;

export async function writeFragment(work: Work): Promise<string> {
  const encoded = toBase64(await compress(utf8(writeWork(work))));
  return `#v${VERSION}.${encoded.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function readFragment(fragment: string): Promise<Work | Refusal> {
  const [, version, encoded = ""] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) !== VERSION) return Number(version) > VERSION ? "too-new" : "damaged";
  try {
    const bytes = await expand(fromBase64(encoded.replaceAll("-", "+").replaceAll("_", "/")));
    return readWork(new TextDecoder().decode(bytes));
  } catch {
    return "damaged";
  }
}
