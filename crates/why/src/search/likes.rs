//! The same edit at like instructions, since a compiler makes its mistake wherever the construct occurs.
//!
//! Some of those may be right, as where `<` and `<=` both became `jgt`. So parts of each group are tried too.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::budget::Budget;
use crate::code::Code;
use crate::edit::{Edit, Kind};
use crate::trials::{Batch, Failure, Verdict};

/// Of a group with so many edits before the wrong result, every part is tried.
const SMALL_GROUP: usize = 7;
const LARGEST_GROUP: usize = 200;
const PATIENCE: u64 = 10_000;

/// The groups of like edits, the likeliest first.
pub fn groups(code: &Code<'_>, edits: &[Edit]) -> Vec<Vec<Edit>> {
    let mut members: FxHashMap<u64, Vec<usize>> = FxHashMap::default();
    for (position, edit) in edits.iter().enumerate() {
        for likeness in [false, true].map(|is_narrow| edit.likeness(code, is_narrow)) {
            let group = members.entry(likeness).or_default();
            if group.last().is_none_or(|&last| edits[last].site != edit.site) {
                group.push(position);
            }
        }
    }
    let mut groups: Vec<Vec<usize>> =
        members.into_values().filter(|group| (2..=LARGEST_GROUP).contains(&group.len())).collect();
    groups.sort_by(|left, right| edits[left[0]].cost.total_cmp(&edits[right[0]].cost).then(left.cmp(right)));
    groups.dedup();
    let without_overlaps = |group: Vec<usize>| {
        let mut taken = FxHashSet::default();
        let is_free = |edit: &&Edit| edit.patches(code).iter().all(|&(index, _)| taken.insert(index));
        group.iter().map(|&position| &edits[position]).filter(is_free).cloned().collect()
    };
    groups.into_iter().map(without_overlaps).collect()
}

/// The part of a group that makes the most of the output right, if any makes more than now.
pub fn best_part(
    failure: Failure<'_>,
    group: &[Edit],
    trials: &mut u64,
    budget: &mut Budget,
) -> Option<(Vec<Edit>, Verdict)> {
    let first_step = |member: usize| failure.run.first_steps[group[member].site];
    let mut all: Vec<usize> = (0..group.len()).collect();
    all.sort_by_key(|&member| first_step(member));
    let early = all.partition_point(|&member| first_step(member) <= failure.step);
    if early == 0 {
        return None;
    }
    let mut batch = Batch::new(failure, group, budget)?;
    let mut attempt = |part: &[usize]| {
        *trials += 1;
        batch.attempt(part, PATIENCE, budget)
    };
    let mut best = (all.clone(), attempt(&all));
    let is_common = matches!(
        group[0].kind,
        Kind::Relation | Kind::Operator | Kind::OperandOrder | Kind::Grouping | Kind::Extra
    );
    for part in starts(&all[..early], is_common) {
        if best.1 == Verdict::Right {
            break;
        }
        let verdict = attempt(&part);
        if verdict.reached() > best.1.reached() {
            best = (part, verdict);
        }
    }
    if best.1.reached() <= failure.reached && best.1 != Verdict::Right {
        return None;
    }
    let toggled = |part: &[usize], member: usize| -> Vec<usize> {
        all.iter().copied().filter(|other| part.contains(other) != (*other == member)).collect()
    };
    while best.1 != Verdict::Right {
        let with_later: Vec<usize> = best
            .0
            .iter()
            .filter(|member| all[..early].contains(member))
            .chain(&all[early..])
            .copied()
            .collect();
        let others = all.iter().map(|&member| toggled(&best.0, member)).chain([with_later]);
        match others.map(|part| (attempt(&part), part)).max_by_key(|(verdict, _)| verdict.reached()) {
            Some((verdict, part)) if verdict.reached() > best.1.reached() => best = (part, verdict),
            _ => break,
        }
    }
    // An edit that changes nothing here may be at an instruction that is right.
    for member in best.0.clone().into_iter().rev() {
        let smaller = toggled(&best.0, member);
        if !smaller.is_empty() && attempt(&smaller).reached() >= best.1.reached() {
            best.0 = smaller;
        }
    }
    Some((best.0.iter().map(|&member| group[member].clone()).collect(), best.1))
}

/// The parts to start from, among the edits that ran before the wrong result.
fn starts(early: &[usize], is_common: bool) -> Vec<Vec<usize>> {
    if is_common && early.len() <= SMALL_GROUP {
        let part =
            |bits: u32| (0..early.len()).filter(|at| bits >> at & 1 == 1).map(|at| early[at]).collect();
        return (1..1 << early.len()).map(part).collect();
    }
    let mut parts = vec![early.to_vec()];
    if is_common || early.len() <= 3 {
        for &member in early {
            parts.push(vec![member]);
            parts.push(early.iter().copied().filter(|&other| other != member).collect());
        }
    }
    if is_common {
        let last = &early[early.len().saturating_sub(2 * SMALL_GROUP)..];
        for (position, &first) in last.iter().enumerate() {
            parts.extend(last[position + 1..].iter().map(|&second| vec![first, second]));
        }
    }
    parts
}
