use pilha_base::code::Code;
use pilha_base::text::{CodePage, parse_integer};
use pilha_isa::fault::{CUT_INSTRUCTION, Cause, HEAP_EXHAUSTED};
use pilha_isa::machine::Switches;
use pilha_isa::meaning::{Binary, Engine, Meaning, Relation, Role, from_integer};
use pilha_isa::space::Space;
use pilha_isa::state::{Refusal, World};

use super::Ujvm;
use super::table::{Decoded, Operation};
use crate::bytecode::meaning::{self as common, Done, STACK, calculate, jump_if};

/// A reference points at its array's length.
const LENGTH_AT: i32 = 0;

const BAD_STRING: Cause = Cause::new(Code::BadAddress, "ujvm-bad-string");
const UNKNOWN: Cause = Cause::new(Code::UnknownInstruction, "ujvm-unknown-opcode").integers(&["opcode"]);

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
            Operation::Load => common::load(e, *operand),
            Operation::Store => common::store(e, *operand),
            Operation::GetStatic => common::get_static(e, *operand),
            Operation::PutStatic => common::put_static(e, *operand),
            Operation::Const => STACK.push(e, e.integer(*operand)),
            Operation::Add => calculate(e, Binary::Add),
            Operation::Sub => calculate(e, Binary::Subtract),
            Operation::Mul => calculate(e, Binary::Multiply),
            Operation::Div => calculate(e, Binary::Divide),
            Operation::Rem => calculate(e, Binary::Remainder),
            Operation::Neg => common::negate(e),
            Operation::NewArray => new_array(e),
            Operation::ArrayLoad => common::array_load(e, LENGTH_AT),
            Operation::ArrayStore => common::array_store(e, LENGTH_AT),
            Operation::ArrayLength => common::array_length(e, LENGTH_AT),
            Operation::Pop => STACK.pop(e).map(drop),
            Operation::Jmp => e.jump(*operand),
            Operation::Jeq => jump_if(e, Relation::Equal, *operand),
            Operation::Jne => jump_if(e, Relation::NotEqual, *operand),
            Operation::Jlt => jump_if(e, Relation::Less, *operand),
            Operation::Jle => jump_if(e, Relation::LessOrEqual, *operand),
            Operation::Jgt => jump_if(e, Relation::Greater, *operand),
            Operation::Jge => jump_if(e, Relation::GreaterOrEqual, *operand),
            Operation::Call => common::call(e, e.integer(*operand), *second),
            Operation::Return => common::go_back(e),
            Operation::Enter => common::enter(e, *operand, *second),
            Operation::Exit => common::exit(e),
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
            Operation::Trap => common::trap(e, *operand),
            Operation::Unknown => Err(e.fault(&UNKNOWN, &[e.integer(*operand)])),
            Operation::Cut => Err(e.fault(&CUT_INSTRUCTION, &[])),
        }
    }
}

#[inline(always)]
fn new_array<E: Engine>(e: &mut E) -> Done<E> {
    let length = common::pop_length(e)?;
    let array = common::allocate(e, length)?;
    e.store(Space::Heap, array, length, &HEAP_EXHAUSTED)?;
    let array = e.annotate(array, Role::Reference);
    STACK.push(e, array)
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
