//! Prints the course for the tools that build and measure the site. Each line has a lesson's id,
//! its title, and a link to the largest input that its first method takes, separated by tabs.

use cleave_lessons::{InputError, Link, lessons};

fn main() -> Result<(), InputError> {
    for lesson in lessons() {
        let method = &lesson.methods[0];
        let largest = method.random(&Link::parse(lesson.id), &method.limit.to_string(), 1)?;
        println!("{}\t{}\t{largest}", lesson.id, lesson.title);
    }
    Ok(())
}
