//! Between addresses and the lines that a person sees: the file's, or the listing's for an object file.

use std::sync::Arc;

use pilha_base::diagnostic::{Message, closest};
use pilha_base::source::Source;
use pilha_base::text::parse_integer;
use pilha_isa::debug_info::DebugInfo;
use pilha_isa::inspect::{Boundary, Inspect};
use pilha_isa::machine::Machine;
use pilha_isa::space::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trigger {
    /// The instruction at this address is next.
    Reach(u32),
    /// The same for a function's first statement, but not when a loop comes back to it.
    Enter(u32),
    /// An instruction has changed this cell's value.
    Change(Cell),
}

impl Trigger {
    pub fn address(self) -> Option<u32> {
        match self {
            Trigger::Reach(address) | Trigger::Enter(address) => Some(address),
            Trigger::Change(_) => None,
        }
    }
}

pub struct Places {
    machine: Arc<dyn Inspect>,
    info: Arc<DebugInfo>,
    /// The file's text, or else the listing.
    pub text: Arc<Source>,
    /// Where instructions start, in ascending order.
    pub addresses: Vec<u32>,
    /// For each of those. A routine that a compiler added has no lines.
    lines: Vec<Option<u32>>,
    /// Where a step by lines may stop, in ascending order.
    pub(crate) statements: Vec<u32>,
}

impl Places {
    pub(crate) fn new(machine: Arc<dyn Inspect>, info: Arc<DebugInfo>) -> Self {
        let addresses = machine.addresses();
        let (text, lines) = match &info.source {
            Some(source) => {
                let line = |&address: &u32| Some(source.line_of(info.span_at(address)?.start) as u32);
                (source.clone(), addresses.iter().map(line).collect())
            }
            None => listing(&*machine, &addresses),
        };
        // As in gdb, a function is entered once its frame is open and its variables can be seen.
        let is_in_body = |&address: &u32| {
            info.function_at(address)
                .is_some_and(|function| function.span.is_some() && function.code.start != address)
        };
        let statements = match info.source_map() {
            Some(map) if info.line_map.is_some() => map.statements.clone(),
            Some(map) => map.statements.iter().copied().filter(is_in_body).collect(),
            None => addresses.clone(),
        };
        Places { machine, info, text, addresses, lines, statements }
    }

    /// The position in `addresses` of the instruction at or around an address.
    pub fn index_of(&self, address: u32) -> usize {
        self.addresses.partition_point(|&start| start <= address).saturating_sub(1)
    }

    pub fn line_at(&self, address: u32) -> Option<usize> {
        Some((*self.lines.get(self.index_of(address))?)? as usize)
    }

    /// Whether a step by lines may stop at this address.
    pub fn is_statement(&self, address: u32) -> bool {
        self.statements.binary_search(&address).is_ok()
    }

    /// Whether coming from `previous` to the statement at `address` enters a line.
    pub(crate) fn enters_line(&self, previous: u32, address: u32) -> bool {
        if self.info.line_map.is_some() {
            return self.enters_mapped_line(previous, address);
        }
        self.line_at(previous) != self.line_at(address)
            || match self.info.function_at(address) {
                Some(function) => function.code.start == previous,
                None => self.machine.row(previous).next != address,
            }
    }

    /// A map does not say where statements start, so a return into the middle of a line must be told from an entry.
    fn enters_mapped_line(&self, previous: u32, address: u32) -> bool {
        let line = self.line_at(address);
        let is_return = self.machine.boundary(previous) == Some(Boundary::Return)
            || self.machine.call_returning_to(address.into()).is_some();
        if is_return && address > 0 && self.line_at(address - 1) == line {
            return false;
        }
        self.line_at(previous) != line || !self.is_statement(previous)
    }

