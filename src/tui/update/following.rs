//! Keeping the panes on what the cursor is at, and the cursor on what a pane selects.

use modelpad_session::document::note_before;
use modelpad_session::report::{Model, Span, Step};

use crate::output::markdown;
use crate::tui::app::App;
use crate::tui::layout::Pane;
use crate::tui::panes::ErrorRow;
use crate::tui::widgets::Page;

/// What the panes were last brought in line with.
#[derive(Debug)]
pub(crate) struct Following {
    /// The run, and the cursor's line.
    seen: (u64, usize),
    /// Whether the model stays as it is through the next run, because a toggle is on its way.
    pub(super) holds_model: bool,
    /// Whether the playground still chooses between the errors and the output.
    pub(super) picks_tab: bool,
    pub(crate) has_notes: bool,
}

impl Default for Following {
    fn default() -> Self {
        Self {
            seen: (0, 0),
            holds_model: false,
            picks_tab: true,
            has_notes: false,
        }
    }
}

impl App {
    /// The index of the step that the cursor is on or below.
    pub(super) fn current_step(&self) -> Option<usize> {
        self.results.step_at(self.editor.cursor())
    }

    /// The name of the model that the cursor's step is about.
    pub(super) fn step_model(&self) -> Option<&str> {
        self.results.report.steps[self.current_step()?]
            .model
            .as_deref()
    }

    pub(super) fn follow_cursor(&mut self) {
        let state = (self.results.run, self.editor.line());
        if self.following.holds_model && self.runs.started.is_some() {
            return;
        }
        if std::mem::replace(&mut self.following.seen, state) == state {
            return;
        }
        let holds_model = std::mem::take(&mut self.following.holds_model);
        let held = self.model.as_ref().filter(|_| holds_model);
        let name = held
            .map(|model| model.name.clone())
            .or_else(|| self.model_at_cursor());
        self.show_model(name.as_deref());

        let changed = self.results.changed.first().filter(|_| holds_model);
        if let Some(step) = changed.copied().or(self.current_step()) {
            self.panes.errors.select_step(step);
            self.panes.output.select_step(step);
        }
        self.point_into_schema();
        self.show_notes();
    }

    /// Fills the panes that are in front. Those behind a tab wait, so that typing need not.
    pub(super) fn fill_panes(&mut self) {
        self.panes.config.follow(self.options_version());
        if self.layout.is_in_front(Pane::Objects) {
            self.panes.objects.show(&self.results);
        }
        if self.layout.is_in_front(Pane::Output) && self.panes.output.show(&self.results) {
            self.panes
                .output
                .select_step(self.current_step().unwrap_or(0));
        }
    }

    /// The model of the cursor's step, or else of the nearest step above, or else the first.
    fn model_at_cursor(&self) -> Option<String> {
        let report = &self.results.report;
        let above = self
            .current_step()
            .map_or(&[][..], |step| &report.steps[..=step]);
        let nearest = above.iter().rev().find_map(|step| step.model.clone());
        nearest.or_else(|| Some(report.models.first()?.name.clone()))
    }

    pub(super) fn show_model(&mut self, name: Option<&str>) {
        let found = name
            .and_then(|name| self.results.report.model(name))
            .cloned();
        // A class that an option has broken stays, so that the option can be toggled back.
        let broken = self
            .model
            .take()
            .filter(|model| Some(model.name.as_str()) == name);
        self.model = found.or(broken);
    }

    pub(super) fn next_model(&mut self) {
        let models = &self.results.report.models;
        let is_shown = |model: &Model| self.model.as_ref().is_some_and(|it| it.name == model.name);
        let next = models.iter().position(is_shown).map_or(0, |here| here + 1);
        let Some(model) = models.get(next).or(models.first()).cloned() else {
            return self.say("There are no models yet.");
        };
        self.go_to_model(model);
    }

    /// Shows a model, with the cursor on its definition if that is in the text.
    pub(super) fn go_to_model(&mut self, model: Model) {
        if let Some(span) = model.span {
            self.go_to(span);
        }
        self.following.seen = (self.results.run, self.editor.line());
        self.model = Some(model);
        self.point_into_schema();
    }

