//! A suite, held in memory so that no command can change it for the next.

pub mod files;

use std::ffi::OsString;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use files::Entry;
use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_base::text;
use pilha_base::text::CodePage;
use pilha_isa::state::Input;
use pilha_program::{LARGEST_FILE, LoadOptions, Loading};

use crate::rules::{Expectation, Rules};
use crate::{Trouble, compare};

/// Four times the default limit on output, as UTF-16 with CRLF can take.
const LARGEST_COMPANION: usize = 32 << 20;

#[derive(Clone)]
pub struct Test {
    pub name: String,
    pub file_name: OsString,
    pub program: Vec<u8>,
    /// Clean lines, as pilha reads them, so that a student's VM gets the same.
    pub input: String,
    /// Absent where only the ending counts.
    pub answer: Option<String>,
    pub expectation: Expectation,
    pub code_page: CodePage,
    /// The program as the course's VM loads it, if a command asks for that.
    pub object: Option<Vec<u8>>,
    /// The answer is the program's listing, which the test's own command asks a VM for.
    pub is_listing: bool,
    /// The last word that the program would print if a VM went on past its fault.
    pub after_fault: Option<String>,
    pub rules: Rules,
}

impl Test {
    pub fn new(name: String, file_name: OsString, program: Vec<u8>, rules: Rules) -> Test {
        Test {
            name,
            file_name,
            program,
            input: String::new(),
            answer: None,
            expectation: rules.expectation.clone().unwrap_or(Expectation::Finish),
            code_page: rules.machine.map_or(CodePage::Western, |choice| choice.family.code_page()),
            object: None,
            is_listing: false,
            after_fault: None,
            rules,
        }
    }

    pub fn extension(&self) -> Option<&str> {
        Path::new(&self.file_name).extension()?.to_str()
    }

    pub fn load(&self) -> Loading {
        self.load_as(&self.program, self.extension())
    }

    pub(crate) fn load_as(&self, bytes: &[u8], extension: Option<&str>) -> Loading {
        let Rules { registry, machine, preset, limits, .. } = self.rules;
        let course_limits = limits.sizes.course_limits;
        registry
            .load(bytes, LoadOptions { machine, extension, preset, course_limits, ..LoadOptions::default() })
    }
}

pub(crate) fn read_test(entry: &Entry) -> Result<(Test, Loading), Trouble> {
    let file_name = entry.program.file_name().unwrap_or_default().to_owned();
    let mut test =
        Test::new(entry.name.clone(), file_name, read(&entry.program, LARGEST_FILE)?, entry.rules.clone());
    let loading = test.load();
    test.code_page = loading.choice.map_or(test.code_page, |choice| choice.family.code_page());
    if let Some(path) = &entry.input {
        test.input = clean_input(&read(path, LARGEST_COMPANION)?, test.code_page);
    }
    if let Some(path) = &entry.answer {
        test.answer = Some(clean_answer(&read(path, LARGEST_COMPANION)?, test.code_page));
    }
    Ok((test, loading))
}

fn read(path: &Path, most: usize) -> Result<Vec<u8>, Trouble> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(most as u64 + 1).read_to_end(&mut bytes))
        .map_err(Trouble::reading(path))?;
    if bytes.len() > most {
        let mistake = Diagnostic::error(Code::BadSuite).saying("suite-file-too-large");
        return Err(mistake.with("path", path.display().to_string()).with("limit", most >> 20).into());
    }
    Ok(bytes)
}

fn clean_input(bytes: &[u8], code_page: CodePage) -> String {
    let (mut input, mut lines) = (Input::new(code_page), String::new());
    input.feed(bytes);
    input.close();
    while let Ok(Some(line)) = input.line() {
        lines.extend([line, "\n"]);
        input.consume_line();
    }
    lines
}

fn clean_answer(bytes: &[u8], code_page: CodePage) -> String {
    let text = match text::sniff_encoding(bytes) {
        // UTF-16 without its mark has zeros all along, unlike output with a stray one.
        (Some(wide), 0)
            if bytes.iter().filter(|&&byte| byte == 0).count() * 3 > bytes.len()
                && bytes.len().is_multiple_of(2) =>
        {
            compare::decode(wide.decode_without_bom_handling(bytes).0.as_bytes(), code_page)
        }
        _ => compare::decode(bytes, code_page),
    };
    // DOS editors close a file with Ctrl-Z.
    text.trim_end_matches('\u{1a}').to_owned()
}
