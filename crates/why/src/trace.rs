//! A stretch of a run as a graph: each value, with the instruction that made it and the values that it read.

use std::ops::Range;

use pilha_base::datum::Datum;
use pilha_exec::reference::{Access, Touch};
use pilha_exec::run::Settings;
use pilha_isa::meaning::Transfer;
use pilha_isa::space::{Cell, Space};
use pilha_program::editing::Role;
use rustc_hash::FxHashMap;

use crate::budget::TRACED_STEP;
use crate::code::Code;
use crate::runner::{End, Process, Runner};

/// A trace has at most so many steps, which bounds its memory.
const WINDOW: u64 = 200_000;
/// One instruction can fill a million cells.
const MOST_ACCESSES: usize = 3_000_000;

#[derive(Clone, Copy, Debug)]
pub struct Input {
    /// Absent if nothing in the trace wrote the cell.
    pub node: Option<usize>,
    pub value: u64,
}

/// One step, or one of the copies that a step makes.
#[derive(Clone, Debug)]
pub struct Node {
    pub index: usize,
    /// How many steps come before it.
    pub step: u64,
    /// What it wrote last.
    pub value: Option<u64>,
    inputs: Range<usize>,
    /// The input that it only passes on.
    pub source: Option<Input>,
    /// The bytes of the output that it printed.
    pub printed: Range<usize>,
    pub jumps: bool,
}

pub struct Trace {
    pub nodes: Vec<Node>,
    inputs: Vec<Input>,
    writers: FxHashMap<Cell, usize>,
    /// By how much each call that has returned changed the stack's depth.
    pub call_effects: FxHashMap<usize, i32>,
    pub first_step: u64,
    pub process: Process,
    pub end: Option<End>,
}

impl Trace {
    /// Traces these steps, but stops once the byte at `last_byte` is printed.
    pub fn new(
        code: &Code<'_>,
        settings: Settings,
        input: &[u8],
        steps: Range<u64>,
        last_byte: Option<usize>,
    ) -> Self {
        let mut runner = Runner::new(code.program.machine().clone(), settings);
        let mut process = runner.start(input);
        let end = runner.run_to(&mut process, steps.start);
        let mut trace = Trace {
            nodes: Vec::new(),
            inputs: Vec::new(),
            writers: FxHashMap::default(),
            call_effects: FxHashMap::default(),
            first_step: steps.start,
            process,
            end,
        };
        let pointer = code.program.machine().layout().stack.pointer;
        let (mut calls, mut accesses) = (Vec::new(), 0);
        while trace.end.is_none() && trace.process.state.steps < steps.end && accesses < MOST_ACCESSES {
            let (state, start) = (&trace.process.state, trace.process.printed.bytes.len());
            if last_byte.is_some_and(|last| start > last) {
                break;
            }
            let (address, step, depth) = (state.address, state.steps, state.register(pointer));
            trace.end = runner.step(&mut trace.process);
            accesses += runner.effects.accesses.len();
            // A jump into an instruction's operands is charged to that instruction.
            let index =
                code.addresses[..code.len()].partition_point(|&start| start <= address).saturating_sub(1);
            match runner.effects.transfer {
                Some(Transfer::Call) => calls.push((index, depth)),
                Some(Transfer::Return) => {
                    if let Some((call, before)) = calls.pop() {
                        trace
                            .call_effects
                            .insert(call, trace.process.state.register(pointer).wrapping_sub(before));
                    }
                }
                _ => {}
            }
            let printed = start..trace.process.printed.bytes.len();
            let jumps = runner.effects.transfer.is_some();
            let node = Node { index, step, value: None, inputs: 0..0, source: None, printed, jumps };
            trace.add(node, code.role(index), &runner.effects.accesses);
        }
        trace
    }

    /// The window that ends at a step.
    pub fn before(
        code: &Code<'_>,
        settings: Settings,
        input: &[u8],
        step: u64,
        last_byte: Option<usize>,
    ) -> Self {
        Trace::new(code, settings, input, step.saturating_sub(WINDOW)..step, last_byte)
    }

    fn add(&mut self, mut node: Node, role: Role, accesses: &[Access]) {
        let first = self.inputs.len();
        let cell = |access: &Access| Cell { space: access.space, address: access.address };
        let visible = || accesses.iter().filter(|access| access.space != Space::Marks);
        for access in visible() {
            if let Touch::Read(value) = access.touch {
                self.inputs.push(Input { node: self.writers.get(&cell(access)).copied(), value });
            }
        }
        node.inputs = first..self.inputs.len();
        // Operands are popped from the top down, and are wanted from left to right.
        let is_calculation = matches!(role, Role::Operator | Role::Comparison | Role::Branch | Role::Print);
        if is_calculation && visible().next().is_some_and(|access| access.space == Space::Stack) {
            self.inputs[first..].reverse();
        }
        let mut reads = 0;
        for access in visible() {
            let Touch::Write { new, .. } = access.touch else {
                reads += usize::from(access.touch != Touch::Reach);
                continue;
            };
            // Only a tag may differ between a value and its copy.
            let mut equal = (first..first + reads).filter(|&at| self.inputs[at].value as u32 == new as u32);
            let source = match role {
                Role::Load | Role::LoadElement | Role::Shuffle | Role::Enter => equal.next_back(),
                Role::Store | Role::StoreElement => equal.next(),
                _ => None,
            };
            if let (Role::Shuffle | Role::Enter, Some(at)) = (role, source) {
                let copy = Node {
                    value: Some(new),
                    inputs: at..at + 1,
                    source: Some(self.inputs[at]),
                    ..node.clone()
                };
                self.writers.insert(cell(access), self.nodes.len());
                self.nodes.push(copy);
            } else if role == Role::Enter {
                self.writers.insert(cell(access), self.nodes.len());
                self.nodes.push(Node { value: Some(new), inputs: 0..0, ..node.clone() });
            } else {
                (node.value, node.source) = (Some(new), source.map(|at| self.inputs[at]));
                self.writers.insert(cell(access), self.nodes.len());
            }
        }
        self.nodes.push(node);
    }

    pub fn inputs(&self, node: &Node) -> &[Input] {
        &self.inputs[node.inputs.clone()]
    }

    /// What a cell holds at the trace's end.
    pub fn content(&self, cell: Cell) -> Input {
        Input {
            node: self.writers.get(&cell).copied(),
            value: self.process.state.cell(cell.space, cell.address),
        }
    }

    pub fn printer_of(&self, byte: usize) -> Option<usize> {
        self.nodes.iter().rposition(|node| node.printed.contains(&byte))
    }

    pub fn datum(&self, code: &Code<'_>, value: u64) -> Datum {
        code.program.machine().datum(value, &self.process.state)
    }

    /// For each node, whether it is one of the roots or has fed one.
    pub fn slice(&self, is_root: impl Fn(usize, &Node) -> bool) -> Vec<bool> {
        let mut marks = vec![false; self.nodes.len()];
        for (position, node) in self.nodes.iter().enumerate().rev() {
            marks[position] |= is_root(position, node);
            if marks[position] {
                for earlier in self.inputs(node).iter().filter_map(|input| input.node) {
                    marks[earlier] = true;
                }
            }
        }
        marks
    }

    pub fn cost(&self) -> u64 {
        self.first_step + self.nodes.len() as u64 * TRACED_STEP
    }
}
