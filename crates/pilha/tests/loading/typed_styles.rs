//! Every team's way to print the same table gives the same program.

use crate::{load, loaded, mistakes};

/// `§`, `¤` and `¶` stand for the number, the mnemonic and the operand.
const STYLES: &[&str] = &[
    "§ ¤ ¶",
    "§\t¤\t¶",
    "§\t\t¤\t\t¶",
    "§;¤;¶",
    "§,¤,¶",
    "(§, ¤, ¶)",
    "[§,¤,¶]",
    "Instruction § -  ¤ - ¶",
    "Número = §, Código = ¤, Parâmetro = ¶",
    "| numero: §, codigo: '¤', parametro: ¶ |",
    "{pointer=§, code='¤', parameter=Item{obj=¶, type=1}}",
    "§;¤;¶;",
    "§: ¤ ¶",
    "§. ¤ ¶",
    "§ - ¤ - ¶",
    "§ - ¤, ¶",
    "§ -> ¤ -> ¶",
    "§ | ¤ | ¶",
    "[§] ¤ ¶",
    "#§ ¤ ¶",
    "00§    ¤    ¶",
    "§: (¤, ¶)",
    "§ ¤(¶)",
    "( §, ¤, ¶ ),",
    "<§, ¤, ¶>",
    "Instrucao [numero=§, codigo=¤, parametro=¶]",
    "Linha: § Instrução: ¤ Valor: ¶",
    "  {\"n\": §, \"op\": \"¤\", \"arg\": ¶},",
    "¤ ¶",
    "¤\t¶",
    "¤, ¶",
    "¤: ¶",
    "(¤, ¶)",
    "{code='¤', parameter=¶}",
];

fn table(style: &str, rows: &[(&str, &str)]) -> String {
    let line = |(number, (mnemonic, operand)): (u32, &(&str, &str))| {
        style.replace('§', &number.to_string()).replace('¤', mnemonic).replace('¶', operand) + "\n"
    };
    (1..).zip(rows).map(line).collect()
}

#[track_caller]
fn assert_reads(text: &str, rows: &[(&str, &str)]) {
    let program = loaded(text);
    assert_eq!(program.listing(), table("§\t¤\t¶", rows), "in\n{text}");
    assert!(program.warnings().is_empty(), "{:?} in\n{text}", program.warnings());
}

#[test]
fn numbers_and_booleans_in_every_style() {
    let (written, read): (Vec<_>, Vec<_>) = [
        ("ALI", "4", "4"),
        ("LDI", "-5", "-5"),
        ("LDI", "–5", "-5"),
        ("LDV", "2.0", "2"),
        ("LDR", "3,5", "3.5"),
        ("LDR", "-.5", "-0.5"),
        ("LDR", "2", "2.0"),
        ("LDR", "1.0E-4", "1.0E-4"),
        ("LDB", "Verdadeiro", "true"),
        ("LDB", "FALSE", "false"),
        ("LDB", "1", "true"),
        ("JMF", "1", "1"),
        ("OR", "0", "0"),
        ("WRT", "null", "0"),
        ("DIVINT", "", "0"),
        ("STP", "0", "0"),
    ]
    .into_iter()
    .map(|(mnemonic, written, read)| ((mnemonic, written), (mnemonic, read)))
    .unzip();
    STYLES.iter().for_each(|style| assert_reads(&table(style, &written), &read));
}

#[test]
fn strings_in_every_style() {
    let bare =
        ["a", "two words", "Total = ", "a, b; c | d", "- 1 ADD 0", "n?", "(x)", "[1-5]:", "it's", "ação", ""];
    let only_quoted = [" lead", " ", ", ", "a # b // c", "x = 1, type=3}"];
    for style in STYLES {
        let spellings = bare.iter().map(|&string| (string, string.to_owned())).chain(
            bare.iter().chain(&only_quoted).flat_map(|&string| {
                [format!("\"{string}\""), format!("'{string}'"), format!("“{string}”")]
                    .map(|text| (string, text))
            }),
        );
        for (string, written) in spellings {
            let text = table(style, &[("ALI", "1"), ("LDS", &written), ("STP", "0")]);
            assert_reads(&text, &[("ALI", "1"), ("LDS", &format!("\"{string}\"")), ("STP", "0")]);
        }
    }
}