    /// Moves the cursor to a span of the report, unless that part has been edited since.
    fn go_to(&mut self, span: Span) {
        if let Some(place) = self.results.place(Span::new(span.start, span.start)) {
            self.editor.move_to(place.start);
        }
    }

    /// Follows a move in the pane that has the keyboard.
    pub(super) fn follow_selection(&mut self) {
        let steps = &self.results.report.steps;
        match self.layout.focus() {
            Pane::Errors if self.panes.errors.selected() == Some(&ErrorRow::Syntax) => {
                let problem = self.results.problem.as_ref();
                self.editor
                    .move_to(problem.map_or(0, |problem| problem.span.start));
            }
            Pane::Errors => {
                let selected = self.panes.errors.selected_error();
                if let Some(span) = selected
                    .and_then(|(step, error)| Some(source_of_error(steps.get(step)?, error)))
                {
                    self.go_to(span);
                }
                self.point_into_schema();
            }
            Pane::Output => {
                if let Some(step) = self
                    .panes
                    .output
                    .selected_step()
                    .and_then(|it| steps.get(it))
                {
                    self.go_to(step.span);
                }
            }
            Pane::Objects => {
                let object = self.panes.objects.selected_object(&self.results.report);
                let class = object.and_then(|object| self.results.report.model(&object.class));
                self.model = class.cloned().or(self.model.take());
            }
            Pane::Why | Pane::Compare => self.follow_finding(),
            _ => {}
        }
    }

    /// Marks the selected failure in the schema, and selects the node of its error or else of
    /// the field that the cursor is on.
    pub(super) fn point_into_schema(&mut self) {
        let model = self.model.as_ref();
        let selected = self
            .panes
            .errors
            .selected_error()
            .and_then(|(index, error)| {
                let step = self.results.report.steps.get(index)?;
                let is_about_model = step.model.as_ref() == Some(&model?.name);
                Some((&step.failure().filter(|_| is_about_model)?.errors, error))
            });
        self.panes
            .schema
            .mark(selected.map_or(&[], |(errors, _)| errors));
        match self.layout.focus() {
            Pane::Schema => return,
            Pane::Why if self.panes.why.selected_node().is_some() => return self.follow_finding(),
            _ => {}
        }
        let line = self.editor.line_text(self.editor.line());
        let field = line.split_once(':').map(|(name, _)| name.trim().to_owned());
        let field = field
            .filter(|name| model.is_some_and(|it| it.fields.iter().any(|it| it.name == *name)));
        let error = selected.and_then(|(errors, error)| errors.get(error));
        match (field, error) {
            (Some(field), _) => self.panes.schema.select(&[field]),
            (None, Some(error)) => self.panes.schema.select(&error.location),
            (None, None) => {}
        }
    }

    /// Shows the nearest note at or above the cursor.
    fn show_notes(&mut self) {
        let (text, steps) = (&self.results.text, &self.results.report.steps);
        self.following.has_notes = has_notes(self.editor.text());
        if !self.following.has_notes {
            if self.layout.is_in_front(Pane::Notes) {
                self.layout.show(Pane::Config);
            }
            return;
        }
        // Between two steps, the cursor is in the note of the second.
        let is_between = |step: &usize| steps[*step].last_line < self.editor.line();
        let last = self
            .current_step()
            .map_or(0, |step| step + usize::from(is_between(&step)));
        let note = (0..=last)
            .rev()
            .find_map(|step| note_before(text, steps, step));
        let note = markdown(&note.unwrap_or_default());
        if *self.panes.notes.text() != note {
            self.panes.notes = Page::new(note);
        }
    }
}

pub(super) fn has_notes(text: &str) -> bool {
    text.contains("%% [markdown]") || text.contains("%% [md]")
}

fn source_of_error(step: &Step, error: usize) -> Span {
    let error = step.failure().and_then(|failure| failure.errors.get(error));
    let within = |span: &Span| step.span.touches(span.start);
    error
        .and_then(|error| error.span)
        .filter(within)
        .unwrap_or(step.span)
}
