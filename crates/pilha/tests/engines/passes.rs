//! File tests of single optimisations. `passes/NAME.txt` has a listing and what the compiler makes of it.
//!
//! ```text
//! machine: cvm
//! dump: ir
//! off: unrolling       other optimisations, which would only obscure this one
//! ---
//! the listing
//! ---
//! the dump of its first compilation
//! ```
//!
//! `PILHA_BLESS=1 cargo test --test engines passes` rewrites the dumps.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use pilha_jit::{Driver, Dump, Optimisation, Options, Tuning};

use crate::tiers::{advance, start};

const TUNING: Tuning = Tuning { warm_up: 200, in_background: false, ..Tuning::AUTO };

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/engines/passes")
}

/// What is dumped while the listing runs until just after its first compilation.
fn dump(machine: &str, listing: &str, stage: Dump, off: &[Optimisation]) -> String {
    let text = Arc::new(Mutex::new(String::new()));
    let sink = text.clone();
    let options =
        Options::default().without(off).dumping(&[stage], move |more| sink.lock().unwrap().push_str(more));
    let (mut run, mut driver) = (start(machine, listing), Driver::tuned(TUNING).with_options(options));
    advance(&mut driver, &mut run, TUNING.warm_up + 2 * TUNING.profiling_steps);
    assert_eq!(driver.counters().compilations, 1, "{listing}\nended with {:?}", run.ending());
    // Cranelift's signatures name the host's calling convention.
    let is_portable = |line: &&str| !line.starts_with("function") && !line.contains("sig0 =");
    text.lock().unwrap().lines().filter(is_portable).map(|line| format!("{line}\n")).collect()
}

/// Returns what is wrong.
fn check(optimisation: Optimisation) -> Option<String> {
    let path = folder().join(format!("{}.txt", optimisation.name()));
    let text = fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path:?}: {error}"));
    let [header, listing, expected] = text.splitn(3, "---\n").collect::<Vec<_>>()[..] else {
        panic!("{path:?} does not have three parts")
    };
    let field = |key: &str| header.lines().find_map(|line| line.strip_prefix(key)).unwrap_or_default().trim();
    let stage = *Dump::ALL.iter().find(|stage| stage.name() == field("dump:")).expect("the name of a dump");
    let by_name = |name: &str| *Optimisation::ALL.iter().find(|known| known.name() == name).expect(name);
    let mut off: Vec<_> = field("off:").split_whitespace().map(by_name).collect();

    let with = dump(field("machine:"), listing, stage, &off);
    if std::env::var_os("PILHA_BLESS").is_some() {
        fs::write(&path, [header, listing, &with].join("---\n")).unwrap();
    } else if with != expected {
        return Some(format!("{path:?} now gives:\n{with}"));
    }
    off.push(optimisation);
    let without = dump(field("machine:"), listing, stage, &off);
    (with == without).then(|| format!("{path:?} gives the same without its optimisation"))
}

#[test]
fn each_optimisation_gives_the_dump_in_its_file() {
    let failures: Vec<_> = Optimisation::ALL.iter().copied().filter_map(check).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert_eq!(fs::read_dir(folder()).unwrap().count(), Optimisation::ALL.len(), "a file is not tested");
}

#[test]
fn only_a_program_that_can_make_a_real_has_its_tags_tested() {
    let listing =
        |unreached| format!("INT 0 4\nagain: LOD 0 3\nLIT 0 1\nOPR 0 2\nSTO 0 3\nJMP 0 again\n{unreached}\n");
    let tests_tags = |last| dump("pl0:pascal0", &listing(last), Dump::Ir, &[]).contains("High(");
    assert!(!tests_tags("LIT 0 -1"));
    for real in ["LRT 0 2.5", "ITR 0 0", "RER 0 0", "OPF 0 2"] {
        assert!(tests_tags(real), "{real}");
    }
}

#[test]
fn side_exits_and_machine_code_are_dumped() {
    let listing = "MOV R1 1\nMOV R2 1500\nagain: SUB R2 R1\nPOP R2\nPUSH R2\nJPOS again\nHALT\n";
    let exits = dump("cvm", listing, Dump::Exits, &[]);
    assert!(exits.starts_with("== exit") && exits.contains(" of compilation 1 (guard): "), "{exits}");
    let code = dump("cvm", listing, Dump::Asm, &[]);
    assert!(code.starts_with("== asm of compilation 1\n") && code.contains("block1:"), "{code}");
}

#[test]
fn an_if_that_changes_the_index_of_its_own_load_keeps_its_branch() {
    let selects = |changed: &str| {
        let sketch = format!(
            "int a[4]; int main() {{ int j, k, x; a[1] = 1; a[2] = 1; j = 0; k = 0; x = 0;
                while (j >= 0) {{ if (a[j % 4] != a[k]) {{ {changed} = j % 4; }} j = j + 1; }} }}"
        );
        let listing = pilha_testgen::translate(&sketch, "ujvm").unwrap();
        dump("ujvm", &listing, Dump::Ir, &[Optimisation::Unrolling]).contains(" ? ")
    };
    assert!(selects("x") && !selects("k"));
}
