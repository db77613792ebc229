//! The program's input, read only when it asks, and without going deaf to Ctrl-C or the clock.

use std::io::{self, ErrorKind, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;

const CHUNK_BYTES: usize = 1 << 16;
const LOOK_UP_EVERY: Duration = Duration::from_millis(10);

/// A read cannot be interrupted portably, so a thread does it: one read for each request.
type Reader = (Sender<()>, Receiver<io::Result<Vec<u8>>>);

pub struct Keyboard {
    source: Option<Box<dyn Read + Send>>,
    reader: Option<Reader>,
    is_asking: bool,
}

impl Keyboard {
    pub fn new(source: Box<dyn Read + Send>) -> Self {
        Keyboard { source: Some(source), reader: None, is_asking: false }
    }

    /// The next bytes, which are none at the end of the input, or `None` after a moment's wait.
    pub fn poll(&mut self) -> io::Result<Option<Vec<u8>>> {
        if let Some(source) = self.source.take() {
            self.reader = Some(spawn(source)?);
        }
        let Some((requests, answers)) = &self.reader else { return Ok(Some(Vec::new())) };
        if !std::mem::replace(&mut self.is_asking, true) {
            requests.send(()).map_err(io::Error::other)?;
        }
        match answers.recv_timeout(LOOK_UP_EVERY) {
            Err(RecvTimeoutError::Timeout) => Ok(None),
            answer => {
                self.is_asking = false;
                answer.map_err(io::Error::other)?.map(Some)
            }
        }
    }
}

fn spawn(mut source: Box<dyn Read + Send>) -> io::Result<Reader> {
    let (ask, requests) = mpsc::channel();
    let (answer, answers) = mpsc::channel();
    std::thread::Builder::new().spawn(move || {
        let mut buffer = vec![0; CHUNK_BYTES];
        let mut read = || loop {
            match source.read(&mut buffer) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => return result.map(|length| buffer[..length].to_vec()),
            }
        };
        while requests.recv().is_ok() && answer.send(read()).is_ok() {}
    })?;
    Ok((ask, answers))
}
