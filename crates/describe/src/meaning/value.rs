//! The walker's state for one instruction, its operations on values, and the limits on what it shows to an engine.

use std::collections::HashMap;

use pilha_isa::fault::Cause;
use pilha_isa::meaning::{Binary, Engine, Purpose, Relation, Transfer, Unary};
use pilha_isa::space::{Register, Space};
use smallvec::SmallVec;

use super::Instruction;
use super::known::MOST_ORIGINS;
pub use super::known::Value;
use crate::causes::{ENDLESS, WRONG_TYPE};
use crate::model::{Action, Model, TOP, Type};

/// The statements that one instruction may carry out. Loops count, so none runs without bound.
const MOST_STATEMENTS: u32 = 1 << 18;
/// Past any of these, the instruction is left to the reference interpreter, so the recorder's trees stay small.
const MOST_RECORDED_STATEMENTS: u32 = 128;
const MOST_RECORDED_FORKS: u32 = 8;
const MOST_RECORDED_GUARDS: u32 = 24;

pub struct Store<V> {
    pub space: Space,
    pub address: Value<V>,
    pub value: Value<V>,
    pub purpose: Purpose,
    /// A loop stores a constant, as one that clears new variables does.
    pub is_fill: bool,
    pub outside: &'static Cause,
}

pub type LastStores = HashMap<(Space, i32), usize>;
pub type Got<E> = Result<Value<<E as Engine>::Value>, <E as Engine>::Stop>;
pub type Done<E> = Result<(), <E as Engine>::Stop>;

/// Stores, the jump, output and the consuming of input all wait until the last statement has passed. So an
/// instruction that faults has changed nothing, in whatever order its author wrote it.
pub struct Walker<'a, E: Engine> {
    pub e: &'a mut E,
    pub model: &'static Model,
    pub instruction: &'a Instruction,
    pub locals: SmallVec<[Value<E::Value>; 8]>,
    /// Where the locals of the routine under way start.
    pub first_local: usize,
    pub registers: [Option<Value<E::Value>>; Register::COUNT],
    pub stores: SmallVec<[Store<E::Value>; 4]>,
    /// Once there are many stores: the last one to each cell, and how many of them are entered.
    pub store_index: Option<(LastStores, usize)>,
    pub transfer: Option<(Transfer, Value<E::Value>)>,
    pub printed: SmallVec<[(Value<E::Value>, bool); 2]>,
    /// How many bytes of the input it has read.
    pub consumed: Option<E::Value>,
    pub halts: bool,
    /// By how many cells an assignment has just raised the top, until it is clear what they are for.
    pub raised: i32,
    pub open_loops: u32,
    /// It is calculating the address of a cell.
    pub is_in_address: bool,
    /// Origins whose values a loop's count has shown.
    learned: SmallVec<[(u32, i32); 2]>,
    origins: u32,
    statements: u32,
    forks: u32,
    guards: u32,
}

impl<'a, E: Engine> Walker<'a, E> {
    pub fn new(e: &'a mut E, model: &'static Model, instruction: &'a Instruction) -> Self {
        Walker {
            e,
            model,
            instruction,
            locals: SmallVec::new(),
            first_local: 0,
            registers: [None; Register::COUNT],
            stores: SmallVec::new(),
            store_index: None,
            transfer: None,
            printed: SmallVec::new(),
            consumed: None,
            halts: false,
            raised: 0,
            open_loops: 0,
            is_in_address: false,
            learned: SmallVec::new(),
            origins: 0,
            statements: 0,
            forks: 0,
            guards: 0,
        }
    }

    pub fn does(&self, action: Action) -> bool {
        self.model.rows[usize::from(self.instruction.row)].body.does.has(action)
    }

    pub fn constant(&self, kind: Type, payload: i32) -> Value<E::Value> {
        Value::new(self.e.integer(payload), Some(kind), 0, payload)
    }

