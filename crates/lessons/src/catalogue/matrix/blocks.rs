//! A product by a scheme of blocks: eight products, or Strassen's seven.

use super::grid;
use super::notation::{parts, product_maths, sum_maths, symbol};
use cleave_algorithms::matrix::{Event, Matrix, Scheme, Signed};
use cleave_engine::prelude::*;
use cleave_figure::Formula;
use cleave_figure::grid::{Entry, Grid, Patch};
use cleave_figure::table::Table;
use cleave_text::algebra::{label, maths_as_label};
use cleave_text::numbers::factor;

pub(super) struct Blocks {
    pub(super) scheme: &'static Scheme,
    /// The shapes of A, B and C before padding.
    pub(super) shapes: [(usize, usize); 3],
}

/// A call's result, and the step at which each of its blocks is known.
#[expect(clippy::wildcard_enum_match_arm, reason = "it picks out some events")]
fn result(now: &Moment<Blocks>, call: usize) -> (Matrix<Exact>, Vec<usize>) {
    let (mut blocks, mut steps) = (Vec::new(), Vec::new());
    for (step, event) in now.own_events(call) {
        match event {
            Event::Single(numbers) => {
                return (Matrix::from_fn(1, 1, |_, _| numbers[2].clone()), vec![step]);
            }
            Event::Quadrant(_, block) => {
                blocks.push(block);
                steps.push(step);
            }
            _ => {}
        }
    }
    let half = blocks.first().map_or(0, |block| block.shape().0);
    (
        Matrix::from_fn(2 * half, 2 * half, |i, j| {
            blocks[i / half * 2 + j / half][(i % half, j % half)].clone()
        }),
        steps,
    )
}

/// A matrix in one line, of which only the start fits anywhere if it is large.
fn inline(matrix: &Matrix<Exact>) -> String {
    let n = matrix.shape().0;
    let row =
        |i: usize| (0..n.min(4)).map(|j| label(&matrix[(i, j)])).collect::<Vec<_>>().join(" ");
    match n {
        1 => row(0),
        2 | 4 => format!("[{}]", (0..n).map(row).collect::<Vec<_>>().join("; ")),
        _ => format!("[{} …]", row(0)),
    }
}

/// Which of its caller's products a call is, from its first step.
fn product_name(now: &Moment<Blocks>, first: usize) -> Option<String> {
    Some(maths_as_label(&product_symbol(now, first)?))
}

/// The same as maths markup.
fn product_symbol(now: &Moment<Blocks>, first: usize) -> Option<String> {
    let &Event::Factors(index) = now.trace.event(first - 1)? else { return None };
    Some(symbol('M', index))
}

impl Story for Blocks {
    type Event = Event<Exact>;
    type State = ();

    fn opening(&self) -> String {
        match self.scheme.products.len() {
            8 => {
                "Cut each matrix into four blocks. Blocks multiply just as numbers do, so the \
                 product takes eight products of half the size."
            }
            _ => {
                "Cut each matrix into four blocks. Strassen adds blocks before he multiplies, and \
                 so needs seven products of half the size, not eight."
            }
        }
        .into()
    }

