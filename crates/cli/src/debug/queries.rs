//! The commands that only look.

use pilha_base::datum::{Datum, quoted};
use pilha_base::diagnostic::Message;
use pilha_debug::{Breakpoint, Frame, Trigger};
use pilha_isa::inspect::{Block, Cells};
use pilha_report::picture::{block_text, label};
use pilha_report::{Words, harmless};

use super::commands::{self, COMMANDS, Command, TOPICS};
use super::drawing::{self, Piece};
use super::{Answer, Debugger};

const MOST_LINES: usize = 200;
const MOST_ELEMENTS: usize = 200;
const LISTED_LINES: usize = 10;
const LISTED_INSTRUCTIONS: usize = 20;

/// The first lines of a long answer, with a mark if there are more.
fn first_lines(mut lines: impl Iterator<Item = String>, most: usize) -> String {
    let text: String = lines.by_ref().take(most).map(|line| line + "\n").collect();
    text + lines.next().map_or("", |_| "…\n")
}

pub fn help(argument: &str, words: &Words) -> Answer {
    let commands =
        if argument.is_empty() { COMMANDS } else { std::slice::from_ref(Command::named(argument)?) };
    let legend = [
        ("PLACE", "help-legend-place"),
        ("CELL", "help-legend-cell"),
        ("EXPR", "help-legend-expression"),
        ("TOPIC", "help-legend-topic"),
    ];
    let needed =
        legend.into_iter().filter(|(word, _)| commands.iter().any(|command| command.argument.contains(word)));
    let explained = needed.map(|(word, id)| {
        format!("{word}: {}\n", words.say(&Message::new(id).with("names", TOPICS.join(", "))))
    });
    Ok(commands.iter().map(|command| command.describe(words)).chain(explained).collect())
}

