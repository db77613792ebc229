//! Reads the expectations in a program's comments.

use pilha::{RunOptions, Severity};

#[derive(Clone, Debug)]
pub struct Finding {
    pub severity: Severity,
    pub code: String,
    /// Known when the comment follows an instruction.
    pub line: Option<usize>,
}

/// One run of a program, and what it must do.
#[derive(Clone, Default)]
pub struct Case {
    pub flags: String,
    pub machine: Option<String>,
    pub options: RunOptions,
    pub input: String,
    pub output: String,
    pub shown: Vec<String>,
    pub findings: Vec<Finding>,
    pub fault: Option<String>,
    pub address: Option<u32>,
    pub steps: Option<u64>,
    pub stack: Option<Vec<serde_json::Value>>,
}

struct Note<'a> {
    key: &'a str,
    value: &'a str,
    line: Option<usize>,
    is_indented: bool,
}

fn note(number: usize, line: &str) -> Option<Note<'_>> {
    let (code, comment) = ["// ", "# ", "; "].into_iter().find_map(|marker| line.split_once(marker))?;
    let (key, value) = comment.trim_start().split_once(':')?;
    key.bytes().all(|byte| byte.is_ascii_lowercase()).then(|| Note {
        key,
        value: value.trim(),
        line: (!code.trim().is_empty()).then_some(number),
        is_indented: comment.starts_with(' '),
    })
}

pub fn cases(text: &str, machine: &str) -> Vec<Case> {
    let notes: Vec<_> = (1..).zip(text.lines()).filter_map(|(number, line)| note(number, line)).collect();
    assert!(notes.iter().any(|note| !matches!(note.key, "run" | "input")), "nothing is expected of\n{text}");
    let runs = notes.iter().filter(|note| note.key == "run").count();
    let mut cases = vec![Case { machine: Some(machine.to_owned()), ..Case::default() }; runs.max(1)];
    let mut started = 0;
    for note in &notes {
        started += usize::from(note.key == "run");
        let concerned =
            if note.key == "run" || note.is_indented { &mut cases[started - 1..started] } else { &mut cases };
        concerned.iter_mut().for_each(|case| case.expect(note));
    }
    cases
}

impl Case {
    fn expect(&mut self, &Note { key, value, line, .. }: &Note<'_>) {
        let finding = |severity| Finding { severity, code: value.to_owned(), line };
        let quoted = || serde_json::from_str::<String>(value).expect(value);
        match key {
            "run" => self.read_flags(value),
            "input" => self.input += &quoted(),
            "output" => self.output += &quoted(),
            "prints" => self.output += &format!("{value}\n"),
            "shows" => self.shown.push(value.to_owned()),
            "warning" => self.findings.push(finding(Severity::Warning)),
            "error" => self.findings.push(finding(Severity::Error)),
            "fault" => {
                self.findings.push(finding(Severity::Error));
                self.fault = Some(value.to_owned());
            }
            "address" => self.address = Some(value.parse().expect(value)),
            "steps" => self.steps = Some(value.parse().expect(value)),
            "stack" => self.stack = Some(serde_json::from_str(value).expect(value)),
            _ => panic!("there is no expectation `{key}`"),
        }
    }

    fn read_flags(&mut self, flags: &str) {
        self.flags = flags.to_owned();
        let mut words = flags.split_whitespace();
        while let Some(flag) = words.next() {
            let mut number = || words.next().and_then(|word| word.parse::<u32>().ok());
            match flag {
                "--max-steps" => self.options.max_steps = number().map(u64::from),
                "--max-output" => self.options.max_output = number().map(u64::from),
                "--stack-size" => self.options.stack_size = number(),
                "--heap-size" => self.options.heap_size = number(),
                "--course-limits" => self.options.course_limits = true,
                "--print-stores" => self.options.print_stores = true,
                "-m" => self.machine = words.next().filter(|&name| name != "none").map(str::to_owned),
                _ => panic!("there is no flag `{flag}`"),
            }
        }
    }
}
