//! All that follows from [`COURSE`].

use crate::catalogue::COURSE;
use cleave_engine::{Catalogue, Challenge, InputError, Lesson};

pub struct Course;

/// One run of a lesson on one input.
pub type Run = cleave_engine::Run<Course>;
/// The questions of one round of practice.
pub type Round = cleave_engine::Round<Course>;

impl Catalogue for Course {
    const LARGER_INPUTS: &'static str = "The lab runs larger inputs.";

    fn lessons() -> impl Iterator<Item = &'static Lesson> {
        COURSE.iter().flat_map(|(_, lessons)| lessons.iter().copied())
    }
}

pub fn lessons() -> impl Iterator<Item = &'static Lesson> {
    Course::lessons()
}

pub fn find(id: &str) -> Result<&'static Lesson, InputError> {
    Course::find(id)
}

/// Every lesson's challenges, in course order.
pub static CHALLENGES: [Challenge; CHALLENGE_COUNT] = {
    let mut all = [*challenge(0).unwrap(); CHALLENGE_COUNT];
    let mut index = 0;
    while let Some(next) = challenge(index) {
        all[index] = *next;
        index += 1;
    }
    all
};

const CHALLENGE_COUNT: usize = {
    let mut count = 0;
    while challenge(count).is_some() {
        count += 1;
    }
    count
};

/// A constant function cannot use iterators, so it walks the slices by their patterns.
const fn challenge(mut index: usize) -> Option<&'static Challenge> {
    let mut parts = COURSE;
    while let [(_, part), later_parts @ ..] = parts {
        let mut lessons = *part;
        while let [lesson, later_lessons @ ..] = lessons {
            if index < lesson.challenges.len() {
                return Some(&lesson.challenges[index]);
            }
            index -= lesson.challenges.len();
            lessons = later_lessons;
        }
        parts = later_parts;
    }
    None
}
