//! Makes valid programs that end, and shrinks one that shows a bug. It does no I/O.
//!
//! A generator only has to be right most of the time, and a shrinker not at all: whatever they
//! propose is loaded and run here first, and counts only if it finishes without a warning.
//!
//! It is internal and changes freely; the `pilha` crate holds the promised interface.

mod assembly;
mod numbers;
mod shrink;
mod source;
mod tree;

use std::ops::ControlFlow;
use std::sync::Arc;

use assembly::Grammar;
use fastrand::Rng;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_exec::run::{Outcome, Settings};
use pilha_isa::state::{Emitted, MemorySizes};
use pilha_program::{Choice, LoadOptions, Program, Registry};
pub use source::{LANGUAGES, Language};
use tree::Node;

/// No program takes more steps on our machines.
pub const MOST_STEPS: u64 = 200_000;
const MOST_OUTPUT: u64 = 16 << 10;
const MOST_ATTEMPTS: usize = 2000;
/// Shrinking can get stuck. A longer result makes it look among the next programs for a few other starts.
const READABLE_LINES: usize = 15;
const OTHER_STARTS: usize = 4;
const NEXT_PROGRAMS: u64 = 300;

/// A program that may not be valid.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Draft {
    text: String,
    input: String,
}

/// A valid program and what it must print.
#[derive(Clone)]
pub struct Case {
    /// Source, or assembly.
    pub text: String,
    pub input: String,
    pub output: Vec<u8>,
    pub program: Arc<Program>,
}

#[derive(Clone)]
enum Tree {
    Source(Node<source::Kind>),
    Assembly(Node<assembly::Choice>),
}

/// A case with the structure that shrinking needs.
pub struct Specimen {
    pub case: Case,
    pub seed: u64,
    pub number: u64,
    tree: Tree,
}

enum Writer {
    Source(&'static Language, Vec<&'static str>),
    Assembly(Grammar),
}

pub struct Fuzzer {
    registry: Registry,
    writer: Writer,
    machine: Choice,
}

