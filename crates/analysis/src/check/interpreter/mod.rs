//! The abstract interpreter, whose values are what is known of values. It follows one path through one instruction.

mod arrays;
mod cells;
mod faults;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_exec::paths::PathExplorer;
use pilha_isa::fault::Cause;
use pilha_isa::frame_model::FrameModel;
use pilha_isa::layout::Layout;
use pilha_isa::meaning::{Binary, Engine, Function, Hint, Purpose, Role, Service, Transfer, Unary};
use pilha_isa::space::{Register, Space};
use pilha_isa::stack::Stack;
use pilha_isa::state::{Refusal, State, World};

use super::arrays::{Flow, Holder};
use super::declarations::Declarations;
use super::state::AbstractState;
use super::value::{Anchor, Half, Kind, Value};
use crate::check::Checkable;

/// For all the paths of one instruction. Cells of several types fork at every step of a level, and tell nothing new.
const MOST_ACCESSES: u32 = 1024;

/// Why a path ends before its instruction does.
pub enum Stop {
    Halt,
    Fault(Box<Diagnostic>),
    /// The rest depends on a value that is not known.
    Opaque,
}

/// The procedure and the program around an instruction.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub machine: &'a dyn Checkable,
    /// The state before the first step.
    pub start: &'a State,
    pub is_main: bool,
    /// How many cells of its frame the caller filled.
    pub passed: i32,
}

/// A variable of a frame among the operands that an instruction uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Use {
    pub level: u32,
    pub offset: Option<i32>,
    pub is_named: bool,
    pub writes: bool,
}

/// One path through an instruction.
#[derive(Default)]
pub struct Path {
    pub state: AbstractState,
    pub transfer: Option<(Transfer, Option<u32>)>,
    pub stop: Option<Stop>,
    pub next: u32,
    /// It goes against a constant condition.
    pub is_infeasible: bool,
    /// It was chosen by a value that is not known.
    pub is_conditional: bool,
    pub mistakes: Vec<Diagnostic>,
    pub variable: Option<Use>,
    /// It writes the display.
    pub closes_frame: bool,
    /// The static links followed.
    pub level: u32,
    /// The lowest position popped, if it is below the procedure's first.
    pub lowest: i32,
    /// The value popped last, which is where a return goes.
    pub popped: Option<Value>,
    /// How many cells it used, as a measure of the time that it took.
    pub accesses: u32,
    /// It asked for input, output or an allocation.
    pub is_served: bool,
    /// It pushed or stored something after that, as a read does.
    pub takes_input: bool,
    /// Where it moves values that may be arrays.
    pub flows: Vec<Flow>,
    /// The instruction that gave the array of which it uses an element, and whether it takes that for a byte.
    pub element: Option<(u32, bool)>,
    /// The faults that values could cause, each with the instruction that pushed the value.
    pub risks: Vec<(Code, u32)>,
}

pub struct AbstractInterpreter<'a> {
    context: Context<'a>,
    layout: &'a Layout,
    declarations: &'a mut Declarations,
    address: u32,
    before: &'a AbstractState,
    path: Path,
    explorer: &'a mut PathExplorer,
    purpose: Purpose,
    accepted_tags: Option<u8>,
    accesses: u32,
    /// The field that the next access to the heap is to.
    field: Option<i32>,
}

/// Every path that the instruction can take from this state.
pub fn paths(
    context: Context<'_>,
    declarations: &mut Declarations,
    address: u32,
    state: &AbstractState,
) -> Vec<Path> {
    let (mut paths, mut explorer, mut accesses) = (Vec::<Path>::new(), PathExplorer::default(), 0);
    loop {
        let mut interpreter = AbstractInterpreter {
            context,
            layout: context.machine.layout(),
            declarations,
            address,
            before: state,
            path: Path { state: AbstractState { follows_call: false, ..state.clone() }, ..Path::default() },
            explorer: &mut explorer,
            purpose: Purpose::Bookkeeping,
            accepted_tags: None,
            accesses: 0,
            field: None,
        };
        let (result, next) = context.machine.interpret_abstractly(address, &mut interpreter);
        accesses += interpreter.accesses + 1;
        let mut path = Path { stop: result.err(), next, accesses: interpreter.accesses, ..interpreter.path };
        path.state.operands.retain(|&(position, _)| position < path.state.depth);
        let has_more = explorer.next_path();
        let gives_up = has_more && accesses > MOST_ACCESSES / 2;
        if gives_up {
            path.state.havoc(Space::Stack);
        }
        paths.push(path);
        if gives_up || !has_more {
            return paths;
        }
    }
}