    /// The first statement on this line, or on the next line that has one.
    pub fn at_line(&self, line: usize) -> Result<u32, Message> {
        let placed = self.statements.iter().filter_map(|&address| Some((self.line_at(address)?, address)));
        let first = placed.filter(|&(own, _)| own >= line).min().filter(|_| line > 0);
        first
            .map(|(_, address)| address)
            .ok_or_else(|| Message::new("debug-no-code-at-line").with("line", line))
    }

    /// An address at which an instruction starts.
    pub fn at_address(&self, address: i64) -> Result<u32, Message> {
        let found =
            u32::try_from(address).ok().filter(|address| self.addresses.binary_search(address).is_ok());
        found.ok_or_else(|| Message::new("debug-no-code-at-address").with("address", address))
    }

    /// The names of functions and labels, each with the place to stop at.
    pub fn names(&self) -> impl Iterator<Item = (&str, Trigger)> {
        let functions = self.info.source_map().into_iter().flat_map(|map| &map.functions);
        let functions = functions.filter_map(|function| {
            let first =
                self.statements.get(self.statements.partition_point(|&start| start < function.code.start))?;
            function
                .code
                .contains(first)
                .then_some((function.name.trim_matches(['<', '>']), Trigger::Enter(*first)))
        });
        let labels =
            self.info.labels.iter().map(|(&address, label)| (label.as_str(), Trigger::Reach(address)));
        functions.chain(labels)
    }

    /// A place as gdb writes it: `12` or `file:12` is a line, `*12` an address, and a word a function or label.
    /// An object file has no lines of its own, so there `12` is an address too.
    pub fn find(&self, place: &str) -> Result<Trigger, Message> {
        if let Some(address) = place.strip_prefix('*').and_then(|address| parse_address(address.trim())) {
            return self.at_address(address).map(Trigger::Reach);
        }
        let place = place.trim_end_matches(':').rsplit(':').next().unwrap_or(place);
        if let Some(number) = parse_integer(place) {
            let address = match self.info.source {
                Some(_) => self.at_line(usize::try_from(number).unwrap_or(0)),
                None => self.at_address(number),
            };
            return address.map(Trigger::Reach);
        }
        let bare = |name: &str| name.trim_matches(['@', '_', '<', '>']).to_lowercase();
        let exact = self.names().find(|&(name, _)| name == place);
        match exact.or_else(|| self.names().find(|&(name, _)| bare(name) == bare(place))) {
            // A label may stand after the last instruction.
            Some((_, Trigger::Reach(address))) => self.at_address(address.into()).map(Trigger::Reach),
            Some((_, function)) => Ok(function),
            None => Err(unknown("debug-unknown-place", place, self.names().map(|(name, _)| name))),
        }
    }
}

/// Decimal, or hexadecimal after `0x`.
pub fn parse_address(text: &str) -> Option<i64> {
    let (sign, digits) = text.strip_prefix('-').map_or((1, text), |digits| (-1, digits));
    match digits.strip_prefix("0x").or_else(|| digits.strip_prefix("0X")) {
        Some(digits) => i64::from_str_radix(digits, 16).ok()?.checked_mul(sign),
        None => parse_integer(text),
    }
}

/// Says that a word is unknown, and what it may misspell.
pub fn unknown<'a>(id: &'static str, word: &str, known: impl IntoIterator<Item = &'a str>) -> Message {
    let mistake = Message::new(id).with("text", word);
    match closest(word, known) {
        Some(name) => Message::new("debug-with-advice")
            .with("mistake", mistake)
            .with("advice", Message::new("did-you-mean").with("name", name)),
        None => mistake,
    }
}

/// The course's listing, and the line of each instruction in it.
fn listing(machine: &dyn Machine, addresses: &[u32]) -> (Arc<Source>, Vec<Option<u32>>) {
    let text = machine.listing();
    let mut numbered = (1..).zip(text.lines());
    let line = |&address: &u32| {
        let listed = machine.listed(address);
        numbered.find(|&(_, line)| line == listed).map(|(number, _)| number)
    };
    let lines = addresses.iter().map(line).collect();
    (Arc::new(Source::new(text)), lines)
}
