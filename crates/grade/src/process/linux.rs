//! What Linux adds to Unix: a command's memory and waiting time, and children that leave their group.

use std::collections::{HashMap, HashSet};
use std::fs::{self, File};
use std::os::fd::OwnedFd;
use std::os::unix::ffi::OsStrExt;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{MemfdFlags, memfd_create};
use rustix::process::{self, Pid, PidfdFlags, Signal, WaitOptions};

use super::Usage;
use super::platform::Running;

pub fn memory_file() -> Option<File> {
    memfd_create("pilha", MemfdFlags::CLOEXEC).ok().map(File::from)
}

/// Orphans become children of the main thread, which starts no command while workers do.
fn main_thread_children() -> Option<Vec<Pid>> {
    let list = fs::read_to_string(format!("/proc/self/task/{}/children", std::process::id())).ok()?;
    Some(list.split_whitespace().filter_map(|id| Pid::from_raw(id.parse().ok()?)).collect())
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
        let environment = fs::read(format!("/proc/{}/environ", orphan.as_raw_pid())).unwrap_or_default();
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
    delays: HashMap<i32, u64>,
}

impl Observer {
    pub fn new(leader: Pid) -> Self {
        Observer {
            leader,
            exit: process::pidfd_open(leader, PidfdFlags::empty()).ok(),
            delays: HashMap::new(),
        }
    }

    /// Returns false at once on a kernel that cannot do this.
    pub fn sleep_until_exit(&self, most: Duration) -> bool {
        self.exit.as_ref().is_some_and(|exit| {
            poll(&mut [PollFd::new(exit, PollFlags::IN)], Timespec::try_from(most).ok().as_ref()).is_ok()
        })
    }

    pub(super) fn usage(&mut self) -> Usage {
        let leader = self.leader.as_raw_pid();
        let (mut usage, mut family) = (Usage::default(), HashSet::from([leader]));
        let earlier = std::mem::take(&mut self.delays);
        for id in numbered_entries("/proc") {
            let Some([parent, group, pages]) = status(id) else { continue };
            if group != i64::from(leader) && !family.contains(&(parent as i32)) {
                continue;
            }
            family.insert(id);
            usage.memory += pages as u64 * rustix::param::page_size() as u64;
            for thread in numbered_entries(&format!("/proc/{id}/task")) {
                let delay = delay(id, thread).unwrap_or(0);
                let added = delay.saturating_sub(earlier.get(&thread).copied().unwrap_or(0));
                usage.delay = usage.delay.max(Duration::from_nanos(added));
                self.delays.insert(thread, delay);
            }
        }
        usage
    }
}

fn numbered_entries(folder: &str) -> impl Iterator<Item = i32> + use<> {
    fs::read_dir(folder)
        .into_iter()
        .flatten()
        .filter_map(|entry| entry.ok()?.file_name().to_str()?.parse().ok())
}

/// A process's parent, group and resident pages.
fn status(id: i32) -> Option<[i64; 3]> {
    let line = fs::read(format!("/proc/{id}/stat")).ok()?;
    // The name before the bracket may hold any bytes.
    let fields: Vec<&str> =
        str::from_utf8(line.rsplit(|&byte| byte == b')').next()?).ok()?.split_whitespace().collect();
    let field = |index: usize| fields.get(index)?.parse().ok();
    Some([field(1)?, field(2)?, field(21)?])
}

fn delay(id: i32, thread: i32) -> Option<u64> {
    fs::read_to_string(format!("/proc/{id}/task/{thread}/schedstat")).ok()?.split(' ').nth(1)?.parse().ok()
}
