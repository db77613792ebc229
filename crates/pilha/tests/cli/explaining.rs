//! `explain` covers every instruction and code, its programs do what it says, and the manual agrees with it.
//!
//! `PILHA_BLESS=1 cargo test --test cli manual` rewrites the manual's generated tables.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use pilha_core::load::Choice;
use pilha_core::machine::Family;
use pilha_core::machines::FAMILIES;
use pilha_report::explain::{codes, explain};
use pilha_report::{Language, Words};

use crate::folder::Folder;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The codes that the Rust files under a path give to diagnostics.
fn codes_under(path: &Path) -> Vec<String> {
    if path.is_dir() && !path.ends_with("tests") {
        return fs::read_dir(path).unwrap().flat_map(|entry| codes_under(&entry.unwrap().path())).collect();
    }
    let mut leads =
        vec!["Diagnostic::error(", "Diagnostic::warning(", "failure(", "failure_at(", "warn_once("];
    leads.extend(["Severity::Note,", "Severity::Warning,", "Severity::Error,"]);
    match path.to_str().unwrap() {
        name if !name.ends_with(".rs") => return Vec::new(),
        name if name.ends_with("fault.rs") => leads.push("=>"),
        name if name.ends_with("ending.rs") => leads.extend(["=>Some(", "Interrupted=>"]),
        name if name.contains("sanitizer") => leads.extend([".report(", ".report_value(", "=>(", ";("]),
        _ => {}
    }
    let text: String = fs::read_to_string(path).unwrap().split_whitespace().collect();
    let after = |lead: &str| {
        text.split(&format!("{lead}\""))
            .skip(1)
            .map(|rest| rest.split('"').next().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    leads.into_iter().flat_map(after).collect()
}

/// Spells out `⟨N×text⟩` and `\xNN`.
fn file(program: &str) -> Vec<u8> {
    if let Some((before, rest)) = program.split_once('⟨') {
        let ((count, text), after) =
            rest.split_once('⟩').map(|(inner, after)| (inner.split_once('×').unwrap(), after)).unwrap();
        return [before.into(), text.repeat(count.parse().unwrap()).into_bytes(), file(after)].concat();
    }
    let Some((start, bytes)) = program.trim_end().split_once("\\x") else { return program.into() };
    let byte =
        |piece: &str| [&[u8::from_str_radix(&piece[..2], 16).unwrap()], &piece.as_bytes()[2..]].concat();
    start.bytes().chain(bytes.split("\\x").flat_map(byte)).collect()
}

#[test]
fn every_code_has_an_entry() {
    let used: BTreeSet<String> = codes_under(&root().join("crates")).into_iter().collect();
    let missing: Vec<_> = used.iter().filter(|&name| codes().all(|code| code.name != name)).collect();
    assert!(used.len() > 90 && missing.is_empty(), "crates/report/src/explain/codes.txt lacks {missing:?}");
    for words in Language::ALL.map(Words::new) {
        assert!(codes().all(|code| !explain(code.name, None, &words).unwrap().contains(&code.entry())));
    }
}

#[test]
fn each_wrong_program_gets_its_code_and_each_right_one_gets_none() {
    let mut failures = String::new();
    for code in codes().filter(|code| !code.command.is_empty()) {
        let [wrong, right] = [&code.wrong, &code.right].map(|program| {
            Folder::with_program(file(program))
                .pilha_with_input(&format!("{} program", code.command), code.input)
        });
        let named = format!("[{}]", code.name);
        let is_clean =
            right.code == Some(0) && !right.stderr.contains("warning[") && !right.stderr.contains(&named);
        if !wrong.stderr.contains(&named) || !is_clean {
            failures += &format!("{named}\n{:.400}\n{:.400}\n", wrong.stderr, right.stderr);
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn every_instruction_has_a_sound_example_that_uses_it() {
    let words = Words::new(Language::English);
    let mut run = BTreeSet::new();
    for machine in Choice::names() {
        let choice = Choice::parse(&machine).unwrap();
        for row in (choice.family.manual.instructions)(choice.dialect) {
            let page = explain(row.names[0], Some(choice), &words).unwrap();
            let example = row.example(choice.family, choice.dialect).expect(&page);
            assert!(example.program.split_whitespace().any(|word| word == row.names[0]), "{page}");
            assert!(page.contains("Output:\n    "), "{page}");
            let machine = [Some(choice.family.name), example.dialect]
                .into_iter()
                .flatten()
                .collect::<Vec<_>>()
                .join(":");
            if run.insert((machine.clone(), example.program.clone())) && row.names[0] != "trap" {
                let folder = Folder::with_program(&example.program);
                let ended =
                    folder.pilha_with_input(&format!("run --sanitize -m {machine} program"), example.input);
                assert_eq!((ended.code, &*ended.stderr), (Some(0), ""), "{page}");
            }
        }
    }
}

#[test]
fn a_page_of_each_kind() {
    let folder = Folder::with_program("");
    let pages = ["explain -m pl0:web opr", "explain -m pl0 JPC", "explain pops-variable"]
        .map(|command| folder.pilha(command).stdout);
    insta::assert_snapshot!(pages.join("\n"));
    folder.pilha("explain stack-underflwo").assert_refuses(&["did you mean `stack-underflow`?"]);
    folder.pilha("explain -m pl0:wirth NEW").assert_refuses(&["`pl0:wirth` has no instruction `NEW`"]);
    assert!(folder.pilha("explain -m cvm").stdout.contains("PRINT_STACK n"));
}

fn instruction_table(family: &Family, words: &Words) -> String {
    let rows = (family.manual.instructions)(None);
    let has_opcodes = rows[0].opcode.is_some();
    let mut table = match has_opcodes {
        true => "| Opcode | Instruction | Stack | Effect |\n|---|---|---|---|\n".to_owned(),
        false => "| Instruction | Stack | Effect |\n|---|---|---|\n".to_owned(),
    };
    for row in rows {
        let opcode = row.opcode.map_or(String::new(), |opcode| opcode.to_string());
        let aliases: String = row.names[1..].iter().map(|name| format!(", `{name}`")).collect();
        table.extend(has_opcodes.then(|| format!("| {opcode} ")));
        table += &format!(
            "| `{}`{aliases} | {} | {} |\n",
            row.form,
            row.effect.replace('*', "×"),
            words.plain(&row.entry(family))
        );
    }
    table
}

#[test]
fn the_manual_has_the_same_tables() {
    const START: &str = "<!-- Generated from the tables of `pilha explain`. -->\n\n";
    let words = Words::new(Language::English);
    let code_rows: String =
        codes().map(|code| format!("| `{}` | {} |\n", code.name, words.plain(&code.entry()))).collect();
    let tables = FAMILIES.iter().map(|family| (family.name, instruction_table(family, &words)));
    for (page, table) in
        tables.chain([("diagnostics", format!("| Code | Meaning |\n|---|---|\n{code_rows}"))])
    {
        let path = root().join(format!("docs/{page}.md"));
        let text = fs::read_to_string(&path).unwrap();
        let (before, rest) = text.split_once(START).expect(page);
        let after: String = rest.split_inclusive('\n').skip_while(|line| line.starts_with('|')).collect();
        let expected = format!("{before}{START}{table}{after}");
        match std::env::var_os("PILHA_BLESS") {
            Some(_) => fs::write(&path, expected).unwrap(),
            None => assert!(text == expected, "docs/{page}.md is out of date; see the top of {}", file!()),
        }
    }
}
