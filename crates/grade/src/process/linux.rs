//! What Linux adds to Unix: a command's memory and waiting time, and children that leave their group.

use std::collections::HashMap;
use std::fs::{self, File};
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::os::unix::ffi::OsStrExt;
use std::time::Duration;

use rustix::fs::{MemfdFlags, memfd_create};
use rustix::process::{self, Pid, PidfdFlags, Signal, WaitOptions};

use super::Usage;
use super::platform::Running;

pub fn memory_file() -> Option<File> {
    memfd_create("pilha", MemfdFlags::CLOEXEC).ok().map(File::from)
}

fn children(process: Pid, thread: Pid) -> Option<Vec<Pid>> {
    let list = fs::read_to_string(format!("/proc/{process}/task/{thread}/children")).ok()?;
    Some(list.split_whitespace().filter_map(parse_id).collect())
}

fn parse_id(text: &str) -> Option<Pid> {
    Pid::from_raw(text.parse().ok()?)
}

/// Orphans become children of the main thread, which starts no command while workers do.
fn main_thread_children() -> Option<Vec<Pid>> {
    children(process::getpid(), process::getpid())
}

/// Gives the children that pilha has already, such as a `tee` from the shell that started it.
pub fn adopt_orphans() -> Vec<Pid> {
    let Some(children) = main_thread_children() else { return Vec::new() };
    let _ = process::set_child_subreaper(Some(process::getpid()));
    children
}

/// Ends every adopted process but those of commands that are still running.
pub(super) fn end_orphans(slots: &[Option<Running>], spared: &[Pid]) {
    /// Each round uncovers the children of the last.
    const MOST_GENERATIONS: usize = 100;
    let is_needed = |orphan: Pid| {
        let group = process::getpgid(Some(orphan)).ok();
        let environment = fs::read(format!("/proc/{orphan}/environ")).unwrap_or_default();
        let scratch = environment.split(|&byte| byte == 0).find_map(|entry| entry.strip_prefix(b"TMPDIR="));
        let owns = |running: &Running| {
            running.group == group || scratch == Some(running.scratch.as_os_str().as_bytes())
        };
        slots.iter().flatten().any(owns)
    };
    for _ in 0..MOST_GENERATIONS {
        let mut orphans = main_thread_children().unwrap_or_default();
        orphans.retain(|&orphan| {
            !spared.contains(&orphan)
                && !is_needed(orphan)
                && process::kill_process(orphan, Signal::KILL).is_ok()
        });
        if orphans.is_empty() {
            return;
        }
        for orphan in orphans {
            let _ = process::waitpid(Some(orphan), WaitOptions::empty());
        }
    }
}

pub struct Observer {
    leader: Pid,
    /// Readable once the leader has exited.
    exit: Option<OwnedFd>,
    /// By thread, the nanoseconds that it had waited for a processor at the last look.
    delays: HashMap<Pid, u64>,
}

impl Observer {
    pub fn new(leader: Pid) -> Self {
        Observer {
            leader,
            exit: process::pidfd_open(leader, PidfdFlags::empty()).ok(),
            delays: HashMap::new(),
        }
    }

    /// Absent on an old kernel.
    pub fn exit(&self) -> Option<BorrowedFd<'_>> {
        self.exit.as_ref().map(AsFd::as_fd)
    }

    /// Follows the tree of children, since reading all of `/proc` would slow every command on a busy server.
    pub(super) fn usage(&mut self) -> Usage {
        const MOST_PROCESSES: usize = 4096;
        let mut family = main_thread_children().unwrap_or_default();
        family.retain(|&orphan| orphan != self.leader && process::getpgid(Some(orphan)) == Ok(self.leader));
        family.push(self.leader);
        let (mut usage, earlier) = (Usage::default(), std::mem::take(&mut self.delays));
        for _ in 0..MOST_PROCESSES {
            let Some(id) = family.pop() else { break };
            usage.memory += second_number(&format!("/proc/{id}/statm")) * rustix::param::page_size() as u64;
            let threads = fs::read_dir(format!("/proc/{id}/task")).into_iter().flatten();
            for thread in threads.filter_map(|entry| parse_id(entry.ok()?.file_name().to_str()?)) {
                family.extend(children(id, thread).unwrap_or_default());
                let delay = second_number(&format!("/proc/{id}/task/{thread}/schedstat"));
                let added = delay.saturating_sub(earlier.get(&thread).copied().unwrap_or(0));
                usage.delay = usage.delay.max(Duration::from_nanos(added));
                self.delays.insert(thread, delay);
            }
        }
        usage
    }
}

/// The resident pages in `statm`, and the waiting time in `schedstat`. A process that is gone has none.
fn second_number(path: &str) -> u64 {
    fs::read_to_string(path).ok().and_then(|text| text.split(' ').nth(1)?.parse().ok()).unwrap_or(0)
}
