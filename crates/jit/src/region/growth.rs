//! Grows a region from its root along the ways that the profile makes likely.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;
use std::rc::Rc;

use pilha_exec::recorder::{End, MicroOperation, Path, Recording};
use pilha_exec::reference::Decisions;
use pilha_isa::meaning::Transfer;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Node, sides};
use crate::compiler::Job;
use crate::profile::Site;

/// Cranelift's time grows faster than a function's size, so a large program becomes many regions.
const ENOUGH_NODES: usize = 800;
const MOST_NODES: usize = 1200;
/// Instructions that have never run may join, but not crowd out the wait for those that have.
const MOST_UNSEEN_NODES: usize = 120;
const LONGEST_DETOUR: usize = 60;
/// A jump over this many addresses leaves a large loop, and is no reason to go on growing.
const FAR: u32 = 1000;
const LARGEST_INLINED: usize = 120;
const MOST_INLINED_NODES: usize = 600;
const DEEPEST_INLINING: usize = 6;
/// A small recursive function is copied into itself, as far as this many nodes allow.
const MOST_RECURSIVE_NODES: usize = 400;
const UNWINDING_RETURNS: u32 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Onward {
    To(u32),
    Calls(u32),
    Returns,
    /// A jump or a call to an address that is computed. The profile knows the candidates.
    Computed(Transfer),
}

/// The inlined calls under way, outermost first: each callee with its return address.
type Context = Vec<(u32, u32)>;

/// An edge to follow. Callees come first and then low addresses, which keeps a region contiguous.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Edge {
    depth: usize,
    address: Reverse<u32>,
    context: Context,
    from: usize,
}

pub struct Grown {
    /// The root is first.
    pub nodes: Vec<Node>,
    pub is_full: bool,
    pub left_out: Vec<u32>,
}

struct Growth<'a> {
    job: &'a Job,
    record: Box<dyn FnMut(u32) -> Recording + 'a>,
    recordings: FxHashMap<u32, (Recording, Rc<[Onward]>)>,
    sizes: FxHashMap<u32, (usize, usize)>,
    nodes: Vec<Node>,
    known: FxHashMap<(Context, u32), usize>,

    wanted: BinaryHeap<Edge>,
    /// Returns whose caller is not known from their context, and the places that await one.
    open_returns: Vec<usize>,
    /// Each with the depth of its call.
    return_sites: FxHashMap<u32, usize>,
    /// The instructions that are welcome though they have never run.
    detours: FxHashSet<u32>,
    left_out: Vec<u32>,
    inlined: usize,
}

pub fn grow(job: &Job) -> Grown {
    let mut growth = Growth {
        job,
        record: job.machine.recordings(job.switches),
        recordings: FxHashMap::default(),
        sizes: FxHashMap::default(),
        nodes: Vec::new(),
        known: FxHashMap::default(),
        wanted: BinaryHeap::new(),
        open_returns: Vec::new(),
        return_sites: FxHashMap::default(),
        detours: FxHashSet::default(),
        left_out: Vec::new(),
        inlined: 0,
    };
    growth.add(Context::new(), job.root, 0);
    let mut is_full = false;
    while let Some(Edge { depth, address: Reverse(address), context, from }) = growth.wanted.pop() {
        let key = (context, address);
        if !growth.known.contains_key(&key) {
            // Stopping where all paths have met, outside any call, leaves the next region one way in.
            let paths_meet = depth == 0
                && growth.wanted.iter().all(|other| !(1..FAR).contains(&other.address.0.abs_diff(address)));
            is_full |= growth.nodes.len() >= if paths_meet { ENOUGH_NODES } else { MOST_NODES };
            let is_taken = depth == 0 && job.full_regions.contains(&address);
            is_full |= is_taken && paths_meet;
            if is_full || is_taken || !growth.admits(address) {
                continue;
            }
            growth.add(key.0.clone(), address, depth);
        }
        growth.nodes[from].successors.push((address, growth.known[&key]));
    }
    Grown { nodes: growth.nodes, is_full, left_out: growth.left_out }
}

