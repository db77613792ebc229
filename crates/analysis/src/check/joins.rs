//! Paths that meet and disagree.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

use super::fixpoint::{Analysis, Site};
use super::idioms::UnevenLoop;
use super::state::AbstractState;

/// One of two paths to the same place.
pub struct Incoming<'a> {
    /// Its last instruction. The path from the procedure's start has none.
    pub from: Option<u32>,
    pub state: &'a AbstractState,
}

impl Analysis<'_> {
    /// Reports a new path to a site if it disagrees with the first. Returns the conflict that follows.
    pub fn conflict_at_join(&mut self, site: Site, from: u32, state: &AbstractState) -> Option<u32> {
        let known = &self.arrivals[&site];
        let frames_differ = known.state.frames.count() != state.frames.count();
        if known.state.depth == state.depth && !frames_differ {
            return None;
        }
        if !self.conflicting_edges.insert((from, site)) || known.state.conflict != state.conflict {
            return known.state.conflict.or(state.conflict).or(Some(from));
        }
        let mut paths =
            [Incoming { from: Some(from), state }, Incoming { from: known.from, state: &known.state }];
        // Of the two, a jump is the likelier mistake.
        if self.machine.row(from).next == site.address && known.from.is_some() {
            paths.reverse();
        }
        let warning = if frames_differ { frames(&paths) } else { self.depths(site.address, &paths) };
        let culprit = paths[0].from.unwrap_or(from);
        if warning.code == Code::UnbalancedLoop {
            let [this, other] = &paths;
            let growth = this.state.depth - other.state.depth;
            let is_claimed = this.state.claimed == this.state.depth;
            self.uneven_loops.push(UnevenLoop { head: site, jump: culprit, growth, is_claimed });
        }
        let warning = warning.with("target", site.address).at_address(culprit);
        self.join_findings.push(warning.involving(site.address, Message::new("check-paths-meet")));
        Some(culprit)
    }

    fn depths(&self, target: u32, [this, other]: &[Incoming<'_>; 2]) -> Diagnostic {
        let more = this.state.depth - other.state.depth;
        let goes_round = this.from.is_some_and(|from| from >= target && self.leads_to(target, from));
        let warning = match more {
            _ if !goes_round => Diagnostic::warning(Code::DepthMismatch),
            1.. => Diagnostic::warning(Code::UnbalancedLoop).saying("check-loop-leaks"),
            _ => Diagnostic::warning(Code::UnbalancedLoop).saying("check-loop-drains"),
        };
        let deeper = if more > 0 { this } else { other };
        warning
            .with("count", more.abs())
            .with("depth", this.state.depth)
            .with("other", other.state.depth)
            .involving(other.from, Message::new("check-other-path").with("depth", other.state.depth))
            .involving(deeper.state.top().and_then(|top| top.origin), Message::new("check-extra-value"))
    }

    /// Whether a short search finds a path between two instructions. A long one is taken to.
    fn leads_to(&self, start: u32, goal: u32) -> bool {
        const MOST_SEARCHED: usize = 256;
        let mut seen = vec![start];
        for index in 0..MOST_SEARCHED {
            let Some(&address) = seen.get(index).filter(|&&address| address != goal) else {
                return index < seen.len();
            };
            let new: Vec<u32> =
                self.successors(address).map(|(to, _)| to).filter(|to| !seen.contains(to)).collect();
            seen.extend(new);
        }
        true
    }
}

fn frames([this, other]: &[Incoming<'_>; 2]) -> Diagnostic {
    let has_more = this.state.frames.count() > other.state.frames.count();
    let opened_at = if has_more { this } else { other }.state.frames.innermost().map(|frame| frame.opened_at);
    Diagnostic::warning(Code::UnbalancedFrame)
        .saying("check-frames-differ")
        .involving(other.from, Message::new("check-other-way"))
        .involving(opened_at, Message::new("check-frame-opened"))
}
