//! Executable memory, and the calls into and out of it. All of the project's `unsafe` is here.
//!
//! The call into native code is only as sound as the translator, since that code uses raw pointers.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::mem::offset_of;

use cranelift_codegen::ir::Function as Lowered;
use cranelift_codegen::isa::OwnedTargetIsa;
use cranelift_entity::PrimaryMap;
use cranelift_jit::{JITBuilder, JITModule};
use cranelift_module::{Module, ModuleError, default_libcall_names};
use pilha_isa::meaning::{Function, Service};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::{State, World};

use crate::ir::{ExitId, ExitReason, Graph, SideExit};
use crate::job::{Failure, Job};
use crate::options::Dump;

thread_local! {
    /// Cranelift's tables, whose memory serves the next region too.
    static WORKSPACE: Cell<Option<cranelift_codegen::Context>> = const { Cell::new(None) };
}

/// What native code and its caller share.
#[repr(C)]
pub struct Context {
    pub bases: [*mut u64; Space::COUNT],
    /// The registers on the way in; the roots of an exit's fields on the way out. The last stays zero.
    fields: [i32; SideExit::FIELDS + 1],
    /// The largest cell whose tag is 0. As a constant, Cranelift would load it again for each test of a tag.
    pub largest_untagged: u64,
    /// What the last service gave.
    pub result: u64,
    world: *mut World,
    lengths: [usize; Space::COUNT],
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
    // SAFETY: the caller's promise. `Activation::run` holds the state exclusively and is waiting for this call.
    let (service, context, world) = unsafe {
        (std::mem::transmute::<*const (), Service>(service), &mut *context, &mut *(*context).world)
    };
    let result = service(world, argument);
    // Native code goes on with the old addresses.
    let is_in_place = |space: Space, cells: &[u64]| {
        (cells.as_ptr(), cells.len())
            == (context.bases[space as usize].cast_const(), context.lengths[space as usize])
    };
    assert!(
        is_in_place(Space::Heap, &world.heap.cells) && is_in_place(Space::Marks, &world.marks.cells),
        "a service must leave growing to the interpreter"
    );
    result.map_or(0, |result| {
        context.result = result;
        1
    })
}

/// # Safety
///
/// The `count` cells from `first` must lie in one memory that nothing else is using.
pub unsafe extern "C" fn fill(first: *mut u64, count: usize, value: u64) -> u64 {
    // SAFETY: the caller's promise.
    unsafe { std::slice::from_raw_parts_mut(first, count) }.fill(value);
    0
}

/// # Safety
///
/// As for [`fill`], and the same for the cells from `source`.
pub unsafe extern "C" fn copy(first: *mut u64, count: usize, source: *const u64) -> u64 {
    // SAFETY: the caller's promise.
    unsafe { std::ptr::copy(source, first, count) };
    0
}

type Entry = unsafe extern "C" fn(*mut Context, u32, i32) -> u32;

/// How to read the state after one exit: each field is the context's field named here plus an offset.
struct ExitMap {
    reason: ExitReason,
    fields: [(u8, i32); SideExit::FIELDS],
}

/// One compiled region.
pub struct Code {
    module: Option<JITModule>,
    function: Entry,
    entries: u32,
    exit_maps: PrimaryMap<ExitId, ExitMap>,
    /// The memory sizes that its checks compare with.
    lengths: [i32; Space::COUNT],
    /// The most steps that it makes between two looks at the budget.
    longest: u32,
}

impl Code {
    /// `lowered` must have been lowered from `graph` for this job: running it relies on that.
    pub(crate) fn new(
        isa: OwnedTargetIsa,
        lowered: Lowered,
        graph: &Graph,
        job: &Job,
        longest: u32,
    ) -> Result<Code, Failure> {
        let refused = |error: ModuleError| Failure::Cranelift(error.to_string());
        let mut builder = JITBuilder::with_isa(isa, default_libcall_names());
        // Without SSE4.1 Cranelift calls this, and a static program cannot look it up by name.
        extern "C" fn trunc(value: f64) -> f64 {
            value.trunc()
        }
        builder.symbol("trunc", trunc as *const u8);
        let mut module = JITModule::new(builder);
        let name = module.declare_anonymous_function(&lowered.signature).map_err(refused)?;
        let mut context = WORKSPACE.take().unwrap_or_else(cranelift_codegen::Context::new);
        context.clear();
        context.func = lowered;
        context.set_disasm(job.options.wants(Dump::Asm));
        let defined = module.define_function(name, &mut context);
        if let Some(listing) = context.compiled_code().and_then(|code| code.vcode.as_ref()) {
            job.options.dump(Dump::Asm, job.number, || listing.clone());
        }
        WORKSPACE.set(Some(context));
        debug_assert!(defined.is_ok(), "{defined:?}");
        defined.map_err(refused)?;
        module.finalize_definitions().map_err(refused)?;
        // SAFETY: `lower` gives the function this signature, in the host's calling convention.
        let function =
            unsafe { std::mem::transmute::<*const u8, Entry>(module.get_finalized_function(name)) };
        let exit_map = |exit: &SideExit| {
            let parts = exit.fields(&graph.values);
            let holder = |root| parts.iter().position(|part| part.0 == Some(root));
            ExitMap {
                reason: exit.reason,
                fields: parts
                    .map(|(root, offset)| (root.and_then(holder).unwrap_or(SideExit::FIELDS) as u8, offset)),
            }
        };
        let exit_maps = graph.exits.values().map(exit_map).collect();
        Ok(Code {
            module: Some(module),
            function,
            entries: graph.entries.len() as u32,
            exit_maps,
            lengths: job.lengths,
            longest,
        })
    }
}

