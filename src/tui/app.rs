//! The playground's state.

use std::io;
use std::path::PathBuf;
use std::sync::mpsc::Sender;
use std::time::{Duration, Instant};

use modelpad_session::Version;
use modelpad_session::document::Moment;
use modelpad_session::report::{Marked, Model, Role};
use modelpad_session::runner::Settings;
use ratatui::layout::Rect;

use super::command::{Command, Lesson, Scope};
use super::course::Study;
use super::disk::{Disk, Home};
use super::editor::Editor;
use super::event::Message;
use super::jobs::Jobs;
use super::keys::Keymap;
use super::layout::{Layout, Pane};
use super::overlays::Overlay;
use super::panes::Panes;
use super::replay::Replay;
use super::results::Results;
use super::update::{Following, Pointer, Runs, Toggles};
use super::widgets::text;
use super::{Exit, Options, Start};
use crate::theme::Theme;

/// A run that takes no longer than this is shown in one frame.
const QUICK: Duration = Duration::from_millis(4);
/// A run that takes longer than this is shown as running.
const SLOW: Duration = Duration::from_millis(150);

/// What the playground is given by the process around it.
pub(super) struct Surroundings {
    pub(super) screen: Rect,
    pub(super) keymap: Keymap,
    pub(super) state_folder: Option<PathBuf>,
    /// Where workers send their answers.
    pub(super) messages: Sender<Message>,
}

/// Something that only the owner of the terminal can do.
pub(super) enum Effect {
    Copy(String),
    Suspend,
    Exit(Exit),
}

pub(super) struct App {
    pub(super) editor: Editor,
    pub(super) disk: Disk,
    /// The version that the user chose, which wins over the header.
    pub(super) chosen_version: Option<Version>,
    /// The clock and the seed, unless the header has its own.
    pub(super) moment: Moment,
    /// What the latest run was started with.
    pub(super) settings: Settings,

    pub(super) jobs: Jobs,
    pub(super) runs: Runs,
    pub(super) results: Results,
    /// The first steps of a newer run than `results`, for the editor's margin.
    pub(super) glimpse: Option<Results>,
    /// The model that the config and schema panes are about.
    pub(super) model: Option<Model>,
    pub(super) following: Following,
    pub(super) toggles: Toggles,
    pub(super) replay: Option<Replay>,
    pub(super) study: Option<Study>,

    pub(super) layout: Layout,
    pub(super) panes: Panes,
    pub(super) overlay: Option<Overlay>,
    /// What the last action has to say. The next key clears it.
    pub(super) message: Option<Marked>,
    pub(super) theme: Theme,
    pub(super) keymap: Keymap,

    pub(super) pointer: Pointer,
    pub(super) clipboard: String,
    /// When the last key was Enter, if it was.
    pub(super) entered_at: Option<Instant>,
    pub(super) now: Instant,
    pub(super) effects: Vec<Effect>,
}

impl App {
    pub(super) fn new(options: Options, surroundings: Surroundings) -> io::Result<Self> {
        let mut app = Self {
            editor: Editor::new(""),
            disk: Disk::new(Home::Unnamed, surroundings.state_folder),
            chosen_version: options.version,
            moment: Moment::fresh(),
            settings: Settings {
                limits: options.limits,
                ..Settings::default()
            },
            jobs: Jobs::new(surroundings.messages)?,
            runs: Runs::default(),
            results: Results::default(),
            glimpse: None,
            model: None,
            following: Following::default(),
            toggles: Toggles::default(),
            replay: None,
            study: None,
            layout: Layout::new(surroundings.screen),
            panes: Panes::default(),
            overlay: None,
            message: None,
            theme: options.theme,
            keymap: surroundings.keymap,
            pointer: Pointer::default(),
            clipboard: String::new(),
            entered_at: None,
            now: Instant::now(),
            effects: Vec::new(),
        };
        match options.start {
            Start::Scratch => app.open_scratch(),
            Start::File(file) => app.open_file(file),
            Start::Replay(file) => {
                app.open_file(file);
                app.start_replay();
            }
            Start::Learn { course, lesson } => app.open_lesson(course, lesson),
            Start::Session(session) => app.open_session(session),
        }
        app.update(Vec::new(), app.now);
        Ok(app)
    }

    pub(super) fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// When the playground next has something to do, if no event comes first.
    pub(super) fn deadline(&self) -> Option<Instant> {
        let slow = self.runs.started.map(|started| started + SLOW);
        let deadlines = [
            slow.filter(|slow| *slow > self.now),
            self.runs.rest_at,
            self.disk.deadline(),
            self.replay.as_ref().and_then(|replay| replay.next_at),
        ];
        deadlines.into_iter().flatten().min()
    }

