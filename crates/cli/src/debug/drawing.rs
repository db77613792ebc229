//! The code, the stack and the frame, drawn after each move in 80 columns.

use std::ops::Range;

use pilha_base::diagnostic::Message;
use pilha_debug::{Extent, Frame, Session};
use pilha_report::picture::{CellBox, Excerpt, Picture};
use pilha_report::{Words, harmless};

const WIDTH: usize = 79;
const COLUMN_WIDTHS: [usize; 3] = [32, 19, 26];
const ROWS: usize = 7;
const SOURCE_LINES_AROUND: usize = 2;
const EXTENT: Extent = Extent { frames: 1, blocks: 0, cells: 64 };

#[derive(Clone, Copy)]
enum Ink {
    Plain,
    Faint,
    Strong,
    Read,
    Written,
}

/// Text that is cut and padded before it is coloured.
pub struct Piece(Ink, String);

impl Piece {
    fn fitted(&self, width: usize) -> String {
        let text = if self.1.chars().count() > width {
            format!("{:.*}…", width - 1, self.1)
        } else {
            self.1.clone()
        };
        let padding = " ".repeat(width - text.chars().count());
        let code = match self.0 {
            Ink::Plain => return text + &padding,
            Ink::Faint => "2",
            Ink::Strong => "1",
            Ink::Read => "36",
            Ink::Written => "1;33",
        };
        format!("\x1b[{code}m{text}\x1b[0m{padding}")
    }

    pub fn line(&self) -> String {
        self.fitted(WIDTH).trim_end().to_owned() + "\n"
    }
}

pub fn draw(session: &mut Session, words: &Words) -> String {
    let picture = Picture::new(session, EXTENT, words);
    let (scene, places) = (session.scene(), session.places());
    let step =
        Message::new(if picture.step == picture.furthest { "debugger-step" } else { "debugger-step-of" });
    let step = words.say(&step.with("step", picture.step).with("furthest", picture.furthest));
    let place =
        scene.frames().next().map(|frame| words.say(&whereabouts(session, &frame))).unwrap_or_default();
    let mut text = Piece(Ink::Strong, format!("{:─<WIDTH$}", format!("── {step} · {place} "))).line();
    if let Some(line) = picture.line.filter(|_| scene.info.source_map().is_some()) {
        text += &source(
            session,
            line.saturating_sub(SOURCE_LINES_AROUND)..line + SOURCE_LINES_AROUND + 1,
            Some(line),
        );
    }
    let first = places
        .index_of(picture.address)
        .saturating_sub(ROWS / 2)
        .min(places.addresses.len().saturating_sub(ROWS));
    let mut columns = vec![
        (words.plain("debugger-code"), code(session, first..first + ROWS)),
        (
            words.plain("debugger-stack"),
            column(&picture.stack, COLUMN_WIDTHS[1], |cell| cell.address.to_string()),
        ),
    ];
    let frame = picture.frames.shown.first().filter(|frame| frame.cells.total > 0);
    columns.extend(frame.map(|frame| {
        (words.plain("debugger-frame"), column(&frame.cells, COLUMN_WIDTHS[2], |cell| cell.label.clone()))
    }));
    text += &side_by_side(columns);
    text + &footer(&picture, words)
}

/// A frame's function, line and address.
pub fn whereabouts(session: &Session, frame: &Frame) -> Message {
    Message::new("debugger-in-function")
        .with("text", session.scene().frame_name(frame))
        .with("place", place(session, frame.address))
}

pub fn place(session: &Session, address: u32) -> Message {
    match file_line(session, address) {
        Some(line) => Message::new("debugger-line-and-address").with("line", line).with("address", address),
        None => Message::new("debugger-address").with("address", address),
    }
}

/// The terminal shows an object file by its addresses alone.
fn file_line(session: &Session, address: u32) -> Option<usize> {
    session.places().line_at(address).filter(|_| session.info().source.is_some())
}

fn marked(is_current: bool, has_breakpoint: bool, text: String) -> Piece {
    let (arrow, ink) = if is_current { ('→', Ink::Strong) } else { (' ', Ink::Plain) };
    Piece(
        ink,
        format!("{}{arrow}{}", if has_breakpoint { '●' } else { ' ' }, harmless(&text.replace('\t', "    "))),
    )
}

fn breakpoint_addresses(session: &Session) -> impl Iterator<Item = u32> {
    session.breakpoints().iter().filter_map(|breakpoint| breakpoint.trigger.address())
}

pub fn source(session: &Session, lines: Range<usize>, current: Option<usize>) -> String {
    let (places, text) = (session.places(), &session.places().text);
    let last = text.line_of(text.text().len().saturating_sub(1) as u32);
    let row = |line: usize| {
        let has_breakpoint =
            breakpoint_addresses(session).any(|address| places.line_at(address) == Some(line));
        let number = session.info().source.as_ref().map_or(String::new(), |_| format!("{line:>4} │"));
        let written = &text.text()[text.line(line).range()];
        marked(current == Some(line), has_breakpoint, format!("{number} {written:.WIDTH$}")).line()
    };
    (lines.start.max(1)..lines.end.min(last + 1)).map(row).collect()
}

