//! Calls and returns: each procedure's effect is inferred once, as its summary, and applied at every call.

use std::collections::{BTreeMap, BTreeSet};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_isa::frame_model::{Arguments, Base, LinkRole, Results};
use pilha_isa::space::Space;

use super::arrays::{Flow, Holder};
use super::fixpoint::{Analysis, Edge, Site};
use super::interpreter::{Path, Use};
use super::state::AbstractState;
use super::value::{Kind, Value};

pub const MAIN: usize = 0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Summary {
    /// How a call changes the depth.
    pub change: i32,
    pub returns_at: u32,
    pub conflict: Option<u32>,
}

#[derive(Clone, Copy)]
pub struct Call {
    pub level: u32,
    /// The depth of the caller's stack, and how much of it is operands, unless that is in conflict.
    pub cells: Option<(i32, i32)>,
}

#[derive(Default)]
pub struct Procedure {
    /// Known once a return is reached.
    pub summary: Option<Summary>,
    /// How many of its caller's cells it uses, and the instruction that uses the deepest.
    pub needs: Option<(i32, u32)>,
    /// How many cells of its frame the first caller filled.
    pub passed: i32,
    pub first_caller: Option<Site>,
    pub callers: BTreeMap<Site, Call>,
    /// The variables of frames among the operands that it uses, by the address of the instruction.
    pub uses: BTreeMap<u32, Use>,
    /// Values still on the stack at its end: the position, the instruction that pushed, and the end.
    pub leftovers: BTreeSet<(i32, u32, u32)>,
}

impl Procedure {
    pub fn needed(&self) -> i32 {
        self.needs.map_or(0, |(cells, _)| cells)
    }
}

pub fn too_few_arguments((needed, needed_at): (i32, u32), given: i32) -> Diagnostic {
    let warning =
        Diagnostic::warning(Code::TooFewArguments).with("needed", needed).with("given", given.max(0));
    warning.involving(needed_at, Message::new("check-argument-needed"))
}