    /// Whether the screen is behind the text: a run, or the schema of its model, is on its way.
    pub(super) fn is_running(&self) -> bool {
        self.runs.started.is_some() || self.panes.schema.is_awaited
    }

    /// Whether the next frame would gain from waiting for the run. One that takes long does not,
    /// once the steps in view have ended.
    pub(super) fn is_worth_waiting(&self) -> bool {
        let has_glimpse = self
            .glimpse
            .as_ref()
            .is_some_and(|it| it.run == self.runs.latest);
        self.is_running() && !(has_glimpse && self.results.report.elapsed > QUICK)
    }

    pub(super) fn is_slow(&self) -> bool {
        self.runs
            .started
            .is_some_and(|started| started + SLOW <= self.now)
    }

    /// The panes that can be shown now.
    pub(super) fn available_panes(&self) -> impl Iterator<Item = Pane> {
        Pane::ALL.into_iter().filter(|pane| match pane {
            Pane::Lesson | Pane::Checks => self.study.is_some(),
            Pane::Notes => self.following.has_notes,
            Pane::Compare => self.panes.compare.asked.is_some() || self.layout.is_in_front(*pane),
            Pane::Data => self.panes.data.path.is_some(),
            _ => true,
        })
    }

    /// The scopes whose keys work now, the one that wins first.
    pub(super) fn scopes(&self) -> Vec<Scope> {
        let focus = self.layout.focus();
        let is_typed_into = matches!(focus, Pane::Editor | Pane::Prompt);
        let replays = self.replay.is_some() && matches!(focus, Pane::Editor | Pane::Notes);
        let scopes = [
            replays.then_some(Scope::Replay),
            self.study.as_ref().map(|_| Scope::Lesson),
            Some(Scope::In(focus)),
            (!is_typed_into).then_some(Scope::Lists),
            Some(Scope::Everywhere),
        ];
        scopes.into_iter().flatten().collect()
    }

    /// Whether a command has something to do now, and so belongs in the footer.
    pub(super) fn is_worth_a_hint(&self, command: Command) -> bool {
        let study = self.study.as_ref();
        match command {
            Command::Focus(pane) => pane != self.layout.focus(),
            Command::Lesson(Lesson::Next) => study.is_some_and(|study| study.progress.solved),
            Command::Lesson(_) => study.is_some_and(|study| !study.is_asking()),
            Command::ApplySuggestion => {
                let offers = &self.panes.errors.offers;
                self.suggested_change().is_some() || offers.version_1 || offers.import.is_some()
            }
            Command::Save => study.is_none() && self.replay.is_none(),
            Command::LeaveEditor => self.replay.is_none(),
            _ => true,
        }
    }

    /// The version whose options the model on show takes.
    pub(super) fn options_version(&self) -> Version {
        self.model
            .as_ref()
            .map_or(self.settings.version, |model| model.version)
    }

    pub(super) fn document_title(&self) -> String {
        let unsaved = self.disk.needs_saving(self.editor.text());
        format!("{}{}", self.disk.name(), if unsaved { " *" } else { "" })
    }

    /// A sentence that starts with the key of a command, or with the way to it through the palette.
    pub(super) fn with_key(&self, command: Command, rest: &str) -> String {
        match self.keymap.key(command, &self.scopes()) {
            Some(key) => format!("{key} {rest}"),
            None => format!("A command in the palette {rest}"),
        }
    }

    pub(super) fn say(&mut self, text: impl AsRef<str>) {
        self.message = Some(Marked::plain(text));
    }

    /// Says what went wrong, in a box if the prompt line is too short for it.
    pub(super) fn complain(&mut self, problem: impl ToString) {
        let problem = problem.to_string();
        let message = Marked::of(Role::Error, format!("✗ {problem}"));
        let used = self.panes.prompt.input.text().len() + 9;
        if text::width(&message) + used > self.layout.screen.width.into() || problem.contains('\n')
        {
            self.overlay = Some(Overlay::reader("Sorry", Marked::plain(problem)));
        } else {
            self.message = Some(message);
        }
    }
}

impl Drop for App {
    /// Keeps unsaved work, however the playground ends: a signal and a panic come here too.
    fn drop(&mut self) {
        self.keep_progress();
        // There is no screen left to report a failure on.
        let _ = self.disk.put_away(self.editor.text());
    }
}
