//! Each kind of mistake that `check` reports, and the sound idioms that look like one.

use pilha_languages::registry;

use crate::{assert_table, program, run, summary, try_program};

pub fn assert_findings(table: &str) {
    assert_table(table, |program| summary(&program.check(), program));
}

#[test]
fn the_stack() {
    assert_findings(
        "
        ujvm ¦ const 1|add|return ¦ error stack-underflow 5
        ujvm ¦ f: enter 1 1|load 0|add|exit|return|_main_: const 1|const 2|call f|printi|return ¦ warning stack-underflow 5
        ujvm ¦ scani|const 0|jeq end|const 5|end: return ¦ warning depth-mismatch 6 (9 9 14)
        ujvm ¦ again: const 1|jmp again ¦ warning unbalanced-loop 5 (0 0)
        ujvm ¦ f: enter 0 0|const 1|const 2|exit|return|_main_: call f|printi|return ¦ warning unused-value 14 (3)
        cvm ¦ POP R0|HALT ¦ error stack-underflow 0
        cvm ¦ PUSH R0|HALT ¦ warning unused-value 0 (2)
        ujvm ¦ enter 0 0|const 0|exit|return ¦
        typed ¦ REA 1|LDI 0|STP ¦ warning unused-value 1 (3)
        cvm ¦ PUSH R0|PRINT_STACK 1|HALT ¦
        typed ¦ ALI 2|LDI 1|ADD|WRT|STP ¦ warning pops-variable 3 (1)
        typed ¦ ALI 1|LDV 2|WRT|STP ¦ error bad-address 2
        pl0 ¦ INT 0 4|LIT 0 1|OPR 0 2|WRI|RET ¦ warning pops-variable 2 (0)
        pl0 ¦ INT 0 3|WRI|RET ¦ warning pops-variable 1 (0)
        pl0 ¦ INT 0 3|LIT 0 0|LIT 0 1|STO 0 3|RET ¦
        ",
    );
}

#[test]
fn control() {
    assert_findings(
        "
        ujvm ¦ jmp 99 ¦ error bad-jump 0
        ujvm ¦ scani|scani|jeq 99|return ¦ warning bad-jump 2
        ujvm ¦ scani|printi ¦ error bad-jump 1
        ujvm ¦ return|const 1|printi ¦ note unreachable-code 1
        ujvm ¦ trap 1 ¦ warning missing-return 0
        ujvm ¦ trap 7 ¦
        cvm ¦ JMP 3|MOV R0 0 ¦ warning jump-into-operand 0 (2), note unreachable-code 2
        typed ¦ a: REA 4|JMF b|b: JMP a|REA 1|WRT|STP ¦ warning jump-off-by-one 2 (4), note unreachable-code 4
        typed ¦ REA 4|JMF a|a: JMP b|REA 1|WRT|b: STP ¦ warning jump-off-by-one 2 (4), note unreachable-code 4
        cvm ¦ JMP a|MOV R0 1|a: HALT ¦ warning jump-off-by-one 0 (2), note unreachable-code 2
        pl0 ¦ JMP 0 a|f: INT 0 3|RET|INT 0 -3|a: INT 0 3|CAL 0 f|RET ¦ note unreachable-code 3
        cvm ¦ a: PUSH R0|JZ b|JMP c|b: DISPLAY R0|c: JMP a|DISPLAY R1|HALT ¦ warning jump-off-by-one 4 (10), note unreachable-code 10
        cvm ¦ MOV R0 1 ¦ warning ran-past-end 0
        cvm ¦ .word 99 ¦ error unknown-instruction 0
        cvm ¦ DISPLAY R40|HALT ¦ error bad-register 0
        pl0:web ¦ INT 0 3 ¦
        ",
    );
}

