//! Carries the facts along every path of every procedure, until nothing changes.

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
use super::declarations::Declarations;
use super::facts::Facts;
use super::probe::{Halted, Setting, Way, ways};
use super::procedures::{MAIN, Procedure};

/// Procedures that share their code could otherwise take quadratic time.
const VISITS_PER_INSTRUCTION: usize = 40;
const MOST_SITES: usize = 1 << 20;

/// An instruction as a part of one procedure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site {
    pub procedure: usize,
    pub address: u32,
}

pub struct Arrival {
    pub facts: Facts,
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
    pub arrivals: HashMap<Site, Arrival>,
    pub edges: BTreeSet<(u32, u32, Edge)>,
    /// What the last visit found, which the next one may withdraw.
    pub found: BTreeMap<Site, Vec<Diagnostic>>,
    /// Findings about several paths, which no visit withdraws.
    pub lasting: Vec<Diagnostic>,
    /// The pairs of an instruction and its successor whose disagreement is dealt with.
    pub disagreed: HashSet<(u32, Site)>,
    /// Control may go where the analysis does not see it.
    pub is_wild: bool,
    /// Some path was not followed to its end.
    pub is_cut: bool,
    pub gave_up: bool,
    /// Callees come first, and then lower addresses, so that most instructions are visited once.
    queue: BTreeSet<(Reverse<usize>, u32)>,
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
            if !analysis.declarations.has_changed {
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
            lasting: Vec::new(),
            disagreed: HashSet::new(),
            is_wild: false,
            is_cut: false,
            gave_up: false,
            queue: BTreeSet::new(),
        };
        if layout.code.contains(&layout.entry) {
            analysis.arrive(Site { procedure: MAIN, address: layout.entry }, None, Facts::default());
        }
        let mut visits = VISITS_PER_INSTRUCTION * analysis.addresses.len().max(1000);
        while let Some((Reverse(procedure), address)) = analysis.queue.pop_first() {
            visits -= 1;
            if visits == 0 || analysis.arrivals.len() > MOST_SITES {
                (analysis.gave_up, analysis.is_wild) = (true, true);
                break;
            }
            analysis.visit(Site { procedure, address });
        }
        analysis
    }

    pub fn frame_model(&self) -> Option<FrameModel> {
        self.machine.layout().frames
    }

    pub fn frames_among_operands(&self) -> Option<FrameModel> {
        self.machine.layout().frames_among_operands()
    }

    pub fn enqueue(&mut self, site: Site) {
        self.queue.insert((Reverse(site.procedure), site.address));
    }

    pub fn ways(&mut self, site: Site, facts: &Facts) -> Vec<Way> {
        let (is_main, passed) = (site.procedure == MAIN, self.procedures[site.procedure].passed);
        let setting = Setting { machine: self.machine, start: &self.start, is_main, passed };
        ways(setting, &mut self.declarations, site.address, facts)
    }

    fn ways_from_anywhere(&self, address: u32) -> Vec<Way> {
        let setting = Setting { machine: self.machine, start: &self.start, is_main: false, passed: 0 };
        let facts = Facts { dispute: Some(address), ..Facts::default() };
        ways(setting, &mut Declarations::default(), address, &facts)
    }

    /// Whether the instruction faults whatever came before it.
    pub fn always_faults(&self, address: u32) -> bool {
        self.ways_from_anywhere(address).iter().all(Way::faults)
    }

    /// Whether the instruction simply leads to the next one, and is no part of leaving a procedure.
    pub fn goes_on(&self, address: u32) -> bool {
        let is_plain = |way: &Way| {
            way.halted.is_none() && way.mistakes.iter().all(|mistake| mistake.code != Code::UnbalancedFrame)
        };
        let comes_back = |way: &Way| matches!(way.transfer, None | Some((Transfer::Call, _)));
        self.ways_from_anywhere(address).iter().any(|way| is_plain(way) && comes_back(way))
    }

    pub fn pushes(&self, address: u32) -> bool {
        self.ways_from_anywhere(address).iter().any(|way| way.facts.depth > 0)
    }

    /// Where the instruction leads, if it is an unconditional jump.
    pub fn jump_target(&self, address: u32) -> Option<u32> {
        match self.ways_from_anywhere(address)[..] {
            [Way { transfer: Some((Transfer::Jump, target)), halted: None, .. }] => target,
            _ => None,
        }
    }

    fn visit(&mut self, site: Site) {
        let before = self.arrivals[&site].facts.clone();
        let mut ways = self.ways(site, &before);
        let must_fault = ways.iter().all(|way| way.is_excluded || way.faults());
        let mut found = fault_among(&ways, must_fault, &before);
        self.is_cut |= found.iter().any(|fault| fault.code != Code::MissingReturn);
        ways.retain(|way| !way.faults());
        let ways = distinct(ways);
        let is_only_way = ways.len() == 1;
        for mut way in ways {
            found.append(&mut way.mistakes);
            self.note_way(site, &way);
            way.facts.is_excluded |= way.is_excluded;
            if let Some(Halted::Opaque) = way.halted {
                way.facts.operands.iter_mut().for_each(|(_, value)| value.is_unused = false);
                if !self.machine.callees(site.address).is_empty() {
                    way.transfer = Some((Transfer::Call, None));
                }
            }
            match way.transfer {
                _ if matches!(way.halted, Some(Halted::Halt)) => {
                    self.finish(site, before.clone(), &mut found)
                }
                Some((Transfer::Return, _)) => self.leave(site, &before, way, &mut found),
                Some((Transfer::Call, target)) => self.call(site, target, &way, &mut found),
                Some((Transfer::Jump, None)) => self.is_wild = true,
                Some((Transfer::Jump, Some(target))) => {
                    found.extend(self.landing(target));
                    found.extend(self.proceed(site, target, Edge::Jump, way.facts, is_only_way));
                }
                None => found.extend(self.proceed(site, way.next, Edge::Next, way.facts, is_only_way)),
            }
        }
        self.keep(site, found, before.dispute.is_some());
    }

    /// A dispute hides mistakes, but what was found before it still holds of one path.
    fn keep(&mut self, site: Site, mut found: Vec<Diagnostic>, is_disputed: bool) {
        let earlier = self.found.remove(&site).filter(|_| is_disputed);
        found.extend(earlier.into_iter().flatten().map(on_some_path));
        let mut seen = HashSet::new();
        found.retain_mut(|finding| seen.insert((*finding.address.get_or_insert(site.address), finding.code)));
        if !found.is_empty() {
            self.found.insert(site, found);
        }
    }

    /// A warning if the target is inside another instruction.
    pub fn landing(&self, target: u32) -> Option<Diagnostic> {
        let after = self.addresses.binary_search(&target).err()?;
        let host = *self.addresses.get(after.checked_sub(1)?)?;
        self.machine.layout().code.contains(&target).then(|| {
            let warning = Diagnostic::warning(Code::JumpIntoOperand).with("target", target);
            warning.involving(host, Message::new("check-operand-owner"))
        })
    }

    /// Passes the facts on to a successor. The finding is for one beyond the code.
    pub fn proceed(
        &mut self,
        from: Site,
        to: u32,
        edge: Edge,
        facts: Facts,
        is_certain: bool,
    ) -> Option<Diagnostic> {
        let layout = self.machine.layout();
        if layout.code.contains(&to) {
            self.edges.insert((from.address, to, edge));
            self.arrive(Site { address: to, ..from }, Some(from.address), facts);
            return None;
        }
        let finding = match layout.past_end {
            _ if facts.is_excluded => return None,
            PastEnd::Finishes => return None,
            PastEnd::Warns => Diagnostic::warning(Code::RanPastEnd),
            PastEnd::Faults => Diagnostic::error(FELL_OFF_CODE.code),
        };
        let finding = finding.saying("check-runs-past-end");
        Some(if is_certain { finding } else { on_some_path(finding) })
    }

    pub fn arrive(&mut self, site: Site, from: Option<u32>, facts: Facts) {
        let Some(known) = self.arrivals.get(&site) else {
            self.arrivals.insert(site, Arrival { facts, from });
            return self.enqueue(site);
        };
        let mut merged = known.facts.clone();
        merged.weaken(&facts);
        if let Some(dispute) = self.disagreement(site, from.unwrap_or(site.address), &facts) {
            merged.dispute(dispute);
        }
        if let Some(known) = self.arrivals.get_mut(&site).filter(|known| known.facts != merged) {
            known.facts = merged;
            self.enqueue(site);
        }
    }
}