fn onward(
    path: &Path,
    decisions: Decisions,
    site: Option<&Site>,
    constants: &mut Vec<Option<u32>>,
    mut so_far: Onward,
    found: &mut Vec<Onward>,
) {
    let start = constants.len();
    for &operation in &path.operations {
        if let MicroOperation::Go(transfer, target) = operation {
            so_far = match (transfer, constants[target.0]) {
                (Transfer::Jump, Some(target)) => Onward::To(target),
                (Transfer::Call, Some(target)) => Onward::Calls(target),
                (Transfer::Return, _) => Onward::Returns,
                (_, None) => Onward::Computed(transfer),
            };
        }
        constants.push(if let MicroOperation::Constant(bits) = operation { Some(bits as u32) } else { None });
    }
    match &path.end {
        End::Completes => {
            let seen = || site.into_iter().flat_map(|site| &site.targets).map(|&(target, _)| target);
            let ways = match so_far {
                Onward::Computed(Transfer::Call) => seen().map(Onward::Calls).collect(),
                Onward::Computed(_) => seen().map(Onward::To).collect(),
                _ => vec![so_far],
            };
            found.retain(|known| !ways.contains(known));
            found.extend(ways);
        }
        End::Bailout => {}
        End::Fork(fork) => {
            for ((side, answer), _) in [(&fork.yes, true), (&fork.no, false)]
                .into_iter()
                .zip(sides(fork, decisions, site))
                .filter(|(_, wanted)| *wanted)
            {
                onward(side, decisions.then(answer), site, constants, so_far, found);
            }
        }
    }
    constants.truncate(start);
}

