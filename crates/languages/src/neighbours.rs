//! Languages that look like ours and are not. Each is known by its words, to be refused in one error.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message, closest};

use crate::compiler::Compiler;
use crate::micro::UPORTUGOL;
use crate::pl0::PL0;
use crate::syntax::{NAME, NUMBER, STRING, Token, composed};

/// What courses and teams call PL/0's words.
const RENAMED: [(&str, &[&str]); 9] = [
    ("var", &["int", "integer", "variable", "let"]),
    ("const", &["constant"]),
    ("procedure", &["proc", "function", "func", "def"]),
    ("!", &["out", "output", "print", "println", "put", "writeln", "sout"]),
    ("?", &["in", "input", "scan", "get", "readln", "sin"]),
    ("call", &["syaw", "invoke"]),
    ("while", &["when", "tengkrr"]),
    ("if", &["txo"]),
    ("begin", &["start"]),
];

/// Each token with its spelling in lower case.
fn words(compiler: &Compiler, text: &str) -> Vec<(Token, String)> {
    let spelt = |token: Token| (token, composed(&text[token.span.range()]).to_lowercase());
    compiler.first_tokens(text, usize::MAX).into_iter().map(spelt).collect()
}

fn other_portugol(language: &str, first: Token) -> Diagnostic {
    let mistake = Diagnostic::error(Code::NotInLanguage).saying("source-other-portugol");
    mistake.with("language", language).at(first.span)
}

/// A program in uPortugol that has one or two of these signs is better served by an error for each.
pub fn visualg(text: &str) -> Option<Diagnostic> {
    let words = words(&UPORTUGOL, text);
    let has = |wanted: &str| words.iter().any(|(token, word)| token.starts_line && word == wanted);
    let start = words.iter().position(|(token, word)| token.starts_line && word == "algoritmo");
    let title = start.and_then(|start| words.get(start + 1));
    let is_arrow =
        |pair: &[(Token, String)]| pair[0].1 == "<" && pair[1].1 == "-" && pair[0].0.touches(pair[1].0);
    let semicolons = words.iter().filter(|(token, _)| token.symbol == ";").count();
    let lines = words.iter().filter(|(token, _)| token.starts_line).count();
    let signs = [
        title.is_some_and(|(token, _)| token.symbol == STRING),
        has("fimalgoritmo"),
        has("var"),
        has("escreval"),
        words.windows(2).any(is_arrow),
        semicolons * 10 < lines,
    ];
    let is_portugol = start.is_some() || has("fimalgoritmo");
    let is_visualg = is_portugol && signs.into_iter().filter(|&sign| sign).count() >= 3;
    is_visualg.then(|| other_portugol("VisuAlg", words[start.unwrap_or(0)].0))
}

pub fn portugol_studio(text: &str) -> Option<Diagnostic> {
    let words = words(&UPORTUGOL, text);
    let start = words.iter().position(|(token, word)| token.starts_line && word == "programa")?;
    // Some give the program a name.
    let has_brace = words[start + 1..].iter().take(2).any(|(token, _)| token.symbol == "{");
    has_brace.then(|| other_portugol("Portugol Studio", words[start].0))
}

/// PL/0 in which declarations or statements start with words of its author's own.
pub fn own_pl0(text: &str) -> Option<Diagnostic> {
    let words = words(&PL0, text);
    let has = |symbol| words.iter().any(|(token, _)| token.symbol == symbol);
    let is_pl0 = words.last()?.0.symbol == "." && (has(":=") || (has("begin") && has("end")));
    // Pascal has its own advice for each line.
    if !is_pl0 || has(":") {
        return None;
    }
    let mut own: Vec<(Token, &str, Option<&str>)> = Vec::new();
    for (index, (token, word)) in words.iter().enumerate() {
        if !stands_as_keyword(&words, index) || own.iter().any(|(_, seen, _)| seen == word) {
            continue;
        }
        let proper = RENAMED.iter().find(|(_, others)| others.contains(&word.as_str())).map(|row| row.0);
        let is_misspelt =
            closest(word, PL0.grammar.keywords.iter().copied().chain(["read", "write"])).is_some();
        if proper.is_some() || !is_misspelt {
            own.push((*token, word, proper));
        }
    }
    // One unknown word is more likely a slip, which the compiler explains.
    if own.len() < 2 && own.first()?.2.is_none() {
        return None;
    }
    const MOST_NAMED: usize = 8;
    own.truncate(MOST_NAMED);
    let list: Vec<_> = own.iter().map(|(_, word, _)| format!("`{word}`")).collect();
    let mistake = Diagnostic::error(Code::NotInLanguage).saying("source-own-keywords");
    let mut mistake = mistake.with("text", list.join(", ")).at(own[0].0.span);
    for (token, word, proper) in own {
        if let Some(proper) = proper {
            let advice = Message::new("source-own-keyword").with("text", word).with("symbol", proper);
            mistake = mistake.related(token.span, advice);
        }
    }
    Some(mistake)
}

/// Whether a name starts a declaration or a statement, and an operand follows it on its line.
fn stands_as_keyword(words: &[(Token, String)], index: usize) -> bool {
    let (token, word) = &words[index];
    let before = index.checked_sub(1).map_or(";", |before| words[before].0.symbol);
    let Some((next, _)) = words.get(index + 1) else { return false };
    let is_known = RENAMED.iter().any(|(_, others)| others.contains(&word.as_str()));
    let has_operand = matches!(next.symbol, NAME | NUMBER) || (is_known && next.symbol == "(");
    token.symbol == NAME
        && !matches!(word.as_str(), "read" | "write" | "program" | "for" | "repeat" | "until")
        && (token.starts_line || matches!(before, ";" | "begin" | "then" | "do" | "else"))
        && has_operand
        && !next.starts_line
}
