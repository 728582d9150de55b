//! Work that is done off the UI thread, and the answers that come back.

use std::io;
use std::sync::Arc;
use std::sync::mpsc::Sender;
use std::thread;

use modelpad_session::commands::Completions;
use modelpad_session::report::{Failure, Report, Schema, Step};
use modelpad_session::runner::{Cancel, Glimpse, Run, Settings, Worker};

use super::event::{Event, Message};
use super::panes::SchemaRequest;
use super::update::Finding;

/// What a job found. Each answer says what was asked, since the question may have changed.
pub(super) enum Answer {
    /// The steps of a run as far as the editor shows them. The rest are still running.
    Glimpse {
        run: u64,
        text: Arc<str>,
        steps: Vec<Step>,
    },
    Report {
        run: u64,
        text: Arc<str>,
        report: Box<Report>,
    },
    Schema(SchemaRequest, Result<Schema, Failure>),
    Completions {
        line: String,
        completions: Completions,
    },
    /// How the line that a form would add ended.
    Trial {
        line: String,
        failure: Option<Failure>,
    },
    Finding(Box<Finding>),
}

/// Kinds of slow work. A new job cancels the one of its kind that is still going.
#[derive(Debug, Clone, Copy)]
pub(super) enum Lane {
    Trial,
    Why,
    Compare,
    Data,
    Checks,
    /// A `:` command. Unlike the others, it is not cancelled by typing.
    Command,
}

/// Sends a job's answers. While one exists, the playground counts as busy.
#[derive(Clone)]
pub(super) struct Reply(Arc<Sender<Message>>);

impl Reply {
    pub(super) fn send(&self, answer: Answer) {
        // Nobody listens once the playground has closed.
        let _ = self.0.send(Message::Event(Event::Answer(answer)));
    }
}

pub(super) struct Jobs {
    /// Holds the latest run alive, to answer questions about it.
    worker: Worker,
    reply: Reply,
    live: Cancel,
    lanes: [Cancel; Lane::Command as usize + 1],
}

impl Jobs {
    pub(super) fn new(messages: Sender<Message>) -> io::Result<Self> {
        Ok(Self {
            worker: Worker::spawn()?,
            reply: Reply(Arc::new(messages)),
            live: Cancel::default(),
            lanes: Default::default(),
        })
    }

    /// Runs the document from nothing, in place of any run that is still going.
    pub(super) fn run(&mut self, run: u64, text: &str, last_in_view: usize, settings: Settings) {
        let settings = renewed(&mut self.live, settings);
        let text = Arc::<str>::from(text);
        let glimpse = {
            let (reply, text) = (self.reply.clone(), text.clone());
            Glimpse {
                last_line: last_in_view,
                show: Box::new(move |steps| reply.send(Answer::Glimpse { run, text, steps })),
            }
        };
        let done = {
            let (reply, text) = (self.reply.clone(), text.clone());
            move |report| {
                let report = Box::new(report);
                reply.send(Answer::Report { run, text, report });
            }
        };
        self.worker.start_with(text, settings, Some(glimpse), done);
    }

    /// Asks something of the last run that had no syntax error.
    pub(super) fn ask(&self, question: impl FnOnce(&mut Run) -> Answer + Send + 'static) {
        let reply = self.reply.clone();
        self.worker.inspect(move |run| reply.send(question(run)));
    }

    /// Runs the steps before `step` now, so that the next key there need not wait for them.
    pub(super) fn start_ahead(&self, step: usize) {
        self.worker.start_ahead(step);
    }

    /// Does work that makes runs of its own.
    pub(super) fn spawn(
        &mut self,
        lane: Lane,
        settings: Settings,
        work: impl FnOnce(&Settings, &Reply) + Send + 'static,
    ) {
        let settings = renewed(&mut self.lanes[lane as usize], settings);
        let reply = self.reply.clone();
        thread::spawn(move || work(&settings, &reply));
    }

    /// Cancels the work that is about a text which has now changed.
    pub(super) fn cancel_background(&self) {
        self.lanes[..Lane::Command as usize]
            .iter()
            .for_each(Cancel::cancel);
    }

    #[cfg(test)]
    pub(super) fn is_busy(&self) -> bool {
        Arc::strong_count(&self.reply.0) > 1
    }
}

impl Drop for Jobs {
    fn drop(&mut self) {
        self.live.cancel();
        self.lanes.iter().for_each(Cancel::cancel);
    }
}

/// Cancels the job that `slot` stands for, and gives the slot to the job with these settings.
fn renewed(slot: &mut Cancel, settings: Settings) -> Settings {
    std::mem::take(slot).cancel();
    Settings {
        cancel: slot.clone(),
        ..settings
    }
}
