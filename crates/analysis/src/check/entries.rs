//! Procedures that are entered by mistake: by a call that was meant for something else, or by no call.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

use super::fixpoint::Analysis;

impl Analysis<'_> {
    /// Even where frames may nest, one that is opened at a procedure's entry is that procedure's own.
    pub fn entries_with_open_frames(&self) -> Vec<Diagnostic> {
        let is_entry = |address| self.entered.contains(&address) || address == self.machine.layout().entry;
        let mut sites: Vec<_> = self.arrivals.keys().filter(|site| is_entry(site.address)).collect();
        sites.sort();
        let mut found = Vec::new();
        for site in sites {
            if let Some(open) = self.arrivals[site].state.frames.innermost()
                && self.opens_frame(site.address)
            {
                found.push(open.entered_again(site.address));
            }
        }
        found
    }

    /// Calls to address 0 that pass a value which the procedure there has no use for.
    ///
    /// Address 0 is also a procedure like any other, so the call alone tells nothing. And a value may wait under a
    /// call for that call's result, so the procedure must be the main one, or have no result.
    pub fn calls_to_zero(&self) -> Vec<Diagnostic> {
        let Some(cause) = self.machine.cause_of_calls_to_zero() else { return Vec::new() };
        let Some(procedure) = self.procedure_at.get(&0).map(|&index| &self.procedures[index]) else {
            return Vec::new();
        };
        let is_main = self.machine.layout().entry == 0;
        let has_no_result = procedure.summary.is_some_and(|summary| summary.change == 0);
        if procedure.needed() > 0 || !(is_main || has_no_result) {
            return Vec::new();
        }
        let mut found = Vec::new();
        for site in procedure.callers.keys().filter(|site| self.machine.callees(site.address).is_empty()) {
            let arrival = &self.arrivals[site];
            let pushed_at = arrival.state.top().and_then(|top| top.origin);
            if pushed_at.is_some() && pushed_at == arrival.from {
                let warning =
                    Diagnostic::warning(Code::CallToZero).at_address(site.address).help(cause.clone());
                found.push(warning.involving(pushed_at, Message::new("value-pushed")));
            }
        }
        found
    }
}