#[test]
fn punctuation_that_is_no_separator_stays_in_the_operand() {
    let rows = [("LDS", "\": \""), ("LDS", "\", \""), ("LDR", "0.5"), ("LDI", "-5")];
    assert_reads("1 LDS : \n2 LDS , \n3 LDR ,5\n4 - LDI -5\n", &rows);
}

#[test]
fn padded_and_quoted_columns() {
    let rows = [("LDS", "\"a b\""), ("WRT", "0")];
    for text in [
        "| N | Código | Parâmetro |\n|---|---|---|\n| 1 | LDS | a b     |\n| 2 | WRT | 0       |\n",
        "┌───┬─────┬─────┐\n│ 1 │ LDS │ a b │\n│ 2 │ WRT │     │\n└───┴─────┴─────┘\n",
        "1 | LDS | a b   |\n2 | WRT | 0     |\n",
        "\"1\",\"LDS\",\"\"\"a b\"\"\"\n\"2\",\"WRT\",\"0\"\n",
        "(1, 'LDS', '\"a b\"')\n(2, 'WRT', None)\n",
        "[(1, LDS, a b),\n (2, WRT, 0)]\n",
    ] {
        assert_reads(text, &rows);
    }
}

#[test]
fn titles_are_skipped() {
    let rows = [("LDI", "1"), ("STP", "0")];
    for title in [
        "Instruções",
        "Código gerado:",
        "Nº\tCódigo\tParâmetro",
        "Add two numbers",
        "=== 2024/1 ===",
        "Total: 2",
    ] {
        STYLES.iter().for_each(|style| assert_reads(&format!("{title}\n\n{}", table(style, &rows)), &rows));
    }
    for title in ["Trabalho 2 - CC", "PARTE 3", "Teste 1: DIV e MOD"] {
        assert_reads(&format!("{title}\n1 LDI 1\n2 STP 0\n"), &rows);
    }
}

#[test]
fn a_footer_is_skipped_with_a_warning() {
    let program = loaded("1 LDI 1\n2 STP 0\nTotal: 2 instruções\n");
    assert_eq!(program.listing(), "1\tLDI\t1\n2\tSTP\t0\n");
    assert_eq!(program.warnings()[0].line(), Some(3));
}

#[test]
fn a_broken_first_or_last_row_is_no_title_or_footer() {
    assert_eq!(mistakes("1 LDK 1\n2 WRT 0\n3 STP 0\n", None), [("unknown-mnemonic", Some(1))]);
    assert_eq!(mistakes("1 carrega um\n2 WRT 0\n3 STP 0\n", None), [("unknown-mnemonic", Some(1))]);
    assert_eq!(mistakes("LDK 1\nWRT\nSTP\n", None), [("unknown-mnemonic", Some(1))]);
    for last in ["3 null 0", "3 4 0", "3 Halt", "3"] {
        assert_eq!(mistakes(format!("1 LDI 1\n2 WRT 0\n{last}\n"), None), [("unknown-mnemonic", Some(3))]);
    }
}

#[test]
fn a_comment_may_hold_quotes() {
    assert_reads("LDS \"a\" # says \"a\"\nLDS b // it's bare\n", &[("LDS", "\"a\""), ("LDS", "\"b\"")]);
}

#[test]
fn bad_numbers_and_placeholders_name_their_rows_in_every_style() {
    for style in STYLES.iter().filter(|style| style.contains('§')) {
        let text = table(style, &[("LDB", "1"), ("JMF", "?"), ("LDI", "1"), ("WRT", "0"), ("STP", "0")]);
        let without_third: Vec<_> = text.lines().take(2).chain(text.lines().skip(3)).collect();
        let refusal = load(without_third.join("\n"), None).unwrap_err().to_string();
        assert!(refusal.contains("jump in row 2") && refusal.contains("row 3 is missing"), "{refusal}");
    }
}
