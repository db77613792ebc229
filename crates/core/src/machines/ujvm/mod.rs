//! The µJVM of the compilers course at UFAM, Manaus.

mod assembler;
pub mod builder;
mod inspect;
mod lexer;
mod lint;
mod listing_reader;
mod listing_writer;
mod meaning;
mod object;
mod strings;
mod table;

use meaning::{FRAME_POINTER, FRAMES, FREE, STACK};
use object::Object;
use table::{Dialect, Operation};

use crate::diagnostic::{Diagnostic, Findings, Message};
use crate::layout::{Convention, Layout, PastEnd, RegisterLayout, Size, Space, SpaceLayout};
use crate::machine::{BinaryFormat, Family, Loaded, Machine, Request, Row, sweep};
use crate::manual::Manual;
use crate::state::State;
use crate::text::CodePage;

pub static FAMILY: Family = Family {
    name: "ujvm",
    dialects: &[Dialect::UP.name, Dialect::UC.name],
    extensions: &["obj", "asm", "lst"],
    code_page: CodePage::Western,
    comment: ("/*", " */"),
    catalogues: crate::catalogues!(),
    manual: Manual { instructions: table::described, examples: include_str!("examples.txt") },
    fuzz_grammar: include_str!("fuzz.grammar"),
    binary: Some(BinaryFormat { recognises: object::recognises, load: load_object }),
    fits: lexer::fits,
    load_text,
};

fn load_object(bytes: &[u8], request: Request, findings: &mut Findings) -> Option<Loaded> {
    let object = findings.keep(Object::read(bytes))?;
    object.warn_of_trailing_bytes(bytes, findings);
    object.warn_if_overruled(request, findings);
    Some(loaded(object))
}

fn load_text(text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
    let assembled = assembler::assemble(text, request, findings);
    Some(Loaded { spans: assembled.spans, labels: assembled.labels, ..loaded(assembled.object) })
}

fn loaded(object: Object) -> Loaded {
    let dialect = Some(object.dialect.name);
    Loaded { dialect, ..Loaded::new(Ujvm::new(object)) }
}

struct Ujvm {
    object: Object,
    layout: Layout,
}

impl Ujvm {
    fn new(object: Object) -> Self {
        let register = |name, initial, points_into| RegisterLayout { name, initial, points_into };
        let stack = |cells| SpaceLayout::stack(Size::Course(cells)).of_integers();
        let globals = SpaceLayout::stack(Size::Fixed(object.data_size)).of_integers();
        let layout = Layout {
            code: 0..object.strings_start,
            entry: object.entry,
            past_end: PastEnd::Faults,
            ends_at_start: false,
            registers: vec![
                register("ESP", 0, Some(Space::Stack)),
                register("SP", 0, Some(Space::Frames)),
                register("FP", 0, Some(Space::Frames)),
                register("FREE", 1, None),
            ],
            spaces: Layout::spaces(&[
                (Space::Stack, stack(30).named("estack", "ujvm-space-expressions")),
                (Space::Frames, stack(400).named("pstack", "ujvm-space-frames")),
                (Space::Globals, globals.named("data", "ujvm-space-globals")),
                (Space::Heap, SpaceLayout::heap(Size::Course(100_000)).of_integers()),
            ]),
            stack: STACK,
            forgets_popped: true,
            convention: Convention::Apart { top: FRAMES.pointer, frame: FRAME_POINTER },
        };
        Ujvm { object, layout }
    }

    /// The `call` that would return to what this frame-stack cell holds.
    fn call_returning_to(&self, state: &State, cell: i32) -> Option<u32> {
        let call = (state.cell(Space::Frames, cell) as u32).checked_sub(Operation::Call.length())?;
        (cell >= 0
            && self.layout.code.contains(&call)
            && self.object.decode(call).operation == Operation::Call)
            .then_some(call)
    }
}

impl Machine for Ujvm {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn boot(&self, state: &mut State) {
        state.world.literals = self.object.bytes.as_slice().into();
    }

    fn row(&self, address: u32) -> Row {
        let decoded = self.object.decode(address);
        Row {
            text: decoded.to_string(),
            next: self.object.after(address),
            effect: decoded.operation.row().effect,
        }
    }

    fn listed(&self, address: u32) -> String {
        listing_writer::line(&self.object, address)
    }

    fn listing(&self) -> String {
        listing_writer::listing(&self.object, &self.addresses())
    }

    fn assembly(&self) -> String {
        listing_writer::assembly(&self.object, &self.addresses())
    }

    fn object(&self) -> Vec<u8> {
        self.object.write()
    }

    fn addresses(&self) -> Vec<u32> {
        sweep(0, self.object.strings_start, |address| self.object.after(address))
    }

    /// Each frame has its caller's frame pointer below it, and below that the return address.
    fn calls(&self, state: &State) -> Vec<u32> {
        let mut frame = state.register(FRAME_POINTER);
        let here =
            self.layout.code.contains(&state.address).then(|| self.object.decode(state.address).operation);
        let mut calls = Vec::new();
        if matches!(here, Some(Operation::Enter | Operation::Return)) {
            calls.extend(self.call_returning_to(state, state.register(FRAMES.pointer).saturating_sub(1)));
        }
        while frame > 0 {
            calls.extend(self.call_returning_to(state, frame - 2));
            frame =
                Some(state.cell(Space::Frames, frame - 1) as i32).filter(|&outer| outer < frame).unwrap_or(0);
        }
        calls
    }

    fn heap_in_use(&self, state: &State) -> u64 {
        (state.register(FREE) - 1) as u64
    }

    fn lint(&self, address: u32) -> Option<Diagnostic> {
        lint::operands(&self.object, address)
    }

    fn explain(&self, message: &str, state: &State) -> Option<Message> {
        let frame_is_open = state.register(FRAME_POINTER) > 0;
        let lacks_exit = || {
            let before = state.address.checked_sub(1).map(|address| self.object.decode(address).operation);
            before != Some(Operation::Exit)
        };
        (message == "bad-return" && frame_is_open && lacks_exit())
            .then(|| Message::new("ujvm-return-without-exit"))
    }
}
