//! The µJVM of the compilers course at UFAM, Manaus.

mod assembler;
pub mod builder;
mod editing;
mod inspect;
mod lint;
mod listing_reader;
mod listing_writer;
mod meaning;
mod object;
mod table;

use object::Object;
use pilha_base::Catalogues;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_isa::fault::Fault;
use pilha_isa::layout::Layout;
use pilha_isa::machine::{Machine, Row, sweep};
use pilha_isa::manual::Described;
use pilha_isa::state::State;
use pilha_program::{Family, Loaded, Request};
use table::{Dialect, Operation};

use super::bytecode::{self, frames, lexer};

pub struct UjvmFamily;

impl Family for UjvmFamily {
    fn name(&self) -> &'static str {
        "ujvm"
    }

    fn dialects(&self) -> &'static [&'static str] {
        &[Dialect::UP.name, Dialect::UC.name]
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["obj", "asm", "lst"]
    }

    fn comment(&self) -> (&'static str, &'static str) {
        ("/*", " */")
    }

    fn catalogues(&self) -> Catalogues {
        pilha_base::catalogues!()
    }

    fn instructions(&self, dialect: Option<&str>) -> Vec<Described> {
        table::described(dialect)
    }

    fn examples(&self) -> &'static str {
        include_str!("examples.txt")
    }

    fn fuzz_grammar(&self) -> &'static str {
        include_str!("fuzz.grammar")
    }

    fn has_binary_objects(&self) -> bool {
        true
    }

    fn is_object(&self, bytes: &[u8]) -> bool {
        object::recognises(bytes)
    }

    fn load_object(&self, bytes: &[u8], request: Request, findings: &mut Findings) -> Option<Loaded> {
        let object = findings.keep(Object::read(bytes))?;
        object::FORMAT.warn_of_trailing_bytes(bytes, &object.bytes, findings);
        object.warn_if_overruled(request, findings);
        Some(loaded(object))
    }

    fn fits(&self, text: &str) -> Vec<bool> {
        if listing_reader::is_listing(text) {
            return vec![true; text.lines().count()];
        }
        lexer::fits(text, |mnemonic| Some(Operation::named(mnemonic)?.row().operands.len()))
    }

    fn load_text(&self, text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
        let assembled = assembler::assemble(text, request, findings);
        Some(Loaded { spans: assembled.spans, labels: assembled.labels, ..loaded(assembled.object) })
    }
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
        let layout = bytecode::layout(object.strings_start, object.entry, object.data_size, 400);
        Ujvm { object, layout }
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

    fn heap_in_use(&self, state: &State) -> u64 {
        bytecode::heap_in_use(state)
    }

    fn lint(&self, address: u32) -> Option<Diagnostic> {
        lint::operands(&self.object, address)
    }

    fn explain(&self, fault: &Fault, state: &State) -> Option<Message> {
        frames::explain(self, fault, state)
    }
}
