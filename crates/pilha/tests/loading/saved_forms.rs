//! However an editor saved it, a program or its input gives the same result.

use pilha::{Outcome, Program, Run, RunOptions, Status};

use crate::{load, loaded};

fn forms(text: &str) -> Vec<Vec<u8>> {
    let wide = |order: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(order).collect();
    let edited = [
        format!("\u{feff}{text}"),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.trim_end().to_owned(),
        text.replace(' ', "\u{a0}"),
        text.replace('-', "\u{2212}"),
        text.replace('-', "–"),
    ];
    // Windows-1252 has the characters of these tests at their Unicode numbers.
    let western = text.chars().map(|character| character as u8).collect();
    edited
        .map(String::into_bytes)
        .into_iter()
        .chain([wide(u16::to_le_bytes), wide(u16::to_be_bytes), western])
        .collect()
}

fn output(program: &Program, input: &[u8]) -> String {
    let mut run = Run::new(program, &RunOptions::default());
    run.feed_input(input);
    run.close_input();
    assert_eq!(run.resume(100), Status::Ended(Outcome::Finished));
    String::from_utf8(run.take_output()).unwrap()
}

#[test]
fn programs() {
    for (text, printed) in [
        ("prints \"é = \"\nconst -7\nprinti\nreturn\n", "é = -7"),
        ("1 LDS \"é =\"\n2 WRT 0\n3 LDR -7\n4 WRT 0\n5 STP 0\n", "é =\n-7.0\n"),
        ("6 ; é\n12\n0\n-7\n1\n0\n0\n", "-7\n"),
        ("codeSize=11\nmainPC=0\n0: jmp 3 (=3) // é\n3: const -7\n8: const_0\n9: print\n10: return\n", "-7"),
        ("MOV R0 -7\nDISPLAY R0\nHALT\n", "-7\n"),
        ("0 INT 0 3 ; é\n1 LIT 0 -7\n2 WRI 0 0\n3 RET 0 0\n", "-7\n"),
    ] {
        let retyped = [
            text.replace('\n', "\n\n \t"),
            text.to_ascii_lowercase(),
            text.to_ascii_uppercase(),
            text.replacen('"', "“", 1).replace('"', "”"),
        ];
        for form in forms(text).into_iter().chain(retyped.map(String::into_bytes)) {
            assert_eq!(output(&loaded(&form), b""), printed, "{}", String::from_utf8_lossy(&form));
        }
    }
}

#[test]
fn input() {
    for (machine, text, input, printed) in [
        ("ujvm", "scani scani add printi return", "-7\n 2\n", "-5"),
        ("microjava", "read read add const_0 print bread const_0 bprint return", "é-7\n 2 a\n", "-5a"),
        ("typed", "REA 2\nREA 3\nWRT\nWRT\nSTP", "-7,5\né a\n", "é a\n-7.5\n"),
        ("pl0", "REA 0 0\nREA 0 0\nOPR 0 2\nWRI 0 0\nJMP 0 0", "\n-7 2\n", "-5\n"),
        ("pl0:refint", "REA 0 0\nREA 0 0\nOPR 0 2\nWRI 0 0\nJMP 0 0", "-7\n72\n", "A"),
    ] {
        let program = load(text, Some(machine)).unwrap();
        for form in forms(input) {
            assert_eq!(output(&program, &form), printed, "{machine}: {form:?}");
        }
    }
}

#[test]
fn pl0_is_in_the_central_european_code_page() {
    assert!(loaded(b"&ECHO \xE8\xF8\nINT 0 3\nRET 0 0\n").listing().contains("&ECHO čř"));
}

#[test]
fn the_addresses_of_a_ujvm_listing_restore_the_trailing_blanks_of_its_strings() {
    let program = loaded("prints \"a = \" prints \"b\" prints \"c \" return");
    for ending in ["", " ", "  \t"] {
        let edited: String =
            program.listing().lines().map(|line| format!("{}{ending}\n", line.trim_end())).collect();
        assert_eq!(loaded(edited).object(), program.object(), "{ending:?}");
    }
}
