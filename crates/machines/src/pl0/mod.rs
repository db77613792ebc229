//! Extended PL/0, the p-code machine of the course KIV/FJP at the University of West Bohemia.

pub mod builder;
mod cells;
mod clues;
mod decimal;
mod dialect;
mod directives;
mod editing;
mod extension;
mod frames;
mod guess;
mod inspect;
mod javascript_numbers;
mod line;
mod meaning;
mod pascal0;
mod reader;
mod refint;
mod single_cells;
mod single_cells_inline;
mod spelling;
mod table;
mod textbook;
mod web;
mod web_heap;
mod web_heap_inline;
mod web_numbers;

use std::collections::BTreeSet;
use std::marker::PhantomData;

use cells::Cells;
use dialect::Dialect;
use directives::Directive;
pub use extension::Pl0State;
use frames::BASE;
use pilha_base::Catalogues;
use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::text::CodePage;
use pilha_isa::fault::Fault;
use pilha_isa::frame_model::{Arguments, Base, FrameModel, LinkRole, Opener, Results};
use pilha_isa::layout::Layout;
use pilha_isa::machine::{Machine, Moment, Row};
use pilha_isa::manual::Described;
use pilha_isa::space::{RegisterLayout, Space};
use pilha_isa::stack::Stack;
use pilha_isa::state::{State, Texts};
use pilha_program::{Family, Loaded, Request};
use table::{Mnemonic, Operand, Statement};

pub struct Pl0Family;

impl Family for Pl0Family {
    fn name(&self) -> &'static str {
        "pl0"
    }

    fn dialects(&self) -> &'static [&'static str] {
        &dialect::NAMES
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["pcode", "pl0", "ipln"]
    }

    fn code_page(&self) -> CodePage {
        CodePage::Central
    }

    fn comment(&self) -> (&'static str, &'static str) {
        (";", "")
    }

    fn catalogues(&self) -> Catalogues {
        pilha_base::catalogues!()
    }

    fn instructions(&self, dialect: Option<&str>) -> Vec<Described> {
        dialect::described(dialect)
    }

    fn examples(&self) -> &'static str {
        include_str!("examples.txt")
    }

    fn fuzz_grammar(&self) -> &'static str {
        include_str!("fuzz.grammar")
    }

    fn fits(&self, text: &str) -> Vec<bool> {
        reader::fits(text)
    }

    fn load_text(&self, text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
        guess::read(text, request, findings)
    }
}

/// The cells that start a frame.
const LINKS: i32 = 3;

/// A program as its listing gives it.
struct Listing {
    dialect: &'static Dialect,
    statements: Vec<Statement>,
    /// In the order of their addresses.
    directives: Vec<Directive>,
    /// The strings among its literals.
    texts: Texts,
}

impl Listing {
    fn directives_at(&self, address: u32) -> &[Directive] {
        let start = self.directives.partition_point(|directive| directive.address < address);
        let end = self.directives.partition_point(|directive| directive.address <= address);
        &self.directives[start..end]
    }

    /// Every instruction as `describe` words it, with the directives around it.
    fn write(&self, describe: impl Fn(u32) -> String) -> String {
        let mut text = String::new();
        for address in 0..self.statements.len() as u32 {
            let at = |moment| {
                self.directives_at(address).iter().filter(move |directive| directive.moment == moment)
            };
            text.extend(at(Moment::Before).map(|directive| format!("{directive}\n")));
            text.push_str(&describe(address));
            // Only the last instruction can have several, which stood on the lines after it.
            let is_last = address as usize + 1 == self.statements.len();
            let lead = if is_last { "\n" } else { " ; " };
            text.extend(at(Moment::After).map(|directive| format!("{lead}{directive}")));
            text.push('\n');
        }
        text
    }
}

/// `C` is what a cell holds, which is the one difference between dialects that cannot be data.
struct Pl0<C> {
    listing: Listing,
    layout: Layout,
    cells: PhantomData<fn() -> C>,
}

