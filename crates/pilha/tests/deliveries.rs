//! Work as platforms deliver it, and marks on their way back. These need no shell, so they run on Windows too.

#[expect(dead_code, reason = "shared with the tests of the other commands")]
#[path = "cli/folder.rs"]
mod folder;
#[path = "cli/zipped.rs"]
mod zipped;

use folder::{Ended, Folder};
use zipped::zipped;

const PILHA: &str = env!("CARGO_BIN_EXE_pilha");
/// A student's "compiler" is the code that it gives.
const RIGHT: &[u8] = b"LDI 7\nWRT\nSTP\n";
const WRONG: &[u8] = b"LDI 8\nWRT\nSTP\n";

fn with_suite(more: &str) -> Folder {
    let folder = Folder::with_program("");
    folder.write("suite/seven.lang", "say seven");
    folder.write("suite/seven.ans", "7");
    let compiler = format!("\"{PILHA}\" build -m typed {{submission}}/code.asm -o {{output}}");
    folder.write("suite/pilha.toml", format!("machine = 'typed'\ncompiler = '{compiler}'\n{more}"));
    folder
}

fn grade(folder: &Folder, words: &str) -> Ended {
    let mut command = folder.command(&format!("grade suite {words}"));
    // Windows starts no program, and has no scratch folder, without its own variables.
    command.envs(std::env::vars_os().filter(|_| cfg!(windows))).args(["--lang", "en"]);
    command.output().unwrap().into()
}

/// Each row's name and score.
fn scores(ended: &Ended) -> Vec<String> {
    ended.stdout.lines().skip(1).map(|row| row.split(',').take(2).collect::<Vec<_>>().join(" ")).collect()
}

fn with_moodle_class() -> Folder {
    let folder = with_suite("[submissions.Dino]\nproject = 'final'");
    let ana = zipped(&[("__MACOSX/vm/code.asm", WRONG), ("vm/code.asm", b"-> src/a"), ("vm/src/a", RIGHT)]);
    let class = zipped(&[
        ("Ana Sá_11_assignsubmission_file/vm.zip", &ana),
        ("Ana Sá_11_assignsubmission_file/report.pdf", b""),
        ("Ana Sá_11_assignsubmission_onlinetext/onlinetext.html", b"hello"),
        ("Bo Li_12_assignsubmission_file_code.asm", WRONG),
        ("Cy_13_assignsubmission_onlinetext/onlinetext.html", b"sorry"),
        ("Dino_14_assignsubmission_file/draft/code.asm", WRONG),
        ("Dino_14_assignsubmission_file/final/code.asm", RIGHT),
    ]);
    folder.write("class.zip", class);
    folder
}

#[test]
fn a_moodle_download_is_graded_as_it_is() {
    let folder = with_moodle_class();
    let ended = grade(&folder, "class.zip --html report.html");
    ended.assert_says(
        0,
        &["No points for Cy_13_assignsubmission_onlinetext: nothing was handed in", "Bo Li_12"],
    );
    let rows: Vec<_> = scores(&ended).iter().map(|row| row.replace("_assignsubmission", "")).collect();
    assert_eq!(rows, ["Ana Sá_11_file 1", "Bo Li_12_file 0", "Cy_13_onlinetext 0", "Dino_14_file 1"]);
    let page = String::from_utf8(folder.read("report.html")).unwrap();
    assert!(
        ["Failures by cause", "`vm.zip` was unpacked", "is in `vm/vm`"]
            .iter()
            .all(|piece| page.contains(piece))
    );
    grade(&folder, "class.zip --csv class.zip").assert_refuses(&["not overwritten"]);
    grade(&folder, "program").assert_refuses(&["neither a folder nor a zip"]);
}

