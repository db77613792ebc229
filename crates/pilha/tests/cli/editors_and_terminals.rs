//! What particular editors, terminals and hosts need.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout};

use serde_json::{Value, json};

use crate::adapter::request;
use crate::folder::{Ended, Folder};

/// A client that waits for each answer.
struct Client(Child, BufReader<ChildStdout>);

impl Client {
    fn launch(folder: &Folder, program: &str) -> Client {
        let mut child = folder.command("dap").spawn().unwrap();
        let output = BufReader::new(child.stdout.take().unwrap());
        let mut client = Client(child, output);
        client.ask("initialize", json!({}));
        client.ask("launch", json!({ "program": program }));
        client
    }

    fn ask(&mut self, command: &str, arguments: Value) -> Value {
        self.0.stdin.as_mut().unwrap().write_all(request(1, command, arguments).as_bytes()).unwrap();
        self.wait_for(|message| message["command"] == command)["body"].take()
    }

    fn wait_for(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            let mut header = String::new();
            self.1.read_line(&mut header).unwrap();
            let length: usize = header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap();
            let mut body = vec![0; 2 + length];
            self.1.read_exact(&mut body).unwrap();
            let message = serde_json::from_slice(&body).unwrap();
            if is_wanted(&message) {
                return message;
            }
        }
    }

    fn run_to_stop(&mut self) -> Value {
        self.ask("configurationDone", json!({}));
        self.wait_for(|message| message["event"] == "stopped" || message["event"] == "terminated")
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        self.0.stdin = None;
        self.0.wait().unwrap();
    }
}

#[test]
fn neovim_stops_in_a_listing_and_gets_all_elements() {
    let folder = Folder::with_program("const 20000 newarray 1 const_0 aload pop return");
    folder.pilha("build program -m microjava:etf -o a.obj").assert_prints("");
    let mut client = Client::launch(&folder, "a.obj");
    let mut set = |path: &str| {
        let arguments = json!({ "source": { "name": "", "path": path }, "breakpoints": [{ "line": 6 }] });
        client.ask("setBreakpoints", arguments)["breakpoints"][0]["verified"].take()
    };
    assert_eq!([set("dap-src://1/2/"), set("dap-src://7/1/")], [false, true]);
    assert_eq!(client.run_to_stop()["body"]["reason"], "breakpoint");
    let scopes = client.ask("scopes", json!({ "frameId": 1 }))["scopes"].take();
    let heap = scopes.as_array().unwrap().iter().find(|scope| scope["name"] == "Heap").unwrap();
    let blocks = client.ask("variables", json!({ "variablesReference": heap["variablesReference"] }));
    let array = &blocks["variables"][0]["variablesReference"];
    let mut count = |arguments| client.ask("variables", arguments)["variables"].as_array().unwrap().len();
    assert_eq!(count(json!({ "variablesReference": array })), 20_000);
    assert_eq!(count(json!({ "variablesReference": array, "start": 1, "count": 15_000 })), 15_000);
}

#[test]
fn the_extension_knows_the_type_of_a_listing() {
    let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/../../editors/vscode/package.json");
    let manifest: Value = serde_json::from_slice(&std::fs::read(manifest).unwrap()).unwrap();
    let folder = Folder::with_program("HALT\n");
    let sent = Client::launch(&folder, "program").ask("source", json!({ "sourceReference": 1 }));
    let languages = manifest["contributes"]["languages"].as_array().unwrap();
    let assembly = languages.iter().find(|language| language["id"] == "pilha-assembly").unwrap();
    assert_eq!(assembly["mimetypes"], json!([sent["mimeType"]]));
}

#[test]
fn the_debugger_runs_the_file_as_it_is_now() {
    let folder = Folder::with_program("LDI 111\nWRT\nend: STP\ngone: STP\n");
    let mut child = folder.command("debug -m typed program").spawn().unwrap();
    let (mut commands, mut output) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
    // The echo of a comment shows that the commands before it are done.
    let mut say = |lines: &str| {
        commands.write_all(format!("{lines}\n# done\n").as_bytes()).unwrap();
        let mut answer = String::new();
        while !answer.ends_with("# done\n") {
            assert_ne!(output.read_line(&mut answer).unwrap(), 0, "{answer}");
        }
        answer
    };
    assert!(!say("break end\nbreak gone\nrun\nrun").contains("changed"));
    folder.write("program", "LDI 200\nLDI 22\nADD\nWRT\nend: STP\n");
    let answer = say("run");
    for piece in [
        "`program` has changed, so it was loaded again.",
        "breakpoint 2 was deleted",
        "\n222\n",
        "Breakpoint 1",
    ] {
        assert!(answer.contains(piece), "{piece} in {answer}");
    }
    folder.write("program", "LDI\n");
    let answer = say("run");
    assert!(answer.contains("no longer loads") && !answer.contains("222"), "{answer}");
    drop(commands);
    child.wait().unwrap();
}

