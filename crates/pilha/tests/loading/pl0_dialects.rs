//! Which dialect a PL/0 listing is for, when nobody says.

use crate::{load, loaded};

/// The dialect chosen for the instructions between bars, which must come with the warning.
#[track_caller]
fn guess(code: &str) -> &'static str {
    let program = loaded(code.replace('|', "\n"));
    assert!(program.warnings().iter().any(|warning| warning.code() == "dialect-assumed"), "{code}");
    program.dialect().unwrap()
}

#[test]
fn each_clue_leads_to_its_dialect() {
    for (code, dialect) in [
        ("INT 0 4|LIT 0 2.5|STO 0 3|RET 0 0", "web"),
        ("INT 0 3|LIT 0 'x'|WRI 0 0|RET 0 0", "web"),
        ("INT 0 3|LIT 0 1 ; &ASSERT_TOS 1|RET 0 0", "web"),
        ("INT 0 4|LIT 0 1|STO 0 3|&STK|RET 0 0", "refint"),
        ("INT 0 3|LIT 0 33|WRI 0 0|INT 0 -1|RET 0 0", "refint-2017"),
        ("INT 0 4|LIT 0 8|NEW 0 0|STO 0 3|RET 0 0", "web"),
        ("INT 0 3|LIT 0 79|WRI 0 0|LIT 0 75|WRI 0 0|RET 0 0", "web"),
        ("INT 0 3|LIT 0 65|WRI 0 0|LIT 0 10|WRI 0 0|RET 0 0", "web"),
        ("INT 0 4|LOD 0 3|LIT 0 48|OPR 0 2|WRI 0 0|RET 0 0", "web"),
        ("INT 0 3|LIT 0 97|LIT 0 108|LIT 0 105|LIT 0 112|WRI|WRI|WRI|WRI|RET", "web"),
        ("JMP 0 1|INT 0 4|LIT 0 1|STO 0 3|OPR 0 0", "wirth"),
        ("INT 0 4|LIT 0 9|OPR 0 7|STO 0 3|RET 0 0", "refint"),
        ("INT 0 5|LIT 0 0|STO 0 3|LIT 0 5|LIT 0 4|OPR 0 7|OPR 0 2|STO 0 5|RET 0 0", "refint"),
        ("INT 0 3|LIT 0 75|LIT 0 79|WRI 0 0|WRI 0 0|RET 0 0", "web"),
        ("INT 0 4|LIT 0 \"two words\"|STO 0 3|RET 0 0", "web"),
        ("JMP 0 1|INT 0 3|LIT 0 1|OPR 0 14|OPR 0 0", "tsinghua"),
        ("1 int 0 4|2 lit 0 1|3 sto 0 3|4 opr 0 0", "tsinghua"),
        ("INT 0 4|LIT 0 1|LIT 0 1|OPR 0 7|JPC 0 7|LIT 0 1|STO 0 3|OPR 0 0", "ustc"),
        ("INT 0 4|LIT 0 1|OPR 0 7|JPC 0 6|LIT 0 1|STO 0 3|OPR 0 0", "refint"),
        ("INT\t0\t4|LIT\t0\t1|STO\t0\t3|OPR\t0\t0", "ustc"),
        ("INT\t0\t4|LIT\t0\t1|LIT\t0\t1|OPR\t0\t13|STO\t0\t3|OPR\t0\t0", "wirth"),
    ] {
        assert_eq!(guess(code), dialect, "{code}");
    }
}

#[test]
fn the_checker_chooses_among_the_dialects_that_a_clue_leaves() {
    let greeting = "LIT 0 79|WRI 0 0|LIT 0 75|WRI 0 0|RET 0 0";
    assert_eq!(guess(&format!("INT 0 4|NEW 0 0|STO 0 3|{greeting}")), "refint");
    assert_eq!(guess(&format!("INT 0 4|LIT 0 2|NEW 0 0|STO 0 3|&REGS|{greeting}")), "web");
}

#[test]
fn numbers_and_mistakes_are_no_clues() {
    for code in [
        "INT 0 3|LIT 0 100|WRI 0 0|LIT 0 120|WRI 0 0|LIT 0 99|WRI 0 0|RET 0 0",
        "INT 0 3|LIT 0 72|WRI 0 0|LIT 0 7|WRI 0 0|LIT 0 105|WRI 0 0|LIT 0 1000|WRI 0 0|RET 0 0",
        "INT 0 3|LIT 0 48|LIT 0 3|OPR 0 2|WRI 0 0|RET 0 0",
        "INT 0 3|LIT 0 5|NEW 0 0|STA 0 0|RET 0 0",
        "INT 0 5|LIT 0 6|NEW 0 0|STO 0 4|LOD 0 4|STA 0 0|LDA 0 0|WRI 0 0|RET 0 0",
        "INT 0 3|LIT 0 1|WRI 0 0|WRI 0 0|RET 0 0",
        "INT 0 3|LIT 0 9|LIT 0 4|OPR 0 6|WRI 0 0|RET 0 0",
        "INT 0 3|INT 0 1|LIT 0 1|WRI 0 0|LIT 0 2|WRI 0 0|INT 0 -1|RET 0 0",
        "INT 0 3|LIT 0 1|JPC 0 5|LIT 0 2|WRI 0 0|OPR 0 0",
    ] {
        assert_eq!(guess(code), "pascal0", "{code}");
    }
}

#[test]
fn an_instruction_of_the_handout_or_a_named_machine_ends_the_guessing() {
    let greeting = "INT 0 3\nLIT 0 79\nWRI 0 0\nLIT 0 75\nWRI 0 0\n";
    for program in [loaded(format!("{greeting}LRT 0 1.5\nWRR 0 0")), load(greeting, Some("pl0")).unwrap()] {
        assert_eq!((program.dialect(), program.warnings().len()), (Some("pascal0"), 0));
    }
}

#[test]
fn a_comparison_that_wirth_and_ustc_number_differently_names_both() {
    for blank in [" ", "\t"] {
        let program = loaded("INT 0 4\nLIT 0 9\nLIT 0 5\nOPR 0 9\nSTO 0 3\nOPR 0 0".replace(' ', blank));
        let [warning] = &program.warnings()[..] else { panic!("one warning") };
        assert_eq!(warning.line(), Some(4));
        let text = warning.render(pilha::Language::English);
        assert!(text.contains("`≠` with `-m pl0:wirth`, and `<` with `-m pl0:ustc`"), "{text}");
    }
}
