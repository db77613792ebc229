//! However people type and save a description or its programs, the result is the same.

use pilha_base::code::Code;
use pilha_languages::registry;
use pilha_program::LoadOptions;

use crate::{load, machine, run};

const DESCRIPTION: &str = r##"version 1
machine m
values int, string
memory M[9]
register SP = -1
stack M, top SP
comment "#"
code end halts
listing ignores rest, escapes
instruction "PÕE {k: -9..9}" "Pushes k."
    push k
instruction "SUBTRAÇÃO"
    b := pop; a := pop; print a - b, "", " ", "é"
instruction "DIZ {text: string}"
    print text
"##;

fn printed(description: &str, program: &str) -> String {
    run(&load(machine(description), program), "").output
}

fn with_quotes(opening: &str, closing: &str) -> String {
    let pieces =
        DESCRIPTION.split('"').zip(["", opening].into_iter().chain([closing, opening].into_iter().cycle()));
    pieces.flat_map(|(piece, quote)| [quote, piece]).collect()
}

#[test]
fn descriptions() {
    for form in [
        format!("\u{feff}{}", DESCRIPTION.trim_end().replace('\n', "\r\n")),
        DESCRIPTION.replace("    ", "\t").replace(' ', "\u{a0}"),
        DESCRIPTION.replace('-', "–"),
        DESCRIPTION.replace('-', "\u{2212}"),
        DESCRIPTION.lines().flat_map(|line| ["    ", line, "\n"]).collect(),
        format!("```text\n{DESCRIPTION}```\n"),
        with_quotes("“", "”"),
        with_quotes("„", "“"),
        with_quotes("\"", "”"),
    ] {
        assert_eq!(printed(&form, "PÕE -2\nPÕE 5\nSUBTRAÇÃO"), "-7 é", "{form}");
    }
}

#[test]
fn a_text_may_hold_a_pair_of_typographic_quotes() {
    for text in ["“é”", "a „é“, b “c”"] {
        let description = DESCRIPTION.replace('é', text);
        assert_eq!(printed(&description, "PÕE 2\nPÕE 1\nSUBTRAÇÃO"), format!("1 {text}"));
    }
}

#[test]
fn listings() {
    for (program, output) in [
        ("põe 2\nPõe 5\nsubtração", "-3 é"),
        ("PÕE 5+3--1th\nPÕE 5–7 apples\nSUBTRAÇÃO", "11 é"),
        ("DIZ 'a # b' # c\nDIZ \"it's\" # d\nDIZ it's # e", "a # bit'sit's"),
    ] {
        assert_eq!(printed(DESCRIPTION, program), output);
    }
}

#[test]
fn a_listings_unknown_escape_is_refused() {
    let options = LoadOptions { machine: Some(machine(DESCRIPTION)), ..LoadOptions::default() };
    let loading = registry().load(br#"DIZ "a\r""#, options);
    assert!(loading.program.is_none());
    assert_eq!(loading.diagnostics[0].code, Code::SyntaxError);
}

#[test]
fn a_title_may_have_a_spreadsheets_commas() {
    let program = load(registry().choice("pm0:2025").unwrap(), "OP,L,M\n6,0,3\n1,0,5\n9,0,1\n9,0,3\n");
    assert_eq!(run(&program, "").output, "5\n");
}
