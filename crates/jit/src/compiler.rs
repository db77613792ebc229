//! One compilation from start to end, here or on another thread.

use std::collections::HashSet;
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, OnceLock};

use cranelift_codegen::isa::OwnedTargetIsa;
use cranelift_codegen::settings::{self, Configurable};
use pilha_exec::interpretable::Interpretable;
use pilha_isa::machine::Switches;
use pilha_isa::space::Space;
use rustc_hash::FxHashSet;

use crate::lower::lower;
use crate::native::Code;
use crate::profile::Profile;
use crate::region::Region;
use crate::translate::translate;

pub struct Job {
    pub machine: Arc<dyn Interpretable>,
    pub switches: Switches,
    /// Lent to the job, which saves copying it: nothing is profiled while the compiler is busy.
    pub profile: Profile,
    pub root: u32,
    /// The memories' sizes. They only grow, so checks against these stay safe.
    pub lengths: [i32; Space::COUNT],
    /// Follow instructions that have never run, too.
    pub is_eager: bool,
    /// The entries of other regions that cannot grow, where this one should stop.
    pub full_regions: HashSet<u32>,
}

pub struct Compiled {
    pub code: Code,
    /// By index, the address of each way in.
    pub entries: Vec<u32>,
    pub addresses: FxHashSet<u32>,
    pub is_full: bool,
    pub left_out: Vec<u32>,
}

/// `None` where Cranelift has no back end. Cells are stored as little-endian halves of 64-bit words.
fn host() -> Option<OwnedTargetIsa> {
    static HOST: OnceLock<Option<OwnedTargetIsa>> = OnceLock::new();
    let build = || {
        let mut flags = settings::builder();
        let verify = if cfg!(debug_assertions) { "true" } else { "false" };
        // The code arrives optimised, and `lower::placement` has chosen where each value is computed.
        for (name, value) in [("opt_level", "none"), ("enable_verifier", verify), ("unwind_info", "false")] {
            flags.set(name, value).ok()?;
        }
        cranelift_native::builder().ok()?.finish(settings::Flags::new(flags)).ok()
    };
    HOST.get_or_init(|| {
        cfg!(all(target_endian = "little", target_pointer_width = "64")).then(build).flatten()
    })
    .clone()
}

fn compile(job: &Job) -> Option<Compiled> {
    let isa = host()?;
    let region = Region::grow(job);
    let graph = translate(job, &region)?;
    let lowered = lower(&graph, job, &*isa);
    let code = Code::new(isa, lowered, &graph, job.lengths, region.longest)?;
    let entries = graph.entries.iter().map(|&(address, _)| address).collect();
    Some(Compiled {
        code,
        entries,
        addresses: region.addresses(),
        is_full: region.is_full,
        left_out: region.left_out,
    })
}

pub type Done = (Job, Option<Compiled>);

/// Takes one job at a time.
pub enum Compiler {
    Here(Option<Box<Done>>),
    /// The thread starts with the first job, and ends after the last once this is dropped.
    Elsewhere(Option<(Sender<Job>, Receiver<Done>)>),
}

impl Compiler {
    pub fn start(&mut self, job: Job) {
        if let Compiler::Elsewhere(channels @ None) = self {
            *channels = spawn();
        }
        match self {
            // If the thread has died, the job and its profile are lost and the interpreter goes on alone.
            Compiler::Elsewhere(Some((jobs, _))) => _ = jobs.send(job),
            _ => {
                let compiled = compile(&job);
                *self = Compiler::Here(Some(Box::new((job, compiled))));
            }
        }
    }

    pub fn finished(&mut self) -> Option<Done> {
        match self {
            Compiler::Here(done) => done.take().map(|done| *done),
            Compiler::Elsewhere(channels) => channels.as_ref()?.1.try_recv().ok(),
        }
    }
}

fn spawn() -> Option<(Sender<Job>, Receiver<Done>)> {
    let ((send_job, jobs), (send_done, done)) = (mpsc::channel::<Job>(), mpsc::channel());
    let work = move || {
        for job in jobs {
            let compiled = compile(&job);
            if send_done.send((job, compiled)).is_err() {
                return;
            }
        }
    };
    std::thread::Builder::new().name("compiler".to_owned()).spawn(work).ok().map(|_| (send_job, done))
}
