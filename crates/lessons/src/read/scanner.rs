/// The text that a parser has yet to read. Spaces between symbols are skipped.
pub(crate) struct Scanner<'a>(pub(crate) &'a str);

impl<'a> Scanner<'a> {
    pub(crate) fn peek(&mut self) -> Option<char> {
        self.0 = self.0.trim_start();
        self.0.chars().next()
    }

    /// Takes the next symbol if it is one of these.
    pub(crate) fn eat(&mut self, options: &str) -> Option<char> {
        let next = self.peek().filter(|&c| options.contains(c))?;
        self.0 = &self.0[next.len_utf8()..];
        Some(next)
    }

    fn take_all(&mut self, options: &str) -> &'a str {
        self.peek();
        let (taken, rest) =
            self.0.split_at(self.0.find(|c| !options.contains(c)).unwrap_or(self.0.len()));
        self.0 = rest;
        taken
    }

    /// Digits and points.
    pub(crate) fn decimal(&mut self) -> &'a str {
        self.take_all("0123456789.")
    }

    /// A decimal, with its power of 10 if it has one: `2.5e-1`.
    pub(crate) fn scientific(&mut self) -> &'a str {
        let start = self.0.trim_start();
        self.decimal();
        let power =
            self.0.strip_prefix('e').map(|rest| rest.strip_prefix(['+', '-']).unwrap_or(rest));
        if let Some(power) = power.filter(|power| power.starts_with(|c: char| c.is_ascii_digit())) {
            self.0 = power;
            self.decimal();
        }
        &start[..start.len() - self.0.len()]
    }

    pub(crate) fn raised_number(&mut self) -> Option<usize> {
        self.number_in("⁰¹²³⁴⁵⁶⁷⁸⁹")
    }

    pub(crate) fn lowered_number(&mut self) -> Option<usize> {
        self.number_in("₀₁₂₃₄₅₆₇₈₉")
    }

    /// A number written in these ten digits. One that is too large comes out as the largest.
    pub(crate) fn number_in(&mut self, digits: &str) -> Option<usize> {
        let values = self
            .take_all(digits)
            .chars()
            .filter_map(|c| digits.chars().position(|digit| digit == c));
        values.reduce(|number, digit| number.saturating_mul(10).saturating_add(digit))
    }
}
