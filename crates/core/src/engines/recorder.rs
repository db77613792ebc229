//! The engine that turns a meaning into data: a tree of micro-operations with a fork at each
//! decision. It runs the meaning once for each leaf.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use crate::fault::Cause;
use crate::layout::{Register, Space};
use crate::machine::{Meaning, Switches};
use crate::meaning::{Binary, Engine, Function, Service, Transfer, Unary};
use crate::state::{Refusal, World};

/// The result of a micro-operation, by its position on the way from the tree's root.
#[derive(Clone, Copy, Debug)]
pub struct Temporary(pub usize);

#[derive(Clone, Copy, Debug)]
pub enum MicroOperation {
    Constant(u64),
    Unary(Unary, Temporary),
    Binary(Binary, Temporary, Temporary),
    Compute(Function, Temporary, Temporary),
    Get(Register),
    Set(Register, Temporary),
    Reach(Space, Temporary),
    Load(Space, Temporary),
    Store(Space, Temporary, Temporary),
    Steady(Temporary),
    Go(Transfer, Temporary),
    Serve(Service, Temporary),
}

#[derive(Debug)]
pub struct Fork {
    pub condition: Temporary,
    /// One way is expected; otherwise this is the program's own decision.
    pub is_guess: bool,
    pub yes: Path,
    pub no: Path,
}

#[derive(Debug)]
pub enum End {
    Completes,
    /// A fault, a halt or a rare case, for the careful interpreter.
    Unusual,
    Fork(Box<Fork>),
}

#[derive(Debug)]
pub struct Path {
    pub operations: Vec<MicroOperation>,
    pub end: End,
}

#[derive(Clone, Debug)]
pub struct Recording {
    pub root: Rc<Path>,
    /// The address that follows the instruction.
    pub next: u32,
}

/// Equal instructions share one tree. Most of a program repeats a few, and a tree takes dozens of allocations.
pub(super) fn recordings<M: Meaning>(machine: &M, switches: Switches) -> impl FnMut(u32) -> Recording {
    let mut trees = HashMap::new();
    move |address| {
        let (instruction, next) = machine.fetch(address, switches);
        let tree = || Rc::new(explore(&|recorder| M::execute(recorder, &instruction).is_ok(), Vec::new()));
        let root = match machine.has_aside(address) {
            true => Rc::new(Path { operations: Vec::new(), end: End::Unusual }),
            false => trees.entry(instruction).or_insert_with(tree).clone(),
        };
        Recording { root, next }
    }
}

/// The tree below the given answers. Decisions beyond them are answered `true` by one run, and
/// the `false` side of each is explored by another.
fn explore(run: &dyn Fn(&mut Recorder) -> bool, answers: Vec<bool>) -> Path {
    let given = answers.len();
    let mut recorder =
        Recorder { operations: RefCell::new(Vec::with_capacity(64)), answers, decisions: Vec::new() };
    let mut end = if run(&mut recorder) { End::Completes } else { End::Unusual };
    let mut operations = recorder.operations.into_inner();
    for (index, decision) in recorder.decisions.iter().enumerate().skip(given).rev() {
        let yes = Path { operations: operations.split_off(decision.position), end };
        let no = explore(run, [&recorder.answers[..index], &[false]].concat());
        end =
            End::Fork(Box::new(Fork { condition: decision.condition, is_guess: decision.is_guess, yes, no }));
    }
    let start = given.checked_sub(1).map_or(0, |last| recorder.decisions[last].position);
    Path { operations: operations.split_off(start), end }
}

struct Decision {
    position: usize,
    condition: Temporary,
    is_guess: bool,
}

struct Recorder {
    operations: RefCell<Vec<MicroOperation>>,
    answers: Vec<bool>,
    decisions: Vec<Decision>,
}

impl Recorder {
    fn emit(&self, operation: MicroOperation) -> Temporary {
        let mut operations = self.operations.borrow_mut();
        operations.push(operation);
        Temporary(operations.len() - 1)
    }

    fn effect(&self, operation: MicroOperation) -> Result<(), ()> {
        self.emit(operation);
        Ok(())
    }

    fn decide(&mut self, condition: Temporary, is_guess: bool) -> bool {
        if self.answers.len() == self.decisions.len() {
            self.answers.push(true);
        }
        self.decisions.push(Decision { position: self.operations.get_mut().len(), condition, is_guess });
        self.answers[self.decisions.len() - 1]
    }
}

impl Engine for Recorder {
    type Value = Temporary;
    type Stop = ();

    fn constant(&self, bits: u64) -> Temporary {
        self.emit(MicroOperation::Constant(bits))
    }

    fn unary(&self, operation: Unary, value: Temporary) -> Temporary {
        self.emit(MicroOperation::Unary(operation, value))
    }

    fn binary(&self, operation: Binary, left: Temporary, right: Temporary) -> Temporary {
        self.emit(MicroOperation::Binary(operation, left, right))
    }

    fn compute(&self, function: Function, left: Temporary, right: Temporary) -> Temporary {
        self.emit(MicroOperation::Compute(function, left, right))
    }

    fn get(&self, register: Register) -> Temporary {
        self.emit(MicroOperation::Get(register))
    }

    fn set(&mut self, register: Register, value: Temporary) {
        self.emit(MicroOperation::Set(register, value));
    }

    fn reach(&mut self, space: Space, address: Temporary, _: &'static Cause) -> Result<(), ()> {
        self.effect(MicroOperation::Reach(space, address))
    }

    fn load(&mut self, space: Space, address: Temporary, _: &'static Cause) -> Result<Temporary, ()> {
        Ok(self.emit(MicroOperation::Load(space, address)))
    }

    fn store(
        &mut self,
        space: Space,
        address: Temporary,
        value: Temporary,
        _: &'static Cause,
    ) -> Result<(), ()> {
        self.effect(MicroOperation::Store(space, address, value))
    }

    fn branch(&mut self, condition: Temporary) -> bool {
        self.decide(condition, false)
    }

    fn guess(&mut self, condition: Temporary) -> bool {
        self.decide(condition, true)
    }

    fn steady(&mut self, value: Temporary) -> Temporary {
        self.emit(MicroOperation::Steady(value))
    }

    fn go(&mut self, transfer: Transfer, target: Temporary) -> Result<(), ()> {
        self.effect(MicroOperation::Go(transfer, target))
    }

    fn halt(&mut self) -> Result<(), ()> {
        Err(())
    }

    fn fault(&mut self, _: &'static Cause, _: &[Temporary]) {}

    fn serve(&mut self, service: Service, argument: Temporary) -> Result<Temporary, ()> {
        Ok(self.emit(MicroOperation::Serve(service, argument)))
    }

    fn known(&mut self, _: Temporary) -> Result<u64, ()> {
        Err(())
    }

    fn host(&mut self, _: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), ()> {
        Err(())
    }
}
