//! Telling whether results still apply to the suite, the commands and a student's files.

use std::fmt::Debug;
use std::path::Path;

use walkdir::WalkDir;

use crate::examiner::{Candidate, Examiner};
use crate::suite::Test;

/// FNV-1a. The standard library's hash may differ between the builds that grade two shards.
struct Fingerprint(u64);

impl Fingerprint {
    fn new() -> Self {
        Fingerprint(0xcbf2_9ce4_8422_2325)
    }

    fn add(&mut self, bytes: &[u8]) {
        for &byte in bytes.iter().chain(&(bytes.len() as u64).to_le_bytes()) {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }

    fn describe(&mut self, value: impl Debug) {
        self.add(format!("{value:?}").as_bytes());
    }

    fn finish(self) -> String {
        format!("{:016x}", self.0)
    }
}

/// The same on every computer.
pub fn of_suite(tests: &[Test]) -> String {
    let mut print = Fingerprint::new();
    for Test { name, program, input, answer, expectation, rules, .. } in tests {
        [name.as_bytes(), program, input.as_bytes()].into_iter().for_each(|bytes| print.add(bytes));
        let machine = rules.machine.map(|choice| (choice.family.name(), choice.dialect));
        print.describe((
            answer,
            expectation,
            machine,
            rules.limits,
            rules.comparison,
            rules.weight,
            rules.hidden,
        ));
    }
    print.finish()
}

/// The commands, with the teacher's own scripts that they name.
pub fn of_commands(examiner: &Examiner) -> String {
    let mut print = Fingerprint::new();
    let build = examiner.build.as_ref();
    print.describe((
        env!("CARGO_PKG_VERSION"),
        examiner.language,
        &examiner.candidate,
        build.map(|build| build.time),
    ));
    let candidate = match &examiner.candidate {
        Candidate::Compiler(command) | Candidate::Vm(command) => Some(command),
        Candidate::Pilha => None,
    };
    for command in [candidate, build.map(|build| &build.command), examiner.wrap.as_ref()] {
        print.add(b"command");
        for (word, file) in command.into_iter().flat_map(|command| command.parts()) {
            let script = file.or(Some(Path::new(word)).filter(|path| path.is_absolute()));
            let metadata = script.and_then(|script| script.metadata().ok()).filter(|found| found.is_file());
            print.describe((word, metadata.map(|found| (found.len(), found.modified().ok()))));
        }
    }
    print.finish()
}

/// By names, sizes and times, because a built folder can be large.
pub fn of_folder(folder: &Path) -> String {
    let mut print = Fingerprint::new();
    for entry in WalkDir::new(folder).sort_by_file_name().into_iter().flatten() {
        let file = entry.metadata().ok().filter(|found| found.is_file());
        print.describe((entry.path(), file.map(|file| (file.len(), file.modified().ok()))));
    }
    print.finish()
}
