//! The typed stack machine of the compilers course at UNIVALI, Santa Catarina.

mod editing;
mod extent;
mod field;
mod inspect;
mod meaning;
mod reader;
mod row;
mod services;
mod style;
mod table;

use std::collections::BTreeSet;
use std::fmt::Write;

use meaning::{STACK, Type};
use pilha_base::Catalogues;
use pilha_base::datum::Datum;
use pilha_base::diagnostic::Findings;
use pilha_base::text::CodePage;
use pilha_isa::layout::{Layout, PastEnd};
use pilha_isa::machine::{Machine, Row};
use pilha_isa::manual::Described;
use pilha_isa::meaning::to_float;
use pilha_isa::space::{RegisterLayout, Size, Space, SpaceLayout};
use pilha_isa::state::{State, Texts};
use pilha_program::{Family, Loaded, Request};
use table::{Instruction, Operand};

use pilha_base::java_floats;

pub struct TypedFamily;

impl Family for TypedFamily {
    fn name(&self) -> &'static str {
        "typed"
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["txt"]
    }

    fn comment(&self) -> (&'static str, &'static str) {
        ("#", "")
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

    fn fits(&self, text: &str) -> Vec<bool> {
        extent::fits(text)
    }

    fn load_text(&self, text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
        reader::read(text, request, findings)
    }
}

struct Typed {
    /// Each with its mnemonic as written, since teams name the later instructions differently.
    code: Vec<(Instruction, &'static str)>,
    texts: Texts,
    layout: Layout,
}

impl Typed {
    fn new(code: Vec<(Instruction, &'static str)>, texts: Texts) -> Self {
        let layout = Layout {
            code: 1..code.len() as u32 + 1,
            entry: 1,
            past_end: PastEnd::Warns,
            ends_at_start: false,
            registers: vec![RegisterLayout { name: "TOP", initial: 0, points_into: Some(Space::Stack) }],
            spaces: Layout::spaces(&[(Space::Stack, SpaceLayout::stack(Size::Open).counted_from(1))]),
            stack: STACK,
            forgets_popped: true,
            frames: None,
            code_page: CodePage::Western,
        };
        Typed { code, texts, layout }
    }

    fn at(&self, address: u32) -> (Instruction, &'static str) {
        self.code[address as usize - 1]
    }

    fn operand_text(&self, Instruction { operation, operand }: Instruction) -> String {
        match operation.operand() {
            Some(Operand::Real) => java_floats::datum(to_float(operand as u64)).to_string(),
            Some(Operand::Text) => field::quote(self.texts.get(operand as u32)),
            Some(Operand::Boolean) => (operand != 0).to_string(),
            None | Some(Operand::Integer | Operand::Target) => operand.to_string(),
        }
    }

    fn target_at(&self, address: u32) -> Option<u32> {
        let (Instruction { operation, operand }, _) = self.at(address);
        Some(operand as u32).filter(|target| {
            operation.operand() == Some(Operand::Target) && self.layout.code.contains(target)
        })
    }
}

fn datum(cell: u64, texts: &Texts) -> Datum {
    match Type::of(cell) {
        Type::Integer => Datum::Integer(cell as i32),
        Type::Real => java_floats::datum(to_float(cell)),
        Type::Text => Datum::Text(texts.get(cell as u32).to_owned()),
        Type::Boolean => Datum::Boolean(cell as u32 != 0),
    }
}

impl Machine for Typed {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn boot(&self, state: &mut State) {
        state.world.texts = self.texts.clone();
    }

    fn row(&self, address: u32) -> Row {
        let (instruction, mnemonic) = self.at(address);
        let row = instruction.operation.row();
        let text = if row.operands.is_empty() {
            mnemonic.to_owned()
        } else {
            format!("{mnemonic} {}", self.operand_text(instruction))
        };
        Row { text, next: address + 1, effect: row.effect }
    }

    fn listed(&self, address: u32) -> String {
        let (instruction, mnemonic) = self.at(address);
        format!("{address}\t{mnemonic}\t{}", self.operand_text(instruction))
    }

    fn assembly(&self) -> String {
        let labelled: BTreeSet<u32> =
            self.layout.code.clone().filter_map(|address| self.target_at(address)).collect();
        let mut text = String::new();
        for address in self.layout.code.clone() {
            if labelled.contains(&address) {
                let _ = writeln!(text, "L{address}:");
            }
            let _ = match self.target_at(address) {
                Some(target) => writeln!(text, "    {} L{target}", self.at(address).1),
                None => writeln!(text, "    {}", self.row(address).text),
            };
        }
        text
    }

    fn object(&self) -> Vec<u8> {
        self.listing().into_bytes()
    }

    fn datum(&self, cell: u64, state: &State) -> Datum {
        datum(cell, &state.world.texts)
    }
}