/// A stay in native code. It may pass through many regions, and tells the state once, when it is dropped.
pub struct Activation<'a> {
    state: &'a mut State,
    context: Context,
    pub address: u32,
    pub steps: u64,
}

impl<'a> Activation<'a> {
    #[inline(always)]
    pub fn new(state: &'a mut State) -> Self {
        let mut context = Context {
            bases: [std::ptr::null_mut(); Space::COUNT],
            fields: [0; SideExit::FIELDS + 1],
            largest_untagged: u32::MAX.into(),
            result: 0,
            world: std::ptr::null_mut(),
            lengths: [0; Space::COUNT],
        };
        context.fields[..Register::COUNT].copy_from_slice(&state.registers);
        for space in Space::ALL {
            let cells = &mut state.memory_mut(space).cells;
            (context.bases[space as usize], context.lengths[space as usize]) =
                (cells.as_mut_ptr(), cells.len());
        }
        Activation { context, address: state.address, steps: 0, state }
    }

    /// Runs from an entry for at most `budget` steps. `None` if that is too few to start.
    #[inline(always)]
    pub fn run(&mut self, code: &Code, entry: u32, budget: u64) -> Option<(ExitId, ExitReason)> {
        let budget = (budget.min(1 << 30) as u32).checked_sub(code.longest)? as i32;
        let is_large_enough = |space: usize| self.context.lengths[space] >= code.lengths[space] as usize;
        assert!(entry < code.entries && (0..Space::COUNT).all(is_large_enough), "memory never shrinks");
        self.context.world = &raw mut self.state.world;
        // SAFETY: the code touches only the context and cells below `lengths`, by the arguments in
        // `translate`, from `memory` on. Those cells exist, as was just checked, and
        // `serve` sees that they stay in place. The module that owns the code lives as long as `code`.
        let exit = ExitId::from_u32(unsafe { (code.function)(&raw mut self.context, entry, budget) });
        let (exit_map, mut fields) = (&code.exit_maps[exit], [0; SideExit::FIELDS]);
        for (field, &(holder, offset)) in fields.iter_mut().zip(&exit_map.fields) {
            *field = self.context.fields[usize::from(holder)].wrapping_add(offset);
        }
        let [registers @ .., address, left] = fields;
        self.context.fields[..Register::COUNT].copy_from_slice(&registers);
        self.address = address as u32;
        self.steps += (i64::from(budget) - i64::from(left)) as u64;
        Some((exit, exit_map.reason))
    }
}

impl Drop for Activation<'_> {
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

/// An allocator for tests, which finds native code's writes just outside a memory.
///
/// It puts canaries on both sides of whatever could be a vector of cells, and looks at them when that is freed.
pub struct CanaryAllocator;

type Canaries = [u64; 16];

const CANARIES: Canaries = [0xCA9A_21E5_CA9A_21E5; 16];

thread_local! {
    static OVERRUNS: Cell<u64> = const { Cell::new(0) };
}

impl CanaryAllocator {
    /// How many of the allocations that this thread has freed had a canary overwritten.
    pub fn overruns() -> u64 {
        OVERRUNS.get()
    }

    /// The layout with room for the canaries, if it gets any.
    fn padded(layout: Layout) -> Option<Layout> {
        if layout.align() != align_of::<u64>() || !layout.size().is_multiple_of(size_of::<u64>()) {
            return None;
        }
        Layout::from_size_align(layout.size() + 2 * size_of::<Canaries>(), layout.align()).ok()
    }

    /// # Safety
    ///
    /// `allocate` must give null or a block of the layout that it is asked for.
    unsafe fn fence(layout: Layout, allocate: impl Fn(Layout) -> *mut u8) -> *mut u8 {
        let Some(padded) = Self::padded(layout) else { return allocate(layout) };
        let block = allocate(padded);
        if block.is_null() {
            return block;
        }
        // SAFETY: the block has room for canaries on both sides of `layout`, and all three are aligned for cells.
        unsafe {
            let inside = block.add(size_of::<Canaries>());
            block.cast::<Canaries>().write(CANARIES);
            inside.add(layout.size()).cast::<Canaries>().write(CANARIES);
            inside
        }
    }
}

// SAFETY: each allocation lies inside one of the system's, whose layout follows from its own.
unsafe impl GlobalAlloc for CanaryAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller promises that the size is not zero, and padding only adds to it.
        unsafe { Self::fence(layout, |layout| System.alloc(layout)) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as in `alloc`.
        unsafe { Self::fence(layout, |layout| System.alloc_zeroed(layout)) }
    }

    unsafe fn dealloc(&self, inside: *mut u8, layout: Layout) {
        // SAFETY: the caller promises that `fence` gave this pointer for this layout.
        unsafe {
            let Some(padded) = Self::padded(layout) else { return System.dealloc(inside, layout) };
            let block = inside.sub(size_of::<Canaries>());
            if [block, inside.add(layout.size())]
                .iter()
                .any(|side| side.cast::<Canaries>().read() != CANARIES)
            {
                OVERRUNS.set(OVERRUNS.get() + 1);
            }
            System.dealloc(block, padded);
        }
    }
}
