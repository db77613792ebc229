//! `explain` covers every instruction and code, its programs do what it says, and the manual agrees with it.
//!
//! `PILHA_BLESS=1 cargo test --test cli manual` rewrites the manual's generated tables.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use pilha_base::code::Code;
use pilha_languages::registry;
use pilha_program::{Choice, Family};
use pilha_report::explain::{codes, explain};
use pilha_report::{Language, Words};

use crate::folder::Folder;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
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
    let explained: Vec<_> = codes().map(|code| code.name).collect();
    assert_eq!(explained, Code::ALL.iter().map(|code| code.name()).collect::<Vec<_>>());
    for words in Language::ALL.map(|language| Words::new(language, &registry())) {
        assert!(
            codes()
                .all(|code| !explain(&registry(), code.name, None, &words).unwrap().contains(&code.entry()))
        );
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
    let words = Words::new(Language::English, &registry());
    let mut run = BTreeSet::new();
    for machine in registry().names() {
        let choice = registry().choice(&machine).unwrap();
        for row in choice.family.instructions(choice.dialect) {
            let page = explain(&registry(), row.names[0], Some(choice), &words).unwrap();
            let example = choice.family.example(&row, choice.dialect).expect(&page);
            assert!(example.program.split_whitespace().any(|word| word == row.names[0]), "{page}");
            assert!(page.contains("Output:\n    "), "{page}");
            let machine = [Some(choice.family.name()), example.dialect]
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

#[test]
fn stack_effects_are_in_the_users_language() {
    let folder = Folder::with_program("");
    for (command, piece) in [
        ("explain -m ujvm astore --lang pt", "Pilha: vetor índice valor →\n"),
        ("explain -m ujvm astore --lang pt", "(pilha run -m ujvm ARQUIVO)"),
        ("explain -m pl0 JMC --lang it", "Stack: condizione →\n"),
        ("explain -m mepa CRVL --lang cs", "Zásobník: → hodnota\n"),
        ("explain -m typed SUB --lang pt", "Pilha: a b → a-b\n"),
    ] {
        let page = folder.pilha(command).stdout;
        assert!(page.contains(piece), "{page}");
    }
}

#[test]
fn every_word_of_a_stack_effect_has_a_translation_of_one_word() {
    let mut used = BTreeSet::new();
    for machine in registry().names() {
        let choice = registry().choice(&machine).unwrap();
        for row in choice.family.instructions(choice.dialect) {
            // Letters stand for values, and `false` is how the typed machine writes one.
            let is_word = |word: &&str| word.len() > 2 && *word != "false";
            used.extend(row.effect.split(|sign: char| !sign.is_alphabetic()).filter(is_word));
        }
    }
    assert!(used.contains("address"));
    for words in Language::ALL.map(|language| Words::new(language, &registry())) {
        for word in &used {
            assert!(words.attribute("explain-stack", word).is_some_and(|own| !own.contains(' ')), "{word}");
        }
    }
}

fn instruction_table(family: &'static dyn Family, words: &Words) -> String {
    let rows = family.instructions(None);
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
            words.about(Choice { family, dialect: None }, &family.help_entry(&row))
        );
    }
    table
}

#[test]
fn the_manual_has_the_same_tables() {
    const START: &str = "<!-- Generated from the tables of `pilha explain`. -->\n\n";
    let words = Words::new(Language::English, &registry());
    let code_rows: String =
        codes().map(|code| format!("| `{}` | {} |\n", code.name, words.plain(&code.entry()))).collect();
    let tables =
        registry().families.into_iter().map(|family| (family.name(), instruction_table(family, &words)));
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
