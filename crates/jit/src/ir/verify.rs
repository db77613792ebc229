//! Checks, in debug builds, what lowering and the arguments in `translate` take for granted:
//!
//! - every reachable block is finished, and every jump passes what its target takes;
//! - every value is used only where all its leaves are defined;
//! - every access without an index has a constant address that exists, or lies in a stack window that
//!   was opened on each path to it.

use pilha_isa::space::Space;

use super::dominators::Dominators;
use super::{Address, BlockId, ExitId, Graph, Statement, Terminator, WindowId};
use crate::interval::Interval;
use crate::values::{Expression, Value};

/// A block, and how many of its statements have been done.
type Point = (BlockId, usize);

#[derive(Clone, Copy)]
enum Available {
    Everywhere,
    From(Point),
    Nowhere,
}

struct Verifier<'a> {
    graph: &'a Graph,
    lengths: [i32; Space::COUNT],
    dominators: Dominators,
    /// By value.
    available: Vec<Available>,
    /// Each with the point from which it is checked.
    windows: Vec<(WindowId, Point)>,
}

impl Graph {
    pub fn verify(&self, lengths: [i32; Space::COUNT]) {
        let available = vec![Available::Nowhere; self.values.count()];
        let mut verifier = Verifier {
            graph: self,
            lengths,
            dominators: Dominators::new(self),
            available,
            windows: Vec::new(),
        };
        verifier.find_definitions();
        for &block in &verifier.dominators.order {
            verifier.block(block);
        }
    }
}

impl Verifier<'_> {
    fn precedes(&self, first: Point, second: Point) -> bool {
        if first.0 == second.0 { first.1 <= second.1 } else { self.dominators.dominates(first.0, second.0) }
    }

    fn find_definitions(&mut self) {
        let graph = self.graph;
        let mut define = |leaf: Value, point: Point| {
            let available = &mut self.available[leaf.0 as usize];
            assert!(matches!(available, Available::Nowhere), "{} defines a leaf again", point.0);
            *available = Available::From(point);
        };
        for &block in &self.dominators.order {
            for &parameter in &graph.blocks[block].parameters {
                define(parameter, (block, 0));
            }
            for (index, statement) in graph.blocks[block].statements.iter().enumerate() {
                if let Some(result) = statement.result() {
                    define(result, (block, index + 1));
                }
                if let Statement::CheckWindow(window, _) = *statement {
                    self.windows.push((window, (block, index + 1)));
                }
            }
        }
        self.available[graph.budget.0 as usize] = Available::Everywhere;
        // Operands are numbered before what uses them.
        for index in 0..graph.values.count() {
            let expression = graph.values.expression(Value(index as u32));
            if expression != Expression::Leaf {
                let operands = expression.operands().map(|operand| self.available[operand.0 as usize]);
                self.available[index] = operands.fold(Available::Everywhere, |all, one| self.both(all, one));
            }
        }
    }

    fn both(&self, first: Available, second: Available) -> Available {
        match (first, second) {
            (Available::Everywhere, other) | (other, Available::Everywhere) => other,
            (Available::From(one), Available::From(other)) if self.precedes(one, other) => second,
            (Available::From(one), Available::From(other)) if self.precedes(other, one) => first,
            _ => Available::Nowhere,
        }
    }

    fn values(&self, values: impl IntoIterator<Item = Value>, point: Point) {
        for value in values {
            let is_available = match self.available[value.0 as usize] {
                Available::Everywhere => true,
                Available::From(start) => self.precedes(start, point),
                Available::Nowhere => false,
            };
            assert!(is_available, "{} uses a value before its definition", point.0);
        }
    }

    fn address(&self, address: Address, point: Point) {
        self.values(address.operands(), point);
        let Address { space, origin, index: None, offset } = address else { return };
        let covers = |&(window, opened): &(WindowId, Point)| {
            let window = &self.graph.windows[window];
            let has =
                |offsets: Option<Interval>| offsets.is_some_and(|all| (all.low..=all.high).contains(&offset));
            // The side exit of a window's own check, and of those opened with it, writes inherited cells.
            let is_opening = opened.0 == point.0 && opened.1 <= point.1 + Space::COUNT;
            (window.space, Some(window.root)) == (space, origin)
                && ((has(window.offsets) && self.precedes(opened, point))
                    || (has(window.inherited) && is_opening))
        };
        let is_checked = match origin {
            None => (0..self.lengths[space as usize]).contains(&offset),
            Some(_) => self.windows.iter().any(covers),
        };
        assert!(is_checked, "nothing checks the bounds of {address:?} in {}", point.0);
    }

    fn block_of_cells(&self, first: Address, count: Value, point: Point) {
        self.values([count], point);
        self.address(first, point);
        if first.index.is_none() {
            let count = self.graph.values.as_integer(count).expect("a block at a place has a constant count");
            self.address(Address { offset: first.offset + count - 1, ..first }, point);
        }
    }

    fn exit(&self, exit: ExitId, point: Point) {
        let exit = &self.graph.exits[exit];
        self.values(exit.registers.into_iter().chain([exit.address, exit.budget]), point);
        for &(address, value) in &exit.stores {
            assert!(address.index.is_none(), "a side exit writes only promoted cells");
            self.address(address, point);
            self.values([value], point);
        }
    }

    fn block(&self, id: BlockId) {
        let block = &self.graph.blocks[id];
        for (index, &statement) in block.statements.iter().enumerate() {
            let point = (id, index);
            match statement {
                Statement::ReadRegister(..) => {}
                Statement::Load(_, address) => self.address(address, point),
                Statement::Store(address, value) => {
                    self.address(address, point);
                    self.values([value], point);
                }
                Statement::Fill { first, count, value } => {
                    self.block_of_cells(first, count, point);
                    self.values([value], point);
                }
                Statement::Copy { source, first, count } => {
                    self.block_of_cells(source, count, point);
                    self.block_of_cells(first, count, point);
                }
                Statement::Guard { condition: value, .. } | Statement::Serve { argument: value, .. } => {
                    self.values([value], point)
                }
                Statement::CheckWindow(window, _) => self.values([self.graph.windows[window].root], point),
                Statement::PredicatedGuard { fails: left, is_taken: right, .. }
                | Statement::Divide(_, _, left, right)
                | Statement::Compute(_, _, left, right) => self.values([left, right], point),
            }
            if let Some(exit) = statement.exit() {
                self.exit(exit, point);
            }
        }
        let end = (id, block.statements.len());
        let takes = |target: BlockId| self.graph.blocks[target].parameters.len();
        match block.end {
            Terminator::Unfinished => panic!("{id} is reachable and has no end"),
            Terminator::Jump(target, ref arguments) => {
                assert_eq!(arguments.len(), takes(target), "the arguments from {id} to {target}");
                self.values(arguments.iter().copied(), end);
            }
            Terminator::Branch { condition, yes, no, .. } => {
                assert_eq!(takes(yes) + takes(no), 0, "the branch in {id} passes no arguments");
                self.values([condition], end);
            }
            Terminator::Exit(exit) => self.exit(exit, end),
        }
    }
}
