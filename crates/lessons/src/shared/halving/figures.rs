use super::Notation;
use super::frame::{Found, Frame, Part};
use cleave_engine::prelude::*;
use cleave_figure::diagram::{Diagram, Look};
use cleave_figure::grid::Entry;
use cleave_figure::table::Table;
use cleave_text::algebra::{italic, label, power_label};
use cleave_text::numbers::subscript;
use num_traits::Zero;

fn lines(frame: &Frame, part: Part, notation: Notation) -> Vec<String> {
    let value =
        frame.part(part).filter(|found| found.is_known).map(|found| notation.label(found.value));
    [part.label(notation.letters())].into_iter().chain(value).collect()
}

fn tone(frame: &Frame, part: Part) -> Tone {
    if frame.running_part() == Some(part) { Tone::Active } else { part.tone() }
}

/// The square whose sides are the factors, cut into four products, each with its weight.
pub(super) fn areas(frame: &Frame, notation: Notation) -> Stage {
    let mut diagram = Diagram { square: true, ..Diagram::default() };
    let start = 18.0;
    let side = 79.0;
    let gap = 1.0;
    let cut = side * (frame.m as f32 / frame.length() as f32).max(0.45);
    let spans = [(start, cut - gap), (start + cut + gap, side - cut - gap)];
    let [p, q] = notation.letters().map(italic);
    let is_weighted = !frame.has_dropped_weights();
    for (half, (from, length)) in spans.into_iter().enumerate() {
        let middle = from + length / 2.0;
        let mut head =
            |place, text: String, look| diagram.tile(place, vec![text], Tone::Plain, look);
        let (index, weight) = (subscript(half), notation.weight(half * frame.m));
        let look = if is_weighted { Look::Ghost } else { Look::Struck };
        head([middle - 15.0, 1.0, 13.0, 12.0], format!("{q}{index}"), Look::Bare);
        head([middle - 2.0, 1.0, 15.0, 12.0], weight.clone(), look);
        head([0.0, middle - 13.0, 15.0, 12.0], format!("{p}{index}"), Look::Bare);
        head([0.0, middle, 15.0, 12.0], weight, look);
    }
    let is_subtracting = frame.has_merged() && frame.middle.is_new;
    for (index, part) in
        [Part::Low, Part::LowByHigh, Part::HighByLow, Part::High].into_iter().enumerate()
    {
        let ((y, height), (x, width)) = (spans[index / 2], spans[index % 2]);
        let is_corner = matches!(part, Part::Low | Part::High);
        let is_known = frame.part(part).map_or(frame.middle.is_known, |found| found.is_known);
        let (tone, look) = match (is_corner, is_known) {
            (true, _) if is_subtracting => (part.tone(), Look::Ghost),
            (false, _) if frame.middle.is_new => (Tone::Active, Look::Filled),
            (_, true) => (tone(frame, part), Look::Filled),
            (_, false) => (part.tone(), Look::Ghost),
        };
        let mut lines = lines(frame, part, notation);
        if is_corner && is_subtracting {
            lines[0].insert_str(0, "− ");
        }
        if is_weighted {
            lines.push(format!("× {}", notation.weight((index / 2 + index % 2) * frame.m)));
        }
        diagram.tile([x, y, width, height], lines, tone, look);
    }
    if is_weighted {
        return Stage::panel(format!("{p}{q}, with each part’s weight"), 1.0, diagram);
    }
    let around = [start - 2.0, start - 2.0, side + 4.0, side + 4.0];
    diagram.tile(around, Vec::new(), tone(frame, Part::Whole), Look::Frame);
    Stage::panel(format!("No weights: {}", Part::Whole.label(notation.letters())), 1.0, diagram)
}

/// The four calls, of which Karatsuba's sums make two into one.
pub(super) fn branches(frame: &Frame, notation: Notation) -> Diagram {
    let mut diagram = Diagram::default();
    diagram.tile(
        [0.0, 41.0, 19.0, 18.0],
        vec![italic(&notation.letters().concat())],
        Tone::Plain,
        Look::Filled,
    );
    let order = match frame.sums {
        Some(_) => [
            Part::Low,
            Part::High,
            if frame.has_merged() { Part::Whole } else { Part::LowByHigh },
            Part::HighByLow,
        ],
        None => [Part::Low, Part::LowByHigh, Part::HighByLow, Part::High],
    };
    for (part, y) in order.into_iter().zip([0.0, 26.0, 52.0, 78.0]) {
        let is_gone = frame.part(part).is_none() && (frame.has_merged() || frame.sums.is_none());
        let (tone, look) = match frame.part(part) {
            _ if is_gone => (Tone::Muted, Look::Struck),
            Some(Found { is_known: true, .. }) => (tone(frame, part), Look::Filled),
            _ if part == Part::Whole && frame.sums.is_some_and(|sums| sums.is_new) => {
                (Tone::Active, Look::Filled)
            }
            _ => (part.tone(), Look::Ghost),
        };
        let mut lines = lines(frame, part, notation);
        lines[0] = frame.name(part, notation.letters());
        if is_gone && frame.has_merged() {
            lines[0].insert_str(0, &format!("{}, ", Part::LowByHigh.label(notation.letters())));
        }
        let place = if is_gone { [38.0, y + 5.0, 56.0, 14.0] } else { [32.0, y, 68.0, 22.0] };
        diagram.tile(place, lines, tone, look);
        if !is_gone {
            diagram.connect([19.0, 50.0, 31.0, y + 11.0], "", Tone::Plain);
        }
    }
    diagram
}

