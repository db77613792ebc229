//! Dividing work between threads and between machines.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::{fmt, thread};

use serde::{Deserialize, Serialize};

use crate::Trouble;

/// The compilers recurse as deep as source nests.
const STACK_BYTES: usize = 8 << 20;

pub fn processors() -> usize {
    thread::available_parallelism().map_or(1, usize::from)
}

/// Does the tasks below `count`, which start in order, and hands each result to this thread.
///
/// After trouble, or once `deliver` breaks, the tasks under way are still delivered, but no other starts.
pub fn in_parallel<Worker, Done: Send>(
    count: usize,
    jobs: usize,
    new_worker: impl Fn() -> Worker + Sync,
    task: impl Fn(&mut Worker, usize) -> Result<Done, Trouble> + Sync,
    mut deliver: impl FnMut(usize, Done) -> Result<ControlFlow<()>, Trouble>,
) -> Result<(), Trouble> {
    let next = AtomicUsize::new(0);
    let (sender, results) = mpsc::sync_channel(jobs);
    let work = |sender: mpsc::SyncSender<_>| {
        let mut worker = new_worker();
        let take = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&index| index < count);
        let _ = std::iter::from_fn(take).try_for_each(|index| {
            let done = task(&mut worker, index);
            if done.is_err() {
                // Here too, or this worker takes another task before its trouble is received.
                next.fetch_max(count, Ordering::Relaxed);
            }
            sender.send((index, done))
        });
    };
    thread::scope(|scope| {
        for started in 0..jobs.min(count) {
            let sender = sender.clone();
            let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || work(sender));
            // Fewer threads do the same work.
            assert!(thread.is_ok() || started > 0, "the system refuses to start a thread");
        }
        drop(sender);
        let mut troubles = Vec::new();
        for (index, done) in results {
            let flow = done.and_then(|done| deliver(index, done));
            if !matches!(flow, Ok(ControlFlow::Continue(()))) {
                next.fetch_max(count, Ordering::Relaxed);
            }
            troubles.extend(flow.err().map(|trouble| (index, trouble)));
        }
        troubles.into_iter().min_by_key(|&(index, _)| index).map_or(Ok(()), |(_, trouble)| Err(trouble))
    })
}

/// One of several equal parts, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub index: usize,
    pub count: usize,
}

impl Shard {
    pub const WHOLE: Shard = Shard { index: 1, count: 1 };

    pub fn parse(text: &str) -> Option<Shard> {
        let (index, count) = text.split_once('/')?;
        let shard = Shard { index: index.trim().parse().ok()?, count: count.trim().parse().ok()? };
        (1..=shard.count).contains(&shard.index).then_some(shard)
    }

    /// Dealt in turn, so that neighbours, which are often alike, spread over the parts.
    pub fn of<T>(self, all: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
        all.into_iter().skip(self.index - 1).step_by(self.count)
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}/{}", self.index, self.count)
    }
}
