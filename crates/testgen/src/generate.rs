//! Sketches made by chance.

use fastrand::Rng;

use crate::target::{OPERATORS, RELATIONS};

#[derive(Clone, Copy, Debug)]
pub struct Features {
    pub functions: bool,
    pub arrays: bool,
    pub reals: bool,
}

const FUNCTIONS: usize = 3;
const EDGES: [&str; 8] = ["0", "1", "2", "7", "255", "65536", "2147483647", "(0 - 1)"];

struct Writer {
    chance: Rng,
    features: Features,
    /// The functions that the one being written may call without lowering its depth.
    callable: usize,
}

/// A program that runs long enough to turn hot, and may then meet any fault.
pub fn random(seed: u64, features: Features) -> String {
    let mut writer = Writer { chance: Rng::with_seed(seed), features, callable: 0 };
    writer.features.reals &= writer.chance.bool();
    let mut text = format!(
        "int g, h;\n{}{}",
        if features.arrays { "int a[12], b[5];\n" } else { "" },
        if writer.features.reals { "float r, s;\n" } else { "" }
    );
    for index in 0..if features.functions { FUNCTIONS } else { 0 } {
        let (before, after, callee) = (writer.block(1), writer.block(1), writer.chance.usize(..FUNCTIONS));
        let recursion = ["", "y = y + fN(d - 1, x);", "y = fN(d - 1, y) - fN(d - 2, x);"]
            [writer.chance.usize(..3)]
        .replace('N', &callee.to_string());
        let result = writer.expression(1);
        text += &format!(
            "int f{index}(int d, int x) {{ int y, i0, i1; y = 1; {before} if (d > 0) {{ {recursion} }} {after} return {result}; }}\n"
        );
        writer.callable += 1;
    }
    let (start, body) = (writer.block(1), writer.block(3));
    text + &format!(
        "int main() {{ int d, x, y, i0, i1, i2, i3; {start} while (d < 60) {{ {body} d = d + 1; }} printf(\"%d\\n\", g); }}\n"
    )
}

impl Writer {
    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.chance.usize(..choices.len())]
    }

    fn block(&mut self, depth: usize) -> String {
        (0..self.chance.usize(1..=depth + 1)).map(|_| self.statement(depth)).collect()
    }

    fn statement(&mut self, depth: usize) -> String {
        match self.chance.usize(..if depth == 0 { 6 } else { 10 }) {
            0 if self.chance.bool() => format!("printf(\"%d\\n\", {});\n", self.expression(1)),
            0..=3 => format!("{} = ({}) % 1000;\n", self.place(), self.expression(2)),
            4..=5 => format!("{} = {};\n", self.place(), self.expression(1)),
            6 => format!("if ({}) {{ {} }}\n", self.condition(), self.block(depth - 1)),
            7 => format!(
                "if ({}) {{ {} }} else {{ {} }}\n",
                self.condition(),
                self.block(depth - 1),
                self.block(depth - 1)
            ),
            _ => format!(
                "i{depth} = 0; while (i{depth} < {}) {{ {} i{depth} = i{depth} + 1; }}\n",
                self.chance.usize(..9),
                self.block(depth - 1)
            ),
        }
    }

    fn condition(&mut self) -> String {
        format!("{} {} {}", self.expression(1), self.pick(&RELATIONS), self.expression(0))
    }

    fn place(&mut self) -> String {
        match self.chance.usize(..8) {
            0 if self.features.arrays => {
                format!("a[{}]", self.pick(&["i1", "i1 + 3", "d % 12", "(x % 6 + 6) % 12", "d / 4"]))
            }
            1 if self.features.arrays => format!("b[{}]", self.pick(&["0", "i1 % 5", "d % 5"])),
            2 if self.features.reals => self.pick(&["r", "s"]).to_owned(),
            _ => self.pick(&["g", "h", "x", "y"]).to_owned(),
        }
    }

    fn expression(&mut self, depth: usize) -> String {
        match self.chance.usize(..if depth == 0 { 10 } else { 24 }) {
            0 if self.chance.usize(..8) == 0 => self.pick(&EDGES).to_owned(),
            1 if self.features.reals => self.pick(&["0.5f", "3.25f"]).to_owned(),
            0..=2 => self.chance.usize(1..20).to_string(),
            3..=4 => self.pick(&["d", "i1"]).to_owned(),
            5..=9 => self.place(),
            10..=12 if self.callable > 0 => format!(
                "f{}({}, {})",
                self.chance.usize(..self.callable),
                self.pick(&["0", "2", "d % 5"]),
                self.expression(0)
            ),
            10..=20 => format!(
                "({} {} {})",
                self.expression(depth - 1),
                self.pick(&OPERATORS[..3]),
                self.expression(depth - 1)
            ),
            _ => format!(
                "({} {} {})",
                self.expression(depth - 1),
                self.pick(&OPERATORS[3..]),
                self.pick(&["2", "3", "8", "(d + 9)", "(50 - d)", "(g + 7)"])
            ),
        }
    }
}

/// A loop around many different statements, each of about thirty instructions, that never overflows.
pub fn large(statements: usize, rounds: usize) -> String {
    let mut chance = Rng::with_seed(1);
    let mut text =
        "#include <stdio.h>\nint main() {\nint round, v0, v1, v2, v3, v4, v5, v6, v7;\nround = 0;\n"
            .to_owned();
    text.extend((0..8).map(|index| format!("v{index} = {index};\n")));
    text += &format!("while (round < {rounds}) {{\n");
    for _ in 0..statements {
        let [a, b, c] = [(); 3].map(|()| chance.usize(..8));
        let [factor, limit, term] = [2..90, 1000..9000, 1..99].map(|range| chance.usize(range));
        text += &format!("v{a} = (v{b} * {factor} + v{c} + round) % 9973;\n");
        text += &format!(
            "if (v{a} < {limit}) {{ v{c} = v{a} + {term}; }} else {{ v{b} = v{c} / 2 + {term}; }}\n"
        );
    }
    text + "round = round + 1;\n}\nprintf(\"%d\\n\", v0 + v1 + v2 + v3 + v4 + v5 + v6 + v7);\n}\n"
}
