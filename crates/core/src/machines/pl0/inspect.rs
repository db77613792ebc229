//! PL/0 as the debugger shows it.

use super::meaning::BASE;
use super::table::{InstructionSet, Mnemonic, Operator, Statement};
use super::{Pl0, cells, web_heap};
use crate::debug::{Activation, Block, Cells, Inspect, Items, Link, Preview, Role, Shape};
use crate::diagnostic::Message;
use crate::layout::{Size, Space};
use crate::state::{Datum, State};

const LINKS: i32 = 3;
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

    /// How many cells the INTs that open a procedure claim. What lies above them counts as operands.
    fn claimed(&self, entry: u32) -> i32 {
        let opening =
            (self.past_jumps(entry)..u32::MAX).map_while(|address| self.statement_if(address, Mnemonic::Int));
        opening.map(|claim| claim.operand as i32).take_while(|&cells| cells > 0).fold(0, i32::saturating_add)
    }

    /// The frame at `base`, whose cells end before `top`.
    fn activation(&self, state: &State, base: i32, top: i32) -> Activation {
        let link = |offset| self.link(state, base.saturating_add(offset));
        let is_inner = base > C::STACK.floor && base < state.memory(Space::Stack).limit() as i32;
        let call = Some(link(2).wrapping_sub(1) as u32).filter(|_| is_inner);
        let call = call.and_then(|call| Some((call, self.statement_if(call, Mnemonic::Cal)?.operand as u32)));
        let entry = call.map_or(self.past_jumps(self.layout.entry), |(_, entry)| entry);
        // A call's links exist before its INT claims them.
        let least = if is_inner { LINKS } else { 0 };
        let size = self.claimed(entry).min(top.saturating_sub(base)).max(least);
        let links = (0..size.min(LINKS)).zip([Role::StaticLink, Role::DynamicLink, Role::ReturnAddress]).map(
            |(offset, role)| Link {
                role,
                address: base + offset,
                frame: (is_inner && role != Role::ReturnAddress).then(|| link(offset)),
            },
        );
        Activation {
            call: call.map(|(call, _)| call),
            entry,
            base: Some(base),
            cells: Cells { space: Space::Stack, addresses: base..base + size },
            links: links.collect(),
        }
    }

    fn innermost(&self, state: &State) -> Activation {
        let base = state.register(BASE);
        // The main program's RET has left no frame, but its variables are still worth a look.
        if base < C::STACK.floor && self.statement_if(state.address, Mnemonic::Ret).is_some() {
            return self.main_frame(state);
        }
        self.activation(state, base, Cells::held(C::STACK, 0, state).addresses.end)
    }

    fn main_frame(&self, state: &State) -> Activation {
        self.activation(state, C::STACK.floor, state.memory(Space::Stack).limit() as i32)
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
        let formula = |symbol| {
            Message::new("next-calculates").with("formula", format!("{} {symbol} {}", operand(1), operand(0)))
        };
        let message = match operator {
            Negate => Message::new("next-negates").with("value", operand(0)),
            Odd => Message::new("next-tests-odd").with("value", operand(0)),
            Add => formula("+"),
            Subtract => formula("-"),
            Multiply => formula("*"),
            Divide => formula("/"),
            Remainder => formula("%"),
            Equal => formula("="),
            NotEqual => formula("≠"),
            Less => formula("<"),
            GreaterOrEqual => formula("≥"),
            Greater => formula(">"),
            LessOrEqual => formula("≤"),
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
        [Datum::Double(exponent), Datum::Double(mantissa)] => {
            format!("{mantissa}e{exponent}").parse().unwrap_or(mantissa)
        }
        _ => return cells.first().map(Datum::to_string).unwrap_or_default(),
    };
    format!("{real:?}")
}

impl<C: cells::Cells> Inspect for Pl0<C> {
    fn activations<'a>(&'a self, state: &'a State) -> Items<'a, Activation> {
        Box::new(std::iter::successors(Some(self.innermost(state)), |inner| {
            let caller = inner.links.iter().find(|link| link.role == Role::DynamicLink)?.frame?;
            let top = inner.cells.addresses.start;
            (C::STACK.floor..top).contains(&caller).then(|| self.activation(state, caller, top))
        }))
    }

    fn operands(&self, state: &State) -> Cells {
        Cells::held(C::STACK, self.innermost(state).cells.addresses.end, state)
    }

    fn globals(&self, state: &State) -> Cells {
        Cells {
            space: Space::Stack,
            addresses: C::STACK.floor + LINKS..self.main_frame(state).cells.addresses.end,
        }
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
        let marked = state.world.marks.cells.iter().enumerate().filter(|&(_, &mark)| mark != 0);
        Box::new(marked.map(move |(address, _)| block(address, 1)))
    }

    fn foretell(&self, address: u32, preview: &Preview<'_>) -> Message {
        let (statement, dialect, width) = (self.statement(address), self.listing.dialect, self.real_width());
        let number = statement.operand as i32;
        let operates = |width| {
            dialect
                .operator(statement)
                .map_or(Message::new("next-ends"), |operator| self.operates(operator, width, preview))
        };
        match statement.mnemonic {
            Mnemonic::Lit | Mnemonic::Lrt => preview.pushes(),
            Mnemonic::Opr => operates(1),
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
            Mnemonic::Jmc => preview.branches(1, format!("{} = 0", preview.operands(1))),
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
