use std::fmt::Write;

use pilha_base::code::Code;
use pilha_isa::fault::{CUT_INSTRUCTION, Cause, STACK_UNDERFLOW};
use pilha_isa::machine::Switches;
use pilha_isa::meaning::{Binary, Engine, Meaning, Relation, Transfer, Unary, divide};
use pilha_isa::space::{Register, Space};
use pilha_isa::stack::Stack;
use pilha_isa::state::{Refusal, World};

use super::Cvm;
use super::table::{Decoded, Operation};

pub const STACK: Stack = Stack { underflow: &EMPTY_STACK, ..Stack::counted(Space::Stack, Register(0)) };

/// The tag on what CALL pushes. The program cannot see it; it only makes the chain of calls exact.
pub const RETURN_ADDRESS: i32 = 1;

const EMPTY_STACK: Cause = Cause::new(Code::StackUnderflow, "cvm-empty-stack");
const BAD_REGISTER: Cause = Cause::new(Code::BadRegister, "cvm-bad-register");
const OVERFLOW: Cause = Cause::new(Code::IntegerOverflow, "cvm-overflow").integers(&["left", "right"]);
const UNKNOWN: Cause = Cause::new(Code::UnknownInstruction, "cvm-unknown-opcode").integers(&["opcode"]);
const OTHER_EXAM: Cause = Cause::new(Code::UnknownInstruction, "cvm-other-exam").integers(&["opcode"]);

impl Meaning for Cvm {
    type Instruction = Decoded;

    const FAULTING: Decoded = Decoded { operation: Operation::Cut, operands: [0; 2] };

    /// A CALL gets its return address as a second operand.
    fn fetch(&self, address: u32, _: Switches) -> (Decoded, u32) {
        let Decoded { operation, operands: [first, second] } = self.decode(address);
        let next = address + operation.length();
        (
            Decoded {
                operation,
                operands: [first, if operation == Operation::Call { next as i32 } else { second }],
            },
            next,
        )
    }

    #[inline(always)]
    fn execute<E: Engine>(e: &mut E, instruction: &Decoded) -> Result<(), E::Stop> {
        let [first, second] = &instruction.operands;
        match instruction.operation {
            Operation::Halt => e.halt(),
            Operation::Display => {
                let value = read(e, *first)?;
                e.serve(display, value).map(drop)
            }
            Operation::PrintStack => print_stack(e, *first),
            Operation::Push => {
                let value = read(e, *first)?;
                STACK.push(e, value)
            }
            Operation::Pop => {
                e.reach(Space::Globals, e.integer(*first), &BAD_REGISTER)?;
                let value = STACK.pop(e)?;
                write(e, *first, e.unary(Unary::Low, value))
            }
            Operation::Mov => write(e, *first, e.integer(*second)),
            Operation::Call => {
                e.go(Transfer::Call, e.integer(*first))?;
                STACK.push(e, e.tagged(e.integer(*second), RETURN_ADDRESS))
            }
            Operation::Ret => {
                let target = STACK.pop(e)?;
                e.go(Transfer::Return, e.unary(Unary::Low, target))
            }
            Operation::Jmp => e.jump(*first),
            Operation::Jz => jump_if(e, Relation::Equal, *first),
            Operation::Jpos => jump_if(e, Relation::Greater, *first),
            Operation::Jneg => jump_if(e, Relation::Less, *first),
            Operation::Add => calculate(e, Binary::Add, Binary::AddOverflows, *first, *second),
            Operation::Sub => calculate(e, Binary::Subtract, Binary::SubtractOverflows, *first, *second),
            Operation::Mul => calculate(e, Binary::Multiply, Binary::MultiplyOverflows, *first, *second),
            Operation::Div => {
                let (left, right) = (read(e, *first)?, read(e, *second)?);
                if !e.likely(e.binary(Binary::Below, e.integer(1), e.plus(right, 1))) {
                    let overflows = e.binary(Binary::And, e.equals(left, i32::MIN), e.equals(right, -1));
                    e.require(e.equals(overflows, 0), &OVERFLOW, &[left, right])?;
                }
                let quotient = divide(e, left, right)?;
                STACK.push(e, quotient)
            }
            Operation::Unknown if (71..=83).contains(first) => {
                Err(e.fault(&OTHER_EXAM, &[e.integer(*first)]))
            }
            Operation::Unknown => Err(e.fault(&UNKNOWN, &[e.integer(*first)])),
            Operation::Cut => Err(e.fault(&CUT_INSTRUCTION, &[])),
        }
    }
}

#[inline(always)]
fn read<E: Engine>(e: &mut E, register: i32) -> Result<E::Value, E::Stop> {
    e.load(Space::Globals, e.integer(register), &BAD_REGISTER)
}

#[inline(always)]
fn write<E: Engine>(e: &mut E, register: i32, value: E::Value) -> Result<(), E::Stop> {
    e.store(Space::Globals, e.integer(register), value, &BAD_REGISTER)
}

#[inline(always)]
fn jump_if<E: Engine>(e: &mut E, relation: Relation, target: i32) -> Result<(), E::Stop> {
    let value = STACK.pop(e)?;
    e.jump_if(e.compare(value, relation, 0), target)
}

#[inline(always)]
fn calculate<E: Engine>(
    e: &mut E,
    operation: Binary,
    overflows: Binary,
    first: i32,
    second: i32,
) -> Result<(), E::Stop> {
    let (left, right) = (read(e, first)?, read(e, second)?);
    e.require(e.equals(e.binary(overflows, left, right), 0), &OVERFLOW, &[left, right])?;
    STACK.push(e, e.binary(operation, left, right))
}

#[inline(always)]
fn print_stack<E: Engine>(e: &mut E, count: i32) -> Result<(), E::Stop> {
    let depth = e.concretize(e.get(STACK.pointer))? as i32;
    let mut lines = String::new();
    for index in (0..depth).rev().take(count.max(0) as usize) {
        let cell = e.load(Space::Stack, e.integer(index), &STACK_UNDERFLOW)?;
        let _ = writeln!(lines, "[{index}] {}", e.concretize(cell)? as i32);
    }
    e.host(move |world| world.output.print(lines.as_bytes()))
}

fn display(world: &mut World, value: u64) -> Result<u64, Refusal> {
    world.output.print_integer(value as i32, b"\n").map(|()| 0)
}
