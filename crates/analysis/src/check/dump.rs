//! The checker's states as text, for whoever mends it. docs/checker.md explains the notation.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

use pilha_base::diagnostic::Diagnostic;
use pilha_isa::debug_info::DebugInfo;
use pilha_isa::frame_model::LinkRole;

use super::Checkable;
use super::findings::collect_findings;
use super::fixpoint::{Analysis, Site};
use super::procedures::{MAIN, Procedure};
use super::state::AbstractState;
use super::value::{Anchor, Half, Kind, Value};

/// Each procedure's summary, the state before each of its instructions, and which pass made each finding.
pub fn dump(machine: &dyn Checkable, info: &DebugInfo) -> String {
    let mut analysis = Analysis::of(machine);
    let sites: BTreeMap<Site, &AbstractState> =
        analysis.arrivals.iter().map(|(&site, arrival)| (site, &arrival.state)).collect();
    let (mut lines, mut shown) = (Vec::new(), None);
    for (site, state) in sites {
        if shown.replace(site.procedure) != Some(site.procedure) {
            lines.push(heading(site.procedure, &analysis.procedures[site.procedure]));
        }
        lines.push(format!("{:>5}: {:<16} {state}", site.address, machine.row(site.address).text));
        lines.extend(
            analysis.found.get(&site).into_iter().flatten().map(|found| finding("       visit", found)),
        );
    }
    lines.extend(analysis.join_findings.iter().map(|found| finding("join", found)));
    let findings = collect_findings(&mut analysis, info);
    let doubts = [
        (analysis.has_unknown_edges, "has unknown edges"),
        (analysis.has_dead_ends, "has dead ends"),
        (analysis.gave_up, "gave up"),
    ];
    lines.extend(doubts.iter().filter(|(holds, _)| *holds).map(|(_, doubt)| format!("the analysis {doubt}")));
    lines.extend(findings.iter().map(|found| finding("reported", found)));
    lines.join("\n") + "\n"
}

fn heading(index: usize, procedure: &Procedure) -> String {
    let mut parts = vec![if index == MAIN { "main".to_owned() } else { format!("procedure {index}") }];
    parts.extend(procedure.first_caller.map(|caller| format!("first called at {}", caller.address)));
    parts.extend(procedure.needs.map(|(cells, at)| format!("needs {cells} at {at}")));
    if let Some(summary) = procedure.summary {
        parts.push(format!("changes the depth by {} at {}", summary.change, summary.returns_at));
        parts.extend(summary.conflict.map(|at| format!("conflict@{at}")));
    }
    parts.join(", ")
}

/// The catalogue entry is what to search the code for.
fn finding(pass: &str, found: &Diagnostic) -> String {
    let place = found.address.map_or(String::new(), |address| format!(" at {address}"));
    format!("{pass}: {}[{}] \"{}\"{place}", found.severity.name(), found.code, found.message.id)
}

/// Fields that have their default are left out.
impl Display for AbstractState {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mut parts = vec![format!("depth={}", self.depth)];
        for (name, position) in [("floor", self.floor), ("claimed", self.claimed), ("intact", self.intact)] {
            parts.extend((position != 0).then(|| format!("{name}={position}")));
        }
        parts.extend(self.operands.iter().map(|(position, value)| format!("[{position}]={value}")));
        parts.extend(self.variables.iter().map(|(space, at, value)| format!("{space:?}[{at}]={value}")));
        parts.extend(
            self.frames.kept().iter().map(|frame| format!("frame={}@{}", frame.cells, frame.opened_at)),
        );
        parts.extend(self.updated_in_place.map(|at| format!("updated_in_place@{at}")));
        parts.extend(self.unclaimed.map(|(position, at)| format!("unclaimed={position}@{at}")));
        for role in [LinkRole::StaticLink, LinkRole::DynamicLink, LinkRole::ReturnAddress] {
            parts.extend(self.overwritten[role as usize].map(|at| format!("overwritten={role:?}@{at}")));
        }
        parts.extend(self.return_popped_at.map(|at| format!("return_popped@{at}")));
        parts.extend(self.conflict.map(|at| format!("conflict@{at}")));
        let flags = [
            (self.takes_arguments, "takes_arguments"),
            (self.follows_call, "follows_call"),
            (self.is_infeasible, "infeasible"),
        ];
        parts.extend(flags.iter().filter(|(is_set, _)| *is_set).map(|(_, name)| name.to_string()));
        out.write_str(&parts.join(" "))
    }
}

impl Display for Value {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.low)?;
        if self.high != Half::Exact(0) {
            write!(out, ":{}", self.high)?;
        }
        match self.kind {
            Kind::Unknown | Kind::From(_) => {}
            Kind::Number => out.write_str("(number)")?,
            Kind::ReturnAddress => out.write_str("(return)")?,
        }
        if let Some(origin) = self.origin {
            write!(out, "@{origin}")?;
        }
        out.write_str(if self.is_unused { "!" } else { "" })
    }
}

impl Display for Half {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Half::Unknown => out.write_str("?"),
            Half::Exact(number) => write!(out, "{number}"),
            Half::Among(_) => {
                write!(out, "{{{}}}", self.members().map(|tag| tag.to_string()).collect::<Vec<_>>().join(","))
            }
            Half::At(Anchor::Stack, offset) => write!(out, "stack{offset:+}"),
            Half::At(Anchor::Frame, offset) => write!(out, "frame{offset:+}"),
            Half::At(Anchor::Outer(level), offset) => write!(out, "outer{level}{offset:+}"),
        }
    }
}