/// The entries of `known` that `--without` names.
fn left_out(names: &[String], known: &[&'static str], findings: &mut Findings) -> Vec<&'static str> {
    let find = |name: &String| {
        let unknown = || {
            let mistake = Diagnostic::error(Code::Usage).saying("fuzz-unknown-construct");
            Box::new(mistake.with("text", name.as_str()).with("names", known.join(", ")))
        };
        findings.keep(
            known.iter().copied().find(|known| known.eq_ignore_ascii_case(name.trim())).ok_or_else(unknown),
        )
    };
    names.iter().filter_map(find).collect()
}

impl Fuzzer {
    pub fn for_language(
        registry: &Registry,
        language: &'static Language,
        machine: Choice,
        without: &[String],
        findings: &mut Findings,
    ) -> Self {
        Fuzzer {
            registry: registry.clone(),
            writer: Writer::Source(language, left_out(without, language.constructs, findings)),
            machine,
        }
    }

    pub fn for_machine(
        registry: &Registry,
        machine: Choice,
        without: &[String],
        findings: &mut Findings,
    ) -> Self {
        let dialect = machine.dialect.or(machine.family.dialects().first().copied());
        let mut grammar = Grammar::parse(machine.family.fuzz_grammar(), dialect);
        grammar.leave_out(&left_out(without, &grammar.mnemonics(), findings));
        Fuzzer { registry: registry.clone(), writer: Writer::Assembly(grammar), machine }
    }

    /// The extension of the file that the student's command gets.
    pub fn extension(&self) -> &'static str {
        match &self.writer {
            Writer::Source(language, _) => language.name,
            Writer::Assembly(_) => self.machine.family.extensions()[0],
        }
    }

    /// That file: source, or what the course's VM loads.
    pub fn file(&self, case: &Case) -> Vec<u8> {
        match &self.writer {
            Writer::Source(..) => case.text.clone().into_bytes(),
            Writer::Assembly(_) => case.program.machine().object(),
        }
    }

    /// What the machine's grammar says of `compare` or `tolerance`.
    pub fn advice(&self, setting: &str) -> Option<&'static str> {
        match &self.writer {
            Writer::Source(..) => None,
            Writer::Assembly(grammar) => grammar.setting(setting),
        }
    }

    /// The same seed and number always give the same program. `None` means that too much is left out.
    pub fn specimen(&self, seed: u64, number: u64) -> Option<Specimen> {
        let mut chance = Rng::with_seed(Rng::with_seed(seed).u64(..) ^ Rng::with_seed(!number).u64(..));
        (0..MOST_ATTEMPTS).find_map(|_| {
            let tree = match &self.writer {
                Writer::Source(language, without) => {
                    Tree::Source(source::generate(language, without, &mut chance))
                }
                Writer::Assembly(grammar) => Tree::Assembly(grammar.generate(&mut chance)?),
            };
            let case = self.validate(&self.draft(&tree)?).filter(|case| !case.output.is_empty())?;
            Some(Specimen { case, seed, number, tree })
        })
    }

    /// All that `--without` can leave out.
    pub fn known_constructs(&self) -> Vec<&'static str> {
        match &self.writer {
            Writer::Source(language, _) => language.constructs.to_vec(),
            Writer::Assembly(grammar) => grammar.mnemonics(),
        }
    }

    /// Those that this program has.
    pub fn constructs(&self, specimen: &Specimen) -> Vec<&'static str> {
        let is_used = |name: &&str| match &specimen.tree {
            Tree::Source(tree) => source::uses(tree, &[name]),
            Tree::Assembly(_) => specimen.case.text.lines().any(|line| line.split(' ').next() == Some(name)),
        };
        self.known_constructs().into_iter().filter(is_used).collect()
    }

    /// The smallest valid program found that `still_fails`, which may also break off the search.
    pub fn shrink(
        &self,
        specimen: Specimen,
        mut still_fails: impl FnMut(&Case) -> ControlFlow<(), bool>,
    ) -> Specimen {
        let lines = |specimen: &Specimen| specimen.case.text.lines().count();
        let mut best = self.shrink_one(specimen, &mut still_fails);
        let (seed, mut starts) = (best.seed, 0);
        for number in best.number + 1..best.number + NEXT_PROGRAMS {
            let is_wanted = lines(&best) > READABLE_LINES && starts < OTHER_STARTS;
            let Some(other) = is_wanted.then(|| self.specimen(seed, number)).flatten() else { break };
            let ControlFlow::Continue(fails) = still_fails(&other.case) else { break };
            if fails {
                starts += 1;
                best = std::cmp::min_by_key(best, self.shrink_one(other, &mut still_fails), lines);
            }
        }
        best
    }

    fn shrink_one(
        &self,
        specimen: Specimen,
        still_fails: &mut dyn FnMut(&Case) -> ControlFlow<(), bool>,
    ) -> Specimen {
        let Specimen { mut case, tree, .. } = specimen;
        let mut keeps = |draft: &Draft| {
            let Some(smaller) = self.validate(draft) else { return ControlFlow::Continue(false) };
            let fails = still_fails(&smaller)?;
            if fails {
                case = smaller;
            }
            ControlFlow::Continue(fails)
        };
        let tree = match (&self.writer, tree) {
            (Writer::Source(language, without), Tree::Source(tree)) => Tree::Source(shrink::shrink(
                tree,
                source::simpler,
                |tree| language.draft(tree, without),
                &mut keeps,
            )),
            (Writer::Assembly(grammar), Tree::Assembly(tree)) => {
                let write = |tree: &_| Some(grammar.draft(tree));
                let tree = shrink::shrink(tree, |node, _| grammar.simpler(node), write, &mut keeps);
                // Without the grammar, only `check` keeps a program to what a compiler would write.
                let is_sound = |case: Case| case.program.check().is_empty();
                shrink::drop_lines(&grammar.draft(&tree), &mut |draft| match self
                    .validate(draft)
                    .is_some_and(is_sound)
                {
                    true => keeps(draft),
                    false => ControlFlow::Continue(false),
                });
                Tree::Assembly(tree)
            }
            (_, tree) => tree,
        };
        Specimen { case, tree, ..specimen }
    }

    fn draft(&self, tree: &Tree) -> Option<Draft> {
        match (&self.writer, tree) {
            (Writer::Source(language, without), Tree::Source(tree)) => language.draft(tree, without),
            (Writer::Assembly(grammar), Tree::Assembly(tree)) => Some(grammar.draft(tree)),
            _ => None,
        }
    }

    /// Runs within the course's own memory sizes, which is all that a student's VM need have.
    fn validate(&self, draft: &Draft) -> Option<Case> {
        let options = LoadOptions {
            machine: Some(self.machine),
            extension: Some(self.extension()),
            course_limits: true,
            ..LoadOptions::default()
        };
        let loading = self.registry.load(draft.text.as_bytes(), options);
        let program = loading.program.filter(|_| loading.diagnostics.is_empty())?;
        let sizes = MemorySizes { course_limits: true, ..MemorySizes::default() };
        let settings = Settings {
            max_steps: Some(MOST_STEPS),
            max_output: Some(MOST_OUTPUT),
            sizes,
            ..Settings::default()
        };
        let (mut run, mut output) = (program.start(settings), Vec::new());
        run.feed_input(draft.input.as_bytes());
        run.close_input();
        while run.ending().is_none() {
            run.interpret(MOST_STEPS);
            for emitted in run.take_output() {
                let Emitted::Output(bytes) = emitted else { return None };
                output.extend(bytes);
            }
        }
        let is_defined = match &self.writer {
            Writer::Source(language, _) => (language.is_defined)(&output),
            Writer::Assembly(_) => true,
        };
        let case = Case { text: draft.text.clone(), input: draft.input.clone(), output, program };
        (is_defined && run.ending()?.outcome == Outcome::Finished).then_some(case)
    }
}
