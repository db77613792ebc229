use super::Ujvm;
use super::table::{Decoded, Operation};
use crate::fault::{CUT_INSTRUCTION, Cause, FaultCode, HEAP_EXHAUSTED};
use crate::layout::{Register, Space};
use crate::machine::{Meaning, Switches};
use crate::meaning::{
    Binary, Engine, Hint, Purpose, Relation, Role, Stack, Transfer, divide, from_integer, remainder,
};
use crate::state::{Refusal, World};
use crate::text::{CodePage, parse_integer};

pub const STACK: Stack = Stack::counted(Space::Stack, Register(0));
pub const FRAMES: Stack =
    Stack { overflow: &FRAMES_OVERFLOW, underflow: &NO_FRAME, ..Stack::counted(Space::Frames, Register(1)) };
pub const FRAME_POINTER: Register = Register(2);
/// The heap's first unused address.
pub const FREE: Register = Register(3);

const FRAMES_OVERFLOW: Cause = Cause::new(FaultCode::StackOverflow, "ujvm-frames-overflow");
const NO_FRAME: Cause = Cause::new(FaultCode::StackUnderflow, "ujvm-no-frame");
const BAD_LOCAL: Cause = Cause::new(FaultCode::BadAddress, "ujvm-bad-local");
const BAD_GLOBAL: Cause = Cause::new(FaultCode::BadAddress, "ujvm-bad-global");
const BAD_ARRAY: Cause = Cause::new(FaultCode::BadAddress, "ujvm-bad-array");
const BAD_STRING: Cause = Cause::new(FaultCode::BadAddress, "ujvm-bad-string");
const NULL: Cause = Cause::new(FaultCode::NullReference, "ujvm-null");
const BAD_INDEX: Cause =
    Cause::new(FaultCode::IndexOutOfBounds, "ujvm-bad-index").integers(&["index", "length"]);
const NEGATIVE_SIZE: Cause =
    Cause::new(FaultCode::NegativeArraySize, "ujvm-negative-size").integers(&["length"]);
const MISSING_RETURN: Cause = Cause::new(FaultCode::MissingReturn, "ujvm-missing-return");
const TRAP: Cause = Cause::new(FaultCode::Trap, "ujvm-trap").integers(&["number"]);
const UNKNOWN: Cause = Cause::new(FaultCode::UnknownInstruction, "ujvm-unknown-opcode").integers(&["opcode"]);

impl Meaning for Ujvm {
    type Instruction = Decoded;

    const FAULTING: Decoded = Decoded { operation: Operation::Cut, operands: [0; 2] };

    /// A `call` gets its return address as a second operand.
    fn fetch(&self, address: u32, _: Switches) -> (Decoded, u32) {
        let mut instruction = self.object.decode(address);
        let next = address + instruction.operation.length();
        if instruction.operation == Operation::Call {
            instruction.operands[1] = next as i32;
        }
        (instruction, next)
    }

    #[inline(always)]
    fn execute<E: Engine>(e: &mut E, instruction: &Decoded) -> Result<(), E::Stop> {
        let [operand, second] = &instruction.operands;
        match instruction.operation {
            Operation::Load => {
                e.hint(Hint::Access(Purpose::Variable))?;
                let value = e.load(Space::Frames, local(e, *operand), &BAD_LOCAL)?;
                STACK.push(e, value)
            }
            Operation::Store => {
                let value = STACK.pop(e)?;
                e.hint(Hint::Access(Purpose::Variable))?;
                e.store(Space::Frames, local(e, *operand), value, &BAD_LOCAL)
            }
            Operation::GetStatic => {
                let value = e.load(Space::Globals, e.integer(*operand), &BAD_GLOBAL)?;
                STACK.push(e, value)
            }
            Operation::PutStatic => {
                let value = STACK.pop(e)?;
                e.store(Space::Globals, e.integer(*operand), value, &BAD_GLOBAL)
            }
            Operation::Const => STACK.push(e, e.integer(*operand)),
            Operation::Add => calculate(e, Binary::Add),
            Operation::Sub => calculate(e, Binary::Subtract),
            Operation::Mul => calculate(e, Binary::Multiply),
            Operation::Div => {
                let (left, right) = STACK.pop_pair(e)?;
                let quotient = divide(e, left, right)?;
                STACK.push(e, quotient)
            }
            Operation::Rem => {
                let (left, right) = STACK.pop_pair(e)?;
                let rest = remainder(e, left, right)?;
                STACK.push(e, rest)
            }
            Operation::Neg => {
                let value = STACK.pop(e)?;
                STACK.push(e, e.negate(value))
            }
            Operation::NewArray => new_array(e),
            Operation::ArrayLoad => {
                let address = pop_element(e)?;
                let value = e.load(Space::Heap, address, &BAD_ARRAY)?;
                STACK.push(e, value)
            }
            Operation::ArrayStore => {
                let value = STACK.pop(e)?;
                let address = pop_element(e)?;
                e.store(Space::Heap, address, value, &BAD_ARRAY)
            }
            Operation::ArrayLength => {
                let array = STACK.pop(e)?;
                let length = length_of(e, array)?;
                STACK.push(e, length)
            }
            Operation::Pop => STACK.pop(e).map(drop),
            Operation::Jmp => e.jump(*operand),
            Operation::Jeq => jump_if(e, Relation::Equal, *operand),
            Operation::Jne => jump_if(e, Relation::NotEqual, *operand),
            Operation::Jlt => jump_if(e, Relation::Less, *operand),
            Operation::Jle => jump_if(e, Relation::LessOrEqual, *operand),
            Operation::Jgt => jump_if(e, Relation::Greater, *operand),
            Operation::Jge => jump_if(e, Relation::GreaterOrEqual, *operand),
            Operation::Call => {
                e.go(Transfer::Call, e.integer(*operand))?;
                FRAMES.push(e, e.integer(*second))
            }
            Operation::Return => {
                if !e.guess(e.compare(e.get(FRAMES.pointer), Relation::NotEqual, 0)) {
                    return e.halt();
                }
                let target = FRAMES.pop(e)?;
                e.go(Transfer::Return, target)
            }
            Operation::Enter => enter(e, *operand, *second),
            Operation::Exit => {
                e.hint(Hint::Exits)?;
                e.set(FRAMES.pointer, e.get(FRAME_POINTER));
                let outer = FRAMES.pop(e)?;
                e.set(FRAME_POINTER, outer);
                Ok(())
            }
            Operation::PrintI => {
                let value = STACK.pop(e)?;
                e.serve(print_integer, value).map(drop)
            }
            Operation::ScanI => {
                STACK.reserve(e, 1)?;
                let value = e.serve(scan_integer, e.integer(0))?;
                STACK.push(e, value)
            }
            Operation::PrintS => e.serve(print_string, e.integer(*operand)).map(drop),
            Operation::Trap if *operand == 1 => Err(e.fault(&MISSING_RETURN, &[])),
            Operation::Trap => Err(e.fault(&TRAP, &[e.integer(*operand)])),
            Operation::Unknown => Err(e.fault(&UNKNOWN, &[e.integer(*operand)])),
            Operation::Cut => Err(e.fault(&CUT_INSTRUCTION, &[])),
        }
    }
}

