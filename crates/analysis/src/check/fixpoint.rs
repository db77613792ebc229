//! Carries abstract states along every edge of every procedure, until none changes.
//!
//! This is the worklist algorithm. A site is visited again only when its state or a callee's summary has changed, and
//! both change only finitely often: see [`AbstractState::join`]. The limit on visits bounds the time all the same.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message, Severity};
use pilha_isa::fault::FELL_OFF_CODE;
use pilha_isa::frame_model::FrameModel;
use pilha_isa::layout::PastEnd;
use pilha_isa::meaning::Transfer;
use pilha_isa::space::Space;
use pilha_isa::state::{MemorySizes, Output, State};

use super::Checkable;
use super::arrays::{Arrays, Flow};
use super::declarations::Declarations;
use super::endless::Exits;
use super::idioms::UnevenLoop;
use super::interpreter::{Context, Path, Stop, paths};
use super::procedures::{MAIN, Procedure};
use super::state::AbstractState;

/// Procedures that share their code could otherwise take quadratic time.
const VISITS_PER_INSTRUCTION: usize = 40;
/// These bound the time and the memory whatever the program's size. Both allow well over 100,000 ordinary instructions.
const MOST_VISITS: usize = 500_000;
const MOST_BYTES: usize = 48 << 20;
/// An instruction that uses more cells than this counts as several visits.
const ACCESSES_IN_VISIT: usize = 16;
/// What the tables take for each site, procedure, flow and finding, besides a state.
const BYTES_OF_SITE: usize = size_of::<Arrival>() + 96;
const BYTES_OF_PROCEDURE: usize = 1024;
const BYTES_OF_FLOW: usize = 2 * size_of::<Flow>();
const BYTES_OF_FINDING: usize = 2048;

/// An instruction as a part of one procedure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site {
    pub procedure: usize,
    pub address: u32,
}

pub struct Arrival {
    pub state: AbstractState,
    /// The instruction from which it was first reached.
    pub from: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Edge {
    Next,
    Jump,
    Call,
}

pub struct Analysis<'a> {
    pub machine: &'a dyn Checkable,
    pub start: State,
    /// Where instructions start, read from the beginning of the code.
    pub addresses: Vec<u32>,
    pub declarations: Declarations,
    pub procedures: Vec<Procedure>,
    pub procedure_at: HashMap<u32, usize>,
    /// The addresses that calls go to.
    pub entered: HashSet<u32>,
    pub arrivals: HashMap<Site, Box<Arrival>>,
    pub edges: BTreeSet<(u32, u32, Edge)>,
    /// What the last visit found, which the next one may withdraw.
    pub found: BTreeMap<Site, Vec<Diagnostic>>,
    /// Findings about several paths, which no visit withdraws.
    pub join_findings: Vec<Diagnostic>,
    /// The pairs of an instruction and its successor whose conflict is dealt with.
    pub conflicting_edges: HashSet<(u32, Site)>,
    pub uneven_loops: Vec<UnevenLoop>,
    pub arrays: Arrays,
    pub exits: Exits,
    /// Control may go where the analysis does not see it.
    pub has_unknown_edges: bool,
    /// Some path was not followed to its end.
    pub has_dead_ends: bool,
    pub gave_up: bool,
    /// What the states in `arrivals` take.
    state_bytes: usize,
    /// Callees come first, and then lower addresses, so that most instructions are visited once.
    worklist: BTreeSet<(Reverse<usize>, u32)>,
}

impl<'a> Analysis<'a> {
    pub fn of(machine: &'a dyn Checkable) -> Self {
        const MOST_ROUNDS: usize = 4;
        let mut declarations = Declarations::default();
        let mut round = 1;
        loop {
            if round == MOST_ROUNDS {
                declarations.store_anywhere(u8::MAX);
            }
            declarations.has_changed = false;
            let analysis = Self::round(machine, declarations);
            if !analysis.declarations.has_changed || analysis.gave_up {
                return analysis;
            }
            (declarations, round) = (analysis.declarations, round + 1);
        }
    }

    fn round(machine: &'a dyn Checkable, declarations: Declarations) -> Self {
        let layout = machine.layout();
        let mut start = State::new(layout, &MemorySizes::default(), Output::new(None));
        machine.boot(&mut start);
        let mut analysis = Analysis {
            machine,
            start,
            addresses: machine.addresses(),
            declarations,
            procedures: vec![Procedure::default()],
            procedure_at: HashMap::new(),
            entered: HashSet::new(),
            arrivals: HashMap::new(),
            edges: BTreeSet::new(),
            found: BTreeMap::new(),
            join_findings: Vec::new(),
            conflicting_edges: HashSet::new(),
            uneven_loops: Vec::new(),
            arrays: Arrays::default(),
            exits: Exits::default(),
            state_bytes: 0,
            has_unknown_edges: false,
            has_dead_ends: false,
            gave_up: false,
            worklist: BTreeSet::new(),
        };
        if layout.code.contains(&layout.entry) {
            analysis.arrive(Site { procedure: MAIN, address: layout.entry }, None, AbstractState::default());
        }
        let mut visits = MOST_VISITS.min(VISITS_PER_INSTRUCTION * analysis.addresses.len().max(1000));
        while let Some((Reverse(procedure), address)) = analysis.worklist.pop_first() {
            if visits == 0 || analysis.bytes() > MOST_BYTES {
                (analysis.gave_up, analysis.has_unknown_edges) = (true, true);
                break;
            }
            visits = visits.saturating_sub(analysis.visit(Site { procedure, address }));
        }
        analysis
    }

