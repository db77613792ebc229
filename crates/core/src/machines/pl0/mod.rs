//! Extended PL/0, the p-code machine of the course KIV/FJP at the University of West Bohemia.

pub mod builder;
mod cells;
mod clues;
mod decimal;
mod dialect;
mod directives;
mod guess;
mod inspect;
mod line;
mod meaning;
mod pascal0;
mod reader;
mod refint;
mod single_cells;
mod spelling;
mod table;
mod web;
mod web_heap;

use std::collections::BTreeSet;
use std::marker::PhantomData;

use cells::Cells;
use dialect::Dialect;
use directives::Directive;
use meaning::BASE;
use table::{Mnemonic, Statement, Uses};

use crate::diagnostic::Message;
use crate::layout::{Convention, Layout, RegisterLayout, Space};
use crate::machine::{Family, Loaded, Machine, Moment, Row};
use crate::manual::Manual;
use crate::state::{Datum, State};
use crate::text::CodePage;

pub static FAMILY: Family = Family {
    name: "pl0",
    dialects: &dialect::NAMES,
    extensions: &["pcode", "pl0", "ipln"],
    code_page: CodePage::Central,
    comment: (";", ""),
    catalogues: crate::catalogues!(),
    manual: Manual { instructions: dialect::described, examples: include_str!("examples.txt") },
    fuzz_grammar: include_str!("fuzz.grammar"),
    binary: None,
    fits: reader::fits,
    load_text: guess::read,
};

/// A program as its listing gives it.
struct Listing {
    dialect: &'static Dialect,
    statements: Vec<Statement>,
    /// In the order of their addresses.
    directives: Vec<Directive>,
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
    let layout = Layout {
        code: 0..listing.statements.len() as u32,
        entry: 0,
        past_end: listing.dialect.past_end,
        ends_at_start: !C::ENDS_AT_BASE_ZERO,
        registers: vec![register("SP", C::STACK.floor - 1), register("BASE", C::STACK.floor)],
        spaces: Layout::spaces(C::SPACES),
        stack: C::STACK,
        forgets_popped: false,
        convention: Convention::Linked { base: BASE },
    };
    Loaded { dialect, ..Loaded::new(Pl0::<C> { listing, layout, cells: PhantomData }) }
}

impl<C: Cells> Pl0<C> {
    fn statement(&self, address: u32) -> Statement {
        self.listing.statements[address as usize]
    }

    fn text(&self, address: u32, label: Option<u32>) -> String {
        let Statement { mnemonic, level, operand } = self.statement(address);
        let operand = match mnemonic {
            Mnemonic::Lit | Mnemonic::Lrt => C::literal_text(operand),
            _ => label.map_or((operand as i32).to_string(), |target| format!("@L{target}")),
        };
        format!("{} {level} {operand}", self.listing.dialect.spelling(mnemonic))
    }

    fn target_at(&self, address: u32) -> Option<u32> {
        let statement = self.statement(address);
        let jumps = matches!(statement.mnemonic.row().uses, Uses::Target | Uses::LevelAndTarget);
        Some(statement.operand as u32).filter(|target| jumps && self.layout.code.contains(target))
    }

    fn link(&self, state: &State, address: i32) -> i32 {
        match C::datum(state.cell(Space::Stack, address)) {
            Datum::Integer(link) => link,
            Datum::Double(link) => link as i32,
            _ => 0,
        }
    }
}

impl<C: Cells> Machine for Pl0<C> {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn boot(&self, state: &mut State) {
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
        C::datum(cell)
    }

    fn calls(&self, state: &State) -> Vec<u32> {
        let mut calls = Vec::new();
        let mut base = state.register(BASE);
        while base > C::STACK.floor && base < i32::MAX - 2 {
            let call = self.link(state, base + 2).wrapping_sub(1) as u32;
            if !self.layout.code.contains(&call) || self.statement(call).mnemonic != Mnemonic::Cal {
                break;
            }
            calls.push(call);
            base = Some(self.link(state, base + 1)).filter(|&caller| caller < base).unwrap_or(0);
        }
        calls
    }

    fn heap_in_use(&self, state: &State) -> u64 {
        C::heap_blocks_total(&state.world)
    }

    fn explain(&self, message: &str, state: &State) -> Option<Message> {
        let claimed = state.register(C::STACK.pointer).saturating_sub(state.register(BASE)).saturating_add(1);
        let is_about_links = matches!(message, "bad-return" | "pl0-no-outer-frame" | "pl0-bad-link");
        (is_about_links && claimed < 3).then(|| Message::new("pl0-links-unclaimed"))
    }

    fn has_aside(&self, address: u32) -> bool {
        !self.listing.directives_at(address).is_empty()
    }

    fn aside(&self, address: u32, moment: Moment, state: &mut State) {
        for directive in
            self.listing.directives_at(address).iter().filter(|directive| directive.moment == moment)
        {
            directive.fire::<C>(state);
        }
    }
}
