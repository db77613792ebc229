//! An engine that only lists what a meaning asks of it: each access with its purpose and its fault, and each decision.

use std::cell::RefCell;

use pilha_exec::paths::PathExplorer;
use pilha_isa::fault::Cause;
use pilha_isa::meaning::{Binary, Engine, Function, Hint, Purpose, Role, Service, Transfer, Unary};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::{Refusal, World};

use crate::model::TOP;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Origin {
    Zero,
    Register(usize),
    /// The result of the step at this position.
    Step(usize),
}

/// An origin's value plus an offset.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Term(pub Origin, pub i32);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Step {
    /// A value that the next step of another kind uses. Its offset is among the trace's numbers.
    Uses(Origin),
    Binary(Binary),
    Reach(Space, &'static str, bool),
    Load(Space, &'static str, bool, u8),
    Store(Space, &'static str, bool, u8),
    Decides {
        is_likely: bool,
        answer: bool,
    },
    Requires(&'static str),
    Speculates,
    OuterFrame,
    Moved,
    Go(u8),
    Halt,
    Sets(usize),
    End,
    /// Something that no shortcut does.
    Other,
}

#[derive(Default)]
pub struct Trace {
    pub steps: Vec<Step>,
    pub numbers: Vec<i32>,
}

pub struct Tracer<'a> {
    pub trace: RefCell<Trace>,
    explorer: &'a mut PathExplorer,
    pub registers: [Term; Register::COUNT],
    purpose: Purpose,
    pub transfer: Option<(Transfer, Option<u32>)>,
}

impl<'a> Tracer<'a> {
    pub fn new(trace: Trace, explorer: &'a mut PathExplorer) -> Self {
        let registers = std::array::from_fn(|index| Term(Origin::Register(index), 0));
        Tracer {
            trace: RefCell::new(trace),
            explorer,
            registers,
            purpose: Purpose::Bookkeeping,
            transfer: None,
        }
    }

    pub fn note(&self, step: Step, terms: &[Term]) -> Term {
        let mut trace = self.trace.borrow_mut();
        for &Term(origin, offset) in terms {
            trace.steps.push(Step::Uses(origin));
            trace.numbers.push(offset);
        }
        trace.steps.push(step);
        Term(Origin::Step(trace.steps.len()), 0)
    }

    fn decide(&mut self, condition: Term, is_likely: bool) -> bool {
        let answer = self.explorer.decide();
        self.note(Step::Decides { is_likely, answer }, &[condition]);
        answer
    }

    fn take_purpose(&mut self) -> u8 {
        std::mem::replace(&mut self.purpose, Purpose::Bookkeeping) as u8
    }

    fn give_up<T>(&self) -> Result<T, ()> {
        self.note(Step::Other, &[]);
        Err(())
    }
}

impl Engine for Tracer<'_> {
    type Value = Term;
    type Stop = ();

    fn constant(&self, bits: u64) -> Term {
        if bits >> 32 == 0 { Term(Origin::Zero, bits as i32) } else { self.note(Step::Other, &[]) }
    }

    fn unary(&self, _: Unary, _: Term) -> Term {
        self.note(Step::Other, &[])
    }

    /// Adding 0 clears a tag, but a machine with tags gets no shortcuts.
    fn binary(&self, operation: Binary, left: Term, right: Term) -> Term {
        match (operation, right) {
            (Binary::Add, Term(Origin::Zero, distance)) => Term(left.0, left.1.wrapping_add(distance)),
            _ => self.note(Step::Binary(operation), &[left, right]),
        }
    }

    fn compute(&self, _: Function, _: Term, _: Term) -> Term {
        self.note(Step::Other, &[])
    }

    fn get(&self, register: Register) -> Term {
        self.registers[register.0]
    }

    fn set(&mut self, register: Register, value: Term) {
        self.registers[register.0] = value;
    }

    fn reach(&mut self, space: Space, address: Term, outside: &'static Cause) -> Result<(), ()> {
        self.note(Step::Reach(space, outside.message, outside.follows_link), &[address]);
        Ok(())
    }

    fn load(&mut self, space: Space, address: Term, outside: &'static Cause) -> Result<Term, ()> {
        let purpose = self.take_purpose();
        Ok(self.note(Step::Load(space, outside.message, outside.follows_link, purpose), &[address]))
    }

    fn store(&mut self, space: Space, address: Term, value: Term, outside: &'static Cause) -> Result<(), ()> {
        // A store makes the same test as a `reach` directly before it.
        let (trace, reach) =
            (self.trace.get_mut(), Step::Reach(space, outside.message, outside.follows_link));
        if trace.steps.ends_with(&[Step::Uses(address.0), reach]) && trace.numbers.last() == Some(&address.1)
        {
            trace.steps.truncate(trace.steps.len() - 2);
            trace.numbers.pop();
        }
        let purpose = self.take_purpose();
        self.note(Step::Store(space, outside.message, outside.follows_link, purpose), &[address, value]);
        Ok(())
    }

    fn branch(&mut self, condition: Term) -> bool {
        self.decide(condition, false)
    }

    fn likely(&mut self, condition: Term) -> bool {
        self.decide(condition, true)
    }

    fn require(&mut self, condition: Term, cause: &'static Cause, values: &[Term]) -> Result<(), ()> {
        self.note(Step::Requires(cause.message), &[&[condition], values].concat());
        Ok(())
    }

    fn speculate(&mut self, value: Term) -> Term {
        self.note(Step::Speculates, &[value])
    }

    fn go(&mut self, transfer: Transfer, target: Term) -> Result<(), ()> {
        self.transfer = Some((transfer, (target.0 == Origin::Zero).then_some(target.1 as u32)));
        self.note(Step::Go(transfer as u8), &[target]);
        Ok(())
    }

    fn halt(&mut self) -> Result<(), ()> {
        self.note(Step::Halt, &[]);
        Ok(())
    }

    fn fault(&mut self, _: &'static Cause, _: &[Term]) {
        self.note(Step::Other, &[]);
    }

    fn serve(&mut self, _: Service, _: Term) -> Result<Term, ()> {
        self.give_up()
    }

    fn concretize(&mut self, _: Term) -> Result<u64, ()> {
        self.give_up()
    }

    fn host(&mut self, _: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), ()> {
        self.give_up()
    }

    fn hint(&mut self, hint: Hint<Term>) -> Result<(), ()> {
        match hint {
            Hint::Access(purpose) => self.purpose = purpose,
            Hint::Moved(cells) => drop(self.note(Step::Moved, &[Term(Origin::Zero, cells), self.get(TOP)])),
            _ => return self.give_up(),
        }
        Ok(())
    }

    fn annotate(&mut self, value: Term, role: Role<Term>) -> Term {
        let Role::OuterFrame { of } = role else { return self.note(Step::Other, &[]) };
        self.note(Step::OuterFrame, &[value, of])
    }
}