impl Analysis<'_> {
    fn has_frames_among_operands(&self) -> bool {
        self.frames_among_operands().is_some()
    }

    /// What a call pushes among the operands counts as the callee's first cells.
    fn entry_depth(&self) -> i32 {
        let operands = self.machine.layout().stack.space;
        self.frame_model()
            .filter(|model| model.stack.space == operands)
            .map_or(0, |model| model.pushed_by_call)
    }

    fn revisit_callers(&mut self, procedure: usize) {
        let callers: Vec<Site> = self.procedures[procedure].callers.keys().copied().collect();
        callers.into_iter().for_each(|caller| self.enqueue(caller));
    }

    pub fn note_path(&mut self, site: Site, path: &Path) {
        self.arrays.flows.extend(&path.flows);
        match path.element {
            Some(element) => self.arrays.accesses.insert(site.address, element),
            None => self.arrays.accesses.remove(&site.address),
        };
        let is_among_operands = self.has_frames_among_operands();
        let procedure = &mut self.procedures[site.procedure];
        let used = path.variable.filter(|_| is_among_operands);
        procedure.uses.extend(used.map(|used| (site.address, used)));
        let named = used.filter(|used| used.level == 0 && used.is_named).and_then(|used| used.offset);
        let needed = path.lowest.min(named.unwrap_or(0)).saturating_neg();
        if needed > procedure.needed() {
            procedure.needs = Some((needed, site.address));
            self.revisit_callers(site.procedure);
        }
    }

    pub fn call(&mut self, site: Site, target: Option<u32>, path: &Path, found: &mut Vec<Diagnostic>) {
        let mut state = path.state.clone();
        state.depth -= self.entry_depth();
        state.operands.retain(|&(position, _)| position < state.depth);
        let header = self.frames_among_operands().map_or(0, |model| model.first_variable);
        if state.unclaimed.is_some_and(|(position, _)| position < state.depth + header) {
            found.extend(state.take_unclaimed_store());
        }
        let passed = if state.unclaimed.take().is_some() { i32::MAX } else { state.intact - state.depth };
        (state.intact, state.follows_call) = (0, true);
        let targets = target.map_or_else(|| self.machine.callees(site.address), |target| vec![target]);
        if targets.is_empty() {
            self.has_unknown_edges = true;
            state.conflict(site.address);
            return found.extend(self.proceed(site, path.next, Edge::Next, state, false));
        }
        let mut callees = Vec::new();
        for target in targets {
            if !self.machine.layout().code.contains(&target) {
                found.extend(self.proceed(site, target, Edge::Call, state.clone(), true));
                continue;
            }
            found.extend(self.landing(target));
            self.edges.insert((site.address, target, Edge::Call));
            self.note_arguments(target, &state);
            callees.push(self.discover(target, site, passed));
        }
        if self.summaries_differ(&callees) {
            state.conflict(state.conflict.unwrap_or(site.address));
        }
        for callee in callees {
            let cells = state.conflict.is_none().then_some((state.depth, state.depth - state.floor));
            self.procedures[callee].callers.insert(site, Call { level: path.level, cells });
            if let Some(after) = self.after_call(site, callee, state.clone(), found) {
                found.extend(self.proceed(site, path.next, Edge::Next, after, false));
            }
        }
    }

    fn note_arguments(&mut self, entry: u32, state: &AbstractState) {
        if self.machine.layout().frames_apart().is_some() {
            for depth in 0..Holder::MOST_ARGUMENTS {
                let value = state.operand(state.depth - 1 - depth);
                self.arrays.flows.extend(Flow::of(value, Holder::Argument { entry, depth }));
            }
        }
    }

    /// Methods of unrelated classes may share a name. The call is meant for some of them, and which is not known.
    fn summaries_differ(&self, callees: &[usize]) -> bool {
        let callees = || callees.iter().map(|&callee| &self.procedures[callee]);
        let mut changes = callees().filter_map(|callee| Some(callee.summary?.change));
        let mut needs = callees().filter_map(|callee| Some(callee.needs?.0));
        changes.next().is_some_and(|first| changes.any(|other| other != first))
            || needs.next().is_some_and(|first| needs.any(|other| other != first))
    }

    /// A procedure may be called both at its body and at a jump to its body.
    fn discover(&mut self, entry: u32, caller: Site, passed: i32) -> usize {
        let (fresh, body) = (self.procedures.len(), self.jump_target(entry).unwrap_or(entry));
        let procedure = *self.procedure_at.entry(body).or_insert(fresh);
        if procedure == fresh {
            self.procedures.push(Procedure { passed, first_caller: Some(caller), ..Procedure::default() });
        }
        if self.entered.insert(entry) {
            let depth = self.entry_depth();
            let takes_arguments =
                self.frame_model().is_some_and(|model| model.arguments == Arguments::PoppedOnEntry);
            let state = AbstractState { depth, floor: depth, takes_arguments, ..AbstractState::default() };
            self.arrive(Site { procedure, address: entry }, None, state);
        }
        procedure
    }

    fn after_call(
        &self,
        site: Site,
        callee: usize,
        mut state: AbstractState,
        found: &mut Vec<Diagnostic>,
    ) -> Option<AbstractState> {
        let callee = &self.procedures[callee];
        let (given, kept) = (state.depth - state.floor, state.depth.saturating_sub(callee.needed()));
        let may_pass_on = state.takes_arguments || state.return_popped_at.is_some();
        if let Some(needs) = callee.needs.filter(|&(needed, _)| needed > given)
            && !(self.has_frames_among_operands() || may_pass_on || state.conflict.is_some())
        {
            found.push(too_few_arguments(needs, given));
            state.conflict(site.address);
        }
        let summary = callee.summary?;
        state.operands.retain(|&(position, _)| position < kept);
        state.operands.iter_mut().for_each(|(_, value)| *value = value.havocked());
        // A callee that returns has put the display back as it was.
        let base = self.frame_model().map(|model| model.base);
        let is_kept = |space| {
            space == Space::Frames || matches!(base, Some(Base::Display { space: own, .. }) if own == space)
        };
        state.keep_variables(|&(space, _, value)| is_kept(space) || value.kind == Kind::ReturnAddress);
        state.depth = (state.depth + summary.change).clamp(-1 << 29, 1 << 29);
        if self.frame_model().is_some_and(|model| model.arguments == Arguments::InPlace) && summary.change < 0
        {
            // The return has dropped the arguments.
            if state.depth < state.floor && state.conflict.is_none() && summary.conflict.is_none() {
                found.push(too_few_arguments((-summary.change, summary.returns_at), given));
                state.conflict(site.address);
            }
            state.operands.retain(|&(position, _)| position < state.depth);
            state.claimed = state.claimed.min(state.depth);
        }
        if state.depth > kept {
            let result = Value {
                origin: Some(site.address),
                is_unused: !self.has_frames_among_operands(),
                ..Value::UNKNOWN
            };
            state.push(state.depth - 1, result);
        }
        if let Some(conflict) = summary.conflict {
            state.conflict(state.conflict.unwrap_or(conflict));
        }
        Some(state)
    }

    /// The end of the program, or of a frame that takes its operands with it.
    pub fn finish(&mut self, site: Site, mut state: AbstractState, found: &mut Vec<Diagnostic>) {
        found.extend(state.take_unclaimed_store());
        let is_own_end = site.procedure == MAIN || self.has_frames_among_operands();
        // A constant pushed at the very end is a result or an exit code.
        let is_result =
            |top: Value| top.bits().is_some() && top.origin.is_some_and(|at| self.leads_straight(at, site));
        let position = state.depth - 1 - i32::from(state.top().is_some_and(is_result));
        if let Some(Value { origin: Some(pushed_at), is_unused: true, .. }) = state.operand(position)
            && is_own_end
            && state.conflict.is_none()
        {
            self.procedures[site.procedure].leftovers.insert((position, pushed_at, site.address));
        }
    }

    /// Whether nothing but the closing of a frame lies between an instruction and an end.
    fn leads_straight(&self, from: u32, end: Site) -> bool {
        let next = self.machine.row(from).next;
        let has_frame =
            |site| self.arrivals.get(&site).is_some_and(|arrival| arrival.state.frames.count() > 0);
        next == end.address
            || has_frame(Site { address: next, ..end }) && self.machine.row(next).next == end.address
    }

    pub fn leave(&mut self, site: Site, before: &AbstractState, path: Path, found: &mut Vec<Diagnostic>) {
        let mut summary =
            Summary { change: path.state.depth, returns_at: site.address, conflict: path.state.conflict };
        let Some(model) = self.frame_model() else { return self.add_summary(site, summary) };
        match model.results {
            Results::Stored => {
                self.finish(site, before.clone(), found);
                (summary.change, summary.conflict) = (0, None);
            }
            Results::OneOperand => {
                let results = before.depth - before.floor;
                if results > 1 && summary.conflict.is_none() && site.procedure != MAIN {
                    let below = before.operand(before.depth - 2).and_then(|value| value.origin);
                    let warning = Diagnostic::warning(Code::UnusedValue).saying("check-many-results");
                    found.push(
                        warning.with("count", results).involving(below, Message::new("check-extra-value")),
                    );
                    summary.conflict = Some(site.address);
                }
            }
            Results::Operands => {
                if let Some(warning) = self.misplaced_links(site, before, &path) {
                    found.push(warning);
                    summary.conflict = Some(site.address);
                }
            }
        }
        let is_overwritten = |role: LinkRole| before.overwritten[role as usize].is_some();
        if is_overwritten(LinkRole::DynamicLink) || is_overwritten(LinkRole::ReturnAddress) {
            self.has_unknown_edges = true;
        }
        let astray = if model.arguments == Arguments::UnderReturnAddress {
            path.popped.filter(|target| target.kind != Kind::ReturnAddress).map(|target| {
                Diagnostic::warning(Code::NoReturnAddress)
                    .involving(before.return_popped_at, Message::new("check-return-address-popped"))
                    .involving(target.origin, Message::new("value-pushed"))
            })
        } else {
            before.frames.innermost().map(|frame| match frame.inner {
                // The frame that was just closed is this return's own, so the mistake is where that was opened.
                Some((opened_at, closed_at))
                    if !model.may_nest || self.machine.row(closed_at).next == site.address =>
                {
                    frame.entered_again(opened_at)
                }
                _ => {
                    let warning = Diagnostic::warning(Code::UnbalancedFrame).saying("check-frame-left-open");
                    warning.involving(frame.opened_at, Message::new("check-frame-opened"))
                }
            })
        };
        if let Some(warning) = astray {
            self.has_unknown_edges = true;
            let is_news = before.conflict.is_none() || before.frames.count() > 0;
            found.extend(is_news.then_some(warning));
            summary.conflict.get_or_insert(site.address);
        }
        self.add_summary(site, summary);
    }

    /// With a display, a return takes its links from the top, so the procedure must have left nothing but its header.
    fn misplaced_links(&self, site: Site, before: &AbstractState, path: &Path) -> Option<Diagnostic> {
        let model = self.machine.layout().frames_with_display()?;
        let extra = before.depth + model.header_start - model.first_variable;
        let is_known = site.procedure != MAIN && path.state.conflict.is_none() && !before.is_infeasible;
        // A return that finds its links through the display works at any depth, and so would one from a cell higher.
        let higher = AbstractState { depth: before.depth + 1, ..before.clone() };
        let follows_top = || {
            self.paths_from(site.address, &higher).iter().any(|other| other.state.depth != path.state.depth)
        };
        (is_known && extra != 0 && path.closes_frame && follows_top()).then(|| {
            let id = if extra > 0 { "check-links-buried" } else { "check-links-popped" };
            Diagnostic::warning(Code::UnbalancedFrame).saying(id).with("count", extra.unsigned_abs())
        })
    }

    fn add_summary(&mut self, site: Site, summary: Summary) {
        let procedure = &mut self.procedures[site.procedure];
        let known = procedure.summary;
        debug_assert!(
            site.procedure == MAIN || procedure.first_caller.is_some(),
            "only a call discovers a procedure"
        );
        let mut settled = known.unwrap_or(summary);
        settled.conflict = settled.conflict.or(summary.conflict);
        if settled.change != summary.change && settled.conflict.is_none() && site.procedure != MAIN {
            let results = |summary: Summary| summary.change + procedure.needed();
            let other = Message::new("check-other-return").with("depth", results(settled));
            let warning = Diagnostic::warning(Code::DepthMismatch).saying("check-returns-differ");
            let warning = warning.with("depth", results(summary)).involving(settled.returns_at, other);
            self.join_findings.push(warning.at_address(site.address));
            settled.conflict = Some(site.address);
        }
        procedure.summary = Some(settled);
        if known != Some(settled) {
            self.revisit_callers(site.procedure);
        }
    }
}
