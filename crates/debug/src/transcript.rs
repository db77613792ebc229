//! The program's output, which goes back with the run but reaches the host only once.

use pilha_isa::state::Emitted;

/// How much of the output is kept. An endless loop that prints must not fill the memory.
const TAIL_BYTES: usize = 1 << 16;

#[derive(Clone, Copy, Default)]
struct Counts {
    bytes: u64,
    notices: u64,
}

/// The output up to some step.
#[derive(Clone, Default)]
pub struct Printed {
    counts: Counts,
    recent: Vec<u8>,
}

impl Printed {
    pub fn total(&self) -> u64 {
        self.counts.bytes
    }

    pub fn tail(&self) -> &[u8] {
        &self.recent[self.recent.len().saturating_sub(TAIL_BYTES)..]
    }

    pub fn trimmed(&self) -> Printed {
        Printed { counts: self.counts, recent: self.tail().to_vec() }
    }
}

#[derive(Default)]
pub struct Transcript {
    pub printed: Printed,
    /// The most that any visit has got to.
    furthest: Counts,
    /// What was emitted for the first time, until the host takes it.
    pub fresh: Vec<Emitted>,
}

impl Transcript {
    pub fn add(&mut self, emitted: Emitted) {
        let Printed { counts, recent } = &mut self.printed;
        match emitted {
            Emitted::Output(bytes) => {
                let repeated = (self.furthest.bytes - counts.bytes).min(bytes.len() as u64) as usize;
                counts.bytes += bytes.len() as u64;
                self.furthest.bytes = self.furthest.bytes.max(counts.bytes);
                recent.extend_from_slice(&bytes);
                if recent.len() > 2 * TAIL_BYTES {
                    recent.drain(..recent.len() - TAIL_BYTES);
                }
                match (self.fresh.last_mut(), &bytes[repeated..]) {
                    (_, []) => {}
                    (Some(Emitted::Output(earlier)), new) => earlier.extend_from_slice(new),
                    (_, new) => self.fresh.push(Emitted::Output(new.to_vec())),
                }
            }
            Emitted::Notice(_) => {
                counts.notices += 1;
                if counts.notices > self.furthest.notices {
                    self.furthest.notices = counts.notices;
                    self.fresh.push(emitted);
                }
            }
        }
    }
}
