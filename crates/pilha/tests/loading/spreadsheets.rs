//! A listing that went through a spreadsheet or a web page is the same program.

use crate::{loaded, mistakes};

const TYPED: &str = "1|LDS|\"olá, mundo\"\n2|WRT|0\n3|LDR|-2.5\n4|WRT|0\n5|STP|0";
const PL0: &str = "0|INT|0|3\n1|LRT|0|-2.5\n2|WRR|0|0\n3|RET|0|0";
const CVM: &str = "0|MOV|R1|-7\n3|DISPLAY|R1\n5|HALT";
const CVM_WORDS: &str = "6\n12\n0\n-7\n1\n0\n0";
const UJVM: &str = "0:|const|-7\n5:|printi\n6:|return";

/// The cells between bars, as a spreadsheet of this width saves them.
fn saved(cells: &str, separator: &str, width: usize, quotes_all: bool) -> String {
    let quoted = |cell: &str| match quotes_all || cell.contains(separator) || cell.contains('"') {
        true => format!("\"{}\"", cell.replace('"', "\"\"")),
        false => cell.to_owned(),
    };
    let row = |line: &str| {
        line.split('|').chain([""; 9]).take(width).map(quoted).collect::<Vec<_>>().join(separator)
    };
    cells.lines().map(|line| row(line) + "\r\n").collect()
}

#[test]
fn every_saved_form_is_the_same_program() {
    for cells in [TYPED, PL0, CVM, CVM_WORDS, UJVM] {
        let (plain, width) =
            (cells.replace('|', " "), cells.lines().map(|line| line.split('|').count()).max().unwrap());
        let mut forms = vec![format!("```text\n{plain}\n```"), format!("Código gerado\n=====\n\n{plain}")];
        for separator in [",", ";", "\t"] {
            forms.extend([
                saved(&plain, separator, 1, true),
                saved(&plain, separator, 3, false),
                saved(cells, separator, width, false),
                saved(cells, separator, width, true),
                saved(&cells.replace('.', ","), separator, width + 2, false),
                saved(&format!("Programa\n\nEndereço|Instrução\n{cells}\n\n"), separator, width, false),
                format!("sep={separator}\n{}", saved(cells, separator, width, false)),
            ]);
        }
        for form in forms {
            assert_eq!(loaded(&form).assembly(), loaded(&plain).assembly(), "{form}");
        }
    }
}

#[test]
fn whole_numbers_may_have_gained_a_fraction() {
    let program = loaded("0.0,INT,0.0,3.0\n1.0,LIT,0.0,-4.0\n2.0,RET,0.0,0.0\n");
    assert_eq!(program.listing(), "0 INT 0 3\n1 LIT 0 -4\n2 RET 0 0\n");
}

#[test]
fn a_mistake_is_not_tidied_away() {
    assert_eq!(mistakes("ITN 0 3\nLIT 0 1\nRET 0 0\n", None), [("unknown-mnemonic", Some(1))]);
    assert_eq!(mistakes("0 ITN 0 3\n1 LIT 0 1\n2 RET 0 0\n", None), [("unknown-mnemonic", Some(1))]);
    assert_eq!(mistakes("0;INT;0;3\n1;LTI;0;1\n2;RET;0;0\n", None), [("unknown-mnemonic", Some(2))]);
}

#[test]
fn a_table_with_other_columns_is_told_which_it_needs() {
    let says_table =
        |text: &str| crate::load(text.as_bytes(), None).unwrap_err().to_string().contains("a table of");
    assert!(says_table("3,0,INT,0\n1,0,LIT,1\n0,0,RET,2\n"));
    assert!(says_table("0,INT,0,3,ok\n1,LIT,0,1,ok\n2,RET,0,0,ok\n"));
    assert!(says_table("1E+00,LDI,2\n2E+00,WRT,0\n3E+00,STP,0\n"));
    assert!(!says_table("0,INT,0,3\n1,LTI,0,1\n2,RET,0,0\n"));
}

#[test]
fn a_title_does_not_take_the_header_with_it() {
    let program = loaded("f: return\n_main_: getstatic 3\nprinti\nreturn");
    assert_eq!(loaded(format!("My program\n{}", program.listing())).object(), program.object());
}

#[test]
fn a_document_is_refused_by_name() {
    for (bytes, name) in
        [(&b"PK\x03\x04\x14\0"[..], "xlsx"), (b"%PDF-1.7\n", "PDF"), (b"{\\rtf1 STP}", "RTF")]
    {
        assert!(crate::load(bytes, None).unwrap_err().to_string().contains(name));
    }
}
