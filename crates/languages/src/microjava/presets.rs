//! The named constructs, and which of them each year and level has.

use std::collections::HashSet;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Span;
use pilha_program::Preset;

/// In the order of the levels that first have them.
#[rustfmt::skip]
const CONSTRUCTS: &[&str] = &[
    "etf-syntax", "jku-syntax", "block-comments", "bool", "increment", "compound-assign", "assign-expression",
    "ternary", "enum", "length", "from-end", "matrix", "array-init", "array-findAny", "destructuring", "namespace",
    "set", "goto",
    "if", "logic", "functions", "builtins", "break", "continue", "while", "do-while", "do-while-step", "for", "for-lists",
    "switch", "switch-yield", "default", "foreach-colon", "foreach-arrow", "destructuring-rest", "map-sum",
    "array-map", "array-findAndReplace", "default-args", "varargs", "record",
    "class", "methods", "extends", "new-plain", "new-parens", "constructor", "constructor-args", "super",
    "abstract", "interface", "implements", "default-methods", "access", "static", "static-blocks",
    "static-methods", "instanceof", "singleton",
];
/// Each level that leaves something out, with the first construct that it lacks.
const LEVELS: [(&str, &str); 2] = [("a", "if"), ("b", "class")];

const ETF: &str = "etf-syntax bool increment if logic functions builtins break class methods extends";
const JKU: &str = "jku-syntax if functions builtins while class new-plain";
const JKU_LAB: &str = "jku-syntax if functions builtins while class new-plain break logic increment compound-assign block-comments";

/// A preset's name, its dialect, and its constructs. A year is the autumn in which it starts.
const PRESETS: &[(&str, &str, [&str; 2])] = &[
    ("etf", "etf", [ETF, ""]),
    ("etf-2014", "etf", [ETF, "while new-plain"]),
    ("etf-2016", "etf", [ETF, "continue for new-plain compound-assign static static-methods varargs"]),
    ("etf-2017", "etf", [ETF, "continue do-while new-plain"]),
    ("etf-2018", "etf", [ETF, "continue for new-plain enum interface implements"]),
    ("etf-2019", "etf", [ETF, "continue for new-plain abstract"]),
    ("etf-2020", "etf", [ETF, "continue do-while new-plain switch ternary"]),
    ("etf-2021", "etf", [ETF, "continue do-while new-plain record constructor super goto"]),
    (
        "etf-2022",
        "etf",
        [ETF, "continue while new-parens foreach-arrow destructuring constructor constructor-args"],
    ),
    (
        "etf-2023",
        "etf",
        [
            ETF,
            "continue for for-lists new-parens namespace static static-blocks destructuring destructuring-rest",
        ],
    ),
    (
        "etf-2024",
        "etf",
        [ETF, "continue do-while do-while-step new-parens set map-sum interface default-methods"],
    ),
    ("etf-2025", "etf", [ETF, "continue for new-plain enum abstract switch ternary length"]),
    ("jku", "jku", [JKU_LAB, ""]),
    ("jku-2024", "jku", [JKU_LAB, "singleton"]),
    ("jku-2025", "jku", [JKU_LAB, "from-end"]),
    ("jku-short", "jku-short", [JKU, ""]),
];

fn bit(construct: &str) -> Option<u64> {
    Some(1 << CONSTRUCTS.iter().position(|known| known.eq_ignore_ascii_case(construct))?)
}

/// Reads a text such as `etf-2020-b,switch-yield,no-switch`.
pub fn read(text: &str) -> Result<Preset, Box<Diagnostic>> {
    let text = text.to_lowercase();
    let mut words = text.split(',').map(str::trim);
    let mut preset = named(words.next().unwrap_or_default())?;
    for word in words {
        let construct = word.strip_prefix("no-").unwrap_or(word);
        let bit = bit(construct).ok_or_else(|| unknown("mj-unknown-construct", construct, CONSTRUCTS))?;
        if construct == word {
            preset.allowed |= bit;
        } else {
            preset.allowed &= !bit;
        }
    }
    Ok(preset)
}

/// Every preset that has a name, each year followed by its levels.
pub fn all() -> impl Iterator<Item = Preset> {
    let names = PRESETS.iter().flat_map(|&(year, ..)| ["", "-a", "-b"].map(|level| format!("{year}{level}")));
    names.filter_map(|name| named(&name).ok())
}

fn named(text: &str) -> Result<Preset, Box<Diagnostic>> {
    let (year, level) = match text.rsplit_once('-') {
        Some((year, level @ ("a" | "b" | "c"))) if year.starts_with("etf") => (year, level),
        _ => (text, ""),
    };
    let Some(&(name, dialect, lists)) = PRESETS.iter().find(|preset| preset.0 == year) else {
        let names: Vec<_> = PRESETS.iter().map(|preset| preset.0).collect();
        return Err(unknown("mj-unknown-preset", text, &names));
    };
    let bits = lists.iter().flat_map(|list| list.split(' ')).filter_map(bit);
    let mut preset =
        Preset { extension: "mj", name, level: "", dialect, constructs: CONSTRUCTS, allowed: bits.sum() };
    if let Some(&(level, first_lacking)) = LEVELS.iter().find(|row| row.0 == level) {
        preset.level = level;
        preset.allowed &= bit(first_lacking).map_or(0, |bit| bit - 1);
    }
    Ok(preset)
}

fn unknown(id: &'static str, text: &str, known: &[&str]) -> Box<Diagnostic> {
    Box::new(Diagnostic::error(Code::Usage).saying(id).with("text", text).with("names", known.join(", ")))
}

/// Reports the first use of each construct that the preset lacks.
pub fn refuse_others(preset: Preset, uses: &mut [(&'static str, Span)], findings: &mut Findings) {
    uses.sort_by_key(|(_, span)| span.start);
    let mut seen = HashSet::new();
    for &(construct, span) in uses.iter().filter(|(construct, _)| seen.insert(*construct)) {
        let mistake = Diagnostic::error(Code::NotInLanguage).with("preset", preset.title()).at(span);
        if construct == super::tree::OPEN_MEMBER {
            if preset.allows("access") {
                findings.add(mistake.saying("mj-access-required"));
            }
        } else if !preset.allows(construct) {
            let has_it = |name: &&str| named(name).is_ok_and(|other| other.allows(construct));
            let others: Vec<_> = PRESETS.iter().map(|preset| preset.0).filter(has_it).collect();
            let mut mistake = mistake.saying("mj-not-in-preset").with("construct", construct);
            if !others.is_empty() {
                mistake = mistake.note(Message::new("mj-presets-with-it").with("names", others.join(", ")));
            }
            findings.add(mistake);
        }
    }
}