#[test]
fn calls_and_frames() {
    assert_findings(
        "
        ujvm ¦ f: enter 2 2|exit|return|_main_: const 1|call f|return ¦ error too-few-arguments 0 (10)
        ujvm ¦ f: enter 1 1|exit|return|_main_: const 1|call f|call f|return ¦ warning too-few-arguments 13 (0)
        ujvm ¦ f: enter 0 1|store 0|exit|return|_main_: const 1|call f|return ¦
        ujvm ¦ enter 0 1|return ¦ warning unbalanced-frame 3 (0)
        ujvm ¦ exit|return ¦ error stack-underflow 0
        ujvm ¦ enter 0 0|enter 0 0|exit|return ¦ warning unbalanced-frame 3 (0)
        ujvm ¦ f: exit|return|_main_: enter 0 0|call f|exit|return ¦ warning unbalanced-frame 0
        ujvm ¦ enter 0 1|load 1|printi|exit|return ¦ warning outside-frame 3 (0)
        ujvm ¦ load 0|printi|return ¦ warning outside-frame 0
        ujvm ¦ enter 0 200|exit|return ¦ warning course-limit 0
        ujvm ¦ f: scani|scani|jeq no|const 1|return|no: return|_main_: call f|pop|return ¦ warning depth-mismatch 11 (10)
        cvm ¦ CALL f|HALT|f: PUSH R0|RET ¦ warning no-return-address 5 (3)
        cvm ¦ CALL f|HALT|f: POP R0|RET ¦ warning too-few-arguments 0 (5), warning no-return-address 5 (3)
        cvm ¦ PUSH R0|CALL f|POP R0|HALT|f: POP R9|POP R1|ADD R1 R1|PUSH R9|RET ¦
        pl0 ¦ INT 0 3|LIT 0 7|INT 0 -1|LOD 0 3|WRI|RET ¦
        pl0 ¦ INT 0 3|CAL 0 f|LOD 0 6|WRI|RET|f: INT 0 4|LIT 0 7|STO 0 3|RET ¦
        pl0 ¦ INT 0 4|LOD 0 4|WRI|RET ¦ warning outside-frame 1 (0)
        pl0 ¦ INT 0 4|LIT 0 1|STO 0 4|RET ¦ warning outside-frame 2 (0)
        pl0 ¦ INT 0 4|CAL 0 f|RET|f: INT 0 3|LOD 1 4|WRI|RET ¦ warning outside-frame 4
        pl0 ¦ INT 0 4|LOD 1 3|WRI|RET ¦ warning level-too-deep 1
        pl0 ¦ INT 0 4|LOD 2 3|WRI|RET ¦ error bad-address 1
        pl0 ¦ INT 0 4|CAL 0 f|RET|f: INT 0 3|LOD 1 3|JMC 0 end|CAL 0 f|end: RET ¦ warning inconsistent-level 6 (1 4)
        pl0 ¦ INT 0 3|CAL 0 f|RET|f: INT 0 3|LIT 0 1|STO 0 2|RET ¦ warning link-overwritten 5 (6)
        pl0 ¦ INT 0 3|CAL 0 f|RET|f: INT 0 3|LOD 0 -1|WRI|RET ¦ warning too-few-arguments 1 (4)
        pl0 ¦ INT 0 3|INT 0 3|LIT 0 7|INT 0 -4|CAL 0 f|RET|f: INT 0 4|WRI|RET ¦
        pl0 ¦ INT 0 3|LIT 0 7|STO 0 6|CAL 0 f|RET|f: INT 0 4|LOD 0 3|WRI|RET ¦
        ",
    );
}

#[test]
fn values() {
    assert_findings(
        r#"
        typed ¦ ALI 1|REA 1|STR 1|LDV 1|JMF 6|STP ¦ error type-mismatch 5 (4)
        typed ¦ ALI 1|LDS "a"|STR 1|STP ¦ warning wrong-cell-type 3 (1 2)
        typed ¦ ALR 1|LDI 1|STR 1|LDV 1|WRT|STP ¦
        typed ¦ ALS 1|again: REA 4|JMF use|LDI 1|STR 1|JMP again|use: LDV 1|LDI 1|ADD|WRT|STP ¦ warning wrong-cell-type 5 (1 4)
        pl0 ¦ INT 0 4|RER|STO 0 3|LOD 0 3|WRI|RET ¦ error type-mismatch 4 (3)
        ujvm ¦ const 5|arraylength|printi|return ¦ warning not-an-array 5 (0)
        ujvm ¦ scani|const 0|div|printi|return ¦ error division-by-zero 6 (1)
        ujvm ¦ prints 0|return ¦ warning not-a-string 0
        ujvm ¦ prints "ab"|prints 8|return ¦ warning not-a-string 3
        ujvm ¦ prints 99|return ¦ error bad-address 0
        "#,
    );
}

