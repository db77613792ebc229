//! What a machine gives `explain` and the manual. The words are its catalogue's `MACHINE-op-NAME` entries.

/// One row of a machine's instruction table, in one dialect.
pub struct Described {
    /// The usual name is first.
    pub names: Vec<&'static str>,
    pub form: String,
    pub opcode: Option<i32>,
    pub effect: &'static str,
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
