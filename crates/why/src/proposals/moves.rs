//! Code that a compiler emitted too early or too late.

use pilha_program::editing::Role;

use super::Proposer;
use crate::code::arity;
use crate::edit::{Change, Kind, Side};
use crate::registers::starts_remainder;

const LONGEST_RUN: usize = 4;
pub const FURTHEST: usize = 24;

impl Proposer<'_> {
    pub(super) fn moves(&mut self) {
        self.exchanges();
        self.exchanged_stores();
        self.regroupings();
        self.runs();
    }

    fn shift(&mut self, kind: Kind, cost: f32, start: usize, count: usize, side: Side, to: usize) {
        self.propose(start, kind, cost, || Change::Move { count, side, to });
    }

    /// Each two neighbouring operands of the instruction.
    fn exchanges(&mut self) {
        let (code, shape, site) = (self.code, self.shape, self.site);
        let form = code.form(site);
        let taken = match form.role {
            Role::Call => shape.effect_of(site..site + 1).map_or(2, |effect| (1 - effect).max(2)),
            _ => arity(form).map_or(0, |(taken, _)| taken),
        };
        if form.role == Role::Operator && ["+", "*"].contains(&form.symbol) {
            return;
        }
        let cost = match form.role {
            Role::Operator => 3.5,
            // The mirrored relation does the same, and is named first.
            Role::Comparison | Role::Branch => 4.6,
            _ => 5.0,
        };
        let mut end = site;
        for _ in 1..taken.min(4) {
            let Some(right) = shape.operand_before(code, end) else { return };
            let Some(left) = shape.operand_before(code, right) else { return };
            // The shorter one is said to move. A jump to the right one must then find both.
            if right - left <= end - right || shape.is_target[right] {
                self.shift(Kind::OperandOrder, cost, left, right - left, Side::After, end - 1);
            } else {
                self.shift(Kind::OperandOrder, cost, right, end - right, Side::Before, left);
            }
            end = right;
        }
    }

    /// Two operands or arguments, popped into each other's places.
    fn exchanged_stores(&mut self) {
        let (code, site) = (self.code, self.site);
        let stores = |index: usize| code.role(index) == Role::Store;
        if site + 2 >= code.len() || !stores(site) || !stores(site + 1) || self.shape.is_target[site + 1] {
            return;
        }
        let cost = match code.role(site + 2) {
            _ if starts_remainder(code, site + 2) => 3.5,
            // Exchanging the operator's own registers says the same more plainly.
            Role::Operator | Role::Store => return,
            _ => 4.5,
        };
        self.replace(Kind::OperandOrder, cost, 2, &[code.statements[site + 1], code.statements[site]]);
    }

    /// Precedence and associativity: the same operands and operators, in another tree.
    fn regroupings(&mut self) {
        let (code, shape, site) = (self.code, self.shape, self.site);
        let is_operator = |index: usize| index < code.len() && code.role(index) == Role::Operator;
        if code.role(site) == Role::Unary {
            let first = shape.operand_before(code, site).unwrap_or(site);
            for to in site.saturating_sub(FURTHEST)..code.len().min(site + FURTHEST) {
                let is_left_part = (first..site).contains(&to) && shape.effect_of(first..to + 1) == Some(1);
                if to != site && to + 1 != site && !shape.starts_statement(code, (to + 1).min(code.len() - 1))
                {
                    self.shift(
                        Kind::Grouping,
                        if is_left_part { 2.5 } else { 4.5 },
                        site,
                        1,
                        Side::After,
                        to,
                    );
                }
            }
        }
        if !is_operator(site) {
            return;
        }
        // `a - (b - c)` becomes `(a - b) - c`, however long the chain.
        let mut last = site;
        while last > 0 && is_operator(last - 1) {
            let Some(right @ 1..) = shape.operand_before(code, last - 1) else { break };
            self.shift(Kind::Grouping, 3.0, site, 1, Side::After, right - 1);
            last = right;
        }
        // `(a + b) * c` becomes `a + b * c`.
        let consumer = (site + 2..code.len().min(site + FURTHEST))
            .find(|&later| is_operator(later) && shape.operand_before(code, later) == Some(site + 1));
        if let Some(consumer) = consumer {
            self.shift(Kind::Grouping, 4.2, site, 1, Side::After, consumer);
        }
    }

    fn runs(&mut self) {
        let (code, shape, site) = (self.code, self.shape, self.site);
        let around = shape.around(code, site);
        for count in (1..=2 * LONGEST_RUN).take_while(|count| shape.is_whole(site..site + count)) {
            let end = site + count;
            let is_statement = shape.starts_statement(code, site)
                && (end == code.len() || shape.starts_statement(code, end));
            if count > LONGEST_RUN && !is_statement {
                continue;
            }
            // A loop's step, emitted where it stands in the heading.
            let closes_loop = |&jump: &usize| {
                code.role(jump) == Role::Jump
                    && code.target(jump).is_some_and(|head| head <= code.addresses[site])
            };
            if is_statement
                && site > 0
                && code.role(site - 1) == Role::Branch
                && let Some(jump) = (end..around.end).find(closes_loop).filter(|&jump| jump > end)
            {
                self.shift(Kind::Misplaced, 6.0, site, count, Side::Before, jump);
            }
            for to in around.start.max(site.saturating_sub(FURTHEST))..around.end.min(end + FURTHEST) {
                if (site..end).contains(&to) {
                    continue;
                }
                let crossed = if to < site { site - to } else { to + 1 - end };
                let (side, gap) = if to < site { (Side::Before, to) } else { (Side::After, to + 1) };
                let fits = is_statement && (gap == code.len() || shape.starts_statement(code, gap));
                let cost = match (fits, count, crossed) {
                    (_, 1, _) if code.role(site) == Role::Reserve => 4.0,
                    (_, 1, 1) => 5.5,
                    (true, ..) => 7.2 + 0.05 * (count + crossed) as f32,
                    (_, 1, _) => 7.5 + 0.08 * crossed as f32,
                    _ => 8.6 + 0.3 * count as f32 + 0.1 * crossed as f32,
                };
                self.shift(Kind::Misplaced, cost, site, count, side, to);
                // The other side of a label.
                match side {
                    _ if gap == 0 || gap == code.len() || !shape.is_target[gap] => {}
                    Side::Before => self.shift(Kind::Misplaced, cost, site, count, Side::After, gap - 1),
                    Side::After => self.shift(Kind::Misplaced, cost, site, count, Side::Before, gap),
                }
            }
        }
    }
}
