//! Reading and printing numbers, for the dialects whose REA or WRI handles one character.
//!
//! The routines follow the program, and only if it uses them. They count as procedures of the main
//! block, and their argument or result is the cell just below their frame.

use pilha_isa::source_map::{Function, SourceMap};
use pilha_machines::pl0::builder::{Builder, LINKS, Mnemonic, Operator};

const BELOW_FRAME: i32 = -1;

/// The calls that wait for a routine's address.
#[derive(Default)]
pub struct Routines {
    reads: Vec<u32>,
    writes: Vec<u32>,
}

impl Routines {
    /// Pushes the next number of the input.
    pub fn read(&mut self, code: &mut Builder, level: u32) {
        code.literal(0);
        self.reads.push(code.emit(Mnemonic::Cal, level, 0));
    }

    /// Pops a number and prints it with a newline.
    pub fn write(&mut self, code: &mut Builder, level: u32) {
        self.writes.push(call_and_pop(code, level, 0));
    }

    pub fn append(self, code: &mut Builder, map: &mut SourceMap) {
        if !self.writes.is_empty() {
            let digits = routine("<digits>", 0, code, map, print_digits);
            let start = routine("<write>", 0, code, map, |code, _| print_number(code, digits));
            self.writes.iter().for_each(|&call| code.set_operand(call, start));
        }
        if !self.reads.is_empty() {
            let start = routine("<read>", 2, code, map, |code, _| read_number(code));
            self.reads.iter().for_each(|&call| code.set_operand(call, start));
        }
    }
}

/// Returns the routine's address, which `body` gets too.
fn routine(
    name: &str,
    variables: u32,
    code: &mut Builder,
    map: &mut SourceMap,
    body: impl Fn(&mut Builder, u32),
) -> u32 {
    let start = code.emit(Mnemonic::Int, 0, (LINKS + variables) as i32);
    body(code, start);
    code.emit(Mnemonic::Ret, 0, 0);
    let (name, code) = (name.to_owned(), start..code.address());
    map.functions.push(Function { name, span: None, code, level: 1, parameters: 0, variables: Vec::new() });
    start
}

fn call_and_pop(code: &mut Builder, level: u32, target: u32) -> u32 {
    let call = code.emit(Mnemonic::Cal, level, target as i32);
    code.emit(Mnemonic::Int, 0, -1);
    call
}

/// Pushes the result of an operator on a variable and a number.
fn calculate(code: &mut Builder, variable: i32, operator: Operator, number: i32) {
    code.emit(Mnemonic::Lod, 0, variable);
    code.literal(number);
    code.operate(operator);
}

/// A jump, still to be landed, that is taken if the comparison fails.
fn unless(code: &mut Builder, variable: i32, operator: Operator, number: i32) -> u32 {
    calculate(code, variable, operator, number);
    code.emit(Mnemonic::Jmc, 0, 0)
}

fn print_character(code: &mut Builder, character: u8) {
    code.literal(character.into());
    code.write();
}

/// The argument is never positive, because the least integer has no positive twin.
fn print_digits(code: &mut Builder, itself: u32) {
    let has_one_digit = unless(code, BELOW_FRAME, Operator::LessOrEqual, -10);
    calculate(code, BELOW_FRAME, Operator::Divide, 10);
    call_and_pop(code, 1, itself);
    code.land(has_one_digit);
    code.literal(b'0'.into());
    calculate(code, BELOW_FRAME, Operator::Remainder, 10);
    code.operate(Operator::Subtract);
    code.write();
}

fn print_number(code: &mut Builder, digits: u32) {
    code.emit(Mnemonic::Lod, 0, BELOW_FRAME);
    let is_not_negative = unless(code, BELOW_FRAME, Operator::Less, 0);
    print_character(code, b'-');
    let signed = code.emit(Mnemonic::Jmp, 0, 0);
    code.land(is_not_negative);
    code.operate(Operator::Negate);
    code.land(signed);
    call_and_pop(code, 1, digits);
    print_character(code, b'\n');
}

/// Takes one word of the input. Like C's `atoi`, it gives the number that the word starts with, or 0.
fn read_number(code: &mut Builder) {
    const CHARACTER: i32 = LINKS as i32;
    const FIRST: i32 = CHARACTER + 1;
    let next_character = |code: &mut Builder| {
        let start = code.emit(Mnemonic::Rea, 0, 0);
        code.emit(Mnemonic::Sto, 0, CHARACTER);
        start
    };
    let blanks = next_character(code);
    let is_blank = unless(code, CHARACTER, Operator::Greater, b' '.into());
    code.set_operand(is_blank, blanks);
    code.emit(Mnemonic::Lod, 0, CHARACTER);
    code.emit(Mnemonic::Sto, 0, FIRST);

    calculate(code, FIRST, Operator::Equal, b'-'.into());
    calculate(code, FIRST, Operator::Equal, b'+'.into());
    code.operate(Operator::Add);
    let has_no_sign = code.emit(Mnemonic::Jmc, 0, 0);
    let digits = next_character(code);
    code.land(has_no_sign);
    let is_no_digit = [(Operator::GreaterOrEqual, b'0'), (Operator::LessOrEqual, b'9')]
        .map(|(operator, bound)| unless(code, CHARACTER, operator, bound.into()));
    calculate(code, BELOW_FRAME, Operator::Multiply, 10);
    calculate(code, CHARACTER, Operator::Subtract, b'0'.into());
    code.operate(Operator::Add);
    code.emit(Mnemonic::Sto, 0, BELOW_FRAME);
    code.emit(Mnemonic::Jmp, 0, digits as i32);

    let rest_of_word = next_character(code);
    is_no_digit.into_iter().for_each(|jump| code.land(jump));
    let is_in_word = unless(code, CHARACTER, Operator::LessOrEqual, b' '.into());
    code.set_operand(is_in_word, rest_of_word);

    let is_not_negative = unless(code, FIRST, Operator::Equal, b'-'.into());
    calculate(code, BELOW_FRAME, Operator::Multiply, -1);
    code.emit(Mnemonic::Sto, 0, BELOW_FRAME);
    code.land(is_not_negative);
}
