//! Frames, sentences and expressions.

use pilha_debug::{Direction, Extent, Grain, Move, Session, Stop};
use pilha_languages::registry;
use pilha_report::picture::{CellBox, Picture};
use pilha_report::{Language, Words};

use crate::{go, session};

const EXTENT: Extent = Extent { frames: 8, blocks: 8, cells: 8 };

fn stopped_at(text: &str, place: &str) -> Session {
    let mut session = session(text);
    session.add_breakpoint(session.places().find(place).unwrap(), None).unwrap();
    assert!(matches!(go(&mut session, Move::Continue(Direction::Forward)), Stop::Breakpoint { .. }));
    session
}

fn frames(session: &mut Session) -> Vec<String> {
    let cell = |cell: &CellBox| {
        let arrow = cell.frame.or(cell.block).map_or(String::new(), |target| format!("→{target}"));
        format!("{}={}{arrow}", cell.label, cell.value)
    };
    let frames = Picture::new(session, EXTENT, &Words::new(Language::English, &registry())).frames.shown;
    frames
        .iter()
        .map(|own| {
            format!("{}: {}", own.name, own.cells.shown.iter().map(cell).collect::<Vec<_>>().join(", "))
        })
        .collect()
}

const NESTED: &str = "var x;
procedure a;
  x := x + 1;
procedure b;
  var x;
  begin x := 7; call a end;
begin x := 2; call b end.";

const ARRAY: &str = "int g;
void f(int v[]) {
    v[1] = 5;
    g = 9;
}
void main() { int a[]; a = new int[3]; f(a); }";

#[test]
fn frames_show_their_links_and_variables() {
    assert_eq!(
        frames(&mut stopped_at(NESTED, "a")),
        [
            "a: static link=1→1, dynamic link=5→5, return address=13",
            "b: static link=1→1, dynamic link=1→1, return address=18, x=7",
            "<main>: static link=0, dynamic link=0, return address=0, x=2",
        ]
    );
    assert_eq!(
        frames(&mut stopped_at(ARRAY, "4")),
        ["f: return address=42, dynamic link=1→1, v=1→1", "main: dynamic link=0, a=1→1"]
    );
}

#[test]
fn a_call_is_shown_before_and_without_a_frame() {
    let text = "leaf: const 1 pop return\nf: enter 0 1 call leaf exit return\n_main_: call f return";
    let mut session = session(text);
    let mut depths = Vec::new();
    while go(&mut session, Move::Into(Direction::Forward, Grain::Instruction, 1)) == Stop::Arrived {
        depths.push(frames(&mut session).len());
    }
    assert_eq!(depths, [2, 2, 3, 3, 3, 2, 2, 1]);
    assert_eq!(frames(&mut stopped_at("CALL f\nHALT\nf: RET", "f")), ["f: return address=2", "<main>: "]);
}

#[test]
fn expressions_give_values_or_say_why_not() {
    let words = Words::new(Language::English, &registry());
    let print = |session: &Session, text: &str, frame| match session.scene().evaluate(text, frame) {
        Ok(value) => value.datum.to_string(),
        Err(mistake) => words.say(&mistake),
    };
    let nested = stopped_at(NESTED, "a");
    assert_eq!([0, 1, 2].map(|frame| print(&nested, "X", frame)), ["2", "7", "2"]);
    let array = stopped_at(ARRAY, "4");
    let cases = [
        ("v[g + 1] * -2 + 7 / 2", "-7"),
        ("local[0][1] = heap[3] && !($FP <> 4)", "true"),
        ("2147483647 + 1", "2147483648"),
        ("v[3]", "index 3 is out of bounds for the length 3"),
        ("g[0]", "0 refers to nothing in the heap"),
        ("a", "the variable `a` does not exist at this point of the run"),
        ("hepa[1]", "there is no variable, register or memory `hepa`; did you mean `heap`?"),
        ("data[1]", "there is no cell `data[1]`"),
        ("top", "the stack has no value there: its depth is 0"),
        ("1 % g", "division by zero"),
        ("(1 +", "the expression ends too soon"),
        ("1 é", "`é` was not expected in the expression"),
        (&"(".repeat(100_000), "the expression is too long"),
    ];
    for (text, expected) in cases {
        assert_eq!(print(&array, text, 0), expected);
    }
}

