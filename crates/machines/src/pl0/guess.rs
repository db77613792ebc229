//! Chooses the dialect of a listing whose machine nobody named.
//!
//! Only a clue leads away from the default. A fault never does, or a student's mistake would change the machine.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message, Severity};
use pilha_program::{Loaded, Program, Request};

use super::clues::{Clue, Evidence};
use super::dialect::{Dialect, NAMES};
use super::table::Mnemonic;
use super::{Pl0Family, reader};

/// A longer listing is judged by its clues alone, so that it loads at once.
const MOST_CHECKED: usize = 20_000;

pub fn read(text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
    let evidence = (!request.named).then(|| Evidence::of(text));
    let Some(evidence) = evidence.filter(|evidence| !evidence.proves_default()) else {
        return reader::read(text, request, findings);
    };
    let is_checked = evidence.code.len() <= MOST_CHECKED;
    let mut known = [None; NAMES.len()];
    let guess = choose(evidence.clues(), |dialect| {
        let index = NAMES.iter().position(|&name| name == dialect).unwrap_or_default();
        *known[index].get_or_insert_with(|| if is_checked { flaws(text, dialect) } else { Flaws::default() })
    });
    let dialect = guess.as_ref().map(|&(dialect, _)| dialect);
    let loaded = reader::read(text, Request { dialect, ..request }, findings);
    if !findings.has_errors()
        && let Some(warning) = warning(&evidence, Dialect::named(dialect), guess.map(|(_, clue)| clue))
    {
        findings.add(warning);
    }
    loaded
}

/// How badly the code fits a dialect. Less is better, and the first field weighs most.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Flaws {
    is_unreadable: bool,
    findings: usize,
}

fn flaws(text: &str, dialect: &'static str) -> Flaws {
    let mut findings = Findings::default();
    let loaded = reader::read(text, Request { dialect: Some(dialect), ..Request::default() }, &mut findings);
    let Some(loaded) = loaded.filter(|loaded| !findings.has_errors() && !loaded.spans.is_empty()) else {
        return Flaws { is_unreadable: true, findings: 0 };
    };
    let found = Program::new(&Pl0Family, None, loaded).check();
    // Whether running past the end is a mistake depends on the dialect, and tells nothing of it.
    let counts =
        |finding: &&Diagnostic| finding.severity > Severity::Note && finding.code != Code::RanPastEnd;
    Flaws { is_unreadable: false, findings: found.iter().filter(counts).count() }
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
    // A program that shows nothing but its stores prints them in `wirth` and nothing elsewhere.
    let store = || code.iter().position(|spelled| spelled.mnemonic == Mnemonic::Sto);
    let end = || code.len().checked_sub(1).filter(|_| clue.is_some());
    let address = code.iter().position(|spelled| spelled.depends_on_dialect()).or_else(store).or_else(end)?;
    let mut warning = Diagnostic::warning(Code::DialectAssumed)
        .saying("pl0-dialect-assumed")
        .with("dialect", dialect.name)
        .with("text", code[address].mnemonic.row().mnemonic())
        .at(code[address].span)
        .at_address(address as u32);
    warning
        .related
        .extend(clue.map(|clue| (clue.span, Message::new(clue.reason).with("dialect", dialect.name))));
    Some(warning)
}
