//! Practice: a round of questions drawn from the steps of a run.

use crate::catalogue::Catalogue;
use crate::input::InputError;
use crate::link::Link;
use crate::question::Question;
use crate::run::{Run, Scene};
use cleave_algorithms::Random;
use cleave_text::Text;
use std::marker::PhantomData;

const FEWEST_QUESTIONS: usize = 5;
const MOST_QUESTIONS: usize = 8;
/// How many random inputs are tried for one that has enough to ask about.
const MOST_TRIES: usize = 30;
/// A long run is asked about only at this many of its steps.
const MOST_STEPS_SEARCHED: usize = 300;

/// The questions of one round. The link and its seed fix them.
pub struct Round<C> {
    catalogue: PhantomData<C>,
    questions: Vec<Question>,
}

/// What a question shows.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Prompt {
    /// Its narration is the question.
    pub scene: Scene,
    /// With none, the answer is typed.
    pub choices: Vec<&'static str>,
    /// What kind of thing to type.
    pub hint: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    pub is_right: bool,
    /// The right answer, any usual mistake that was made, and the reason.
    pub explanation: Text,
}

impl<C: Catalogue> Round<C> {
    /// A link with no input of its own gets a small one from its seed.
    pub fn open(link: &Link) -> Result<(Run<C>, Self), InputError> {
        let lesson = C::find(link.lesson())?;
        let method = lesson.method(link)?;
        let mut random = lesson.input(method, link)?.practice_random();
        let mut link = method.form_only(link);
        link.retain(|key| method.field(key).is_none_or(|field| !field.is_view));
        let mut tries = 0..MOST_TRIES;
        loop {
            let drawn = (method.practice)(&mut random);
            let is_own =
                drawn.iter().any(|(key, _)| !method.is_choice(key) && link.get(key).is_some());
            let mut filled = link.clone();
            if !is_own {
                for (key, value) in &drawn {
                    filled.set(key, value);
                }
            }
            let (run, _) = Run::open(&filled)?;
            let questions = choose(candidates(&run), &mut random);
            if questions.len() < FEWEST_QUESTIONS && !is_own && tries.next().is_some() {
                continue;
            }
            if questions.is_empty() {
                let message = "This input leaves nothing to ask about. Use a larger one.";
                return Err(InputError::new("a", message));
            }
            return Ok((run, Self { catalogue: PhantomData, questions }));
        }
    }
}

impl<C> Round<C> {
    pub fn questions(&self) -> &[Question] {
        &self.questions
    }

    pub fn total(&self) -> usize {
        self.questions.len()
    }

    /// The steps at which a question is asked and answered.
    pub fn steps(&self, index: usize) -> Option<(usize, usize)> {
        self.questions.get(index).map(|question| (question.asked_at, question.revealed_at))
    }

    pub fn prompt(&self, run: &Run<C>, index: usize) -> Option<Prompt> {
        let question = self.questions.get(index)?;
        let mut scene = run.concealed_scene(question.asked_at);
        if let Some(stage) = &question.stage {
            scene.stage = stage.clone();
            scene.stage.conceal();
        }
        scene.stage.offer(question.picks.iter().map(|(slot, _)| *slot));
        scene.narration = Text::inline(&question.prompt);
        let choices = question.answer.choices();
        let hint = question.answer.hint(!question.picks.is_empty());
        Some(Prompt { scene, choices, hint })
    }

    /// The answer that a click on the figure stands for.
    pub fn picked(&self, index: usize, target: usize) -> Option<&str> {
        self.questions
            .get(index)?
            .picks
            .iter()
            .find(|(slot, _)| *slot == target)
            .map(|(_, text)| text.as_str())
    }

    /// An answer that cannot be read is an error, and should not count.
    pub fn judge(&self, run: &Run<C>, index: usize, text: &str) -> Result<Verdict, String> {
        let question = self.questions.get(index).ok_or("The round is over.")?;
        let is_right = question.answer.accepts(text)?;
        let mistake = question
            .mistakes
            .iter()
            .find(|(wrong, _)| !is_right && wrong.accepts(text) == Ok(true));
        let answer = if is_right {
            String::new()
        } else {
            // In bold, or a reason that starts with a number would run on from it.
            format!("**The answer is {}.** ", question.answer.markup())
        };
        let mistake = mistake.map_or(String::new(), |(wrong, diagnosis)| {
            format!("Your answer, {}, {diagnosis} ", wrong.markup())
        });
        Ok(Verdict {
            is_right,
            explanation: Text::inline(&format!("{answer}{mistake}{}", reason(question, run))),
        })
    }

    /// A question's entry in the answer key.
    pub fn solution(&self, run: &Run<C>, index: usize) -> Option<Text> {
        let question = self.questions.get(index)?;
        Some(Text::inline(&format!("{}. {}", question.answer.markup(), reason(question, run))))
    }
}

/// Unless a question has its own, it is the narration of the step that shows the answer.
fn reason<C>(question: &Question, run: &Run<C>) -> String {
    let narration = || run.script().playback.show(question.revealed_at).0.narration;
    question.reason.clone().unwrap_or_else(narration)
}

fn candidates<C>(run: &Run<C>) -> Vec<Question> {
    let steps = (1..run.last_step()).step_by(run.last_step().div_ceil(MOST_STEPS_SEARCHED));
    steps.flat_map(|step| run.script().playback.questions(step)).collect()
}

/// Takes the kinds in turn, so that a round is varied, and never two questions whose steps overlap.
fn choose(mut candidates: Vec<Question>, random: &mut Random) -> Vec<Question> {
    random.shuffle(&mut candidates);
    let mut chosen: Vec<Question> = Vec::new();
    while chosen.len() < MOST_QUESTIONS {
        let count = |questions: &[Question], kind| {
            questions.iter().filter(|other| other.kind == kind).count()
        };
        // A rare kind goes first, before a common one takes its step.
        let priority = |&index: &usize| {
            (count(&chosen, candidates[index].kind), count(&candidates, candidates[index].kind))
        };
        let Some(next) =
            (0..candidates.len()).min_by_key(priority).map(|index| candidates.remove(index))
        else {
            break;
        };
        candidates.retain(|other| {
            other.revealed_at <= next.asked_at || next.revealed_at <= other.asked_at
        });
        chosen.insert(chosen.partition_point(|earlier| earlier.asked_at < next.asked_at), next);
    }
    chosen
}
