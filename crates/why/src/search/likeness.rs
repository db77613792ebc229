//! Which edits are the same edit at like instructions.
//!
//! The code does not say which construct an instruction was emitted for. So each edit joins several groups, one for
//! each guess: every such instruction, those with the same neighbour, the accesses to one variable, and so on.

use pilha_program::editing::{Field, Role, Statement};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::code::Code;
use crate::edit::{Change, Edit, Kind, Side, hash};
use crate::proposals::{LIKELY, Shape};

const LARGEST_GROUP: usize = 200;

/// The groups of like edits, the likeliest first.
pub fn groups<'a>(code: &Code<'_>, shape: &Shape, edits: &'a [Edit]) -> Vec<Vec<&'a Edit>> {
    let mut members: FxHashMap<u64, Vec<usize>> = FxHashMap::default();
    let rulers = [Shape::starts_block, Shape::starts_statement].map(|starts| {
        let count = |count: &mut i32, index| {
            *count += i32::from(starts(shape, code, index));
            Some(*count)
        };
        (0..code.len()).scan(0, count).collect()
    });
    for (position, edit) in edits.iter().enumerate() {
        let keys = match edit.kind {
            Kind::Target | Kind::MissingJump => keys_of_jump(code, shape, &rulers, edit),
            _ => keys(code, shape, edit),
        };
        for key in keys {
            let group = members.entry(key).or_default();
            if group.last().is_none_or(|&last| edits[last].site != edit.site) {
                group.push(position);
            }
        }
    }
    let cost = |group: &[usize]| group.iter().map(|&own| edits[own].cost).sum::<f32>() / group.len() as f32;
    let mut groups: Vec<(f32, Vec<usize>)> = members
        .into_values()
        .filter(|group| (2..=LARGEST_GROUP).contains(&group.len()))
        .map(|group| (cost(&group), group))
        .collect();
    groups.sort_by(|left, right| left.0.total_cmp(&right.0).then(left.1.cmp(&right.1)));
    groups.dedup();
    let without_overlaps = |(_, group): (f32, Vec<usize>)| {
        let mut taken = FxHashSet::default();
        let is_free = |edit: &&Edit| edit.patches(code).iter().all(|&(index, _)| taken.insert(index));
        group.iter().map(|&position| &edits[position]).filter(is_free).collect()
    };
    groups.into_iter().map(without_overlaps).collect()
}

/// Two uses of a construct have their labels so many blocks or statements apart, which `rulers` count from the start.
fn keys_of_jump(code: &Code<'_>, shape: &Shape, rulers: &[Vec<i32>; 2], edit: &Edit) -> Vec<u64> {
    let (old, new) = edit.old_and_new(code);
    let target = |run: &[Statement]| code.index_of(run.last()?.operands[0] as u32);
    let (Some(jump), Some(to)) = (new.last(), target(new)) else { return Vec::new() };
    let from = target(old).filter(|_| !shape.is_unpatched(code, edit.site));
    let role = code.forms[jump.form].role;
    let is_same_test = old.last().map(|own| own.form == jump.form);
    let mut keys = vec![hash(("label", from, to, is_same_test))];
    if shape.is_orphan(code, to) {
        keys.push(hash(("orphan", role, is_same_test, to > edit.site)));
    }
    for (unit, ruler) in rulers.iter().enumerate().filter(|_| edit.cost < LIKELY.end) {
        let distance = |index: usize| ruler[index] - ruler[edit.site];
        keys.push(hash((unit, role, is_same_test, from.map(distance), distance(to))));
    }
    if edit.kind == Kind::Target {
        keys.push(edit.likeness(code, false));
        let landing = from.map(|from| (code.statements[from].form, to.wrapping_sub(from)));
        keys.extend(landing.map(|landing| hash((role, is_same_test, landing))));
    }
    keys
}

fn keys(code: &Code<'_>, shape: &Shape, edit: &Edit) -> Vec<u64> {
    let [wide, narrow] = [false, true].map(|is_narrow| edit.likeness(code, is_narrow));
    let mut keys = vec![wide, narrow];
    let form_at = |index: usize| code.statements.get(index).map(|statement| statement.form);
    match (&edit.change, edit.old_and_new(code)) {
        // What is missing may belong to the code after the gap.
        (Change::Insert { side, .. }, (_, new)) => {
            let next = edit.site + usize::from(*side == Side::After);
            keys.push(hash(("before", new, form_at(next))));
            keys.push(hash(("before two", new, form_at(next), form_at(next + 1))));
            keys.push(hash(("between", wide, form_at(next))));
        }
        // Loads and stores get a variable's place from one table.
        (_, ([old], [new])) if matches!(edit.kind, Kind::Variable | Kind::Level) => {
            let fields = [old, new].map(|own| code.forms[own.form].fields);
            let step = [0, 1].map(|at| new.operands[at].wrapping_sub(old.operands[at]));
            let procedure = shape.procedure_of(edit.site);
            keys.push(hash(("all variables", fields, step, is_for_table(code, edit.site))));
            keys.push(hash(("a procedure's variables", fields, step, procedure)));
            keys.push(hash(("a procedure's variable", fields, step, old.operands, procedure)));
            if fields[0][0] != Field::Slot || edit.kind == Kind::Level {
                keys.push(hash(("variable", fields, step, old.operands)));
            }
        }
        // One table inverts every relation, rightly or not.
        (_, ([old], [new])) if edit.kind == Kind::Relation => {
            let [old, new] = [old, new].map(|own| orders(code.forms[own.form].symbol));
            keys.push(hash(("relations", old ^ new)));
        }
        _ => {}
    }
    if let Change::Replace { count, .. } = edit.change {
        let next = edit.site + count;
        let is_tested = next < code.len() && code.role(next) == Role::Branch;
        keys.push(hash(("tested", wide, is_tested, shape.registers.is_bookkeeping(edit.site))));
        if edit.kind != Kind::Variable {
            keys.push(hash(("before", narrow, form_at(next))));
            keys.push(hash(("after", narrow, edit.site.checked_sub(1).and_then(form_at))));
        }
    }
    keys
}

/// The field that holds an object's table of methods is set just after `new`, and read just before a call.
fn is_for_table(code: &Code<'_>, index: usize) -> bool {
    let is_set = (index.saturating_sub(3)..index).any(|earlier| code.role(earlier) == Role::Allocate);
    let is_read = index + 1 < code.len() && code.form(index + 1).fields[0] == Field::Opaque;
    code.form(index).fields[0] == Field::Member && (is_set || is_read)
}

/// A bit each for less, equal and greater, set where the relation holds.
fn orders(symbol: &str) -> u8 {
    let position = ["<", "==", "<=", ">", "!=", ">="].iter().position(|&own| own == symbol);
    position.map_or(0, |position| position as u8 + 1)
}
