//! The bound on a search. All its work is counted in steps of the fast interpreter, so no clock is needed.

/// What a step costs when the reference interpreter makes it, and when it is traced as well.
pub const REFERENCE_STEP: u64 = 16;
pub const TRACED_STEP: u64 = 64;
/// What building a program costs for each instruction, and proposing one edit.
pub const BUILT_INSTRUCTION: u64 = 100;
pub const PROPOSAL: u64 = 100;

pub struct Budget {
    left: u64,
    /// What the work under way must leave for the work after it.
    reserved: u64,
}

impl Budget {
    pub fn new(steps: u64) -> Self {
        Budget { left: steps, reserved: 0 }
    }

    pub fn left(&self) -> u64 {
        self.left.saturating_sub(self.reserved)
    }

    pub fn is_spent(&self) -> bool {
        self.left() == 0
    }

    pub fn spend(&mut self, steps: u64) {
        self.left = self.left.saturating_sub(steps);
    }

    /// Does the work with so many percent of what is left.
    pub fn share<T>(&mut self, percent: u64, work: impl FnOnce(&mut Budget) -> T) -> T {
        let before = self.reserved;
        self.reserved += self.left() / 100 * (100 - percent);
        let result = work(self);
        self.reserved = before;
        result
    }
}