impl AbstractInterpreter<'_> {
    /// Only the main program knows where its stack starts.
    fn is_absolute(&self) -> bool {
        self.context.is_main && self.path.state.conflict.is_none()
    }

    fn address_of(&self, position: i32) -> Half {
        match self.is_absolute() {
            true => Half::Exact(position.wrapping_add(self.layout.stack.floor)),
            false => Half::At(Anchor::Stack, position),
        }
    }

    fn position_of(&self, address: Half) -> Option<i32> {
        match address {
            Half::Exact(address) if self.context.is_main => {
                Some(address.saturating_sub(self.layout.stack.floor))
            }
            Half::At(Anchor::Stack, position) => Some(position),
            _ => None,
        }
    }

    fn risk(&mut self, code: Code, value: Value) {
        self.path.risks.extend(value.origin.map(|origin| (code, origin)));
    }

    fn warn(&mut self, warning: Diagnostic) {
        self.path.mistakes.push(warning);
    }

    fn expect_reference(&mut self, value: Value, id: &'static str) {
        if value.kind == Kind::Number {
            let warning = Diagnostic::warning(Code::NotAnArray).saying(id);
            self.warn(warning.involving(value.origin, Message::new("value-pushed")));
        }
    }

    fn entered(&mut self, parameters: i32, cells: i32) {
        self.note_parameters(parameters);
        let state = &mut self.path.state;
        let open = state.frames.innermost();
        state.frames.open(cells, self.address);
        state.havoc(Space::Frames);
        state.takes_arguments &= parameters == 0;
        if let Some(open) = open
            && !self.layout.frames.is_some_and(|model| model.may_nest)
        {
            self.warn(open.entered_again(self.address));
        }
    }
}

