//! Bugs planted in our own compilers and machines must be found and shrunk.
//!
//! A bug is an edit of the source before it is compiled, or of the assembly afterwards.

use std::ops::ControlFlow;

use pilha_base::diagnostic::Findings;
use pilha_exec::run::{Outcome, Settings};
use pilha_fuzz::{Case, Fuzzer, LANGUAGES, MOST_STEPS, Triage};
use pilha_isa::state::Emitted;
use pilha_languages::registry;
use pilha_program::{Choice, LoadOptions};

const MOST_PROGRAMS: u64 = 1000;
const MOST_LINES: usize = 15;

#[derive(Clone, Copy)]
enum Bug {
    /// The front end reads the first text as the second.
    Reads(&'static str, &'static str),
    /// The back end writes the second line, or lines, for each that starts like the first.
    Writes(&'static str, &'static str),
    /// The back end changes the last operand of the instructions that start like this.
    Operand(&'static str, fn(i32) -> i32),
}

impl Bug {
    fn assembly(self, case: &Case, machine: Choice) -> Option<String> {
        let edit = |line: &str| {
            let words: Vec<_> = line.split_whitespace().collect();
            let labels = words.iter().take_while(|word| word.starts_with('@') || word.ends_with(':')).count();
            let code = words[labels..].join(" ");
            let wrong = match self {
                Bug::Writes(right, wrong) if format!("{code} ").starts_with(&format!("{right} ")) => {
                    code.replacen(right, wrong, 1)
                }
                Bug::Operand(name, change) if code.starts_with(name) => {
                    let (start, last) = code.rsplit_once(' ')?;
                    format!("{start} {}", change(last.parse().ok()?))
                }
                _ => return None,
            };
            Some(format!("{} {wrong}", words[..labels].join(" ")))
        };
        if let Bug::Reads(right, wrong) = self {
            let options = LoadOptions { machine: Some(machine), ..LoadOptions::default() };
            return Some(
                registry().load(case.text.replace(right, wrong).as_bytes(), options).program?.assembly(),
            );
        }
        Some(
            case.program
                .assembly()
                .lines()
                .map(|line| edit(line).unwrap_or_else(|| line.to_owned()) + "\n")
                .collect(),
        )
    }