#[test]
fn marks_go_back_by_the_participants_number_or_through_a_roster() {
    let folder = with_moodle_class();
    let heading = "Identificativo,Nome,Voto,Voto massimo,Modifica\n";
    let row = |id, name, grade| format!("Partecipante {id},{name},{grade},\"30,00\",-\n");
    folder.write(
        "sheet.csv",
        [heading, &row(12, "Bo", ""), &row(11, "Ana", ""), &row(9, "=Eve", "5")].concat(),
    );
    let ended = grade(&folder, "class.zip --worksheet sheet.csv");
    ended.assert_says(0, &["`Dino_14_assignsubmission_file` has no row in `sheet.csv`"]);
    let filled = [heading, &row(12, "Bo", "\"0,00\""), &row(11, "Ana", "\"30,00\""), &row(9, "'=Eve", "5")];
    assert_eq!(ended.stdout, filled.concat());
    grade(&folder, "class.zip --worksheet sheet.csv --csv sheet.csv").assert_refuses(&["not overwritten"]);

    folder.write("roster.csv", b"ID;Last;First\r\n12;S\xE1;Ana\r\n11;Li;Bo\r\n1;A;Dino\r\n2;B;Dino\r\n");
    let ended = grade(&folder, "class.zip --roster roster.csv");
    ended.assert_says(0, &["`Dino_14_assignsubmission_file` has no row of its own"]);
    assert_eq!(ended.stdout, "ID;Last;First;score\n12;Sá;Ana;1\n11;Li;Bo;0\n1;A;Dino;\n2;B;Dino;\n");
    grade(&folder, "class.zip --worksheet roster.csv").assert_refuses(&["no grading worksheet"]);
}

#[test]
fn a_roster_is_read_as_it_was_saved() {
    let folder = with_suite("");
    folder.write("class/Jiří Sá/code.asm", RIGHT);
    let table = "First;Last;Group\nJiří;Sá;1,5\n";
    let marked = "First;Last;Group;score\nJiří;Sá;1,5;1\n";
    for above in ["sep=;\n", "Compilers, 2026\n\n", "Compilers;;\n;;\n"] {
        folder.write("roster.csv", [above, table].concat());
        assert_eq!(grade(&folder, "class --roster roster.csv").stdout, marked, "{above}");
    }
    for name in ["SA, JIRI", "Jir\u{30c}i\u{301} Sa\u{301}"] {
        folder.write("roster.csv", format!("Name\n{name}\n"));
        assert!(
            grade(&folder, "class --roster roster.csv").stdout.ends_with(&format!("{name},1\n")),
            "{name}"
        );
    }
    folder.write("roster.csv", b"First;Last;Group\nJi\xF8\xED;S\xE1;1,5\n");
    grade(&folder, "class --results all").assert_says(0, &[]);
    assert_eq!(folder.pilha("merge all --roster roster.csv --lang cs").stdout, marked);
}

#[test]
fn every_exception_counts_or_is_warned_of() {
    let headings = "[submissions.'ana sá']\nproject = 'final'\n\
        [submissions.11]\ntests.sevn.line-ends = 'lf'\ntests.seven.build = 'make'";
    let folder = with_suite(headings);
    for (name, code) in [("draft", WRONG), ("final", RIGHT)] {
        folder.write(&format!("class/Ana Sa\u{301}_11_assignsubmission_file/{name}/code.asm"), code);
    }
    let ended = grade(&folder, "class");
    ended.assert_says(0, &["there is no test `sevn`", "there is no setting `build`", "Mean: 1 of 1"]);
}

#[test]
fn a_class_that_was_zipped_with_the_teachers_papers_is_no_single_student() {
    let folder = with_suite("");
    let entries = [
        ("all/a/code.asm", RIGHT),
        ("all/b/code.asm", WRONG),
        ("all/marks.xlsx", b""),
        ("all/Thumbs.db", b""),
    ];
    folder.write("class.zip", zipped(&entries));
    let ended = grade(&folder, "class.zip");
    ended.assert_says(0, &["`marks.xlsx` is in no student's folder"]);
    assert_eq!(scores(&ended), ["a 1", "b 0"]);
}

#[test]
fn a_canvas_download_gives_each_student_one_row() {
    let folder = with_suite("");
    let entries: [(&str, &[u8]); 4] = [
        ("libo_LATE_7_1000_code.asm", RIGHT),
        ("libo_7_999_code.asm", WRONG),
        ("saana_8_500_notes.txt", b""),
        ("saana_8_501_my_work.zip", &zipped(&[("work\\code.asm", RIGHT)])),
    ];
    folder.write("class.zip", zipped(&entries));
    assert_eq!(scores(&grade(&folder, "class.zip")), ["libo_7 1", "saana_8 1"]);
    folder.write("grades.csv", "Student,ID\nPoints Possible,\n\"Sá, Ana\",8\n");
    assert_eq!(
        grade(&folder, "class.zip --roster grades.csv").stdout,
        "Student,ID,score\nPoints Possible,,\n\"Sá, Ana\",8,1\n"
    );
}

