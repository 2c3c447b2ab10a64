//! Arranges figures in rows and columns, or in one column on a narrow screen.

use super::canvas::Canvas;
use super::type_metrics::shortened;
use super::words::InWords;
use super::{Area, Drawing, Label, Size, Tone, point};
use cleave_text::{Text, escape};
use std::any::Any;
use std::fmt;

const NARROW: f32 = 600.0;
const GAP: f32 = 18.0;
const STACKED_GAP: f32 = 10.0;
/// Panels may shrink to this share of the height that suits them, to make room for one more.
const SQUEEZE: f32 = 0.95;
const TITLE_HEIGHT: f32 = 22.0;

/// A kind of figure.
pub(super) trait Layout: InWords {
    /// The height that suits it at this width.
    fn height(&self, width: f32) -> f32;
    fn draw(&self, canvas: &mut Canvas, area: Area);

    /// Hides what later steps work out, and takes away its controls.
    fn conceal(&mut self) {}

    /// Lets these slots be clicked as answers.
    fn offer(&mut self, _slots: &[usize]) {}

    /// The height beyond which it has no use for more, at this width.
    fn most_height(&self, _width: f32) -> f32 {
        f32::INFINITY
    }
}

/// A figure of any kind. It is a trait object, so that a lesson loads only the kinds that it draws.
trait Figure: Layout + Any {
    fn boxed(&self) -> Box<dyn Figure>;
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<F: Layout + Any + Clone + PartialEq> Figure for F {
    fn boxed(&self) -> Box<dyn Figure> {
        Box::new(self.clone())
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

impl Clone for Box<dyn Figure> {
    fn clone(&self) -> Self {
        (**self).boxed()
    }
}

impl PartialEq for dyn Figure {
    fn eq(&self, other: &Self) -> bool {
        self.equals(other)
    }
}

impl fmt::Debug for dyn Figure {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.typeset_words().fmt(formatter)
    }
}

impl<F: Figure> From<F> for Stage {
    fn from(figure: F) -> Self {
        Self {
            title: String::new(),
            share: 1.0,
            is_essential: false,
            content: Content::Figure(Box::new(figure)),
        }
    }
}

/// The figures of one step, not yet laid out.
#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    title: String,
    /// Its share of the room, relative to its neighbours.
    share: f32,
    is_essential: bool,
    content: Content,
}

#[derive(Clone, Debug, PartialEq)]
enum Content {
    Figure(Box<dyn Figure>),
    Row(Vec<Stage>),
    /// A row that stays a row on a narrow screen.
    Pair(Vec<Stage>),
    Column(Vec<Stage>),
}

impl Stage {
    pub fn panel(title: impl Into<String>, share: f32, figure: impl Into<Self>) -> Self {
        Self { title: title.into(), share, ..figure.into() }
    }

    pub fn row(share: f32, parts: Vec<Self>) -> Self {
        Self { title: String::new(), share, is_essential: false, content: Content::Row(parts) }
    }

    pub fn pair(share: f32, parts: [Self; 2]) -> Self {
        Self {
            title: String::new(),
            share,
            is_essential: false,
            content: Content::Pair(parts.into()),
        }
    }

    pub fn column(share: f32, parts: Vec<Self>) -> Self {
        Self { title: String::new(), share, is_essential: false, content: Content::Column(parts) }
    }

    /// Marks it as one that the narration speaks of. Where there is little room, only a stage with
    /// such a mark leaves any panel out, and only unmarked ones.
    pub fn essential_if(mut self, is_essential: bool) -> Self {
        if let Content::Row(parts) | Content::Column(parts) = &mut self.content {
            for part in parts {
                part.is_essential = is_essential;
            }
        }
        Self { is_essential, ..self }
    }

    pub fn essential(self) -> Self {
        self.essential_if(true)
    }

    /// The titles of its panels, as a name for the whole.
    pub fn description(&self) -> String {
        let parts = self.parts().iter().map(Self::description).chain([self.title.clone()]);
        parts.filter(|title| !title.is_empty()).collect::<Vec<_>>().join(". ")
    }

    /// All that it shows, as lines of text.
    pub fn in_words(&self) -> Vec<Text> {
        let lines = match &self.content {
            Content::Figure(figure) => figure.typeset_words(),
            _ => self.parts().iter().flat_map(Self::in_words).collect(),
        };
        (!self.title.is_empty())
            .then(|| Text::inline(&escape(&self.title)))
            .into_iter()
            .chain(lines)
            .collect()
    }

    /// Whether panels stack at this width, as tall as they need, and not fill the height given.
    pub fn stacks(width: f32) -> bool {
        width < NARROW
    }

    pub fn draw_responsive(&self, size: Size) -> Drawing {
        if !Self::stacks(size.width) {
            return self.draw(size);
        }
        let stack = self.stack();
        let total =
            stack.iter().map(|part| part.stacked_height(size.width) + STACKED_GAP).sum::<f32>()
                - STACKED_GAP;
        let mut canvas = Canvas::new(Size { height: total.ceil(), ..size });
        let mut top = 0.0;
        for part in stack {
            let height = part.stacked_height(size.width);
            part.draw_in(&mut canvas, Area::new(0.0, top, size.width, height));
            top += height + STACKED_GAP;
        }
        canvas.finish()
    }

