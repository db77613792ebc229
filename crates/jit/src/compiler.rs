//! One compilation from start to end, on this thread or in the background.

use std::sync::mpsc::{self, Receiver, Sender};

use pilha_isa::space::Space;
use rustc_hash::FxHashSet;

use crate::back_end::{self, Code};
use crate::job::{Failure, Job};
use crate::options::Dump;
use crate::region::Region;
use crate::translate::translate;

pub struct Compiled {
    pub code: Code,
    /// The sizes of the memories that it was compiled for.
    pub lengths: [i32; Space::COUNT],
    /// The size of its region, in instructions.
    pub nodes: usize,
    /// By index, the address of each entry.
    pub entries: Vec<u32>,
    pub addresses: FxHashSet<u32>,
    pub is_full: bool,
    pub left_out: Vec<u32>,
}

fn compile(job: &Job) -> Result<Compiled, Failure> {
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
    Ok(Compiled {
        code: back_end::compile(&graph, job, region.longest)?,
        lengths: job.lengths,
        nodes: region.nodes.len(),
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
