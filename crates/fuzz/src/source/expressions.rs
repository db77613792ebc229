//! Values and tests that seldom fault.

use super::generate::{Generator, Role, Signature};
use super::{Kind, Node, binary, compare, name, number};

/// Every array has at least this many elements.
const SHORTEST_ARRAY: i32 = 3;
const RELATIONS: [&str; 6] = ["==", "!=", "<", "<=", ">", ">="];

impl Generator<'_> {
    pub fn value(&mut self, depth: usize) -> Node {
        self.allowed(|this| {
            Some(match this.below(if depth == 0 { 8 } else { 24 }) {
                // The least integer has no literal.
                0 if this.one_in(30) => binary(number(-i32::MAX), '-', number(1)),
                0..=2 => number(this.integer()),
                3..=6 => name(&this.some(&[Role::Variable, Role::Constant, Role::Counter])?),
                7 => Node::leaf(Kind::Length(this.some(&[Role::Array])?)),
                8..=9 => this.element(depth - 1)?,
                10 => Node::new(Kind::Negate, [this.value(depth - 1)]),
                11 => Node::new(Kind::Group, [this.value(depth - 1)]),
                12..=13 => {
                    let functions: Vec<_> =
                        this.callable.iter().filter(|function| function.gives_value).cloned().collect();
                    let function = this.pick(&functions)?;
                    Node::new(Kind::Call(function.name.clone()), this.arguments(&function, depth - 1))
                }
                14..=20 => {
                    binary(this.value(depth - 1), this.pick(&['+', '-', '-', '*'])?, this.value(depth - 1))
                }
                21 if this.has("remainder") => binary(this.value(depth - 1), '%', this.divisor(depth - 1)),
                _ => binary(this.value(depth - 1), '/', this.divisor(depth - 1)),
            })
        })
    }

    fn divisor(&mut self, depth: usize) -> Node {
        match self.some(&[Role::Variable]).filter(|_| self.one_in(3)) {
            // Most programs with a zero here are thrown away, but some are not.
            Some(_) if self.one_in(4) => self.value(depth),
            // No square is -1, even when it wraps.
            Some(variable) => binary(binary(name(&variable), '*', name(&variable)), '+', number(1)),
            None => number(Some(self.integer()).filter(|&divisor| divisor != 0).unwrap_or(2)),
        }
    }

    pub fn element(&mut self, depth: usize) -> Option<Node> {
        let array = self.some(&[Role::Array])?;
        let length = || Node::leaf(Kind::Length(array.clone()));
        let index = match self.below(4) {
            0 => binary(length(), '-', number(1)),
            1 if self.has("remainder") => {
                binary(binary(binary(self.value(depth), '%', length()), '+', length()), '%', length())
            }
            _ => number(self.chance.i32(0..SHORTEST_ARRAY)),
        };
        Some(Node::new(Kind::Element(array), [index]))
    }

    pub fn place(&mut self) -> Option<Node> {
        if self.has("arrays") && self.one_in(3) {
            self.element(1)
        } else {
            Some(name(&self.some(&[Role::Variable])?))
        }
    }

    pub fn new_array(&mut self) -> Node {
        let extra = [0, 0, 1, 2, 9][self.below(5)];
        match self.below(4) {
            0 => Node::new(Kind::NewArray, [binary(number(SHORTEST_ARRAY), '+', number(extra))]),
            1..=2 if self.has("array-literals") => Node::new(
                Kind::ArrayOf,
                (0..SHORTEST_ARRAY + extra).map(|_| number(self.integer())).collect::<Vec<_>>(),
            ),
            _ => Node::new(Kind::NewArray, [number(SHORTEST_ARRAY + extra)]),
        }
    }

    pub fn array(&mut self) -> Node {
        self.some(&[Role::Array])
            .filter(|_| !self.one_in(4))
            .map_or_else(|| self.new_array(), |array| name(&array))
    }

    pub fn arguments(&mut self, function: &Signature, depth: usize) -> Vec<Node> {
        function
            .parameters
            .iter()
            .map(|&role| if role == Role::Array { self.array() } else { self.value(depth) })
            .collect()
    }

    pub fn test(&mut self) -> Node {
        let depth = self.below(2);
        let left = self.value(depth);
        if self.has("odd") && self.one_in(6) {
            return Node::new(Kind::Odd, [left]);
        }
        // Only equal sides tell `<` from `<=`.
        let right = if self.one_in(4) { left.clone() } else { self.value(depth) };
        compare(left, RELATIONS[self.below(RELATIONS.len())], right)
    }
}
