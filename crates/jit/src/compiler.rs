//! One compilation from start to end, on this thread or in the background.

use std::sync::OnceLock;
use std::sync::mpsc::{self, Receiver, Sender};

use cranelift_codegen::isa::OwnedTargetIsa;
use cranelift_codegen::settings::{self, Configurable};
use rustc_hash::FxHashSet;

use crate::job::{Failure, Job};
use crate::lower::lower;
use crate::native::Code;
use crate::options::Dump;
use crate::region::Region;
use crate::translate::translate;

pub struct Compiled {
    pub code: Code,
    /// By index, the address of each entry.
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

fn compile(job: &Job) -> Result<Compiled, Failure> {
    let isa = host().ok_or(Failure::NoBackEnd)?;
    let region = Region::grow(job);
    job.options.dump(Dump::Region, job.number, || region.print(job));
    if cfg!(debug_assertions) {
        region.verify();
    }
    let graph = translate(job, &region)?;
    job.options.dump(Dump::Ir, job.number, || graph.print(job.machine.layout()));
    if cfg!(debug_assertions) {
        graph.verify(job.lengths);
    }
    let lowered = lower(&graph, job, &*isa);
    job.options.dump(Dump::Clif, job.number, || lowered.display().to_string());
    Ok(Compiled {
        code: Code::new(isa, lowered, &graph, job, region.longest)?,
        entries: graph.entries.iter().map(|&(address, _)| address).collect(),
        addresses: region.addresses(),
        is_full: region.is_full,
        left_out: region.left_out,
    })
}

pub type Done = (Job, Option<Compiled>);

fn perform(job: Job) -> Done {
    let compiled = compile(&job);
    if let Err(failure) = &compiled {
        job.options.log(|| format!("== compilation {} from {} failed: {failure}", job.number, job.root));
    }
    (job, compiled.ok())
}

/// Takes one job at a time.
pub struct Compiler {
    in_background: bool,
    /// The thread starts with the first job, and ends after the last once this is dropped.
    thread: Option<(Sender<Job>, Receiver<Done>)>,
    done: Option<Box<Done>>,
}

impl Compiler {
    pub fn new(in_background: bool) -> Self {
        Compiler { in_background, thread: None, done: None }
    }

    pub fn start(&mut self, job: Job) {
        if self.in_background && self.thread.is_none() {
            self.thread = spawn();
            self.in_background = self.thread.is_some();
        }
        match &self.thread {
            // If the thread has died, the job and its profile are lost and the interpreter goes on alone.
            Some((jobs, _)) => _ = jobs.send(job),
            None => self.done = Some(Box::new(perform(job))),
        }
    }

    pub fn finished(&mut self) -> Option<Done> {
        match self.done.take() {
            Some(done) => Some(*done),
            None => self.thread.as_ref()?.1.try_recv().ok(),
        }
    }

    /// Blocks until the job that was started has finished.
    pub fn wait(&mut self) {
        if self.done.is_none()
            && let Some((_, results)) = &self.thread
        {
            self.done = Some(Box::new(results.recv().expect("the compiler's thread has panicked")));
        }
    }
}

fn spawn() -> Option<(Sender<Job>, Receiver<Done>)> {
    let ((send_job, jobs), (send_done, done)) = (mpsc::channel::<Job>(), mpsc::channel());
    let work = move || {
        for job in jobs {
            if send_done.send(perform(job)).is_err() {
                return;
            }
        }
    };
    std::thread::Builder::new().name("compiler".to_owned()).spawn(work).ok().map(|_| (send_job, done))
}
