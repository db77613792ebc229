//! A change to the code, and the program that it gives.

use std::hash::{BuildHasher, Hash};

use pilha_program::Program;
use pilha_program::editing::{Field, Line, Statement};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::code::Code;

/// A kind of mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Kind {
    Relation,
    Operator,
    OperandOrder,
    /// An operator is applied too early or too late.
    Grouping,
    Variable,
    Level,
    Constant,
    Size,
    Target,
    Instruction,
    Extra,
    Missing,
    MissingJump,
    Misplaced,
    /// These three have no edit.
    Fault,
    EndlessLoop,
    Value,
}

impl Kind {
    /// The catalogue entry that names it.
    pub(crate) fn entry(self) -> &'static str {
        match self {
            Kind::Relation => "why-kind-relation",
            Kind::Operator => "why-kind-operator",
            Kind::OperandOrder => "why-kind-operand-order",
            Kind::Grouping => "why-kind-grouping",
            Kind::Variable => "why-kind-variable",
            Kind::Level => "why-kind-level",
            Kind::Constant => "why-kind-constant",
            Kind::Size => "why-kind-size",
            Kind::Target => "why-kind-target",
            Kind::Instruction => "why-kind-instruction",
            Kind::Extra => "why-kind-extra",
            Kind::Missing => "why-kind-missing",
            Kind::MissingJump => "why-kind-missing-jump",
            Kind::Misplaced => "why-kind-misplaced",
            Kind::Fault => "why-kind-fault",
            Kind::EndlessLoop => "why-kind-endless-loop",
            Kind::Value => "why-kind-value",
        }
    }

    /// For scripts, as in `operand-order`.
    pub fn name(self) -> &'static str {
        &self.entry()["why-kind-".len()..]
    }
}

/// Jumps to an instruction reach what is put before it, and pass by what is put after the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Before,
    After,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Change {
    /// Of `count` instructions from the site on, perhaps by none.
    Replace {
        count: usize,
        with: Vec<Statement>,
    },
    Insert {
        side: Side,
        new: Vec<Statement>,
    },
    Move {
        count: usize,
        side: Side,
        to: usize,
    },
}

#[derive(Clone, Debug)]
pub struct Edit {
    /// The index of the instruction that is blamed.
    pub site: usize,
    pub kind: Kind,
    pub change: Change,
    /// How unlikely it is that a compiler needs just this edit, roughly in bits.
    pub cost: f32,
    /// Its constant was worked out from the expected output, so it fits nearly any.
    pub is_fitted: bool,
}

/// What runs in place of the instruction at an index.
pub type Patch = (usize, Vec<Line>);

impl Edit {
    pub fn patches(&self, code: &Code<'_>) -> Vec<Patch> {
        let kept = |index: usize| Line::Kept(code.addresses[index]);
        let lines = |new: &[Statement]| new.iter().copied().map(Line::New).collect::<Vec<_>>();
        let beside = |index, side, mut new: Vec<Line>| {
            new.insert(if side == Side::Before { new.len() } else { 0 }, kept(index));
            (index, new)
        };
        let dropped = |from: usize, count: usize| (from..self.site + count).map(|index| (index, Vec::new()));
        match self.change {
            Change::Replace { count, ref with } => {
                std::iter::once((self.site, lines(with))).chain(dropped(self.site + 1, count)).collect()
            }
            Change::Insert { side, ref new } => vec![beside(self.site, side, lines(new))],
            Change::Move { count, side, to } => {
                let run = (self.site..self.site + count).map(kept).collect();
                dropped(self.site, count).chain([beside(to, side, run)]).collect()
            }
        }
    }

    /// The instructions that it takes away or moves, and those that it brings in.
    pub fn old_and_new<'a>(&'a self, code: &'a Code<'_>) -> (&'a [Statement], &'a [Statement]) {
        let run = |count: usize| &code.statements[self.site..self.site + count];
        match &self.change {
            Change::Replace { count, with } => (run(*count), with),
            Change::Insert { new, .. } => (&[], new),
            Change::Move { count, .. } => (run(*count), &[]),
        }
    }

    /// The instruction that takes the operands which it exchanges.
    pub fn consumer(&self) -> usize {
        match self.change {
            Change::Move { side: Side::After, to, .. } => to + 1,
            Change::Move { count, .. } => self.site + count,
            _ => self.site,
        }
    }

    /// Equal for the same edit at like instructions. The narrow one also needs their operands to be equal.
    pub fn likeness(&self, code: &Code<'_>, is_narrow: bool) -> u64 {
        let forms = |run: &[Statement]| run.iter().map(|statement| statement.form).collect::<Vec<_>>();
        let without_targets = |run: &[Statement]| {
            let plain =
                |own: &Statement| (code.forms[own.form].fields[0] != Field::Target).then_some(own.operands);
            run.iter().map(plain).collect::<Vec<_>>()
        };
        let (old, new) = self.old_and_new(code);
        let detail = match (&self.change, old, new) {
            _ if self.kind == Kind::OperandOrder => {
                return hash((self.kind, code.statements[self.consumer()].form));
            }
            (Change::Insert { side, .. }, ..) => {
                hash((side, code.statements[self.site].form, without_targets(new)))
            }
            _ if is_narrow => hash((without_targets(old), without_targets(new))),
            (_, [old], [new]) if self.kind == Kind::Target => {
                let index =
                    |own: &Statement| code.addresses.partition_point(|&at| at < own.operands[0] as u32);
                hash(index(new).wrapping_sub(index(old)))
            }
            (_, [old], [new]) => hash([0, 1].map(|at| new.operands[at].wrapping_sub(old.operands[at]))),
            _ => 0,
        };
        hash((self.kind, forms(old), forms(new), detail))
    }
}

pub fn hash(value: impl Hash) -> u64 {
    FxBuildHasher.hash_one(value)
}

pub struct Edited {
    pub program: Program,
    /// For each of its instructions, the index of the one that it stands for.
    pub origins: Vec<usize>,
}

/// The program with these edits, unless two of them overlap or the machine cannot encode them.
pub fn apply(code: &Code<'_>, edits: &[Edit]) -> Option<Edited> {
    let machine = code.program.machine();
    let mut patches = FxHashMap::default();
    for (index, lines) in edits.iter().flat_map(|edit| edit.patches(code)) {
        if patches.insert(index, lines).is_some() {
            return None;
        }
    }
    let (mut lines, mut origins, mut starts) = (Vec::new(), Vec::new(), Vec::new());
    let mut address = code.addresses[0];
    for index in 0..code.len() {
        starts.push(address);
        let kept = [Line::Kept(code.addresses[index])];
        for &line in patches.get(&index).map_or(&kept[..], Vec::as_slice) {
            address += machine.length(line)?;
            lines.push(line);
            origins.push(index);
        }
    }
    starts.push(address);
    // A target inside an instruction stays as far inside it, and one outside the code stays as it is.
    let moved = |old: u32| match code.addresses.binary_search(&old) {
        Ok(index) => starts[index],
        Err(next) if (1..starts.len()).contains(&next) => starts[next - 1] + (old - code.addresses[next - 1]),
        Err(_) => old,
    };
    let mut loaded = machine.rebuilt(&lines, &moved).filter(|_| !lines.is_empty())?;
    loaded.dialect = code.program.dialect();
    let program = Program::new(code.program.family, None, loaded);
    // Where the code has a fixed size, the empty place after the last line is an instruction too. It ends the run.
    origins.resize(program.machine().addresses().len(), code.len() - 1);
    Some(Edited { program, origins })
}