    fn caption(&self, now: &Moment<Self>, event: &Event<Exact>) -> Caption {
        match *event {
            Event::Split(ref factors) => {
                Phase::Divide.at("split", self.cutting(now, factors[0].shape().0))
            }
            Event::Single(ref numbers) => Phase::Conquer.at("single", multiplying(now, numbers)),
            Event::Factors(index) => Phase::Divide.at("factors", self.forming(now, index)),
            Event::Quadrant(index, ref block) => {
                Phase::Combine.at(["0", "1", "2", "3"][index], self.summing(now, index, block))
            }
            Event::Term(..) => Caption::never(),
            _ => Caption::never(),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        let [(rows, inner), (_, columns), _] = self.shapes;
        format!(
            "Done in {} and {}. The naive method takes {} and {}.",
            now.timeline().spent(Op::Multiplication),
            now.timeline().spent(Op::Addition),
            grouped(rows * inner * columns),
            grouped(rows * (inner - 1) * columns),
        )
    }

    fn questions(&self, before: &Moment<Self>, event: &Event<Exact>) -> Vec<Question> {
        super::practice::blocks(self, before, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        self.stage_of(now, now.dividing_call(), None)
    }

    fn call_name(&self, first: &Moment<Self>, _: usize) -> Option<String> {
        Some(format!("${}$", product_symbol(first, first.step)?))
    }

    fn summary(&self, now: &Moment<Self>, part: Part) -> Option<Caption> {
        let (call, _) = now.called(part)?;
        let (_, index) = now.timeline().caller(call)?;
        let n = now.timeline().calls[call].size;
        let narration = format!(
            "${} = {}$ is this {n} × {n} block. The same method finds it, in {}.",
            symbol('M', index),
            product_maths(self.scheme.products[index]),
            now.timeline().spent_by(Op::Multiplication, call),
        );
        Some(Phase::Conquer.at("factors", narration))
    }

    fn summary_stage(&self, now: &Moment<Self>, part: Part) -> Stage {
        let Some((call, caller)) = now.called(part) else { return self.stage(now) };
        let first = now.first_step_of(part);
        let Some(Event::Split(factors)) = now.trace.event(first) else { return self.stage(now) };
        let [left, right] = [("its first factor", 0, Tone::First), ("its second", 1, Tone::Second)]
            .map(|(title, which, tone)| {
                Stage::panel(title, 1.0, grid(&factors[which], |_, _| tone))
            });
        let product = grid(&result(now, call).0, |_, _| Tone::Active);
        let product = Stage::panel(product_name(now, first).unwrap_or_default(), 1.0, product);
        let found = Stage::column(1.0, vec![Stage::pair(1.0, [left, right]), product]);
        self.stage_of(now, caller, Some(found))
    }

    fn call_labels(&self, first: &Moment<Self>, last: &Moment<Self>) -> [String; 2] {
        let input = match first.event() {
            Some(Event::Split(factors)) => {
                // A name first, since there is seldom room for more.
                let name =
                    product_name(first, first.step).map_or(String::new(), |name| name + " = ");
                format!("{name}{} × {}", inline(&factors[0]), inline(&factors[1]))
            }
            Some(Event::Single(numbers)) => {
                format!("{} × {}", label(&numbers[0]), factor(&label(&numbers[1])))
            }
            _ => String::new(),
        };
        [input, inline(&result(last, last.timeline().call_at(last.step).unwrap_or(0)).0)]
    }
}

impl Blocks {
    /// Each product's formula and value, and its sign in the block of C that is being summed.
    fn products(
        &self,
        now: &Moment<Self>,
        call: usize,
        running: Option<usize>,
        quadrant: Option<usize>,
    ) -> Table {
        let calls = &now.timeline().calls;
        let terms = quadrant.map_or(&[][..], |index| self.scheme.quadrants[index]);
        let entry = |index: usize, column: usize| {
            let child = &calls[calls[call].children[index]];
            let sign = [(Signed::Plus(index), "+"), (Signed::Minus(index), "−")]
                .into_iter()
                .find(|(term, _)| terms.contains(term));
            let tone = match sign {
                _ if running == Some(index) => Tone::Active,
                Some(_) => Tone::Special,
                None if child.last <= now.step || now.step < 2 => Tone::Plain,
                None => Tone::Muted,
            };
            let entry = match column {
                0 => Entry::Text(sign.map_or("   ", |(_, sign)| sign).into()),
                1 => Entry::Text(
                    maths_as_label(&format!(
                        "{} = {}",
                        symbol('M', index),
                        product_maths(self.scheme.products[index])
                    ))
                    .into(),
                ),
                _ if child.size > 2 => Entry::shown_if(child.last <= now.step, "✓"),
                _ => Entry::shown_if(
                    child.last <= now.step,
                    inline(&result(now, calls[call].children[index]).0),
                ),
            };
            (entry, tone)
        };
        Table::new((self.scheme.products.len(), 3), (running.unwrap_or(0), 1), entry)
    }
}

/// The narration of each kind of step.
impl Blocks {
    fn cutting(&self, now: &Moment<Self>, n: usize) -> String {
        let entering = product_symbol(now, now.step).map_or(String::new(), |name| {
            format!("To find ${name}$, call its two factors $A$ and $B$, and start afresh. ")
        });
        let blocks =
            if n == 2 { "single entries".into() } else { format!("{0} × {0} blocks", n / 2) };
        format!(
            "{entering}Cut these two {n} × {n} matrices into {blocks}. Their product needs {} \
             smaller ones.",
            self.scheme.products.len()
        )
    }

    fn forming(&self, now: &Moment<Self>, index: usize) -> String {
        let factors = match now.trace.event(now.step + 1) {
            Some(Event::Single(numbers)) => format!(
                "Here the factors come to ${}$ and ${}$.",
                maths(&numbers[0]),
                maths(&numbers[1])
            ),
            _ => "The lit blocks, with their signs, make the factors of the next call.".into(),
        };
        let product = product_maths(self.scheme.products[index]);
        format!("${} = {product}$. {factors}", symbol('M', index))
    }

    fn summing(&self, now: &Moment<Self>, index: usize, block: &Matrix<Exact>) -> String {
        let call = &now.timeline().calls[now.dividing_call()];
        let name = product_symbol(now, call.first).filter(|_| now.step == call.last);
        let returning =
            name.map_or(String::new(), |name| format!(" That completes the caller’s ${name}$."));
        let value = if block.shape().0 == 1 {
            format!(" = {}", maths(&block[(0, 0)]))
        } else {
            String::new()
        };
        let (row, column) = (index / 2 * 2, index % 2);
        let term = |k: usize| format!("{} {}", symbol('A', row + k), symbol('B', column + 2 * k));
        let reason = if self.scheme.products.len() == 8 {
            "It is a row of blocks times a column:"
        } else {
            "All other terms cancel, and leave"
        };
        let sum = sum_maths('M', self.scheme.quadrants[index]);
        format!(
            "${} = {sum}{value}$. {reason} ${} + {}$.{returning}",
            symbol('C', index),
            term(0),
            term(1)
        )
    }
}

fn multiplying(now: &Moment<Blocks>, [a, b, product]: &[Exact; 3]) -> String {
    let name = match now.trace.event(now.step - 1) {
        Some(&Event::Factors(index)) => symbol('M', index),
        _ => "AB".into(),
    };
    format!(
        "The factors are single numbers, so multiply them: ${name} = {} · {} = {}$.",
        operand(a),
        operand(b),
        maths(product)
    )
}

impl Blocks {
    /// `found` is a product that has just been found, which takes the place of C.
    fn stage_of(&self, now: &Moment<Self>, call: usize, found: Option<Stage>) -> Stage {
        let calls = &now.timeline().calls;
        let (c, known_at) = result(now, call);
        let Some(Event::Split(factors)) = now.trace.event(calls[call].first) else {
            return Formula(vec![format!(
                "$AB = {}$",
                if now.step > 0 { maths(&c[(0, 0)]) } else { "?".into() }
            )])
            .into();
        };
        let n = c.shape().0;
        let product = calls[call]
            .children
            .iter()
            .position(|&child| (calls[child].first - 1..=calls[child].last).contains(&now.step));
        let quadrant = known_at.iter().position(|&step| step == now.step);
        let is_padding = |which: usize, i, j| {
            call == 0 && (i >= self.shapes[which].0 || j >= self.shapes[which].1)
        };
        let block_of = |i: usize, j: usize| 2 * i / n * 2 + 2 * j / n;
        let cuts = || (0..4).map(|index| Patch::quadrant(index, n, Tone::Muted, None));

        let [a, b] = [(0, "A", Tone::First), (1, "B", Tone::Second)].map(|(which, title, lit)| {
            let terms = product
                .map_or(&[][..], |index| self.scheme.products[index][which])
                .iter()
                .copied()
                .map(parts);
            let tone = |i, j| {
                if terms.clone().any(|(index, _)| index == block_of(i, j)) {
                    lit
                } else if product.is_some() || is_padding(which, i, j) {
                    Tone::Muted
                } else {
                    Tone::Plain
                }
            };
            let mut grid = grid(&factors[which], tone);
            grid.patches = cuts()
                .chain(
                    terms.map(|(index, is_added)| Patch::quadrant(index, n, lit, Some(is_added))),
                )
                .collect();
            Stage::panel(title, 1.0, grid)
        });
        let entry = |i: usize, j: usize| {
            let (step, is_known) = (known_at[block_of(i, j)], known_at[block_of(i, j)] <= now.step);
            let tone = match is_known {
                _ if step == now.step => Tone::Active,
                true if !is_padding(2, i, j) => Tone::Settled,
                _ => Tone::Muted,
            };
            (Entry::shown_if(is_known, label(&c[(i, j)])), tone)
        };
        let mut c = Grid::new(n, n, entry);
        c.patches = cuts().collect();
        let inside = product_name(now, calls[call].first).map(|name| format!(" that make {name}"));
        let products = Stage::panel(
            format!("The products{}", inside.unwrap_or_default()),
            1.95,
            self.products(now, call, product, quadrant),
        );
        let is_summing = quadrant.is_some() || now.is_over();
        let factors = Stage::pair(2.0, [a, b]).essential_if(!is_summing && found.is_none());
        let last = match found {
            Some(found) => found.essential(),
            None => Stage::panel("C = AB", 1.0, c).essential_if(is_summing),
        };
        Stage::row(1.0, vec![factors, products.essential_if(quadrant.is_some()), last])
    }
}
