//! What a compiler knows of a program and its object file does not: functions, variables and statements.

use std::ops::Range;

use pilha_base::source::Span;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SourceMap {
    /// In the order of their code.
    pub functions: Vec<Function>,
    /// The variables of a data area. PL/0 has none: its outermost variables are the main program's.
    pub globals: Vec<Variable>,
    pub classes: Vec<Class>,
    /// The addresses at which a statement or a test starts, in ascending order.
    pub statements: Vec<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Function {
    /// A name that the source does not give is in angle brackets, as in `<main>`.
    pub name: String,
    /// Where it is named. A routine that the compiler added has no place.
    pub span: Option<Span>,
    pub code: Range<u32>,
    /// How many functions enclose it.
    pub level: u32,
    /// How many of the first variables are parameters.
    pub parameters: usize,
    /// The cells that the compiler takes for itself are left out.
    pub variables: Vec<Variable>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    pub name: String,
    pub span: Span,
    /// Its offset in its frame, or in the data area. One below a frame's base, which only a student's map has, wraps.
    pub offset: u32,
    pub is_array: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    pub name: String,
    /// Its position among the classes, which is before this one's.
    pub base: Option<usize>,
    /// What the first cell of each of its objects holds. A class of which there can be no object has none.
    pub tag: Option<i32>,
    /// An object's size, with that cell.
    pub cells: u32,
    /// Without the inherited ones.
    pub fields: Vec<Variable>,
}

impl SourceMap {
    pub fn function_at(&self, address: u32) -> Option<&Function> {
        let index = self.functions.partition_point(|function| function.code.end <= address);
        self.functions.get(index).filter(|function| function.code.contains(&address))
    }

    /// A statement without code shares its address with the next one.
    pub fn start_statement(&mut self, address: u32) {
        if self.statements.last() != Some(&address) {
            self.statements.push(address);
        }
    }
}
