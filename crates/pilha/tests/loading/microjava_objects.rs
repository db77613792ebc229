//! MicroJava's object file, and which dialect it is taken to be in.

use crate::{load, loaded, mistakes};

pub fn object(fields: [u32; 3], code: &[u8]) -> Vec<u8> {
    [b"MJ", &fields.map(u32::to_be_bytes).concat()[..], code].concat()
}

/// The dialect that the built object is recognised as, and whether a warning calls that a guess.
fn recognised(dialect: &str, text: &str) -> (&'static str, bool) {
    let built = load(text, Some(&format!("microjava:{dialect}"))).unwrap().object();
    let program = loaded(built);
    (program.dialect().unwrap(), program.warnings().iter().any(|warning| warning.code() == "dialect-assumed"))
}

#[test]
fn each_dialect_has_its_own_encoding() {
    let text = "f: return\n_main_: enter 0 1 new 300 call f getstatic 2 jmp _main_";
    let relative = [50, 51, 0, 1, 32, 1, 44, 49, 255, 249, 11, 0, 2, 42, 255, 244];
    let absolute = [47, 48, 0, 1, 31, 1, 44, 46, 0, 0, 11, 0, 2, 39, 0, 1];
    for (dialect, code) in [("etf", relative), ("jku", relative), ("jku-short", absolute)] {
        let program = load(text, Some(&format!("microjava:{dialect}"))).unwrap();
        assert_eq!(program.object(), object([16, 3, 1], &code), "{dialect}");
    }
}

#[test]
fn the_listing_has_the_layout_of_the_course() {
    let code = [31, 2, 255, 58, 0, 0, 0, b'm', 255, 255, 255, 255, 43, 255, 244, 51, 1, 2, 2, 50];
    let expected = "codeSize=20\ndataSize=4\nmainPC=0\n0: inc 2,255\n3: invokevirtual m\n12: jeq -12 (=0)\n\
        15: enter 1 2\n18: load_0\n19: return\n";
    assert_eq!(loaded(object([20, 4, 0], &code)).listing(), expected);
}

#[test]
fn assembly_names_the_methods_in_its_tables() {
    let text = "a: return b: return c: return _main_:\n.table 0 f a g b\n.table 7 g c\nconst_0 invokevirtual f return";
    let assembly = loaded(loaded(text).object()).assembly();
    for piece in ["\nf:\n", "const f\n", "\ng_1:\n", "const g_1\n", "const g_2\n"] {
        assert!(assembly.contains(piece), "{piece} in {assembly}");
    }
}

#[test]
fn the_code_tells_the_dialect() {
    for (dialect, body, expected) in [
        ("etf", "", ("etf", false)),
        ("jku-short", "", ("jku-short", false)),
        ("jku", "const_1 const_0 print", ("etf", false)),
        ("jku", "nop", ("jku", false)),
        ("jku", "nop const -1 pop", ("jku", false)),
        ("etf", "const_0 invokevirtual f\nnew 2 getfield 1 pop", ("etf", false)),
        ("etf", "new 8 getfield 1 pop", ("etf", false)),
        ("jku", "new 1 getfield 0 pop", ("jku", false)),
        ("jku", "new 2 getfield 1 pop", ("jku", true)),
        ("jku", "new 4 getfield 3 pop", ("jku", true)),
        ("etf", "new 8 getfield 2 pop", ("etf", true)),
        ("jku-short", "new 2 getfield 1 pop", ("jku-short", false)),
        ("etf", "jmp 999 (=1002)", ("etf", false)),
    ] {
        assert_eq!(recognised(dialect, &format!("enter 0 1\n{body}\nexit return")), expected, "{body}");
    }
}

#[test]
fn generated_programs_are_never_a_guess() {
    for (machine, dialect) in [("microjava", "etf"), ("microjava:jku-short", "jku-short")] {
        for seed in 0..200 {
            let sketch = pilha_testgen::random(seed, pilha_testgen::features(machine));
            let text = pilha_testgen::translate(&sketch, machine).unwrap();
            assert_eq!(recognised(dialect, &text), (dialect, false), "seed {seed}");
        }
    }
}