    fn bytes(&self) -> usize {
        let findings = self.found.len() + self.join_findings.len();
        self.state_bytes
            + self.procedures.len() * BYTES_OF_PROCEDURE
            + self.arrays.flows.len() * BYTES_OF_FLOW
            + findings * BYTES_OF_FINDING
    }

    pub fn frame_model(&self) -> Option<FrameModel> {
        self.machine.layout().frames
    }

    pub fn frames_among_operands(&self) -> Option<FrameModel> {
        self.machine.layout().frames_among_operands()
    }

    pub fn enqueue(&mut self, site: Site) {
        self.worklist.insert((Reverse(site.procedure), site.address));
    }

    pub fn paths(&mut self, site: Site, state: &AbstractState) -> Vec<Path> {
        let (is_main, passed) = (site.procedure == MAIN, self.procedures[site.procedure].passed);
        let context = Context { machine: self.machine, start: &self.start, is_main, passed };
        paths(context, &mut self.declarations, site.address, state)
    }

    /// Returns how many ordinary visits it is worth.
    fn visit(&mut self, site: Site) -> usize {
        let before = self.arrivals[&site].state.clone();
        before.assert_well_formed();
        let mut paths = self.paths_allowing_idioms(site, &before);
        debug_assert!(!paths.is_empty(), "every instruction has a path");
        let cost = 1 + paths.iter().map(|path| path.accesses as usize).sum::<usize>() / ACCESSES_IN_VISIT;
        let must_fault = paths.iter().all(|path| path.is_infeasible || path.faults());
        let mut found = Vec::from_iter(fault_among(&paths, must_fault, &before));
        if found.iter().any(|fault| fault.code != Code::MissingReturn) {
            self.has_dead_ends = true;
        }
        self.exits.note(site.address, &paths);
        paths.retain(|path| !path.faults());
        let paths = distinct(paths, site.address, &before);
        let is_only_path = paths.len() == 1;
        for mut path in paths {
            found.append(&mut path.mistakes);
            self.note_path(site, &path);
            path.state.is_infeasible |= path.is_infeasible;
            if let Some(Stop::Opaque) = path.stop {
                path.state.operands.iter_mut().for_each(|(_, value)| value.is_unused = false);
                if !self.machine.callees(site.address).is_empty() {
                    path.transfer = Some((Transfer::Call, None));
                }
            }
            match path.transfer {
                _ if matches!(path.stop, Some(Stop::Halt)) => self.finish(site, before.clone(), &mut found),
                Some((Transfer::Return, _)) => self.leave(site, &before, path, &mut found),
                Some((Transfer::Call, target)) => self.call(site, target, &path, &mut found),
                Some((Transfer::Jump, None)) => self.has_unknown_edges = true,
                Some((Transfer::Jump, Some(target))) => {
                    found.extend(self.landing(target));
                    found.extend(self.proceed(site, target, Edge::Jump, path.state, is_only_path));
                }
                None => found.extend(self.proceed(site, path.next, Edge::Next, path.state, is_only_path)),
            }
        }
        self.keep(site, found, before.conflict.is_some());
        cost
    }

    /// A conflict hides mistakes, but what was found before it still holds of one path.
    fn keep(&mut self, site: Site, mut found: Vec<Diagnostic>, has_conflict: bool) {
        let earlier = self.found.remove(&site).filter(|_| has_conflict);
        found.extend(earlier.into_iter().flatten().map(on_some_path));
        for finding in &mut found {
            finding.address.get_or_insert(site.address);
        }
        let found = without_repeats(found);
        if !found.is_empty() {
            self.found.insert(site, found);
        }
    }

    /// A warning if the target is inside another instruction.
    pub fn landing(&self, target: u32) -> Option<Diagnostic> {
        let after = self.addresses.binary_search(&target).err()?;
        let host = *self.addresses.get(after.checked_sub(1)?)?;
        (self.machine.layout().code.contains(&target) && target < self.machine.row(host).next).then(|| {
            let warning = Diagnostic::warning(Code::JumpIntoOperand).with("target", target);
            warning.involving(host, Message::new("check-operand-owner"))
        })
    }

    /// Passes the state on to a successor. The finding is for one beyond the code.
    pub fn proceed(
        &mut self,
        from: Site,
        to: u32,
        edge: Edge,
        state: AbstractState,
        is_certain: bool,
    ) -> Option<Diagnostic> {
        let layout = self.machine.layout();
        if layout.code.contains(&to) {
            self.edges.insert((from.address, to, edge));
            self.arrive(Site { address: to, ..from }, Some(from.address), state);
            return None;
        }
        if state.is_infeasible {
            return None;
        }
        self.exits.ends.insert(from.address);
        let finding = match layout.past_end {
            PastEnd::Finishes => return None,
            PastEnd::Warns => Diagnostic::warning(Code::RanPastEnd),
            PastEnd::Faults => Diagnostic::error(FELL_OFF_CODE.code),
        };
        let finding = finding.saying("check-runs-past-end");
        Some(if is_certain { finding } else { on_some_path(finding) })
    }

