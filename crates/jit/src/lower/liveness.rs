//! Finds what the code really uses. The translator is generous with loads and parameters.

use crate::ir::{Address, Graph, Statement, Terminator};
use crate::values::Value;

pub struct Liveness {
    pub values: Vec<bool>,
    pub exits: Vec<bool>,
    pub blocks: Vec<bool>,
}

pub fn analyse(graph: &Graph) -> Liveness {
    let mut live = Liveness {
        values: vec![false; graph.values.count()],
        exits: vec![false; graph.exits.len()],
        blocks: reachable(graph),
    };
    // What each leaf needs, if it is needed itself.
    let mut needs: Vec<Vec<Value>> = vec![Vec::new(); graph.values.count()];
    let mut pending: Vec<Value> = Vec::new();
    let of_address = |address: Address| {
        address.index.into_iter().chain(address.window.map(|window| graph.windows[window].root))
    };
    for (block, _) in graph.blocks.iter().zip(&live.blocks).filter(|&(_, &is_live)| is_live) {
        for &statement in &block.statements {
            match statement {
                Statement::ReadRegister(..) => {}
                Statement::Load(result, address) => needs[result.0 as usize].extend(of_address(address)),
                Statement::Divide(result, _, left, right) | Statement::Compute(result, _, left, right) => {
                    needs[result.0 as usize].extend([left, right])
                }
                Statement::Store(address, value) => pending.extend(of_address(address).chain([value])),
                Statement::Open(window, _) if graph.windows[window].unchecked().is_none() => {}
                Statement::Open(window, exit) => {
                    pending.push(graph.windows[window].root);
                    live.exits[exit] = true;
                }
                Statement::Guard { condition: value, exit, .. }
                | Statement::Serve { argument: value, exit, .. } => {
                    pending.push(value);
                    live.exits[exit] = true;
                }
            }
        }
        match &block.end {
            Terminator::Jump(target, arguments) => {
                graph.blocks[*target]
                    .parameters
                    .iter()
                    .zip(arguments)
                    .for_each(|(parameter, &argument)| needs[parameter.0 as usize].push(argument));
            }
            Terminator::Branch(condition, ..) => pending.push(*condition),
            Terminator::Exit(exit) => live.exits[*exit] = true,
            Terminator::Open => {}
        }
    }
    for (exit, _) in graph.exits.iter().zip(&live.exits).filter(|&(_, &is_live)| is_live) {
        pending.extend(
            exit.registers
                .into_iter()
                .chain([exit.address, exit.budget])
                .filter_map(|value| graph.values.split(value).0),
        );
        pending.extend(exit.stores.iter().flat_map(|&(address, value)| of_address(address).chain([value])));
    }
    while let Some(value) = pending.pop() {
        if !std::mem::replace(&mut live.values[value.0 as usize], true) {
            pending
                .extend(graph.values.expression(value).operands().chain(needs[value.0 as usize].drain(..)));
        }
    }
    live
}

fn reachable(graph: &Graph) -> Vec<bool> {
    let (mut seen, mut pending) =
        (vec![false; graph.blocks.len()], graph.entries.iter().map(|&(_, block)| block).collect::<Vec<_>>());
    while let Some(block) = pending.pop() {
        match graph.blocks[block].end {
            _ if std::mem::replace(&mut seen[block], true) => {}
            Terminator::Jump(target, _) => pending.push(target),
            Terminator::Branch(_, yes, no) => pending.extend([yes, no]),
            Terminator::Exit(_) | Terminator::Open => {}
        }
    }
    seen
}
