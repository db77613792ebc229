//! What proposals need to know of the code as a whole: where its expressions, statements and procedures start.

use std::ops::Range;

use pilha_program::editing::{Field, Form, Role, Statement};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::code::{Code, arity};
use crate::registers::Registers;

/// No edit looks further from its instruction, in instructions.
const REACH: usize = 150;
const LONGEST_EXPRESSION: usize = 60;
const MOST_NEIGHBOURS: usize = 12;
const MOST_PROCEDURES: usize = 40;

pub struct Shape {
    /// By how much each instruction changes the stack's depth, where that is known.
    effects: Vec<Option<i32>>,
    /// By index, with the code's end last.
    pub is_target: Vec<bool>,
    /// The first instructions of procedures, ascending.
    entries: Vec<usize>,
    /// By form, as `effects`.
    form_effects: Vec<Option<i32>>,
    /// For each instruction, how many values its statement leaves on the stack, where it should leave none.
    surpluses: Vec<Option<i32>>,
    pub registers: Registers,
}

impl Shape {
    pub fn new(code: &Code<'_>, call_effects: &FxHashMap<usize, i32>) -> Self {
        let effect = |form: &Form| {
            let is_fixed = !matches!(form.role, Role::Call | Role::Reserve);
            arity(form).filter(|_| is_fixed).map(|(taken, left)| left - taken)
        };
        let mut shape = Shape {
            effects: Vec::new(),
            is_target: vec![false; code.len() + 1],
            entries: Vec::new(),
            form_effects: code.forms.iter().map(effect).collect(),
            surpluses: Vec::new(),
            registers: Registers::new(code),
        };
        for index in 0..code.len() {
            let role = code.role(index);
            shape.effects.push(match role {
                Role::Call => call_effects.get(&index).copied(),
                Role::Reserve => code.operand(index, Field::Count),
                _ => shape.form_effects[code.statements[index].form],
            });
            match code.target(index).and_then(|target| code.addresses.binary_search(&target).ok()) {
                Some(target) if matches!(role, Role::Jump | Role::Branch) => shape.is_target[target] = true,
                Some(target) if target < code.len() => shape.entries.push(target),
                _ => {}
            }
            if role == Role::Enter {
                shape.entries.push(index);
            }
        }
        shape.entries.sort_unstable();
        shape.entries.dedup();
        shape.surpluses = shape.surpluses(code);
        shape
    }

    fn surpluses(&self, code: &Code<'_>) -> Vec<Option<i32>> {
        use Role::*;
        let mut surpluses = Vec::new();
        for index in 0..code.len() {
            let statement = surpluses.len()..index + 1;
            let surplus = || {
                let claims_cells = statement.clone().any(|own| code.role(own) == Reserve);
                self.effect_of(statement.clone()).filter(|_| !claims_cells)
            };
            let surplus = match code.role(index) {
                _ if self.registers.is_bookkeeping(index) => continue,
                Store | StoreElement | Print | Branch => surplus(),
                // A result stays on the stack, and so does the first arm of `?:`.
                Jump | Exit | Return | Enter => surplus().filter(|&surplus| surplus <= 0),
                _ => continue,
            };
            surpluses.resize(index + 1, surplus);
        }
        surpluses
    }

    pub fn surplus_at(&self, index: usize) -> Option<i32> {
        *self.surpluses.get(index)?
    }

    /// The change of depth over instructions that an edit brings in.
    pub fn effect_of_new(&self, new: &[Statement]) -> Option<i32> {
        new.iter().map(|statement| self.form_effects[statement.form]).sum()
    }

    /// Equal for the instructions of one procedure.
    pub fn procedure_of(&self, index: usize) -> usize {
        self.entries.partition_point(|&entry| entry <= index)
    }

    pub fn is_entry(&self, index: usize) -> bool {
        self.entries.binary_search(&index).is_ok()
    }

    pub fn procedures_near(&self, site: usize) -> &[usize] {
        let first = self.entries.partition_point(|&entry| entry < site).saturating_sub(MOST_PROCEDURES / 2);
        &self.entries[first..self.entries.len().min(first + MOST_PROCEDURES)]
    }

