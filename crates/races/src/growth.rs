//! Orders of growth.

/// nᵖᵒʷᵉʳ (log n)ˡᵒᵍˢ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Growth {
    /// Markup.
    pub name: &'static str,
    pub power: f64,
    logs: f64,
}

impl Growth {
    pub(crate) const LOG: Self = Self::new("log $n$", 0.0, 1.0);
    pub(crate) const LINEAR: Self = Self::new("$n$", 1.0, 0.0);
    pub(crate) const N_LOG_N: Self = Self::new("$n log n$", 1.0, 1.0);
    pub(crate) const N_LOG2_N: Self = Self::new("$n log^2 n$", 1.0, 2.0);
    pub(crate) const KARATSUBA: Self = Self::new("$n^(log_2 3)$", 1.584_962_500_721_156, 0.0);
    pub(crate) const SQUARE: Self = Self::new("$n^2$", 2.0, 0.0);
    pub(crate) const STRASSEN: Self = Self::new("$n^(log_2 7)$", 2.807_354_922_057_604, 0.0);
    pub(crate) const CUBE: Self = Self::new("$n^3$", 3.0, 0.0);

    const fn new(name: &'static str, power: f64, logs: f64) -> Self {
        Self { name, power, logs }
    }

    pub fn at(self, n: f64) -> f64 {
        n.powf(self.power) * n.log2().powf(self.logs)
    }
}
