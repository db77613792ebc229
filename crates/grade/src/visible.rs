//! Foreign text made fit to show.

use std::ffi::OsStr;

use pilha_base::text::CodePage;
use pilha_report::harmless;

/// Characters that are no controls, but break lines, turn text around or are illegal in XML.
fn is_disruptive(character: char) -> bool {
    matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

/// One line that cannot drive a terminal or break a format.
pub fn line(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in harmless(text).chars() {
        if is_disruptive(character) { safe.extend(character.escape_unicode()) } else { safe.push(character) }
    }
    safe
}

/// A file's name. Archives from Windows often leave names that are not UTF-8.
pub fn name(name: &OsStr) -> String {
    line(&CodePage::Western.decode(name.as_encoded_bytes()))
}

/// The first lines of a text, each cut to a readable length.
pub fn excerpt(text: &str, most_lines: usize) -> String {
    const LONGEST: usize = 240;
    let mut lines = text.trim_end().lines();
    let cut = |text: &str| match text.char_indices().nth(LONGEST) {
        Some((end, _)) => line(&text[..end].replace('\t', "    ")) + "…\n",
        None => line(&text.replace('\t', "    ")) + "\n",
    };
    let shown: String = lines.by_ref().take(most_lines).map(cut).collect();
    shown + if lines.next().is_some() { "…\n" } else { "" }
}

/// At most so many lines of a text: its first and its last, where a log has its error.
pub fn both_ends(text: &str, most_lines: usize) -> String {
    let lines = || text.trim_end().lines().map(|line| &line[..line.floor_char_boundary(1024)]);
    let mut kept: Vec<&str> = lines().take(most_lines + 1).collect();
    if kept.len() > most_lines {
        let last: Vec<&str> = lines().rev().take(most_lines / 3).collect();
        kept.truncate(most_lines - last.len());
        kept.push("…");
        kept.extend(last.iter().rev());
    }
    kept.join("\n")
}

pub fn indented(text: &str, margin: &str) -> String {
    text.lines().map(|line| format!("{margin}{line}").trim_end().to_owned() + "\n").collect()
}

/// Every character as something that can be seen.
pub fn spelled_out(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        match character {
            ' ' => shown.push('·'),
            '\t' => shown.push('→'),
            '\n' => shown.push('↵'),
            '\\' | '"' | '\'' => shown.push(character),
            '·' | '→' | '↵' => shown.extend(character.escape_unicode()),
            // This spells out controls, odd blanks, zero-width and combining characters.
            _ => shown.extend(character.escape_debug()),
        }
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_cannot_be_seen_is_spelled_out() {
        assert_eq!(spelled_out("é \t\u{a0}\u{200b}\0'\n"), "é·→\\u{a0}\\u{200b}\\0'↵");
        assert_eq!(excerpt("\u{1b}[2J\r\n\u{ffff}\nmore", 2), "\\u{1b}[2J\n\\u{ffff}\n…\n");
    }
}
