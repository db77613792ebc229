//! Debugging directives such as `&STK`. They print on standard error and change nothing.

use std::fmt;
use std::ops::Range;

use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_base::diagnostic::{Diagnostic, Findings, Message, Severity};
use pilha_base::text::{Cursor, parse_real};
use pilha_isa::machine::Moment;
use pilha_isa::space::Space;
use pilha_isa::stack::Stack;
use pilha_isa::state::{Notice, State};

use super::cells::{Cells, TOP};
use super::extension::Pl0State;
use super::frames::BASE;
use super::javascript_numbers;
use super::line::quoted_character;

const NAMES: [&str; 10] =
    ["REGS", "STK", "STKA", "STKN", "STKRG", "ECHO", "MEM", "HEAP", "STATS", "ASSERT_TOS"];

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Registers,
    Stack,
    Frame,
    Top(i32),
    Range(i32, i32),
    Echo(String),
    Memory,
    Heap,
    Statistics,
    AssertTop(f64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Directive {
    pub address: u32,
    pub moment: Moment,
    pub command: Command,
}

impl Command {
    /// Reads what starts with `&`. The web interpreter goes on after a faulty directive, so that is a warning.
    pub fn read(text: Cursor<'_>, findings: &mut Findings) -> Option<Command> {
        let as_warning =
            |mistake: Box<Diagnostic>| Box::new(Diagnostic { severity: Severity::Warning, ..*mistake });
        findings.keep(Command::parse(text).map_err(as_warning))
    }

    fn parse(mut text: Cursor<'_>) -> Result<Command, Box<Diagnostic>> {
        text.eat("&");
        text.skip_blanks();
        let name = text.take_name();
        let upper = name.text.to_ascii_uppercase();
        if upper == "ECHO" {
            return Ok(Command::Echo(text.trimmed().text.to_owned()));
        }
        text.skip_blanks();
        if let Some((character, _)) = quoted_character(text.rest()).filter(|_| upper == "ASSERT_TOS")
            && !character.is_ascii_digit()
        {
            return Ok(Command::AssertTop(u32::from(character).into()));
        }
        text.cut_comment(&[";", "#", "//"]);
        let mut operand = |form: &str| {
            text.field().ok_or_else(|| Box::new(name.missing_operand(format!("&{upper} {form}"))))
        };
        Ok(match upper.as_str() {
            "REGS" => Command::Registers,
            "STK" => Command::Stack,
            "STKA" => Command::Frame,
            "STKN" => Command::Top(operand("n")?.integer()?),
            "STKRG" => Command::Range(operand("a b")?.integer()?, operand("a b")?.integer()?),
            "MEM" => Command::Memory,
            "HEAP" => Command::Heap,
            "STATS" => Command::Statistics,
            "ASSERT_TOS" => {
                let word = operand("v")?;
                let expected = parse_real(word.text).filter(|real: &f64| real.is_finite());
                Command::AssertTop(expected.ok_or_else(|| {
                    Diagnostic::error(Code::InvalidOperand)
                        .saying("expected-real")
                        .with("text", word.text)
                        .at(word.span)
                })?)
            }
            _ => {
                let unknown = Diagnostic::warning(Code::UnknownDirective)
                    .saying("pl0-unknown-directive")
                    .with("text", name.text);
                return Err(unknown.at(name.span).suggesting(name.text, NAMES).into());
            }
        })
    }
}

impl fmt::Display for Directive {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.command {
            Command::Registers => write!(out, "&REGS"),
            Command::Stack => write!(out, "&STK"),
            Command::Frame => write!(out, "&STKA"),
            Command::Top(count) => write!(out, "&STKN {count}"),
            Command::Range(first, last) => write!(out, "&STKRG {first} {last}"),
            Command::Echo(text) => write!(out, "&ECHO {text}"),
            Command::Memory => write!(out, "&MEM"),
            Command::Heap => write!(out, "&HEAP"),
            Command::Statistics => write!(out, "&STATS"),
            Command::AssertTop(value) => write!(out, "&ASSERT_TOS {}", javascript_numbers::datum(*value)),
        }
    }
}

impl Directive {
    pub fn fire<C: Cells>(&self, stack: Stack, state: &mut State) {
        let held = stack.held(&state.registers);
        let line = |id| Message::new(id).with("directive", self.to_string()).with("address", self.address);
        let cells =
            |range: Range<i32>| line("pl0-directive-cells").with("cells", describe_cells::<C>(state, range));
        let message = match self.command {
            Command::Registers => line("pl0-directive-registers")
                .with("top", state.register(TOP))
                .with("base", state.register(BASE)),
            Command::Stack => cells(held),
            Command::Frame => cells(state.register(BASE)..held.end),
            Command::Top(count) => cells(held.end.saturating_sub(count).max(held.start)..held.end),
            Command::Range(first, last) => cells(first..last.saturating_add(1)),
            Command::Echo(ref text) => Message::new("pl0-directive-echo").with("echo", text.as_str()),
            Command::Memory => line("pl0-directive-memory")
                .with("stack", held.len())
                .with("heap", C::heap_blocks_total(&state.world)),
            Command::Heap => line("pl0-directive-cells").with("cells", describe_heap::<C>(state)),
            Command::Statistics => {
                line("pl0-directive-statistics").with("steps", state.steps).with("stack", held.len())
            }
            Command::AssertTop(expected) => return self.assert_top::<C>(expected, state),
        };
        state.world.output.notify(Notice::Line(message));
    }

    fn assert_top<C: Cells>(&self, expected: f64, state: &mut State) {
        let top = C::STACK
            .held(&state.registers)
            .next_back()
            .map(|address| C::datum_among(state.cell(Space::Stack, address), &state.world.texts));
        let message = match top {
            Some(Datum::Integer(actual)) if f64::from(actual) == expected => return,
            Some(Datum::Float(actual, _)) if actual == expected as f32 => return,
            Some(Datum::Double(actual, _)) if actual == expected => return,
            Some(actual) => Message::new("pl0-assertion-differs").with("actual", actual),
            None => Message::new("pl0-assertion-on-empty"),
        };
        let mismatch = Diagnostic::new(
            Severity::Warning,
            Code::AssertionFailed,
            message.with("expected", javascript_numbers::datum(expected)),
        );
        state.world.output.notify(Notice::Diagnostic(Box::new(mismatch.at_address(self.address))));
        state.world.extension_mut::<Pl0State>().failed_assertion.get_or_insert(self.address);
    }
}

pub fn assertions_failed(first_at: u32) -> Diagnostic {
    Diagnostic::error(Code::AssertionFailed).saying("pl0-assertions-failed").at_address(first_at)
}

fn describe_cells<C: Cells>(state: &State, range: Range<i32>) -> String {
    let existing = range.start.max(0)..range.end.min(state.memory(Space::Stack).limit() as i32);
    let spelled = |address| C::literal_text(state.cell(Space::Stack, address), &state.world.texts);
    joined(existing.map(|address| format!("[{address}] {}", spelled(address))))
}

fn describe_heap<C: Cells>(state: &State) -> String {
    joined(C::heap_blocks(state).into_iter().map(|(address, cells)| {
        cells.into_iter().fold(format!("[{address}]"), |text, cell| format!("{text} {}", C::datum(cell)))
    }))
}

fn joined(items: impl Iterator<Item = String>) -> String {
    let text = items.collect::<Vec<_>>().join(", ");
    if text.is_empty() { "∅".to_owned() } else { text }
}
