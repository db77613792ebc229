//! Plants one of a compiler's typical mistakes in a sound program, and sees whether it is caught.
//!
//! `PILHA_CASES=100 cargo test --test checking mutation -- --nocapture` prints the manual's table.

use fastrand::Rng;
use pilha_analysis::sanitizer::Mode;
use pilha_exec::run::{Outcome, Run};

use crate::{outcome, program, run, sound_sketch, summary, try_program, warnings};

const MUTANTS_OF_A_KIND: usize = 6;
const MOST_STEPS: u64 = 300_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mistake {
    Push,
    Pop,
    Jump,
    Frame,
    Level,
}

const MISTAKES: [Mistake; 5] = [Mistake::Push, Mistake::Pop, Mistake::Jump, Mistake::Frame, Mistake::Level];

fn is_label(line: &str) -> bool {
    line.ends_with(':')
}

/// The program with the mistake at this line, if it can be made there.
fn mutant(lines: &[&str], at: usize, mistake: Mistake, upwards: bool) -> Option<String> {
    let words: Vec<&str> = lines[at].split(' ').collect();
    let is_one_of =
        |mnemonics: &str| mnemonics.split(' ').any(|mnemonic| Some(mnemonic) == words[0].split('_').next());
    let changed = |index: usize, by: i32| {
        let number =
            words[index].parse::<i32>().ok().map(|number| number + by).filter(|&number| number >= 0)?;
        Some([&words[..index], &[&*number.to_string()], &words[index + 1..]].concat().join(" "))
    };
    let starts_function = at == 0 || is_label(lines[at - 1]) && !lines[at - 1].starts_with('L');
    let mut mutated: Vec<String> = lines.iter().map(|&line| line.to_owned()).collect();
    mutated[at] = match mistake {
        Mistake::Push if is_one_of("const load getstatic LDI LDR LDV PUSH LIT LRT LOD") => String::new(),
        Mistake::Pop
            if is_one_of("store putstatic printi print bprint STR WRT POP STO WRI")
                || lines[at].starts_with("INT 0 -") =>
        {
            String::new()
        }
        Mistake::Frame if starts_function && is_one_of("enter ALI INT") => changed(words.len() - 1, -1)?,
        Mistake::Level if is_one_of("LOD STO CAL") => changed(1, if upwards { 1 } else { -1 })?,
        // A whole instruction off, since one byte off is mostly inside an operand, which is easy to see.
        Mistake::Jump if words[0].starts_with(['j', 'J']) && !is_label(lines[at]) => {
            let (rest, label) = lines[at].rsplit_once(' ')?;
            let target = lines.iter().position(|line| line.strip_suffix(':') == Some(label))?;
            let is_instruction = |index: &usize| !is_label(lines[*index]);
            let landing = match upwards {
                true => (target..lines.len()).filter(is_instruction).nth(1)?,
                false => (0..target).rev().find(is_instruction)?,
            };
            mutated[at] = format!("{rest} astray");
            mutated[landing].insert_str(0, "astray:\n");
            return Some(mutated.join("\n"));
        }
        _ => return None,
    };
    Some(mutated.join("\n"))
}

#[derive(Clone, Copy, Default)]
struct Tally {
    harmful: u32,
    by_check: u32,
    by_either: u32,
}

fn tally(machine: &str, seed: u64, tallies: &mut [Tally; 5]) {
    let text = sound_sketch(machine, seed);
    let original = program(machine, &text);
    assert_eq!(summary(&warnings(&original), &original), "", "seed {seed}");
    let (sound, expected) = run(&original, None, "", MOST_STEPS);
    if outcome(&sound) != Outcome::Finished {
        return;
    }
    let (sanitized, output) = run(&original, Some(Mode::Report), "", MOST_STEPS);
    assert_eq!((sanitized.ending(), &output), (sound.ending(), &expected), "seed {seed}");
    let (lines, mut chance) = (text.lines().collect::<Vec<_>>(), Rng::with_seed(seed));
    for (mistake, tally) in MISTAKES.into_iter().zip(tallies) {
        let mut places: Vec<usize> = (0..lines.len()).collect();
        chance.shuffle(&mut places);
        let mutants = places.into_iter().filter_map(|at| mutant(&lines, at, mistake, chance.bool()));
        for mutant in mutants.filter_map(|text| try_program(machine, text)).take(MUTANTS_OF_A_KIND) {
            let steps = 2 * sound.state().steps;
            let (plain, output) = run(&mutant, None, "", steps);
            if outcome(&plain) == Outcome::Finished && output == expected {
                continue;
            }
            let by_check = !warnings(&mutant).is_empty();
            // A fault that a plain run has too is not the sanitizer's catch.
            let by_sanitizer = || {
                let sanitized = run(&mutant, Some(Mode::Report), "", steps).0;
                let end = |run: &Run| (outcome(run), run.state().steps);
                matches!(outcome(&sanitized), Outcome::Fault(_)) && end(&sanitized) != end(&plain)
            };
            tally.harmful += 1;
            tally.by_check += u32::from(by_check);
            tally.by_either += u32::from(by_check || by_sanitizer());
        }
    }
}

#[test]
fn nine_in_ten_harmful_mistakes_are_caught() {
    let programs = std::env::var("PILHA_CASES").map_or(25, |count| count.parse().unwrap());
    let mut failures = Vec::new();
    for machine in pilha_testgen::MACHINES {
        let mut tallies = [Tally::default(); 5];
        (0..programs).for_each(|seed| tally(machine, seed, &mut tallies));
        let harmful: u32 = tallies.iter().map(|tally| tally.harmful).sum();
        let caught: u32 = tallies.iter().map(|tally| tally.by_either).sum();
        let cells = tallies.map(|tally| format!("{}/{}", tally.by_either, tally.harmful)).join(" | ");
        let share = |part: u32, whole: u32| 100.0 * f64::from(part) / f64::from(whole);
        let (all, pushes) = (share(caught, harmful), share(tallies[0].by_check, tallies[0].harmful));
        println!("| `{machine}` | {} | {all:.1}% | {pushes:.1}% |", cells.replace(" 0/0", " -"));
        failures.extend((harmful < 50 || all < 90.0 || pushes < 90.0).then_some(machine));
    }
    assert!(failures.is_empty(), "{failures:?}");
}
