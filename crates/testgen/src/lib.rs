//! Translates a sketch, which is a program in a small part of C, to assembly for each machine.
//!
//! The benchmark gets a workload and its C twin from one text, and the engines' tests get programs
//! with the loops, calls and arrays that random instructions never form. The code is as naive as a
//! first compiler's. Sketches are the project's own, so a malformed one is a panic.
//!
//! A sketch has `int` and `float` variables, global `int` arrays, functions of `int`s, `if`, `else`,
//! `while`, `return`, `+ - * / %`, one comparison in each condition, and `printf("%d\n", e)`.
//! Blocks need their braces, and a function declares its variables first.

mod bytecode;
mod cvm;
mod described;
mod generate;
mod parser;
mod pl0;
mod target;
mod tiny;
mod typed;

use bytecode::Bytecode;
pub use generate::{Features, large, random};

/// The machines and dialects that sketches are written for.
pub const MACHINES: [&str; 7] = ["ujvm", "pl0:pascal0", "pl0:refint", "pl0:web", "cvm", "typed", "microjava"];

/// The same for the machines that are descriptions.
pub const DESCRIBED: [&str; 3] = ["mepa", "pm0:2021-fall", "tm"];

/// Assembly for a machine, or `None` if the sketch uses something that the machine lacks.
pub fn translate(sketch: &str, machine: &str) -> Option<String> {
    match machine {
        "ujvm" => parser::translate(sketch, Bytecode::default()),
        "microjava" | "microjava:jku-short" => {
            let has_virtual_calls = machine == "microjava";
            parser::translate(
                sketch,
                Bytecode { is_microjava: true, has_virtual_calls, ..Bytecode::default() },
            )
        }
        "cvm" => parser::translate(sketch, cvm::Cvm),
        "mepa" => parser::translate(sketch, described::Mepa),
        "pm0:2021-fall" => parser::translate(sketch, described::Pm0),
        "tm" => tiny::assemble(&parser::translate(sketch, tiny::Tiny)?),
        "typed" => parser::translate(sketch, typed::Typed),
        "pl0:pascal0" => parser::translate(sketch, pl0::Pl0::Pascal0),
        "pl0:refint" => parser::translate(&[sketch, pl0::PRINT_DIGITS].concat(), pl0::Pl0::Refint),
        "pl0:web" => parser::translate(&[sketch, pl0::PRINT_DIGITS].concat(), pl0::Pl0::Web),
        _ => None,
    }
}

/// What the machine can express.
pub fn features(machine: &str) -> Features {
    Features {
        functions: machine != "typed",
        arrays: !matches!(machine, "cvm" | "pm0:2021-fall"),
        reals: matches!(machine, "typed" | "pl0:pascal0"),
    }
}
