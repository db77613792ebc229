//! What the reference interpreter has seen each instruction do.
//!
//! The compiler assumes that the future is like this, and guards each assumption. A failed guard
//! leads back to the interpreter, which widens the profile, so the next compilation assumes less.

mod returns;

use std::collections::HashMap;

use pilha_exec::reference::{Decisions, Effects};
use pilha_isa::layout::Layout;
use pilha_isa::meaning::Transfer;
use pilha_isa::space::{Register, Space};
use pilha_isa::state::State;
use returns::Returns;
use rustc_hash::FxHashMap;

use crate::convention::Convention;
use crate::interval::Interval;
use crate::ir::Speculation;

/// Whether something was always the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Seen<T> {
    #[default]
    Never,
    Always(T),
    Varies,
}

impl<T: Copy + PartialEq> Seen<T> {
    fn join(self, other: Seen<T>) -> Seen<T> {
        match (self, other) {
            (Seen::Never, either) | (either, Seen::Never) => either,
            _ if self == other => self,
            _ => Seen::Varies,
        }
    }

    /// Returns whether this changes anything.
    fn note(&mut self, value: T) -> bool {
        let before = *self;
        *self = before.join(Seen::Always(value));
        *self != before
    }

    pub fn always(self) -> Option<T> {
        if let Seen::Always(value) = self { Some(value) } else { None }
    }
}

/// The addresses that one memory access has had.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AddressProfile {
    pub absolute: Interval,
    /// Counted from the space's stack pointer at the instruction's start.
    pub from_top: Interval,
}

impl AddressProfile {
    fn hull(self, other: AddressProfile) -> Self {
        AddressProfile {
            absolute: self.absolute.hull(other.absolute),
            from_top: self.from_top.hull(other.from_top),
        }
    }
}

/// What a value has been that a meaning expects to change seldom. Most are a frame's base.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ValueProfile {
    pub absolute: Seen<u64>,
    /// Counted from the top of `Space::Stack` at the instruction's start.
    pub from_top: Seen<i32>,
}

impl ValueProfile {
    fn join(self, other: ValueProfile) -> Self {
        ValueProfile {
            absolute: self.absolute.join(other.absolute),
            from_top: self.from_top.join(other.from_top),
        }
    }
}

/// One path through an instruction's decisions.
#[derive(Clone, Debug)]
struct PathProfile {
    decisions: Decisions,
    count: u32,
    accesses: Vec<AddressProfile>,
    speculated: Vec<ValueProfile>,
}

#[derive(Clone, Debug, Default)]
pub struct Site {
    pub count: u32,
    paths: Vec<PathProfile>,
    /// Where it has jumped, called or returned to, and how often.
    pub targets: Vec<(u32, u32)>,
    pub registers: [Seen<i32>; Register::COUNT],
    /// Each pointer's distance from its stack's top.
    pub distances: [Seen<i32>; Register::COUNT],
    /// A call has returned here.
    pub awaits_return: bool,
    /// The profile's version when this last learnt something.
    pub changed: u64,
}

impl Site {
    /// Later accesses are those of long fills, whose addresses the compiler knows anyway.
    const MOST_ACCESSES: usize = 24;
    const MOST_TARGETS: usize = 256;

    fn paths_after(&self, decisions: Decisions) -> impl Iterator<Item = &PathProfile> {
        self.paths.iter().filter(move |path| path.decisions.starts_with(decisions))
    }

    pub fn count_after(&self, decisions: Decisions) -> u32 {
        self.paths_after(decisions).map(|path| path.count).fold(0, u32::saturating_add)
    }

    pub fn addresses(&self, decisions: Decisions, access: usize) -> Option<AddressProfile> {
        self.paths_after(decisions)
            .filter_map(|path| path.accesses.get(access).copied())
            .reduce(AddressProfile::hull)
    }

    pub fn speculated(&self, decisions: Decisions, index: usize) -> ValueProfile {
        self.paths_after(decisions)
            .filter_map(|path| path.speculated.get(index).copied())
            .fold(ValueProfile::default(), ValueProfile::join)
    }

    fn note_path(&mut self, effects: &Effects, is_typical: bool, top: impl Fn(Space) -> i32) -> bool {
        let known = self.paths.iter().position(|path| path.decisions == effects.decisions);
        let mut has_changed = known.is_none();
        if has_changed {
            let speculated = vec![ValueProfile::default(); effects.speculated.len().min(Self::MOST_ACCESSES)];
            let accesses = Vec::with_capacity(effects.accesses.len().min(Self::MOST_ACCESSES));
            // Most instructions take one path, and a large program has many.
            self.paths.reserve_exact(1);
            self.paths.push(PathProfile { decisions: effects.decisions, count: 0, accesses, speculated });
        }
        let index = known.unwrap_or(self.paths.len() - 1);

        let path = &mut self.paths[index];
        path.count = path.count.saturating_add(u32::from(is_typical || has_changed));
        for (index, access) in effects.accesses.iter().take(Self::MOST_ACCESSES).enumerate() {
            let from_top = Interval::point(access.address.wrapping_sub(top(access.space)));
            let addresses = AddressProfile { absolute: Interval::point(access.address), from_top };
            match path.accesses.get_mut(index) {
                Some(seen) if seen.hull(addresses) == *seen => {}
                Some(seen) => {
                    *seen = seen.hull(addresses);
                    has_changed = true;
                }
                None => path.accesses.push(addresses),
            }
        }
        for (seen, &value) in path.speculated.iter_mut().zip(&effects.speculated) {
            let from_top = Seen::Always((value as i32).wrapping_sub(top(Space::Stack)));
            let joined = seen.join(ValueProfile { absolute: Seen::Always(value), from_top });
            if std::mem::replace(seen, joined) != joined {
                has_changed = true;
            }
        }
        has_changed
    }

