use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};
use std::sync::Arc;

use super::{Input, Memory, Notice, Output};
use crate::diagnostic::{Diagnostic, Message};
use crate::fault::{Cause, FaultCode};
use crate::layout::Space;

/// Why an instruction did not complete. It has changed nothing, and can be tried again.
#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    Fault(FaultCode, Box<Message>),
    /// The cell is not allocated yet. If it lies beyond the space's limit, the cause is the fault.
    Outside(Space, i32, &'static Cause),
    NeedsInput,
    /// The host must take the output first.
    OutputFull,
    OutputLimit,
    /// Only the careful interpreter knows the place that a warning needs.
    NeedsCare,
}

impl Refusal {
    pub fn fault(code: FaultCode, message: Message) -> Self {
        Refusal::Fault(code, Box::new(message))
    }
}

impl From<&'static Cause> for Refusal {
    fn from(cause: &'static Cause) -> Self {
        Refusal::fault(cause.code, Message::new(cause.message))
    }
}

/// Strings by number. Equal strings have equal numbers, so engines compare them as integers.
#[derive(Clone, Debug, Default)]
pub struct Texts {
    list: Vec<Arc<str>>,
    numbers: HashMap<Arc<str>, u32>,
}

impl Texts {
    pub fn number(&mut self, text: &str) -> u32 {
        if let Some(&number) = self.numbers.get(text) {
            return number;
        }
        let number = self.list.len() as u32;
        let text: Arc<str> = text.into();
        self.list.push(text.clone());
        self.numbers.insert(text, number);
        number
    }

    pub fn get(&self, number: u32) -> &str {
        self.list.get(number as usize).map_or("", |text| text)
    }
}

/// The part of the state that services work on. They write cells only with [`Memory::put`].
#[derive(Clone, Debug)]
pub struct World {
    pub heap: Memory,
    pub marks: Memory,
    pub input: Input,
    pub output: Output,
    pub texts: Texts,
    /// Constant bytes that instructions print from.
    pub literals: Arc<[u8]>,
    /// How many single cells an allocator has ever handed out.
    pub issued: u32,
    /// Those of them that were given back, lowest first.
    pub released: BinaryHeap<Reverse<u32>>,
    /// A fault that lets the program go on, and is reported when it would have finished.
    pub deferred: Option<(FaultCode, Diagnostic)>,
    /// The instruction under way, while the careful interpreter runs it.
    pub(crate) careful_at: Option<u32>,
    pub(crate) warned: Vec<&'static str>,
}

impl World {
    pub(super) fn new(heap: Memory, marks: Memory, input: Input, output: Output) -> Self {
        World {
            heap,
            marks,
            input,
            output,
            texts: Texts::default(),
            literals: Arc::new([]),
            issued: 0,
            released: BinaryHeap::new(),
            deferred: None,
            careful_at: None,
            warned: Vec::new(),
        }
    }

    /// Gives the warning at the current instruction, unless one with its code was given before.
    pub fn warn_once(
        &mut self,
        code: &'static str,
        warning: impl FnOnce(&World) -> Diagnostic,
    ) -> Result<(), Refusal> {
        if !self.warned.contains(&code) {
            let warning = warning(self).at_address(self.careful_at.ok_or(Refusal::NeedsCare)?);
            self.warned.push(code);
            self.output.notify(Notice::Diagnostic(Box::new(warning)));
        }
        Ok(())
    }

    /// Warns of a read that found no number, which some machines answer with 0.
    pub fn warn_read_as_zero(&mut self) -> Result<(), Refusal> {
        self.warn_once("input-read-as-zero", |world| {
            let warning = Diagnostic::warning("input-read-as-zero");
            match world.input.line() {
                Ok(Some(line)) => warning.with("text", line),
                _ => warning.saying("input-ended-read-as-zero"),
            }
        })
    }
}