impl Debugger<'_> {
    pub(super) fn print(&self, expression: &str) -> Answer {
        let value = self.session.scene().evaluate(expression, self.frame)?;
        let text = match (&value.block, &value.datum) {
            (Some(block), _) => block_text(self.session.scene(), block, MOST_ELEMENTS),
            (None, Datum::Text(text)) => format!("{text:?}"),
            (None, datum) => datum.to_string(),
        };
        Ok(format!("{} = {text}\n", harmless(expression)))
    }

    fn frame_line(&self, number: usize, frame: &Frame) -> String {
        let scene = self.session.scene();
        let parameters = scene.function(frame).map_or(0, |function| function.parameters);
        let slots = frame
            .activation
            .cells
            .iter()
            .map(|cell| scene.slot(cell, Some(frame)))
            .filter(|slot| slot.role.is_none());
        let values: String =
            slots.take(parameters).map(|slot| format!("  {}={}", slot.name, quoted(&slot.value))).collect();
        format!("#{number:<3}{}{values}", self.words().say(&drawing::whereabouts(&self.session, frame)))
    }

    /// Of a deep recursion, the two ends.
    pub(super) fn backtrace(&self, most: Option<usize>) -> String {
        const AT_EACH_END: usize = 12;
        let frames = || self.session.scene().frames().enumerate();
        let line = |(number, frame): (usize, Frame)| self.frame_line(number, &frame);
        let depth = frames().count();
        if most.is_some() || depth <= 3 * AT_EACH_END {
            return first_lines(frames().map(line), most.unwrap_or(depth));
        }
        let hidden = self.words().say(&Message::new("calls-left-out").with("count", depth - 2 * AT_EACH_END));
        let ends = frames()
            .take(AT_EACH_END)
            .map(line)
            .chain([hidden])
            .chain(frames().skip(depth - AT_EACH_END).map(line));
        first_lines(ends, usize::MAX)
    }

    fn frame_number(&self, number: usize) -> Result<Frame, Message> {
        self.session.scene().frames().nth(number).ok_or_else(|| Message::new("debugger-no-such-frame"))
    }

    pub(super) fn select(&mut self, number: Option<usize>) -> Answer {
        let number = number.unwrap_or(usize::MAX);
        let frame = self.frame_number(number)?;
        (self.frame, self.listed_to) = (number, None);
        let line = self.session.places().line_at(frame.address);
        let source = line.map(|line| drawing::source(&self.session, line..line + 1, Some(line)));
        Ok(format!("{}\n{}", self.frame_line(number, &frame), source.unwrap_or_default()))
    }

    /// The address that a place names, or else the selected frame's.
    pub(super) fn address(&self, place: &str) -> Result<u32, Message> {
        let named = (!place.is_empty()).then(|| self.session.places().find(place)).transpose()?;
        named.and_then(Trigger::address).map_or_else(|| Ok(self.frame_number(self.frame)?.address), Ok)
    }

    /// Without a place, it goes on where the last `list` ended.
    pub(super) fn list(&mut self, place: &str) -> Answer {
        let places = self.session.places();
        let around =
            places.line_at(self.address(place)?).unwrap_or(1).saturating_sub(LISTED_LINES / 2).max(1);
        let first = self.listed_to.filter(|_| place.is_empty()).unwrap_or(around);
        let text =
            drawing::source(&self.session, first..first + LISTED_LINES, places.line_at(self.address("")?));
        self.listed_to = (!text.is_empty()).then_some(first + LISTED_LINES);
        Ok(self.or_nothing(text))
    }

    pub(super) fn disassemble(&self, place: &str) -> Answer {
        let first =
            self.session.places().index_of(self.address(place)?).saturating_sub(LISTED_INSTRUCTIONS / 4);
        Ok(drawing::code(&self.session, first..first + LISTED_INSTRUCTIONS).iter().map(Piece::line).collect())
    }

    pub(super) fn describe_breakpoint(&self, breakpoint: &Breakpoint) -> String {
        let message = match breakpoint.trigger.address() {
            Some(address) => {
                Message::new("debugger-breakpoint-at").with("place", drawing::place(&self.session, address))
            }
            None => Message::new("debugger-watchpoint-on").with("name", breakpoint.name.as_str()),
        };
        let condition =
            breakpoint.condition().map_or(String::new(), |condition| format!("  if {}", harmless(condition)));
        format!("{}{condition}\n", self.words().say(&message.with("number", breakpoint.id)))
    }

    pub(super) fn info(&self, topic: &str) -> Answer {
        let scene = self.session.scene();
        let machine = scene.machine;
        let frame = self.frame_number(self.frame)?;
        let line = |cell, frame| {
            let slot = scene.slot(cell, frame);
            let value = slot
                .block
                .as_ref()
                .map_or_else(|| quoted(&slot.value), |block| block_text(scene, block, LISTED_LINES));
            let (label, cell) = (label(&slot, self.words()), scene.cell_name(cell));
            if label == cell { format!("{cell} = {value}") } else { format!("{label} = {value}  ({cell})") }
        };
        let lines = |cells: Cells, frame| first_lines(cells.iter().map(|cell| line(cell, frame)), MOST_LINES);
        let text = match commands::complete(&topic.to_lowercase(), &TOPICS, "debugger-unknown-topic")? {
            "breakpoints" | "watchpoints" => {
                self.session.breakpoints().iter().map(|own| self.describe_breakpoint(own)).collect()
            }
            "registers" => scene.registers().map(|(name, value)| format!("{name} = {value}\n")).collect(),
            "locals" | "frame" => lines(frame.activation.cells.clone(), Some(&frame)),
            "globals" => lines(scene.globals(), None),
            "stack" => first_lines(scene.operands().iter().rev().map(|cell| line(cell, None)), MOST_LINES),
            "heap" => {
                let block = |block: Block| block_text(scene, &block, LISTED_INSTRUCTIONS);
                first_lines(machine.blocks(scene.state).map(block), MOST_LINES)
            }
            _ => String::from_utf8_lossy(self.session.output().0)
                .lines()
                .map(|line| harmless(line) + "\n")
                .collect(),
        };
        Ok(self.or_nothing(text))
    }

    fn or_nothing(&self, text: String) -> String {
        if text.is_empty() { self.words().plain("debugger-nothing") + "\n" } else { text }
    }
}
