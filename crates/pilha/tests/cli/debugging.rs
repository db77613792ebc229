//! `debug`, scripted through standard input.

use crate::DIVIDER;
use crate::folder::Folder;

const OFF_BY_ONE: &str = include_str!("../../../../examples/ujvm/off-by-one.asm");

const FACTORIAL: &str = "var n, f;
procedure fact;
  if n > 1 then
  begin
    f := f * n;
    n := n - 1;
    call fact
  end;
begin
  ? n; f := 1;
  call fact;
  ! f
end.
";

#[track_caller]
fn debug(folder: &Folder, flags: &str, script: &str) -> String {
    let ended = folder.pilha_with_input(&format!("debug program {flags}"), script);
    assert_eq!((ended.code, &*ended.stderr), (Some(0), ""));
    ended.stdout
}

#[test]
fn from_a_fault_back_to_its_cause() {
    let script = "continue\nlast-write top[1]\nlw local[1]\ninfo heap\nbreak 8\ncontinue\nbt\n";
    insta::assert_snapshot!(debug(&Folder::with_program(OFF_BY_ONE), "", script));
}

#[test]
fn the_habits_of_gdb() {
    let script = "b fact if n = 2\nrun\n4\nbt\nup\np f * n\nwatch f\nreverse-continue\n\ndelete\nnext\nfinish\nc\np f\ni output\nq\nstep\n";
    insta::assert_snapshot!(debug(&Folder::with_program(FACTORIAL), "-m pl0", script));
}

#[test]
fn input_is_asked_for_once_until_the_run_starts_afresh() {
    let folder = Folder::with_program(DIVIDER);
    let typed = debug(&folder, "", "c\n4\nrc\ninfo output\nc\ninfo output\nrun\n5\ninfo output\n");
    let answers: Vec<_> =
        typed.split("info output\n").skip(1).filter_map(|rest| rest.lines().next()).collect();
    assert_eq!(answers, ["There is nothing to show.", "n? 25", "n? 20"]);
    assert_eq!(typed.matches("input> ").count(), 2);
    folder.write("input", "50");
    assert_eq!(debug(&folder, "--input input", "c\nrun\n").matches("\nn? 2\n").count(), 2);
    folder.pilha("debug program --input missing").assert_refuses(&["missing"]);
}

#[test]
fn each_mistake_gets_an_answer_in_every_language_and_the_session_lives() {
    let mistakes = [
        "stpe",
        "re",
        "step -1",
        "step x",
        "goto",
        "goto 99999999999999999999",
        "finish 2",
        "break 999",
        "break *1",
        "break nowhere",
        "break 8 if",
        "break 8 if loca[1]",
        "watch 1",
        "watch",
        "print (",
        "print top",
        "print \x1b[2J",
        "delete 7",
        "condition 7 1",
        "frame 9",
        "down",
        "info",
        "info what",
        "list 0",
        "help what",
        "lw SP",
        "é",
        "\0",
    ];
    let folder = Folder::with_program(OFF_BY_ONE);
    for (language, error) in [("en", "error: "), ("pt", "erro: "), ("it", "errore: "), ("cs", "chyba: ")] {
        let script =
            mistakes.join("\r\n") + "\n# a comment\nhelp\nlist\ndisas\ninfo reg\nstepi 3\nprint steps";
        let answers = debug(&folder, &format!("--lang {language}"), &script);
        assert_eq!(
            answers.lines().filter(|line| line.starts_with(error)).count(),
            mistakes.len(),
            "{answers}"
        );
        assert!(answers.ends_with("steps = 3\n") && !answers.contains('\x1b'), "{answers}");
    }
    Folder::with_program("1 JMP ?\n").pilha("debug program").assert_refuses(&["error"]);
}

#[test]
fn an_endless_recursion_is_shown_by_its_ends() {
    let folder = Folder::with_program("f: enter 0 0\ncall f\n");
    let answers = debug(&folder, "", "continue\nbacktrace\nreverse-finish\n");
    assert!(answers.contains("[stack-overflow]") && answers.contains("#524288"), "{answers}");
    assert!(answers.lines().count() < 120, "{answers}");
}

#[test]
fn objects_show_their_fields_by_name() {
    let text = "program P
record Pair { int a, b; }
class Base { int n; Pair pair; }
class Sub extends Base { int extra; { void show() {
    print(n);
} } }
Base all[]; int n;
{ void main() Sub s; { s = new Sub; s.n = 7; s.pair = new Pair; s.pair.b = 2; all = new Base[1]; all[0] = s; s.show(); } }";
    let script =
        "break 5\ncontinue\nprint this\nprint n\nprint all[0].pair\nprint pair.b + 0.5\nprint this.extr\n";
    let shown = debug(&Folder::with_program(text), "", script);
    for part in ["Sub {n: 7, pair: 5, extra: 0}", "n = 7", "5 → Pair {a: 0, b: 2}", "0.5 = 2.5", "`extra`"]
    {
        assert!(shown.contains(part), "{part}: {shown}");
    }
}