    /// The instructions around a site that may be in its procedure.
    pub fn around(&self, code: &Code<'_>, site: usize) -> Range<usize> {
        let opens = |&index: &usize| code.role(index) == Role::Enter;
        let (first, end) = (site.saturating_sub(REACH), code.len().min(site + REACH));
        (first..=site).rfind(opens).unwrap_or(first)..(site + 1..end).find(opens).unwrap_or(end)
    }

    /// Whether a statement of the source may start here.
    pub fn starts_statement(&self, code: &Code<'_>, index: usize) -> bool {
        use Role::*;
        let Some(before) = index.checked_sub(1) else { return true };
        match code.role(before) {
            _ if self.registers.is_bookkeeping(before) => false,
            Store | StoreElement | Increment | Print | Branch | Jump | Return | Enter | Reserve => true,
            Call | Shuffle => self.effects[before].is_none_or(|effect| effect <= 0),
            _ => self.is_target[index] || code.role(index) == Exit,
        }
    }

    /// Whether a jump leads here, or one stands just before.
    pub fn starts_block(&self, code: &Code<'_>, index: usize) -> bool {
        self.is_target[index]
            || (index > 0 && matches!(code.role(index - 1), Role::Jump | Role::Branch | Role::Return))
    }

    /// Whether it is a jump that looks as if it was never patched: to itself, to the start, or to no instruction.
    pub fn is_unpatched(&self, code: &Code<'_>, index: usize) -> bool {
        let target = code.target(index).filter(|_| matches!(code.role(index), Role::Jump | Role::Branch));
        target.is_some_and(|target| code.index_of(target).is_none_or(|to| to == 0 || to == index))
    }

    /// Whether a statement starts here that nothing leads to. Some jump should.
    pub fn is_orphan(&self, code: &Code<'_>, index: usize) -> bool {
        use Role::*;
        let follows_jump = index > 0 && code.role(index - 1) == Jump;
        let is_spare = matches!(code.role(index), Jump | Exit | Return | Other);
        follows_jump && !is_spare && !self.is_target[index] && !self.is_entry(index)
    }

    /// Where the code starts that leaves one value just before `end`.
    pub fn operand_before(&self, code: &Code<'_>, end: usize) -> Option<usize> {
        let mut depth = 0;
        for index in (end.saturating_sub(LONGEST_EXPRESSION)..end).rev() {
            if matches!(code.role(index), Role::Jump | Role::Branch | Role::Return | Role::Print) {
                return None;
            }
            depth += self.effects[index]?;
            if depth >= 1 {
                return (depth == 1).then_some(index);
            }
        }
        None
    }

    /// The change of depth over a run of instructions.
    pub fn effect_of(&self, run: Range<usize>) -> Option<i32> {
        self.effects[run].iter().try_fold(0_i32, |sum, effect| sum.checked_add((*effect)?))
    }

    /// Whether no jump leads into the middle of a run, and no procedure starts there.
    pub fn is_whole(&self, run: Range<usize>) -> bool {
        run.end <= self.effects.len()
            && (run.start + 1..run.end).all(|index| !self.is_target[index] && !self.is_entry(index))
    }

    /// The different instructions with one of these roles around a site, the nearest first.
    pub fn neighbours(&self, code: &Code<'_>, site: usize, roles: &[Role]) -> Vec<Statement> {
        let own = self.around(code, site);
        let is_visible = |index: &usize| own.contains(index) || code.operand(*index, Field::Slot).is_none();
        let near = site.saturating_sub(REACH)..code.len().min(site + REACH);
        let mut found: Vec<usize> =
            near.filter(|&index| roles.contains(&code.role(index))).filter(is_visible).collect();
        found.retain(|&index| !self.registers.is_bookkeeping(index));
        found.sort_by_key(|index| index.abs_diff(site));
        let mut seen = FxHashSet::default();
        let different = found.into_iter().map(|index| code.statements[index]).filter(|&own| seen.insert(own));
        different.take(MOST_NEIGHBOURS * roles.len()).collect()
    }
}
