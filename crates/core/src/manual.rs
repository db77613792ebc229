//! What a machine gives `explain` and the manual. The words are its catalogue's `MACHINE-op-NAME` entries.

use crate::machine::Family;

/// One row of a machine's instruction table, in one dialect.
pub struct Described {
    /// The usual name is first.
    pub names: Vec<&'static str>,
    pub form: String,
    pub opcode: Option<i32>,
    pub effect: &'static str,
}

/// How an instruction is written, as in `enter b b`.
pub fn form(mnemonic: &str, placeholders: impl Iterator<Item = &'static str>) -> String {
    placeholders.fold(mnemonic.to_owned(), |form, placeholder| form + " " + placeholder)
}

pub struct Manual {
    /// The instructions of a dialect, or of the default one.
    pub instructions: fn(Option<&str>) -> Vec<Described>,
    /// Lines of `name ¦ dialect ¦ program ¦ input`. An instruction's first serves the dialects without their own.
    pub examples: &'static str,
}

/// A program that shows an instruction at work.
pub struct Example {
    pub dialect: Option<&'static str>,
    pub program: String,
    pub input: &'static str,
}

/// The rows of a table whose fields are separated by `¦`. Missing fields are empty, and `#` starts a comment.
pub fn rows<const FIELDS: usize>(table: &'static str) -> impl Iterator<Item = [&'static str; FIELDS]> {
    table.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| {
        let mut fields = line.split('¦').map(str::trim);
        [(); FIELDS].map(|()| fields.next().unwrap_or_default())
    })
}

/// In a table, ` | ` separates the lines of a program.
pub fn program_text(field: &str) -> String {
    field.replace(" | ", "\n") + "\n"
}

impl Described {
    pub fn entry(&self, family: &Family) -> String {
        format!("{}-op-{}", family.name, self.names[0].to_lowercase())
    }

    pub fn example(&self, family: &Family, dialect: Option<&str>) -> Option<Example> {
        let own = || rows(family.manual.examples).filter(|[name, _, _, _]| *name == self.names[0]);
        let [_, dialect, program, input] =
            own().find(|row| Some(row[1]) == dialect).or_else(|| own().next())?;
        Some(Example {
            dialect: Some(dialect).filter(|name| !name.is_empty()),
            program: program_text(program),
            input,
        })
    }
}
