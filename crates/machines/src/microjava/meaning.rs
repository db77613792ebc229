use pilha_base::code::Code;
use pilha_isa::fault::{CUT_INSTRUCTION, Cause};
use pilha_isa::machine::Switches;
use pilha_isa::meaning::{Binary, Engine, Meaning, Relation, Service};
use pilha_isa::space::Space;

use super::heap::{self, Kind};
use super::object::Decoded;
use super::table::Operation;
use super::{MicroJava, dispatch, services};
use crate::bytecode::meaning::{self as common, Done, STACK, calculate, jump_if};

const UNKNOWN: Cause = Cause::new(Code::UnknownInstruction, "microjava-unknown-opcode").integers(&["opcode"]);
const BAD_STRING: Cause = Cause::new(Code::BadAddress, "microjava-bad-string");
const NAMELESS: Cause = Cause::new(Code::BadOperand, "microjava-nameless");

/// An instruction in its general form, with all that the dialect decides among its operands.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Instruction {
    operation: Operation,
    operands: [i32; 3],
}

impl Meaning for MicroJava {
    type Instruction = Instruction;

    const FAULTING: Instruction = Instruction { operation: Operation::Cut, operands: [0; 3] };

    fn fetch(&self, address: u32, _: Switches) -> (Instruction, u32) {
        let decoded = self.object.decode(address);
        let (next, dialect, marks) =
            (address + decoded.length(), self.object.dialect, self.cache.cells as i32);
        let Decoded { operation, operands: [first, second] } = decoded.widened();
        let operands = match operation {
            Operation::PutStatic => [first, (marks > 0 && (first as u32) < self.object.data_size).into(), 0],
            Operation::New => [dialect.fields(first), marks, 0],
            Operation::NewArray => [first, dialect.length_at, marks],
            Operation::ArrayLoad
            | Operation::ArrayStore
            | Operation::ByteLoad
            | Operation::ByteStore
            | Operation::ArrayLength => [dialect.length_at, 0, 0],
            Operation::Enter => [decoded.parameters(), second, 0],
            Operation::Call => [first, next as i32, 0],
            Operation::InvokeVirtual => {
                [address as i32, next as i32, self.cache.row(&self.object.name_at(address))]
            }
            Operation::ByteRead => [dialect.end_of_input, self.doubts_end_of_input.into(), 0],
            _ => [first, second, 0],
        };
        (Instruction { operation, operands }, next)
    }

    #[inline(always)]
    fn execute<E: Engine>(e: &mut E, instruction: &Instruction) -> Done<E> {
        use Operation::*;
        let [first, second, third] = &instruction.operands;
        match instruction.operation {
            Load | Load0 | Load1 | Load2 | Load3 => common::load(e, *first),
            Store | Store0 | Store1 | Store2 | Store3 => common::store(e, *first),
            GetStatic => common::get_static(e, *first),
            PutStatic if *second == 0 => common::put_static(e, *first),
            PutStatic => dispatch::put_static(e, *first),
            GetField => heap::get_field(e, *first),
            PutField => heap::put_field(e, *first),
            Const | Const0 | Const1 | Const2 | Const3 | Const4 | Const5 | ConstMinus1 => {
                STACK.push(e, e.integer(*first))
            }
            Add => calculate(e, Binary::Add),
            Sub => calculate(e, Binary::Subtract),
            Mul => calculate(e, Binary::Multiply),
            Div => calculate(e, Binary::Divide),
            Rem => calculate(e, Binary::Remainder),
            Neg => common::negate(e),
            Shl => calculate(e, Binary::ShiftLeft),
            Shr => calculate(e, Binary::ShiftRight),
            Inc => {
                let value = common::read_local(e, *first)?;
                common::write_local(e, *first, e.plus(value, *second))
            }
            New => heap::new_object(e, *first, *second),
            NewArray => {
                heap::new_array(e, if *first == 0 { Kind::Bytes } else { Kind::Words }, *second, *third)
            }
            ArrayLoad => common::array_load(e, *first),
            ArrayStore => common::array_store(e, *first),
            ByteLoad => heap::byte_load(e, *first),
            ByteStore => heap::byte_store(e, *first),
            ArrayLength => common::array_length(e, *first),
            Pop => STACK.pop(e).map(drop),
            Dup => copy::<E, 1>(e, 1),
            Dup2 => copy::<E, 2>(e, 2),
            DupX1 => copy::<E, 2>(e, 1),
            DupX2 => copy::<E, 3>(e, 1),
            Jmp => e.jump(*first),
            Jeq => jump_if(e, Relation::Equal, *first),
            Jne => jump_if(e, Relation::NotEqual, *first),
            Jlt => jump_if(e, Relation::Less, *first),
            Jle => jump_if(e, Relation::LessOrEqual, *first),
            Jgt => jump_if(e, Relation::Greater, *first),
            Jge => jump_if(e, Relation::GreaterOrEqual, *first),
            Call => common::call(e, e.integer(*first), *second),
            InvokeVirtual => dispatch::invoke(e, *first, *second, *third),
            Return => common::go_back(e),
            Enter => common::enter(e, *first, *second),
            Exit => common::exit(e),
            Read => read(e, services::read_integer, 0),
            ByteRead if *second == 0 => read(e, services::read_byte, *first),
            ByteRead => read(e, services::read_byte_doubtfully, *first),
            Print => print(e, services::print_integer),
            BytePrint => print(e, services::print_character),
            StringPrint => print_string(e, *first),
            Trap => common::trap(e, *first),
            Nop => Ok(()),
            Unknown => Err(e.fault(&UNKNOWN, &[e.integer(*first)])),
            Cut => Err(e.fault(&CUT_INSTRUCTION, &[])),
            Nameless => Err(e.fault(&NAMELESS, &[])),
        }
    }
}

/// Copies the top `count` values below the top `DEPTH`.
#[inline(always)]
fn copy<E: Engine, const DEPTH: usize>(e: &mut E, count: usize) -> Done<E> {
    let mut values = [e.integer(0); DEPTH];
    for index in (0..DEPTH).rev() {
        values[index] = STACK.pop(e)?;
    }
    STACK.reserve(e, (DEPTH + count) as i32)?;
    for index in DEPTH - count..2 * DEPTH {
        STACK.push(e, values[index % DEPTH])?;
    }
    Ok(())
}

#[inline(always)]
fn read<E: Engine>(e: &mut E, service: Service, argument: i32) -> Done<E> {
    STACK.reserve(e, 1)?;
    let value = e.serve(service, e.integer(argument))?;
    STACK.push(e, value)
}

#[inline(always)]
fn print<E: Engine>(e: &mut E, service: Service) -> Done<E> {
    let (value, width) = STACK.pop_pair(e)?;
    e.serve(service, e.binary(Binary::Join, value, width)).map(drop)
}

/// Prints the bytes that are packed in the globals from `first`, up to a zero.
///
/// The course's VM widens each with its sign, so one above 127 prints as it would after `baload` and `bprint`.
#[inline(always)]
fn print_string<E: Engine>(e: &mut E, first: i32) -> Done<E> {
    let character = |byte: u8| char::from_u32((byte as i8 as u16).into());
    let mut text = String::new();
    for global in first.. {
        let word = e.load(Space::Globals, e.integer(global), &BAD_STRING)?;
        let bytes = (e.concretize(word)? as u32).to_be_bytes();
        text.extend(bytes.into_iter().take_while(|&byte| byte != 0).filter_map(character));
        if bytes.contains(&0) {
            break;
        }
    }
    e.host(|world| world.output.print(text.as_bytes()))
}
