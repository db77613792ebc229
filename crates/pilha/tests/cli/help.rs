//! `--help`: it fits a terminal, speaks the user's language, and its examples work.

use pilha_languages::registry;
use pilha_report::{Language, Words};

use crate::folder::{Ended, Folder};

fn help(folder: &Folder, command: &str, language: &str, columns: usize) -> String {
    let mut command = folder.command(&format!("{command} --help --lang {language}"));
    let ended = Ended::from(command.env("COLUMNS", columns.to_string()).output().unwrap());
    assert_eq!((ended.code, &*ended.stderr), (Some(0), ""));
    ended.stdout
}

/// Every command's name, after an empty one for the first page.
fn commands(folder: &Folder) -> Vec<String> {
    let page = help(folder, "", "en", 1000);
    let rows = page.lines().skip_while(|&line| line != "Commands:").skip(1);
    let names: Vec<_> = rows.map_while(|row| row.split_whitespace().next()).collect();
    assert!(names.contains(&"run") && names.contains(&"help"), "{page}");
    [""].into_iter().chain(names).map(str::to_owned).collect()
}

/// The last paragraph, without its heading: a caption and a command line for each example.
fn examples(page: &str) -> Vec<&str> {
    page.trim_end().rsplit("\n\n").next().unwrap().lines().skip(1).map(str::trim).collect()
}

#[test]
fn every_page_fits_80_columns_and_ends_with_examples_that_are_not_wrapped() {
    let folder = Folder::with_program("");
    for command in commands(&folder) {
        for language in Language::ALL.map(Language::code) {
            let page = help(&folder, &command, language, 80);
            assert!(page.lines().all(|line| line.chars().count() <= 80), "{page}");
            let start = format!("pilha {command}");
            let is_example = |pair: &[&str]| matches!(pair, [caption, line] if caption.starts_with("# ") && line.starts_with(&start));
            let lines = examples(&page);
            assert!(!lines.is_empty() && lines.chunks(2).all(is_example), "{page}");
        }
    }
}

#[test]
fn value_names_are_in_the_users_language() {
    let folder = Folder::with_program("");
    let english = Words::new(Language::English, &registry());
    for command in commands(&folder) {
        let page = help(&folder, &command, "en", 1000);
        let names = page.split(['<', '[']).skip(1).filter_map(|rest| rest.split(['>', ']']).next());
        for word in names.flat_map(|name| name.split(|sign: char| !sign.is_uppercase())) {
            assert!(word.len() < 2 || english.attribute("heading-usage", word).is_some(), "{word}");
        }
    }
    for (command, language, piece) in [
        ("", "pt", "Uso: pilha [OPÇÕES] <COMANDO>\n"),
        ("check", "pt", "Uso: pilha check [OPÇÕES] <ARQUIVO>...\n"),
        ("run", "it", "--machine <NOME[:DIALETTO]>"),
        ("run", "pt", "--lang <IDIOMA>"),
        ("explain", "cs", "Použití: pilha explain [VOLBY] [SLOVO]\n"),
    ] {
        let page = help(&folder, command, language, 80);
        assert!(page.contains(piece), "{page}");
    }
    folder.pilha("run --lang pt").assert_refuses(&["<ARQUIVO>"]);
    folder.pilha("run program --timeout x --lang cs").assert_refuses(&["--timeout <SEKUNDY>"]);
}

#[test]
fn an_option_has_the_default_of_its_command() {
    let folder = Folder::with_program("");
    for (command, option, default) in [
        ("run", "--max-steps", "no limit"),
        ("why", "--max-steps", "250000000"),
        ("grade", "--max-steps", "100000000"),
        ("fuzz", "--max-steps", "10000000"),
        ("test", "--timeout", "10"),
        ("test", "--fault-status", "nonzero"),
        ("fuzz", "--fault-status", "any"),
    ] {
        let page = help(&folder, command, "en", 1000);
        let row = page.lines().find(|row| row.trim_start().starts_with(option)).unwrap();
        assert!(row.ends_with(&format!("(default: {default})")), "{row}");
    }
}

#[cfg(unix)]
#[test]
fn every_example_succeeds() {
    let folder = Folder::with_program("");
    let source = "algoritmo dobro\ninicio\nvariavel n: inteiro;\nleia(n);\nescreva(2 * n);\nfim\n";
    for name in ["prog", "suite/double"] {
        folder.write(&format!("{name}.up"), source);
        folder.write(&format!("{name}.in"), "21\n");
        folder.write(&format!("{name}.ans"), "42");
    }
    for compiler in ["mycc", "class/ana/mycc", "class/bruno/mycc"] {
        folder.write(compiler, "#!/bin/sh\nexec pilha build \"$1\" -o \"$2\"\n");
    }
    folder.write("myvm", "#!/bin/sh\nexec pilha run \"$1\"\n");
    let binaries = std::path::Path::new(env!("CARGO_BIN_EXE_pilha")).parent().unwrap();
    let succeeds = |line: &str| {
        // Only a plain run takes the program's input from there.
        let input = if line.starts_with("pilha run") { "prog.in" } else { "/dev/null" };
        let mut shell = std::process::Command::new("/bin/sh");
        shell.args(["-ec", &format!("exec <{input}\n{line}")]).current_dir(folder.path(""));
        shell.env_clear().env("PATH", format!("{}:/usr/bin:/bin", binaries.display()));
        let ended = Ended::from(shell.output().unwrap());
        assert_eq!(ended.code, Some(0), "$ {line}\n{ended:#?}");
    };
    succeeds("chmod +x mycc myvm class/*/mycc; ./mycc prog.up prog.obj");
    succeeds(
        "for I in 1 2; do
            pilha grade suite class --compiler {submission}/mycc\\ {source}\\ {output} --shard $I/2 --results part-$I.jsonl
        done",
    );
    for command in commands(&folder) {
        examples(&help(&folder, &command, "en", 80)).into_iter().for_each(succeeds);
    }
    // `grade` and `merge` exit with 0 whatever the marks.
    assert!(String::from_utf8(folder.read("marks.csv")).unwrap().contains("bruno,1,1"));
}
