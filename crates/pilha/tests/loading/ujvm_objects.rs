//! The µJVM's object file, byte by byte.

use pilha::{Outcome, Run, RunOptions, Status};

use crate::{load, loaded, mistakes};

pub fn object(magic: &str, fields: [u32; 4], body: &[u8]) -> Vec<u8> {
    [magic.as_bytes(), &fields.map(u32::to_be_bytes).concat(), body].concat()
}

#[test]
fn every_instruction_has_the_opcode_of_the_handout() {
    let text =
        "load 1 store 2 getstatic 3 putstatic 258 const -2 add sub mul div rem neg newarray aload astore
        arraylength pop jmp 1 jeq 2 jne 3 jlt 4 jle 5 jgt 6 jge 7 call 8 return
        _main_: enter 1, 2 exit printi scani prints \"a\" prints \"a\" trap 9";
    let shared = [
        &[1, 1, 2, 2, 3, 0, 3, 4, 1, 2, 5, 255, 255, 255, 254, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16][..],
        &[17, 0, 1, 18, 0, 2, 19, 0, 3, 20, 0, 4, 21, 0, 5, 22, 0, 6, 23, 0, 7, 24, 0, 8, 25],
    ];
    for (machine, magic, own) in [
        ("ujvm:up", "UP", [27, 1, 2, 28, 29, 30, 31, 0, 65, 31, 0, 67, 32, 9]),
        ("ujvm:uc", "UC", [26, 1, 2, 27, 28, 29, 30, 0, 65, 30, 0, 67, 31, 9]),
    ] {
        let body = [&shared.concat(), &own[..], b"a\0a\0"].concat();
        assert_eq!(load(text, Some(machine)).unwrap().object(), object(magic, [69, 259, 51, 65], &body));
    }
}

#[test]
fn the_magic_decides_the_dialect_unless_the_entry_is_opcode_26() {
    for (magic, enter, dialect) in [("UP", 27, "up"), ("UC", 26, "uc"), ("UP", 26, "uc")] {
        let program = loaded(object(magic, [5, 0, 0, 5], &[enter, 0, 0, enter + 1, 25]));
        assert_eq!(program.dialect(), Some(dialect));
        assert_eq!(Run::new(&program, &RunOptions::default()).resume(3), Status::Ended(Outcome::Finished));
    }
}

#[test]
fn an_object_cut_anywhere_is_refused() {
    let whole = loaded("prints \"abc\" return").object();
    for length in 2..whole.len() {
        assert_eq!(mistakes(&whole[..length], None), [("truncated-object", None)], "{length} bytes");
    }
}

#[test]
fn a_header_that_claims_too_much_is_refused() {
    for (fields, code) in [
        ([0x7FFF_FFFF, 0, 0, 1], "truncated-object"),
        ([u32::MAX, 0, 0, 1], "bad-header"),
        ([1, 0x7FFF_FFFF, 0, 1], "bad-header"),
        ([1, u32::MAX, 0, 1], "bad-header"),
        ([1, 0, 1, 1], "bad-header"),
        ([1, 0, 0, 2], "bad-header"),
    ] {
        assert_eq!(mistakes(object("UP", fields, &[25]), None), [(code, None)], "{fields:?}");
    }
}

#[test]
fn an_address_has_sixteen_bits() {
    let jump_to = |address: usize| format!("jmp end\n{}end: return", "pop\n".repeat(address - 3));
    assert!(loaded(jump_to(65_535)).listing().contains("0: jmp 65535\n"));
    assert_eq!(mistakes(jump_to(65_536), None), [("program-too-large", Some(1))]);
}
