//! Texts for machines and in languages that pilha does not run get one error, which names them.

use pilha::Language;

use crate::{load, loaded};

const PM0: &str = "7 0 3\n6 0 4\n1 0 6\n1 0 7\n2 0 3\n4 0 3\n3 0 3\n9 0 1\n9 0 3\n";
const UC_EXAMPLE: &str = "int a;\nvoid main() {\n a = 4;\n printf(a);\n}\n";
const UPORTUGOL_EXAMPLE: &str = "algoritmo a\nvariavel a: inteiro;\ninicio\n a = 4;\n escreva(a);\nfim\n";
const LISTING: &str =
    "0 enter 0 0\n3 const 4\n8 putstatic 0\n11 getstatic 0\n14 printi\n15 exit\n16 return\n";

/// The one error, in English. Wording it in the other languages fails on a value that a text lacks.
#[track_caller]
fn only_error(text: &str, machine: Option<&str>) -> String {
    let Err(refusal) = load(text, machine) else { panic!("this loads with {machine:?}:\n{text}") };
    let [error] = refusal.diagnostics() else { panic!("{refusal}") };
    for language in [Language::Portuguese, Language::Italian, Language::Czech] {
        assert_ne!(error.render(language), error.render(Language::English));
    }
    error.render(Language::English)
}

#[test]
fn another_courses_machine_is_named_whatever_machine_is_asked_for() {
    for machine in [None, Some("pl0"), Some("pl0:wirth"), Some("cvm"), Some("typed"), Some("pm0")] {
        let error = only_error("6 0 0 4\n1 0 0 6\n1 1 0 7\n15 0 0 1\n9 0 0 1\n11 0 0 3\n", machine);
        assert!(error.contains("PM/0's register machine") && !error.contains("`-m"), "{error}");
    }
}

#[test]
fn a_described_machines_programs_are_recognised() {
    for (text, name) in [
        (PM0, "pm0"),
        // Its first number counts the lines after it, as a CVM file's does.
        ("6 0 5\n9 0 1\n4 0 4\n3 0 4\n2 0 1\n9 0 0\n9 0 2", "pm0"),
        ("1 0 5\n6 0 4\n9 0 3", "pm0"),
        ("INPP\nAMEM 1\nR00: NADA\nCRCT 7\nARMZ 0,0\nPARA", "mepa"),
        ("inpp\ncrct 7\nimpr\npara", "mepa"),
        ("* prelude\n0: LD 6,0(0) load\n1: LDC 0,7(0)\n2: OUT 0,0,0\n3: HALT 0,0,0", "tm"),
        ("0000: LDA 7, 1, 7 ;skip\n0001: ADD 0, 0, 1\n0002: HALT 0, 0, 0", "tm"),
    ] {
        assert_eq!(loaded(text).machine(), name, "{text}");
    }
    // Another machine would read these numbers too, as other instructions.
    assert!(only_error(PM0, Some("pl0")).contains("pm0"));
}

#[test]
fn the_handouts_own_opcodes_are_not_taken_for_pm0() {
    for text in ["8 0 4\n1 0 7\n5 0 3\n7 0 0", "9 0 1\n8 0 3\n1 0 7\n9 0 3", "6 0 2\n7 0 0\n8 0 3\n7 0 0"] {
        assert!(load(text, Some("pl0")).is_ok(), "{text}");
    }
}

#[test]
fn rows_of_numbers_and_stray_addresses_are_no_cvm_file() {
    assert!(only_error("30 1 2 3\n40 5 6 7\n50 8 9 9", None).contains("every line has 4 numbers"));
    assert!(load("Adr\n0\nalpha\n3\nbeta\n5\ngamma\n8\ndelta", None).is_err());
    assert_eq!(loaded("5\n12\n0\n7\n0").machine(), "cvm");
}

#[test]
fn another_language_is_named_with_the_way_to_ours() {
    let visualg = "algoritmo \"tabuada\"\nvar\n i: inteiro\ninicio\n i <- 2\n escreval(i)\nfimalgoritmo\n";
    let studio = "programa {\n funcao inicio() {\n  escreva(\"oi\")\n }\n}\n";
    for (text, wanted) in [
        (visualg, ["in VisuAlg", "algoritmo dobro"]),
        (&visualg.to_uppercase(), ["in VisuAlg", "algoritmo dobro"]),
        (&format!("// lista 1\n{}", visualg.replace('\n', "\r\n")), ["in VisuAlg", "algoritmo dobro"]),
        (studio, ["in Portugol Studio", "algoritmo dobro"]),
        ("int a;\nbegin\n a := 6;\n out a\nend.", ["writes `var` for `int`", "writes `!` for `out`"]),
        ("var a;\nbegin\n lies a;\n zeige a\nend.", ["of its own: `lies`, `zeige`", "`?` or `read`"]),
    ] {
        let error = only_error(text, None);
        assert!(wanted.iter().all(|piece| error.contains(piece)), "{error}");
    }
}

#[test]
fn the_program_that_an_error_shows_compiles() {
    for text in ["programa {\n}", "escreva(1);"] {
        let error = only_error(text, None);
        assert_eq!(loaded(&error[error.rfind("algoritmo ").unwrap()..]).machine(), "ujvm");
    }
}

#[test]
fn source_pasted_with_its_listing_is_told_apart() {
    // A PDF puts each address on a line of its own.
    let from_pdf: String = LISTING.lines().map(|line| line.replacen(' ', "\n   ", 1) + "\n").collect();
    for (source, language) in [(UC_EXAMPLE, "uC"), (UPORTUGOL_EXAMPLE, "uPortugol")] {
        for listing in [LISTING, &from_pdf] {
            for text in [
                format!("Exemplo\n{source}Adr\n{listing}"),
                format!("{source}{listing}"),
                format!("{listing}{source}"),
            ] {
                let error = match load(&text, None) {
                    Ok(listing) => listing.warnings()[0].render(Language::English),
                    Err(_) => only_error(&text, None),
                };
                assert!(
                    error.contains(&format!("both {language} source and a listing for `ujvm`")),
                    "{error}"
                );
            }
        }
    }
    let commented = format!("/*\n{UC_EXAMPLE}*/\n{}", LISTING.replace("exit", "exti"));
    assert!(load(commented, None).unwrap_err().to_string().contains("there is no instruction `exti`"));
}
