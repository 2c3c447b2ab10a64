//! A race's link.

use super::{Job, PAGE};
use cleave_engine::InputError;
use cleave_engine::Link;
use cleave_races::{FAMILIES, Family, Racer};
use cleave_read::quoted;
use cleave_text::numbers::grouped;

const LARGEST_CUTOFF: usize = 256;
const SMALLEST_MOST: usize = 16;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Setup {
    pub family: &'static Family,
    pub methods: Vec<&'static Racer>,
    pub shape: &'static str,
    /// The largest size to run.
    pub most: usize,
    pub cutoff: usize,
    pub counts_all: bool,
    pub is_linear: bool,
    seed: u32,
}

impl Setup {
    pub(super) fn read(link: &Link) -> Result<Self, InputError> {
        let choice =
            |key, names: &[&str]| link.get(key).map_or(Ok(0), |text| position(key, text, names));
        let family = &FAMILIES[choice("family", &FAMILIES.each_ref().map(|family| family.id))?];
        let ids: Vec<_> = family.methods.iter().map(|racer| racer.id).collect();
        let named = link
            .get("methods")
            .unwrap_or(family.usual)
            .split(',')
            .map(str::trim)
            .filter(|id| !id.is_empty());
        let chosen =
            named.map(|id| position("methods", id, &ids)).collect::<Result<Vec<_>, _>>()?;
        if chosen.is_empty() {
            return Err(InputError::new("methods", "Choose at least one method."));
        }
        let number = |key, least: usize, most: usize, usual| {
            let Some(text) = link.get(key) else { return Ok(usual) };
            let refusal = || {
                InputError::new(
                    key,
                    format!(
                        "{key} must be a whole number from {least} to {}, not {}.",
                        grouped(most),
                        quoted(text)
                    ),
                )
            };
            text.parse().ok().filter(|number| (least..=most).contains(number)).ok_or_else(refusal)
        };
        Ok(Self {
            family,
            methods: (0..ids.len())
                .filter(|index| chosen.contains(index))
                .map(|index| &family.methods[index])
                .collect(),
            shape: family.shapes
                [choice("shape", &family.shapes.iter().map(|(id, _)| *id).collect::<Vec<_>>())?]
            .0,
            most: 1 << number("max", SMALLEST_MOST, family.most, family.most)?.ilog2(),
            cutoff: number("cutoff", 1, LARGEST_CUTOFF, 1)?,
            counts_all: choice("count", &["main", "all"])? == 1,
            is_linear: choice("scale", &["log", "linear"])? == 1,
            seed: number("seed", 0, u32::MAX as usize, 0)? as u32,
        })
    }

    pub fn link(&self) -> Link {
        let methods: Vec<_> = self.methods.iter().map(|racer| racer.id).collect();
        let mut link = Link::parse(PAGE);
        for (key, value, is_needed) in [
            ("family", self.family.id.into(), true),
            ("methods", methods.join(","), true),
            ("shape", self.shape.into(), self.shape != self.family.shapes[0].0),
            ("max", self.most.to_string(), self.most != self.family.most),
            ("cutoff", self.cutoff.to_string(), self.cutoff != 1),
            ("count", "all".into(), self.counts_all),
            ("scale", "linear".into(), self.is_linear),
            ("seed", self.seed.to_string(), self.seed != 0),
        ] {
            if is_needed {
                link.set(key, &value);
            }
        }
        link
    }

    /// The values that `max` can take.
    pub fn limits(&self) -> impl Iterator<Item = usize> {
        (SMALLEST_MOST.ilog2()..=self.family.most.ilog2()).map(|bits| 1 << bits)
    }

    pub fn has_cutoff(&self) -> bool {
        self.methods.iter().any(|racer| racer.has_cutoff)
    }

    pub(super) fn job(&self, racer: &Racer, n: usize) -> Job {
        let cutoff = if racer.has_cutoff { self.cutoff } else { 1 };
        Job {
            family: self.family.id,
            method: racer.id,
            shape: self.shape,
            n,
            cutoff,
            seed: self.seed,
        }
    }
}

fn position(key: &'static str, text: &str, names: &[&str]) -> Result<usize, InputError> {
    let refusal =
        || InputError::new(key, format!("{key} takes {}, not {}.", names.join(", "), quoted(text)));
    names.iter().position(|name| *name == text).ok_or_else(refusal)
}
