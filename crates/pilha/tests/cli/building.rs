//! `list` and `build`.

use crate::DIVIDER;
use crate::folder::Folder;

#[test]
fn each_machine_is_listed_in_the_layout_of_its_course() {
    let header =
        "-----------------------\n marcador: UP\n codeSize: 7\n dataSize: 0\n   mainPC: 0\nstartStrz: 4\n";
    for (text, listing) in [
        (
            "prints \"a\\n\" return",
            &*format!("{header}-----------------------\n0: prints 4\n3: return\n4: a\\n\n"),
        ),
        ("a: LDS x\nJMP a", "1\tLDS\t\"x\"\n2\tJMP\t1\n"),
        ("4\n12\n1\n2\n0", "[  0] MOV R1 2\n[  3] HALT\n"),
        ("a: INT 0 3\nJPC 0 a", "0 INT 0 3\n1 JMC 0 0\n"),
    ] {
        Folder::with_program(text).pilha("list program").assert_prints(listing);
    }
}

#[test]
fn both_listings_build_back_to_the_same_object() {
    let folder = Folder::with_program(DIVIDER);
    folder.pilha("build program -m ujvm:uc").assert_prints("");
    folder.pilha_with_input("run program.obj", "50").assert_prints("n? 2");
    for command in ["list program.obj", "list --labels program.obj"] {
        folder.pilha_with_input("build - -o again", &folder.pilha(command).stdout).assert_prints("");
        assert_eq!(folder.read("again"), folder.read("program.obj"), "{command}");
    }
}

#[test]
fn a_cvm_file_has_its_count_and_each_instruction_as_a_comment() {
    let built = Folder::with_program("display r3\nhalt").pilha("build program -o -");
    built.assert_prints("3\n1   ; [  0] DISPLAY R3\n3\n0   ; [  2] HALT\n");
}

#[test]
fn a_guess_at_the_dialect_of_an_object_is_not_silent() {
    Folder::with_program(DIVIDER).pilha("build program").assert_says(0, &["dialect-assumed", "-m ujvm:uc"]);
}

#[test]
fn a_failed_build_leaves_the_folder_as_it_was() {
    let folder = Folder::with_program("const 1\njmp nowhere\n");
    folder.write("old.obj", "old");
    folder.write("sound", "return");
    folder.write("taken/file", "");
    folder.pilha("build program").assert_refuses(&["missing-label", "program:2:5"]);
    folder.pilha("build program -o old.obj").assert_refuses(&["missing-label"]);
    folder.pilha("build sound -o gone/new.obj").assert_refuses(&["cannot write `gone/new.obj`"]);
    folder.pilha("build sound -o taken").assert_refuses(&["cannot write `taken`"]);
    folder.pilha_with_input("build -", "return").assert_refuses(&["`-o`"]);
    assert_eq!(folder.names(), ["old.obj", "program", "sound", "taken"]);
    assert_eq!(folder.read("old.obj"), b"old");
}

#[test]
fn the_input_is_never_overwritten() {
    let folder = Folder::with_program("HALT");
    folder.write("source.cvm", "HALT");
    folder.pilha("build source.cvm").assert_refuses(&["not overwritten"]);
    folder.pilha("build program -o ./program").assert_refuses(&["not overwritten"]);
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("program", folder.path("link")).unwrap();
        folder.pilha("build program -o link").assert_refuses(&["not overwritten"]);
    }
    assert_eq!([folder.read("program"), folder.read("source.cvm")], [b"HALT"; 2]);
}

#[test]
fn the_null_device_takes_an_object() {
    let folder = Folder::with_program("HALT");
    let device = if cfg!(windows) { "NUL" } else { "/dev/null" };
    folder.pilha(&format!("build program -o {device}")).assert_prints("");
    assert_eq!(folder.names(), ["program"]);
}
