//! What `why` adds to grading a class that fails half of its tests.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::stopwatch::{Stopwatch, Words};
use crate::{Failure, heading};

const PILHA: &str = env!("CARGO_BIN_EXE_pilha");
const STUDENTS: usize = 40;
const TESTS: usize = 30;

/// Every other program has the `<=` and the `-` that the students get wrong.
fn source(test: usize) -> String {
    let (relation, operator) = if test.is_multiple_of(2) { ("<=", "-") } else { ("<", "+") };
    format!(
        "int step(int n) {{ return n * {factor} {operator} {test}; }}\n\
         void main() {{ int i, sum; sum = 0;\n\
         for (i = 1; i {relation} {bound}; i = i + 1) {{ sum = sum + step(i); printf(sum, \"\\n\"); }} }}\n",
        factor = test + 2,
        bound = 10 + test,
    )
}

/// A student's mistake, as what it does to a source.
type Mistake = fn(&str) -> String;

/// The first is a repair's best case. No edit mends the second, so that the whole budget is spent.
const CLASSES: [(&str, Mistake); 2] = [
    ("One mistake each", |source| source.replace("<=", "<")),
    ("Mistakes that no edit mends", |source| source.replace(" - ", " * n % 7919 * (n + 31) / 3 + n * n * ")),
];

/// Each student's compiler copies an object that is ready, which is quicker than any real one and so hides the least.
fn write_class(root: &Path, mistake: Mistake) -> Result<(), Failure> {
    (0..STUDENTS).try_for_each(|student| fs::create_dir_all(root.join(format!("class/{student}"))))?;
    fs::create_dir(root.join("suite"))?;
    for test in 0..TESTS {
        fs::write(root.join(format!("suite/{test}.uc")), source(test))?;
        fs::write(root.join("wrong.uc"), mistake(&source(test)))?;
        let mut build = Command::new(PILHA);
        if !build
            .args(["build", "-m", "ujvm:up", "wrong.uc", "-o", &format!("{test}.uc.obj")])
            .current_dir(root)
            .status()?
            .success()
        {
            return Err("a test does not compile".into());
        }
    }
    Ok(())
}

fn grade(root: &Path, flags: &[&str]) -> Words {
    let copy =
        format!(r#"sh -c 'exec cp "$0/${{1##*/}}.obj" "$2"' '{}' {{source}} {{output}}"#, root.display());
    let words = [PILHA, "grade", "--jobs", "2", "--compiler", &copy].into_iter().chain(flags.iter().copied());
    let paths = ["report.html", "suite", "class"].map(|name| root.join(name).into());
    words.chain(["--html"]).map(Into::into).chain(paths).collect()
}

pub fn class(stopwatch: &Stopwatch, runs: usize) -> Result<(), Failure> {
    heading("Half of the tests fail", &["`grade --no-why`, s", "`grade`, s", "Ratio"].map(String::from));
    for (name, mistake) in CLASSES {
        let scratch = tempfile::tempdir()?;
        let root = scratch.path();
        write_class(root, mistake)?;
        let timings = stopwatch.race(&[grade(root, &["--no-why"]), grade(root, &[])], runs)?;
        for timing in &timings {
            let half = format!(",{},{TESTS},", TESTS / 2);
            if String::from_utf8_lossy(&timing.outputs[0]).matches(&half).count() != STUDENTS {
                return Err("the marks are wrong".into());
            }
        }
        let (without, with) = (timings[0].seconds, timings[1].seconds);
        println!("| {name} | {without:.2} | {with:.2} | {:.2} |", with / without);
    }
    Ok(())
}
