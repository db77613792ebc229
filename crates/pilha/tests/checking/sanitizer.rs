//! Each report of the sanitizer with the instructions that it names, and the idioms that it allows.

use pilha_analysis::sanitizer::Mode;

use crate::{assert_table, run, summary};

fn assert_reports(table: &str) {
    assert_table(table, |program| {
        let (run, _) = run(program, Some(Mode::Report), "", 100_000);
        summary(run.ending().unwrap().diagnostic.as_slice(), program)
    });
}

#[test]
fn values() {
    assert_reports(
        r#"
        pl0 ¦ INT 0 4|LOD 0 3|WRI|RET ¦ error uninitialized-value 2 (0)
        pl0:web ¦ INT 0 5|LOD 0 3|STO 0 4|LOD 0 4|JMC 0 5|RET ¦ error uninitialized-value 4 (0)
        pl0 ¦ INT 0 3|CAL 0 f|CAL 0 g|RET|f: INT 0 4|LIT 0 1|STO 0 3|RET|g: INT 0 4|LOD 0 3|WRI|RET ¦ error uninitialized-value 10 (8)
        pl0 ¦ INT 0 3|NEW|LDA|WRI|RET ¦ error uninitialized-value 3 (1)
        pl0 ¦ INT 0 3|LIT 0 1|JMC 0 3|INT 0 1|WRI|RET ¦
        typed ¦ ALI 1|LDS "a"|STR 1|STP ¦ error wrong-cell-type 3 (1 2)
        typed ¦ ALR 1|LDI 1|STC 1|LDV 1|WRT|STP ¦
        typed ¦ ALI 1|WRT|STP ¦ error pops-variable 2 (1)
        ujvm ¦ const 2|newarray|pop|const 1|putstatic 0|getstatic 0|arraylength|return ¦ error not-an-array 18 (7)
        "#,
    );
}

#[test]
fn frames() {
    assert_reports(
        "
        ujvm ¦ enter 0 1|const 1|store 1|exit|return ¦ error outside-frame 8 (0)
        pl0 ¦ INT 0 3|LIT 0 7|INT 0 -1|LOD 0 3|WRI|RET ¦
        pl0 ¦ INT 0 3|CAL 0 f|LOD 0 6|WRI|RET|f: INT 0 4|LIT 0 7|STO 0 3|RET ¦
        pl0 ¦ INT 0 3|CAL 0 f|INT 0 4|WRI|RET|f: INT 0 4|LIT 0 7|STO 0 3|RET ¦
        pl0 ¦ INT 0 4|LOD 0 4|WRI|RET ¦ error outside-frame 1 (0)
        pl0 ¦ INT 0 4|LIT 0 1|STO 0 4|LIT 0 2|RET ¦ error outside-frame 3 (2 0)
        pl0 ¦ INT 0 4|LIT 0 1|STO 0 9|RET ¦ error outside-frame 3 (2 0)
        pl0 ¦ INT 0 4|CAL 0 f|RET|f: INT 0 3|LOD 1 4|RET ¦ error outside-frame 4 (0)
        pl0 ¦ INT 0 3|CAL 0 f|RET|f: LIT 0 1|RET ¦ error link-overwritten 3 (1)
        pl0 ¦ INT 0 3|CAL 0 f|RET|f: INT 0 3|WRI|RET ¦ error pops-variable 4 (1)
        pl0:web ¦ INT 0 4|LOD 1 3|RET ¦ error level-too-deep 1
        pl0 ¦ INT 0 3|LIT 0 7|STO 0 6|CAL 0 f|RET|f: INT 0 4|LOD 0 3|WRI|RET ¦
        pl0 ¦ INT 0 6|LIT 0 7|INT 0 -4|CAL 0 f|RET|f: INT 0 4|LOD 0 3|WRI|RET ¦
        cvm ¦ CALL f|HALT|f: MOV R0 2|PUSH R0|RET ¦ error no-return-address 8 (3)
        cvm ¦ CALL f|HALT|f: POP R0|PUSH R0|RET ¦
        ",
    );
}

#[test]
fn the_heap() {
    assert_reports(
        "
        pl0:refint ¦ INT 0 3|NEW|LOD 0 3|DEL|LDA|RET ¦ error use-after-free 4 (3 1)
        pl0 ¦ INT 0 3|NEW|LOD 0 3|DEL|NEW|LOD 0 3|LDA|RET ¦ error use-after-free 6 (3 1)
        pl0:web ¦ INT 0 3|LIT 0 2|NEW|LOD 0 3|DEL|LDA|RET ¦ error use-after-free 5 (4 2)
        pl0:web ¦ INT 0 3|LIT 0 2|NEW|LIT 0 1|OPR 0 3|LIT 0 7|STA|RET ¦ error header-overwritten 6 (2 4)
        pl0:web ¦ INT 0 3|LIT 0 2|NEW|LIT 0 2|OPR 0 2|LIT 0 7|STA|RET ¦ error outside-block 6 (2 4)
        pl0 ¦ INT 0 3|NEW|NEW|NEW|DEL|RET ¦ error memory-leak 1 (2)
        pl0:refint ¦ NEW|again: LIT 0 1|JMP 0 again ¦ error stack-overflow 1 (0)
        pl0:web ¦ INT 0 3|LIT 0 2|NEW|LOD 0 3|LIT 0 7|STA|LOD 0 3|LDA|WRI|DEL|RET ¦
        ",
    );
}

#[test]
fn objects() {
    assert_reports(
        "
        microjava:etf ¦ new 8|new 4|pop|dup|getfield 1|pop|getfield 2|return ¦ error outside-block 12 (0)
        microjava ¦ new 4|pop|const_1|getfield 0|return ¦ error not-an-array 5 (4)
        microjava ¦ const_2|newarray 0|putstatic 0|getstatic 0|const_1|const_1|astore|return ¦ error wrong-element-size 11 (1)
        microjava ¦ const_2|newarray 1|const_1|baload|return ¦ error wrong-element-size 4 (1)
        microjava ¦ const_2|newarray 0|dup|arraylength|pop|const_1|baload|return ¦
        microjava ¦ enter 0 1|inc 1,1|exit|return ¦ error outside-frame 3 (0)
        microjava ¦ f: return|_main_:|.table 0 m f|const_0|invokevirtual m|const g|putstatic 2|const_0|invokevirtual m|g: return ¦
        ",
    );
}
