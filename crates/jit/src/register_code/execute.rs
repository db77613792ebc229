//! The interpreter of register code.

use cranelift_entity::EntityRef;
use pilha_isa::meaning::{Arithmetic, Binary, FIRST_BOXED, Relation, Unary, from_integer};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::State;

use super::Code;
use super::operation::{Kind, Operation, Slot};
use crate::host::WriteBarrier;
use crate::ir::{ExitId, ExitReason};

/// The register machine's registers, which all of a run's regions share. Those never used cost no memory.
pub struct Slots {
    values: Box<[u64; Slot::COUNT]>,
    /// The compilation whose constants they hold.
    constants_of: Option<u64>,
}

impl Default for Slots {
    fn default() -> Self {
        let values = vec![0; Slot::COUNT].into_boxed_slice().try_into().expect("the length is the array's");
        Slots { values, constants_of: None }
    }
}

/// A stay in register code. It may pass through many regions.
pub struct Activation<'a, W> {
    pub state: &'a mut State,
    pub slots: &'a mut Slots,
    pub writes: W,
}

impl<W: WriteBarrier> Activation<'_, W> {
    /// Runs from an entry for at most `budget` steps. `None` if that is too few to start.
    #[inline(always)]
    pub fn run(&mut self, code: &Code, entry: u32, budget: u64) -> Option<(ExitId, ExitReason)> {
        let budget = (budget.min(1 << 30) as u32).checked_sub(code.longest)?;
        let (state, slots) = (&mut *self.state, &mut *self.slots.values);
        if self.slots.constants_of.replace(code.number) != Some(code.number) {
            slots[Slot::FIRST_CONSTANT.into()..][..code.constants.len()].copy_from_slice(&code.constants);
        }
        slots[usize::from(Slot::BUDGET.0)] = budget.into();
        for (index, &value) in state.registers.iter().enumerate() {
            slots[usize::from(Slot::register(Register(index)).0)] = from_integer(value);
        }
        let mut next = usize::from(code.entries[entry as usize]);
        let exit = loop {
            let reached = run_without_calls(&code.operations, next, slots, state, &self.writes);
            let operation = &code.operations[reached];
            let [left, right, third] = operation.operands().map(|slot| slots[usize::from(slot.0)]);
            let (helpers, number) = (&code.helpers, operation.number as usize);
            next = reached + 1;
            slots[usize::from(operation.result.0)] = match operation.kind {
                Kind::Exit => break ExitId::new(number),
                Kind::Unary => helpers.unaries[number].apply(left),
                Kind::Binary => helpers.binaries[number].apply(left, right),
                Kind::Compute => helpers.functions[number](left, right),
                Kind::Serve => {
                    let Ok(result) = helpers.services[number](&mut state.world, left) else {
                        next = operation.target.into();
                        continue;
                    };
                    self.writes.after_service(state);
                    result
                }
                Kind::Store(space) => {
                    let cells = &mut state.memory_mut(space).cells;
                    write(&mut self.writes, space, cells, address(operation, left, right), [third]);
                    continue;
                }
                Kind::Fill(space) => {
                    let values = std::iter::repeat_n(third, index(right));
                    write(&mut self.writes, space, &mut state.memory_mut(space).cells, index(left), values);
                    continue;
                }
                Kind::Copy(space) => {
                    let values =
                        state.memory(Space::ALL[number]).cells[index(third)..][..index(right)].to_vec();
                    write(&mut self.writes, space, &mut state.memory_mut(space).cells, index(left), values);
                    continue;
                }
                _ => panic!("the translator has not kept {operation:?} within its memory"),
            };
        };
        let map = &code.exit_maps[exit];
        let [registers @ .., address, left] =
            map.fields.map(|(slot, offset)| (slots[usize::from(slot.0)] as i32).wrapping_add(offset));
        (state.registers, state.address) = (registers, address as u32);
        state.steps += (i64::from(budget) - i64::from(left)) as u64;
        Some((exit, map.reason))
    }
}

fn index(value: u64) -> usize {
    value as u32 as usize
}

/// Writes consecutive cells, and tells the barrier of each.
fn write(
    barrier: &mut impl WriteBarrier,
    space: Space,
    cells: &mut [u64],
    first: usize,
    values: impl IntoIterator<Item = u64>,
) {
    for (address, value) in (first..).zip(values) {
        if !barrier.ignores(space, address) {
            barrier.before_write(space, address, cells);
        }
        cells[address] = value;
    }
}

#[inline(always)]
fn address(operation: &Operation, left: u64, right: u64) -> usize {
    (left as u32).wrapping_add(right as u32).wrapping_add(operation.number as u32) as usize
}

