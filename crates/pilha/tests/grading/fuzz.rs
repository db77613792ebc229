//! The command around the generators, whose own tests plant many more bugs.

use crate::folder::Folder;
use crate::{COMPILER, PILHA, SOUND, WRONG, assert_holds};

#[test]
fn our_own_compilers_and_machines_show_no_difference() {
    let folder = Folder::with_program("");
    let compiles = [
        ("uc", "ujvm:uc"),
        ("up", "ujvm"),
        ("pl0", "pl0"),
        ("pl0", "pl0:web"),
        ("pl0", "pl0:refint"),
        ("pl0", "pl0:wirth"),
        ("pl0", "pl0:tsinghua"),
    ];
    let compilers = compiles.map(|(language, machine)| {
        (
            format!("--language {language} -m {machine} --compiler"),
            format!("build -m {machine} {{source}} -o -"),
        )
    });
    let machines = [
        "ujvm",
        "cvm",
        "typed",
        "pl0:pascal0",
        "pl0:web",
        "pl0:tsinghua",
        "pl0:ustc",
        "microjava:etf",
        "microjava:jku",
        "microjava:jku-short",
        "microjava:klagenfurt",
    ]
    .map(|machine| (format!("-m {machine} --vm"), format!("run -m {machine} {{program}}")));
    for (flags, command) in compilers.into_iter().chain(machines) {
        let ended =
            folder.call(&format!("fuzz --seed 4 --count 15 {flags}"), &[&format!("'{PILHA}' {command}")]);
        assert_eq!(
            (ended.code, &*ended.stdout),
            (Some(0), "No difference found. Programs tried: 15.\n"),
            "{flags}"
        );
    }
    assert!(!folder.path("findings").exists());
}

#[test]
fn a_finding_is_small_repeatable_and_a_suite() {
    let folder = Folder::with_program("");
    folder.script("cc", WRONG);
    let [first, second] = [1, 3]
        .map(|jobs| folder.call(&format!("fuzz --language uc --seed 7 -o suite --jobs {jobs}"), &COMPILER));
    assert_eq!((first.code, &first), (Some(1), &second));
    assert_holds(&first.stdout, &["of seed 7 fails", " + ", "Saved as `suite/seed-7-"]);
    let program = first.stdout.split('`').find(|piece| piece.ends_with(".uc")).unwrap();
    assert!(folder.text(program).lines().count() <= 15);
    assert_ne!(folder.verdicts("", &COMPILER), ["accepted"]);
    folder.script("cc", SOUND);
    assert_eq!(folder.verdicts("", &COMPILER), ["accepted"]);
}

#[test]
fn what_is_not_written_yet_can_be_left_out() {
    let folder = Folder::with_program("");
    folder.script("vm", r#"grep -q PRINT_STACK "$1" && exit 1; "$PILHA" run "$1" | sed 's/^/R1 = /'"#);
    let found = folder.call("fuzz -m cvm --vm ./vm --seed 1", &[]).stdout;
    assert_holds(&found, &["PRINT_STACK", "--without", "`-m cvm --compare values`"]);
    assert_eq!(
        folder.call("fuzz -m cvm --vm ./vm --seed 1 --count 20 --without print_stack", &[]).code,
        Some(0)
    );
    folder.call("fuzz -m cvm --vm ./vm --without LDI", &[]).assert_refuses(&["choose from ADD, CALL"]);
    folder.call("fuzz -m cvm --vm ./vm --without HALT", &[]).assert_refuses(&["no program can be generated"]);
    folder.call("fuzz --vm ./vm", &[]).assert_refuses(&["`-m` and `--vm`"]);
    folder.call("fuzz --language uc -m cvm", &COMPILER).assert_refuses(&["wrong-machine"]);
}

#[test]
fn keep_going_reports_each_bug_once_and_no_layout() {
    let folder = Folder::with_program("");
    // It has a banner and labels, and exits with 0 after a fault. It takes JNEG for JZ, and crashes on a zero divisor.
    let vm = r#"echo "VM 2019"; sed 's/^25 *; .*JNEG.*/23/' "$1" > own.cvm
        "$PILHA" run own.cvm 2> errors | sed -E 's/^(-?[0-9]+)$/REG[2] = \1/'
        grep -q division-by-zero errors && kill -FPE $$
        grep -q '^error' errors && echo "Errore 3"; exit 0"#;
    folder.script("vm", vm);
    let flags = "--seed 1 --count 200 -o suite --keep-going --without ADD,SUB,MUL";
    let ended = folder.call(&format!("fuzz -m cvm --vm ./vm {flags}"), &[]);
    assert_eq!(ended.code, Some(1));
    assert_holds(
        &ended.stdout,
        &["Distinct bugs found: 2.", "JNEG", "`division-by-zero`", "--fault-status any`"],
    );
    let repeat = "-m cvm --compare values --fault-status any --vm ./vm";
    let mut verdicts = folder.verdicts(repeat, &[]);
    verdicts.sort();
    assert_eq!(verdicts, ["fault", "wrong-output"]);
    folder.script("vm", r#"exec "$PILHA" run "$1""#);
    assert_eq!(folder.verdicts(repeat, &[]), ["accepted"; 2]);
}