fn loaded<C: Cells>(listing: Listing) -> Loaded {
    let dialect = Some(listing.dialect.name);
    let register = |name, initial| RegisterLayout { name, initial, points_into: Some(Space::Stack) };
    // `tsinghua` starts one cell lower than the cells that it shares. That cell is a link, which nothing pops.
    let stack = Stack { floor: listing.dialect.first_base, ..C::STACK };
    let mut spaces = Layout::spaces(C::SPACES);
    spaces[Space::Stack as usize].first = stack.floor as u32;
    // Every value starts at some instruction. So native code need not test the tags of such a program's cells.
    if listing.statements.iter().all(C::makes_only_integers) {
        for space in [Space::Stack, Space::Heap] {
            spaces[space as usize].integers_only = true;
        }
    }
    let layout = Layout {
        code: 0..listing.statements.len() as u32,
        entry: 0,
        past_end: listing.dialect.past_end,
        ends_at_start: !C::ENDS_AT_BASE_ZERO,
        registers: vec![register("SP", stack.floor - 1), register("BASE", stack.floor)],
        spaces,
        stack,
        forgets_popped: false,
        frames: Some(FrameModel {
            stack,
            base: Base::Register(BASE),
            opener: Opener::Call,
            links: &[(LinkRole::StaticLink, 0), (LinkRole::DynamicLink, 1), (LinkRole::ReturnAddress, 2)],
            header_start: 0,
            first_variable: LINKS,
            pushed_by_call: 0,
            main_has_header: true,
            arguments: Arguments::InPlace,
            results: Results::Stored,
            may_nest: false,
        }),
        code_page: Pl0Family.code_page(),
    };
    Loaded { dialect, ..Loaded::new(Pl0::<C> { listing, layout, cells: PhantomData }) }
}

impl<C: Cells> Pl0<C> {
    fn statement(&self, address: u32) -> Statement {
        self.listing.statements[address as usize]
    }

    fn text(&self, address: u32, label: Option<u32>) -> String {
        self.text_of(self.statement(address), label)
    }

    fn text_of(&self, Statement { mnemonic, level, operand }: Statement, label: Option<u32>) -> String {
        let operand = match mnemonic {
            Mnemonic::Lit | Mnemonic::Lrt => C::literal_text(operand, &self.listing.texts),
            _ => label.map_or((operand as i32).to_string(), |target| format!("@L{target}")),
        };
        format!("{} {level} {operand}", self.listing.dialect.spelling(mnemonic))
    }

    fn target_at(&self, address: u32) -> Option<u32> {
        let statement = self.statement(address);
        let jumps = statement.mnemonic.operand() == Some(Operand::Target);
        Some(statement.operand as u32).filter(|target| jumps && self.layout.code.contains(target))
    }
}

impl<C: Cells> Machine for Pl0<C> {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn boot(&self, state: &mut State) {
        state.world.texts = self.listing.texts.clone();
        C::boot(&mut state.world);
    }

    fn heeds_print_stores(&self) -> bool {
        !self.listing.dialect.prints_stores
    }

    fn row(&self, address: u32) -> Row {
        Row {
            text: self.text(address, None),
            next: address + 1,
            effect: self.listing.dialect.effect(self.statement(address)),
        }
    }

    fn listed(&self, address: u32) -> String {
        format!("{address} {}", self.text(address, None))
    }

    fn listing(&self) -> String {
        self.listing.write(|address| self.listed(address))
    }

    fn assembly(&self) -> String {
        let labelled: BTreeSet<u32> =
            self.layout.code.clone().filter_map(|address| self.target_at(address)).collect();
        self.listing.write(|address| {
            let label = if labelled.contains(&address) { format!("@L{address}") } else { String::new() };
            format!("{label:<7} {}", self.text(address, self.target_at(address)))
        })
    }

    fn object(&self) -> Vec<u8> {
        self.listing().into_bytes()
    }

    fn datum(&self, cell: u64, _: &State) -> Datum {
        C::datum_among(cell, &self.listing.texts)
    }

    fn heap_in_use(&self, state: &State) -> u64 {
        C::heap_blocks_total(&state.world)
    }

    fn explain(&self, fault: &Fault, state: &State) -> Option<Message> {
        let claimed = state.register(C::STACK.pointer).saturating_sub(state.register(BASE)).saturating_add(1);
        let pops_link = fault.code == Code::StackUnderflow && self.listing.dialect.is_textbook;
        ((fault.follows_link || pops_link) && claimed < LINKS).then(|| Message::new("pl0-links-unclaimed"))
    }

    fn deferred_fault(&self, state: &State) -> Option<Diagnostic> {
        Some(directives::assertions_failed(state.world.extension::<Pl0State>()?.failed_assertion?))
    }

    fn has_directive(&self, address: u32) -> bool {
        !self.listing.directives_at(address).is_empty()
    }

    fn run_directives(&self, address: u32, moment: Moment, state: &mut State) {
        for directive in
            self.listing.directives_at(address).iter().filter(|directive| directive.moment == moment)
        {
            directive.fire::<C>(self.layout.stack, state);
        }
    }
}
