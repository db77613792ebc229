//! `-m FILE.machine` and `pilha machine`.

use serde_json::json;

use crate::adapter::request;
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
            .contains("| `HALT`, `EOP` | `9 0 2` | → | Termina a execução. |")
    );
}

#[test]
fn a_handout_has_effects_in_the_users_language_and_meanings_without_comments() {
    let folder = Folder::with_program("");
    let commented = "a := pop # the top\n\n    print a,\n        \"#\";\n    halt";
    folder.write("ours.machine", SMALL.replace(r#"print pop, "\n""#, commented));
    let handout = folder.pilha("machine handout ours.machine --lang pt").stdout;
    for cell in ["| valor → |", "| endereço → |", "| `a := pop; print a, \"#\"; halt` |"] {
        assert!(handout.contains(cell), "{handout}");
    }
}

#[test]
fn check_names_translations_of_nothing() {
    let folder = Folder::with_program("");
    let translation =
        "translation pt\n    small \"a\"\n    push \"b\"\n    \"LOAD a\" \"c\"\n    PRNT \"d\"\n";
    folder.write("ours.machine", format!("{SMALL}{translation}"));
    let said = folder.pilha("machine check ours.machine").stdout;
    assert!(said.ends_with("translated, but not in the description: PRNT\n"), "{said}");
    for name in ["mepa", "pm0", "tm"] {
        assert!(!folder.pilha(&format!("machine check {name}")).stdout.contains("translated"));
    }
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

fn with_triangle(program: &str) -> Folder {
    let folder = Folder::with_program(program);
    folder.write("tam.machine", include_str!("../descriptions/triangle.machine"));
    folder
}

#[test]
fn a_machine_with_values_of_several_cells_has_every_tool() {
    let program = include_str!("../descriptions/triangle.tam.txt");
    let folder = with_triangle(program);
    assert_eq!(folder.pilha("machine check tam.machine").code, Some(0));
    for flags in ["--sanitize", "--engine jit", "--engine interp"] {
        folder.pilha(&format!("run -m tam.machine {flags} program")).assert_prints("10");
    }
    let folder = with_triangle(&program.replace("CALL le", "CALL lt"));
    folder.write("expected", "10");
    let said = folder.pilha("why -m tam.machine program --expect expected").stdout;
    assert!(said.contains("a wrong relation, at `CALL lt`"), "{said}");
}

#[cfg(unix)]
#[test]
fn fuzz_varies_the_examples_until_a_vm_differs() {
    let folder = Folder::with_program("");
    folder.write("ours.machine", SMALL);
    // The student's VM is pilha itself, on a machine whose product is wrong only for negative numbers.
    folder.write("theirs.machine", SMALL.replace("push a * b", "if a < 0 then a := -a end; push a * b"));
    let fuzz = |description: &str, count: u32| -> crate::folder::Ended {
        let vm = format!("'{}' run -m '{description}' {{program}}", env!("CARGO_BIN_EXE_pilha"));
        folder
            .command(&format!("fuzz -m ours.machine --seed 1 --count {count} --vm"))
            .arg(vm)
            .output()
            .unwrap()
            .into()
    };
    let path = |name: &str| folder.path(name).display().to_string();
    assert_eq!(fuzz(&path("ours.machine"), 10).code, Some(0));
    let found = fuzz(&path("theirs.machine"), 300);
    assert!(found.code == Some(1) && found.stdout.contains("MUL"), "{}", found.stdout);
    folder.write("ours.machine", &SMALL[..SMALL.find("example").unwrap()]);
    fuzz("", 1).assert_refuses(&["has none that it can use"]);
}

#[test]
fn a_launch_may_name_a_description() {
    let folder = Folder::with_program("PUSH 7\nPRINT\nHALT\n");
    folder.write("ours.machine", SMALL);
    let requests = [
        request(1, "initialize", json!({})),
        request(2, "launch", json!({ "program": "program", "machine": "ours.machine" })),
        request(3, "configurationDone", json!({})),
        request(4, "disconnect", json!({})),
    ];
    let said = folder.pilha_with_input("dap", &requests.concat()).stdout;
    assert!(said.contains(r#""output":"7\n""#), "{said}");
}
