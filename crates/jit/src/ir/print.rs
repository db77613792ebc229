//! The IR as text, without what is dead. Values are numbered as they appear, so that a change to one
//! pass makes a small difference. A pure value belongs to no block: it is spelt out where it is used,
//! or if it is long, named before its first use.

use std::collections::BTreeSet;

use pilha_isa::layout::Layout;
use pilha_isa::meaning::{Binary, Relation};
use rustc_hash::FxHashMap;

use super::dominators::Dominators;
use super::liveness::{self, Use};
use super::{Address, BlockId, ExitId, Graph, Statement, Terminator, WindowId};
use crate::values::{Expression, Format, Value};

const DEEPEST_SPELT_OUT: usize = 2;

struct Printer<'a> {
    graph: &'a Graph,
    layout: &'a Layout,
    uses: Vec<Use>,
    numbers: FxHashMap<Value, usize>,
    exits: BTreeSet<ExitId>,
    text: String,
}

impl Graph {
    pub fn print(&self, layout: &Layout) -> String {
        let mut blocks = Dominators::new(self).order;
        let mut printer = Printer {
            graph: self,
            layout,
            uses: liveness::analyse(self, &blocks),
            numbers: FxHashMap::default(),
            exits: BTreeSet::new(),
            text: String::new(),
        };
        blocks.sort();
        for block in blocks {
            printer.block(block);
        }
        for exit in std::mem::take(&mut printer.exits) {
            printer.exit(exit);
        }
        printer.text
    }
}

fn infix(operation: Binary) -> Option<&'static str> {
    Some(match operation {
        Binary::Add => "+",
        Binary::Subtract => "-",
        Binary::Multiply => "*",
        Binary::Divide => "/",
        Binary::Remainder => "%",
        Binary::And => "&",
        Binary::Or => "|",
        Binary::ShiftLeft => "<<",
        Binary::ShiftRight => ">>",
        Binary::Below => "<u",
        Binary::Compare(Relation::Equal) => "==",
        Binary::Compare(Relation::Less) => "<",
        Binary::Compare(Relation::LessOrEqual) => "<=",
        _ => return None,
    })
}

fn signed(offset: i32) -> String {
    format!("{} {}", if offset < 0 { '-' } else { '+' }, offset.unsigned_abs())
}

