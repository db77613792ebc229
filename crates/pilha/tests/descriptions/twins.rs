//! The descriptions of CVM and the typed machine against those machines in Rust, and shortcuts against the walker.

use fastrand::Rng;
use pilha_describe::{BUILT_IN, TWINS};
use pilha_languages::registry;

use crate::{load, machine, run};

const INPUT: &str = "3\n-7\n2,5\ntrue\nword\n";

fn sketch(machine: &str, seed: u64) -> String {
    pilha_testgen::translate(&pilha_testgen::random(seed, pilha_testgen::features(machine)), machine).unwrap()
}

/// Lines left out or doubled, which leads to most faults.
fn damaged(program: &str, seed: u64) -> String {
    let mut chance = Rng::with_seed(seed);
    let times =
        |line: &str| if line.ends_with(':') || chance.u32(..30) > 0 { 1 } else { chance.usize(..2) * 2 };
    program
        .lines()
        .zip(program.lines().map(times))
        .map(|(line, times)| format!("{line}\n").repeat(times))
        .collect()
}

#[test]
fn a_twin_does_what_the_machine_in_rust_does() {
    for twin in &TWINS {
        let (rust, mut faults) = (registry().choice(twin.name()).unwrap(), 0);
        let examples = twin.claims().map(|claim| claim.example.program.clone());
        let sketches =
            (0..40).flat_map(|seed| [sketch(twin.name(), seed), damaged(&sketch(twin.name(), seed), seed)]);
        for text in examples.chain(sketches) {
            let original = load(rust, &text);
            // CVM's assembler reaches `main` by a jump of its own, which is one more step.
            let text = if text.contains("main:") { original.machine().assembly() } else { text };
            let expected = run(&original, INPUT);
            faults += usize::from(expected.fault.is_some());
            assert_eq!(run(&load(machine(twin.text()), &text), INPUT), expected, "{text}");
            let (object, described) = (original.machine().object(), machine(twin.text()));
            assert_eq!(run(&load(described, &object), INPUT), run(&load(rust, &object), INPUT), "{text}");
        }
        assert!(faults > 10);
    }
}

#[test]
fn shortcuts_cover_most_instructions_and_do_what_the_walker_does() {
    for name in ["mepa", "pm0:2021-fall", "cvm"] {
        let (family, dialect) =
            name.split_once(':').map_or((name, None), |(family, dialect)| (family, Some(dialect)));
        let description = BUILT_IN.iter().chain(&TWINS).find(|own| own.name() == family).unwrap();
        let (mut covered, mut all) = (0, 0);
        for text in (0..20).flat_map(|seed| [sketch(name, seed), damaged(&sketch(name, seed), seed)]) {
            let (plain, (shortcuts, instructions)) = description.load_plainly(&text, dialect).unwrap();
            assert_eq!(
                run(&load(description.choice(dialect).unwrap(), &text), ""),
                run(&plain, ""),
                "{text}"
            );
            (covered, all) = (covered + shortcuts, all + instructions);
        }
        assert!(covered * 100 > all * 85, "{name}: {covered} of {all}");
    }
}

#[test]
fn every_example_does_what_it_claims_with_and_without_shortcuts() {
    for description in BUILT_IN.iter().chain(&TWINS) {
        for claim in description.claims() {
            let (example, program) = (claim.example, load(claim.choice, &claim.example.program));
            let ended = run(&program, &example.input);
            assert_eq!((&ended.output, ended.fault), (&example.output, example.fault), "{}", example.program);
            let (plain, _) = description.load_plainly(&example.program, claim.choice.dialect).unwrap();
            assert_eq!(run(&plain, &example.input), ended);
            for file in [program.machine().object(), program.assembly().into_bytes()] {
                assert_eq!(load(claim.choice, file).listing(), program.listing());
            }
        }
    }
}

#[test]
fn a_teams_typed_machine_is_a_few_lines_away() {
    let typed = TWINS[1].text();
    let more = "instruction \"CPY {_}\"\n    push peek(0)\ninstruction \"DEL {_}\"\n    pop\n";
    let copying = load(machine(&format!("{typed}{more}")), "1 LDI 2\n2 CPY 0\n3 WRT 0\n4 DEL 0\n5 STP 0\n");
    assert_eq!(run(&copying, "").output, "2\n");
    let reversed = machine(&typed.replace("address := pop; value := pop", "value := pop; address := pop"));
    assert_eq!(
        run(&load(reversed, "1 ALI 3\n2 LDI 2\n3 LDI 1\n4 STX 0\n5 LDV 2\n6 WRT 0\n7 STP 0\n"), "").output,
        "1\n"
    );
}