    fn shows_in(self, case: &Case, machine: Choice) -> bool {
        let options = LoadOptions { machine: Some(machine), ..LoadOptions::default() };
        let Some(program) =
            self.assembly(case, machine).and_then(|text| registry().load(text.as_bytes(), options).program)
        else {
            return true;
        };
        let (mut run, mut output) =
            (program.start(Settings { max_steps: Some(2 * MOST_STEPS), ..Settings::default() }), Vec::new());
        run.feed_input(case.input.as_bytes());
        run.close_input();
        while run.ending().is_none() {
            run.interpret(MOST_STEPS);
            for emitted in run.take_output() {
                if let Emitted::Output(bytes) = emitted {
                    output.extend(bytes);
                }
            }
        }
        run.ending().unwrap().outcome != case.fault.map_or(Outcome::Finished, Outcome::Fault)
            || output != case.output
    }
}

fn fuzzer(language: Option<&str>, machine: Choice, without: &[String]) -> Fuzzer {
    let mut findings = Findings::default();
    let fuzzer = match LANGUAGES.iter().find(|known| Some(known.name) == language) {
        Some(language) => Fuzzer::for_language(&registry(), language, machine, without, &mut findings),
        None => Fuzzer::for_machine(&registry(), machine, without, &mut findings),
    };
    assert!(!findings.has_errors());
    fuzzer
}

fn assert_finds(language: Option<&str>, machine: &str, most_lines: usize, bugs: &[(&str, Bug)]) {
    let seed = std::env::var("PILHA_SEED").map_or(1, |seed| seed.parse().unwrap());
    let choice = registry().choice(machine).unwrap();
    let fuzzer = fuzzer(language, choice, &[]);
    let harmless = Bug::Writes("nothing", "nothing");
    assert!((1..20).all(|number| !harmless.shows_in(&fuzzer.specimen(seed, number).unwrap().case, choice)));
    for &(name, bug) in bugs {
        let mut specimens =
            (1..=MOST_PROGRAMS).map(|number| (number, fuzzer.specimen(seed, number).unwrap()));
        let (number, found) = specimens
            .find(|(_, specimen)| bug.shows_in(&specimen.case, choice))
            .unwrap_or_else(|| panic!("`{name}` is not found"));
        let mut trials = 0;
        let shrunk = fuzzer.shrink(found, |case| {
            trials += 1;
            ControlFlow::Continue(bug.shows_in(case, choice))
        });
        let (text, subject) = (&shrunk.case.text, language.unwrap_or(machine));
        println!(
            "{subject}, {name}: program {number}, {trials} trials, {} lines\n{text}",
            text.lines().count()
        );
        assert!(
            bug.shows_in(&shrunk.case, choice) && text.lines().count() <= most_lines,
            "`{name}`:\n{text}"
        );
    }
}

const UJVM_BACK_END: [(&str, Bug); 8] = [
    ("< as <=", Bug::Writes("jge", "jgt")),
    ("remainder as quotient", Bug::Writes("rem", "div")),
    ("no negation", Bug::Writes("neg", "")),
    ("constants in 16 bits", Bug::Operand("const", |value| (value as i16).into())),
    ("an unused result stays", Bug::Writes("pop", "")),
    ("locals share cells", Bug::Operand("load", |local| local % 8)),
    ("globals in one byte", Bug::Operand("putstatic", |global| global % 256)),
    ("length one too great", Bug::Writes("arraylength", "arraylength const 1 add")),
];

#[test]
fn bugs_in_a_uc_compiler() {
    let front_end = [
        ("else always runs", Bug::Reads("else", "if (0 == 0)")),
        ("default is a case", Bug::Reads("default:", "case 12345:")),
        ("comments do not nest", Bug::Reads("/* inner", "inner")),
        ("no tab escape", Bug::Reads("\\t", "t")),
        ("return without a value is skipped", Bug::Reads("return;", ";")),
        ("while runs once", Bug::Reads("while", "if")),
    ];
    assert_finds(Some("uc"), "ujvm", MOST_LINES, &[&UJVM_BACK_END[..], &front_end].concat());
}

#[test]
fn bugs_in_a_uportugol_compiler() {
    let front_end = [
        ("the step is ignored", Bug::Reads(" passo 2", "")),
        ("the step's sign is lost", Bug::Reads("passo -", "passo ")),
        ("no accents in keywords", Bug::Reads("senão", "sen")),
        ("outrocaso is a case", Bug::Reads("outrocaso:", "seja 12345 faca")),
        ("senao runs with entao", Bug::Reads("senao", "")),
        ("leia reads twice", Bug::Writes("scani", "scani pop scani")),
    ];
    assert_finds(Some("up"), "ujvm", MOST_LINES, &[&UJVM_BACK_END[..], &front_end].concat());
}

#[test]
fn bugs_in_a_pl0_compiler() {
    let bugs = [
        (">= as >", Bug::Writes("OPR 0 11", "OPR 0 12")),
        ("# as =", Bug::Reads(" # ", " = ")),
        ("no negation", Bug::Writes("OPR 0 1", "INT 0 0")),
        ("odd as nonzero", Bug::Writes("OPR 0 6", "INT 0 0")),
        ("constants in 16 bits", Bug::Operand("LIT", |value| (value as i16).into())),
        ("loads reach one level", Bug::Writes("LOD 2", "LOD 1")),
        ("stores reach one level", Bug::Writes("STO 2", "STO 1")),
        ("a sibling gets the caller's frame", Bug::Writes("CAL 1", "CAL 0")),
        ("frames hold three variables", Bug::Operand("INT", |size| size.min(6))),
        ("while runs once", Bug::Reads("while", "if")),
        ("else always runs", Bug::Reads("else", ";")),
        ("no capitals", Bug::Reads("CALL", "KALL")),
    ];
    assert_finds(Some("pl0"), "pl0", MOST_LINES, &bugs);
}

#[test]
fn bugs_in_machines() {
    // Assembly has one instruction or label on each line.
    const MOST_LINES: usize = 25;
    assert_finds(
        None,
        "cvm",
        MOST_LINES,
        &[("JPOS as JNEG", Bug::Writes("JPOS", "JNEG")), ("DIV as MUL", Bug::Writes("DIV", "MUL"))],
    );
    assert_finds(
        None,
        "typed",
        MOST_LINES,
        &[("SME as SMR", Bug::Writes("SME", "SMR")), ("DIV truncates", Bug::Writes("DIV", "DVI"))],
    );
    assert_finds(None, "ujvm", MOST_LINES, &UJVM_BACK_END[..5]);
    assert_finds(
        None,
        "pl0:web",
        MOST_LINES,
        &[("one level", Bug::Writes("LOD 2", "LOD 1")), ("<= as <", Bug::Writes("OPR 0 13", "OPR 0 10"))],
    );
}

#[test]
fn spacing_and_signs_vary_as_people_write_them() {
    let bugs = [
        ("a-1 is a name and a number", Bug::Reads("a-1", "a 1")),
        ("no sign after an operator", Bug::Reads("* -", "* *")),
        ("a tab is no blank", Bug::Reads("\t", "@")),
    ];
    assert_finds(Some("uc"), "ujvm", MOST_LINES, &bugs);
}

/// Plants all the bugs at once. Each must be reported once, by a program that shows no other.
fn assert_tells_apart(language: Option<&str>, machine: &str, programs: u64, bugs: &[(&str, Bug)]) {
    let seed = std::env::var("PILHA_SEED").map_or(1, |seed| seed.parse().unwrap());
    let choice = registry().choice(machine).unwrap();
    let fuzzer = fuzzer(language, choice, &[]);
    let shown = |case: &Case| {
        bugs.iter().filter(|(_, bug)| bug.shows_in(case, choice)).map(|&(name, _)| name).collect::<Vec<_>>()
    };
    let symptom = |case: &Case| bugs.iter().any(|(_, bug)| bug.shows_in(case, choice)).then_some(());
    let mut triage = Triage::new(&fuzzer);
    for specimen in (1..=programs).map(|number| fuzzer.specimen(seed, number).unwrap()) {
        let symptom = symptom(&specimen.case);
        triage.note(specimen, symptom);
    }
    let mut reported = Vec::new();
    while let Some(found) = triage.next_bug(&mut |case| ControlFlow::Continue(symptom(case))) {
        println!("{:?}\n{}", shown(&found.case), found.case.text);
        reported.extend(shown(&found.case));
    }
    let mut planted: Vec<_> = bugs.iter().map(|&(name, _)| name).collect();
    planted.sort_unstable();
    reported.sort_unstable();
    assert_eq!(reported, planted);
}

#[test]
fn several_bugs_in_a_machine_are_each_reported_once() {
    let bugs = [UJVM_BACK_END[0], UJVM_BACK_END[1], UJVM_BACK_END[2], UJVM_BACK_END[3]];
    assert_tells_apart(None, "ujvm", 600, &bugs);
}

#[test]
fn several_bugs_in_a_compiler_are_each_reported_once() {
    let tabs = ("no tab escape", Bug::Reads("\\t", "t"));
    assert_tells_apart(
        Some("uc"),
        "ujvm",
        150,
        &[UJVM_BACK_END[0], UJVM_BACK_END[1], UJVM_BACK_END[7], tabs],
    );
}

/// Where a single word shows the bug, only the rules hold shrinking back.
#[test]
fn shrinking_reaches_nothing_that_the_course_leaves_open() {
    let shrunk = |language, machine, word: &str| {
        let fuzzer = fuzzer(language, registry().choice(machine).unwrap(), &[]);
        let has_word = |case: &Case| case.text.contains(word);
        let mut specimens = (1..).map(|number| fuzzer.specimen(1, number).unwrap());
        let found = specimens.find(|specimen| has_word(&specimen.case)).unwrap();
        fuzzer.shrink(found, |case| ControlFlow::Continue(has_word(case))).case
    };
    let printing = shrunk(None, "cvm", "PRINT_STACK");
    assert!(printing.text.contains("PRINT_STACK 1") && !printing.output.is_empty(), "{}", printing.text);
    let function = shrunk(Some("uc"), "ujvm", "int f").text;
    assert!(function.contains("return"), "{function}");
}

#[test]
fn every_construct_is_reached_and_can_be_left_out() {
    for language in &LANGUAGES {
        let family = registry().language_of_extension(Some(language.name)).unwrap().family();
        let machine = Choice { family, dialect: None };
        let reached = |without: &[String], programs: u64| {
            let fuzzer = fuzzer(Some(language.name), machine, without);
            (1..=programs)
                .flat_map(|number| fuzzer.constructs(&fuzzer.specimen(2, number).unwrap()))
                .collect::<Vec<_>>()
        };
        let usual = reached(&[], 200);
        for &construct in language.constructs {
            assert!(usual.contains(&construct), "{} never has {construct}", language.name);
            assert!(!reached(&[construct.to_owned()], 10).contains(&construct));
        }
        assert_eq!(
            reached(&language.constructs.iter().map(|&name| name.to_owned()).collect::<Vec<_>>(), 10),
            [""; 0]
        );
    }
}

#[test]
fn every_dialect_has_programs_with_every_instruction_of_its_grammar() {
    for machine in registry()
        .names()
        .iter()
        .map(|name| registry().choice(name).unwrap())
        .filter(|choice| !choice.family.fuzz_grammar().is_empty())
    {
        let fuzzer = fuzzer(None, machine, &[]);
        let reached: Vec<_> =
            (1..=300).flat_map(|number| fuzzer.constructs(&fuzzer.specimen(3, number).unwrap())).collect();
        let missing: Vec<_> =
            fuzzer.known_constructs().into_iter().filter(|name| !reached.contains(name)).collect();
        assert_eq!(missing, [""; 0], "{} {:?}", machine.family.name(), machine.dialect);
    }
}
