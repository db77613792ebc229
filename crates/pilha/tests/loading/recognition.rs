//! Which machine a file is for, when nobody says.

use pilha::{LoadOptions, Program};

use crate::{loaded, mistakes};

fn machine_of(text: &str, name: &str) -> &'static str {
    let mut options = LoadOptions::default();
    options.name = name.to_owned();
    Program::load(text.as_bytes(), &options).unwrap().machine()
}

#[test]
fn the_content_decides_whatever_the_extension() {
    for (text, machine) in [
        ("return", "ujvm"),
        ("jmp a\na: return", "ujvm"),
        ("0: const 1\n5: pop\n", "ujvm"),
        ("const_1\nreturn", "microjava"),
        ("const 1\nnewarray 1\nreturn", "microjava"),
        ("codeSize=1\ndataSize=0\nmainPC=0\n0: return", "microjava"),
        ("STP", "typed"),
        ("1 JMP 1", "typed"),
        ("1 ADD\n2 ADD", "typed"),
        ("JMP a\na: STP", "typed"),
        ("1 REA 1\n2 STR 1", "typed"),
        ("1\n0", "cvm"),
        ("2\n22\n0", "cvm"),
        ("HALT", "cvm"),
        ("POP R0", "cvm"),
        ("[  0] JMP 0", "cvm"),
        ("JMP 0 0", "pl0"),
        ("0 JMP 0 1\n1 RET 0 0", "pl0"),
        ("1 JMP 0 0", "pl0"),
        ("[0] REA 0 0\n[1] STR 0 3", "pl0"),
    ] {
        for name in ["a", "a.txt", "a.obj", "a.pl0", "a.cvm", "a.asm"] {
            assert_eq!(machine_of(text, name), machine, "{text} in {name}");
        }
    }
}

#[test]
fn the_extension_breaks_a_tie() {
    for (name, machine) in [("a.asm", "ujvm"), ("a.txt", "typed"), ("A.ASS", "cvm")] {
        assert_eq!(machine_of("a: jmp a", name), machine);
    }
}

#[test]
fn a_first_line_can_name_the_dialect() {
    assert_eq!(loaded("; pilha: pl0:web\nLIT 0 3.5\n").dialect(), Some("web"));
}

#[test]
fn a_long_comment_does_not_hide_the_program() {
    assert_eq!(loaded("; a line of the licence\n".repeat(2000) + "1\n0\n").machine(), "cvm");
    assert_eq!(loaded(format!("/*\n{}*/ return", "a line of the licence\n".repeat(2000))).machine(), "ujvm");
}

#[test]
fn a_program_with_mistakes_is_still_recognised() {
    for text in [
        "const 1\npirnti\nreturn",
        "1 LDI 1\n2 WTR 0\n3 STP 0",
        "MOV R0 1\nDISPALY R0\nHALT",
        "INT 0 3\nLTI 0 1\nRET 0 0",
    ] {
        assert_eq!(mistakes(text, None), [("unknown-mnemonic", Some(2))], "{text}");
    }
}

#[test]
fn what_is_no_program_is_refused() {
    for (bytes, code) in [
        (&b"Dear teacher,\nmy compiler is late.\n"[..], "unknown-format"),
        (b"8 0 3\n7 0 0\n", "unknown-format"),
        (b"", "empty-program"),
        (b"\xEF\xBB\xBF \r\n", "empty-program"),
        (b"0\n", "empty-program"),
        (b"\x7FELF\x02\x01\x01\0\0\0", "not-a-program"),
        (b"\xCA\xFE\xBA\xBE\0\0\0\x41", "not-a-program"),
    ] {
        assert_eq!(mistakes(bytes, None)[0].0, code, "{bytes:?}");
    }
}
