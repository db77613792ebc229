//! `-m FILE.machine` and `pilha machine`.

use crate::folder::Folder;

const SMALL: &str = include_str!("../../../../examples/small/small.machine");

#[test]
fn a_description_is_named_by_a_flag_or_by_the_settings() {
    let folder = Folder::with_program("PUSH 7\nPRINT\nHALT\n");
    folder.write("ours.machine", SMALL);
    folder.pilha("run -m ours.machine program").assert_prints("7\n");
    folder.write("pilha.toml", "machine = \"ours.machine\"\n");
    folder.pilha("run program").assert_prints("7\n");
    folder.write("ours.machine", SMALL.replace("push k", "push j"));
    folder.pilha("run program").assert_refuses(&["ours.machine, line 13: `j` is not declared"]);
}

#[test]
fn a_program_cannot_name_a_description() {
    let folder = Folder::with_program("; pilha: ours.machine\nPUSH 7\nPRINT\nHALT\n");
    folder.write("ours.machine", SMALL);
    folder.pilha("run program").assert_refuses(&["unknown-machine"]);
}

#[test]
fn a_copy_may_keep_the_name_of_a_built_in_machine() {
    let folder = Folder::with_program("CRCT 7\nIMPR\nPARA\n");
    folder.write("ours.machine", folder.pilha("machine show mepa").stdout.replace("push k\n", "push -k\n"));
    folder.pilha("run -m ours.machine program").assert_prints("-7\n");
    folder.pilha("machine check ours.machine").assert_says(1, &["this example prints"]);
    assert_eq!(folder.pilha("machine check mepa").code, Some(0));
    assert!(
        folder
            .pilha("machine handout pm0:2016 --lang pt")
            .stdout
            .contains("| `HALT` | `9 0 2` | → | Termina a execução. |")
    );
}

#[test]
fn why_finds_a_wrong_relation() {
    let folder = Folder::with_program(
        include_str!("../../../../examples/mepa/factorial.mepa").replace("CMME", "CMMA"),
    );
    folder.write("program.in", "5\n");
    folder.write("expected", "120\n");
    let said = folder.pilha("why program --input program.in --expect expected").stdout;
    assert!(said.contains("a wrong relation, at `CMMA`"), "{said}");
}
