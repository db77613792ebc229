//! An error must fault, sound code gets no warning, and sanitizing a run does not change it.

#[path = "../engines/programs.rs"]
mod programs;

use std::fs;
use std::path::{Path, PathBuf};

use fastrand::Rng;
use pilha_analysis::sanitizer::Mode;
use pilha_base::diagnostic::Severity;
use pilha_exec::run::{Run, Settings};
use pilha_languages::registry;

use crate::{run, sound_sketch, summary, try_program, warnings};

const INPUT: &str = "3\n1\n4\n1\n5\n9\n2\n6\n";
const STEPS: u64 = 3000;

fn broken_programs(case: impl Fn(&std::sync::Arc<pilha_program::Program>, &str)) {
    let cases = std::env::var("PILHA_CASES").map_or(150, |count| count.parse().unwrap());
    for machine in pilha_testgen::MACHINES {
        let mut loaded = 0;
        for seed in 0..cases {
            let chance = &mut Rng::with_seed(seed);
            let text =
                if seed % 4 == 0 { sound_sketch(machine, seed) } else { programs::soup(machine, chance) };
            let bytes =
                if seed % 2 == 0 { programs::damage(machine, &text, chance) } else { text.into_bytes() };
            if let Some(program) = try_program(machine, bytes) {
                case(&program, &format!("{machine}, seed {seed}"));
                loaded += 1;
            }
        }
        assert!(2 * loaded > cases, "only {loaded} of {cases} programs load on {machine}");
    }
}

#[test]
fn an_instruction_with_an_error_never_completes() {
    broken_programs(|program, name| {
        let findings = program.check();
        summary(&findings, program);
        let errors: Vec<_> = findings.iter().filter(|finding| finding.severity == Severity::Error).collect();
        let mut run = program.start(Settings::default());
        run.feed_input(INPUT.as_bytes());
        run.close_input();
        for _ in 0..STEPS {
            let address = run.state().address;
            if run.step().is_err() {
                break;
            }
            // Falling off the end is blamed on the last instruction, which itself completes.
            let is_inside = program.machine().layout().code.contains(&run.state().address);
            let broken = errors.iter().find(|error| error.address == Some(address) && is_inside);
            assert!(broken.is_none(), "{name}: {broken:?}\n{}", program.listing());
        }
        assert!(program.graph().ends_with("}\n"));
    });
}

#[test]
fn sanitizing_a_run_does_not_change_it() {
    broken_programs(|program, name| {
        let [plain, tracked, strict] =
            [None, Some(Mode::TrackOrigins), Some(Mode::Report)].map(|mode| run(program, mode, INPUT, STEPS));
        let end = |(run, output): &(Run, Vec<u8>)| {
            (
                crate::outcome(run),
                run.state().steps,
                format!("{:?}", run.stack().collect::<Vec<_>>()),
                output.clone(),
            )
        };
        assert_eq!(end(&plain), end(&tracked), "{name}");
        assert!(plain.1.starts_with(&strict.1) || program.dialect() == Some("web"), "{name}");
        for run in [plain.0, strict.0] {
            summary(&program.explain_fault(&run, Some(INPUT.as_bytes())), program);
        }
    });
}

#[test]
fn the_sanitizers_two_paths_agree() {
    broken_programs(|program, name| {
        for mode in [Mode::TrackOrigins, Mode::Report] {
            let (fast, _) = run(program, Some(mode), INPUT, STEPS);
            let mut full = program.start_sanitized(fast.settings(), mode);
            full.feed_input(INPUT.as_bytes());
            full.close_input();
            while full.ending().is_none() {
                full.drive(STEPS, |run, _| run.step());
                full.take_output();
            }
            let end = |run: &Run| format!("{} {:?}", run.state().steps, run.ending());
            assert_eq!(end(&fast), end(&full), "{name}");
        }
    });
}

#[test]
fn our_compilers_emit_nothing_that_gets_a_warning() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folders = [
        "../../examples/uc",
        "../../examples/uportugol",
        "../../examples/microjava-source",
        "../../examples/pl0-source",
        "tests/languages/programs",
    ];
    let mut sources: Vec<Vec<u8>> = Vec::new();
    for folder in folders {
        let paths = fs::read_dir(root.join(folder)).unwrap().map(|entry| entry.unwrap().path());
        let is_source = |path: &PathBuf| {
            registry().language_of_extension(path.extension().and_then(|own| own.to_str())).is_some()
        };
        let before = sources.len();
        sources.extend(paths.filter(is_source).map(|path| fs::read(path).unwrap()));
        assert!(sources.len() > before, "{folder} has no source");
    }
    sources.push(
        b"int f(int n) { while (1 == 1) { if (n > 3) return n; n = n + 1; } }
        int g(int n) { if (n > 0) return 1; else return 2; }
        void main() { if (f(1) > g(2)) return; else return; }"
            .into(),
    );
    for source in &sources {
        let mut checked = 0;
        for machine in registry().names().iter().filter(|name| name.contains(':')) {
            let Some(compiled) = try_program(machine, source) else { continue };
            let built = try_program(machine, compiled.machine().object()).unwrap();
            for program in [compiled, built] {
                assert_eq!(summary(&warnings(&program), &program), "", "{machine}\n{}", program.listing());
            }
            checked += 1;
        }
        assert!(checked > 0, "no machine compiles {}", String::from_utf8_lossy(source));
    }
}
