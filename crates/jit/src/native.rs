//! Executable memory, and the calls into and out of it. All of the project's `unsafe` is here.

use std::cell::Cell;
use std::mem::offset_of;

use cranelift_codegen::ir::Function as Lowered;
use cranelift_codegen::isa::OwnedTargetIsa;
use cranelift_jit::{JITBuilder, JITModule};
use cranelift_module::{Module, default_libcall_names};
use pilha_isa::meaning::{Function, Service};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::{State, World};

use crate::ir::{Exit, Graph, Reason};

thread_local! {
    /// Cranelift's tables, whose memory serves the next region too.
    static WORKSPACE: Cell<Option<cranelift_codegen::Context>> = const { Cell::new(None) };
}

/// What native code and its caller share.
#[repr(C)]
pub struct Context {
    pub bases: [*mut u64; Space::COUNT],
    /// The registers on the way in; the roots of an exit's fields on the way out. The last stays zero.
    fields: [i32; Exit::FIELDS + 1],
    /// What the last service gave.
    pub result: u64,
    world: *mut World,
}

impl Context {
    pub fn field(field: usize) -> i32 {
        (offset_of!(Context, fields) + field * size_of::<i32>()) as i32
    }
}

/// # Safety
///
/// `function` must be the address of a [`Function`].
pub unsafe extern "C" fn compute(function: *const (), left: u64, right: u64) -> u64 {
    // SAFETY: the caller's promise.
    let function = unsafe { std::mem::transmute::<*const (), Function>(function) };
    function(left, right)
}

/// Returns 1 if the service was done, and 0 if it refused.
///
/// # Safety
///
/// `service` must be the address of a [`Service`], and `context` that of the run under way.
pub unsafe extern "C" fn serve(service: *const (), context: *mut Context, argument: u64) -> u64 {
    // SAFETY: the caller's promise. `Visit::run` holds the state exclusively and is waiting for this call.
    let (service, context, world) = unsafe {
        (std::mem::transmute::<*const (), Service>(service), &mut *context, &mut *(*context).world)
    };
    let memories =
        |world: &World| [&world.heap, &world.marks].map(|memory| (memory.cells.as_ptr(), memory.cells.len()));
    let before = memories(world);
    let result = service(world, argument);
    // Native code goes on with the old addresses.
    assert!(before == memories(world), "a service must leave growing to the interpreter");
    result.map_or(0, |result| {
        context.result = result;
        1
    })
}

type Entry = unsafe extern "C" fn(*mut Context, u32, i32) -> u32;

/// How to read the state after one exit: each field is the context's field named here plus an offset.
struct Landing {
    reason: Reason,
    fields: [(u8, i32); Exit::FIELDS],
}

/// One compiled region.
pub struct Code {
    module: Option<JITModule>,
    function: Entry,
    entries: u32,
    landings: Vec<Landing>,
    /// The memory sizes that its checks compare with.
    lengths: [i32; Space::COUNT],
    /// The most steps that it makes between two looks at the budget.
    longest: u32,
}

impl Code {
    /// `None` where Cranelift or the system refuses; the interpreter runs the region then.
    ///
    /// `lowered` must have been lowered from `graph` for these `lengths`: running it relies on that.
    pub(crate) fn new(
        isa: OwnedTargetIsa,
        lowered: Lowered,
        graph: &Graph,
        lengths: [i32; Space::COUNT],
        longest: u32,
    ) -> Option<Code> {
        let mut module = JITModule::new(JITBuilder::with_isa(isa, default_libcall_names()));
        let name = module.declare_anonymous_function(&lowered.signature).ok()?;
        let mut context = WORKSPACE.take().unwrap_or_else(cranelift_codegen::Context::new);
        context.clear();
        context.func = lowered;
        let defined = module.define_function(name, &mut context);
        WORKSPACE.set(Some(context));
        debug_assert!(defined.is_ok(), "{defined:?}");
        defined.ok()?;
        module.finalize_definitions().ok()?;
        // SAFETY: `lower` gives the function this signature, in the host's calling convention.
        let function =
            unsafe { std::mem::transmute::<*const u8, Entry>(module.get_finalized_function(name)) };
        let landing = |exit: &Exit| {
            let parts = exit.fields(&graph.values);
            let holder = |root| parts.iter().position(|part| part.0 == Some(root));
            Landing {
                reason: exit.reason,
                fields: parts
                    .map(|(root, offset)| (root.and_then(holder).unwrap_or(Exit::FIELDS) as u8, offset)),
            }
        };
        let landings = graph.exits.iter().map(landing).collect();
        Some(Code {
            module: Some(module),
            function,
            entries: graph.entries.len() as u32,
            landings,
            lengths,
            longest,
        })
    }

    pub fn lengths(&self) -> [i32; Space::COUNT] {
        self.lengths
    }
}

/// A stay in native code. It may pass through many regions, and tells the state once, when it is dropped.
pub struct Visit<'a> {
    state: &'a mut State,
    context: Context,
    lengths: [usize; Space::COUNT],
    pub address: u32,
    pub steps: u64,
}

impl<'a> Visit<'a> {
    #[inline(always)]
    pub fn new(state: &'a mut State) -> Self {
        let mut context = Context {
            bases: [std::ptr::null_mut(); Space::COUNT],
            fields: [0; Exit::FIELDS + 1],
            result: 0,
            world: std::ptr::null_mut(),
        };
        context.fields[..Register::COUNT].copy_from_slice(&state.registers);
        let mut lengths = [0; Space::COUNT];
        for space in Space::ALL {
            let cells = &mut state.memory_mut(space).cells;
            (context.bases[space as usize], lengths[space as usize]) = (cells.as_mut_ptr(), cells.len());
        }
        Visit { context, lengths, address: state.address, steps: 0, state }
    }

    /// Runs from an entry for at most `budget` steps. `None` if that is too few to start.
    #[inline(always)]
    pub fn run(&mut self, code: &Code, entry: u32, budget: u64) -> Option<Reason> {
        let budget = (budget.min(1 << 30) as u32).checked_sub(code.longest)? as i32;
        let is_large_enough = |space: usize| self.lengths[space] >= code.lengths[space] as usize;
        assert!(entry < code.entries && (0..Space::COUNT).all(is_large_enough), "memory never shrinks");
        self.context.world = &raw mut self.state.world;
        // SAFETY: the code touches only the context and cells below `lengths`, which exist as was just
        // checked, and which `serve` sees stay in place. The module that owns it lives as long as `code`.
        let exit = unsafe { (code.function)(&raw mut self.context, entry, budget) };
        let (landing, mut fields) = (&code.landings[exit as usize], [0; Exit::FIELDS]);
        for (field, &(holder, offset)) in fields.iter_mut().zip(&landing.fields) {
            *field = self.context.fields[usize::from(holder)].wrapping_add(offset);
        }
        let [registers @ .., address, left] = fields;
        self.context.fields[..Register::COUNT].copy_from_slice(&registers);
        self.address = address as u32;
        self.steps += (i64::from(budget) - i64::from(left)) as u64;
        Some(landing.reason)
    }
}

impl Drop for Visit<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.state.registers.copy_from_slice(&self.context.fields[..Register::COUNT]);
        self.state.address = self.address;
        self.state.steps += self.steps;
    }
}

impl Drop for Code {
    fn drop(&mut self) {
        if let Some(module) = self.module.take() {
            // SAFETY: the only pointer into the module is `self.function`, and no call to it is under way.
            unsafe { module.free_memory() }
        }
    }
}
