use std::any::Any;
use std::collections::HashMap;
use std::fmt::Debug;
use std::sync::Arc;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

use super::{Input, Memory, Notice, Output};
use crate::fault::{Cause, Fault};
use crate::space::Space;

/// Why an instruction did not complete. It has changed nothing, and can be tried again.
#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    Fault(Box<Fault>),
    /// The cell is not allocated yet. If it lies beyond the space's limit, the cause is the fault.
    Outside(Space, i32, &'static Cause),
    NeedsInput,
    /// The host must take the output first.
    OutputFull,
    OutputLimit,
    /// Only the reference interpreter knows the place that a warning needs.
    NeedsAddress,
}

impl Refusal {
    pub fn fault(code: Code, message: Message) -> Self {
        Fault { code, message, follows_link: false }.into()
    }
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Refusal::Fault(Box::new(fault))
    }
}

impl From<&'static Cause> for Refusal {
    fn from(cause: &'static Cause) -> Self {
        cause.fault().into()
    }
}

/// Strings by number. Equal strings have equal numbers, so engines compare them as integers.
#[derive(Clone, Debug, Default)]
pub struct Texts {
    list: Vec<Arc<str>>,
    numbers: HashMap<Arc<str>, u32>,
    bytes: usize,
}

impl Texts {
    /// Roughly what the tables take for each string.
    const BYTES_OF_ENTRY: usize = 64;

    /// Refuses a new string if all would then take more than so many bytes.
    pub fn number_within(&mut self, text: &str, most_bytes: usize) -> Option<u32> {
        (self.bytes + text.len() <= most_bytes || self.numbers.contains_key(text)).then(|| self.number(text))
    }

    pub fn number(&mut self, text: &str) -> u32 {
        if let Some(&number) = self.numbers.get(text) {
            return number;
        }
        let number = self.list.len() as u32;
        self.bytes += text.len() + Self::BYTES_OF_ENTRY;
        let text: Arc<str> = text.into();
        self.list.push(text.clone());
        self.numbers.insert(text, number);
        number
    }

    pub fn get(&self, number: u32) -> &str {
        self.list.get(number as usize).map_or("", |text| text)
    }
}

/// State that only one machine has, such as its allocator's lists. It goes back with the rest.
pub trait Extension: Any + Debug + Send {
    fn duplicate(&self) -> Box<dyn Extension>;

    /// Roughly the memory that a copy takes.
    fn bytes(&self) -> usize;
}

impl Clone for Box<dyn Extension> {
    fn clone(&self) -> Self {
        self.duplicate()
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
    pub(super) extension: Option<Box<dyn Extension>>,
    /// The instruction under way, while the reference interpreter runs it.
    pub reference_at: Option<u32>,
    pub(super) warned: Vec<Code>,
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
            extension: None,
            reference_at: None,
            warned: Vec::new(),
        }
    }

    /// The machine's own state, unless it has not been needed yet.
    pub fn extension<T: Extension>(&self) -> Option<&T> {
        (self.extension.as_deref()? as &dyn Any).downcast_ref()
    }

    pub fn extension_mut<T: Extension + Default>(&mut self) -> &mut T {
        let extension: &mut dyn Any = &mut **self.extension.get_or_insert_with(|| Box::new(T::default()));
        extension.downcast_mut().expect("a machine has one type of extension")
    }

    /// Gives the warning at the current instruction, unless one with its code was given before.
    pub fn warn_once(
        &mut self,
        code: Code,
        warning: impl FnOnce(&World) -> Diagnostic,
    ) -> Result<(), Refusal> {
        if !self.warned.contains(&code) {
            let warning = warning(self).at_address(self.reference_at.ok_or(Refusal::NeedsAddress)?);
            self.warned.push(code);
            self.output.notify(Notice::Diagnostic(Box::new(warning)));
        }
        Ok(())
    }

    /// Warns of a read that found no number, which some machines answer with 0.
    pub fn warn_read_as_zero(&mut self) -> Result<(), Refusal> {
        self.warn_once(Code::InputReadAsZero, |world| {
            let warning = Diagnostic::warning(Code::InputReadAsZero);
            match world.input.line() {
                Ok(Some(line)) => warning.with("text", line),
                _ => warning.saying("input-ended-read-as-zero"),
            }
        })
    }
}