#[test]
fn each_instruction_is_explained_with_its_values() {
    let programs = [
        "f: enter 1 2 load 0 const 1 const 6 astore load 0 arraylength const 2 jge out out: exit return
         _main_: const 2 newarray call f scani neg printi const 1 const 0 div",
        "MOV R1 6\nMOV R2 7\nMUL R1 R2\nPOP R3\nPUSH R3\nJZ 0\nDISPLAY R3\nHALT",
        "ALR 2\nLDI 7\nLDI 2\nDIV\nSTR 1\nLDV 1\nLDR 4\nSMR\nJMF 1\nLDS \"a b\"\nWRT\nSTP",
        "; pilha: pl0:refint\nINT 0 3\nLIT 0 3\nITR 0 0\nLIT 0 2\nITR 0 0\nOPF 0 5\nRTI 0 0\nCAL 0 9\nRET 0 0\nINT 0 3\nRET 0 0",
        "; pilha: pl0:web\nLIT 0 3\nLIT 0 14\nITR 0 0\nOPF 0 1\nLIT 0 2\nNEW 0 0\nDEL 0 0",
    ];
    let (words, mut text) = (Words::new(Language::English, &registry()), String::new());
    for program in programs {
        let mut session = session(program);
        session.feed_input(b"4\n");
        while session.run().ending().is_none() {
            let picture = Picture::new(&mut session, EXTENT, &words);
            text += &format!("{:<12} {}\n", picture.instruction.unwrap(), picture.sentence);
            go(&mut session, Move::Into(Direction::Forward, Grain::Instruction, 1));
        }
        text.push('\n');
    }
    insta::assert_snapshot!(text);
}

const SHAPES: &str = "side: enter 1 1 load_0 getfield 1 exit return
twice: enter 1 2 load_0 const_0 invokevirtual side const_2 mul exit return
_main_: enter 0 3
.table 0 side side area twice
new 8 store_0 load_0 const 7 putfield 1
const_5 newarray 0 store_1 load_1 const_4 const 200 bastore
new 0 pop const_2 newarray 1 store_2
load_0 const_0 invokevirtual area pop exit return";

#[test]
fn an_object_file_shows_its_methods_objects_and_arrays() {
    let object = crate::program(None, SHAPES.as_bytes()).unwrap().machine().object();
    let mut session = crate::program(None, &object).unwrap().debug(Default::default());
    session.add_breakpoint(session.places().find("side").unwrap(), None).unwrap();
    go(&mut session, Move::Continue(Direction::Forward));
    let names: Vec<_> =
        frames(&mut session).iter().map(|frame| frame.split(':').next().unwrap().to_owned()).collect();
    assert_eq!(names, ["side", "area", "<main>"]);
    let (scene, words) = (session.scene(), Words::new(Language::English, &registry()));
    let blocks = scene.machine.blocks(scene.state);
    let blocks: Vec<_> = blocks.map(|block| pilha_report::picture::block_text(scene, &block, 8)).collect();
    assert_eq!(blocks, ["1 → {0, 7}", "4 → [0, 0, 0, 0, -56]", "7 → [0, 0]"]);
    assert_eq!(Picture::new(&mut session, EXTENT, &words).heap.shown[0].cells.shown[1].label, ".1");
    go(&mut session, Move::Into(Direction::Backward, Grain::Instruction, 1));
    assert_eq!(
        words.say(&session.sentence()),
        "Pop 0, find `side` in the table at that global and call 0 (side), saving the return address 35."
    );
}

#[test]
fn a_very_wide_print_is_one_step() {
    let mut session = session("const_1 const 200000 print const_0 return");
    go(&mut session, Move::GoTo(2));
    assert_eq!(session.sentence().id, "next-prints");
    assert_eq!(go(&mut session, Move::Into(Direction::Forward, Grain::Instruction, 1)), Stop::Arrived);
    let printed =
        |emitted| if let pilha_isa::state::Emitted::Output(bytes) = emitted { bytes.len() } else { 0 };
    assert_eq!(session.take_fresh().into_iter().map(printed).sum::<usize>(), 200_000);
    assert_eq!(session.run().state().steps, 3);
}
