//! From an analysis to its findings. An error is a promise, so any doubt makes it a warning.
//!
//! An error says that the instruction faults in every concrete state that the abstract one stands for. That covers all
//! real runs only if every edge into the instruction was seen, and no other procedure runs it with another stack.
//! Otherwise it stays an error only if the instruction faults whatever the state.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message, Severity};
use pilha_isa::debug_info::DebugInfo;

use super::fixpoint::{Analysis, Edge, on_some_path, without_repeats};
use super::procedures::MAIN;
use super::unreachable::unreachable;

/// Far more than are shown, and few enough to take little memory.
const MOST_LINTS: usize = 10_000;

pub fn collect_findings(analysis: &mut Analysis<'_>, info: &DebugInfo) -> Vec<Diagnostic> {
    let mut findings = analysis.check_frames();
    // How many procedures run each instruction.
    let mut reached = BTreeMap::<u32, usize>::new();
    analysis.arrivals.keys().for_each(|site| *reached.entry(site.address).or_default() += 1);
    for (site, found) in std::mem::take(&mut analysis.found) {
        for finding in found {
            let finding = match finding.code {
                Code::TooFewArguments if site.procedure == MAIN => analysis.at_callee(finding, &reached),
                _ => finding,
            };
            let is_doubtful = analysis.has_unknown_edges || reached[&site.address] > 1;
            let is_error = finding.severity == Severity::Error;
            let is_withdrawn = is_error && is_doubtful && !analysis.always_faults(site.address);
            findings.push(if is_withdrawn { on_some_path(finding) } else { finding });
        }
    }
    let deliberate = analysis.deliberate_loops();
    let is_about_depth =
        |finding: &Diagnostic| matches!(finding.code, Code::UnbalancedLoop | Code::DepthMismatch);
    analysis.join_findings.retain(|finding| !(is_about_depth(finding) && is_among(finding, &deliberate)));
    findings.append(&mut analysis.join_findings);
    findings.extend(analysis.entries_with_open_frames());
    findings.extend(analysis.calls_to_zero());
    if !analysis.gave_up {
        findings.extend(analysis.arrays.wrong_accesses());
    }
    let machine = analysis.machine;
    let lints = reached.keys().filter_map(|&address| Some(machine.lint(address)?.at_address(address)));
    findings.extend(lints.take(MOST_LINTS));
    // An operand that was never set is the cause of whatever else looks wrong with its instruction.
    let unset = addresses(&findings, |finding| finding.code == Code::UnsetOperand);
    findings.retain(|finding| {
        finding.code == Code::UnsetOperand
            || finding.severity == Severity::Error
            || !is_among(finding, &unset)
    });
    if info.source_map().is_some() {
        // The compiler has said these itself, in the terms of the source.
        findings.retain(|finding| finding.code != Code::MissingReturn);
    } else if !analysis.has_dead_ends && !analysis.has_unknown_edges {
        findings.extend(unreachable(analysis, &reached));
    }
    findings
        .extend(analysis.endless_loops(&addresses(&findings, |finding| finding.severity > Severity::Note)));
    findings.sort_by_key(|finding| (finding.address, Reverse(finding.severity)));
    let mut findings = without_repeats(findings);
    for finding in &mut findings {
        let text = finding.address.map(|address| machine.row(address).text);
        finding.message.arguments.extend(text.map(|text| ("instruction", text.into())));
    }
    if analysis.gave_up {
        findings.insert(0, Diagnostic::warning(Code::CheckIncomplete));
    }
    findings
}

fn addresses(findings: &[Diagnostic], is_wanted: impl Fn(&Diagnostic) -> bool) -> HashSet<u32> {
    findings.iter().filter(|finding| is_wanted(finding)).filter_map(|finding| finding.address).collect()
}

fn is_among(finding: &Diagnostic, addresses: &HashSet<u32>) -> bool {
    finding.address.is_some_and(|address| addresses.contains(&address))
}

impl Analysis<'_> {
    pub fn successors(&self, address: u32) -> impl Iterator<Item = (u32, Edge)> {
        self.edges
            .range((address, 0, Edge::Next)..(address + 1, 0, Edge::Next))
            .map(|&(_, to, edge)| (to, edge))
    }

    /// If the main program makes a procedure's only call with too few values, its first instruction must fault.
    fn at_callee(&self, warning: Diagnostic, reached: &BTreeMap<u32, usize>) -> Diagnostic {
        let (Some(call), Some(&(entry, _))) = (warning.address, warning.involved.first()) else {
            return warning;
        };
        let is_certain = self.procedure_at.get(&entry).is_some_and(|&index| {
            let callers = &self.procedures[index].callers;
            let is_jumped_to = self.conflicting_edges.iter().any(|(_, site)| site.address == entry);
            let is_exact = callers
                .iter()
                .all(|(site, call)| call.cells.is_some() && !self.arrivals[site].state.is_infeasible);
            callers.len() == 1 && is_exact && reached[&entry] == 1 && !is_jumped_to
        });
        if !is_certain {
            return warning;
        }
        let involved = vec![(call, Message::new("check-called-here"))];
        Diagnostic { severity: Severity::Error, involved, ..warning }.at_address(entry)
    }
}
