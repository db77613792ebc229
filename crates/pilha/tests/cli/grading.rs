//! Grading without a shell, which every system can run. `tests/grading` has the rest.

use crate::folder::Folder;

#[test]
fn a_class_is_marked_and_a_missing_script_refuses_nothing() {
    let folder = Folder::with_program("");
    folder.write("suite/sum.uc", "void main() { printf(5 + 3); }");
    folder.write("suite/sum.ans", "8\r\n");
    folder.write("suite/wrong.uc", "void main() { printf(5 + ); }");
    folder.write("suite/pilha.toml", "[tests.wrong]\nexpect = \"compile-error\"\n");
    folder.write("class/João Silva/notes.txt", "");
    let marks = |compiler: &str| {
        let mut command = folder.command("grade suite class --compiler");
        let output = command.arg(compiler).env("TMP", folder.path("")).output().unwrap();
        String::from_utf8(output.stdout).unwrap().lines().last().map(str::to_owned)
    };
    let sound = format!("'{}' build -m ujvm {{source}} -o {{output}}", env!("CARGO_BIN_EXE_pilha"));
    assert_eq!(marks(&sound).as_deref(), Some("João Silva,2,2,1,1"));
    assert_eq!(marks("{submission}/cc.BAT {source} {output}").as_deref(), Some("João Silva,0,2,0,0"));
}
