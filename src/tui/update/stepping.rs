//! Replaying a session one step at a time.

use modelpad_session::document::note_before;

use super::following::has_notes;
use crate::tui::app::App;
use crate::tui::command::{self, Command};
use crate::tui::disk::{Disk, Home};
use crate::tui::layout::Pane;
use crate::tui::replay::Replay;

impl App {
    pub(in crate::tui) fn start_replay(&mut self) {
        self.replay = Replay::of(self.editor.text());
        if self.replay.is_none() {
            return self.complain("there are no steps to replay, or the text has a syntax error");
        }
        self.layout.set_focus(Pane::Editor);
        if has_notes(self.editor.text()) {
            self.layout.show(Pane::Notes);
        }
        self.advance(0);
    }

    pub(super) fn step(&mut self, command: command::Replay) {
        let Some(replay) = &mut self.replay else {
            return self.start_replay();
        };
        let was_playing = replay.next_at.take().is_some();
        match command {
            command::Replay::Start => self.start_replay(),
            command::Replay::Forward if replay.is_at_end() => {
                let take_over = Command::Replay(command::Replay::TakeOver);
                let offer = self.with_key(take_over, "lets you edit.");
                self.say(format!("That was the last step. {offer}"));
            }
            command::Replay::Forward => self.advance(1),
            command::Replay::Backward => self.advance(-1),
            command::Replay::Autoplay if was_playing => {}
            command::Replay::Autoplay => replay.play(self.now, 0),
            command::Replay::TakeOver => self.take_over(),
        }
    }

    /// Moves on when autoplay's pause is over.
    pub(super) fn tend_replay(&mut self) {
        let due = self.replay.as_ref().and_then(|replay| replay.next_at);
        if due.is_none_or(|due| self.now < due) {
            return;
        }
        self.advance(1);
        if let Some(replay) = &mut self.replay {
            // The note of the new step lies between the last step that ran and the next statement.
            let passed = &self.editor.text()[..replay.current().start];
            let steps = &self.results.report.steps;
            let note = note_before(passed, steps, steps.len()).unwrap_or_default();
            replay.play(self.now, note.split_whitespace().count());
        }
    }

    fn advance(&mut self, steps: isize) {
        if let Some(replay) = &mut self.replay {
            replay.advance(steps);
            self.editor.move_to(replay.current().end);
        }
    }

    /// Ends the replay with the text cut after the current step. What is cut stays in the file.
    fn take_over(&mut self) {
        let Some(replay) = self.replay.take() else {
            return;
        };
        self.layout.show(Pane::Config);
        self.layout.set_focus(Pane::Editor);
        if replay.is_at_end() {
            return;
        }
        let text = self.editor.text();
        let end = self
            .editor
            .index()
            .line(self.editor.index().line_of(replay.current().end))
            .end;
        let records = text[end..]
            .split_inclusive('\n')
            .skip(1)
            .take_while(|it| it.starts_with("#>"));
        let kept = format!("{}\n{}", &text[..end], records.collect::<String>());
        if !self.disk.needs_saving(text) && self.disk.file().is_some() {
            self.disk = Disk::new(Home::Unnamed, self.disk.state_folder.clone());
            self.disk.saved.clone_from(&kept);
        }
        self.editor.replace_all(&kept, kept.len());
        self.say(self.with_key(Command::Undo, "brings the later steps back."));
    }
}
