//! Grows a region from its root along the edges that the profile makes likely.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;
use std::rc::Rc;

use pilha_exec::recorder::{End, MicroOperation, Path, Recording};
use pilha_exec::reference::Decisions;
use pilha_isa::meaning::Transfer;
use rustc_hash::{FxHashMap, FxHashSet};

use super::calls::{Call, CallGraph};
use super::{Node, sides};
use crate::job::Job;
use crate::profile::Site;

/// Cranelift's time grows faster than a function's size, so a large program becomes many regions.
const ENOUGH_NODES: usize = 800;
const MOST_NODES: usize = 1200;
/// Instructions that have never run may join, but not crowd out the wait for those that have.
const MOST_UNSEEN_NODES: usize = 120;
const LONGEST_COLD_PATH: usize = 60;
/// A jump over this many addresses leaves a large loop, and is no reason to go on growing.
const FAR: u32 = 1000;
const UNWINDING_RETURNS: u32 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Successor {
    To(u32),
    Calls(u32),
    Returns,
    /// A jump or a call to an address that is computed. The profile knows the candidates.
    Computed(Transfer),
}

/// Which copy of an instruction is meant.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Context {
    /// The inlined calls under way, outermost first.
    calls: Vec<Call>,
    /// The place in a recursion at which a return from memory has led into this copy.
    returned_to: Option<u32>,
}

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

pub(super) struct Builder<'a> {
    pub job: &'a Job,
    record: Box<dyn FnMut(u32) -> Recording + 'a>,
    recordings: FxHashMap<u32, (Recording, Rc<[Successor]>)>,
    pub call_graph: CallGraph,
    nodes: Vec<Node>,
    known: FxHashMap<(Context, u32), usize>,

    wanted: BinaryHeap<Edge>,
    /// Returns whose caller is not known from their context, and the places that await one.
    open_returns: Vec<usize>,
    /// Each with the depth of its call.
    return_sites: FxHashMap<u32, usize>,
    /// Instructions that may join though they have never run.
    cold_paths: FxHashSet<u32>,
    left_out: Vec<u32>,
    pub inlined: usize,
}

pub fn grow(job: &Job) -> Grown {
    let mut builder = Builder {
        job,
        record: job.machine.recordings(job.switches),
        recordings: FxHashMap::default(),
        call_graph: CallGraph::default(),
        nodes: Vec::new(),
        known: FxHashMap::default(),
        wanted: BinaryHeap::new(),
        open_returns: Vec::new(),
        return_sites: FxHashMap::default(),
        cold_paths: FxHashSet::default(),
        left_out: Vec::new(),
        inlined: 0,
    };
    let awaits_return = job.profile.site(job.root).is_some_and(|root| root.awaits_return);
    let context = if awaits_return { builder.after_return(job.root) } else { Context::default() };
    builder.add(context, job.root, 0);
    let mut is_full = false;
    while let Some(Edge { depth, address: Reverse(address), context, from }) = builder.wanted.pop() {
        let key = (context, address);
        if !builder.known.contains_key(&key) {
            // Stopping where all paths have met, outside any call, leaves the next region one entry.
            let paths_meet = depth == 0
                && builder.wanted.iter().all(|other| !(1..FAR).contains(&other.address.0.abs_diff(address)));
            let is_taken = depth == 0 && job.full_regions.contains(&address);
            let most_nodes = if paths_meet { ENOUGH_NODES } else { MOST_NODES };
            if builder.nodes.len() >= most_nodes || (is_taken && paths_meet) {
                is_full = true;
            }
            if is_full || is_taken || !builder.admits(address) {
                continue;
            }
            builder.add(key.0.clone(), address, depth);
        }
        builder.nodes[from].successors.push((address, builder.known[&key]));
    }
    // The root was added before any call had shown it to be a function.
    builder.nodes[0].starts_recursion |= builder.call_graph.recursive.get(&job.root) == Some(&true);
    Grown { nodes: builder.nodes, is_full, left_out: builder.left_out }
}

/// Adds to `found` where the paths that are worth compiling lead.
fn find_successors(
    job: &Job,
    path: &Path,
    decisions: Decisions,
    site: Option<&Site>,
    constants: &mut Vec<Option<u32>>,
    mut so_far: Successor,
    found: &mut Vec<Successor>,
) {
    let start = constants.len();
    for &operation in &path.operations {
        if let MicroOperation::Go(transfer, target) = operation {
            so_far = match (transfer, constants[target.0]) {
                (Transfer::Jump, Some(target)) => Successor::To(target),
                (Transfer::Call, Some(target)) => Successor::Calls(target),
                (Transfer::Return, _) => Successor::Returns,
                (_, None) => Successor::Computed(transfer),
            };
        }
        constants.push(if let MicroOperation::Constant(bits) = operation { Some(bits as u32) } else { None });
    }
    match &path.end {
        End::Completes => {
            let seen = || site.into_iter().flat_map(|site| &site.targets).map(|&(target, _)| target);
            let successors = match so_far {
                Successor::Computed(Transfer::Call) => seen().map(Successor::Calls).collect(),
                Successor::Computed(_) => seen().map(Successor::To).collect(),
                _ => vec![so_far],
            };
            found.retain(|known| !successors.contains(known));
            found.extend(successors);
        }
        End::Bailout => {}
        End::Fork(fork) => {
            let [yes, no] = sides(job, fork, decisions, site);
            for (side, answer, is_wanted) in [(&fork.yes, true, yes), (&fork.no, false, no)] {
                if is_wanted {
                    find_successors(job, side, decisions.then(answer), site, constants, so_far, found);
                }
            }
        }
    }
    constants.truncate(start);
}

