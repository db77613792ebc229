//! Drives a debug session in slices of time, so that its host stays responsive.

use std::time::{Duration, Instant};

use pilha_debug::{Progress, Session};

const SLICE_TIME: Duration = Duration::from_millis(10);
/// Budgets start small, because one breakpoint's condition can cost as much as many steps.
const FIRST_BUDGET: u64 = 64;
/// Up to this one the clock is not asked, so that a short move is one slice however busy the computer is.
const SURE_BUDGET: u64 = 1 << 11;
const LARGEST_BUDGET: u64 = 1 << 18;

pub fn resume_briefly(session: &mut Session) -> Progress {
    let (began, mut budget) = (Instant::now(), FIRST_BUDGET);
    loop {
        let progress = session.resume(budget);
        if progress != Progress::Moving || (budget >= SURE_BUDGET && began.elapsed() >= SLICE_TIME) {
            return progress;
        }
        budget = LARGEST_BUDGET.min(budget * 2);
    }
}
