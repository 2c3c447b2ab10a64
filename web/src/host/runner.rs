//! Keeps the lab's worker busy with the job that the session wants, and with no other.

use super::worker::LabWorker;
use crate::session::Command;
use crate::session::command::Racing;
use cleave_lessons::lab::Job;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

#[derive(Default)]
pub(crate) struct Runner(Option<Rc<Shift>>);

/// One worker's life. It has none while its files are on their way.
#[derive(Default)]
struct Shift {
    worker: RefCell<Option<LabWorker>>,
    job: Cell<Option<Job>>,
}

impl Runner {
    pub(crate) fn follow(&mut self, wanted: Option<Job>, send: &Callback<Command>) {
        // A trial cannot be interrupted, so a worker that is busy with an unwanted one is ended.
        self.0.take_if(|shift| {
            wanted.is_none() || shift.job.get().is_some_and(|job| Some(job) != wanted)
        });
        let Some(job) = wanted else { return };
        let shift = self.0.get_or_insert_with(|| Shift::begin(send.clone()));
        let was_idle = shift.job.replace(Some(job)).is_none();
        if was_idle && let Some(worker) = &*shift.worker.borrow() {
            worker.run(job);
        }
    }
}

impl Shift {
    fn begin(send: Callback<Command>) -> Rc<Self> {
        let shift = Rc::<Self>::default();
        let (loading, listening) = (Rc::downgrade(&shift), Rc::downgrade(&shift));
        let hear = Callback::from(move |outcome| {
            if let Some(job) = listening.upgrade().and_then(|shift| shift.job.take()) {
                send.emit(Racing::Measured(job, outcome).into());
            }
        });
        spawn_local(async move {
            let worker = LabWorker::start(hear.clone()).await;
            let Some(shift) = loading.upgrade() else { return };
            match (&worker, shift.job.get()) {
                (Some(worker), Some(job)) => worker.run(job),
                _ => hear.emit(Err("The lab could not be loaded. Check the connection and press \
                                    Continue, or reload the page."
                    .into())),
            }
            shift.worker.replace(worker);
        });
        shift
    }
}
