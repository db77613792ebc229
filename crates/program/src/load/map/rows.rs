//! The rows of a map, as they are written.

use pilha_base::diagnostic::Message;
use pilha_base::text::{is_double_quote, parse_integer};

use super::Mistake;

pub struct Row {
    /// Where it stands in the map or the listing.
    pub line: usize,
    pub entry: Entry,
}

impl Row {
    pub fn mistake(&self, reason: Message) -> Mistake {
        Mistake { line: Some(self.line), reason }
    }
}

pub enum Entry {
    Source(String),
    Line {
        address: u32,
        line: usize,
        note: Option<String>,
    },
    Function {
        address: u32,
        name: String,
    },
    Global(Name),
    Local {
        address: u32,
        name: Name,
        is_parameter: bool,
    },
    /// The address after the last instruction, by which a map of other code is known.
    End(u32),
}

pub struct Name {
    pub slot: i32,
    pub name: String,
    pub is_array: bool,
}

pub fn read_file(text: &str) -> Result<Vec<Row>, Mistake> {
    let mut rows = Vec::new();
    for (line, written) in (1..).zip(text.lines().map(str::trim)) {
        if written.is_empty() || ["#", ";", "//"].iter().any(|opener| written.starts_with(opener)) {
            continue;
        }
        let (first, rest) = split_word(written);
        let entry = match first.to_lowercase().as_str() {
            keyword @ ("source" | "global") => entry(keyword, 0, rest),
            keyword @ ("function" | "local" | "parameter" | "end") => {
                let (address, rest) = split_word(rest);
                number(address).and_then(|address| entry(keyword, address, rest))
            }
            _ => number(first).and_then(|address| entry("line", address, rest)),
        };
        rows.push(Row { line, entry: entry.ok_or_else(|| unreadable(line, written))? });
    }
    Ok(rows)
}

pub fn unreadable(line: usize, written: &str) -> Mistake {
    Mistake { line: Some(line), reason: Message::new("map-bad-row").with("text", written) }
}

/// A row from what follows its keyword and its address, which a map and a comment write alike.
pub fn entry(keyword: &str, address: u32, rest: &str) -> Option<Entry> {
    Some(match keyword {
        "source" => Entry::Source(printable(rest.trim_matches(is_double_quote))?),
        "line" => {
            let (line, note) = split_word(rest);
            // Java's parser generators give -1 to a node without a token.
            let line = if line == "-1" { 0 } else { number(line)? };
            Entry::Line { address, line, note: printable(note) }
        }
        "function" => Entry::Function { address, name: printable(rest)? },
        "global" => Entry::Global(name(rest)?),
        "local" => Entry::Local { address, name: name(rest)?, is_parameter: false },
        "parameter" => Entry::Local { address, name: name(rest)?, is_parameter: true },
        "end" if rest.is_empty() => Entry::End(address),
        _ => return None,
    })
}

pub fn split_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    (word, rest.trim())
}

fn number<T: TryFrom<i64>>(word: &str) -> Option<T> {
    T::try_from(parse_integer(word)?).ok()
}

fn name(text: &str) -> Option<Name> {
    let (slot, written) = split_word(text);
    let bare = written.strip_suffix("[]");
    let name = printable(bare.unwrap_or(written)).filter(|name| !name.contains(' '))?;
    Some(Name { slot: number(slot)?, name, is_array: bare.is_some() })
}

/// Names and notes go to terminals and editors by many ways, so they lose their control characters here.
fn printable(text: &str) -> Option<String> {
    let plain = text.replace(char::is_control, " ");
    Some(plain.trim().to_owned()).filter(|plain| !plain.is_empty())
}
