//! How often `why` finds a planted mistake, and that each repair which it claims on the way is right.
//!
//! `PILHA_CASES=40 PILHA_SEED=5000 cargo test --test why planted -- --nocapture` prints the manual's table.

use std::collections::BTreeSet;

use pilha_program::Program;
use pilha_program::editing::{Field, Role, Statement};
use pilha_why::{Outcome, Question, Suspect, why, written_like};

use crate::coursework::{self, MISTAKES, Mistake};
use crate::{MACHINES, SETTINGS, asking, expecting, load, printed};

fn number(name: &str, usual: u64) -> u64 {
    std::env::var(name).map_or(usual, |text| text.parse().unwrap())
}

fn compile(machine: &str, sketch: &str) -> std::sync::Arc<Program> {
    load(Some(machine), pilha_testgen::translate(sketch, machine).unwrap())
}

/// Without the addresses, which any change of length moves.
fn statements(program: &Program) -> Vec<Statement> {
    let (machine, forms) = (program.machine(), program.machine().forms());
    let at = |address| match machine.statement_at(address) {
        own if matches!(forms[own.form].fields[0], Field::Target | Field::Opaque) => {
            Statement { operands: [0; 2], ..own }
        }
        own => own,
    };
    machine.addresses().into_iter().map(at).collect()
}

/// From the first instruction of `wrong` that `mended` lacks to the last, and to the operator of exchanged operands.
fn changed(wrong: &Program, mended: &Program, mistake: Mistake) -> Vec<u32> {
    let (own, other, forms) = (statements(wrong), statements(mended), wrong.machine().forms());
    let start = own.iter().zip(&other).take_while(|(left, right)| left == right).count();
    let shared_end =
        own.iter().rev().zip(other.iter().rev()).take_while(|(left, right)| left == right).count();
    if start == own.len() {
        return Vec::new();
    }
    let mut end = (own.len() - shared_end).max(start + 1);
    if mistake == Mistake::Order {
        end +=
            own[end..].iter().position(|later| !forms[later.form].symbol.is_empty()).map_or(0, |at| at + 1);
    }
    wrong.machine().addresses()[start..end].to_vec()
}

/// The instruction just before a change that only adds or drops instructions, if that is an operator or a branch.
/// Where a relation or a remainder takes several instructions, the right and the wrong one both start with it.
fn shared_head(wrong: &Program, mended: &Program, changed: &[u32]) -> Option<u32> {
    let (machine, addresses) = (wrong.machine(), wrong.machine().addresses());
    let head = addresses[addresses.binary_search(changed.first()?).ok()?.checked_sub(1)?];
    let (role, own, other) =
        (machine.forms()[machine.statement_at(head).form].role, statements(wrong), statements(mended));
    let start = own.iter().zip(&other).take_while(|(left, right)| left == right).count();
    let only_adds = own.ends_with(&other[start..]) || other.ends_with(&own[start..]);
    (only_adds && matches!(role, Role::Operator | Role::Branch)).then_some(head)
}

/// Whether a planted instruction is among the first three suspects or, with the source, is the first; and whether
/// that holds if its shared head counts too.
/// Nothing, if the seed has no mistake that shows.
fn finds(
    machine: &str,
    seed: u64,
    mistake: Mistake,
    is_everywhere: bool,
    has_source: bool,
) -> Option<[bool; 2]> {
    let has_functions = pilha_testgen::features(machine).functions;
    let (sketch, uses) = coursework::sketch(seed, has_functions, &[]);
    let right = printed(&compile(machine, &sketch), "")?;
    let fitting: Vec<usize> = (0..uses.len()).filter(|&at| uses[at].0 == mistake).collect();
    let chosen = *fastrand::Rng::with_seed(seed).choice(&fitting)?;
    let planted: Vec<usize> = fitting
        .into_iter()
        .filter(|&at| at == chosen || (is_everywhere && uses[at] == uses[chosen]))
        .collect();
    let with = |planted: &[usize]| compile(machine, &coursework::sketch(seed, has_functions, planted).0);
    let wrong = with(&planted);
    if (is_everywhere && planted.len() < 2) || printed(&wrong, "").as_ref() == Some(&right) {
        return None;
    }
    let (mut labelled, mut heads) = (BTreeSet::new(), BTreeSet::new());
    for &one in &planted {
        let others: Vec<usize> = planted.iter().copied().filter(|&other| other != one).collect();
        let mended = with(&others);
        let changed = changed(&wrong, &mended, mistake);
        heads.extend(shared_head(&wrong, &mended, &changed));
        labelled.extend(changed);
    }
    let source = load(None, coursework::source(seed, has_functions));
    let answer = match has_source {
        true => why(&Question { source: Some(&source), ..asking(&wrong) }),
        false => why(&Question { expected: expecting(&right), ..asking(&wrong) }),
    };
    for repair in answer.suspects.iter().filter_map(|suspect| suspect.repair.as_ref()) {
        let output = printed(&load(Some(machine), written_like(&wrong, &repair.program)), "").unwrap();
        let compare = if has_source { pilha_why::output::nonblank } else { pilha_why::output::exact };
        assert_eq!(compare(&right, &output), None, "{machine}, seed {seed}: {}", repair.text);
    }
    let is_named = |places: &BTreeSet<u32>| {
        answer.suspects.iter().take(if has_source { 1 } else { 3 }).any(|own| places.contains(&own.address))
    };
    if !is_named(&labelled) {
        let shown = |own: &Suspect| (own.address, own.repair.as_ref().map(|repair| repair.text.clone()));
        let suspects: Vec<_> = answer.suspects.iter().map(shown).collect();
        eprintln!("missed: {machine}, seed {seed}, {mistake:?} at {labelled:?}, for {suspects:?}");
    }
    Some([is_named(&labelled), is_named(&labelled) || is_named(&heads)])
}

