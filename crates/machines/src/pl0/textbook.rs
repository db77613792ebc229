//! What `tsinghua` adds to Wirth's machine. Its cells are those of `pascal0`, and never hold a real.

use pilha_base::text::Word;
use pilha_isa::meaning::Engine;

use super::cells::{Cells, Done, operate_on_integers};
use super::line::Line;
use super::pascal0::Pascal0;
use super::table::{Mnemonic, Operator};

/// Each has the number of its OPR.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IoOperation {
    PrintNumber = 14,
    PrintNewline = 15,
    Read = 16,
}

impl IoOperation {
    pub fn numbered(number: i64) -> Option<Self> {
        [Self::PrintNumber, Self::PrintNewline, Self::Read].into_iter().find(|&own| own as i64 == number)
    }

    pub fn effect(self) -> &'static str {
        match self {
            Self::PrintNumber => "value →",
            Self::PrintNewline => "→",
            Self::Read => "→ value",
        }
    }
}

#[inline(always)]
pub fn print_number<E: Engine>(e: &mut E) -> Done<E> {
    let integer = Pascal0::pop_integer(e)?;
    e.serve(|world, integer| world.output.print_integer(integer as i32, b"").map(|()| 0), integer).map(drop)
}

#[inline(always)]
pub fn print_newline<E: Engine>(e: &mut E) -> Done<E> {
    e.serve(|world, _| world.output.print(b"\n").map(|()| 0), e.integer(0)).map(drop)
}

#[inline(always)]
pub fn signed_odd<E: Engine>(e: &mut E) -> Done<E> {
    operate_on_integers::<Pascal0, E>(e, Operator::Odd, true)
}

/// The address and the target of each JMP that the textbook's listing leaves out, by address.
///
/// A block is its JMP, the blocks inside it, and then its own code from INT to the return. So the INT that comes
/// next belongs to the latest JMP that has none yet. The list is empty unless that explains every gap.
pub fn omitted_jumps(text: &str) -> Vec<(u32, u32)> {
    match_gaps(text).unwrap_or_default()
}

fn match_gaps(text: &str) -> Option<Vec<(u32, u32)>> {
    let (mut jumps, mut waiting) = (Vec::new(), Vec::new());
    let (mut next, mut is_between_blocks) = (0_u32, true);
    // Each jump needs a line for its INT, which bounds the gaps of a hostile file.
    let most_jumps = text.lines().count();
    for line in Line::all(text) {
        let [name, ref operands @ ..] = line.fields[..] else { continue };
        let address: u32 = line.number?.text.parse().ok()?;
        // The main block's jump is at 0, so a listing that has that address leaves out nothing.
        if address == 0 {
            return None;
        }
        let gap = address.checked_sub(next)? as usize;
        if (gap > 0 && !is_between_blocks) || gap > most_jumps - jumps.len() - waiting.len() {
            return None;
        }
        waiting.extend(next..address);
        let mnemonic = Mnemonic::named(name.text);
        if is_between_blocks && mnemonic == Some(Mnemonic::Int) {
            jumps.extend(waiting.pop().map(|jump| (jump, address)));
        } else if gap > 0 {
            return None;
        }
        let is_zero = |operand: &Word<'_>| operand.text == "0";
        is_between_blocks = mnemonic == Some(Mnemonic::Ret)
            || (mnemonic == Some(Mnemonic::Opr) && operands.last().is_some_and(is_zero));
        next = address.checked_add(1)?;
    }
    jumps.sort_unstable();
    waiting.is_empty().then_some(jumps)
}
