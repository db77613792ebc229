//! Source is told from listings and assembly by what it holds, whatever its file is called.

use std::process::Command;

use crate::programs::{PL0, UC, UPORTUGOL};
use crate::{codes, compile, load, output};

#[test]
fn the_extension_is_only_a_hint() {
    for [_, text, input, expected] in [UC, UPORTUGOL, PL0] {
        for name in ["", "a.txt", "a.obj", "a.uc", "a.up", "a.pl0"] {
            assert_eq!(output(&compile(name, text, None), input), expected, "{name}");
        }
    }
}

#[test]
fn a_machines_own_text_is_not_taken_for_source() {
    let texts = [
        ("a.pl0", None, "; begin: if odd then call\nint 0 3\nlit 0 7\nwri 0 0\nret 0 0"),
        ("a.pl0", None, "begin: INT 0 3\nLIT 0 7\nWRI 0 0\nRET 0 0"),
        ("a.pl0", Some("pl0"), "; begin\n8 0 3\n1 0 7\n12 0 0\n7 0 0 ; end"),
        ("a.uc", None, "const 7\nprinti\nreturn"),
        ("a.txt", None, "while: const 7\nprinti\nreturn"),
    ];
    for (name, machine, text) in texts {
        assert_eq!(output(&load(name, text, machine).unwrap(), "").trim(), "7", "{text}");
    }
}

#[test]
fn a_mistake_in_the_first_word_is_still_a_mistake_in_source() {
    assert_eq!(
        codes("a.txt", "algoritimo a\ninicio\nse 1 < 2 entao escreva(1);\nfimse fim"),
        ["syntax-error"]
    );
    assert_eq!(codes("a.txt", "Algoritmo oi\ninicio\n   escreva(\"Oi\");\nfim"), ["syntax-error"]);
    assert_eq!(codes("a.txt", "escreva(\"Oi, turma!\");"), ["syntax-error"]);
    assert_eq!(codes("a.uc", "const N = 1;\nvoid main() { printf(N); }"), ["syntax-error"]);
    assert_eq!(codes("a.txt", "#include <a.h>\n#include <b.h>\nvoid main() { }"), ["not-in-language"; 2]);
    assert_eq!(codes("a.pl0", "vra x;\nbegin x := 1 end."), ["syntax-error"]);
    assert_eq!(
        codes("a.txt", "Call me if you can, then we begin, and do it in the end."),
        ["unknown-format"]
    );
}

#[test]
fn a_first_comment_chooses_the_dialect() {
    assert_eq!(compile("a.pl0", "// pilha: pl0:web\n! 1.", None).dialect(), Some("web"));
    assert_eq!(compile("a.uc", "/* pilha: ujvm:uc */\nvoid main() { }", None).dialect(), Some("uc"));
}

#[test]
fn build_writes_an_object_beside_the_source() {
    let folder = tempfile::tempdir().unwrap();
    for ([name, text, ..], built, is_assumed) in
        [(UC, "every.obj", true), (UPORTUGOL, "every.obj", false), (PL0, "every.pcode", false)]
    {
        std::fs::write(folder.path().join(name), text).unwrap();
        let result = Command::new(env!("CARGO_BIN_EXE_pilha"))
            .args(["build", name])
            .current_dir(&folder)
            .output()
            .unwrap();
        assert_eq!(
            String::from_utf8_lossy(&result.stderr).contains("[dialect-assumed]"),
            is_assumed,
            "{name}"
        );
        assert_eq!(std::fs::read(folder.path().join(built)).unwrap(), compile(name, text, None).object());
    }
}
