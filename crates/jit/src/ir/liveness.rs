//! Finds what the code really uses. The translator is generous with loads and parameters.

use cranelift_entity::SecondaryMap;

use super::{BlockId, Graph, Statement, Terminator};
use crate::values::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Use {
    Nowhere,
    InExits,
    OnPath,
}

/// By value, where these blocks need it.
pub fn analyse(graph: &Graph, reachable: &[BlockId]) -> Vec<Use> {
    let (mut values, mut exits) = (vec![Use::Nowhere; graph.values.count()], SecondaryMap::<_, bool>::new());
    // What each leaf needs, if it is needed itself.
    let mut needs: Vec<Vec<Value>> = vec![Vec::new(); graph.values.count()];
    let mut pending: Vec<Value> = Vec::new();

    for block in reachable.iter().map(|&block| &graph.blocks[block]) {
        for &statement in &block.statements {
            match statement {
                Statement::ReadRegister(..) => {}
                Statement::Load(result, address) => needs[result.0 as usize].extend(address.operands()),
                Statement::Divide(result, _, left, right) | Statement::Compute(result, _, left, right) => {
                    needs[result.0 as usize].extend([left, right])
                }
                Statement::Store(address, value) => pending.extend(address.operands().chain([value])),
                Statement::Fill { first, count, value } => {
                    pending.extend(first.operands().chain([count, value]))
                }
                Statement::Copy { source, first, count } => {
                    pending.extend(source.operands().chain(first.operands()).chain([count]))
                }
                Statement::CheckWindow(window, _) if graph.windows[window].unchecked().is_none() => {}
                Statement::CheckWindow(window, exit) => {
                    pending.push(graph.windows[window].root);
                    exits[exit] = true;
                }
                Statement::PredicatedGuard { fails, is_taken, exit } => {
                    pending.extend([fails, is_taken]);
                    exits[exit] = true;
                }
                Statement::Guard { condition: value, exit, .. }
                | Statement::Serve { argument: value, exit, .. } => {
                    pending.push(value);
                    exits[exit] = true;
                }
            }
        }
        match &block.end {
            Terminator::Jump(target, arguments) => {
                for (parameter, &argument) in graph.blocks[*target].parameters.iter().zip(arguments) {
                    needs[parameter.0 as usize].push(argument);
                }
            }
            Terminator::Branch { condition, .. } => pending.push(*condition),
            Terminator::Exit(exit) => exits[*exit] = true,
            Terminator::Unfinished => {}
        }
    }
    let mut spread = |pending: &mut Vec<Value>, place: Use| {
        while let Some(value) = pending.pop() {
            if values[value.0 as usize] == Use::Nowhere {
                values[value.0 as usize] = place;
                pending.extend(graph.values.expression(value).operands());
                pending.append(&mut needs[value.0 as usize]);
            }
        }
    };
    spread(&mut pending, Use::OnPath);
    for (_, exit) in graph.exits.iter().filter(|&(id, _)| exits[id]) {
        pending.extend(exit.fields(&graph.values).into_iter().filter_map(|(root, _)| root));
        pending.extend(exit.stores.iter().flat_map(|&(address, value)| address.operands().chain([value])));
    }
    spread(&mut pending, Use::InExits);
    values
}
