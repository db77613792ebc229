//! A range of integers, with both of its ends.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: i32,
    pub high: i32,
}

impl Interval {
    pub const ANY: Interval = Interval { low: i32::MIN, high: i32::MAX };

    pub fn point(value: i32) -> Self {
        Interval { low: value, high: value }
    }

    /// The integers between two bounds of any size, unless there are none.
    pub fn clipped(low: i64, high: i64) -> Option<Self> {
        let (low, high) = (low.max(i32::MIN.into()), high.min(i32::MAX.into()));
        (low <= high).then_some(Interval { low: low as i32, high: high as i32 })
    }

    pub fn intersection(self, other: Interval) -> Option<Self> {
        Self::clipped(self.low.max(other.low).into(), self.high.min(other.high).into())
    }

    pub fn is_within(self, other: Interval) -> bool {
        other.low <= self.low && self.high <= other.high
    }

    pub fn hull(self, other: Interval) -> Self {
        Interval { low: self.low.min(other.low), high: self.high.max(other.high) }
    }
}
