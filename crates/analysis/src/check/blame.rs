//! What `check` can add to a fault: the finding that explains it, and where its value came from.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message, Severity};
use pilha_exec::run::{Outcome, Run};
use pilha_isa::debug_info::DebugInfo;

use super::fixpoint::{Analysis, Site};
use super::{Checkable, collect_findings};

/// A fault's message must not keep the user waiting.
const LARGEST_PROGRAM: u32 = 1 << 19;

/// The diagnostic of a run that has ended badly, followed by the finding that explains it, if any.
///
/// `origins` gives the instructions that made the faulty value. It is called only where that is worth the time.
pub fn explain_fault(
    machine: &dyn Checkable,
    info: &DebugInfo,
    run: &Run,
    origins: impl FnOnce() -> Vec<(u32, Message)>,
) -> Vec<Diagnostic> {
    let Some((outcome, mut fault)) =
        run.ending().and_then(|ending| Some((ending.outcome, ending.diagnostic.clone()?)))
    else {
        return Vec::new();
    };
    let code = match outcome {
        Outcome::Fault(code) if machine.layout().code.end <= LARGEST_PROGRAM => code,
        _ => return vec![fault],
    };
    let address = run.state().address;
    let mut analysis = Analysis::of(machine);
    let mut findings = collect_findings(&mut analysis, info);
    // A run has warned of these by itself.
    let is_known = |code| matches!(code, Code::CourseLimit | Code::UnsetOperand);
    findings.retain(|finding| finding.severity > Severity::Note && !is_known(finding.code));
    let mut sites: Vec<Site> =
        analysis.arrivals.keys().copied().filter(|site| site.address == address).collect();
    sites.sort();
    fault.involved.extend(origins());
    let pushed_at =
        pusher(&mut analysis, &sites, code).filter(|&at| fault.involved.iter().all(|known| known.0 != at));
    fault = fault.involving(pushed_at, Message::new("value-pushed"));
    let is_the_fault = |finding: &Diagnostic| finding.address == Some(address) && finding.code == fault.code;
    let (same, findings): (Vec<_>, Vec<_>) = findings.into_iter().partition(is_the_fault);
    if same.last().is_some_and(|same| same.severity == Severity::Error) {
        fault.notes.push(Message::new("check-finds-this"));
    }
    let cause = follows_from_structure(code).then(|| cause(&analysis, &findings, &sites, &fault)).flatten();
    let cause = cause.map(|finding| finding.clone().note(Message::new("check-explains-fault")));
    std::iter::once(fault).chain(cause).collect()
}

/// The other faults come from a program's input or its arithmetic, however sound its code.
fn follows_from_structure(code: Code) -> bool {
    use Code::*;
    !matches!(
        code,
        BadInput | EndOfInput | HeapExhausted | MissingReturn | Trap | AssertionFailed | MemoryLeak
    )
}

/// The instruction that pushed the value behind this fault, if all paths agree on it.
fn pusher(analysis: &mut Analysis<'_>, sites: &[Site], code: Code) -> Option<u32> {
    let &[site] = sites else { return None };
    let state = analysis.arrivals[&site].state.clone();
    let risks = analysis.paths(site, &state).into_iter().flat_map(|path| path.risks);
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
    let of_kind = |codes: &[Code]| findings.iter().find(|finding| codes.contains(&finding.code));
    let in_conflict = || sites.iter().find_map(|site| at(analysis.arrivals[site].state.conflict?));
    let direct = at(address).or_else(|| fault.involved.iter().find_map(|&(origin, _)| at(origin)));
    // A wrong number is seldom the fault of a finding that it has not passed through.
    if matches!(
        fault.code,
        Code::DivisionByZero | Code::IntegerOverflow | Code::IndexOutOfBounds | Code::NegativeArraySize
    ) {
        return direct;
    }
    direct.or_else(|| involving(address)).or_else(|| at(*fault.calls.first()?)).or_else(in_conflict).or_else(
        || match fault.code {
            Code::StackOverflow => of_kind(&[Code::UnbalancedLoop, Code::UnbalancedFrame, Code::CallToZero]),
            Code::TypeMismatch => of_kind(&[Code::WrongCellType]),
            // Only a return that went astray gets to code that no path reaches.
            _ if sites.is_empty() => {
                of_kind(&[Code::LinkOverwritten, Code::NoReturnAddress, Code::UnbalancedFrame])
            }
            _ => None,
        },
    )
}
