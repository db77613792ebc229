//! A map in a listing's comments, such as `; @line 4`. Each speaks of the instruction on its line, or else of the next.

use pilha_base::source::Source;
use pilha_isa::debug_info::DebugInfo;

use super::Mistake;
use super::rows::{Row, entry, split_word, unreadable};

const KEYWORDS: [&str; 6] = ["source", "line", "function", "global", "local", "parameter"];
const OPENERS: [&str; 4] = ["//", "/*", ";", "#"];

/// No rows for a listing without `@source` and `@line`, whose comments are only for people.
pub fn read(info: &DebugInfo) -> Result<Vec<Row>, Mistake> {
    let mut rows = Vec::new();
    let has_map = |listing: &&Source| listing.text().contains("@source") || listing.text().contains("@line");
    let Some(listing) = info.source.as_deref().filter(has_map) else { return Ok(rows) };
    for line in 1..=listing.text().lines().count() {
        let whole = listing.line(line);
        let first = info.spans.partition_point(|(_, span)| span.end <= whole.start);
        let past = info.spans.partition_point(|(_, span)| span.start < whole.end);
        // A string in an instruction may look like a comment.
        let code_end = info.spans[..past].last().map_or(0, |(_, span)| span.end);
        let rest = &listing.text()[code_end.clamp(whole.start, whole.end) as usize..whole.end as usize];
        let Some(comment) = comment_in(rest).filter(|comment| starts_with_keyword(comment)) else { continue };
        let address = info.spans.get(first).map(|&(address, _)| address);
        for written in split_rows(comment) {
            let (keyword, rest) = split_word(&written[1..]);
            // After the last instruction, a line or a function has no code.
            let address = match (address, keyword) {
                (Some(address), _) => address,
                (None, "line" | "function") => continue,
                (None, _) => info.spans.last().map_or(0, |&(address, _)| address),
            };
            let entry = entry(keyword, address, rest).ok_or_else(|| unreadable(line, written))?;
            rows.push(Row { line, entry });
        }
    }
    Ok(rows)
}

fn comment_in(text: &str) -> Option<&str> {
    let (start, opener) = OPENERS.iter().filter_map(|&opener| Some((text.find(opener)?, opener))).min()?;
    let inside = &text[start + opener.len()..];
    let inside = if opener == "/*" { inside.split("*/").next()? } else { inside };
    Some(inside.trim_start_matches([';', '#', '/', '*']).trim())
}

fn starts_with_keyword(text: &str) -> bool {
    text.strip_prefix('@').is_some_and(|text| KEYWORDS.contains(&split_word(text).0))
}

/// One comment may hold several rows, as in `@function main @line 3`.
fn split_rows(comment: &str) -> Vec<&str> {
    let (mut rows, mut start) = (Vec::new(), 0);
    for (at, _) in comment.match_indices('@') {
        if comment[..at].ends_with(char::is_whitespace) && starts_with_keyword(&comment[at..]) {
            rows.push(comment[start..at].trim_end());
            start = at;
        }
    }
    rows.push(&comment[start..]);
    rows
}