#[test]
fn a_fault_names_its_value_and_its_cause() {
    assert_table(
        "
        ujvm ¦ scani|putstatic 0|const 7|getstatic 0|div|printi|return ¦ error division-by-zero 12 (0 9)
        ujvm ¦ enter 0 1|load 0|arraylength|printi|exit|return ¦ error null-reference 5 (0 3)
        cvm ¦ again: PUSH R0|JMP again ¦ error stack-overflow 0, warning unbalanced-loop 2 (0 0)
        typed ¦ ALI 1|LDI 1|STR 1|LDB 1|JMT 3|STP ¦ error bad-address 3, warning unbalanced-loop 5 (2 2 3)
        ",
        |program| {
            summary(&program.explain_fault(&run(program, None, "0\n", 100_000).0, Some(b"0\n")), program)
        },
    );
}

#[test]
fn a_jump_into_a_gap_of_the_numbering_is_named() {
    let loading = registry().load(b"1 LDB 1\n2 JMF 4\n3 JMP 5\n5 STP 0\n", Default::default());
    let messages: Vec<_> = loading.diagnostics.iter().map(|diagnostic| diagnostic.message.id).collect();
    assert_eq!(messages, ["typed-jump-to-missing-row", "typed-rows-missing"]);
}

#[test]
fn objects_and_virtual_calls() {
    assert_findings(
        "
        microjava ¦ enter 0 1|inc 1,1|load_2|store_1|exit|return ¦ warning outside-frame 3 (0)
        microjava ¦ const_3|getfield 0|pop|return ¦ warning not-an-array 1 (0)
        microjava ¦ const_0|getfield 0|pop|return ¦ error null-reference 1 (0)
        microjava:etf ¦ new 2|getfield 1|pop|return ¦ warning outside-block 3 (0)
        microjava:jku ¦ new 2|getfield 1|pop|return ¦
        microjava ¦ const_1|print|return ¦ error stack-underflow 1
        microjava ¦ const_1|const_2|dup_x1|print|pop|return ¦
        microjava ¦ f: enter 1 1|load_1|exit|return|_main_:|.table 0 m f|const_1|const_0|invokevirtual m|pop|return ¦ warning outside-frame 3 (0)
        microjava ¦ f: enter 1 1|exit|return|_main_: call g|return|g: enter 0 0|.table 0 m f|const_0|invokevirtual m|exit|return ¦ warning too-few-arguments 45 (0)
        microjava ¦ f: enter 1 1|exit|return|g: enter 2 2|const_1|exit|return|_main_:|.table 0 m f|.table 4 m g|const_1|const_0|invokevirtual m|return ¦
        ",
    );
}

#[test]
fn loops_with_no_exit() {
    assert_findings(
        "
        microjava ¦ a: const_1|const_0|print|jmp a ¦ warning endless-loop 3 (0)
        microjava ¦ a: jmp a ¦ warning endless-loop 0
        microjava ¦ a: const_1|const_1|jne b|jmp a|b: return ¦ warning endless-loop 5 (0)
        microjava ¦ a: getstatic 0|const_1|jne a|b: getstatic 0|const_1|jeq b|jmp b ¦ warning endless-loop 14 (7)
        microjava ¦ f: return|_main_: call f|jmp _main_ ¦ warning endless-loop 4 (1)
        microjava ¦ f: jmp f|_main_: call f|return ¦ warning endless-loop 0
        pl0 ¦ INT 0 3|a: LIT 0 1|WRI|JMP 0 a ¦ warning endless-loop 3 (1)
        cvm ¦ a: DISPLAY R0|JMP a ¦ warning endless-loop 2 (0)
        microjava ¦ a: getstatic 0|const_1|jne b|jmp a|b: return ¦
        microjava ¦ a: read|const_0|print|jmp a ¦
        microjava ¦ f: read|pop|return|_main_: call f|jmp _main_ ¦
        cvm ¦ a: CALL f|JMP a|f: PUSH R0|JZ b|RET|b: HALT ¦
        ",
    );
}