struct Line<'a> {
    sign: &'static str,
    name: String,
    shift: usize,
    places: Found<&'a [Exact]>,
    /// With none, a place is toned by the half that it is in.
    tone: Option<Tone>,
    is_carry: bool,
}

/// The call's sums, aligned by place.
pub(super) fn working(frame: &Frame, notation: Notation) -> Table {
    let letters = notation.letters();
    let line = |name: String, shift, places, tone| Line {
        sign: "",
        name,
        shift,
        places,
        tone: Some(tone),
        is_carry: false,
    };
    let is_karatsuba = frame.sums.is_some();
    // A row that is shifted is no longer the part itself, so its name has the weight.
    let shifted = |name: &str, shift| match shift {
        0 => name.to_owned(),
        _ => format!("{name} · {}", notation.weight(shift)),
    };
    let middle = |shift| {
        let name = shifted(if is_karatsuba { "𝑀" } else { "middle" }, shift);
        line(name, shift, frame.middle, Tone::Special)
    };
    let part = |sign, part: Part, shift| {
        let name = match part.letter() {
            Some(letter) if is_karatsuba => letter.into(),
            _ => part.label(letters),
        };
        Some(Line { sign, ..line(shifted(&name, shift), shift, frame.part(part)?, part.tone()) })
    };
    let carries = |places| {
        (notation != Notation::Polynomial)
            .then(|| Line { is_carry: true, ..line("carry".into(), 0, places, Tone::Muted) })
    };
    let m = frame.m;

    let mut lines = Vec::new();
    if frame.middle.is_new {
        let whole = part("", Part::Whole, 0);
        let terms = match whole {
            Some(_) => [whole, part("−", Part::Low, 0), part("−", Part::High, 0)],
            None => [part("", Part::LowByHigh, 0), part("+", Part::HighByLow, 0), None],
        };
        lines.extend(terms.into_iter().flatten());
        lines.push(middle(0));
    } else {
        for (letter, factor) in letters.into_iter().zip(frame.factors) {
            let places = Found { value: &factor[..], is_known: true, is_new: false };
            lines.push(Line {
                sign: "",
                name: italic(letter),
                shift: 0,
                places,
                tone: None,
                is_carry: false,
            });
        }
        for (which, sums) in frame.sums.iter().flat_map(|sums| [(0, sums), (1, sums)]) {
            let (sum, Found { is_known, is_new, .. }) = (&sums.value[which], *sums);
            lines.extend(carries(Found { value: &sum.carries[..], is_known, is_new: false }));
            let name = italic(&format!("{0}₀+{0}₁", letters[which]));
            lines.push(line(
                name,
                0,
                Found { value: &sum.places[..], is_known, is_new },
                Tone::Special,
            ));
        }
    }
    let mut rules = vec![if frame.middle.is_new { lines.len() - 1 } else { 2 }, lines.len()];
    if !frame.middle.is_new {
        let Found { value: product, is_known, is_new } = frame.product;
        lines.extend(carries(Found { value: &product.carries[..], is_known, is_new: false }));
        lines.extend(part("", Part::Low, 0));
        lines.push(middle(m));
        lines.extend(part("", Part::High, 2 * m));
        rules.push(lines.len());
        lines.push(line(
            italic(&letters.concat()),
            0,
            Found { value: &product.places[..], is_known, is_new },
            Tone::Settled,
        ));
    }
    table(&lines, m, notation).with_rules(rules)
}

fn table(lines: &[Line], m: usize, notation: Notation) -> Table {
    let width = lines.iter().map(|line| line.shift + line.places.value.len()).max().unwrap_or(1);
    // Numbers are written with their highest place first, and polynomials here with their lowest.
    let place =
        |column: usize| if notation == Notation::Polynomial { column } else { width - 1 - column };
    let entry = |row: usize, column: usize| {
        let (Line { shift, places, tone, is_carry, .. }, at) = (&lines[row], place(column));
        let value = at
            .checked_sub(*shift)
            .and_then(|at| places.value.get(at))
            .filter(|value| !is_carry || places.is_known && !value.is_zero());
        let tone = match tone {
            _ if value.is_none() || !places.is_known => Tone::Plain,
            _ if places.is_new => Tone::Active,
            // A wash would make these rows look like the one in play.
            Some(Tone::Special) => Tone::Plain,
            Some(tone) => *tone,
            None if at < m => Tone::First,
            None => Tone::Second,
        };
        (value.map_or(Entry::Blank, |value| Entry::shown_if(places.is_known, label(value))), tone)
    };
    let focus =
        (lines.iter().position(|line| line.places.is_new).unwrap_or(0), place(m.saturating_sub(1)));
    let heading =
        |column| if notation == Notation::Polynomial { power_label(column) } else { String::new() };
    Table::new((lines.len(), width), focus, entry)
        .with_row_names(|row| lines[row].name.clone())
        .with_row_signs(|row| lines[row].sign)
        .with_column_names(heading)
}
