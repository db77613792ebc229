//! What working compilers do on purpose, each beside the mistake that is most like it.

use crate::findings::assert_findings;

#[test]
fn frames_inside_a_method() {
    assert_findings(
        "
        microjava ¦ enter 0 1|const_1|store_0|enter 0 1|const_2|store_0|exit|load_0|const_0|print|exit|return ¦
        microjava ¦ enter 0 3|const_1|enter 1 1|load_0|exit|store_2|exit|return ¦
        microjava ¦ enter 0 3|enter 0 1|load_2|pop|exit|exit|return ¦ warning outside-frame 6 (3)
        microjava ¦ enter 0 0|enter 0 0|exit|const_1|pop|return ¦ warning unbalanced-frame 9 (0)
        microjava ¦ enter 0 0|enter 0 0|exit|exit|exit|return ¦ error stack-underflow 8
        microjava ¦ f: enter 0 0|g: enter 0 0|exit|return|_main_: call f|return ¦ warning unbalanced-frame 3 (0)
        microjava ¦ f: enter 0 0|_main_: enter 0 0|call f|exit|return ¦ warning unbalanced-frame 3 (0)
        microjava ¦ enter 0 0|a: enter 0 0|read|const_0|jeq a|exit|exit|return ¦ warning unbalanced-frame 8 (0 3 3)
        ujvm ¦ enter 0 0|enter 0 0|exit|exit|return ¦ warning unbalanced-frame 3 (0)
        ",
    );
    let (opening, closing) = ("enter 0 1|".repeat(20), "load_0|pop|exit|".repeat(20));
    assert_findings(&format!("microjava ¦ {opening}{closing}return ¦"));
}

#[test]
fn closing_code() {
    assert_findings(
        "
        microjava ¦ f: enter 0 0|const_1|exit|return|trap 1|_main_: enter 0 0|call f|const_0|print|exit|return ¦
        microjava ¦ enter 0 0|exit|return|exit|return ¦
        microjava ¦ read|const_0|jeq a|return|jmp b|a: return|b: trap 1 ¦
        microjava ¦ return|trap 1|const_1|pop ¦ note unreachable-code 3
        ",
    );
}

#[test]
fn digits_on_the_stack() {
    let stacking = "a: LOD 0 3|LOD 0 3|JMC 0 b|JMP 0 a";
    let claiming = "LOD 0 3|LIT 0 0|LOD 0 3|PST|LOD 0 3|JMC 0 a|RET";
    assert_findings(&format!(
        "
        pl0:web ¦ INT 0 4|{stacking}|b: LOD 0 3|JMC 0 c|WRI|JMP 0 b|c: RET ¦
        pl0:web ¦ INT 0 4|{stacking}|b: LOD 0 3|JMC 0 c|LIT 0 45|c: LOD 0 3|JMC 0 d|WRI|JMP 0 c|d: RET ¦
        microjava ¦ const_0|a: getstatic 0|dup|const_0|jne a|b: dup|const_0|jeq c|const_0|bprint|jmp b|c: pop|return ¦
        pl0:web ¦ INT 0 4|{stacking}|b: WRI|RET ¦ warning unbalanced-loop 4 (0 1 1)
        pl0:web ¦ INT 0 4|{stacking}|b: LOD 0 3|JMC 0 c|STO 0 3|JMP 0 b|c: RET ¦ warning unbalanced-loop 4 (0 1 1), warning unbalanced-loop 8 (3 1 5)
        pl0:web ¦ INT 0 4|a: INT 0 1|{claiming} ¦
        pl0:web ¦ INT 0 4|a: LIT 0 1|{claiming} ¦ warning unbalanced-loop 7 (0 1 1)
        "
    ));
}

#[test]
fn the_last_variable_as_an_operand() {
    let call = "INT 0 3|INT 0 1|CAL 0 f|WRI|RET|f: INT 0 4";
    assert_findings(&format!(
        "
        pl0 ¦ INT 0 4|LIT 0 1|OPR 0 2|LOD 0 3|WRI|RET ¦
        pl0 ¦ INT 0 4|LIT 0 1|OPR 0 2|LIT 0 2|OPR 0 4|STO 0 3|RET ¦ warning pops-variable 2 (0)
        pl0 ¦ INT 0 4|LIT 0 1|OPR 0 2|LOD 0 3|WRI|WRI|RET ¦ warning pops-variable 5 (0)
        pl0 ¦ INT 0 4|LIT 0 1|OPR 0 2|CAL 0 f|INT 0 -1|RET|f: INT 0 3|RET ¦ warning pops-variable 2 (0)
        pl0 ¦ INT 0 3|LIT 0 1|OPR 0 2|RET ¦ warning pops-variable 2 (0)
        pl0 ¦ {call}|LIT 0 2|LOD 0 4|STO 0 3|INT 0 -1|STO 0 -1|RET ¦
        pl0 ¦ {call}|STO 0 -1|RET ¦ warning pops-variable 6 (5)
        "
    ));
}

#[test]
fn values_in_the_callers_frame() {
    let calls = "INT 0 4|CAL 0 f|CAL 0 g|RET|g: INT 0 4";
    assert_findings(&format!(
        "
        pl0 ¦ {calls}|CAL 0 f|LOD 0 3|WRI|RET|f: INT 0 3|LIT 0 1|STO 1 3|RET ¦
        pl0 ¦ {calls}|CAL 0 f|RET|f: INT 0 3|LIT 0 1|STO 1 3|RET ¦ warning inconsistent-level 5 (1 9)
        pl0:refint ¦ INT 0 3|LIT 0 1|CAL 0 f|STO 0 -1|RET|f: INT 0 3|LOD 0 -1|WRI|RET ¦
        pl0:refint ¦ INT 0 3|LIT 0 1|STO 0 -1|RET ¦ warning outside-frame 2
        "
    ));
}
