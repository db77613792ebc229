//! PL/0 as the debugger shows it.

use pilha_base::datum::Datum;
use pilha_base::diagnostic::Message;
use pilha_isa::inspect::{Block, Boundary, Cells, Inspect, Items, Preview, Shape};
use pilha_isa::space::{Size, Space};
use pilha_isa::state::State;

use super::frames::BASE;
use super::table::{InstructionSet, Mnemonic, Operator, Statement};
use super::textbook::IoOperation;
use super::{LINKS, Pl0, cells, single_cells, web_heap};

/// A procedure starts with a jump over those inside it. More jumps than this are a loop.
const MOST_JUMPS: usize = 4;

impl<C: cells::Cells> Pl0<C> {
    fn statement_if(&self, address: u32, mnemonic: Mnemonic) -> Option<Statement> {
        self.listing
            .statements
            .get(address as usize)
            .copied()
            .filter(|statement| statement.mnemonic == mnemonic)
    }

    fn past_jumps(&self, entry: u32) -> u32 {
        (0..MOST_JUMPS)
            .fold(entry, |at, _| self.statement_if(at, Mnemonic::Jmp).map_or(at, |jump| jump.operand as u32))
    }

    /// How many cells a real takes.
    fn real_width(&self) -> i32 {
        if self.listing.dialect.set == InstructionSet::Extended { 2 } else { 1 }
    }

    fn operates(&self, operator: Operator, width: i32, preview: &Preview<'_>) -> Message {
        use Operator::*;
        let operand = |index: i32| real_text(&operand_cells(preview, index * width, width));
        let is_truth =
            matches!(operator, Odd | Equal | NotEqual | Less | GreaterOrEqual | Greater | LessOrEqual);
        let result = real_text(&preview.results(if is_truth { 1 } else { width as usize }));
        let message = match operator {
            Negate => Message::new("next-negates").with("value", operand(0)),
            Odd => Message::new("next-tests-odd").with("value", operand(0)),
            _ => Message::new("next-calculates")
                .with("formula", format!("{} {} {}", operand(1), operator.symbol(), operand(0))),
        };
        message.with("result", result)
    }
}

/// So many cells from this depth down, the deepest first.
fn operand_cells(preview: &Preview<'_>, depth: i32, count: i32) -> Vec<Datum> {
    (depth..depth + count).rev().map(|depth| preview.operand(depth)).collect()
}

/// The number that one cell holds, or two together.
fn real_text(cells: &[Datum]) -> String {
    let real = match *cells {
        [Datum::Integer(low), Datum::Integer(high)] => {
            f64::from_bits(u64::from(high as u32) << 32 | u64::from(low as u32))
        }
        [Datum::Double(exponent, _), Datum::Double(mantissa, _)] => {
            format!("{mantissa}e{exponent}").parse().unwrap_or(mantissa)
        }
        _ => return cells.first().map(Datum::to_string).unwrap_or_default(),
    };
    format!("{real:?}")
}

impl<C: cells::Cells> Inspect for Pl0<C> {
    fn call_returning_to(&self, cell: u64) -> Option<u32> {
        let back = match C::datum(cell) {
            Datum::Integer(back) => back,
            Datum::Double(back, _) => back as i32,
            _ => return None,
        };
        Some(back.wrapping_sub(1) as u32).filter(|&call| self.statement_if(call, Mnemonic::Cal).is_some())
    }

    fn callee(&self, call: u32, _: u32) -> u32 {
        self.statement(call).operand as u32
    }

    fn main_entry(&self) -> u32 {
        self.past_jumps(self.layout.entry)
    }

    /// What the INTs that open the procedure claim.
    fn frame_size(&self, entry: u32) -> Option<i32> {
        let opening =
            (self.past_jumps(entry)..u32::MAX).map_while(|address| self.statement_if(address, Mnemonic::Int));
        Some(
            opening
                .map(|claim| claim.operand as i32)
                .take_while(|&cells| cells > 0)
                .fold(0, i32::saturating_add),
        )
    }

    fn boundary(&self, address: u32) -> Option<Boundary> {
        self.statement_if(address, Mnemonic::Ret).map(|_| Boundary::Return)
    }

    fn blocks<'a>(&'a self, state: &'a State) -> Items<'a, Block> {
        let space =
            if self.layout.space(Space::Heap).size == Size::Fixed(0) { Space::Stack } else { Space::Heap };
        let block = move |start: usize, size: usize| Block {
            reference: start as i32,
            shape: Shape::Cells,
            cells: Cells { space, addresses: start as i32..(start + size) as i32 },
        };
        if self.listing.dialect.is_web {
            let used = web_heap::blocks(&state.world.heap).filter(|used| used.in_use);
            return Box::new(used.map(move |used| block(used.data, used.size)));
        }
        Box::new(single_cells::in_use(&state.world.marks).map(move |address| block(address as usize, 1)))
    }

    fn describe_step(&self, address: u32, preview: &Preview<'_>) -> Message {
        let (statement, dialect, width) = (self.statement(address), self.listing.dialect, self.real_width());
        let number = statement.operand as i32;
        let operates = |width| {
            dialect
                .operator(statement)
                .map_or(Message::new("next-ends"), |operator| self.operates(operator, width, preview))
        };
        match statement.mnemonic {
            Mnemonic::Lit | Mnemonic::Lrt => preview.pushes(),
            Mnemonic::Opr => match dialect.io_operation(statement) {
                Some(IoOperation::PrintNumber) => preview.prints(),
                Some(IoOperation::PrintNewline) => Message::new("pl0-next-ends-line"),
                Some(IoOperation::Read) => preview.turning("next-reads"),
                None => operates(1),
            },
            Mnemonic::Opf => operates(width),
            Mnemonic::Lod | Mnemonic::Lor => preview.loads(0),
            Mnemonic::Lda => preview.loads(1),
            Mnemonic::Pld => preview.loads(2),
            Mnemonic::Sto | Mnemonic::Str => preview.stores(1),
            Mnemonic::Sta => preview.stores(2),
            Mnemonic::Pst => preview.stores(3),
            Mnemonic::Cal => {
                let links = preview.results(LINKS as usize);
                preview
                    .calls("next-calls-with-links", address)
                    .with("static", links[0].clone())
                    .with("dynamic", links[1].clone())
            }
            Mnemonic::Ret => preview.going("next-returns-to-frame").with("base", preview.registers[BASE.0]),
            Mnemonic::Int if number < 0 => {
                Message::new("next-lowers-top").with("count", number.unsigned_abs())
            }
            Mnemonic::Int => Message::new("next-raises-top").with("count", number),
            Mnemonic::Jmp => preview.going("next-jumps"),
            Mnemonic::Jmc => preview.branches(1, format!("{} = 0", preview.top())),
            Mnemonic::Rea | Mnemonic::Rer => preview.turning("next-reads"),
            Mnemonic::Wri | Mnemonic::Wrr => preview.prints(),
            Mnemonic::Itr => Message::new("next-converts")
                .with("value", preview.operands(if dialect.is_web { 2 } else { 1 }))
                .with("result", real_text(&preview.results(width as usize))),
            Mnemonic::Rti => {
                let parts: Vec<_> = preview.results(2).iter().map(Datum::to_string).collect();
                let real = real_text(&operand_cells(preview, 0, width));
                Message::new("next-converts").with("value", real).with("result", parts.join(", "))
            }
            Mnemonic::New if dialect.is_web => preview.turning("next-allocates-block"),
            Mnemonic::New => preview.turning("next-allocates-cell"),
            Mnemonic::Del => preview.turning("next-frees"),
        }
    }
}
