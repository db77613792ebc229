//! `-m` and `pilha.toml`.

use crate::ENDLESS;
use crate::folder::Folder;

/// Prints `65` in `pascal0` and `A` in `refint` and `web`.
const WRITER: &str = "INT 0 3\nLIT 0 65\nWRI 0 0\nRET 0 0\n";

#[test]
fn an_assumed_dialect_is_named_with_the_instruction_and_the_flag() {
    let ended = Folder::with_program(WRITER).pilha("run program");
    ended.assert_says(0, &["warning[dialect-assumed]", "`pascal0`", "WRI", "-m pl0:"]);
    assert_eq!(ended.stdout, "65\n");
}

#[test]
fn the_flag_beats_the_nearest_file_which_beats_those_above() {
    let folder = Folder::with_program(WRITER);
    folder.write("pilha.toml", "machine = \"pl0:web\"");
    folder.write("a/b/program", WRITER);
    folder.pilha("run a/b/program").assert_prints("A");
    folder.write("a/pilha.toml", "machine = \"pl0:pascal0\"");
    folder.pilha("run a/b/program").assert_prints("65\n");
    folder.pilha("run a/b/program --machine pl0:refint").assert_prints("A");
    folder.pilha_with_input("run -", WRITER).assert_prints("A");
}

#[test]
fn the_file_may_be_named_as_notepad_names_it() {
    for name in ["pilha.toml.txt", "Pilha.toml"] {
        let folder = Folder::with_program(WRITER);
        folder.write(name, "machine = \"pl0:web\"");
        folder.pilha("run program").assert_prints("A");
    }
}

#[test]
fn the_file_sets_limits_that_flags_override() {
    let folder = Folder::with_program(ENDLESS);
    for text in [
        "max-steps = 1_000",
        "\u{feff}max_steps = 1000\r\n",
        "[limits]\nmax-steps = 1e3",
        "# a\rmax-steps = 1000\r",
    ] {
        folder.write("pilha.toml", text);
        folder.pilha("run program").assert_says(3, &["1000 steps"]);
    }
    folder.pilha("run program --max-steps 7").assert_says(3, &["7 steps"]);
    folder.write("pilha.toml", "timeout = 0.01");
    folder.pilha("run program").assert_says(3, &["time-limit"]);
    folder.write("program", "LDI 12\nLDI 34\nWRT\nSTP");
    folder.write("pilha.toml", "max-output = 1");
    folder.pilha("run program").assert_says(3, &["output-limit"]);
    folder.write("pilha.toml", "stack-size = 1");
    folder.pilha("run program").assert_says(1, &["stack-overflow"]);
}

#[test]
fn a_mistake_in_the_file_is_shown_in_its_place() {
    let folder = Folder::with_program("STP");
    for (text, pieces) in [
        ("machine = pl0", ["pilha.toml:1:11", "not valid TOML"]),
        ("[tests.sort]\n[tests.sort]", ["pilha.toml:2:8", "`sort` appears twice"]),
        ("\nmachine = \"pl0:wbe\"", ["pilha.toml:2:11", "did you mean `pl0:web`"]),
        ("max-steps = -1", ["pilha.toml:1:13", "whole number"]),
        ("machine = \"cvm\"", ["program:1:1", "pilha.toml"]),
    ] {
        folder.write("pilha.toml", text);
        folder.pilha("run program").assert_refuses(&pieces);
    }
    folder.write("pilha.toml", "max-step = 1");
    folder.pilha("run program").assert_says(0, &["warning", "did you mean `max-steps`"]);
}

#[test]
fn a_wrong_machine_is_explained() {
    let folder = Folder::with_program(WRITER);
    folder.pilha("run program -m pl1").assert_refuses(&["did you mean `pl0`"]);
    folder.pilha("run program -m cvm").assert_refuses(&["looks like a program for `pl0`"]);
    folder.write("program", b"UP\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\x01\x19");
    folder.pilha("run program -m typed").assert_refuses(&["-m ujvm"]);
    folder.pilha("run program -m ujvm:uc").assert_says(0, &["`uc` was ignored"]);
}
