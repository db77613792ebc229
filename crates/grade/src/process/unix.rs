//! Unix: each command is a process group.

use std::ffi::OsString;
use std::fs::{self, File, Metadata, Permissions};
use std::io;
use std::os::unix::fs::{FileExt, PermissionsExt, symlink};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use rustix::process::{Pid, Resource, Rlimit, Signal, getrlimit, kill_process_group, setrlimit};

#[cfg(target_os = "linux")]
use super::linux;
pub(super) use super::pipes::Capture;
use super::{End, Usage, pipes};

pub const BACKSLASH_ESCAPES: bool = true;
pub const TEMPORARY_FOLDER: &[&str] = &["TMPDIR"];

/// Its input closes when pilha ends, even by SIGKILL. Its output is the list of groups, which it reads.
const WATCHDOG: &str = r#"read -r _
while read -r group; do [ -z "$group" ] || kill -s KILL -- "-$group"; done <&1
chmod -R u+rwx "$0"; rm -rf "$0""#;
const LIST_WIDTH: usize = 11;

pub fn nameless_file() -> io::Result<File> {
    #[cfg(target_os = "linux")]
    if let Some(file) = linux::memory_file() {
        return Ok(file);
    }
    tempfile::tempfile()
}

/// A command that succeeds if it finds a file, or a program of that name.
pub fn look_for(path: &Path) -> Vec<OsString> {
    let script = r#"case $0 in /*) [ -r "$0" ];; *) command -v "$0";; esac"#;
    vec!["sh".into(), "-c".into(), script.into(), path.into()]
}

pub fn is_native_code(start: &[u8]) -> bool {
    start.starts_with(if cfg!(target_os = "macos") { b"\xcf\xfa\xed\xfe" } else { b"\x7fELF" })
}

pub fn is_script(start: &[u8], _extension: &str) -> bool {
    start.starts_with(b"#!")
}

pub fn may_execute(file: &Metadata) -> bool {
    file.permissions().mode() & 0o100 != 0
}

pub fn allow_execution(path: &Path) -> io::Result<()> {
    fs::set_permissions(path, Permissions::from_mode(0o755))
}

/// A link into the folder `from` leads into its copy `to`, and any other link where it did.
pub fn copy_link(link: &Path, copy: &Path, from: &Path, to: &Path) -> io::Result<()> {
    let Ok(target) = link.canonicalize() else { return symlink(fs::read_link(link)?, copy) };
    match target.strip_prefix(from.canonicalize()?) {
        Ok(inner) => symlink(to.join(inner), copy),
        Err(_) => symlink(target, copy),
    }
}

/// A file that was just written stays busy until the child of another thread has started its own program.
fn spawn(command: &mut Command) -> io::Result<Child> {
    const MOST_TRIES: usize = 100;
    for _ in 1..MOST_TRIES {
        match command.spawn() {
            Err(error) if error.kind() == io::ErrorKind::ExecutableFileBusy => {
                std::thread::sleep(Duration::from_millis(10))
            }
            spawned => return spawned,
        }
    }
    command.spawn()
}

pub fn end_of(status: ExitStatus) -> End {
    // A shell or a wrapper reports its child's signal as 128 more.
    let relayed = status.code().map(|code| code - 128).filter(|signal| (1..32).contains(signal));
    match status.signal().or(relayed) {
        Some(signal) => End::Crashed(
            signal_hook::low_level::signal_name(signal).map_or_else(|| signal.to_string(), str::to_owned),
        ),
        None => End::Exited(status.code().unwrap_or(-1)),
    }
}

/// A command that is running, or about to.
#[cfg_attr(not(target_os = "linux"), expect(dead_code))]
pub(super) struct Running {
    pub group: Option<Pid>,
    pub scratch: PathBuf,
}