#[test]
fn a_bad_archive_costs_its_student_a_named_verdict_and_nobody_else_anything() {
    let folder = with_suite("");
    let sound = zipped(&[("code.asm", RIGHT)]);
    let mut encrypted = sound.clone();
    let directory = sound.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    (encrypted[6], encrypted[directory + 8]) = (1, 1);
    let mut altered = sound.clone();
    altered[directory + 16] ^= 1;
    altered[directory - 12] ^= 1;
    let nested = |levels| (0..levels).fold(sound.clone(), |inner, _| zipped(&[("a.zip", &inner)]));
    let cases = [
        (sound[..30].to_vec(), "is damaged"),
        (altered, "is damaged"),
        (encrypted, "is encrypted"),
        (b"Rar!\x1a\x07".to_vec(), "cannot unpack"),
        (nested(3), "nested too deep"),
        (zipped(&[("code.asm", RIGHT), ("^^/^^/x", b"")]), "leaves its folder: ../../x"),
        (zipped(&[("code.asm", b"-> ../../sound/code.asm")]), "leaves its folder: code.asm ->"),
        (zipped(&[("a/code.asm", RIGHT), ("b/code.asm", RIGHT)]), "several projects"),
    ];
    for (number, (bytes, _)) in cases.iter().enumerate() {
        folder.write(&format!("class/{number}/work.zip"), bytes);
    }
    folder.write("class/below/project/code.asm", RIGHT);
    folder.write("class/deep.zip", nested(2));
    folder.write("class/sound/code.asm", RIGHT);
    folder.write("class/sound/tests.zip", "damaged");
    folder.write("class/stray.c", "");
    let ended = grade(&folder, "class");
    ended.assert_says(0, &["`stray.c` is in no student's folder"]);
    for (number, (_, reason)) in cases.iter().enumerate() {
        let start = format!("No points for {number}: ");
        assert!(
            ended.stderr.lines().any(|line| line.starts_with(&start) && line.contains(reason)),
            "{ended:#?}"
        );
    }
    assert_eq!(scores(&ended)[cases.len()..], ["below 1", "deep 1", "sound 1"]);
    assert_eq!(std::fs::read_dir(folder.path("class/0")).unwrap().count(), 1);
}

#[test]
fn an_empty_folder_earns_nothing_and_a_common_failure_is_named() {
    let folder = with_suite("[tests.bad]\nexpect = 'compile-error'");
    folder.write("suite/bad.lang", "say");
    for name in ["a", "b", "c"] {
        std::fs::create_dir_all(folder.path("class").join(name)).unwrap();
    }
    folder.write("class/d/other.asm", RIGHT);
    let ended = grade(&folder, "class");
    assert_eq!(scores(&ended), ["a 0", "b 0", "c 0", "d 0"]);
    ended.assert_says(
        0,
        &["for d: there is no `code.asm`. The folder holds: other.asm", "Many fail alike (3 of 4)"],
    );
}

/// If the child outlived its command, it would leave its mark two seconds later.
#[cfg(windows)]
#[test]
fn a_child_that_is_left_behind_ends_with_its_job() {
    let folder = with_suite("[submissions.a]\ncompiler = '{executable} {output}'");
    let mark = folder.path("mark").display().to_string();
    let script = format!(
        "@start /b cmd /c \"waitfor /t 2 never 2>nul & echo x > {mark}\"\r\n\
         @(echo LDI 7& echo WRT& echo STP) > %1\r\n"
    );
    folder.write("class/a/cc.bat", script);
    assert_eq!(scores(&grade(&folder, "class")), ["a 1"]);
    std::thread::sleep(std::time::Duration::from_secs(4));
    assert!(!folder.path("mark").exists());
}