    fn note_target(&mut self, target: u32) -> bool {
        if let Some((_, count)) = self.targets.iter_mut().find(|(known, _)| *known == target) {
            *count = count.saturating_add(1);
            return false;
        }
        let has_room = self.targets.len() < Self::MOST_TARGETS;
        if has_room {
            self.targets.push((target, 1));
        }
        has_room
    }
}

/// Which register is the top of each stack, and which others point into it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pointers {
    tops: [Option<usize>; Space::COUNT],
    spaces: [Option<Space>; Register::COUNT],
}

impl Pointers {
    fn new(layout: &Layout, convention: &Convention) -> Self {
        let mut pointers = Pointers::default();
        let own = layout.registers.iter().map(|register| register.points_into);
        for (index, points_into) in
            own.chain(convention.frame_pointer.map(|pointer| Some(pointer.points_into))).enumerate()
        {
            pointers.spaces[index] = points_into;
            if let Some(space) = points_into
                && pointers.tops[space as usize].is_none()
            {
                pointers.tops[space as usize] = Some(index);
            }
        }
        pointers
    }

    pub fn top(&self, space: Space) -> Option<usize> {
        self.tops[space as usize]
    }

    /// Each stack with its top.
    pub fn stacks(self) -> impl Iterator<Item = (Space, usize)> {
        Space::ALL.into_iter().filter_map(move |space| Some((space, self.top(space)?)))
    }

    /// The top of the stack into which a register points, unless it is that top itself.
    pub fn top_for(&self, register: usize) -> Option<usize> {
        self.top(self.spaces[register]?).filter(|&top| top != register)
    }
}

#[derive(Debug, Default)]
pub struct Profile {
    /// By address, one more than the index into `sites`.
    index: Vec<u32>,
    sites: Vec<Site>,
    pub pointers: Pointers,
    pub convention: Convention,
    /// By address, how far an instruction has moved the convention's frame pointer.
    frame_moves: FxHashMap<u32, Seen<i32>>,
    pub returns: Returns,
    /// Counts the changes.
    pub version: u64,
    /// How often speculations at a loop's head have failed for good.
    failures: HashMap<Speculation, u8>,
    /// A stack window's check has often failed where the program had not.
    pub wants_narrow_windows: bool,
}

impl Profile {
    pub fn new(layout: &Layout, convention: Convention) -> Self {
        Profile {
            index: vec![0; layout.code.end as usize],
            pointers: Pointers::new(layout, &convention),
            convention,
            ..Profile::default()
        }
    }

    pub fn site(&self, address: u32) -> Option<&Site> {
        self.sites.get((*self.index.get(address as usize)? as usize).checked_sub(1)?)
    }

    pub fn count(&self, address: u32) -> u32 {
        self.site(address).map_or(0, |site| site.count)
    }

    pub fn frame_move(&self, address: u32) -> Option<i32> {
        self.frame_moves.get(&address)?.always()
    }

    fn update(&mut self, address: u32, note: impl FnOnce(&mut Site) -> bool) {
        let index = &mut self.index[address as usize];
        if *index == 0 {
            self.sites.push(Site::default());
            *index = self.sites.len() as u32;
        }
        let site = &mut self.sites[*index as usize - 1];
        if note(site) {
            self.version += 1;
            site.changed = self.version;
        }
    }

    /// Notes the registers with which an instruction starts.
    pub fn note_registers(&mut self, address: u32, registers: [i32; Register::COUNT]) {
        let pointers = self.pointers;
        self.update(address, |site| {
            let mut has_changed = false;
            for (index, &value) in
                registers.iter().enumerate().filter(|&(index, _)| pointers.spaces[index].is_some())
            {
                if site.registers[index].note(value) {
                    has_changed = true;
                }
                if let Some(top) = pointers.top_for(index)
                    && site.distances[index].note(value.wrapping_sub(registers[top]))
                {
                    has_changed = true;
                }
            }
            has_changed
        });
    }

    /// Notes a step of the reference interpreter from `address`, which began with these registers, to the state `after`.
    ///
    /// A step is not typical if it is seen only because native code could not make it.
    pub fn note(
        &mut self,
        address: u32,
        registers: [i32; Register::COUNT],
        effects: &Effects,
        after: &State,
        is_typical: bool,
    ) {
        self.note_registers(address, registers);
        let (pointers, next, transfer) =
            (self.pointers, after.address, self.convention.transfer(address, effects.transfer));
        let is_new_move = self.convention.frame_pointer.is_some_and(|pointer| {
            let distance =
                self.convention.registers(after)[pointer.register].wrapping_sub(registers[pointer.register]);
            self.frame_moves.entry(address).or_default().note(distance)
        });
        self.update(address, |site| {
            site.count = site.count.saturating_add(1);
            let is_new_target = effects.transfer.is_some() && site.note_target(next);
            let top = |space| pointers.top(space).map_or(0, |top| registers[top]);
            let is_new_path = site.note_path(effects, is_typical, top);
            is_new_target || is_new_path || is_new_move
        });
        self.returns.note(transfer, next);
        if transfer == Some(Transfer::Return) && (next as usize) < self.index.len() {
            self.update(next, |site| !std::mem::replace(&mut site.awaits_return, true));
        }
    }

    pub fn note_failure(&mut self, speculation: Speculation) {
        let failures = self.failures.entry(speculation).or_default();
        *failures = failures.saturating_add(1);
    }

    /// A check may first fail before a loop only because the profile was thin.
    pub fn trusts(&self, speculation: Speculation) -> bool {
        self.failures
            .get(&speculation)
            .is_none_or(|&failures| failures < 2 && matches!(speculation, Speculation::Preheader(_)))
    }
}
