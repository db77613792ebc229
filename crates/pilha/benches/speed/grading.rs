//! What grading adds to the running of the students' compilers, and its memory as the class grows.

#[path = "../../tests/cli/zipped.rs"]
mod zipped;

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use zipped::zipped;

use crate::stopwatch::{Stopwatch, Words};
use crate::{Failure, heading};

const PILHA: &str = env!("CARGO_BIN_EXE_pilha");
const STUDENTS: usize = 200;
const TESTS: usize = 50;
const JOBS: usize = 2;

/// Every student's compiler is our own, which starts sooner than most and so hides the least.
fn compiler<'a>(source: &'a str, output: &'a str) -> [&'a str; 7] {
    [PILHA, "build", "-m", "ujvm", source, "-o", output]
}

/// Programs of a few hundred steps. Every fifth has a wrong answer, so that failures are explained too.
fn write_suite(folder: &Path) -> Result<(), Failure> {
    fs::create_dir(folder)?;
    for test in 0..TESTS {
        let program = "int square(int n) { return n * n; }\n\
            void main() { int i, n; scanf(n); for (i = 0; i < n; i = i + 1) printf(square(i), \"\\n\"); }\n";
        let answer: String =
            (0..test + usize::from(test % 5 == 0)).map(|number| format!("{}\n", number * number)).collect();
        for (extension, text) in [("uc", program), ("in", &test.to_string()), ("ans", &answer)] {
            fs::write(folder.join(format!("{test}.{extension}")), text)?;
        }
    }
    Ok(())
}

/// The same compilations on as many threads, with nothing copied, run, compared or reported.
fn bare_seconds(root: &Path) -> Result<f64, Failure> {
    let share = |job: usize| {
        (0..STUDENTS / JOBS * TESTS).all(|index| {
            let (source, output) = (format!("suite/{}.uc", index % TESTS), format!("{job}.obj"));
            let [program, arguments @ ..] = compiler(&source, &output);
            // Replacing a file can cost more than creating one, and grading never makes a compiler do so.
            let _ = fs::remove_file(root.join(&output));
            Command::new(program)
                .args(arguments)
                .current_dir(root)
                .stdin(Stdio::null())
                .status()
                .is_ok_and(|status| status.success())
        })
    };
    let started = Instant::now();
    let succeeded = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..JOBS).map(|job| scope.spawn(move || share(job))).collect();
        threads.into_iter().all(|thread| thread.join().unwrap_or(false))
    });
    if succeeded { Ok(started.elapsed().as_secs_f64()) } else { Err("the compiler failed".into()) }
}

/// A Moodle download, in which each student's upload is a zip with a project of ten files one folder down.
fn write_class(path: &Path, students: usize) -> Result<(), Failure> {
    let source: String = (0..200).map(|line| format!("int value{line} = {};\n", line * line)).collect();
    let archive = |names: Vec<String>, contents: &[u8]| {
        zipped(&names.iter().map(|name| (name.as_str(), contents)).collect::<Vec<_>>())
    };
    let upload = archive((0..10).map(|file| format!("compiler/part{file}.c")).collect(), source.as_bytes());
    let names = (0..students).map(|student| format!("Student_{student}_assignsubmission_file/compiler.zip"));
    Ok(fs::write(path, archive(names.collect(), &upload))?)
}

fn grade(root: &Path, students: usize) -> Result<Words, Failure> {
    let class = root.join(format!("class-{students}.zip"));
    write_class(&class, students)?;
    let command = compiler("{source}", "{output}").map(|word| format!("'{word}'")).join(" ");
    let words =
        [PILHA, "grade", "--jobs", &JOBS.to_string(), "--compiler", &command, "--html"].map(Into::into);
    Ok(words
        .into_iter()
        .chain([root.join("report.html"), root.join("suite"), class].map(Into::into))
        .collect())
}

pub fn class(stopwatch: &Stopwatch, runs: usize) -> Result<(), Failure> {
    let scratch = tempfile::tempdir()?;
    let root = scratch.path();
    write_suite(&root.join("suite"))?;
    let timed = |students| -> Result<_, Failure> {
        let timing = stopwatch.race(&[grade(root, students)?], 1)?.remove(0);
        let marks = String::from_utf8_lossy(&timing.outputs[0])
            .matches(&format!(",{},{TESTS},", TESTS * 4 / 5))
            .count();
        if marks == students { Ok(timing) } else { Err("the marks are wrong".into()) }
    };
    let (mut bare, mut seconds, mut megabytes) = (f64::INFINITY, f64::INFINITY, 0.0_f64);
    for _ in 0..runs {
        bare = bare.min(bare_seconds(root)?);
        let timing = timed(STUDENTS)?;
        (seconds, megabytes) = (seconds.min(timing.seconds), megabytes.max(timing.megabytes));
    }
    heading(
        "Zipped submissions × tests",
        &["Compilers alone, s", "`grade`, s", "Ratio", "MB"].map(String::from),
    );
    println!("| {STUDENTS} × {TESTS} | {bare:.1} | {seconds:.1} | {:.2} | {megabytes:.1} |", seconds / bare);
    let tenfold = timed(10 * STUDENTS)?;
    println!("| {} × {TESTS} | | {:.1} | | {:.1} |", 10 * STUDENTS, tenfold.seconds, tenfold.megabytes);
    Ok(())
}
