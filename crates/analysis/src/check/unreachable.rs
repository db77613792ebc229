//! Code that no path reaches, and the jumps that seem to have missed it by one.

use std::collections::{BTreeMap, HashMap};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message, Severity};

use super::fixpoint::{Analysis, Edge};

/// More jumps and returns in a row than this are no longer the end of nested statements.
const MOST_CLOSING: usize = 16;

pub fn unreachable(analysis: &Analysis<'_>, reached: &BTreeMap<u32, usize>) -> Vec<Diagnostic> {
    let jumps = analysis.edges.iter().filter(|&&(_, _, edge)| edge == Edge::Jump);
    let jump_to: HashMap<u32, u32> = jumps.map(|&(from, to, _)| (to, from)).collect();
    let (mut found, mut before) = (Vec::new(), None);
    let is_reached = |address: &u32| reached.contains_key(address);
    for stretch in analysis.addresses.chunk_by(|first, second| is_reached(first) == is_reached(second)) {
        let (first, last) = (stretch[0], stretch[stretch.len() - 1]);
        if is_reached(&first) {
            before = Some(last);
            continue;
        }
        let landing = near_miss(analysis, before, first, last, &jump_to);
        found.extend(landing.map(|target| {
            let warning = Diagnostic::warning(Code::JumpOffByOne).with("target", target).with("meant", first);
            warning.at_address(jump_to[&target]).involving(first, Message::new("check-never-reached"))
        }));
        // Compilers close every branch and every function, even after a `return`.
        let closing = stretch.iter().take(MOST_CLOSING).take_while(|&&address| analysis.only_ends(address));
        let stretch = &stretch[closing.count()..];
        let Some(&first) = stretch.first() else { continue };
        let message = Message::new("unreachable-code").with("count", stretch.len()).with("last", last);
        found.push(Diagnostic::new(Severity::Note, Code::UnreachableCode, message).at_address(first));
    }
    found
}

/// The target of a jump that was probably meant for the unreachable code from `first` to `last`.
fn near_miss(
    analysis: &Analysis<'_>,
    before: Option<u32>,
    first: u32,
    last: u32,
    jump_to: &HashMap<u32, u32>,
) -> Option<u32> {
    // Compilers leave dead jumps, returns and traps on purpose.
    if !analysis.goes_on(first) {
        return None;
    }
    // A block's clean-up follows its `return` too, but a statement would start with a push.
    if before.is_some_and(|end| analysis.jump_target(end).is_none()) && !analysis.pushes(first) {
        return None;
    }
    let after = analysis.machine.row(last).next;
    // One short: it lands on the jump that ends a loop, or on the one over an `else`.
    let is_short = |jump: &u32| {
        let Some(&from) = jump_to.get(jump) else { return false };
        let is_pointless = analysis.machine.row(from).next == *jump;
        let skips = |target| is_pointless || target < *jump || target == after && analysis.goes_on(last);
        analysis.jump_target(*jump).is_some_and(skips)
    };
    before.filter(is_short).or((first == last && jump_to.contains_key(&after)).then_some(after))
}
