//! The engine that turns a meaning into data: a tree of micro-operations with a fork at each
//! decision. It runs the meaning once for each leaf.

use std::cell::RefCell;
use std::rc::Rc;

use pilha_isa::fault::Cause;
use pilha_isa::machine::Switches;
use pilha_isa::meaning::{Binary, Block, Engine, Function, Meaning, Service, Source, Transfer, Unary};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::{Refusal, World};
use rustc_hash::FxHashMap;

use crate::paths::PathExplorer;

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
    /// As `Engine::fill_block`. It must bail out at a count above `MOST_ROUNDS`.
    Fill(Block<Temporary>, Temporary),
    /// As `Engine::copy_block`, with the same limit.
    Copy(Source<Temporary>, Block<Temporary>),
    Speculate(Temporary),
    Go(Transfer, Temporary),
    Serve(Service, Temporary),
}

#[derive(Debug)]
pub struct Fork {
    pub condition: Temporary,
    /// One way is expected; otherwise this is the program's own decision.
    pub is_likely: bool,
    pub yes: Path,
    pub no: Path,
}

#[derive(Debug)]
pub enum End {
    Completes,
    /// A fault, a halt or a rare case, for the reference interpreter.
    Bailout,
    Fork(Box<Fork>),
}

#[derive(Debug)]
pub struct Path {
    pub operations: Vec<MicroOperation>,
    pub end: End,
}

impl Path {
    /// Whether it does so before its end.
    pub fn calls_service(&self) -> bool {
        self.operations.iter().any(|operation| matches!(operation, MicroOperation::Serve(..)))
    }
}

#[derive(Clone, Debug)]
pub struct Recording {
    pub root: Rc<Path>,
    /// The address that follows the instruction.
    pub next: u32,
}

/// Equal instructions share one tree. Most of a program repeats a few, and a tree takes dozens of allocations.
pub(crate) fn recordings<M: Meaning>(machine: &M, switches: Switches) -> impl FnMut(u32) -> Recording {
    let mut trees = FxHashMap::default();
    move |address| {
        let (instruction, next) = machine.fetch(address, switches);
        let tree = || {
            Rc::new(explore(
                &|recorder| M::execute(recorder, &instruction).is_ok(),
                &mut PathExplorer::default(),
            ))
        };
        let root = match machine.has_directive(address) {
            true => Rc::new(Path { operations: Vec::new(), end: End::Bailout }),
            false => trees.entry(instruction).or_insert_with(tree).clone(),
        };
        Recording { root, next }
    }
}

/// The tree below the decisions that the explorer prescribes. One run answers the later ones `true`, and the
/// explorer then comes to the `false` side of each, from the last to the first.
fn explore(run: &dyn Fn(&mut Recorder<'_>) -> bool, explorer: &mut PathExplorer) -> Path {
    let given = explorer.prescribed();
    let mut recorder =
        Recorder { operations: RefCell::new(Vec::with_capacity(64)), explorer, decisions: Vec::new() };
    let mut end = if run(&mut recorder) { End::Completes } else { End::Bailout };
    let (mut operations, decisions) = (recorder.operations.into_inner(), recorder.decisions);
    for &Decision { position, condition, is_likely } in decisions[given..].iter().rev() {
        let yes = Path { operations: operations.split_off(position), end };
        let has_path = explorer.next_path();
        debug_assert!(has_path, "a decision that was answered `true` has another side");
        end = End::Fork(Box::new(Fork { condition, is_likely, yes, no: explore(run, explorer) }));
    }
    let start = given.checked_sub(1).map_or(0, |last| decisions[last].position);
    Path { operations: operations.split_off(start), end }
}

struct Decision {
    position: usize,
    condition: Temporary,
    is_likely: bool,
}

struct Recorder<'a> {
    operations: RefCell<Vec<MicroOperation>>,
    explorer: &'a mut PathExplorer,
    decisions: Vec<Decision>,
}

impl Recorder<'_> {
    fn emit(&self, operation: MicroOperation) -> Temporary {
        let mut operations = self.operations.borrow_mut();
        operations.push(operation);
        Temporary(operations.len() - 1)
    }

    fn effect(&self, operation: MicroOperation) -> Result<(), ()> {
        self.emit(operation);
        Ok(())
    }

    fn decide(&mut self, condition: Temporary, is_likely: bool) -> bool {
        self.decisions.push(Decision { position: self.operations.get_mut().len(), condition, is_likely });
        self.explorer.decide()
    }
}

impl Engine for Recorder<'_> {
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

    fn fill_block(&mut self, block: Block<Temporary>, value: Temporary, _: &'static Cause) -> Result<(), ()> {
        self.effect(MicroOperation::Fill(block, value))
    }

    fn copy_block(
        &mut self,
        source: Source<Temporary>,
        block: Block<Temporary>,
        _: &'static Cause,
    ) -> Result<(), ()> {
        self.effect(MicroOperation::Copy(source, block))
    }

    fn branch(&mut self, condition: Temporary) -> bool {
        self.decide(condition, false)
    }

    fn likely(&mut self, condition: Temporary) -> bool {
        self.decide(condition, true)
    }

    fn speculate(&mut self, value: Temporary) -> Temporary {
        self.emit(MicroOperation::Speculate(value))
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

    fn inlines_services(&self) -> bool {
        true
    }

    fn concretize(&mut self, _: Temporary) -> Result<u64, ()> {
        Err(())
    }

    fn host(&mut self, _: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), ()> {
        Err(())
    }
}