#[test]
fn two_values_do_not_read_as_one_decimal() {
    let folder = Folder::with_program("const 4 const 2 jeq end end: return");
    for (language, values) in [("it", "Estrae 4 e 2 "), ("pt", "Desempilha 4 e 2 "), ("cs", "Odebere 4 a 2 ")]
    {
        let ended = folder.pilha_with_input(&format!("debug -m ujvm program --lang {language}"), "stepi 2\n");
        assert!(ended.stdout.contains(values), "{}", ended.stdout);
    }
}

#[test]
fn a_files_name_in_place_of_a_command_suggests_run() {
    Folder::with_program("").pilha("hello.up").assert_refuses(&["pilha run hello.up"]);
}

#[test]
fn json_has_no_raw_control_character() {
    let (folder, name) = (Folder::with_program(""), "a\u{9b}\u{7f}b");
    folder.write(name, "LDS \"\u{1b}[2J\u{9b}\"\nWRT\nLDS \"\u{7f}\"\nREA 1\nSTP\n");
    let printed = folder.pilha(&format!("check -m typed --format json {name}")).stdout;
    assert!(!printed.trim_end().contains(char::is_control), "{printed:?}");
    assert_eq!(serde_json::from_str::<Value>(&printed).unwrap()["diagnostics"][0]["file"], name);
}

#[cfg(target_os = "linux")]
fn in_shell(folder: &Folder, program: &str, arguments: &[&str]) -> Ended {
    let mut command = std::process::Command::new(program);
    command.args(arguments).current_dir(folder.path("")).stdin(std::process::Stdio::null());
    command.env("PILHA", env!("CARGO_BIN_EXE_pilha")).env("SHELL", "/bin/sh").output().unwrap().into()
}

#[cfg(target_os = "linux")]
#[test]
fn a_listing_cannot_drive_a_terminal() {
    let folder = Folder::with_program("LDS \"a\u{1b}[2Jb\"\nWRT\nSTP\n");
    let on_terminal =
        in_shell(&folder, "script", &["-qc", "\"$PILHA\" list -m typed program", "/dev/null"]).stdout;
    assert!(on_terminal.contains("a\\u{1b}[2Jb"), "{on_terminal:?}");
    assert!(folder.pilha("list -m typed program").stdout.contains("a\u{1b}[2Jb"));
}

#[cfg(target_os = "linux")]
#[test]
fn memory_that_the_host_refuses_is_a_fault() {
    let folder = Folder::with_program("void main() { int a[]; printf(7); a = new int[16000000]; }");
    for flags in ["--engine interp", "--engine jit", "--sanitize"] {
        let line = format!("ulimit -v 120000 && exec \"$PILHA\" run program --lang en {flags}");
        let ended = in_shell(&folder, "sh", &["-c", &line]);
        ended.assert_says(1, &["heap-exhausted", "no memory left"]);
        assert_eq!(ended.stdout.trim(), "7");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn grading_goes_on_after_memory_that_the_host_refuses() {
    let folder = Folder::with_program("");
    folder.write("suite/seven.uc", "void main() { printf(7); }");
    folder.write("class/greedy/compile", "echo const 16000000 newarray pop const 7 printi return");
    folder.write("class/modest/compile", "echo const 7 printi return");
    let line =
        "ulimit -v 120000 && exec \"$PILHA\" grade suite class -j 1 --compiler 'sh {submission}/compile'";
    let ended = in_shell(&folder, "sh", &["-c", line]);
    let has_row = |start: &str| ended.stdout.lines().any(|row| row.starts_with(start));
    assert!(has_row("greedy,0") && has_row("modest,1"), "{ended:#?}");
}