impl Growth<'_> {
    fn instruction(&mut self, address: u32) -> (Recording, Rc<[Onward]>) {
        let record = || {
            let recording = (self.record)(address);
            let mut found = Vec::new();
            onward(
                &recording.root,
                Decisions::default(),
                self.job.profile.site(address),
                &mut Vec::with_capacity(64),
                Onward::To(recording.next),
                &mut found,
            );
            (recording, found.into())
        };
        self.recordings.entry(address).or_insert_with(record).clone()
    }

    fn has_run(&self, address: u32) -> bool {
        self.job.is_eager || self.job.profile.count(address) > 0
    }

    fn is_code(&self, address: u32) -> bool {
        let layout = self.job.machine.layout();
        layout.code.contains(&address) && layout.targets().contains(&address)
    }

    fn admits(&mut self, address: u32) -> bool {
        let is_wanted = self.has_run(address) || self.detours.contains(&address) || self.adds_detour(address);
        self.left_out.extend((!is_wanted).then_some(address));
        is_wanted && self.is_code(address)
    }

    /// Takes in instructions that have never run, if they soon lead back to some that have.
    fn adds_detour(&mut self, start: u32) -> bool {
        let (mut detour, mut pending, mut rejoins) = (FxHashSet::default(), vec![start], false);
        while let Some(address) = pending.pop() {
            if self.has_run(address) || self.detours.contains(&address) {
                rejoins = true;
            } else if self.is_code(address) && detour.insert(address) {
                if detour.len() > LONGEST_DETOUR {
                    return false;
                }
                let (recording, ways) = self.instruction(address);
                for &way in ways.iter() {
                    match way {
                        Onward::To(target) if target > address || self.has_run(target) => {
                            pending.push(target)
                        }
                        Onward::Calls(target) if self.has_run(target) => pending.push(recording.next),
                        Onward::Returns => rejoins = true,
                        _ => {}
                    }
                }
            }
        }
        let has_room = self.detours.len() + detour.len() <= MOST_UNSEEN_NODES.max(self.nodes.len() / 2);
        if rejoins && has_room {
            self.detours.extend(detour);
        }
        rejoins && has_room
    }

    fn want(&mut self, from: usize, context: Context, address: u32, depth: usize) {
        self.wanted.push(Edge { depth, address: Reverse(address), context, from });
    }

    fn add(&mut self, context: Context, address: u32, depth: usize) {
        let (recording, ways) = self.instruction(address);
        let (index, next) = (self.nodes.len(), recording.next);
        self.inlined += usize::from(!context.is_empty());
        self.nodes.push(Node::new(address, recording, depth, !context.is_empty()));
        for &way in ways.iter() {
            match way {
                // A loop or a callee that has never run would be compiled blindly.
                Onward::To(target) if target <= address && !self.has_run(target) => {
                    self.left_out.push(target)
                }
                Onward::Calls(target) if !self.has_run(target) => self.left_out.push(target),
                Onward::Computed(_) => {}
                Onward::To(target) => self.want(index, context.clone(), target, depth),
                Onward::Calls(target) if self.inlines(target, &context) => {
                    self.want(index, [&context[..], &[(target, next)]].concat(), target, depth + 1);
                }
                Onward::Calls(target) => {
                    self.want(index, Context::new(), target, depth + 1);
                    let sites = context.iter().map(|&(_, site)| site).chain([next]);
                    sites
                        .zip(depth - context.len()..)
                        .for_each(|(site, depth)| self.await_return(site, depth));
                }
                Onward::Returns => match context.split_last() {
                    Some((&(_, site), outer)) => self.want(index, outer.to_vec(), site, depth - 1),
                    None => self.open_return(index),
                },
            }
        }
        self.known.insert((context, address), index);
    }

    fn returns_of(&self, node: usize) -> impl Iterator<Item = u32> {
        self.job
            .profile
            .site(self.nodes[node].address)
            .into_iter()
            .flat_map(|site| &site.targets)
            .map(|&(site, _)| site)
    }

    fn open_return(&mut self, node: usize) {
        // A deep recursion unwinds through return after return, with no call in between to make them awaited.
        let profile = &self.job.profile;
        if self.nodes[node].depth == 0 && profile.site(self.job.root).is_some_and(|root| root.awaits_return) {
            let targets = profile.site(self.nodes[node].address).into_iter().flat_map(|site| &site.targets);
            for &(site, _) in targets.filter(|&&(_, count)| count >= UNWINDING_RETURNS) {
                self.await_return(site, 0);
            }
        }
        self.open_returns.push(node);
        let awaited: Vec<_> =
            self.returns_of(node).filter_map(|site| Some((site, *self.return_sites.get(&site)?))).collect();
        awaited.into_iter().for_each(|(site, depth)| self.want(node, Context::new(), site, depth));
    }

    fn await_return(&mut self, site: u32, depth: usize) {
        if let Entry::Vacant(vacant) = self.return_sites.entry(site) {
            vacant.insert(depth);
            let reaching: Vec<_> = self
                .open_returns
                .iter()
                .copied()
                .filter(|&node| self.returns_of(node).any(|seen| seen == site))
                .collect();
            reaching.into_iter().for_each(|node| self.want(node, Context::new(), site, depth));
        }
    }

    fn inlines(&mut self, callee: u32, context: &Context) -> bool {
        let (size, calls) = self.size(callee);
        let depth = context.iter().filter(|&&(active, _)| active == callee).count() as u32;
        // Each level of a recursion multiplies the copies by the calls that one copy makes.
        let copies: usize =
            (0..=depth + 1).map(|level| calls.max(1).saturating_pow(level)).fold(0, usize::saturating_add);
        let is_worth_it =
            (depth == 0 && callee != self.job.root) || size.saturating_mul(copies) <= MOST_RECURSIVE_NODES;
        is_worth_it
            && size <= LARGEST_INLINED
            && context.len() < DEEPEST_INLINING
            && self.inlined + size <= MOST_INLINED_NODES
    }

    /// How many instructions a function has, counted no further than matters, and how many are calls.
    fn size(&mut self, entry: u32) -> (usize, usize) {
        if let Some(&size) = self.sizes.get(&entry) {
            return size;
        }
        let (mut seen, mut pending, mut calls) = (FxHashSet::default(), vec![entry], 0);
        while let Some(address) = pending.pop().filter(|_| seen.len() <= LARGEST_INLINED) {
            if self.is_code(address) && seen.insert(address) {
                let (recording, ways) = self.instruction(address);
                calls += ways.iter().filter(|way| matches!(way, Onward::Calls(_))).count();
                pending.extend(ways.iter().filter_map(|&way| match way {
                    Onward::To(target) => Some(target),
                    Onward::Calls(_) => Some(recording.next),
                    Onward::Returns | Onward::Computed(_) => None,
                }));
            }
        }
        self.sizes.insert(entry, (seen.len(), calls));
        (seen.len(), calls)
    }
}