    /// Keeps to the given size. Where that is too narrow for a row, the panels stack, and those that
    /// are not essential are left out if there is no room for them.
    pub fn draw_within(&self, size: Size) -> Drawing {
        if !Self::stacks(size.width) || size.width > (1.6 * size.height).max(480.0) {
            return self.draw(size);
        }
        let stack = self.stack();
        let has_essential = stack.iter().any(|part| part.is_essential);
        let is_kept = |index: usize| stack[index].is_essential || !has_essential;
        let height = |index: usize| stack[index].stacked_height(size.width);
        let mut used: f32 = (0..stack.len()).filter(|&index| is_kept(index)).map(height).sum();
        let mut parts = Vec::new();
        for (index, &part) in stack.iter().enumerate() {
            let share = height(index);
            if !is_kept(index) {
                if (used + share) * SQUEEZE > size.height {
                    continue;
                }
                used += share;
            }
            parts.push(Self { share, ..part.clone() });
        }
        Self::column(1.0, parts).draw(size)
    }

    /// The main figure alone, as a picture of the lesson.
    pub fn draw_poster(&self, size: Size) -> Drawing {
        Self { title: String::new(), ..self.stack()[0].clone() }.draw(size)
    }

    pub fn draw(&self, size: Size) -> Drawing {
        let mut canvas = Canvas::new(size);
        self.draw_in(&mut canvas, size.into());
        canvas.finish()
    }

    pub fn conceal(&mut self) {
        self.change_figures(&|figure| figure.conceal());
    }

    pub fn offer(&mut self, slots: impl Iterator<Item = usize>) {
        let slots: Vec<_> = slots.collect();
        self.change_figures(&|figure| figure.offer(&slots));
    }

    fn change_figures(&mut self, change: &dyn Fn(&mut dyn Layout)) {
        match &mut self.content {
            Content::Figure(figure) => change(&mut **figure),
            Content::Row(parts) | Content::Pair(parts) | Content::Column(parts) => {
                parts.iter_mut().for_each(|part| part.change_figures(change))
            }
        }
    }

    fn parts(&self) -> &[Self] {
        match &self.content {
            Content::Figure(_) => &[],
            Content::Row(parts) | Content::Pair(parts) | Content::Column(parts) => parts,
        }
    }

    /// What goes one above another on a narrow screen.
    fn stack(&self) -> Vec<&Self> {
        match &self.content {
            Content::Figure(_) | Content::Pair(_) => vec![self],
            Content::Row(parts) | Content::Column(parts) => {
                parts.iter().flat_map(Self::stack).collect()
            }
        }
    }

    fn stacked_height(&self, width: f32) -> f32 {
        match &self.content {
            Content::Figure(figure) => self.title_height() + figure.height(width),
            _ => Self::divide(self.parts(), width, GAP)
                .map(|(part, _, width)| part.stacked_height(width))
                .fold(0.0, f32::max),
        }
    }

    fn title_height(&self) -> f32 {
        if self.title.is_empty() { 0.0 } else { TITLE_HEIGHT }
    }

    /// Each part, with where it starts and how far it extends along a row or a column.
    fn divide(parts: &[Self], length: f32, gap: f32) -> impl Iterator<Item = (&Self, f32, f32)> {
        let unit = (length - gap * (parts.len() - 1) as f32)
            / parts.iter().map(|part| part.share).sum::<f32>();
        parts.iter().scan(0.0, move |next, part| {
            let (start, extent) = (*next, (unit * part.share).max(0.0));
            *next += extent + gap;
            Some((part, start, extent))
        })
    }

    fn most_height(&self, width: f32) -> f32 {
        match &self.content {
            Content::Figure(figure) => self.title_height() + figure.most_height(width),
            Content::Row(parts) | Content::Pair(parts) => Self::divide(parts, width, GAP)
                .map(|(part, _, width)| part.most_height(width))
                .fold(0.0, f32::max),
            Content::Column(_) => f32::INFINITY,
        }
    }

    fn draw_in(&self, canvas: &mut Canvas, area: Area) {
        match &self.content {
            Content::Figure(figure) => self.draw_panel(&**figure, canvas, area),
            Content::Row(parts) | Content::Pair(parts) => {
                // Spare height goes around the row, so that titles stay with their figures.
                let area = area.at_most(area.width, self.most_height(area.width));
                for (part, start, width) in Self::divide(parts, area.width, GAP) {
                    part.draw_in(canvas, Area { x: area.x + start, width, ..area });
                }
            }
            Content::Column(parts) => {
                for (part, start, height) in Self::divide(parts, area.height, GAP / 3.0) {
                    part.draw_in(canvas, Area { y: area.y + start, height, ..area });
                }
            }
        }
    }

    fn draw_panel(&self, figure: &dyn Figure, canvas: &mut Canvas, area: Area) {
        if !self.title.is_empty() {
            let title = shortened(&self.title, 14.0, area.width);
            canvas.label(Label::caption(point(area.centre().x, area.y + 8.0), title, Tone::Muted));
        }
        let area = area.inset(self.title_height(), 0.0, 0.0, 0.0);
        canvas.begin_panel(area);
        figure.draw(canvas, area);
    }
}
