//! All that decides a run, apart from its text.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::SystemTime;

use modelpad_pydantic::Version;
pub use modelpad_value::run::Limits;

use crate::config_edit::ConfigChange;

/// How to run a document.
#[derive(Debug, Clone, PartialEq)]
pub struct Settings {
    /// The Pydantic to run on.
    pub version: Version,
    /// The name that warnings and `__file__` give.
    pub file_name: String,
    /// The folder whose `.py` files may be imported.
    pub folder: Option<PathBuf>,
    /// What `now()` starts from, in place of the real clock.
    pub clock: Option<SystemTime>,
    /// The seed of `random` and `uuid4()`, in place of real randomness.
    pub seed: Option<u64>,
    /// How much each step may do.
    pub limits: Limits,
    /// Changes to run with as if the text had them. The report's spans stay those of the text.
    pub overrides: Vec<ConfigChange>,
    /// The index of the last step to run.
    pub last_step: Option<usize>,
    /// Which steps keep a trace of their validations.
    pub tracing: Tracing,
    /// Stops the run from another thread.
    pub cancel: Cancel,
}

/// Which steps of a run are traced.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Tracing {
    /// None, which costs nothing.
    #[default]
    Off,
    /// The step with this index.
    Step(usize),
    /// Every step.
    All,
}

/// A flag that stops a run. Its clones are the same flag.
#[derive(Debug, Clone, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: Version::default(),
            file_name: "<session>".to_owned(),
            folder: None,
            clock: None,
            seed: None,
            limits: Limits::INTERACTIVE,
            overrides: Vec::new(),
            last_step: None,
            tracing: Tracing::Off,
            cancel: Cancel::default(),
        }
    }
}

impl Tracing {
    pub(super) fn covers(self, step: usize) -> bool {
        self == Self::All || self == Self::Step(step)
    }
}

/// Which flag may stop a run has no bearing on what the run gives.
impl PartialEq for Cancel {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Cancel {
    /// Stops the step that is running, and skips those after it.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether the flag is set.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    /// Lowers the flag, so that a stopped run can go on with further steps.
    pub fn reset(&self) {
        self.0.store(false, Ordering::Relaxed);
    }

    /// The flag itself, for a signal handler to set.
    pub fn flag(&self) -> Arc<AtomicBool> {
        Arc::clone(&self.0)
    }
}