    pub fn integer(&self, integer: i32) -> Value<E::Value> {
        self.constant(Type::Int, integer)
    }

    pub fn fresh(&mut self, kind: Type, bits: E::Value) -> Value<E::Value> {
        self.origins += 1;
        Value::new(bits, Some(kind), self.origins, 0)
    }

    /// Notes that on this path the value equals the number.
    pub fn learn(&mut self, value: Value<E::Value>, number: i32) -> i32 {
        // A loop inside a loop could otherwise make this list long, and each look at it slow.
        if self.learned.len() < self.learned.inline_size() {
            self.learned.push((value.origin(), number.wrapping_sub(value.offset())));
        }
        number
    }

    /// The value as a constant, if it has been learned. So a size from the stack moves the top by a known distance.
    pub fn refined(&self, value: Value<E::Value>) -> Value<E::Value> {
        // `int` of a truth keeps its origin, and the truth must not become an integer.
        let is_integer = value.kind() == Some(Type::Int) || !self.model.has_type(Type::Bool);
        let learned = self.learned.iter().find(|&&(origin, _)| is_integer && origin == value.origin());
        learned.map_or(value, |&(_, number)| self.integer(number.wrapping_add(value.offset())))
    }

    pub fn plus(&self, value: Value<E::Value>, distance: i32) -> Value<E::Value> {
        let offset = value.offset().wrapping_add(distance);
        match value.known() {
            Some(_) => self.integer(offset),
            None => Value::new(self.e.plus(value.bits, distance), Some(Type::Int), value.origin(), offset),
        }
    }

    /// An operation that cannot fail. The walker does it itself where it knows both sides.
    pub fn apply(
        &mut self,
        operation: Binary,
        kind: Type,
        left: Value<E::Value>,
        right: Value<E::Value>,
    ) -> Value<E::Value> {
        match (left.known(), right.known()) {
            (Some(left), Some(right)) => {
                self.constant(kind, operation.apply(u64::from(left as u32), u64::from(right as u32)) as i32)
            }
            _ => self.fresh(kind, self.e.binary(operation, left.bits, right.bits)),
        }
    }

    pub fn compare(&mut self, left: Value<E::Value>, relation: Relation, right: i32) -> Value<E::Value> {
        self.apply(Binary::Compare(relation), Type::Bool, left, self.integer(right))
    }

    /// A machine without `bool` takes a truth for the integer 0 or 1.
    pub fn stored_type(&self, kind: Type) -> Type {
        if kind == Type::Bool && !self.model.has_type(kind) { Type::Int } else { kind }
    }

    pub fn unpack(&mut self, cell: E::Value) -> Value<E::Value> {
        self.fresh(Type::Int, cell).with_kind(self.model.types.is_empty().then_some(Type::Int))
    }

    pub fn pack(&self, value: Value<E::Value>) -> E::Value {
        match value.kind().map(|kind| self.stored_type(kind)) {
            None => value.bits,
            Some(Type::Int) if self.model.types.is_empty() => value.bits,
            Some(kind) => self.e.tagged(value.bits, kind as i32),
        }
    }

    pub fn type_test(&mut self, value: Value<E::Value>, kind: Type) -> Value<E::Value> {
        match value.kind() {
            Some(own) => self.constant(Type::Bool, (self.stored_type(own) == kind).into()),
            None if !self.model.has_type(kind) => self.constant(Type::Bool, 0),
            None => self.fresh(Type::Bool, self.e.has_tag(value.bits, kind as i32)),
        }
    }

    /// The value with its type known, if it has this type.
    pub fn as_type(
        &mut self,
        value: Value<E::Value>,
        kind: Type,
    ) -> Result<Option<Value<E::Value>>, E::Stop> {
        let test = self.type_test(value, kind);
        let has_it = match test.known() {
            Some(truth) => truth != 0,
            None => {
                self.count_fork()?;
                self.e.likely(test.bits)
            }
        };
        Ok(has_it.then(|| self.typed(value, kind)))
    }