/// Knows the commands under way, and sees to it that none outlives pilha.
pub struct Guardian {
    slots: Mutex<Vec<Option<Running>>>,
    /// Absent on a system without a shell.
    watchdog: Option<(Child, File)>,
    #[cfg(target_os = "linux")]
    spared: Vec<Pid>,
}

impl Guardian {
    pub fn new(root: &Path) -> Self {
        // A class's crashes must not fill the disk with core files.
        let _ = setrlimit(Resource::Core, Rlimit { current: Some(0), ..getrlimit(Resource::Core) });
        let start = || -> io::Result<(Child, File)> {
            let list = nameless_file()?;
            let mut shell = Command::new("/bin/sh");
            shell.args(["-c", WATCHDOG]).arg(root).process_group(0);
            Ok((shell.stdin(Stdio::piped()).stdout(list.try_clone()?).stderr(Stdio::null()).spawn()?, list))
        };
        Guardian {
            slots: Mutex::default(),
            watchdog: start().ok(),
            #[cfg(target_os = "linux")]
            spared: linux::adopt_orphans(),
        }
    }

    pub(super) fn start(&self, mut command: Command, scratch: PathBuf) -> io::Result<Group<'_>> {
        let slot = {
            let mut slots = self.slots();
            let free = slots.iter().position(Option::is_none).unwrap_or(slots.len());
            if free == slots.len() {
                slots.push(None);
                self.list(free, None);
            }
            slots[free] = Some(Running { group: None, scratch });
            free
        };
        let spawned = spawn(command.process_group(0));
        if spawned.is_err() {
            self.slots()[slot] = None;
        }
        let child = spawned?;
        let id = Pid::from_child(&child);
        self.list(slot, Some(id));
        self.slots()[slot].iter_mut().for_each(|running| running.group = Some(id));
        Ok(Group {
            guardian: self,
            slot,
            child,
            #[cfg(target_os = "linux")]
            observer: linux::Observer::new(id),
        })
    }

    fn slots(&self) -> MutexGuard<'_, Vec<Option<Running>>> {
        self.slots.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn list(&self, slot: usize, group: Option<Pid>) {
        let Some((_, list)) = &self.watchdog else { return };
        let line = format!("{:LIST_WIDTH$}\n", group.map_or(String::new(), |id| id.as_raw_pid().to_string()));
        // The list matters only if pilha is killed, so a failure here stops nothing.
        let _ = list.write_all_at(line.as_bytes(), (slot * line.len()) as u64);
    }
}

impl Drop for Guardian {
    fn drop(&mut self) {
        if let Some((watchdog, _)) = &mut self.watchdog {
            let _ = watchdog.wait();
        }
    }
}

pub(super) struct Group<'a> {
    guardian: &'a Guardian,
    slot: usize,
    child: Child,
    #[cfg(target_os = "linux")]
    observer: linux::Observer,
}

impl Group<'_> {
    /// Also returns when there is output to take.
    pub fn wait(&mut self, streams: &[Capture], most: Duration) -> io::Result<Option<ExitStatus>> {
        #[cfg(target_os = "linux")]
        let exit = self.observer.exit();
        #[cfg(not(target_os = "linux"))]
        let exit = None;
        pipes::sleep(streams, exit, most);
        self.child.try_wait()
    }

    pub fn usage(&mut self) -> Usage {
        #[cfg(target_os = "linux")]
        return self.observer.usage();
        #[cfg(not(target_os = "linux"))]
        Usage::default()
    }
}

impl Drop for Group<'_> {
    fn drop(&mut self) {
        // These fail only when nothing is left to end. The leader may have left its group.
        let _ = kill_process_group(Pid::from_child(&self.child), Signal::KILL);
        let _ = self.child.kill();
        let _ = self.child.wait();
        self.guardian.list(self.slot, None);
        let mut slots = self.guardian.slots();
        slots[self.slot] = None;
        #[cfg(target_os = "linux")]
        linux::end_orphans(&slots, &self.guardian.spared);
    }
}