#[inline(always)]
fn local<E: Engine>(e: &E, index: i32) -> E::Value {
    e.plus(e.get(FRAME_POINTER), index)
}

#[inline(always)]
fn calculate<E: Engine>(e: &mut E, operation: Binary) -> Result<(), E::Stop> {
    let (left, right) = STACK.pop_pair(e)?;
    STACK.push(e, e.binary(operation, left, right))
}

#[inline(always)]
fn jump_if<E: Engine>(e: &mut E, relation: Relation, target: i32) -> Result<(), E::Stop> {
    let (left, right) = STACK.pop_pair(e)?;
    e.jump_if(e.binary(Binary::Compare(relation), left, right), target)
}

#[inline(always)]
fn enter<E: Engine>(e: &mut E, parameters: i32, cells: i32) -> Result<(), E::Stop> {
    FRAMES.reserve(e, 1 + cells)?;
    if parameters > 0 {
        STACK.expect(e, parameters)?;
        // There may be more parameters than cells; the rest land beyond the frame.
        FRAMES.reserve(e, 1 + parameters)?;
    }
    FRAMES.push(e, e.get(FRAME_POINTER))?;
    e.set(FRAME_POINTER, e.get(FRAMES.pointer));
    FRAMES.raise(e, cells);
    for index in parameters..cells {
        e.store(Space::Frames, local(e, index), e.integer(0), &FRAMES_OVERFLOW)?;
    }
    for index in (0..parameters).rev() {
        let argument = STACK.pop(e)?;
        e.store(Space::Frames, local(e, index), argument, &FRAMES_OVERFLOW)?;
    }
    e.hint(Hint::Entered { parameters, cells })
}

/// Nothing is ever freed, so the new elements are still zero.
#[inline(always)]
fn new_array<E: Engine>(e: &mut E) -> Result<(), E::Stop> {
    let length = STACK.pop(e)?;
    e.require(e.compare(length, Relation::GreaterOrEqual, 0), &NEGATIVE_SIZE, &[length])?;
    let array = e.get(FREE);
    let last = e.binary(Binary::Add, array, length);
    e.reach(Space::Heap, last, &HEAP_EXHAUSTED)?;
    e.store(Space::Heap, array, length, &HEAP_EXHAUSTED)?;
    e.set(FREE, e.plus(last, 1));
    let array = e.regard(array, Role::Reference);
    STACK.push(e, array)
}

#[inline(always)]
fn length_of<E: Engine>(e: &mut E, array: E::Value) -> Result<E::Value, E::Stop> {
    e.require(e.compare(array, Relation::NotEqual, 0), &NULL, &[])?;
    e.hint(Hint::Dereferences(array))?;
    e.load(Space::Heap, array, &BAD_ARRAY)
}

#[inline(always)]
fn pop_element<E: Engine>(e: &mut E) -> Result<E::Value, E::Stop> {
    let (array, index) = STACK.pop_pair(e)?;
    let length = length_of(e, array)?;
    // An integer used as an array can have a negative length, which one unsigned test would pass.
    e.require(e.compare(length, Relation::GreaterOrEqual, 0), &BAD_INDEX, &[index, length])?;
    e.require(e.binary(Binary::Below, index, length), &BAD_INDEX, &[index, length])?;
    Ok(e.binary(Binary::Add, e.plus(array, 1), index))
}

fn print_integer(world: &mut World, value: u64) -> Result<u64, Refusal> {
    world.output.print_integer(value as i32, b"").map(|()| 0)
}

fn print_string(world: &mut World, address: u64) -> Result<u64, Refusal> {
    let rest = world.literals.get(address as usize..).filter(|rest| !rest.is_empty()).ok_or(&BAD_STRING)?;
    let string = rest.split(|&byte| byte == 0).next().unwrap_or_default();
    world.output.print(CodePage::Western.decode(string).as_bytes()).map(|()| 0)
}

fn scan_integer(world: &mut World, _: u64) -> Result<u64, Refusal> {
    let number = world.input.line()?.and_then(|line| i32::try_from(parse_integer(line.trim())?).ok());
    if number.is_none() {
        world.warn_read_as_zero()?;
    }
    world.input.consume_line();
    Ok(from_integer(number.unwrap_or(0)))
}
