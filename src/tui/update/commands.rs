//! What each command of the table does.

use modelpad_session::report::{ModelKind, Slot};

use super::Leave;
use crate::theme::Theme;
use crate::tui::app::{App, Effect};
use crate::tui::command::{Command, Move};
use crate::tui::help;
use crate::tui::layout::{self, Pane};
use crate::tui::overlays::{Form, Overlay};
use crate::tui::panes::ErrorRow;

impl App {
    pub(super) fn perform(&mut self, command: Command) {
        self.catch_up();
        match command {
            Command::Palette => self.open_palette(),
            Command::Help => self.overlay = Some(Overlay::reader("Help", help::page(&self.keymap))),
            Command::Save => self.save(None, None),
            Command::SaveAs => self.ask_for_file_name(None),
            Command::Quit => self.leave(Leave::Quit),
            Command::Suspend => {
                self.keep_draft();
                self.effects.push(Effect::Suspend);
            }
            Command::Undo => self.undo(),
            Command::Redo => self.redo(),
            Command::Find => self.start_search(),
            Command::FindNext => self.find_again(1),
            Command::FindPrevious => self.find_again(-1),
            Command::Copy => self.copy(),
            Command::Focus(pane) => self.focus(pane),
            Command::NextPane => self.cycle_panes(1),
            Command::PreviousPane => self.cycle_panes(-1),
            Command::LeaveEditor | Command::Back if self.is_searching() => self.end_search(),
            Command::LeaveEditor if self.editor.selection().is_some() => {
                self.editor.move_to(self.editor.cursor());
            }
            Command::LeaveEditor => self.focus(self.layout.last_visited),
            Command::Back => {
                self.layout.zoomed = false;
                self.show_task();
                self.focus(Pane::Editor);
            }
            Command::Colon => self.start_prompt(":"),
            Command::Zoom => self.layout.zoomed ^= true,
            Command::Resize(resize) => self.layout.resize(resize),
            Command::NextTheme => self.next_theme(),
            Command::SwitchVersion => self.switch_version(None),
            Command::Modernize => self.modernize(),
            Command::Examples => self.choose_example(),
            Command::Record => self.record(),
            Command::NextModel => self.next_model(),
            Command::NewObject => self.open_form(),
            Command::Edit(edit) => self.edit(edit),
            Command::Move(movement) => self.go(movement),
            Command::Activate => self.activate(),
            Command::UnsetOption => self.panes.config.selected().map_or((), |it| self.unset(it)),
            Command::ExplainRow => self.explain_row(),
            Command::ApplySuggestion => self.apply_suggestion(),
            Command::NextFormat => self.panes.schema.next_format(),
            Command::Replay(command) => self.step(command),
            Command::Lesson(command) => self.learn(command),
        }
    }

    pub(super) fn can_focus(&self, pane: Pane) -> bool {
        pane == Pane::Compare || self.available_panes().any(|it| it == pane)
    }

    pub(super) fn focus(&mut self, pane: Pane) {
        if !self.can_focus(pane) {
            return self.say(format!("This text has no {}.", pane.title().to_lowercase()));
        }
        self.following.picks_tab &= pane.slot() != layout::Slot::Results;
        self.layout.set_focus(pane);
    }

    fn cycle_panes(&mut self, step: isize) {
        let panes: Vec<_> = self.available_panes().collect();
        let here = panes.iter().position(|pane| *pane == self.layout.focus());
        let next = (here.unwrap_or(0) + panes.len()).saturating_add_signed(step);
        self.focus(panes[next % panes.len()]);
    }

    fn go(&mut self, movement: Move) {
        match self.layout.focus() {
            Pane::Prompt => self
                .panes
                .prompt
                .recall(if movement == Move::Up { 1 } else { -1 }),
            Pane::Config => self.panes.config.go(movement),
            pane => {
                self.panes
                    .page(pane)
                    .into_iter()
                    .for_each(|page| page.go(movement));
                self.panes
                    .outline(pane)
                    .into_iter()
                    .for_each(|outline| outline.go(movement));
                self.follow_selection();
            }
        }
    }

    fn activate(&mut self) {
        let focus = self.layout.focus();
        match focus {
            Pane::Prompt => self.submit(),
            Pane::Config => self
                .panes
                .config
                .selected()
                .map_or((), |it| self.toggle(it)),
            Pane::Errors => match self.panes.errors.selected().cloned() {
                Some(ErrorRow::Fix { change, .. }) => self.apply(&change),
                Some(ErrorRow::Import { name, .. }) => self.import(&name),
                Some(ErrorRow::OtherVersion) => self.switch_version(None),
                Some(ErrorRow::Syntax | ErrorRow::Step { .. }) | None => {
                    self.follow_selection();
                    self.focus(Pane::Editor);
                }
            },
            Pane::Why if self.panes.why.selected_change().is_some() => self.apply_suggestion(),
            Pane::Objects if self.selected_slot().is_some() => {
                let report = &self.results.report;
                let selected = self
                    .panes
                    .objects
                    .selected_object(report)
                    .zip(self.selected_slot());
                let form = selected.map(|(object, slot)| Form::assign(object, slot, report));
                self.overlay = form.filter(|_| self.may_edit()).map(Overlay::Form);
            }
            Pane::Lesson | Pane::Notes => self.go(Move::PageDown),
            _ => self
                .panes
                .outline(focus)
                .map_or((), |outline| outline.toggle_fold()),
        }
    }

    pub(super) fn selected_slot(&self) -> Option<&Slot> {
        self.panes.objects.selected_slot(&self.results.report)
    }

    fn open_form(&mut self) {
        let report = &self.results.report;
        let form = match &self.model {
            Some(model) if model.kind != ModelKind::Adapter => {
                Form::create(model, report, self.editor.text())
            }
            _ => return self.complain("put the cursor on a model first"),
        };
        if self.may_edit() {
            self.overlay = Some(Overlay::Form(form));
        }
    }

    fn next_theme(&mut self) {
        let names = Theme::names();
        let here = names.iter().position(|name| name == self.theme.name());
        self.switch_theme(&names[here.map_or(0, |here| (here + 1) % names.len())]);
    }

    pub(super) fn switch_theme(&mut self, name: &str) {
        match Theme::load(Some(name)) {
            Ok(theme) => {
                self.theme = theme;
                self.say(format!(
                    "Theme {name}. `modelpad --theme {name}` starts with it."
                ));
            }
            Err(error) => self.complain(error),
        }
    }
}