#[test]
fn bytes_and_words() {
    assert_findings(
        "
        microjava ¦ const_2|newarray 0|const_1|const_1|astore|return ¦ warning wrong-element-size 5 (1)
        microjava ¦ const_2|newarray 1|dup|pop|const_1|baload|pop|return ¦ warning wrong-element-size 6 (1)
        microjava ¦ enter 0 1|const_2|newarray 0|store_0|load_0|const_1|aload|pop|load_0|const_0|aload|pop|exit|return ¦ warning wrong-element-size 9 (4)
        microjava ¦ f: getstatic 0|const_0|aload|pop|return|_main_: const_2|newarray 0|putstatic 0|call f|return ¦ warning wrong-element-size 4 (8)
        microjava ¦ f: enter 2 2|load_0|load_1|aload|exit|return|_main_: const_2|newarray 0|const_1|call f|pop|return ¦ warning wrong-element-size 5 (9)
        microjava ¦ new 4|dup|const_2|newarray 0|putfield 0|getfield 0|const_0|aload|pop|return ¦ warning wrong-element-size 14 (5)
        microjava ¦ const_2|newarray 0|dup|arraylength|pop|const_1|baload|pop|return ¦
        microjava ¦ const_2|newarray 0|putstatic 0|const_2|newarray 1|putstatic 0|getstatic 0|const_0|aload|pop|return ¦
        microjava ¦ f: const_2|newarray 1|return|_main_: const_2|newarray 0|putstatic 0|call f|putstatic 0|getstatic 0|const_0|aload|pop|return ¦
        ",
    );
}

#[test]
fn what_a_compiler_never_set() {
    assert_findings(
        "
        microjava ¦ enter 255 0|exit|return ¦ warning unset-operand 0
        microjava ¦ enter 0 1|const_1|store 255|inc 255,1|exit|return ¦ warning unset-operand 4, warning unset-operand 6
        microjava ¦ new 4|getfield 65535|pop|return ¦ warning unset-operand 3
        microjava ¦ enter 0 1|inc 0,-1|const -1|pop|exit|return ¦
        microjava ¦ _main_: enter 0 1|const 97|call _main_|store_0|exit|return ¦ warning call-to-zero 8 (3), note unreachable-code 11
        microjava ¦ f: enter 0 0|exit|return|_main_: const_1|call f|pop|return ¦ warning call-to-zero 6 (5)
        microjava ¦ f: enter 1 1|load_0|exit|return|_main_: const_1|call f|pop|return ¦
        microjava ¦ f: enter 0 0|const_2|exit|return|_main_: const_1|call f|add|pop|return ¦
        microjava ¦ f: enter 0 0|exit|return|_main_: call f|return ¦
        ",
    );
    let call_to_zero = program("microjava", "_main_: enter 0 1|const 97|call _main_|store_0|exit|return");
    let explained = call_to_zero.explain_fault(&run(&call_to_zero, None, "", u64::MAX).0, None);
    assert_eq!(summary(&explained[1..], &call_to_zero), "warning call-to-zero 8 (3)");
}

#[test]
fn a_huge_program_is_checked_in_part() {
    for opcode in [15, 2] {
        let code = vec![opcode; 1 << 20];
        let object = [b"MJ", &[1_u32 << 20, 0, 0].map(u32::to_be_bytes).concat()[..], &code].concat();
        let findings = try_program("microjava:etf", object).unwrap().check();
        assert_eq!(findings[0].code.name(), "check-incomplete", "opcode {opcode}");
    }
}
