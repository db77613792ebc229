//! A run made again, to learn at which step a character was printed and which step made a value.

use std::collections::{BTreeMap, BTreeSet};

use pilha_base::datum::quoted;
use pilha_exec::reference::Touch;
use pilha_exec::run::{Run, Settings};
use pilha_isa::space::Space;
use pilha_isa::state::Emitted;
use pilha_program::Program;

const SLICE: u64 = 1 << 14;
/// As far back as a derivation looks, and the slice in which its value was printed.
const WINDOW: u64 = 200_000 + SLICE;
/// One instruction can fill a million cells.
const MOST_ACCESSES: usize = 3_000_000;

/// A line and a column of the output, as `why` counts them.
pub type Position = (usize, usize);

#[derive(Clone, Copy)]
pub struct Replay<'a> {
    pub program: &'a Program,
    pub settings: Settings,
    pub input: &'a [u8],
}

/// A run's output, and its steps and length after each slice.
#[derive(Default)]
pub struct Transcript {
    bytes: Vec<u8>,
    progress: Vec<(u64, usize)>,
}

/// A value that a step read, and the recorded step that had written it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Operand {
    writer: Option<usize>,
    value: u64,
}

struct Step {
    address: u32,
    operands: Vec<Operand>,
}

/// The steps that lead up to a print or an ending, which is the last of them.
pub struct Recording {
    run: Run,
    first: u64,
    steps: Vec<Step>,
}

impl Replay<'_> {
    fn start(self) -> Run {
        let mut run = self.program.start(self.settings);
        run.feed_input(self.input);
        run.close_input();
        run
    }

    /// Up to the end, or to that of a line.
    pub fn transcript(self, last_line: Option<usize>) -> Transcript {
        let (mut run, mut transcript, mut lines) = (self.start(), Transcript::default(), 0);
        while run.ending().is_none() && last_line.is_none_or(|last| lines < last) {
            run.interpret(SLICE);
            let printed = take_printed(&mut run);
            lines += printed.iter().filter(|&&byte| byte == b'\n').count();
            transcript.bytes.extend(printed);
            transcript.progress.push((run.state().steps, transcript.bytes.len()));
        }
        transcript
    }

    /// Up to the step that printed at a position, or else to the end.
    pub fn record(self, transcript: &Transcript, position: Option<Position>) -> Recording {
        let found = transcript.characters().find(|&(_, own)| Some(own) == position);
        let byte = found.map_or(usize::MAX, |(byte, _)| byte);
        let slice = transcript.progress.iter().find(|&&(_, length)| length > byte);
        let first =
            slice.or(transcript.progress.last()).map_or(0, |&(steps, _)| steps.saturating_sub(WINDOW));
        let (mut run, mut printed) = (self.start(), 0);
        while run.state().steps < first && run.ending().is_none() {
            run.interpret(first - run.state().steps);
            printed += take_printed(&mut run).len();
        }
        let (mut steps, mut writers, mut accesses) = (Vec::new(), BTreeMap::new(), 0);
        while printed <= byte
            && run.ending().is_none()
            && steps.len() as u64 <= WINDOW
            && accesses < MOST_ACCESSES
        {
            let (address, before) = (run.state().address, run.state().steps);
            let completed = run.step().is_ok();
            printed += take_printed(&mut run).len();
            // An instruction that prints very much needs several tries.
            if !completed && run.ending().is_none() && printed <= byte {
                continue;
            }
            debug_assert_eq!(before, first + steps.len() as u64);
            let mut operands = Vec::new();
            for access in run.effects().accesses.iter().filter(|access| access.space != Space::Marks) {
                let cell = (access.space, access.address);
                match access.touch {
                    Touch::Read(value) => {
                        operands.push(Operand { writer: writers.get(&cell).copied(), value })
                    }
                    Touch::Write { .. } => drop(writers.insert(cell, steps.len())),
                    Touch::Reach => {}
                }
            }
            accesses += run.effects().accesses.len();
            steps.push(Step { address, operands });
        }
        Recording { run, first, steps }
    }
}

fn take_printed(run: &mut Run) -> Vec<u8> {
    let bytes = |emitted| if let Emitted::Output(bytes) = emitted { bytes } else { Vec::new() };
    run.take_output().into_iter().flat_map(bytes).collect()
}

impl Transcript {
    /// The position of the character that has so many after it.
    pub fn position_from_end(&self, after: usize) -> Option<Position> {
        let index = self.characters().count().checked_sub(after.checked_add(1)?)?;
        Some(self.characters().nth(index)?.1)
    }

    /// Each character's first byte and position. CR, LF and CRLF each end a line.
    fn characters(&self) -> impl Iterator<Item = (usize, Position)> {
        let with_lengths = self.bytes.utf8_chunks().flat_map(|chunk| {
            let invalid = Some((char::REPLACEMENT_CHARACTER, chunk.invalid().len())).filter(|own| own.1 > 0);
            chunk.valid().chars().map(|character| (character, character.len_utf8())).chain(invalid)
        });
        let (mut byte, mut position, mut previous) = (0, (1, 0), '\0');
        with_lengths.map(move |(character, length)| {
            position = match (std::mem::replace(&mut previous, character), character) {
                ('\r', '\n') => position,
                ('\r' | '\n', _) => (position.0 + 1, 1),
                _ => (position.0, position.1 + 1),
            };
            byte += length;
            (byte - length, position)
        })
    }
}

impl Recording {
    pub fn last(&self) -> Option<usize> {
        self.steps.len().checked_sub(1)
    }

    /// How many steps come before the one with this index.
    pub fn step(&self, index: usize) -> u64 {
        self.first + index as u64
    }

    pub fn address(&self, index: usize) -> u32 {
        self.steps[index].address
    }

    pub fn latest_at(&self, address: u32) -> Option<usize> {
        self.steps.iter().rposition(|step| step.address == address)
    }

    /// In the order in which they were made, which tells two equal ones apart.
    pub fn operands(&self, index: usize) -> Vec<Operand> {
        let mut operands = self.steps[index].operands.clone();
        operands.sort();
        operands
    }

    /// Follows an operand with this value back through its copies, to a step of the instruction at this address.
    pub fn maker(&self, operand: Operand, value: &str, address: u32) -> Option<usize> {
        if quoted(&self.run.machine().datum(operand.value, self.run.state())) != value {
            return None;
        }
        let (mut waiting, mut seen) = (Vec::from_iter(operand.writer), BTreeSet::new());
        while let Some(index) = waiting.pop() {
            if self.steps[index].address == address {
                return Some(index);
            }
            // Only a tag may differ between a value and its copy.
            let equal =
                self.steps[index].operands.iter().filter(|own| own.value as u32 == operand.value as u32);
            waiting.extend(equal.filter_map(|own| own.writer).filter(|&writer| seen.insert(writer)));
        }
        None
    }
}