impl Engine for AbstractInterpreter<'_> {
    type Value = Value;
    type Stop = Stop;

    fn constant(&self, bits: u64) -> Value {
        Value::constant(bits)
    }

    fn unary(&self, operation: Unary, value: Value) -> Value {
        value.unary(operation)
    }

    fn binary(&self, operation: Binary, left: Value, right: Value) -> Value {
        left.binary(operation, right)
    }

    fn compute(&self, function: Function, left: Value, right: Value) -> Value {
        left.compute(function, right)
    }

    fn get(&self, register: Register) -> Value {
        let stack = self.layout.stack;
        let is_frame_pointer = |model: &FrameModel| model.frame_pointer() == Some(register);
        let has_no_frames = self.is_absolute() && self.before.frames.count() == 0;
        Value::integer(match (self.layout.frames_among_operands(), self.layout.frames_apart()) {
            _ if register == stack.pointer => self.address_of(self.path.state.depth - stack.to_free),
            (Some(model), _) if is_frame_pointer(&model) => self.address_of(0),
            (_, Some(model))
                if has_no_frames && (is_frame_pointer(&model) || register == model.stack.pointer) =>
            {
                Half::Exact(self.context.start.register(register))
            }
            (_, Some(model)) if is_frame_pointer(&model) => Half::At(Anchor::Frame, 0),
            _ => Half::Unknown,
        })
    }

    fn set(&mut self, register: Register, value: Value) {
        // Far beyond any stack, and far from overflowing.
        const DEEPEST: i32 = 1 << 29;
        if register == self.layout.stack.pointer {
            match self.position_of(value.low) {
                Some(position) => {
                    self.path.state.depth = position.clamp(-DEEPEST, DEEPEST) + self.layout.stack.to_free
                }
                None => self.path.state.conflict(self.address),
            }
        }
    }

    fn reach(&mut self, space: Space, address: Value, outside: &'static Cause) -> Result<(), Stop> {
        self.accesses += 1;
        self.risk(outside.code, address);
        let (layout, limit) = (self.layout.space(space), self.context.start.memory(space).limit());
        match address.low {
            // Any other size is the user's to choose.
            Half::Exact(at) if at < 0 || layout.size.is_fixed() && at as u32 >= limit => {
                Err(self.fail(outside.outside(at, layout, limit), address))
            }
            _ if self.accesses > MOST_ACCESSES => Err(Stop::Opaque),
            _ => Ok(()),
        }
    }

    fn load(&mut self, space: Space, address: Value, outside: &'static Cause) -> Result<Value, Stop> {
        let purpose = std::mem::replace(&mut self.purpose, Purpose::Bookkeeping);
        self.reach(space, address, outside)?;
        let value = self.read(space, address.low, purpose);
        let value = self.note_load(space, address.low, purpose, value);
        Ok(if self.layout.space(space).integers_only {
            Value { high: Half::Exact(0), ..value }
        } else {
            value
        })
    }

    fn store(
        &mut self,
        space: Space,
        address: Value,
        value: Value,
        outside: &'static Cause,
    ) -> Result<(), Stop> {
        let purpose = std::mem::replace(&mut self.purpose, Purpose::Bookkeeping);
        self.reach(space, address, outside)?;
        self.path.takes_input |= self.path.is_served;
        self.note_store(space, address.low, purpose, value);
        self.write(space, address.low, value, purpose);
        Ok(())
    }

    fn fill(&mut self, _: &Stack, count: i32, value: Value) -> Result<(), Stop> {
        self.fill_top(count, value);
        Ok(())
    }

    /// Both paths are followed even on a constant, since a compiler must get both right.
    fn branch(&mut self, condition: Value) -> bool {
        let answer = self.explorer.decide();
        match condition.low.exact() {
            Some(truth) => self.path.is_infeasible |= answer != (truth != 0),
            None => self.path.is_conditional = true,
        }
        answer
    }

    fn likely(&mut self, condition: Value) -> bool {
        condition.low.exact().map_or_else(|| self.explorer.decide(), |truth| truth != 0)
    }

    fn shortcut(&mut self, condition: Value) -> bool {
        condition.low.exact().is_some_and(|truth| truth != 0)
    }

    fn require(&mut self, condition: Value, cause: &'static Cause, values: &[Value]) -> Result<(), Stop> {
        self.risk(cause.code, condition);
        match condition.low {
            Half::Exact(0) => Err(self.fail(self.describe(cause, values), condition)),
            _ => Ok(()),
        }
    }

    fn speculate(&mut self, value: Value) -> Value {
        value
    }

    fn go(&mut self, transfer: Transfer, target: Value) -> Result<(), Stop> {
        self.risk(Code::BadJump, target);
        match target.low.exact().map(|target| target as u32) {
            Some(address) if self.layout.ends_at_start && address == self.layout.code.start => self.halt(),
            Some(address) if !self.layout.targets().contains(&address) => {
                Err(self.fail(transfer.outside_code(self.layout, address as i32), target))
            }
            address => {
                self.path.transfer = Some((transfer, address));
                Ok(())
            }
        }
    }

    fn halt(&mut self) -> Result<(), Stop> {
        Err(Stop::Halt)
    }

    fn fault(&mut self, cause: &'static Cause, values: &[Value]) -> Stop {
        self.fail(self.describe(cause, values), Value::UNKNOWN)
    }

    fn serve(&mut self, _: Service, argument: Value) -> Result<Value, Stop> {
        self.risk(Code::BadFree, argument);
        self.path.is_served = true;
        Ok(Value { kind: Kind::Number, ..Value::UNKNOWN })
    }

    fn concretize(&mut self, value: Value) -> Result<u64, Stop> {
        value.bits().ok_or(Stop::Opaque)
    }

    fn host(&mut self, _: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), Stop> {
        self.path.is_served = true;
        Ok(())
    }

    fn hint(&mut self, hint: Hint<Value>) -> Result<(), Stop> {
        match hint {
            Hint::Access(purpose) => self.purpose = purpose,
            Hint::Follows { .. } => self.purpose = Purpose::Pointee,
            Hint::Moved(cells) => self.moved(cells),
            Hint::Declares { accepted_tags } => self.accepted_tags = Some(accepted_tags),
            Hint::Entered { parameters, cells } => self.entered(parameters, cells),
            // With no frame at all, the meaning faults by itself.
            Hint::Exits if self.path.state.frames.count() == 0 && self.is_absolute() => {}
            Hint::Exits => {
                self.path.state.havoc(Space::Frames);
                if !self.path.state.frames.close(self.address) {
                    self.warn(Diagnostic::warning(Code::UnbalancedFrame).saying("check-no-frame-to-leave"));
                }
            }
            Hint::Dereferences(value) => self.expect_reference(value, "not-an-array"),
            Hint::Indexes { array, as_bytes } => {
                if let Kind::From(source) = array.kind {
                    self.path.element = Some((source, as_bytes));
                }
            }
            Hint::Selects { object, field } => {
                self.field = Some(field);
                self.expect_reference(object, "not-an-object")
            }
            Hint::Freed { .. } => {}
        }
        Ok(())
    }

    fn annotate(&mut self, value: Value, role: Role<Value>) -> Value {
        let of = match role {
            Role::OuterFrame { of } => of,
            Role::Reference | Role::Bytes => {
                let made = Holder::NewArray { address: self.address, of_bytes: matches!(role, Role::Bytes) };
                self.path.flows.push(Flow { from: made, to: Holder::Result(self.address) });
                return Value { kind: Kind::From(self.address), ..value };
            }
            Role::Object { .. } | Role::Block { .. } => return Value { kind: Kind::Unknown, ..value },
        };
        self.path.level = if let Half::At(Anchor::Outer(level), _) = of.low { level + 1 } else { 1 };
        if value.low.exact().is_some() {
            value
        } else {
            Value::integer(Half::At(Anchor::Outer(self.path.level), 0))
        }
    }
}
