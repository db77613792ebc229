// Prints links and saved work as this checkout's page writes them. The argument is a frozen release's folder.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { toBase64 } from "../src/bytes";
import { writeFragment } from "../src/work/link";
import { BLANK, type Work, writeWork } from "../src/work/work";

const [, , release] = process.argv;
if (release === undefined) throw new Error("name the release's folder");
const read = (name: string): Buffer => readFileSync(join(release, name));

// Together they give each field a value other than the blank one. `output` is what is printed by `step`.
const samples: (Partial<Work> & { output: string })[] = [
  {
    name: "soma.up",
    text: read("files/suite/soma.up").toString(),
    machine: "ujvm:uc",
    input: "40\n",
    breakpoints: [4, 5],
    step: 8,
    output: "é 41",
  },
  {
    name: "store.pcode",
    text: "INT 0 4\nREA 0 0\nSTO 0 3\nRET 0 0\n",
    machine: "pl0:pascal0",
    printStores: true,
    answers: "7",
    answersEnded: true,
    step: 3,
    output: "7\n",
  },
  {
    name: "binary.obj",
    text: read("programs/ujvm-up/binary.asm").toString(),
    object: toBase64(read("programs/ujvm-up/binary.obj")),
    answers: "2026\n",
    step: 318,
    output: "Number? In binary: 11111101010\n",
  },
];

for (const { output, ...fields } of samples) {
  const work = { ...BLANK, ...fields };
  // The page saves neither the answers nor the step.
  const saved = writeWork({ ...work, answers: "", answersEnded: false, step: 0 });
  console.log(JSON.stringify({ work, output, link: await writeFragment(work), saved }));
}
