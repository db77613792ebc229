//! Random descriptions, with random programs for them; and the built-in descriptions.

use fastrand::Rng;

use crate::agreement::compare;
use crate::{for_seeds, sketch};

const INSTRUCTIONS: usize = 8;

struct Author {
    chance: Rng,
    is_typed: bool,
    has_stack: bool,
}

impl Author {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.chance.usize(..choices.len())]
    }

    fn place(&mut self, depth: u32) -> String {
        // Most addresses are kept inside, so that programs run for long enough to be compiled.
        let address = match self.chance.u32(..12) {
            0 => self.value(depth),
            1..5 => "x bitand 7".to_owned(),
            _ => format!("int({}) bitand 7", self.value(depth)),
        };
        match self.chance.u32(..8) {
            0 => format!("var M[B + ({address})]"),
            1 => format!("M[{address}]"),
            2 => format!("R[{address}]"),
            3 => format!("N[{address}]"),
            4 => format!("H[{address}]"),
            _ => self.pick(&["t", "t", "C", "D", "E"]).to_owned(),
        }
    }

    fn value(&mut self, depth: u32) -> String {
        let operators = [
            "+", "+", "-", "*", "bitand", "bitor", "bitxor", "shl", "shr", "div", "mod", "<", "=", ">=",
            "and",
        ];
        match self.chance.u32(..if depth == 0 { 4 } else { 10 }) {
            0 if self.is_typed && self.chance.u32(..4) == 0 => "1.5".to_owned(),
            0 | 1 => self.pick(&["x", "t", "1", "2", "-1", "7", "2147483647", "here", "S", "B"]).to_owned(),
            2 if self.has_stack => self.pick(&["peek(0)", "peek(x bitand 1)"]).to_owned(),
            2 | 3 => self.pick(&["C", "D", "E"]).to_owned(),
            4 | 5 => self.place(depth - 1),
            6 if self.chance.u32(..6) == 0 => {
                format!("checked({} + {})", self.value(depth - 1), self.value(0))
            }
            _ => match (self.value(depth - 1), self.pick(&operators), self.value(depth - 1)) {
                (left, operator @ ("div" | "mod"), right) => {
                    format!("({left} {operator} (int({right}) bitor 1))")
                }
                (left, operator @ ("+" | "-" | "*" | "<" | "=" | ">="), right) => {
                    format!("({left} {operator} {right})")
                }
                (left, operator, right) => format!("(int({left}) {operator} int({right}))"),
            },
        }
    }

    fn statement(&mut self, depth: u32) -> String {
        match self.chance.u32(..if depth == 0 { 8 } else { 12 }) {
            0 if self.has_stack => format!("push {}; {} := int(pop)", self.value(2), self.place(1)),
            1 if self.has_stack => format!("u := pop; t := pop; push u; push {}", self.value(2)),
            2 if self.chance.u32(..3) == 0 => format!("print {}, \" \"", self.value(1)),
            3 if self.chance.u32(..4) == 0 => {
                format!("{} := 4 + (int({}) bitand 7)", self.pick(&["S", "B"]), self.value(1))
            }
            4 if self.chance.u32(..4) == 0 => format!("require {} <> 77 else trap", self.value(2)),
            8 | 9 => format!(
                "if int({}) then {} else {} end",
                self.value(2),
                self.statement(depth - 1),
                self.statement(depth - 1)
            ),
            10 if self.chance.bool() => format!(
                "n := int({}) bitand 3; for i := n - 1 downto 0 do t := i + n; {} end; S := S + n - 1",
                self.value(1),
                self.statement(0)
            ),
            10 => {
                format!("for i := 1 to int({}) bitand 3 do {} end", self.value(1), self.statement(depth - 1))
            }
            11 => format!(
                "if int({}) bitand 1 then {} p end",
                self.value(2),
                self.pick(&["goto", "goto", "call", "return"])
            ),
            _ => format!("{} := int({})", self.place(1), self.value(2)),
        }
    }

    fn description(&mut self) -> String {
        let mut text = "version 1\nmachine random\nmemory M[64]\nregisters R[8]\nmemory N[8]\n".to_owned();
        text += "register S = 0\nregister B = 0\nregister C\nregister D = 3\nregister E = -5\n";
        text += if self.is_typed { "values int, real\n" } else { "" };
        if self.has_stack {
            text += &format!("memory H[8]\nstack M, {} S\n", self.pick(&["top", "free"]));
            text += self.pick(&[
                "",
                "frame base B, return address at 0\n",
                "frame base B, return address at -1\n",
            ]);
        }
        text += "instruction \"START\"\n    S := S + 6\ninstruction \"JUMP {p: label}\"\n    goto p\n";
        for number in 0..INSTRUCTIONS {
            let statements: Vec<String> = (0..self.chance.usize(1..4)).map(|_| self.statement(2)).collect();
            text += &format!(
                "instruction \"I{number} {{x}} {{p: label}}\"\n    t := 0; {}\n",
                statements.join("; ")
            );
        }
        if self.has_stack { text } else { text.replace("H[", "N[") }
    }
}

#[test]
fn random_descriptions() {
    let case = |seed, tally: &mut _| {
        let mut chance = Rng::with_seed(seed);
        let mut author =
            Author { is_typed: chance.u32(..4) == 0, has_stack: chance.u32(..4) != 0, chance: chance.fork() };
        let length = chance.usize(2..12);
        let line = |_| {
            format!("I{} {} {}\n", chance.usize(..INSTRUCTIONS), chance.i32(-3..12), chance.usize(1..=length))
        };
        let program = format!("START\n{}JUMP 1\n", (0..length).map(line).collect::<String>());
        compare(&author.description(), program.as_bytes(), seed, tally);
    };
    for_seeds(120, case).assert_native_share(0.2);
}

#[test]
fn sound_programs() {
    for twin in &pilha_describe::TWINS {
        for_seeds(20, |seed, tally| compare(twin.text(), sketch(twin.name(), seed).as_bytes(), seed, tally))
            .assert_native_share(0.4);
    }
    for machine in pilha_testgen::DESCRIBED {
        // Not every sketch fits a machine with little room for code.
        let fitting = |seed: u64| {
            let sketches =
                (seed * 100..).map(|own| pilha_testgen::random(own, pilha_testgen::features(machine)));
            sketches.take(100).find_map(|sketch| pilha_testgen::translate(&sketch, machine)).unwrap()
        };
        for_seeds(20, |seed, tally| compare(machine, fitting(seed).as_bytes(), seed, tally))
            .assert_native_share(0.4);
    }
}
