//! What can only be judged when all calls are known: levels, outer frames, arguments and leftovers.
//!
//! A procedure is taken to be nested where its first call says.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_isa::frame_model::FrameModel;

use super::fixpoint::{Analysis, Site};
use super::interpreter::Use;
use super::procedures::{Call, MAIN, Procedure, too_few_arguments};

/// What the whole program shows of one procedure's frame.
#[derive(Clone, Copy, Default)]
struct Frame {
    parent: Option<usize>,
    /// Its first call gives no frame as the parent.
    is_unsure: bool,
    /// The most cells that it has while it calls.
    cells: i32,
    /// One past the highest offset that anything uses.
    used: i32,
    has_elements: bool,
}

enum Outer {
    Procedure(usize),
    /// There are only this many frames around.
    TooDeep(u32),
    Unsure,
}

fn outer(frames: &[Frame], mut procedure: usize, level: u32) -> Outer {
    for step in 0..level {
        match frames[procedure] {
            Frame { is_unsure: true, .. } => return Outer::Unsure,
            Frame { parent: Some(parent), .. } => procedure = parent,
            Frame { parent: None, .. } => return Outer::TooDeep(step),
        }
    }
    Outer::Procedure(procedure)
}

fn too_deep(level: u32, nesting: u32, address: u32) -> Diagnostic {
    Diagnostic::warning(Code::LevelTooDeep).with("level", level).with("nesting", nesting).at_address(address)
}

impl Analysis<'_> {
    pub fn check_frames(&mut self) -> Vec<Diagnostic> {
        let mut frames = nest(&self.procedures);
        let mut found = Vec::new();
        if let Some(model) = self.frames_among_operands() {
            for (index, procedure) in self.procedures.iter().enumerate() {
                let mut levels = wrong_levels(index, procedure, &frames);
                if !levels.is_empty() && self.passes_through_callers_frame(procedure) {
                    levels.retain(|finding| finding.code != Code::InconsistentLevel);
                }
                found.extend(levels);
                found.extend(lacking_arguments(procedure, &model));
            }
            for (procedure, Procedure { uses, .. }) in self.procedures.iter().enumerate() {
                for (&address, &used) in uses {
                    found.extend(self.check_use(Site { procedure, address }, used, &model, &mut frames));
                    let is_link = used.offset.is_some_and(|offset| model.link_at(offset).is_some());
                    if used.writes && used.level > 0 && is_link {
                        self.has_unknown_edges = true;
                    }
                }
            }
        }
        for (procedure, frame) in frames.iter().enumerate() {
            for (position, pushed_at, end) in std::mem::take(&mut self.procedures[procedure].leftovers) {
                // Some compilers make room for variables and arrays by pushing constants.
                let is_element =
                    frame.has_elements && self.pushes_constant(Site { procedure, address: pushed_at });
                if position >= frame.used && !is_element {
                    let warning = Diagnostic::warning(Code::UnusedValue).at_address(pushed_at);
                    found.push(warning.involving(end, Message::new("check-still-there")));
                }
            }
        }
        found
    }

    fn pushes_constant(&mut self, site: Site) -> bool {
        let state = self.arrivals[&site].state.clone();
        self.paths(site, &state).iter().all(|path| path.state.top().is_some_and(|top| top.bits().is_some()))
    }

    fn check_use(
        &self,
        site: Site,
        used: Use,
        model: &FrameModel,
        frames: &mut [Frame],
    ) -> Option<Diagnostic> {
        let (owner, is_sure) = match outer(frames, site.procedure, used.level) {
            Outer::Procedure(owner) => (owner, true),
            Outer::TooDeep(nesting) => return Some(too_deep(used.level, nesting, site.address)),
            Outer::Unsure => (MAIN, false),
        };
        let frame = &mut frames[owner];
        frame.has_elements |= used.offset.is_none();
        let offset = used.offset?;
        frame.used = frame.used.max(offset.saturating_add(1));
        let warning = match offset {
            _ if !is_sure || !used.is_named => return None,
            -1 if owner == MAIN && self.drops_argument(site) => return None,
            ..0 if owner == MAIN => Diagnostic::warning(Code::OutsideFrame).saying("check-below-stack"),
            _ if used.level == 0 => return None,
            _ if model.link_at(offset).is_some() && used.writes && owner != MAIN => {
                Diagnostic::warning(Code::LinkOverwritten)
            }
            _ if offset >= frame.cells => Diagnostic::warning(Code::OutsideFrame).with("cells", frame.cells),
            _ => return None,
        };
        Some(warning.with("offset", offset).at_address(site.address))
    }
}

/// Procedures are numbered as they were found, so a first caller is nested before its callee.
fn nest(procedures: &[Procedure]) -> Vec<Frame> {
    let mut frames = vec![Frame::default(); procedures.len()];
    for (index, procedure) in procedures.iter().enumerate() {
        for (caller, call) in &procedure.callers {
            let cells = &mut frames[caller.procedure].cells;
            *cells = call.cells.map_or(i32::MAX, |(depth, _)| depth).max(*cells);
        }
        match procedure
            .first_caller
            .map(|first| outer(&frames, first.procedure, procedure.callers[&first].level))
        {
            Some(Outer::Procedure(parent)) => frames[index].parent = Some(parent),
            Some(_) => frames[index].is_unsure = true,
            None => {}
        }
    }
    frames
}

/// Calls may give a procedure different static links, as long as it never follows them.
fn wrong_levels(index: usize, procedure: &Procedure, frames: &[Frame]) -> Vec<Diagnostic> {
    let follows_at = procedure.uses.iter().find(|(_, used)| used.level > 0).map(|(&address, _)| address);
    let judge = |(caller, call): (&Site, &Call)| match outer(frames, caller.procedure, call.level) {
        Outer::TooDeep(nesting) => Some(too_deep(call.level, nesting, caller.address)),
        Outer::Procedure(parent) if frames[index].parent.is_some_and(|first| first != parent) => Some(
            Diagnostic::warning(Code::InconsistentLevel)
                .at_address(caller.address)
                .involving(procedure.first_caller?.address, Message::new("check-other-call"))
                .involving(follows_at?, Message::new("check-link-needed")),
        ),
        _ => None,
    };
    procedure.callers.iter().filter_map(judge).collect()
}

/// A frame's last variables can serve as arguments, but hardly at one call and not at another.
fn lacking_arguments(procedure: &Procedure, model: &FrameModel) -> Vec<Diagnostic> {
    let Some(needs @ (needed, _)) = procedure.needs else { return Vec::new() };
    let calls = || procedure.callers.iter().filter_map(|(caller, call)| Some((caller.address, call.cells?)));
    let are_pushed = calls().any(|(_, (_, operands))| operands >= needed);
    calls()
        .filter(|&(_, (depth, operands))| {
            operands < needed && (are_pushed || depth - model.first_variable < needed)
        })
        .map(|(address, (_, operands))| too_few_arguments(needs, operands).at_address(address))
        .collect()
}
