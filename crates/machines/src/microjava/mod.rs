//! MicroJava, as it is taught at ETF Belgrade, JKU Linz and Klagenfurt.

mod assembler;
pub mod builder;
mod dialect;
mod dispatch;
mod editing;
mod heap;
mod inspect;
mod lint;
mod listing;
mod meaning;
mod methods;
mod names;
mod object;
mod parser;
mod recognition;
mod services;
mod table;

use std::collections::HashMap;

use dialect::Dialect;
use dispatch::Cache;
use methods::Methods;
use object::Object;
use pilha_base::Catalogues;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_isa::fault::Fault;
use pilha_isa::frame_model::FrameModel;
use pilha_isa::layout::Layout;
use pilha_isa::machine::{Machine, Row};
use pilha_isa::manual::Described;
use pilha_isa::meaning::from_integer;
use pilha_isa::space::{Size, Space, SpaceLayout};
use pilha_isa::state::State;
use pilha_program::{Family, Loaded, Request};
use recognition::Doubt;
use table::Operation;

use super::bytecode::{self, frames};

pub struct MicroJavaFamily;

impl Family for MicroJavaFamily {
    fn name(&self) -> &'static str {
        "microjava"
    }

    fn dialects(&self) -> &'static [&'static str] {
        &[Dialect::ETF.name, Dialect::JKU.name, Dialect::JKU_SHORT.name, Dialect::KLAGENFURT.name]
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
        let mut object = findings.keep(Object::read(bytes))?;
        let tail_bytes = object.tail(bytes).len();
        let candidates = match Dialect::named(request.dialect) {
            Some(named) => vec![named],
            None => recognition::candidates(&mut object, tail_bytes),
        };
        let doubt = recognition::choose(&mut object, &candidates, request.course_limits);
        let tail = object.read_tail(bytes, findings);
        findings.keep(tail)?;
        Some(loaded(object, doubt, findings))
    }

    fn fits(&self, text: &str) -> Vec<bool> {
        parser::fits(text)
    }

    fn load_text(&self, text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
        assembler::load(text, request, findings)
    }
}

fn loaded(object: Object, doubt: Doubt, findings: &mut Findings) -> Loaded {
    doubt.warning.into_iter().for_each(|warning| findings.add(warning));
    let machine = MicroJava::new(object, doubt.at_end_of_input);
    lint::first_unset_operand(&machine).into_iter().for_each(|warning| findings.add(warning));
    Loaded {
        dialect: Some(machine.object.dialect.name),
        labels: machine.methods.labels(),
        ..Loaded::new(machine)
    }
}

struct MicroJava {
    object: Object,
    layout: Layout,
    cache: Cache,
    methods: Methods,
    /// Each `invokevirtual`, by the address that it returns to.
    virtual_calls: HashMap<u32, u32>,
    /// The addresses of the `enter`s, ascending.
    enters: Vec<u32>,
    /// Its number of fields, and the `new` that makes it.
    largest_object: Option<(i32, u32)>,
    doubts_end_of_input: bool,
}

impl MicroJava {
    fn new(object: Object, doubts_end_of_input: bool) -> Self {
        let (mut virtual_calls, mut enters, mut largest_object) = (HashMap::new(), Vec::new(), None);
        for (address, decoded) in object.instructions() {
            match decoded.operation {
                Operation::InvokeVirtual => _ = virtual_calls.insert(address + decoded.length(), address),
                Operation::Enter => enters.push(address),
                Operation::New => {
                    largest_object =
                        largest_object.max(Some((object.dialect.fields(decoded.operands[0]), address)))
                }
                _ => {}
            }
        }
        let methods = if virtual_calls.is_empty() { Methods::default() } else { Methods::of(&object) };
        let cache = Cache::of(&object);
        let mut layout =
            bytecode::layout(object.size(), object.entry, object.data_size, object.dialect.frame_cells);
        // Some compilers open a frame for the temporaries of one expression.
        layout.frames = Some(FrameModel { may_nest: true, ..frames::MODEL });
        layout.spaces[Space::Heap as usize].length_at = object.dialect.length_at;
        // The answers of virtual calls come first, and then a mark for each cell of the heap.
        layout.spaces[Space::Marks as usize] =
            SpaceLayout::heap(Size::Open).named("marks", "space-heap").counted_from(cache.cells + 1);
        MicroJava {
            object,
            layout,
            cache,
            methods,
            virtual_calls,
            enters,
            largest_object,
            doubts_end_of_input,
        }
    }
}

impl Machine for MicroJava {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn boot(&self, state: &mut State) {
        state.world.literals = self.object.code.as_slice().into();
        let globals = state.memory_mut(Space::Globals);
        globals.grow_quietly(self.object.data.len());
        for (cell, &value) in globals.cells.iter_mut().zip(&self.object.data) {
            *cell = from_integer(value);
        }
    }

    fn row(&self, address: u32) -> Row {
        let effect = self.object.decode(address).operation.row().effect;
        Row { text: listing::text(&self.object, address), next: self.object.after(address), effect }
    }

    fn listed(&self, address: u32) -> String {
        listing::line(&self.object, address)
    }

    fn listing(&self) -> String {
        listing::listing(&self.object)
    }

    fn assembly(&self) -> String {
        listing::assembly(&self.object, &self.methods)
    }

    fn object(&self) -> Vec<u8> {
        self.object.write()
    }

    fn addresses(&self) -> Vec<u32> {
        self.object.addresses()
    }

    fn callees(&self, address: u32) -> Vec<u32> {
        match self.object.decode(address).operation {
            Operation::InvokeVirtual => self.methods.named(&self.object.name_at(address)).to_vec(),
            _ => Vec::new(),
        }
    }

    fn cause_of_calls_to_zero(&self) -> Option<Message> {
        Some(Message::new("microjava-predeclared-at-zero"))
    }

    fn heap_in_use(&self, state: &State) -> u64 {
        bytecode::heap_in_use(state)
    }

    fn lint(&self, address: u32) -> Option<Diagnostic> {
        lint::operands(self, address)
    }

    fn explain(&self, fault: &Fault, state: &State) -> Option<Message> {
        let is_unknown_method = fault.code == Code::UnknownMethod;
        is_unknown_method.then(|| self.describe_table(state)).or_else(|| frames::explain(self, fault, state))
    }
}