#[test]
fn planted_mistakes_are_found_and_their_repairs_are_right() {
    let (cases, first_seed) = (number("PILHA_CASES", 5), number("PILHA_SEED", 0));
    let machines = [&MACHINES[..], &pilha_testgen::DESCRIBED].concat();
    let mut totals = [0; 3];
    for machine in &machines {
        let mut cells = Vec::new();
        for (column, total) in totals.iter_mut().enumerate() {
            let result = |case: u64| {
                let mistake = MISTAKES[case as usize % MISTAKES.len()];
                let is_everywhere = column == 1 || (column == 2 && case % 2 == 1);
                let mut seeds = (first_seed + case) * 1000..;
                seeds.find_map(|seed| finds(machine, seed, mistake, is_everywhere, column == 2)).unwrap()
            };
            let results: Vec<[bool; 2]> = (0..cases).map(result).collect();
            let [found, with_heads] = [0, 1].map(|way| results.iter().filter(|own| own[way]).count() as u64);
            let more = if with_heads > found { format!(" ({with_heads})") } else { String::new() };
            cells.push(format!("{found}{more}"));
            *total += found;
        }
        println!("| `{machine}` | {} |", cells.join(" | "));
    }
    let all = cases * machines.len() as u64;
    for (total, percent) in totals.into_iter().zip([80, 70, 90]) {
        assert!(100 * total >= percent * all, "{totals:?} of {all}");
    }
}

#[test]
fn correct_code_in_another_style_gets_no_suspect() {
    for (machine, seed) in
        pilha_testgen::MACHINES.into_iter().flat_map(|machine| (0..6).map(move |seed| (machine, seed)))
    {
        let has_functions = pilha_testgen::features(machine).functions;
        let code = compile(machine, &coursework::sketch(seed, has_functions, &[]).0);
        let (source, right) =
            (load(None, coursework::source(seed, has_functions)), printed(&code, "").unwrap());
        let alone = Question { settings: SETTINGS, ..Question::new(&code) };
        for (question, outcome) in [
            (alone, Outcome::Unknown),
            (Question { expected: expecting(&right), ..alone }, Outcome::Right),
            (Question { source: Some(&source), ..alone }, Outcome::Right),
        ] {
            let answer = why(&question);
            assert_eq!((answer.outcome, answer.suspects.len()), (outcome, 0), "{machine}, seed {seed}");
            assert!(answer.derivation.is_some());
        }
    }
}

#[test]
fn another_programs_output_or_source_gets_no_suspect() {
    for seed in 0..3 {
        let code = compile("ujvm", &coursework::sketch(seed, true, &[]).0);
        let other = load(None, coursework::source(seed + 100, true));
        let (output, brief) =
            (printed(&other, "").unwrap(), Question { budget: 60_000_000, ..asking(&code) });
        for question in
            [Question { expected: expecting(&output), ..brief }, Question { source: Some(&other), ..brief }]
        {
            let answer = why(&question);
            assert_eq!((answer.outcome, answer.suspects.len()), (Outcome::Wrong, 0), "seed {seed}");
            assert!(answer.parting.is_none() && answer.derivation.is_some());
        }
    }
}

/// On this machine the first edit's program has more instructions than were written for it.
#[test]
fn a_second_edit_may_follow_one_that_grew_the_code() {
    assert!(finds("tm", 5_013_000, Mistake::Slot, true, false).is_some());
}
