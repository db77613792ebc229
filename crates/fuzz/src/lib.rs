//! Makes valid programs that end, and shrinks one that shows a bug. It does no I/O.
//!
//! Whatever the generator or the shrinker proposes is loaded and run here first, and counts only if it
//! ends as it should, without a warning. That cannot tell what a handout leaves open, so the shrinker also keeps
//! to the generator's rules: a machine's programs stay derivations of its grammar.
//!
//! It is internal and changes freely; the `pilha` crate holds the promised interface.

mod assembly;
mod feature;
mod microjava;
mod numbers;
mod shrink;
mod source;
mod tree;
mod triage;

use std::ops::ControlFlow;
use std::sync::Arc;

use assembly::Grammar;
use fastrand::Rng;
use feature::Features;
pub use microjava::NAME as MICROJAVA;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_exec::run::{Outcome, Run, Settings};
use pilha_isa::state::{Emitted, MemorySizes};
use pilha_program::{Choice, LoadOptions, Preset, Program, Registry};
pub use source::{LANGUAGES, Language};
use tree::Node;
pub use triage::Triage;

/// No program takes more steps on our machines.
pub const MOST_STEPS: u64 = 200_000;
const MOST_OUTPUT: u64 = 16 << 10;
const MOST_ATTEMPTS: usize = 2000;
/// Shrinking can get stuck. A longer result makes it look among the next programs for a few other starts.
const READABLE_LINES: usize = 15;
const OTHER_STARTS: usize = 4;
const NEXT_PROGRAMS: u64 = 300;
/// What `--without` calls the programs that must stop with a fault.
const FAULTS: &str = "faults";

/// A program that may not be valid.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Draft {
    text: String,
    input: String,
    /// How many unusual kinds of spacing it has.
    styles: usize,
}

/// A valid program, what it must print and how it must end.
#[derive(Clone)]
pub struct Case {
    /// Source, or assembly.
    pub text: String,
    pub input: String,
    pub output: Vec<u8>,
    /// Without one, it finishes.
    pub fault: Option<Code>,
    pub program: Arc<Program>,
}

#[derive(Clone)]
enum Tree {
    Source(Node<source::Kind>),
    MicroJava(Node<microjava::Kind>),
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
    MicroJava(microjava::Language),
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

fn machine_constructs(grammar: &Grammar) -> Vec<&'static str> {
    let faults = grammar.rules.contains_key(FAULTS).then_some(FAULTS);
    grammar.mnemonics().into_iter().chain(faults).collect()
}

