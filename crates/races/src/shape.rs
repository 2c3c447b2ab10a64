//! The kinds of input that a race can be run on.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Random,
    Sorted,
    Reversed,
    FewKeys,
    Line,
    Nines,
    Absent,
    Power,
}

impl Shape {
    /// What links call each, in the order of the variants.
    const IDS: [(Self, &str); 8] = [
        (Self::Random, "random"),
        (Self::Sorted, "sorted"),
        (Self::Reversed, "reversed"),
        (Self::FewKeys, "few"),
        (Self::Line, "line"),
        (Self::Nines, "nines"),
        (Self::Absent, "absent"),
        (Self::Power, "power"),
    ];

    pub fn from_id(id: &str) -> Option<Self> {
        Self::IDS.iter().find(|(_, known)| *known == id).map(|(shape, _)| *shape)
    }

    /// Its entry in a family's menu.
    pub(crate) const fn named(self, name: &'static str) -> (&'static str, &'static str) {
        (Self::IDS[self as usize].1, name)
    }
}

#[test]
fn ids_are_in_the_order_of_the_variants() {
    for (shape, _) in Shape::IDS {
        assert_eq!(Shape::from_id(shape.named("").0), Some(shape));
    }
}
