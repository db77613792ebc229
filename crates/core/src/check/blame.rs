//! What `check` can add to a fault: the finding that explains it, and where its value came from.

use super::flow::{Analysis, Site};
use super::verdict;
use crate::diagnostic::{Diagnostic, Message, Severity};
use crate::fault::FaultCode;
use crate::run::{Outcome, Run};
use crate::sanitizer::Watch;

/// A fault's message must not keep the user waiting.
const LARGEST_PROGRAM: u32 = 1 << 19;
const MOST_REPLAYED_STEPS: u64 = 20_000_000;

/// The diagnostic of a run that has ended badly, followed by the finding that explains it, if any.
///
/// Given all the `input` that the run read, a short run is repeated to see which instruction made the value.
pub fn explain_fault(run: &Run, input: Option<&[u8]>) -> Vec<Diagnostic> {
    let Some((outcome, mut fault)) =
        run.ending().and_then(|ending| Some((ending.outcome, ending.diagnostic.clone()?)))
    else {
        return Vec::new();
    };
    let code = match outcome {
        Outcome::Fault(code) if run.program.machine().layout().code.end <= LARGEST_PROGRAM => code,
        _ => return vec![fault],
    };
    let address = run.state.address;
    let mut analysis = Analysis::of(&run.program);
    let mut findings = verdict::findings(&mut analysis, &run.program);
    findings.retain(|finding| finding.severity > Severity::Note && finding.code != "course-limit");
    let mut sites: Vec<Site> =
        analysis.arrivals.keys().copied().filter(|site| site.address == address).collect();
    sites.sort();
    if !run.is_watched() {
        fault.involved.extend(input.and_then(|input| replay(run, input)).into_iter().flatten());
    }
    let pushed_at =
        pusher(&mut analysis, &sites, code).filter(|&at| fault.involved.iter().all(|known| known.0 != at));
    fault = fault.involving(pushed_at, Message::new("value-pushed"));
    let is_the_fault =
        |finding: &mut Diagnostic| finding.address == Some(address) && finding.code == fault.code;
    if findings.extract_if(.., is_the_fault).last().is_some_and(|same| same.severity == Severity::Error) {
        fault.notes.push(Message::new("check-finds-this"));
    }
    let cause = follows_from_structure(code).then(|| cause(&analysis, &findings, &sites, &fault)).flatten();
    let cause = cause.map(|finding| finding.clone().note(Message::new("check-explains-fault")));
    std::iter::once(fault).chain(cause).collect()
}

fn replay(run: &Run, input: &[u8]) -> Option<Vec<(u32, Message)>> {
    if run.state.steps > MOST_REPLAYED_STEPS {
        return None;
    }
    let mut again = Run::new(run.program.clone(), run.settings);
    again.watch(Watch::Origins);
    again.state.world.input.feed(input);
    again.state.world.input.close();
    while again.ending().is_none() && again.state.steps <= run.state.steps {
        again.interpret(run.state.steps + 1 - again.state.steps);
        again.state.world.output.take();
    }
    let ending = again.ending().filter(|_| again.state.steps == run.state.steps)?;
    Some(ending.diagnostic.clone()?.involved)
}

/// The other faults come from a program's input or its arithmetic, however sound its code.
fn follows_from_structure(code: FaultCode) -> bool {
    use FaultCode::*;
    !matches!(
        code,
        BadInput
            | EndOfInput
            | HeapExhausted
            | MissingReturn
            | Trap
            | AssertionFailed
            | Sanitizer("memory-leak")
    )
}

/// The instruction that pushed the value behind this fault, if all paths agree on it.
fn pusher(analysis: &mut Analysis<'_>, sites: &[Site], code: FaultCode) -> Option<u32> {
    let &[site] = sites else { return None };
    let facts = analysis.arrivals[&site].facts.clone();
    let risks = analysis.ways(site, &facts).into_iter().flat_map(|way| way.risks);
    let origins: Vec<u32> = risks.filter(|&(risk, _)| risk == code).map(|(_, origin)| origin).collect();
    origins.first().copied().filter(|first| origins.iter().all(|origin| origin == first))
}

fn cause<'a>(
    analysis: &Analysis<'_>,
    findings: &'a [Diagnostic],
    sites: &[Site],
    fault: &Diagnostic,
) -> Option<&'a Diagnostic> {
    let at = |address: u32| findings.iter().find(|finding| finding.address == Some(address));
    let involving =
        |address: u32| findings.iter().find(|finding| finding.involved.iter().any(|&(at, _)| at == address));
    let address = fault.address?;
    let of_kind = |codes: &[&str]| findings.iter().find(|finding| codes.contains(&finding.code));
    let disputed = || sites.iter().find_map(|site| at(analysis.arrivals[site].facts.dispute?));
    let direct = at(address).or_else(|| fault.involved.iter().find_map(|&(origin, _)| at(origin)));
    // A wrong number is seldom the fault of a finding that it has not passed through.
    if matches!(
        fault.code,
        "division-by-zero" | "integer-overflow" | "index-out-of-bounds" | "negative-array-size"
    ) {
        return direct;
    }
    direct.or_else(|| involving(address)).or_else(|| at(*fault.calls.first()?)).or_else(disputed).or_else(
        || match fault.code {
            "stack-overflow" => of_kind(&["unbalanced-loop", "unbalanced-frame"]),
            "type-mismatch" => of_kind(&["wrong-cell-type"]),
            // Only a return that went astray gets to code that no path reaches.
            _ if sites.is_empty() => of_kind(&["link-overwritten", "no-return-address", "unbalanced-frame"]),
            _ => None,
        },
    )
}
