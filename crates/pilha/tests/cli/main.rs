//! The real binary, as scripts and people use it.

mod adapter;
mod building;
mod checking;
mod debugging;
mod deriving;
mod descriptions;
mod diagnostics;
mod editors_and_terminals;
mod explaining;
mod folder;
mod grading;
mod help;
mod maps;
mod running;
mod settings;
#[cfg(unix)]
mod streams;
mod usage;
mod variables;
mod why;

/// Prints `n? `, reads a number and prints 100 divided by it.
const DIVIDER: &str = "prints \"n? \"\nconst 100\nscani\ndiv\nprinti\nreturn\n";
const ENDLESS: &str = "1 JMP 1\n";
const ENDLESS_PRINTER: &str = "1 LDS \"abc\"\n2 WRT 0\n3 JMP 1\n";
const ENGINES: [&str; 3] = ["interp", "jit", "auto"];
