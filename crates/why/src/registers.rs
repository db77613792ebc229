//! What code for a register machine spends on moving values about. No source asks for those instructions, and a
//! compiler writes them the same way everywhere, so they are seldom the mistake and no evidence against a repair.

use pilha_program::editing::{Field, Role};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::code::Code;

/// A remainder by way of `a - a / b * b`: divide, pop, multiply, pop, subtract.
pub const REMAINDER_LENGTH: usize = 5;
/// A register that is named less often may be a variable that happens to be used at once.
const LEAST_MENTIONS: usize = 6;
/// The arguments between the saving of registers and the call take at most so many instructions.
const LONGEST_ARGUMENTS: usize = 100;

/// Empty for a stack machine.
#[derive(Default)]
pub struct Registers {
    /// Those that only carry a value to a neighbouring instruction.
    scratch: FxHashSet<i32>,
    bookkeeping: FxHashSet<usize>,
    /// One that the program never names.
    pub spare: Option<i32>,
}

impl Registers {
    pub fn new(code: &Code<'_>) -> Self {
        if !code.forms.iter().any(|form| form.role == Role::Operator && form.fields[0] == Field::Global) {
            return Registers::default();
        }
        // For each register, how often it is named, and how often a neighbour names it too.
        let mut mentions: FxHashMap<i32, (usize, usize)> = FxHashMap::default();
        for index in 0..code.len() {
            for register in named(code, index) {
                let mut near = (index.saturating_sub(2)..code.len().min(index + 3)).filter(|&at| at != index);
                let (all, paired) = mentions.entry(register).or_default();
                *all += 1;
                *paired += usize::from(near.any(|at| named(code, at).any(|other| other == register)));
            }
        }
        let is_scratch = |&(all, paired): &(usize, usize)| all >= LEAST_MENTIONS && 5 * paired >= 4 * all;
        let mut registers = Registers {
            scratch: mentions.iter().filter(|(_, counts)| is_scratch(counts)).map(|(&own, _)| own).collect(),
            bookkeeping: FxHashSet::default(),
            spare: (0..).find(|register| !mentions.contains_key(register)),
        };
        for index in 0..code.len() {
            let is_copy = matches!(code.role(index), Role::Load | Role::Store);
            if is_copy && named(code, index).any(|own| registers.is_scratch(own)) || compares(code, index) {
                registers.bookkeeping.insert(index);
            }
            if starts_remainder(code, index) {
                registers.bookkeeping.extend(index + 1..index + REMAINDER_LENGTH);
            }
            if code.role(index) == Role::Call {
                registers.bookkeeping.extend(saves_around(code, index));
            }
        }
        registers
    }

    pub fn is_scratch(&self, register: i32) -> bool {
        self.scratch.contains(&register)
    }

    pub fn is_bookkeeping(&self, index: usize) -> bool {
        self.bookkeeping.contains(&index)
    }
}

fn named<'a>(code: &'a Code<'_>, index: usize) -> impl Iterator<Item = i32> + 'a {
    let operands = code.form(index).fields.into_iter().zip(code.statements[index].operands);
    operands.filter(|&(field, _)| field == Field::Global).map(|(_, register)| register)
}

fn calculates(code: &Code<'_>, index: usize, symbol: &str) -> bool {
    index < code.len() && code.role(index) == Role::Operator && code.form(index).symbol == symbol
}

/// A machine whose branches test only a sign compares by subtracting.
fn compares(code: &Code<'_>, index: usize) -> bool {
    calculates(code, index, "-") && index + 1 < code.len() && code.role(index + 1) == Role::Branch
}

pub fn starts_remainder(code: &Code<'_>, index: usize) -> bool {
    [(0, "/"), (2, "*"), (4, "-")].iter().all(|&(at, symbol)| calculates(code, index + at, symbol))
        && [1, 3].iter().all(|at| code.role(index + at) == Role::Store)
        && code.form(index).fields == [Field::Global; 2]
}

/// The pops just after a call, and the pushes of the same registers in the opposite order before it.
fn saves_around(code: &Code<'_>, call: usize) -> Vec<usize> {
    let count = (call + 1..code.len()).take_while(|&index| code.role(index) == Role::Store).count();
    let saves = |first: usize| {
        (0..count).all(|at| {
            code.role(first + at) == Role::Load
                && code.statements[first + at].operands == code.statements[call + count - at].operands
        })
    };
    let mut firsts = call.saturating_sub(LONGEST_ARGUMENTS)..(call + 1).saturating_sub(count);
    match firsts.rfind(|&first| count > 1 && saves(first)) {
        Some(first) => (first..first + count).chain(call + 1..=call + count).collect(),
        None => Vec::new(),
    }
}
