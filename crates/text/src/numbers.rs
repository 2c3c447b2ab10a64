//! Numbers as a person writes them.

use num_complex::Complex64;

/// A count with its thousands marked: `1,024`.
pub fn grouped(count: usize) -> String {
    match count {
        0..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

/// `1 key`, `2 keys`.
pub fn plural(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// `1st`, `12th`, `22nd`.
pub fn ordinal(place: usize) -> String {
    let ending = ["th", "st", "nd", "rd"].get(place % 10).filter(|_| place / 10 % 10 != 1);
    format!("{place}{}", ending.unwrap_or(&"th"))
}

/// Replaces hyphens by true minus signs.
pub fn with_minus(number: &str) -> String {
    number.replace('-', "−")
}

pub fn superscript(number: impl ToString) -> String {
    restyle(&number.to_string(), "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
}

pub fn subscript(number: impl ToString) -> String {
    restyle(&number.to_string(), "₀₁₂₃₄₅₆₇₈₉₋")
}

fn restyle(number: &str, glyphs: &str) -> String {
    let glyph = |c: char| glyphs.chars().nth(c.to_digit(10).unwrap_or(10) as usize);
    number.chars().filter_map(glyph).collect()
}

/// A number in maths markup, bracketed if it could not otherwise follow an operator.
pub fn factor(number: &str) -> String {
    if number.contains(['−', '+', '×']) { format!("({number})") } else { number.into() }
}

/// Writes floating-point values, and knows below which size a value is only rounding error.
#[derive(Clone, Copy, Debug)]
pub struct Rounding {
    noise: f64,
}

impl Rounding {
    pub const UNIT: Self = Self { noise: 1e-13 };

    /// For values computed from these by sums and rotations.
    pub fn among(values: &[Complex64]) -> Self {
        Self { noise: values.iter().map(Complex64::l1_norm).sum::<f64>() * 4e-15 }
    }

    pub fn clean(self, z: Complex64) -> Complex64 {
        let part = |x: f64| if x.abs() <= self.noise { 0.0 } else { x };
        Complex64::new(part(z.re), part(z.im))
    }

    pub fn complex(self, z: Complex64) -> String {
        let Complex64 { re, im } = self.clean(z);
        let imaginary = match real(im.abs()).as_str() {
            "0" => return real(re),
            "1" => "i".into(),
            size => format!("{}i", factor(size)),
        };
        match (re == 0.0, im < 0.0) {
            (true, false) => imaginary,
            (true, true) => format!("−{imaginary}"),
            (false, false) => format!("{} + {imaginary}", real(re)),
            (false, true) => format!("{} − {imaginary}", real(re)),
        }
    }
}

/// Three decimals, or three significant digits where those would show too little.
pub fn real(x: f64) -> String {
    if x == 0.0 {
        return "0".into();
    }
    let exponent = x.abs().log10().floor() as i32;
    if (-4..15).contains(&exponent) {
        return decimal(x, (2 - exponent).max(3).min(14 - exponent) as usize);
    }
    scientific(x)
}

/// An amount that may be huge or not whole.
pub fn amount(x: f64) -> String {
    match x {
        1e7.. => scientific(x),
        1000.0.. if x.fract() == 0.0 => grouped(x as usize),
        100.0.. => decimal(x, 1),
        _ => real(x),
    }
}

/// Three significant digits times a power of 10.
fn scientific(x: f64) -> String {
    let exponent = x.abs().log10().floor() as i32;
    match decimal(x / 10_f64.powi(exponent), 2).as_str() {
        mantissa @ ("10" | "−10") => {
            format!("{}×10{}", &mantissa[..mantissa.len() - 1], superscript(exponent + 1))
        }
        mantissa => format!("{mantissa}×10{}", superscript(exponent)),
    }
}

/// Rounds to this many decimals and drops trailing zeros. Integer arithmetic keeps the standard
/// library's float printer out of the download.
pub fn decimal(x: f64, decimals: usize) -> String {
    let scaled = (x.abs() * 10_f64.powi(decimals as i32)).round() as u64;
    let sign = if x < 0.0 && scaled > 0 { "−" } else { "" };
    format!("{sign}{}", point_before_last(&scaled.to_string(), decimals))
}

/// Puts a decimal point before the last `decimals` digits.
pub(crate) fn point_before_last(digits: &str, decimals: usize) -> String {
    let padded = format!("{digits:0>width$}", width = decimals + 1);
    let (whole, fraction) = padded.split_at(padded.len() - decimals);
    match fraction.trim_end_matches('0') {
        "" => whole.into(),
        fraction => format!("{whole}.{fraction}"),
    }
}

#[test]
fn numbers_read_as_a_person_writes_them() {
    for (re, im, expected) in [
        (1.0, -1.0, "1 − i"),
        (0.5_f64.sqrt(), 0.5_f64.sqrt(), "0.707 + 0.707i"),
        (-0.0, 1e-16, "0"),
        (6e-17, -1.0, "−i"),
        (-2.9999999, 0.0, "−3"),
        (0.00123456, 0.0, "0.00123"),
        (1234567.0, 2.5, "1234567 + 2.5i"),
        (2.5e-9, -9.9999e-7, "2.5×10⁻⁹ − (1×10⁻⁶)i"),
    ] {
        assert_eq!(Rounding::UNIT.complex(Complex64::new(re, im)), expected);
    }
    assert_eq!([1, 12, 23, 40, 111].map(ordinal), ["1st", "12th", "23rd", "40th", "111th"]);
    assert_eq!(grouped(1_002_030), "1,002,030");
}
