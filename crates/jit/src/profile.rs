//! What the reference interpreter has seen each instruction do.
//!
//! The compiler assumes that the future is like this, and guards each assumption. A failed guard
//! leads back to the interpreter, which widens the profile, so the next compilation assumes less.

use std::collections::HashMap;

use pilha_exec::reference::{Decisions, Effects};
use pilha_isa::layout::Layout;
use pilha_isa::meaning::Transfer;
use pilha_isa::space::{Register, Space};

use crate::ir::Guess;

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

    /// Returns whether this is news.
    fn note(&mut self, value: T) -> bool {
        let joined = self.join(Seen::Always(value));
        std::mem::replace(self, joined) != joined
    }

    pub fn always(self) -> Option<T> {
        if let Seen::Always(value) = self { Some(value) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: i32,
    pub high: i32,
}

impl Interval {
    pub fn point(value: i32) -> Self {
        Interval { low: value, high: value }
    }

    pub fn hull(self, other: Interval) -> Self {
        Interval { low: self.low.min(other.low), high: self.high.max(other.high) }
    }
}

/// The addresses that one memory access has had.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Footprint {
    pub absolute: Interval,
    /// Counted from the space's stack pointer at the instruction's start.
    pub from_top: Interval,
}

impl Footprint {
    fn hull(self, other: Footprint) -> Self {
        Footprint {
            absolute: self.absolute.hull(other.absolute),
            from_top: self.from_top.hull(other.from_top),
        }
    }
}

/// One way through an instruction's decisions.
#[derive(Clone, Debug)]
struct Way {
    decisions: Decisions,
    count: u32,
    footprints: Vec<Footprint>,
    steady: Vec<Seen<u64>>,
}

#[derive(Clone, Debug, Default)]
pub struct Site {
    pub count: u32,
    ways: Vec<Way>,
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

    fn ways_after(&self, decisions: Decisions) -> impl Iterator<Item = &Way> {
        self.ways.iter().filter(move |way| way.decisions.starts_with(decisions))
    }

    pub fn count_after(&self, decisions: Decisions) -> u32 {
        self.ways_after(decisions).map(|way| way.count).fold(0, u32::saturating_add)
    }

    pub fn footprint(&self, decisions: Decisions, access: usize) -> Option<Footprint> {
        self.ways_after(decisions)
            .filter_map(|way| way.footprints.get(access).copied())
            .reduce(Footprint::hull)
    }

    pub fn speculate(&self, decisions: Decisions, index: usize) -> Option<u64> {
        self.ways_after(decisions)
            .filter_map(|way| way.steady.get(index).copied())
            .fold(Seen::Never, Seen::join)
            .always()
    }

    fn note_way(&mut self, effects: &Effects, is_typical: bool, top: impl Fn(Space) -> i32) -> bool {
        let known = self.ways.iter().position(|way| way.decisions == effects.decisions);
        let mut is_news = known.is_none();
        if is_news {
            let steady = vec![Seen::Never; effects.speculated.len().min(Self::MOST_ACCESSES)];
            let footprints = Vec::with_capacity(effects.accesses.len().min(Self::MOST_ACCESSES));
            // Most instructions go one way, and a large program has many.
            self.ways.reserve_exact(1);
            self.ways.push(Way { decisions: effects.decisions, count: 0, footprints, steady });
        }
        let index = known.unwrap_or(self.ways.len() - 1);

        let way = &mut self.ways[index];
        way.count = way.count.saturating_add(u32::from(is_typical || is_news));
        for (index, access) in effects.accesses.iter().take(Self::MOST_ACCESSES).enumerate() {
            let from_top = Interval::point(access.address.wrapping_sub(top(access.space)));
            let footprint = Footprint { absolute: Interval::point(access.address), from_top };
            match way.footprints.get_mut(index) {
                Some(seen) => is_news |= std::mem::replace(seen, seen.hull(footprint)) != *seen,
                None => way.footprints.push(footprint),
            }
        }
        way.steady
            .iter_mut()
            .zip(&effects.speculated)
            .fold(is_news, |is_news, (seen, &value)| seen.note(value) | is_news)
    }

    fn note_target(&mut self, target: u32) -> bool {
        if let Some((_, count)) = self.targets.iter_mut().find(|(known, _)| *known == target) {
            *count = count.saturating_add(1);
            return false;
        }
        let has_room = self.targets.len() < Self::MOST_TARGETS;
        self.targets.extend(has_room.then_some((target, 1)));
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
    pub fn new(layout: &Layout) -> Self {
        let mut pointers = Pointers::default();
        for (index, register) in layout.registers.iter().enumerate() {
            pointers.spaces[index] = register.points_into;
            register.points_into.inspect(|&space| _ = pointers.tops[space as usize].get_or_insert(index));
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
    pub fn leader(&self, register: usize) -> Option<usize> {
        self.top(self.spaces[register]?).filter(|&top| top != register)
    }
}

#[derive(Debug, Default)]
pub struct Profile {
    /// By address, one more than the index into `sites`.
    index: Vec<u32>,
    sites: Vec<Site>,
    pointers: Pointers,
    /// Counts the news.
    pub version: u64,
    /// How often guesses made at a loop's head have failed for good.
    strikes: HashMap<Guess, u8>,
    /// Checking a whole stretch of stack at once has failed where the program had not.
    pub is_cramped: bool,
}

impl Profile {
    pub fn new(layout: &Layout) -> Self {
        Profile {
            index: vec![0; layout.code.end as usize],
            pointers: Pointers::new(layout),
            ..Profile::default()
        }
    }

    pub fn site(&self, address: u32) -> Option<&Site> {
        self.sites.get((*self.index.get(address as usize)? as usize).checked_sub(1)?)
    }

    pub fn count(&self, address: u32) -> u32 {
        self.site(address).map_or(0, |site| site.count)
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
    pub fn arrive(&mut self, address: u32, registers: [i32; Register::COUNT]) {
        let pointers = self.pointers;
        self.update(address, |site| {
            let mut is_news = false;
            for (index, &value) in
                registers.iter().enumerate().filter(|&(index, _)| pointers.spaces[index].is_some())
            {
                is_news |= site.registers[index].note(value);
                is_news |= pointers
                    .leader(index)
                    .is_some_and(|top| site.distances[index].note(value.wrapping_sub(registers[top])));
            }
            is_news
        });
    }

    /// Notes a reference step from `address`, which began with these registers, to `next`.
    ///
    /// A step is not typical if it is seen only because native code could not make it.
    pub fn note(
        &mut self,
        address: u32,
        registers: [i32; Register::COUNT],
        effects: &Effects,
        next: u32,
        is_typical: bool,
    ) {
        self.arrive(address, registers);
        let pointers = self.pointers;
        self.update(address, |site| {
            site.count = site.count.saturating_add(1);
            let is_new_target = effects.transfer.is_some() && site.note_target(next);
            site.note_way(effects, is_typical, |space| pointers.top(space).map_or(0, |top| registers[top]))
                | is_new_target
        });
        if effects.transfer == Some(Transfer::Return) && (next as usize) < self.index.len() {
            self.update(next, |site| !std::mem::replace(&mut site.awaits_return, true));
        }
    }

    pub fn strike(&mut self, guess: Guess) {
        let strikes = self.strikes.entry(guess).or_default();
        *strikes = strikes.saturating_add(1);
    }

    /// A check may first fail before a loop only because the profile was thin.
    pub fn trusts(&self, guess: Guess) -> bool {
        self.strikes.get(&guess).is_none_or(|&strikes| strikes < 2 && matches!(guess, Guess::Before(_)))
    }
}
