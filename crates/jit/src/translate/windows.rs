//! Stack windows: one bounds check for all accesses near a stack's top.
//!
//! A *root* is a value that is not known until the run, of which a stack's top is a constant offset. A
//! *window* is opened at a root by a `CheckWindow` statement. From then on, `cover` records each
//! offset from the root that is accessed, and raises the window's *floor* above each constant address
//! that is. The statement is lowered only when the whole region is translated, so it knows them all:
//!
//! ```text
//! root + low - floor  <u  length - floor - (high - low)      or 0, if that is negative
//! ```
//!
//! That is `floor <= root + low` and `root + high < length`. So every covered cell exists, and no cell
//! has both a constant place and one in the window. This assumes that:
//!
//! - The check dominates every access through its window. A path names a window only after opening it,
//!   a join keeps a window only if all paths have it, and a loop keeps it only if its head dominates it.
//!   `ir::verify` checks this.
//! - Nothing wraps. Lengths are about 2^28 at most, and `translate` refuses a region with an offset beyond
//!   `LARGEST_DISPLACEMENT`. So the 32-bit sums equal the 64-bit ones from which pointers are made.
//!
//! A window that is opened over promoted cells *inherits* their offsets: each predecessor has shown that
//! those cells exist, and so do all between them. If it covers no more and has no floor, it needs no check.
//!
//! *Underflow folding* removes the guard `root != k`, which is how a meaning tests for an empty stack, by
//! covering the cell at `root - k - 1`. If `root` were `k`, that would be cell -1, and the check would fail.
//! The same cell shows `top > k`, for a top at a constant offset from the root, and that no `top = k and …` holds.
//!
//! A window may fail for a cell that the path taken never touches. That costs only time: the interpreter
//! goes on, and if it happens often, the next compilation opens narrow windows, one after each branch.

use pilha_isa::meaning::{Binary, Relation};
use pilha_isa::space::Space;

use super::Translator;
use super::state::{FrameState, PathState, Place};
use crate::interval::Interval;
use crate::ir::{ExitReason, StackWindow, Statement};
use crate::options::Optimisation;
use crate::values::{Expression, Value};

/// In cells. Offsets are encoded as 32-bit displacements in bytes.
pub const LARGEST_DISPLACEMENT: i32 = 1 << 27;
/// Further from its window than this, an offset is more likely wild than a variable's.
const FURTHEST_OFFSET: i32 = 1 << 22;
/// Further from the root, a comparison is not the test for an empty stack.
const NEAR_THE_TOP: i32 = 256;

impl Translator<'_> {
    pub(super) fn window_root(&self, frame: &FrameState, space: Space) -> Option<Value> {
        frame.windows[space as usize].map(|window| self.graph.windows[window].root)
    }

    /// `None` for an address that must be treated as computed.
    pub(super) fn place_of(&self, frame: &FrameState, space: Space, address: Value) -> Option<Place> {
        if space.is_open_to_services() {
            return None;
        }
        let (window, (root, offset)) = (self.window_root(frame, space), self.graph.values.split(address));
        let has_place = match root {
            None => {
                (window.is_none() || !self.job.profile.wants_narrow_windows) && offset < LARGEST_DISPLACEMENT
            }
            Some(_) => {
                root == window
                    && (-FURTHEST_OFFSET..FURTHEST_OFFSET).contains(&offset)
                    && self.job.allows(Optimisation::StackWindows)
            }
        };
        has_place.then_some(Place { space, in_window: root.is_some(), offset })
    }

    /// Makes the place one that is known to exist. Returns false for a constant address that does not.
    pub(super) fn cover(&mut self, frame: &FrameState, place: Place) -> bool {
        if !place.in_window && !(0..self.job.lengths[place.space as usize]).contains(&place.offset) {
            return false;
        }
        let Some(window) = frame.windows[place.space as usize] else {
            assert!(!place.in_window, "a place in a window needs one that is open");
            return true;
        };
        let (window, point) = (&mut self.graph.windows[window], Interval::point(place.offset));
        if place.in_window {
            window.offsets = Some(window.offsets.map_or(point, |offsets| offsets.hull(point)));
        } else {
            window.floor = window.floor.max(place.offset + 1);
        }
        true
    }

    /// Starts new windows at the chosen stacks' tops. Their promoted cells must count from those tops' roots.
    pub(super) fn open_windows(
        &mut self,
        state: &mut PathState,
        address: u32,
        chosen: impl Fn(Space) -> bool,
    ) {
        let mut opened = Vec::new();
        for (space, top) in self.pointers.stacks().filter(|&(space, _)| chosen(space)) {
            let Some(root) = self.graph.values.split(state.frame.registers[top]).0 else {
                state.frame.windows[space as usize] = None;
                continue;
            };
            let window = self.graph.windows.push(StackWindow {
                space,
                root,
                offsets: None,
                inherited: None,
                floor: 0,
            });
            state.frame.windows[space as usize] = Some(window);
            for cell in state.frame.cells.iter().filter(|cell| cell.place.space == space) {
                let exists = self.cover(&state.frame, cell.place);
                debug_assert!(exists, "only a cell that exists is promoted");
            }
            self.graph.windows[window].inherited = self.graph.windows[window].offsets;
            opened.push(window);
        }
        if !opened.is_empty() {
            let exit = self.exit_at(&state.frame, address, ExitReason::Window);
            for window in opened {
                self.emit(state, Statement::CheckWindow(window, exit));
            }
        }
        state.begin(address);
    }

    /// Moves the window if the top has left it.
    pub(super) fn follow_top(
        &mut self,
        state: &mut PathState,
        space: Space,
        top: usize,
        address: u32,
        anyway: bool,
    ) {
        let root = self.window_root(&state.frame, space);
        let has_left = root != self.graph.values.split(state.frame.registers[top]).0;
        if has_left {
            self.evict(state, |cell| cell.place.space == space && (cell.place.in_window || root.is_none()));
        }
        if has_left || anyway {
            self.open_windows(state, address, |chosen| chosen == space);
        }
    }

    /// Returns whether a window's check now implies the condition.
    pub(super) fn fold_underflow_check(&mut self, frame: &FrameState, condition: Value) -> bool {
        if self.job.profile.wants_narrow_windows || !self.job.allows(Optimisation::UnderflowFolding) {
            return false;
        }
        let (test, holds) = self.graph.values.polarity(condition);
        !holds && self.rule_out(frame, test)
    }

    /// Covers a cell that would lie below address 0 if the test held.
    fn rule_out(&mut self, frame: &FrameState, test: Value) -> bool {
        let Expression::Binary(operation, left, right) = self.graph.values.expression(test) else {
            return false;
        };
        let largest = match (operation, self.graph.values.as_integer(right)) {
            (Binary::And, _) => return self.rule_out(frame, left) || self.rule_out(frame, right),
            (_, Some(bound)) if bound.unsigned_abs() >= FURTHEST_OFFSET as u32 => return false,
            (Binary::Compare(Relation::Equal | Relation::LessOrEqual), Some(bound)) => bound,
            (Binary::Compare(Relation::Less), Some(bound)) => bound - 1,
            _ => return false,
        };
        let below = self.values().plus(left, -largest - 1);
        match self.pointers.stacks().find_map(|(space, _)| self.place_of(frame, space, below)) {
            Some(place) if place.offset.abs() <= NEAR_THE_TOP => self.cover(frame, place),
            _ => false,
        }
    }
}