#[test]
fn code_that_is_sound_in_two_dialects_is_a_guess() {
    // It ends in `print return`, or in the short dialect in `trap 50`.
    let code = [15, 15, 54, 50];
    let program = loaded(object([4, 0, 0], &code));
    assert_eq!(
        program.warnings().iter().map(|warning| warning.code()).collect::<Vec<_>>(),
        ["dialect-assumed"]
    );
    assert!(load(object([4, 0, 0], &code), Some("microjava:etf")).unwrap().warnings().is_empty());
}

#[test]
fn code_without_a_whole_method_is_never_another_dialects_in_silence() {
    for (dialect, text, expected) in [
        ("etf", "const_1 const_5 print const_0", ("etf", true)),
        ("etf", "const_2 const_1 const_5 print const_2 const_5 print const_0", ("etf", true)),
        ("etf", "const_1 const_5 print load_0", ("etf", true)),
        ("jku-short", "const_1 const_5 print read", ("etf", true)),
    ] {
        assert_eq!(recognised(dialect, text), expected, "{text}");
    }
}

#[test]
fn klagenfurt_has_its_globals_after_the_code() {
    let text = ".data 1 \"Hi\" -2\nenter 0 0 sprint 1 exit return";
    let code = [48, 0, 0, 55, 0, 1, 49, 47];
    let file = object([8, 3, 0], &[&code[..], b"\0\0\0\0Hi\0\0\xFF\xFF\xFF\xFE"].concat());
    assert_eq!(load(text, Some("microjava:klagenfurt")).unwrap().object(), file);
    for form in [loaded(&file).listing(), loaded(&file).assembly()] {
        assert_eq!(load(&form, Some("microjava")).unwrap().object(), file, "{form}");
    }
    assert_eq!(recognised("klagenfurt", text), ("klagenfurt", false));
    assert_eq!(recognised("klagenfurt", "enter 0 0 getstatic 0 pop exit return"), ("klagenfurt", false));
    assert_eq!(recognised("jku-short", "enter 0 0 getstatic 0 pop exit return"), ("jku-short", false));
    for machine in [None, Some("microjava:klagenfurt")] {
        assert_eq!(mistakes(&file[..file.len() - 1], machine), [("truncated-object", None)]);
    }
    assert_eq!(mistakes(".data 0 1\nreturn", Some("microjava:etf")), [("unknown-mnemonic", Some(1))]);
    assert_eq!(mistakes("dataSize=1\n.data 0 1 2\nreturn", Some("microjava")), [("bad-header", Some(2))]);
}

#[test]
fn a_wrong_header_is_refused() {
    for (file, code) in [
        (b"MJ\0\0\0\x01".to_vec(), "truncated-object"),
        (object([2, 0, 0], &[50]), "truncated-object"),
        (object([0, 0, 0], &[]), "bad-header"),
        (object([1, 1 << 25, 0], &[50]), "bad-header"),
        (object([1, 0, u32::MAX], &[50]), "bad-header"),
    ] {
        assert_eq!(mistakes(&file, None), [(code, None)], "{file:?}");
    }
    assert_eq!(loaded(object([1, 0, 0], &[50, 0])).warnings()[0].code(), "trailing-bytes");
}

#[test]
fn a_jump_reaches_as_far_as_its_sixteen_bits() {
    let over = |bytes: usize| format!("jmp end\n{}end: return", "const_0\n".repeat(bytes - 3));
    for (machine, furthest) in [("microjava:etf", 32_767), ("microjava:jku-short", 65_535)] {
        assert!(load(over(furthest), Some(machine)).is_ok());
        assert_eq!(mistakes(over(furthest + 1), Some(machine)), [("program-too-large", Some(1))]);
    }
}