    pub fn arrive(&mut self, site: Site, from: Option<u32>, mut state: AbstractState) {
        let Some(known) = self.arrivals.get(&site) else {
            state.operands.shrink_to_fit();
            self.state_bytes += BYTES_OF_SITE + state.bytes();
            self.arrivals.insert(site, Box::new(Arrival { state, from }));
            return self.enqueue(site);
        };
        let mut merged = known.state.clone();
        merged.join(&state);
        debug_assert!(
            merged.covers(&known.state) && merged.covers(&state),
            "a join is above both of its states"
        );
        if let Some(conflict) = self.conflict_at_join(site, from.unwrap_or(site.address), &state) {
            merged.conflict(conflict);
        }
        if let Some(known) = self.arrivals.get_mut(&site).filter(|known| known.state != merged) {
            known.state = merged;
            self.enqueue(site);
        }
    }
}

impl Path {
    pub fn faults(&self) -> bool {
        matches!(self.stop, Some(Stop::Fault(_)))
    }

    fn halts(&self) -> bool {
        matches!(self.stop, Some(Stop::Halt))
    }
}

/// The first finding of each code at each address.
pub fn without_repeats(findings: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let (mut seen, mut firsts) = (HashSet::new(), Vec::new());
    for finding in findings {
        if seen.insert((finding.address, finding.code)) {
            firsts.push(finding);
        }
    }
    firsts
}

/// An error that is not certain after all.
pub fn on_some_path(finding: Diagnostic) -> Diagnostic {
    match finding.severity {
        Severity::Error => {
            Diagnostic { severity: Severity::Warning, ..finding }.note(Message::new("check-some-path"))
        }
        _ => finding,
    }
}

/// A fault that only some values cause is the program's business, but a jump out of the code is not.
fn fault_among(paths: &[Path], must_fault: bool, before: &AbstractState) -> Option<Diagnostic> {
    let fault = paths.iter().find_map(|path| match &path.stop {
        Some(Stop::Fault(fault)) if must_fault && !path.is_infeasible => Some((**fault).clone()),
        Some(Stop::Fault(fault)) if fault.code == Code::BadJump => Some(on_some_path((**fault).clone())),
        _ => None,
    })?;
    match fault.code {
        // A trap is put there to fault.
        Code::Trap => None,
        // A program guards these with a test, and the constant condition may be that test.
        Code::MissingReturn | Code::DivisionByZero | Code::NullReference | Code::NegativeArraySize
            if before.is_infeasible =>
        {
            None
        }
        Code::MissingReturn => Some(Diagnostic::warning(fault.code).saying("check-missing-return")),
        _ if before.is_infeasible => Some(on_some_path(fault)),
        _ => Some(fault),
    }
}

/// One path for each place that the instruction can lead to.
fn distinct(mut paths: Vec<Path>, address: u32, before: &AbstractState) -> Vec<Path> {
    // Where a value that is not known decides how many cells are moved, no depth can be trusted afterwards. Most of
    // those paths are never taken, so what they pop or overwrite is no mistake.
    let ends = || paths.iter().filter(|path| !path.is_infeasible && !path.halts());
    let is_uneven = |one: &Path| {
        let mut alike = ends().filter(|other| other.transfer == one.transfer);
        alike.any(|other| other.stop.is_none() && other.state.depth != one.state.depth)
    };
    if ends().filter(|path| path.stop.is_none()).any(is_uneven) {
        for path in &mut paths {
            path.state.conflict(before.conflict.unwrap_or(address));
            (path.state.overwritten, path.state.floor, path.lowest) = (before.overwritten, before.floor, 0);
            path.mistakes.clear();
        }
    }
    // A return halts only in the main program, and an opaque path ends as the others do.
    if paths.iter().any(|path| path.stop.is_none()) {
        let returns = paths.iter().any(|path| matches!(path.transfer, Some((Transfer::Return, _))));
        let is_opaque =
            paths.iter().any(|path| !path.is_infeasible && matches!(path.stop, Some(Stop::Opaque)));
        paths.retain(|path| path.stop.is_none() || path.halts() && !returns);
        paths.iter_mut().filter(|_| is_opaque).for_each(|path| path.state.havoc(Space::Stack));
    }
    paths.sort_by_key(|path| path.is_infeasible);
    let mut distinct: Vec<Path> = Vec::new();
    for path in paths {
        match distinct
            .iter_mut()
            .find(|known| (known.transfer, known.halts()) == (path.transfer, path.halts()))
        {
            Some(_) if path.is_infeasible => {}
            Some(known) => known.state.join(&path.state),
            None => distinct.push(path),
        }
    }
    distinct
}
