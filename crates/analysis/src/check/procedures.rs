//! Calls and returns: each procedure's effect is inferred once, and applied at every call.

use std::collections::{BTreeMap, BTreeSet};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_isa::frame_model::{Arguments, LinkRole, Results};
use pilha_isa::space::Space;

use super::facts::Facts;
use super::flow::{Analysis, Edge, Site};
use super::probe::{Use, Way};
use super::value::{Kind, Value};

pub const MAIN: usize = 0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Effect {
    /// How a call changes the depth.
    pub change: i32,
    pub returns_at: u32,
    pub dispute: Option<u32>,
}

#[derive(Clone, Copy)]
pub struct Call {
    pub level: u32,
    /// The depth of the caller's stack, and how much of it is operands, unless that is disputed.
    pub cells: Option<(i32, i32)>,
}

#[derive(Default)]
pub struct Procedure {
    /// Known once a return is reached.
    pub effect: Option<Effect>,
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

    pub fn note_way(&mut self, site: Site, way: &Way) {
        let is_among_operands = self.has_frames_among_operands();
        let procedure = &mut self.procedures[site.procedure];
        let used = way.variable.filter(|_| is_among_operands);
        procedure.uses.extend(used.map(|used| (site.address, used)));
        let named = used.filter(|used| used.level == 0 && used.is_named).and_then(|used| used.offset);
        let needed = way.lowest.min(named.unwrap_or(0)).saturating_neg();
        if needed > procedure.needed() {
            procedure.needs = Some((needed, site.address));
            self.revisit_callers(site.procedure);
        }
    }

    pub fn call(&mut self, site: Site, target: Option<u32>, way: &Way, found: &mut Vec<Diagnostic>) {
        let mut facts = way.facts.clone();
        facts.depth -= self.entry_depth();
        facts.operands.retain(|&(position, _)| position < facts.depth);
        let header = self.frames_among_operands().map_or(0, |model| model.first_variable);
        if facts.loose.is_some_and(|(position, _)| position < facts.depth + header) {
            found.extend(facts.take_loose_store());
        }
        let passed = if facts.loose.take().is_some() { i32::MAX } else { facts.intact - facts.depth };
        (facts.intact, facts.follows_call) = (0, true);
        let targets = target.map_or_else(|| self.machine.callees(site.address), |target| vec![target]);
        if targets.is_empty() {
            self.is_wild = true;
            facts.dispute(site.address);
            return found.extend(self.proceed(site, way.next, Edge::Next, facts, false));
        }
        let mut callees = Vec::new();
        for target in targets {
            if !self.machine.layout().code.contains(&target) {
                found.extend(self.proceed(site, target, Edge::Call, facts.clone(), true));
                continue;
            }
            found.extend(self.landing(target));
            self.edges.insert((site.address, target, Edge::Call));
            callees.push(self.discover(target, site, passed));
        }
        if self.effects_differ(&callees) {
            facts.dispute(facts.dispute.unwrap_or(site.address));
        }
        for callee in callees {
            let cells = facts.dispute.is_none().then_some((facts.depth, facts.depth - facts.floor));
            self.procedures[callee].callers.insert(site, Call { level: way.level, cells });
            if let Some(after) = self.after_call(site, callee, facts.clone(), found) {
                found.extend(self.proceed(site, way.next, Edge::Next, after, false));
            }
        }
    }

