//! Holding a float to a range.

/// In place of `clamp`, which panics on an empty range, and links the float printer to say so.
pub trait Within {
    fn within(self, least: Self, most: Self) -> Self;
}

impl Within for f32 {
    fn within(self, least: f32, most: f32) -> f32 {
        self.min(most).max(least)
    }
}

impl Within for f64 {
    fn within(self, least: f64, most: f64) -> f64 {
        self.min(most).max(least)
    }
}