/// The main loop. It stops at an operation that needs a call, and gives its index: one call anywhere in it
/// would make the compiler keep its variables in memory.
#[inline(never)]
fn run_without_calls<W: WriteBarrier>(
    code: &[Operation],
    mut next: usize,
    slots: &mut [u64; Slot::COUNT],
    state: &mut State,
    writes: &W,
) -> usize {
    let [stack, frames, globals] = state.private.each_mut().map(|memory| &mut memory.cells[..]);
    let memories: [&mut [u64]; Space::COUNT] =
        [stack, frames, globals, &mut state.world.heap.cells, &mut state.world.marks.cells];
    while let Some(operation) = code.get(next) {
        // Macros, so that each arm reads only the fields that it uses.
        macro_rules! slot {
            ($field:ident) => {
                slots[usize::from(operation.$field.0)]
            };
        }
        macro_rules! binary {
            ($operation:expr) => {
                slot!(result) = $operation.apply(slot!(left), slot!(right))
            };
        }
        macro_rules! jump {
            () => {{
                next = operation.target.into();
                continue;
            }};
        }
        // The hint keeps this a jump, which the processor predicts. A conditional move would wait for the condition.
        macro_rules! jump_if {
            ($condition:expr) => {
                if $condition {
                    std::hint::cold_path();
                    jump!();
                }
            };
        }
        macro_rules! checked {
            ($method:ident) => {{
                let (result, overflows) = (slot!(left) as i32).$method(slot!(right) as i32);
                jump_if!(overflows);
                slot!(result) = from_integer(result);
            }};
        }
        macro_rules! quotient {
            () => {{
                let dividend = slot!(left) as i32;
                let floor = (i64::from(dividend) * slot!(third) as i64) >> (operation.number & 63);
                (floor as i32).wrapping_sub(dividend >> 31)
            }};
        }
        macro_rules! is_below {
            () => {
                (slot!(left) as u32).wrapping_add(operation.number as u32) < slot!(right) as u32
            };
        }
        macro_rules! holds {
            ($relation:expr) => {
                $relation.holds(f64::from_bits(slot!(left)), f64::from_bits(slot!(right)))
            };
        }
        match operation.kind {
            Kind::Move => slot!(result) = slot!(left),
            Kind::Add => binary!(Binary::Add),
            Kind::Subtract => binary!(Binary::Subtract),
            Kind::Multiply => binary!(Binary::Multiply),
            Kind::MultiplyAdd => {
                slot!(result) =
                    Binary::Add.apply(Binary::Multiply.apply(slot!(left), slot!(right)), slot!(third))
            }
            Kind::Divide => binary!(Binary::Divide),
            Kind::Remainder => binary!(Binary::Remainder),
            Kind::DivideByConstant => slot!(result) = from_integer(quotient!()),
            Kind::RemainderByConstant => {
                let whole = quotient!().wrapping_mul(slot!(right) as i32);
                slot!(result) = from_integer((slot!(left) as i32).wrapping_sub(whole))
            }
            Kind::And => binary!(Binary::And),
            Kind::Low => slot!(result) = Unary::Low.apply(slot!(left)),
            Kind::Join => binary!(Binary::Join),
            Kind::Equal => binary!(Binary::Compare(Relation::Equal)),
            Kind::Less => binary!(Binary::Compare(Relation::Less)),
            Kind::LessOrEqual => binary!(Binary::Compare(Relation::LessOrEqual)),
            Kind::FloatAdd => binary!(Binary::Float(Arithmetic::Add)),
            Kind::FloatSubtract => binary!(Binary::Float(Arithmetic::Subtract)),
            Kind::FloatMultiply => binary!(Binary::Float(Arithmetic::Multiply)),
            Kind::DoubleAdd => binary!(Binary::Double(Arithmetic::Add)),
            Kind::DoubleSubtract => binary!(Binary::Double(Arithmetic::Subtract)),
            Kind::DoubleMultiply => binary!(Binary::Double(Arithmetic::Multiply)),
            Kind::IntegerToDouble => slot!(result) = Unary::IntegerToDouble.apply(slot!(left)),
            Kind::DoubleToInteger => slot!(result) = Unary::DoubleToInteger.apply(slot!(left)),
            Kind::Load(space) => {
                let address = address(operation, slot!(left), slot!(right));
                let Some(&value) = memories[space as usize].get(address) else { break };
                slot!(result) = value;
            }
            Kind::Store(space) => {
                let address = address(operation, slot!(left), slot!(right));
                let cell = memories[space as usize].get_mut(address);
                let Some(cell) = cell.filter(|_| writes.ignores(space, address)) else { break };
                *cell = slot!(third);
            }
            Kind::Jump => jump!(),
            Kind::JumpIfEqual => jump_if!(slot!(left) as i32 == slot!(right) as i32),
            Kind::JumpIfNotEqual => jump_if!(slot!(left) as i32 != slot!(right) as i32),
            Kind::JumpIfLess => jump_if!((slot!(left) as i32) < slot!(right) as i32),
            Kind::JumpIfLessOrEqual => jump_if!(slot!(left) as i32 <= slot!(right) as i32),
            Kind::JumpIfBelow => jump_if!(is_below!()),
            Kind::JumpUnlessBelow => jump_if!(!is_below!()),
            Kind::JumpIfTag => jump_if!((slot!(left) >> 32) as u32 == slot!(right) as u32),
            Kind::JumpUnlessTag => jump_if!((slot!(left) >> 32) as u32 != slot!(right) as u32),
            Kind::JumpIfBoxed => jump_if!(slot!(left) >= FIRST_BOXED),
            Kind::JumpUnlessBoxed => jump_if!(slot!(left) < FIRST_BOXED),
            Kind::JumpIfDoubles(relation) => jump_if!(holds!(relation)),
            Kind::JumpUnlessDoubles(relation) => jump_if!(!holds!(relation)),
            Kind::CheckedAdd => checked!(overflowing_add),
            Kind::CheckedSubtract => checked!(overflowing_sub),
            Kind::CheckedMultiply => checked!(overflowing_mul),
            Kind::CountDown => {
                let sum = Binary::Add.apply(slot!(left), slot!(right));
                slot!(result) = sum;
                if sum as i32 >= 0 {
                    jump!();
                }
                std::hint::cold_path();
            }
            Kind::Unary
            | Kind::Binary
            | Kind::Compute
            | Kind::Fill(_)
            | Kind::Copy(_)
            | Kind::Serve
            | Kind::Exit => break,
        }
        next += 1;
    }
    next
}