    fn typed(&self, value: Value<E::Value>, kind: Type) -> Value<E::Value> {
        let bits = if value.kind().is_none() { self.e.unary(Unary::Low, value.bits) } else { value.bits };
        value.with_bits(bits).with_kind(Some(kind))
    }

    pub fn expect(&mut self, value: Value<E::Value>, kind: Type) -> Got<E> {
        if value.kind() == Some(kind) {
            return Ok(value);
        }
        let test = self.type_test(value, kind);
        self.require(test, &WRONG_TYPE, &[self.pack(value)])?;
        Ok(self.typed(value, kind))
    }

    /// Any integer but 0 is true, unless the machine has `bool`.
    pub fn truth(&mut self, value: Value<E::Value>) -> Got<E> {
        if value.kind() == Some(Type::Bool) || self.model.has_type(Type::Bool) {
            return self.expect(value, Type::Bool);
        }
        let number = self.expect(value, Type::Int)?;
        Ok(self.compare(number, Relation::NotEqual, 0))
    }

    pub fn require(&mut self, truth: Value<E::Value>, cause: &'static Cause, values: &[E::Value]) -> Done<E> {
        match truth.known() {
            Some(0) => Err(self.e.fault(cause, values)),
            Some(_) => Ok(()),
            None => {
                self.count_guard()?;
                self.e.require(truth.bits, cause, values)
            }
        }
    }

    pub fn decide(&mut self, truth: Value<E::Value>) -> Result<bool, E::Stop> {
        if let Some(known) = truth.known() {
            return Ok(known != 0);
        }
        self.count_fork()?;
        Ok(self.e.branch(truth.bits))
    }

    /// A decision of which both sides go on.
    pub fn count_fork(&mut self) -> Done<E> {
        self.forks += 1;
        if self.forks == MOST_RECORDED_FORKS + 1 { self.leave_to_reference() } else { Ok(()) }
    }

    /// A decision of which one side ends the recording.
    pub fn count_guard(&mut self) -> Done<E> {
        self.guards += 1;
        if self.guards == MOST_RECORDED_GUARDS + 1 { self.leave_to_reference() } else { Ok(()) }
    }

    pub fn count_statement(&mut self) -> Done<E> {
        self.count_work(1)
    }

    /// Counts something that takes as long as so many statements.
    pub fn count_work(&mut self, statements: u32) -> Done<E> {
        self.statements += statements;
        if self.statements > MOST_STATEMENTS || self.origins > MOST_ORIGINS {
            return Err(self.e.fault(&ENDLESS, &[self.e.integer(MOST_STATEMENTS as i32)]));
        }
        if self.statements == MOST_RECORDED_STATEMENTS { self.leave_to_reference() } else { Ok(()) }
    }

    /// Only the reference interpreter and the checker get past this.
    pub fn leave_to_reference(&mut self) -> Done<E> {
        self.e.concretize(self.e.integer(0)).map(drop)
    }

    /// An integer's or a truth's bits.
    ///
    /// The checker stops here if it does not know them. So it is first told where the instruction goes, and that the
    /// depth of the stack depends on this value. To the reference interpreter both changes are none.
    pub fn concretize(&mut self, value: Value<E::Value>) -> Result<i32, E::Stop> {
        if let Some(known) = value.known() {
            return Ok(known);
        }
        self.leave_to_reference()?;
        if let Some((transfer, target)) = self.transfer {
            self.e.go(transfer, target.bits)?;
        }
        if self.does(Action::PushesOrPops) || self.does(Action::SetsTop) {
            let zero = self.e.compute(|_, _| 0, value.bits, value.bits);
            self.e.set(TOP, self.e.binary(Binary::Add, self.e.get(TOP), zero));
        }
        Ok(self.e.concretize(value.bits)? as i32)
    }
}