/// Runs within the course's own memory sizes, which is all that a student's VM need have.
fn start(program: &Program, input: &str) -> Run {
    let sizes = MemorySizes { course_limits: true, ..MemorySizes::default() };
    let settings =
        Settings { max_steps: Some(MOST_STEPS), max_output: Some(MOST_OUTPUT), sizes, ..Settings::default() };
    let mut run = program.start(settings);
    run.feed_input(input.as_bytes());
    run.close_input();
    run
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

    pub fn for_microjava(
        registry: &Registry,
        preset: Preset,
        machine: Choice,
        without: &[String],
        findings: &mut Findings,
    ) -> Self {
        let without = left_out(without, &microjava::known_constructs(preset), findings);
        let writer = Writer::MicroJava(microjava::Language::new(preset, &without));
        Fuzzer { registry: registry.clone(), writer, machine }
    }

    pub fn for_machine(
        registry: &Registry,
        machine: Choice,
        without: &[String],
        findings: &mut Findings,
    ) -> Self {
        let dialect = machine.dialect.or(machine.family.dialects().first().copied());
        let mut grammar = Grammar::parse(machine.family.fuzz_grammar(), dialect);
        let without = left_out(without, &machine_constructs(&grammar), findings);
        grammar.leave_out(&without);
        if without.contains(&FAULTS) {
            grammar.rules.remove(FAULTS);
        }
        Fuzzer {
            registry: registry.clone(),
            writer: Writer::Assembly(grammar),
            machine: Choice { dialect, ..machine },
        }
    }

    /// The extension of the file that the student's command gets.
    pub fn extension(&self) -> &'static str {
        match &self.writer {
            Writer::Source(language, _) => language.name,
            Writer::MicroJava(_) => MICROJAVA,
            Writer::Assembly(_) => self.machine.family.extensions()[0],
        }
    }

    /// That file: source, or what the course's VM loads.
    pub fn file(&self, case: &Case) -> Vec<u8> {
        match &self.writer {
            Writer::Source(..) | Writer::MicroJava(_) => case.text.clone().into_bytes(),
            Writer::Assembly(_) => case.program.machine().object(),
        }
    }

    /// What the machine's grammar says of `compare` or `tolerance`.
    pub fn advice(&self, setting: &str) -> Option<&'static str> {
        match &self.writer {
            Writer::Source(..) => None,
            // Right compilers differ in how wide they print.
            Writer::MicroJava(_) => (setting == "compare").then_some("nonblank"),
            Writer::Assembly(grammar) => grammar.setting(setting),
        }
    }

    /// The same seed and number always give the same program. `None` means that too much is left out.
    pub fn specimen(&self, seed: u64, number: u64) -> Option<Specimen> {
        self.edge(seed, number).or_else(|| self.random(seed, number))
    }

    /// Every second program is one of the machine's edge cases, until all have been tried.
    fn edge(&self, seed: u64, number: u64) -> Option<Specimen> {
        let Writer::Assembly(grammar) = &self.writer else { return None };
        let position = (number / 2).checked_sub(1).filter(|_| number.is_multiple_of(2))?;
        let tree = Tree::Assembly(grammar.edge(seed, position)?);
        let case = self.validate(&tree)?;
        let is_settled = case.fault.is_none_or(|code| grammar.values(FAULTS).contains(&code.name()));
        is_settled.then_some(Specimen { case, seed, number, tree })
    }

    fn random(&self, seed: u64, number: u64) -> Option<Specimen> {
        let mut chance = Rng::with_seed(Rng::with_seed(seed).u64(..) ^ Rng::with_seed(!number).u64(..));
        (0..MOST_ATTEMPTS).find_map(|_| {
            let tree = match &self.writer {
                Writer::Source(language, without) => {
                    Tree::Source(source::generate(language, without, &mut chance))
                }
                Writer::MicroJava(language) => Tree::MicroJava(language.generate(&mut chance)),
                Writer::Assembly(grammar) => Tree::Assembly(grammar.generate(&mut chance)?),
            };
            let case = self.validate(&tree).filter(|case| case.fault.is_none() && !case.output.is_empty())?;
            Some(Specimen { case, seed, number, tree })
        })
    }

    /// All that `--without` can leave out.
    pub fn known_constructs(&self) -> Vec<&'static str> {
        match &self.writer {
            Writer::Source(language, _) => language.constructs.to_vec(),
            Writer::MicroJava(language) => microjava::known_constructs(language.preset),
            Writer::Assembly(grammar) => machine_constructs(grammar),
        }
    }

    /// Those that this program has.
    pub fn constructs(&self, specimen: &Specimen) -> Vec<&'static str> {
        let is_used = |name: &&str| match &specimen.tree {
            Tree::Source(tree) => source::uses(tree, &[name]),
            Tree::MicroJava(tree) => {
                matches!(&self.writer, Writer::MicroJava(language) if language.uses(tree, name))
            }
            Tree::Assembly(_) if *name == FAULTS => specimen.case.fault.is_some(),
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
        let mut best = self.shrink_one(specimen, &mut |smaller| still_fails(&smaller.case));
        let (seed, mut starts) = (best.seed, 0);
        for number in best.number + 1..best.number + NEXT_PROGRAMS {
            let is_wanted = lines(&best) > READABLE_LINES && starts < OTHER_STARTS;
            let Some(other) = is_wanted.then(|| self.specimen(seed, number)).flatten() else { break };
            let ControlFlow::Continue(fails) = still_fails(&other.case) else { break };
            if fails {
                starts += 1;
                let shrunk = self.shrink_one(other, &mut |smaller| still_fails(&smaller.case));
                best = std::cmp::min_by_key(best, shrunk, lines);
            }
        }
        best
    }

    fn shrink_one(
        &self,
        specimen: Specimen,
        still_fails: &mut dyn FnMut(&Specimen) -> ControlFlow<(), bool>,
    ) -> Specimen {
        let start = specimen.tree.clone();
        let mut best = specimen;
        let mut keeps = |tree: Tree| {
            let Some(case) = self.validate(&tree).filter(|case| case.fault == best.case.fault) else {
                return ControlFlow::Continue(false);
            };
            let smaller = Specimen { case, tree, ..best };
            let fails = still_fails(&smaller)?;
            if fails {
                best = smaller;
            }
            ControlFlow::Continue(fails)
        };
        match (&self.writer, start) {
            (Writer::Source(language, without), Tree::Source(tree)) => {
                shrink::shrink(tree, source::simpler, |tree| language.draft(tree, without), &mut |tree| {
                    keeps(Tree::Source(tree.clone()))
                })
            }
            (Writer::MicroJava(language), Tree::MicroJava(tree)) => shrink::shrink(
                tree,
                |node, _| language.simpler(node),
                |tree| Some(language.draft(tree)),
                &mut |tree| keeps(Tree::MicroJava(tree.clone())),
            ),
            (Writer::Assembly(grammar), Tree::Assembly(tree)) => shrink::shrink(
                tree,
                |node, _| grammar.simpler(node),
                |tree| Some(grammar.draft(tree)),
                &mut |tree| keeps(Tree::Assembly(tree.clone())),
            ),
            _ => {}
        }
        best
    }

    fn features(&self, specimen: &Specimen) -> Features {
        let Case { program, input, .. } = &specimen.case;
        match (&self.writer, &specimen.tree) {
            (_, Tree::Source(tree)) => source::features(tree),
            (Writer::MicroJava(language), Tree::MicroJava(tree)) => language.features(tree),
            (Writer::Assembly(grammar), _) => assembly::of_run(start(program, input), grammar),
            _ => Features::new(),
        }
    }

    /// A source program without the statements that have these features, if that is still valid.
    fn pruned(&self, specimen: &Specimen, unwanted: &Features) -> Option<Specimen> {
        let tree = match (&self.writer, &specimen.tree) {
            (_, Tree::Source(whole)) => Tree::Source(source::without(whole, unwanted)),
            (Writer::MicroJava(language), Tree::MicroJava(whole)) => {
                Tree::MicroJava(language.without(whole, unwanted))
            }
            _ => return None,
        };
        let case = self.validate(&tree).filter(|case| case.fault.is_none())?;
        Some(Specimen { case, tree, ..*specimen })
    }

    fn draft(&self, tree: &Tree) -> Option<Draft> {
        match (&self.writer, tree) {
            (Writer::Source(language, without), Tree::Source(tree)) => language.draft(tree, without),
            (Writer::MicroJava(language), Tree::MicroJava(tree)) => Some(language.draft(tree)),
            (Writer::Assembly(grammar), Tree::Assembly(tree)) => Some(grammar.draft(tree)),
            _ => None,
        }
    }

    /// `None` unless it loads and runs without a warning, and finishes or faults.
    fn validate(&self, tree: &Tree) -> Option<Case> {
        let Draft { text, input, .. } = self.draft(tree)?;
        let options = LoadOptions {
            machine: Some(self.machine),
            extension: Some(self.extension()),
            course_limits: true,
            preset: if let Writer::MicroJava(language) = &self.writer { Some(language.preset) } else { None },
            ..LoadOptions::default()
        };
        let loading = self.registry.load(text.as_bytes(), options);
        let program = loading.program.filter(|_| loading.diagnostics.is_empty())?;
        let (mut run, mut output) = (start(&program, &input), Vec::new());
        while run.ending().is_none() {
            run.interpret(MOST_STEPS);
            for emitted in run.take_output() {
                let Emitted::Output(bytes) = emitted else { return None };
                output.extend(bytes);
            }
        }
        let is_defined = match &self.writer {
            Writer::Source(language, _) => (language.is_defined)(&output),
            Writer::MicroJava(_) => program.machine().object().len() <= microjava::LARGEST_OBJECT,
            Writer::Assembly(_) => true,
        };
        let fault = match run.ending()?.outcome {
            Outcome::Finished => None,
            Outcome::Fault(code) => Some(code),
            Outcome::Limit(_) | Outcome::Interrupted => return None,
        };
        is_defined.then_some(Case { text, input, output, fault, program })
    }
}