impl Builder<'_> {
    pub(super) fn instruction(&mut self, address: u32) -> (Recording, Rc<[Successor]>) {
        let record = || {
            let recording = self.job.profile.convention.relabel(address, (self.record)(address));
            let mut found = Vec::new();
            find_successors(
                self.job,
                &recording.root,
                Decisions::default(),
                self.job.profile.site(address),
                &mut Vec::with_capacity(64),
                Successor::To(recording.next),
                &mut found,
            );
            (recording, found.into())
        };
        self.recordings.entry(address).or_insert_with(record).clone()
    }

    fn has_run(&self, address: u32) -> bool {
        self.job.is_eager || self.job.profile.count(address) > 0
    }

    pub(super) fn is_code(&self, address: u32) -> bool {
        let layout = self.job.machine.layout();
        layout.code.contains(&address) && layout.targets().contains(&address)
    }

    fn admits(&mut self, address: u32) -> bool {
        let is_wanted =
            self.has_run(address) || self.cold_paths.contains(&address) || self.adds_cold_path(address);
        if !is_wanted {
            self.left_out.push(address);
        }
        is_wanted && self.is_code(address)
    }

    /// Takes in instructions that have never run, if they soon lead back to some that have.
    fn adds_cold_path(&mut self, start: u32) -> bool {
        let (mut cold_path, mut pending, mut rejoins) = (FxHashSet::default(), vec![start], false);
        while let Some(address) = pending.pop() {
            if self.has_run(address) || self.cold_paths.contains(&address) {
                rejoins = true;
            } else if self.is_code(address) && cold_path.insert(address) {
                if cold_path.len() > LONGEST_COLD_PATH {
                    return false;
                }
                let (recording, successors) = self.instruction(address);
                for &successor in successors.iter() {
                    match successor {
                        Successor::To(target) if target > address || self.has_run(target) => {
                            pending.push(target)
                        }
                        Successor::Calls(target) if self.has_run(target) => pending.push(recording.next),
                        Successor::Returns => rejoins = true,
                        _ => {}
                    }
                }
            }
        }
        let has_room = self.cold_paths.len() + cold_path.len() <= MOST_UNSEEN_NODES.max(self.nodes.len() / 2);
        if rejoins && has_room {
            self.cold_paths.extend(cold_path);
        }
        rejoins && has_room
    }

    fn want(&mut self, from: usize, context: Context, address: u32, depth: usize) {
        self.wanted.push(Edge { depth, address: Reverse(address), context, from });
    }

    fn add(&mut self, context: Context, address: u32, depth: usize) {
        let (recording, successors) = self.instruction(address);
        let (index, next) = (self.nodes.len(), recording.next);
        self.inlined += usize::from(!context.calls.is_empty());
        let mut node = Node::new(address, recording, depth, !context.calls.is_empty());
        node.starts_recursion = context.calls.is_empty()
            && (context.returned_to == Some(address)
                || self.call_graph.recursive.get(&address) == Some(&true));
        node.follows_call = self.job.profile.site(address).is_some_and(|site| site.awaits_return);
        self.nodes.push(node);
        for &successor in successors.iter() {
            match successor {
                // A loop or a callee that has never run would be compiled blindly.
                Successor::To(target) if target <= address && !self.has_run(target) => {
                    self.left_out.push(target)
                }
                Successor::Calls(target) if !self.has_run(target) => self.left_out.push(target),
                Successor::Computed(_) => {}
                Successor::To(target) => self.want(index, context.clone(), target, depth),
                Successor::Calls(target)
                    if let Some(call) = self.inlines(address, target, next, &context.calls) =>
                {
                    let calls = [&context.calls[..], &[call]].concat();
                    self.want(index, Context { calls, ..context }, target, depth + 1);
                }
                Successor::Calls(target) => {
                    self.want(index, Context::default(), target, depth + 1);
                    let sites = context.calls.iter().map(|call| call.returns_to).chain([next]);
                    for (site, depth) in sites.zip(depth - context.calls.len()..) {
                        self.await_return(site, depth);
                    }
                }
                Successor::Returns => match context.calls.split_last() {
                    Some((call, outer)) => self.want(
                        index,
                        Context { calls: outer.to_vec(), ..context },
                        call.returns_to,
                        depth - 1,
                    ),
                    None => self.open_return(index),
                },
            }
        }
        self.known.insert((context, address), index);
    }

    fn after_return(&mut self, site: u32) -> Context {
        Context { calls: Vec::new(), returned_to: self.has_own_copy(site).then_some(site) }
    }

    fn returns_of(&self, node: usize) -> Vec<u32> {
        self.return_targets(self.nodes[node].address)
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
        for site in self.returns_of(node) {
            if self.has_own_copy(site) {
                self.await_return(site, self.nodes[node].depth);
            }
        }
        self.open_returns.push(node);
        let awaited: Vec<_> = self
            .returns_of(node)
            .into_iter()
            .filter_map(|site| Some((site, *self.return_sites.get(&site)?)))
            .collect();
        for (site, depth) in awaited {
            let context = self.after_return(site);
            self.want(node, context, site, depth);
        }
    }

    fn await_return(&mut self, site: u32, depth: usize) {
        if let Entry::Vacant(vacant) = self.return_sites.entry(site) {
            vacant.insert(depth);
            let reaching: Vec<_> = self
                .open_returns
                .iter()
                .copied()
                .filter(|&node| self.returns_of(node).contains(&site))
                .collect();
            for node in reaching {
                let context = self.after_return(site);
                self.want(node, context, site, depth);
            }
        }
    }
}