/// The instructions at these positions. A jump into an operand shows what is executed there.
pub fn code(session: &Session, positions: Range<usize>) -> Vec<Piece> {
    let (scene, places) = (session.scene(), session.places());
    let here = Some(scene.state.address).filter(|&address| scene.instruction(address).is_some());
    let row = |(position, &start): (usize, &u32)| {
        let address = here.filter(|&here| places.index_of(here) == position).unwrap_or(start);
        let line = file_line(session, address).filter(|_| scene.info.source_map().is_none());
        let line = line.map_or(String::new(), |line| format!("{line:>4} │"));
        let label = scene.info.label_at(address).map_or(String::new(), |label| format!("  <{label}>"));
        let text = format!("{line}{address:>4}: {}{label}", scene.instruction(address).unwrap_or_default());
        marked(here == Some(address), breakpoint_addresses(session).any(|own| own == address), text)
    };
    places.addresses.iter().enumerate().skip(positions.start).take(positions.len()).map(row).collect()
}

fn ink(cell: &CellBox) -> Ink {
    match (&cell.old, cell.read) {
        (Some(_), _) => Ink::Written,
        (None, true) => Ink::Read,
        (None, false) if cell.link.is_some() => Ink::Faint,
        (None, false) => Ink::Plain,
    }
}

fn column(cells: &Excerpt<CellBox>, width: usize, label: impl Fn(&CellBox) -> String) -> Vec<Piece> {
    let shown = &cells.shown[..cells.shown.len().min(if cells.total > ROWS { ROWS - 1 } else { ROWS })];
    let labels = shown.iter().map(|cell| label(cell).chars().count()).max().unwrap_or(0).min(width - 6);
    let rows = shown
        .iter()
        .map(|cell| Piece(ink(cell), format!("{:<labels$.labels$}  {}", label(cell), cell.value)));
    rows.chain(
        (cells.total > shown.len()).then(|| Piece(Ink::Faint, format!("… +{}", cells.total - shown.len()))),
    )
    .collect()
}

fn side_by_side(mut columns: Vec<(String, Vec<Piece>)>) -> String {
    for (title, rows) in &mut columns {
        rows.insert(0, Piece(Ink::Faint, std::mem::take(title)));
    }
    let height = columns.iter().map(|(_, rows)| rows.len()).max().unwrap_or(0);
    let line = |index: usize| {
        let pieces = columns
            .iter()
            .zip(COLUMN_WIDTHS)
            .map(|((_, rows), width)| rows.get(index).map_or(" ".repeat(width), |piece| piece.fitted(width)));
        pieces.collect::<Vec<_>>().join(" ").trim_end().to_owned() + "\n"
    };
    (0..height).map(line).collect()
}

fn list<'a>(cells: impl Iterator<Item = &'a CellBox>) -> String {
    cells.map(|cell| format!("{}={}", cell.label, cell.value)).collect::<Vec<_>>().join(" ")
}

fn footer(picture: &Picture, words: &Words) -> String {
    let registers: Vec<_> =
        picture.registers.iter().map(|own| format!("{}={}", own.name, own.value)).collect();
    // Of a bank of numbered cells, most are never used.
    let is_crowded = picture.globals.total > ROWS;
    let in_frame = |cell: &CellBox| {
        picture
            .frames
            .shown
            .iter()
            .flat_map(|frame| frame.cells.shown.iter().take(ROWS - 1))
            .any(|own| own.cell == cell.cell)
    };
    let globals = picture
        .globals
        .shown
        .iter()
        .filter(|cell| !is_crowded || cell.value != "0" || cell.label != cell.cell);
    // A cell that was read and then written shows what was read.
    let reads = picture
        .reads
        .shown
        .iter()
        .map(|cell| format!("{}={}", cell.label, cell.old.as_ref().unwrap_or(&cell.value)));
    let rows = [
        ("debugger-globals", Ink::Plain, list(globals.filter(|cell| !in_frame(cell)))),
        ("debugger-registers", Ink::Plain, registers.join(" ")),
        ("debugger-read", Ink::Read, reads.collect::<Vec<_>>().join(" ")),
        ("debugger-wrote", Ink::Written, list(picture.writes.shown.iter())),
    ];
    let rows = rows.into_iter().filter(|(.., values)| !values.is_empty());
    let lines =
        rows.map(|(title, ink, values)| Piece(ink, format!("{}: {values}", words.plain(title))).line());
    lines.chain([format!("\x1b[1m→ {}\x1b[0m\n", picture.sentence)]).collect()
}