impl Printer<'_> {
    fn line(&mut self, line: String) {
        self.text += &format!("    {line}\n");
    }

    fn is_live(&self, value: Value) -> bool {
        self.uses[value.0 as usize] != Use::Nowhere
    }

    fn name(&mut self, value: Value) -> String {
        let next = self.numbers.len();
        if value == self.graph.budget {
            return "budget".to_owned();
        }
        format!("v{}", self.numbers.entry(value).or_insert(next))
    }

    fn is_atom(&self, value: Value) -> bool {
        self.graph.values.is_plain(value) || self.numbers.contains_key(&value)
    }

    fn is_within(&self, value: Value, depth: usize) -> bool {
        let mut operands = self.graph.values.expression(value).operands();
        self.is_atom(value) || (depth > 0 && operands.all(|operand| self.is_within(operand, depth - 1)))
    }

    fn operand(&mut self, value: Value) -> String {
        if !self.is_within(value, DEEPEST_SPELT_OUT) {
            let (text, name) = (self.value(value), self.name(value));
            self.line(format!("{name} = {text}"));
        }
        let text = self.value(value);
        let is_call = matches!(self.graph.values.expression(value), Expression::Unary(..));
        if self.is_atom(value) || is_call { text } else { format!("({text})") }
    }

    fn binary(&mut self, operation: Binary, left: Value, right: Value) -> String {
        let first = self.operand(left);
        match (infix(operation), self.graph.values.as_integer(right)) {
            (Some("+"), Some(offset)) => format!("{first} {}", signed(offset)),
            (Some(sign), _) => format!("{first} {sign} {}", self.operand(right)),
            (None, _) => format!("{operation:?} {first}, {}", self.operand(right)),
        }
    }

    fn negation(&mut self, condition: Value) -> String {
        let opposite = |operation| match infix(operation)? {
            "==" => Some("!="),
            "<" => Some(">="),
            "<=" => Some(">"),
            "<u" => Some(">=u"),
            _ => None,
        };
        match self.graph.values.expression(condition) {
            Expression::Binary(operation, left, right) if let Some(sign) = opposite(operation) => {
                format!("{} {sign} {}", self.operand(left), self.operand(right))
            }
            _ => format!("not {}", self.operand(condition)),
        }
    }

    fn value(&mut self, value: Value) -> String {
        let values = &self.graph.values;
        match values.expression(value) {
            Expression::Constant(bits) if values.format(value) == Format::Integer => {
                (bits as i32).to_string()
            }
            Expression::Constant(bits) => format!("{bits:#x}"),
            Expression::Leaf => self.name(value),
            _ if self.is_atom(value) => self.name(value),
            _ if let (inner, false) = values.polarity(value) => self.negation(inner),
            Expression::Unary(operation, operand) => format!("{operation:?}({})", self.operand(operand)),
            Expression::Binary(operation, left, right) => self.binary(operation, left, right),
            Expression::Select(condition, yes, no) => {
                format!("{} ? {} : {}", self.operand(condition), self.operand(yes), self.operand(no))
            }
        }
    }

    fn address(&mut self, address: Address) -> String {
        let terms: Vec<_> = match (address.origin, address.index, address.offset) {
            (None, Some(index), 0) => vec![self.value(index)],
            _ => address.operands().map(|term| self.operand(term)).collect(),
        };
        let sum = match (terms.join(" + "), address.offset) {
            (terms, offset) if terms.is_empty() => offset.to_string(),
            (terms, 0) => terms,
            (terms, offset) => format!("{terms} {}", signed(offset)),
        };
        format!("{:?}[{sum}]", address.space)
    }

    fn window(&mut self, window: WindowId) -> Option<String> {
        let window = self.graph.windows[window];
        let (offsets, root) = (window.unchecked()?, self.operand(window.root));
        let (low, high) = (signed(offsets.low), signed(offsets.high));
        Some(format!("window {:?}[{root} {low} ..= {root} {high}] from {}", window.space, window.floor))
    }

    fn statement(&mut self, statement: Statement) {
        if statement.exit().is_none() && statement.result().is_some_and(|result| !self.is_live(result)) {
            return;
        }
        let mut line = match statement {
            Statement::ReadRegister(_, register) => self.layout.registers[register.0].name.to_owned(),
            Statement::Load(_, address) => self.address(address),
            Statement::Store(address, value) => format!("{} = {}", self.address(address), self.value(value)),
            Statement::Fill { first, count, value } => {
                format!(
                    "fill {} from {} with {}",
                    self.operand(count),
                    self.address(first),
                    self.value(value)
                )
            }
            Statement::Copy { source, first, count } => {
                format!(
                    "copy {} from {} to {}",
                    self.operand(count),
                    self.address(source),
                    self.address(first)
                )
            }
            Statement::Guard { condition, expected: true, .. } => format!("guard {}", self.value(condition)),
            Statement::Guard { condition, .. } => format!("guard {}", self.negation(condition)),
            Statement::PredicatedGuard { fails, is_taken, .. } => {
                format!("guard not ({} and {})", self.operand(fails), self.operand(is_taken))
            }
            Statement::CheckWindow(window, _) => {
                let Some(line) = self.window(window) else { return };
                line
            }
            Statement::Divide(_, operation, left, right) => self.binary(operation, left, right),
            Statement::Compute(_, _, left, right) => {
                format!("compute {}, {}", self.operand(left), self.operand(right))
            }
            Statement::Serve { argument, .. } => format!("serve {}", self.operand(argument)),
        };
        if let Some(result) = statement.result() {
            line = format!("{} = {line}", self.name(result));
        }
        if let Some(exit) = statement.exit() {
            self.exits.insert(exit);
            line += &format!(" else {exit}");
        }
        self.line(line);
    }

    fn block(&mut self, id: BlockId) {
        let graph = self.graph;
        let block = &graph.blocks[id];
        let mut parameters = Vec::new();
        for &parameter in &block.parameters {
            if self.is_live(parameter) {
                parameters.push(format!("{}: {:?}", self.name(parameter), graph.values.format(parameter)));
            }
        }
        let note = match graph.entries.iter().find(|&&(_, entry)| entry == id) {
            Some((address, _)) => format!(" entry at {address}"),
            None if block.is_cold => " cold".to_owned(),
            None => String::new(),
        };
        self.text += &format!("{id}({}):{note}\n", parameters.join(", "));
        for &statement in &block.statements {
            self.statement(statement);
        }
        let line = match block.end {
            Terminator::Unfinished => "unfinished".to_owned(),
            Terminator::Jump(target, ref arguments) => {
                let mut passed = Vec::new();
                for (&parameter, &argument) in graph.blocks[target].parameters.iter().zip(arguments) {
                    if self.is_live(parameter) {
                        passed.push(self.value(argument));
                    }
                }
                format!("jump {target}({})", passed.join(", "))
            }
            Terminator::Branch { condition, yes, no, .. } => {
                format!("if {} then {yes} else {no}", self.value(condition))
            }
            Terminator::Exit(exit) => {
                self.exits.insert(exit);
                exit.to_string()
            }
        };
        self.line(line);
    }

    fn exit(&mut self, id: ExitId) {
        let exit = &self.graph.exits[id];
        self.text += &format!("{id}: {}\n", exit.reason);
        for &(address, value) in &exit.stores {
            self.statement(Statement::Store(address, value));
        }
        let mut line =
            format!("resume at {} with {} left", self.operand(exit.address), self.operand(exit.budget));
        for (register, value) in self.layout.registers.iter().zip(exit.registers) {
            line += &format!(", {} = {}", register.name, self.value(value));
        }
        self.line(line);
    }
}
