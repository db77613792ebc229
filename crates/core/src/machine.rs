//! What a machine's folder provides. Engines and front ends see nothing else of it.

use std::collections::BTreeMap;
use std::hash::Hash;
use std::sync::Arc;

use crate::debug::Inspect;
use crate::diagnostic::{Diagnostic, Findings, Message};
use crate::engines::Executable;
use crate::layout::Layout;
use crate::manual::Manual;
use crate::meaning::Engine;
use crate::source_map::SourceMap;
use crate::state::{Datum, State};
use crate::text::{CodePage, Span};

/// Run options that change what an instruction does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Switches {
    pub print_stores: bool,
}

/// The meaning of a loaded program's instructions.
pub trait Meaning: Machine {
    type Instruction: Copy + Eq + Hash + Send + 'static;

    /// Any instruction that always faults. The interpreter's loop stops at one, so it serves as a barrier.
    const FAULTING: Self::Instruction;

    /// The instruction at any address in the code, even inside another one, and the address after it.
    fn fetch(&self, address: u32, switches: Switches) -> (Self::Instruction, u32);

    /// Reading each operand where it is used, not all at the start, keeps the interpreter's registers free.
    fn execute<E: Engine>(engine: &mut E, instruction: &Self::Instruction) -> Result<(), E::Stop>;
}

/// One instruction as a person reads it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub text: String,
    pub next: u32,
    /// What it takes from the stack and leaves there, as in `a b → a+b`.
    pub effect: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    Before,
    After,
}

/// A program loaded for one machine.
pub trait Machine: Inspect + Send + Sync + 'static {
    fn layout(&self) -> &Layout;

    /// Puts the program's constants into a fresh state.
    fn boot(&self, _state: &mut State) {}

    fn row(&self, address: u32) -> Row;

    /// The course's layout for one line of the listing.
    fn listed(&self, address: u32) -> String;

    fn listing(&self) -> String {
        self.addresses().into_iter().map(|address| self.listed(address) + "\n").collect()
    }

    /// Assembly that loads as the same program, without the line that names the machine.
    fn assembly(&self) -> String;

    /// The file that the course's own VM loads.
    fn object(&self) -> Vec<u8>;

    fn datum(&self, cell: u64, _state: &State) -> Datum {
        Datum::Integer(cell as i32)
    }

    /// The addresses of the calls under way, innermost first.
    fn calls(&self, _state: &State) -> Vec<u32> {
        Vec::new()
    }

    /// Whether [`Switches::print_stores`] changes anything.
    fn heeds_print_stores(&self) -> bool {
        false
    }

    fn heap_in_use(&self, _state: &State) -> u64 {
        0
    }

    /// What else is worth knowing about the fault with this catalogue entry.
    fn explain(&self, _message: &str, _state: &State) -> Option<Message> {
        None
    }

    /// What is wrong with an instruction's operands, beyond what its meaning shows.
    fn lint(&self, _address: u32) -> Option<Diagnostic> {
        None
    }

    /// Every procedure that a call with a computed target may reach.
    fn callees(&self, _address: u32) -> Vec<u32> {
        Vec::new()
    }

    /// Whether [`Machine::aside`] has work at this address. Fast engines leave such instructions alone.
    fn has_aside(&self, _address: u32) -> bool {
        false
    }

    /// Runs debugging directives, which watch the state but are no instructions.
    fn aside(&self, _address: u32, _moment: Moment, _state: &mut State) {}

    /// Where instructions start when the code is read from its beginning.
    fn addresses(&self) -> Vec<u32> {
        self.layout().code.clone().collect()
    }
}

/// The addresses from `start` to `end`, stepping by `next`.
pub fn sweep(start: u32, end: u32, next: impl Fn(u32) -> u32) -> Vec<u32> {
    let within = |address: u32| (address < end).then_some(address);
    std::iter::successors(within(start), |&address| within(next(address))).collect()
}

/// What a loader makes of a file.
pub struct Loaded {
    pub machine: Arc<dyn Executable>,
    pub dialect: Option<&'static str>,
    /// The text of each instruction by address, in ascending order. Empty for a binary file.
    pub spans: Vec<(u32, Span)>,
    pub labels: BTreeMap<u32, String>,
    /// Present if the program was compiled from source.
    pub source_map: Option<SourceMap>,
}

impl Loaded {
    pub fn new(machine: impl Meaning) -> Self {
        Loaded {
            machine: Arc::new(machine),
            dialect: None,
            spans: Vec::new(),
            labels: BTreeMap::new(),
            source_map: None,
        }
    }
}

/// What the user has said about a file.
#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    /// The machine was named, not recognised.
    pub named: bool,
    pub dialect: Option<&'static str>,
    /// The program will be written out, so the choice of encoding matters too.
    pub building: bool,
    pub course_limits: bool,
}

/// A loader gives `None` only after it has added an error.
pub type Loader<Input> = fn(&Input, Request, &mut Findings) -> Option<Loaded>;

/// A machine's binary object format.
pub struct BinaryFormat {
    pub recognises: fn(&[u8]) -> bool,
    pub load: Loader<[u8]>,
}

/// A machine with its dialects: the one item that the registry knows of its folder.
pub struct Family {
    pub name: &'static str,
    /// The default is first. Empty where the machine has only one form.
    pub dialects: &'static [&'static str],
    /// Break ties in recognition. The first is what `build` writes.
    pub extensions: &'static [&'static str],
    pub code_page: CodePage,
    /// What opens and closes a comment on one line.
    pub comment: (&'static str, &'static str),
    /// Its messages as Fluent text, in English, Portuguese, Italian and Czech.
    pub catalogues: [&'static str; 4],
    pub manual: Manual,
    /// What `pilha fuzz --vm` derives programs from. Without one it is empty, and only that is refused.
    pub fuzz_grammar: &'static str,
    pub binary: Option<BinaryFormat>,
    /// For each line of a text that is no comment, whether it reads as this machine's.
    pub fits: fn(&str) -> Vec<bool>,
    pub load_text: Loader<str>,
}

/// The catalogues in the calling file's `messages` folder.
#[macro_export]
macro_rules! catalogues {
    () => {
        [
            include_str!("messages/en.ftl"),
            include_str!("messages/pt.ftl"),
            include_str!("messages/it.ftl"),
            include_str!("messages/cs.ftl"),
        ]
    };
}
