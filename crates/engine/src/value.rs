use cleave_text::Exact;
use cleave_text::numbers::{Rounding, decimal, real, with_minus};
use num_complex::Complex64;

/// A result or a fact, in the shapes that `window.cleave.state()` promises.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Null,
    Bool(bool),
    /// An exact number or a key.
    Exact(String),
    Number(f64),
    Complex(f64, f64),
    List(Vec<Value>),
}

impl Value {
    pub fn exact(number: &Exact) -> Self {
        Self::Exact(number.to_string())
    }

    pub fn exact_list(numbers: &[Exact]) -> Self {
        Self::List(numbers.iter().map(Self::exact).collect())
    }

    pub fn complex_list(values: &[Complex64], rounding: Rounding) -> Self {
        let cleaned = values.iter().map(|&z| rounding.clean(z));
        Self::List(cleaned.map(|z| Self::Complex(z.re, z.im)).collect())
    }

    /// The value as a person would write it.
    pub fn written(&self) -> String {
        match self {
            Self::Null => "none".into(),
            Self::Bool(truth) => truth.to_string(),
            Self::Exact(text) if text.contains(char::is_alphabetic) => text.clone(),
            Self::Exact(number) => with_minus(number),
            Self::Number(number) if (0.01..1e9).contains(&number.abs()) => decimal(*number, 6),
            Self::Number(number) => real(*number),
            Self::Complex(re, im) => Rounding::among(&[]).complex(Complex64::new(*re, *im)),
            Self::List(items) => {
                let separator =
                    if matches!(items.first(), Some(Self::List(_))) { "\n" } else { ", " };
                items.iter().map(Self::written).collect::<Vec<_>>().join(separator)
            }
        }
    }
}