impl Way {
    fn faults(&self) -> bool {
        matches!(self.halted, Some(Halted::Fault(_)))
    }

    fn halts(&self) -> bool {
        matches!(self.halted, Some(Halted::Halt))
    }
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
fn fault_among(ways: &[Way], must_fault: bool, before: &Facts) -> Vec<Diagnostic> {
    let is = |fault: &Diagnostic, codes: &[Code]| codes.contains(&fault.code);
    let fault = ways.iter().find_map(|way| match &way.halted {
        Some(Halted::Fault(fault)) if must_fault && !way.is_excluded => Some((**fault).clone()),
        Some(Halted::Fault(fault)) if is(fault, &[Code::BadJump]) => Some(on_some_path((**fault).clone())),
        _ => None,
    });
    let guarded = [Code::MissingReturn, Code::DivisionByZero, Code::NullReference, Code::NegativeArraySize];
    Vec::from_iter(fault.and_then(|fault| match () {
        // A trap is put there to fault.
        () if is(&fault, &[Code::Trap]) || before.is_excluded && is(&fault, &guarded) => None,
        () if is(&fault, &[Code::MissingReturn]) => {
            Some(Diagnostic::warning(fault.code).saying("check-missing-return"))
        }
        () if before.is_excluded => Some(on_some_path(fault)),
        () => Some(fault),
    }))
}

/// One way for each place that the instruction can lead to.
fn distinct(mut ways: Vec<Way>) -> Vec<Way> {
    // A return halts only in the main program, and an opaque way ends as the others do.
    if ways.iter().any(|way| way.halted.is_none()) {
        let returns = ways.iter().any(|way| matches!(way.transfer, Some((Transfer::Return, _))));
        let is_opaque = ways.iter().any(|way| !way.is_excluded && matches!(way.halted, Some(Halted::Opaque)));
        ways.retain(|way| way.halted.is_none() || way.halts() && !returns);
        ways.iter_mut().filter(|_| is_opaque).for_each(|way| way.facts.blur(Space::Stack));
    }
    ways.sort_by_key(|way| way.is_excluded);
    let mut distinct: Vec<Way> = Vec::new();
    for way in ways {
        match distinct.iter_mut().find(|known| (known.transfer, known.halts()) == (way.transfer, way.halts()))
        {
            Some(_) if way.is_excluded => {}
            Some(known) => known.facts.weaken(&way.facts),
            None => distinct.push(way),
        }
    }
    distinct
}
