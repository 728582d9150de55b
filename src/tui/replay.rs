//! Stepping through a session.

use std::time::{Duration, Instant};

use modelpad_session::report::Span;
use modelpad_session::runner;

/// How long autoplay stays on a step, before the time that its note takes to read.
const PAUSE: Duration = Duration::from_millis(1_500);
const PAUSE_PER_WORD: Duration = Duration::from_millis(200);

#[derive(Debug)]
pub(super) struct Replay {
    steps: Vec<Span>,
    position: usize,
    /// When autoplay moves on, if it is playing.
    pub(super) next_at: Option<Instant>,
}

impl Replay {
    /// A replay at its first step, unless the text has none.
    pub(super) fn of(text: &str) -> Option<Self> {
        let steps = runner::step_spans(text);
        (!steps.is_empty()).then_some(Self {
            steps,
            position: 0,
            next_at: None,
        })
    }

    pub(super) fn position(&self) -> usize {
        self.position
    }

    pub(super) fn current(&self) -> Span {
        self.steps[self.position]
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.position + 1 == self.steps.len()
    }

    pub(super) fn advance(&mut self, steps: isize) {
        let position = self.position.saturating_add_signed(steps);
        self.position = position.min(self.steps.len() - 1);
    }

    /// Plays on after a pause for reading `words`, or stops at the end.
    pub(super) fn play(&mut self, now: Instant, words: usize) {
        let pause = PAUSE + PAUSE_PER_WORD * words.min(200) as u32;
        self.next_at = (!self.is_at_end()).then_some(now + pause);
    }

    pub(super) fn progress(&self) -> String {
        let state = if self.next_at.is_some() {
            "playing"
        } else {
            "step"
        };
        format!("{state} {}/{}", self.position + 1, self.steps.len())
    }
}
