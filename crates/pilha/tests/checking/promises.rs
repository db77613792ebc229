//! An error must fault, sound code gets no warning, and watching a run does not change it.

#[path = "../engines/programs.rs"]
mod programs;

use std::fs;
use std::path::Path;

use fastrand::Rng;
use pilha_core::check::{check, explain_fault, graph};
use pilha_core::diagnostic::Severity;
use pilha_core::run::{Run, Settings};
use pilha_core::sanitizer::Watch;

use crate::{run, sound_sketch, summary, try_program, warnings};

const INPUT: &str = "3\n1\n4\n1\n5\n9\n2\n6\n";
const STEPS: u64 = 3000;

fn broken_programs(case: impl Fn(&std::sync::Arc<pilha_core::program::Program>, &str)) {
    let cases = std::env::var("PILHA_CASES").map_or(150, |count| count.parse().unwrap());
    for machine in pilha_sketch::MACHINES {
        for seed in 0..cases {
            let chance = &mut Rng::with_seed(seed);
            let text =
                if seed % 4 == 0 { sound_sketch(machine, seed) } else { programs::soup(machine, chance) };
            let bytes =
                if seed % 2 == 0 { programs::damage(machine, &text, chance) } else { text.into_bytes() };
            if let Some(program) = try_program(machine, bytes) {
                case(&program, &format!("{machine}, seed {seed}"));
            }
        }
    }
}

#[test]
fn an_instruction_with_an_error_never_completes() {
    broken_programs(|program, name| {
        let findings = check(program);
        summary(&findings, program);
        let errors: Vec<_> = findings.iter().filter(|finding| finding.severity == Severity::Error).collect();
        let mut run = Run::new(program.clone(), Settings::default());
        run.state.world.input.feed(INPUT.as_bytes());
        run.state.world.input.close();
        for _ in 0..STEPS {
            let address = run.state.address;
            if run.step().is_err() {
                break;
            }
            // Falling off the end is blamed on the last instruction, which itself completes.
            let is_inside = program.machine().layout().code.contains(&run.state.address);
            let broken = errors.iter().find(|error| error.address == Some(address) && is_inside);
            assert!(broken.is_none(), "{name}: {broken:?}\n{}", program.listing());
        }
        assert!(graph(program).ends_with("}\n"));
    });
}

#[test]
fn watching_a_run_does_not_change_it() {
    broken_programs(|program, name| {
        let [plain, watched, strict] = [None, Some(Watch::Origins), Some(Watch::Strictly)]
            .map(|watch| run(program, watch, INPUT, STEPS));
        let end = |(run, output): &(Run, Vec<u8>)| {
            (
                crate::outcome(run),
                run.state.steps,
                format!("{:?}", run.stack().collect::<Vec<_>>()),
                output.clone(),
            )
        };
        assert_eq!(end(&plain), end(&watched), "{name}");
        assert!(plain.1.starts_with(&strict.1) || program.dialect() == Some("web"), "{name}");
        for run in [plain.0, strict.0] {
            summary(&explain_fault(&run, Some(INPUT.as_bytes())), program);
        }
    });
}

#[test]
fn the_sanitizers_two_engines_agree() {
    broken_programs(|program, name| {
        for watch in [Watch::Origins, Watch::Strictly] {
            let (swift, _) = run(program, Some(watch), INPUT, STEPS);
            let mut careful = Run::new(program.clone(), swift.settings);
            careful.watch(watch);
            careful.state.world.input.feed(INPUT.as_bytes());
            careful.state.world.input.close();
            while careful.ending().is_none() {
                careful.drive(STEPS, |run, _| run.step());
                careful.state.world.output.take();
            }
            let end = |run: &Run| format!("{} {:?}", run.state.steps, run.ending());
            assert_eq!(end(&swift), end(&careful), "{name}");
        }
    });
}

#[test]
fn our_compilers_emit_nothing_that_gets_a_warning() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folders = [
        "../../examples/uc",
        "../../examples/uportugol",
        "../../examples/pl0-source",
        "../../bench/sketches",
        "tests/languages/programs",
    ];
    let files = folders
        .iter()
        .flat_map(|folder| fs::read_dir(root.join(folder)).unwrap())
        .map(|entry| entry.unwrap().path());
    let mut sources: Vec<Vec<u8>> = files
        .filter(|path| {
            path.extension()
                .is_some_and(|extension| ["uc", "up", "pl0"].iter().any(|known| extension == *known))
        })
        .map(|path| fs::read(path).unwrap())
        .collect();
    sources.push(
        b"int f(int n) { while (1 == 1) { if (n > 3) return n; n = n + 1; } }
        int g(int n) { if (n > 0) return 1; else return 2; }
        void main() { if (f(1) > g(2)) return; else return; }"
            .into(),
    );
    let mut checked = 0;
    for source in &sources {
        for machine in pilha_core::load::Choice::names().iter().filter(|name| name.contains(':')) {
            let Some(compiled) = try_program(machine, source) else { continue };
            let built = try_program(machine, compiled.machine().object()).unwrap();
            for program in [compiled, built] {
                assert_eq!(summary(&warnings(&program), &program), "", "{machine}\n{}", program.listing());
            }
            checked += 1;
        }
    }
    assert!(checked >= 2 * sources.len());
}
