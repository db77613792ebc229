//! Chooses the dialect of a listing whose machine nobody named.
//!
//! Only a clue leads away from the default. A fault never does, or a student's mistake would change the machine.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message, Severity};
use pilha_program::{Loaded, Program, Request};

use super::clues::{Clue, Evidence};
use super::dialect::{Dialect, NAMES};
use super::table::{Mnemonic, Operator};
use super::{Pl0Family, reader, textbook};

/// A longer listing is judged by its clues alone, so that it loads at once.
const MOST_CHECKED: usize = 20_000;

pub fn read(text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
    if request.named {
        return read_named(text, request, findings);
    }
    let evidence = Evidence::of(text);
    if let Some(dialect) = evidence.proof() {
        return reader::read(text, Request { dialect: Some(dialect), ..request }, findings);
    }
    let is_checked = evidence.code.len() <= MOST_CHECKED;
    let mut known = [None; NAMES.len()];
    let guess = choose(evidence.clues(), |dialect| {
        let index = NAMES.iter().position(|&name| name == dialect).unwrap_or_default();
        *known[index].get_or_insert_with(|| {
            let checked = if is_checked { flaws(text, dialect) } else { Flaws::default() };
            Flaws { unbalanced: evidence.unbalanced(Dialect::named(Some(dialect))), ..checked }
        })
    });
    let dialect = guess.as_ref().map(|&(dialect, _)| dialect);
    let loaded = reader::read(text, Request { dialect, ..request }, findings);
    if !findings.has_errors()
        && let Some(loaded) = &loaded
        && let Some(mut warning) = warning(&evidence, Dialect::named(dialect), guess.map(|(_, clue)| clue))
    {
        let place = loaded.spans.iter().find(|&&(_, span)| Some(span) == warning.span);
        warning.address = place.map(|&(address, _)| address);
        findings.add(warning);
    }
    loaded
}

/// `-m pl0` alone means the default dialect, which cannot run a listing that is surely another's.
fn read_named(text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
    let may_be_proved = request.dialect.is_none() && !textbook::omitted_jumps(text).is_empty();
    let dialect = if may_be_proved { Evidence::of(text).proof() } else { request.dialect };
    reader::read(text, Request { dialect, ..request }, findings)
}

/// How badly the code fits a dialect. Less is better, and the first field weighs most.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Flaws {
    is_unreadable: bool,
    unbalanced: usize,
    findings: usize,
}

fn flaws(text: &str, dialect: &'static str) -> Flaws {
    let mut findings = Findings::default();
    let loaded = reader::read(text, Request { dialect: Some(dialect), ..Request::default() }, &mut findings);
    let Some(loaded) = loaded.filter(|loaded| !findings.has_errors() && !loaded.spans.is_empty()) else {
        return Flaws { is_unreadable: true, ..Flaws::default() };
    };
    let found = Program::new(&Pl0Family, None, loaded).check();
    // Whether running past the end is a mistake depends on the dialect, and tells nothing of it.
    let counts =
        |finding: &&Diagnostic| finding.severity > Severity::Note && finding.code != Code::RanPastEnd;
    Flaws { findings: found.iter().filter(counts).count(), ..Flaws::default() }
}

/// Each clue narrows the choice, unless it contradicts a stronger one or makes the code less sound.
fn choose(clues: Vec<Clue>, mut flaws: impl FnMut(&'static str) -> Flaws) -> Option<(&'static str, Clue)> {
    let mut allowed = NAMES.to_vec();
    let mut chosen: Option<(&'static str, Clue)> = None;
    for clue in clues {
        let narrowed: Vec<_> = clue.dialects.iter().copied().filter(|name| allowed.contains(name)).collect();
        let Some(best) = narrowed.iter().copied().min_by_key(|&name| flaws(name)) else { continue };
        let so_far = chosen.as_ref().map_or(NAMES[0], |&(name, _)| name);
        let (new, old) = (flaws(best), flaws(so_far));
        if new > old || (clue.needs_proof && new == old) {
            continue;
        }
        allowed = narrowed;
        if best != so_far {
            chosen = Some((best, clue));
        }
    }
    chosen
}

/// Points at the first instruction whose result depends on the guess, and at the clue that was followed.
fn warning(evidence: &Evidence<'_>, dialect: &Dialect, clue: Option<Clue>) -> Option<Diagnostic> {
    let code = &evidence.code;
    // These two look alike, and differ only in how they number the comparisons.
    let [wirth, ustc] = ["wirth", "ustc"].map(|name| Dialect::named(Some(name)));
    let comparison = code
        .iter()
        .find(|spelled| dialect.prints_stores && spelled.operator(wirth) != spelled.operator(ustc));
    // A program that shows nothing but its stores prints them in `wirth` and nothing elsewhere.
    let place = comparison
        .or_else(|| code.iter().find(|spelled| spelled.depends_on_dialect()))
        .or_else(|| code.iter().find(|spelled| spelled.mnemonic == Mnemonic::Sto))
        .or_else(|| code.last().filter(|_| clue.is_some()))?;
    let choices: Vec<_> = NAMES.iter().map(|name| format!("`{name}`")).collect();
    let mut warning = Diagnostic::warning(Code::DialectAssumed)
        .saying("pl0-dialect-assumed")
        .with("dialect", dialect.name)
        .with("text", place.mnemonic.row().mnemonic())
        .with("choices", choices.join(", "))
        .at(place.span);
    if comparison.is_some() {
        let symbol = |dialect| place.operator(dialect).map_or("bad-operand", Operator::symbol);
        let note = Message::new("pl0-comparisons-differ");
        warning = warning.note(note.with("wirth", symbol(wirth)).with("ustc", symbol(ustc)));
    }
    warning
        .related
        .extend(clue.map(|clue| (clue.span, Message::new(clue.reason).with("dialect", dialect.name))));
    Some(warning)
}
