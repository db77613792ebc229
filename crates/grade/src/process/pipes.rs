//! Unix: a command's output goes through a pipe. A file would be emptied by each `> /dev/stdout`.

use std::io::{self, ErrorKind, PipeReader, Read};
use std::os::fd::{AsFd, BorrowedFd};
use std::process::Stdio;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};

const CHUNK: usize = 16 << 10;

pub struct Capture {
    /// Absent once every writer has closed it.
    pipe: Option<PipeReader>,
    bytes: Vec<u8>,
    cap: u64,
}

impl Capture {
    pub fn open(cap: u64) -> io::Result<(Capture, Stdio)> {
        let (reader, writer) = io::pipe()?;
        // A child that is left behind may hold the pipe open, so reading must never wait.
        rustix::io::ioctl_fionbio(&reader, true)?;
        Ok((Capture { pipe: Some(reader), bytes: Vec::new(), cap }, writer.into()))
    }

    /// Takes what has been written, and says whether it is more than the cap.
    pub fn is_over(&mut self) -> io::Result<bool> {
        let mut chunk = [0; CHUNK];
        while let Some(pipe) = self.pipe.as_mut().filter(|_| self.bytes.len() as u64 <= self.cap) {
            match pipe.read(&mut chunk) {
                Ok(0) => self.pipe = None,
                Ok(length) => {
                    // A command that prints much should not have to wait for pilha's turn on the processor.
                    #[cfg(target_os = "linux")]
                    if (self.bytes.len()..self.bytes.len() + length).contains(&CHUNK) {
                        let _ = rustix::pipe::fcntl_setpipe_size(&*pipe, 1 << 20);
                    }
                    self.bytes.extend_from_slice(&chunk[..length]);
                }
                Err(error) if error.kind() == ErrorKind::WouldBlock => break,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(self.bytes.len() as u64 > self.cap)
    }

    pub fn finish(mut self) -> io::Result<Vec<u8>> {
        self.bytes.truncate(self.cap.try_into().unwrap_or(usize::MAX));
        Ok(self.bytes)
    }
}

/// Sleeps until there is output, or until `exit` says that the command has ended.
pub fn sleep(streams: &[Capture], exit: Option<BorrowedFd<'_>>, most: Duration) {
    /// Where the system cannot say when a child ends, it is asked this often.
    const NAP: Duration = Duration::from_millis(1);
    let most = if exit.is_some() { most } else { most.min(NAP) };
    let pipes = streams.iter().filter_map(|stream| stream.pipe.as_ref()).map(AsFd::as_fd);
    let mut watched: Vec<_> =
        pipes.chain(exit).map(|fd| PollFd::from_borrowed_fd(fd, PollFlags::IN)).collect();
    // A signal only ends the sleep early.
    let _ = poll(&mut watched, Timespec::try_from(most).ok().as_ref());
}
