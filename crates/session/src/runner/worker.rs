//! Threads for runs, which need a large stack and cannot move once started.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::mpsc::{self, Sender};
use std::{io, thread};

use modelpad_python::STACK_SIZE;

use super::latest::{Glimpse, Latest};
use super::{Run, Settings};
use crate::report::Report;

type Job = Box<dyn FnOnce(&mut Latest) + Send>;

/// Runs a document on a thread of its own, and waits for `inspect` to look at the finished run.
pub fn with_run<T: Send>(
    text: &str,
    settings: &Settings,
    inspect: impl FnOnce(&mut Run) -> T + Send,
) -> T {
    thread::scope(|scope| {
        let work = || inspect(&mut Run::new(text, settings.clone()));
        let thread = builder().spawn_scoped(scope, work);
        let outcome = thread.expect("the system can start a thread").join();
        outcome.unwrap_or_else(|payload| panic::resume_unwind(payload))
    })
}

/// A thread that keeps its latest run alive, so that questions about it need no second run.
///
/// Jobs are done in order. The thread ends after the worker is dropped.
pub struct Worker {
    jobs: Sender<Job>,
}

impl Worker {
    /// Starts the thread, with no run yet.
    pub fn spawn() -> io::Result<Self> {
        let (jobs, queue) = mpsc::channel::<Job>();
        builder().spawn(move || {
            let mut latest = Latest::default();
            for job in queue {
                if panic::catch_unwind(AssertUnwindSafe(|| job(&mut latest))).is_err() {
                    latest = Latest::default();
                }
            }
        })?;
        Ok(Self { jobs })
    }

    /// Runs a document from nothing, and hands its report to `done` unless it was cancelled.
    ///
    /// A text with a syntax error leaves the previous run alive.
    pub fn start(
        &self,
        text: Arc<str>,
        settings: Settings,
        done: impl FnOnce(Report) + Send + 'static,
    ) {
        self.start_with(text, settings, None, done);
    }

    /// Like [`start`](Self::start), with a look at the first steps on the way.
    pub fn start_with(
        &self,
        text: Arc<str>,
        settings: Settings,
        glimpse: Option<Glimpse>,
        done: impl FnOnce(Report) + Send + 'static,
    ) {
        self.submit(move |latest| {
            let (cancel, version) = (settings.cancel.clone(), settings.version);
            if cancel.is_cancelled() {
                return;
            }
            let report = latest
                .run(&text, settings, glimpse)
                .unwrap_or_else(|problem| Report {
                    version,
                    syntax_error: Some(problem),
                    ..Report::default()
                });
            if !cancel.is_cancelled() {
                done(report);
            }
        });
    }

    /// Hands the live run to `job`, if there is one, without waiting.
    pub fn inspect(&self, job: impl FnOnce(&mut Run) + Send + 'static) {
        self.submit(|latest| {
            if let Some(run) = latest.finished() {
                job(run);
            }
        });
    }

    /// Begins the next run now, on the guess that the next text changes nothing before `step`.
    ///
    /// The latest text runs again from nothing, and waits there. If a question comes first, that
    /// run goes on to its end to answer it.
    pub fn start_ahead(&self, step: usize) {
        self.submit(move |latest| latest.start_ahead(step));
    }

    /// Asks something of the live run, and waits. There is no answer if there is no run.
    pub fn ask<T: Send + 'static>(
        &self,
        question: impl FnOnce(&mut Run) -> T + Send + 'static,
    ) -> Option<T> {
        let (sender, answer) = mpsc::channel();
        self.inspect(move |run| drop(sender.send(question(run))));
        answer.recv().ok()
    }

    fn submit(&self, job: impl FnOnce(&mut Latest) + Send + 'static) {
        // The thread survives panics, so it is there for as long as the worker is.
        let _ = self.jobs.send(Box::new(job));
    }
}

fn builder() -> thread::Builder {
    thread::Builder::new()
        .name("run".to_owned())
        .stack_size(STACK_SIZE)
}