    /// Methods of unrelated classes may share a name. The call is meant for some of them, and which is not known.
    fn effects_differ(&self, callees: &[usize]) -> bool {
        let callees = || callees.iter().map(|&callee| &self.procedures[callee]);
        let mut changes = callees().filter_map(|callee| Some(callee.effect?.change));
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
            let facts = Facts { depth, floor: depth, takes_arguments, ..Facts::default() };
            self.arrive(Site { procedure, address: entry }, None, facts);
        }
        procedure
    }

    fn after_call(
        &self,
        site: Site,
        callee: usize,
        mut facts: Facts,
        found: &mut Vec<Diagnostic>,
    ) -> Option<Facts> {
        let callee = &self.procedures[callee];
        let (given, kept) = (facts.depth - facts.floor, facts.depth.saturating_sub(callee.needed()));
        let may_pass_on = facts.takes_arguments || facts.return_popped_at.is_some();
        if let Some(needs) = callee.needs.filter(|&(needed, _)| needed > given)
            && !(self.has_frames_among_operands() || may_pass_on || facts.dispute.is_some())
        {
            found.push(too_few_arguments(needs, given));
            facts.dispute(site.address);
        }
        let effect = callee.effect?;
        facts.operands.retain(|&(position, _)| position < kept);
        facts.operands.iter_mut().for_each(|(_, value)| *value = value.blurred());
        facts
            .variables
            .retain(|&(space, _, value)| space == Space::Frames || value.kind == Kind::ReturnAddress);
        facts.depth = (facts.depth + effect.change).clamp(-1 << 29, 1 << 29);
        if facts.depth > kept {
            let result = Value {
                origin: Some(site.address),
                is_unused: !self.has_frames_among_operands(),
                ..Value::UNKNOWN
            };
            facts.push(facts.depth - 1, result);
        }
        if let Some(dispute) = effect.dispute {
            facts.dispute(facts.dispute.unwrap_or(dispute));
        }
        Some(facts)
    }

    /// The end of the program, or of a frame that takes its operands with it.
    pub fn finish(&mut self, site: Site, mut facts: Facts, found: &mut Vec<Diagnostic>) {
        found.extend(facts.take_loose_store());
        let is_own_end = site.procedure == MAIN || self.has_frames_among_operands();
        // A constant pushed at the very end is a result or an exit code.
        let is_result =
            |top: Value| top.bits().is_some() && top.origin.is_some_and(|at| self.leads_straight(at, site));
        let position = facts.depth - 1 - i32::from(facts.top().is_some_and(is_result));
        if let Some(Value { origin: Some(pushed_at), is_unused: true, .. }) = facts.operand(position)
            && is_own_end
            && facts.dispute.is_none()
        {
            self.procedures[site.procedure].leftovers.insert((position, pushed_at, site.address));
        }
    }

    /// Whether nothing but the closing of a frame lies between an instruction and an end.
    fn leads_straight(&self, from: u32, end: Site) -> bool {
        let next = self.machine.row(from).next;
        let has_frame = |site| self.arrivals.get(&site).is_some_and(|arrival| arrival.facts.frame.is_some());
        next == end.address
            || has_frame(Site { address: next, ..end }) && self.machine.row(next).next == end.address
    }

    pub fn leave(&mut self, site: Site, before: &Facts, way: Way, found: &mut Vec<Diagnostic>) {
        let mut effect =
            Effect { change: way.facts.depth, returns_at: site.address, dispute: way.facts.dispute };
        let Some(model) = self.frame_model() else { return self.settle(site, effect) };
        match model.results {
            Results::Stored => {
                self.finish(site, before.clone(), found);
                (effect.change, effect.dispute) = (0, None);
            }
            Results::OneOperand => {
                let results = before.depth - before.floor;
                if results > 1 && effect.dispute.is_none() && site.procedure != MAIN {
                    let below = before.operand(before.depth - 2).and_then(|value| value.origin);
                    let warning = Diagnostic::warning(Code::UnusedValue).saying("check-many-results");
                    found.push(
                        warning.with("count", results).involving(below, Message::new("check-extra-value")),
                    );
                    effect.dispute = Some(site.address);
                }
            }
            Results::Operands => {}
        }
        let is_overwritten = |role: LinkRole| before.overwritten[role as usize].is_some();
        if is_overwritten(LinkRole::DynamicLink) || is_overwritten(LinkRole::ReturnAddress) {
            self.is_wild = true;
        }
        let astray = if model.arguments == Arguments::UnderReturnAddress {
            way.popped.filter(|target| target.kind != Kind::ReturnAddress).map(|target| {
                Diagnostic::warning(Code::NoReturnAddress)
                    .involving(before.return_popped_at, Message::new("check-return-address-popped"))
                    .involving(target.origin, Message::new("value-pushed"))
            })
        } else {
            before.frame.map(|frame| {
                let warning = Diagnostic::warning(Code::UnbalancedFrame).saying("check-frame-left-open");
                warning.involving(frame.opened_at, Message::new("check-frame-opened"))
            })
        };
        if let Some(warning) = astray {
            self.is_wild = true;
            let is_news = before.dispute.is_none() || before.frame.is_some();
            found.extend(is_news.then_some(warning));
            effect.dispute.get_or_insert(site.address);
        }
        self.settle(site, effect);
    }

    fn settle(&mut self, site: Site, effect: Effect) {
        let procedure = &mut self.procedures[site.procedure];
        let known = procedure.effect;
        let mut settled = known.unwrap_or(effect);
        settled.dispute = settled.dispute.or(effect.dispute);
        if settled.change != effect.change && settled.dispute.is_none() && site.procedure != MAIN {
            let results = |effect: Effect| effect.change + procedure.needed();
            let other = Message::new("check-other-return").with("depth", results(settled));
            let warning = Diagnostic::warning(Code::DepthMismatch).saying("check-returns-differ");
            let warning = warning.with("depth", results(effect)).involving(settled.returns_at, other);
            self.lasting.push(warning.at_address(site.address));
            settled.dispute = Some(site.address);
        }
        procedure.effect = Some(settled);
        if known != Some(settled) {
            self.revisit_callers(site.procedure);
        }
    }
}
