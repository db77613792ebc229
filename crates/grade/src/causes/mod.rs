//! Asks `why` about a student's failed tests, with the other tests as evidence.
//!
//! The smallest failing program is searched first. Its repair is then tried on each later one before that is searched
//! itself, which is far cheaper, and shows which tests fail for one reason.

mod case;
mod telling;

use case::Case;
use pilha_base::diagnostic::Message;
use pilha_report::Words;
use pilha_why::{Answer, Effect, Pattern, Suspect};
pub use telling::{ClassCause, ClassCauses, Reason, reasons};

use crate::Trouble;
use crate::process::Supervisor;
use crate::results::TestResult;
use crate::suite::Test;

/// So many failing tests, and so many passing ones, help to choose among a program's repairs.
const WITNESSES: usize = 4;
/// A smaller budget would be spent before the first edit.
const LEAST_BUDGET: u64 = 1_000_000;

/// How much work `why` may do for one student, in the steps of its budget.
#[derive(Clone, Copy)]
pub struct Effort {
    total: u64,
    each: u64,
}

impl Effort {
    /// For a student who waits for the answer.
    pub const STUDENT: Effort = Effort { total: 2_000_000_000, each: 300_000_000 };

    /// For each student of a class, where it must cost less than starting the compiler for each test.
    pub fn in_class(tests: usize) -> Effort {
        let total = 4_000_000 + 500_000 * tests as u64;
        Effort { total, each: total / 4 * 3 }
    }
}

/// Adds the answers to the results, which are those of `tests` or of some of them. Hidden tests that are not to be
/// explained must be concealed first.
pub fn explain(
    tests: &[Test],
    results: &mut [TestResult],
    effort: Option<Effort>,
    words: &Words,
    supervisor: &Supervisor,
) -> Result<(), Trouble> {
    let mut cases = Case::take_all(tests, results);
    let Some(effort) = effort else { return Ok(()) };
    // No visible test is explained by a hidden one, so its answer is the same with and without them.
    cases.sort_by_key(|case| (case.test.rules.hidden, case.size()));
    let mut inquiry = Inquiry { cases: &cases, effort, left: effort.total, known: Vec::new() };
    for (position, case) in cases.iter().enumerate().filter(|(_, case)| case.has_failed) {
        supervisor.check_interruption()?;
        let result = &mut results[case.index];
        if let Some((known, suspect)) = inquiry.recognise(case) {
            telling::tell_same(result, case, &suspect, &known.test, &known.pattern, words);
        } else if let Some((answer, source)) = inquiry.search(position) {
            telling::tell(result, case, answer, &source, words);
        } else {
            result.details += &(words.plain("causes-not-searched") + "\n");
        }
    }
    Ok(())
}

/// A cause that an earlier test has shown.
struct Known {
    test: String,
    pattern: Pattern,
}

struct Inquiry<'a> {
    cases: &'a [Case<'a>],
    effort: Effort,
    left: u64,
    known: Vec<Known>,
}

/// What the other tests say of one repair.
#[derive(Clone, Copy, Default)]
struct Support {
    mended: usize,
    kept: usize,
    broken: usize,
}

impl Support {
    /// In places of the ranking. A broken test counts for less than a mended one, since a compiler may emit an
    /// instruction rightly for one construct and wrongly for another.
    fn places_gained(self) -> i32 {
        6 * self.mended.min(2) as i32 - 3 * self.broken.min(2) as i32
    }
}

fn pattern_of(suspect: &Suspect) -> Option<&Pattern> {
    suspect.repair.as_ref()?.pattern.as_ref()
}

impl Inquiry<'_> {
    fn budget(&self) -> Option<u64> {
        Some(self.left.min(self.effort.each)).filter(|&budget| budget >= LEAST_BUDGET)
    }

    fn transfer(&self, case: &Case<'_>, patterns: &[&Pattern]) -> (Vec<Effect>, u64) {
        let Some(budget) = self.budget().filter(|_| !patterns.is_empty()) else { return (Vec::new(), 0) };
        let transfer = case.ask(budget, None, |question| pilha_why::transfer(question, patterns));
        (transfer.effects, transfer.spent)
    }

    fn recognise(&mut self, case: &Case<'_>) -> Option<(&Known, Box<Suspect>)> {
        let patterns: Vec<&Pattern> = self.known.iter().map(|known| &known.pattern).collect();
        let (effects, spent) = self.transfer(case, &patterns);
        self.left = self.left.saturating_sub(spent);
        self.known.iter().zip(effects).find_map(|(known, effect)| match effect {
            Effect::Mends(suspect) => Some((known, suspect)),
            _ => None,
        })
    }

    /// Also gives the test's source as pilha compiles it, if it does.
    fn search(&mut self, position: usize) -> Option<(Answer, pilha_program::Loading)> {
        let (case, budget) = (&self.cases[position], self.budget()?);
        let source = case.test.load();
        let compiled = source.program.as_deref().filter(|own| own.info().source_map().is_some());
        let mut answer = case.ask(budget, compiled, pilha_why::why);
        self.left = self.left.saturating_sub(answer.spent);
        self.rank(position, &mut answer.suspects);
        if let Some(pattern) = answer.suspects.first().and_then(pattern_of) {
            self.known.push(Known { test: case.test.name.clone(), pattern: pattern.clone() });
        }
        Some((answer, source))
    }

    /// Puts first the repair that does the most good in the other tests.
    fn rank(&mut self, position: usize, suspects: &mut Vec<Suspect>) {
        if suspects.len() < 2 {
            return;
        }
        let (ranks, patterns): (Vec<usize>, Vec<&Pattern>) =
            suspects.iter().enumerate().filter_map(|(rank, own)| Some((rank, pattern_of(own)?))).unzip();
        let (cases, is_hidden) = (self.cases, self.cases[position].test.rules.hidden);
        let may_witness = |case: &&Case<'_>| is_hidden || !case.test.rules.hidden;
        let failing = cases[position + 1..].iter().filter(may_witness).filter(|case| case.has_failed);
        let passing = cases.iter().filter(may_witness).filter(|case| !case.has_failed);
        let mut support = vec![Support::default(); suspects.len()];
        for witness in failing.take(WITNESSES).chain(passing.take(WITNESSES)) {
            let (effects, spent) = self.transfer(witness, &patterns);
            self.left = self.left.saturating_sub(spent);
            for (&rank, effect) in ranks.iter().zip(effects) {
                match effect {
                    Effect::Mends(_) => support[rank].mended += 1,
                    Effect::Keeps => support[rank].kept += 1,
                    Effect::Breaks => support[rank].broken += 1,
                    Effect::Nothing => {}
                }
            }
        }
        let mut ranked: Vec<_> = (0_i32..).zip(suspects.drain(..).zip(support)).collect();
        ranked.sort_by_key(|(rank, (_, support))| rank - support.places_gained());
        for (_, (mut suspect, Support { mended, kept, broken })) in ranked {
            if mended + kept + broken > 0 {
                let note = Message::new("causes-other-tests").with("mended", mended).with("kept", kept);
                suspect.diagnostic.notes.push(note.with("broken", broken));
            }
            suspects.push(suspect);
        }
    }
}
