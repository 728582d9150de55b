//! What each `:` command does in the REPL.

use std::path::{Path, PathBuf};
use std::{env, fs, io, process};

use modelpad_session::commands::{self, Command, choose_model};
use modelpad_session::config_edit::ConfigChange;
use modelpad_session::document::{self, Header, Moment, tidy_pasted};
use modelpad_session::report::{Marked, Role};
use modelpad_session::store::{SaveError, SessionFile};
use modelpad_session::{Version, compare, data, explain, export};

use super::session::{Entered, append};
use super::{Exit, Repl};
use crate::Error;
use crate::output::{drawn_comparison, syntax_report, transcript};

impl Repl {
    /// Carries out a command. Whatever goes wrong is shown, and the session goes on.
    pub(super) fn obey(&mut self, command: Command) -> Result<Option<Exit>, Error> {
        let outcome = match command {
            Command::Quit => return self.quit().map(Some),
            Command::Tui if self.input.is_interactive() => {
                return Ok(Some(Exit::Tui(Box::new(self.session.hand_over()))));
            }
            Command::Tui => Err("the playground needs a terminal".into()),
            Command::Repl => Err("this is the REPL; :tui opens the playground".into()),
            Command::Change(change) => self.toggle(&change),
            Command::Data(path) => self.load_data(path),
            Command::Undo => self.undo(),
            Command::Edit => self.edit(),
            Command::Paste => self.paste(),
            Command::Note(note) => self.note(&note),
            Command::Load(path) => self.load(&path),
            Command::Save(path) => self.save(path),
            Command::Export(path) => self.export(&path),
            Command::Reset => self.reset(),
            Command::Pydantic(version) => self.switch(version),
            question => self.answer(question),
        };
        if let Err(error) = outcome {
            self.complain(error)?;
        }
        Ok(None)
    }

    fn answer(&self, question: Command) -> Result<(), Error> {
        let (text, settings) = (self.session.text(), self.session.settings());
        let answer = match question {
            Command::Help => commands::help(),
            Command::Why(line) => explain::why_text(text, &settings, line)?,
            Command::Compare => match compare::compare(text, &settings) {
                Ok(comparison) => drawn_comparison(&comparison),
                Err(problem) => syntax_report(text, &problem),
            },
            _ => {
                let answer = self
                    .session
                    .ask(move |run| commands::answer(&question, run, None));
                answer
                    .flatten()
                    .ok_or("the session has a syntax error; :edit mends it")?
            }
        };
        Ok(self.console.print(&answer)?)
    }

    fn toggle(&mut self, change: &ConfigChange) -> Result<(), Error> {
        choose_model(&self.session.report(), Some(&change.model))?;
        let Entered::Ran(steps) = self.session.enter(&format!("#: {change}")) else {
            return Err("the option was not changed".into());
        };
        if let Some(failure) = steps.iter().find_map(|step| step.failure()) {
            self.session.undo();
            return Err(failure.message.clone().into());
        }
        let changed = Marked::join(steps.iter().map(|step| step.transcript()), "");
        if changed.is_empty() {
            self.tell("Done. No earlier step ends differently.")?;
        }
        self.console.print(&changed)?;
        if let Some(survey) = self.survey(change.model.clone())? {
            self.console
                .print(&survey.summary.headline().with(Role::Plain, "\n"))?;
        }
        Ok(())
    }

    fn load_data(&mut self, path: Option<PathBuf>) -> Result<(), Error> {
        path.as_deref().map(data::probe).transpose()?;
        self.data = path;
        if self.data.is_none() {
            return self.tell("No data is loaded now.");
        }
        let model = choose_model(&self.session.report(), None)?.name.clone();
        let survey = self.survey(model)?;
        Ok(survey
            .iter()
            .try_for_each(|survey| self.console.print(&survey.marked()))?)
    }

    /// How the loaded data, if there is any, fares against a model.
    fn survey(&self, model: String) -> Result<Option<data::Survey>, Error> {
        let ask = |path: PathBuf| {
            self.session
                .ask(move |run| data::survey(run, &model, &path))
        };
        Ok(self.data.clone().and_then(ask).transpose()?)
    }

    fn undo(&mut self) -> Result<(), Error> {
        let before = self
            .session
            .report()
            .steps
            .last()
            .map(|step| step.span.text(self.session.text()).to_owned());
        if !self.session.undo() {
            return Err("there is nothing to undo".into());
        }
        match before.filter(|source| !self.session.text().trim_end().ends_with(source.as_str())) {
            Some(source) => self.tell(format!(
                "Undone: {}",
                source.lines().next().unwrap_or_default()
            )),
            None => self.tell("Undone."),
        }
    }

    fn edit(&mut self) -> Result<(), Error> {
        let editor = ["VISUAL", "EDITOR"]
            .into_iter()
            .find_map(|name| env::var(name).ok().filter(|it| !it.trim().is_empty()));
        let editor = editor.unwrap_or_else(|| "vi".to_owned());
        let words = shell_words::split(&editor)?;
        let (program, arguments) = words.split_first().ok_or("EDITOR names no program")?;
        let scratch = tempfile::Builder::new()
            .prefix("modelpad-")
            .suffix(".py")
            .tempfile()?;
        fs::write(&scratch, self.session.text())?;
        let status = process::Command::new(program)
            .args(arguments)
            .arg(scratch.path())
            .status();
        let status = status
            .map_err(|error| format!("cannot start {program}: {error}; set EDITOR, or use :tui"))?;
        let edited = document::decode(&fs::read(&scratch)?)?.text;
        if !status.success() || edited == self.session.text() {
            return self.tell("Nothing changed.");
        }
        self.session.replace_text(edited);
        Ok(self.show_all()?)
    }

    fn paste(&mut self) -> Result<(), Error> {
        if self.input.is_interactive() {
            self.tell("Paste the code, then end with a line of -- or Ctrl-D.")?;
        }
        let pasted = self.input.read_verbatim()?;
        Ok(self.enter(tidy_pasted(&pasted))?)
    }

    fn note(&mut self, note: &str) -> Result<(), Error> {
        let text = append(
            self.session.text(),
            &format!("# %% [markdown]\n# {note}\n# %%"),
        );
        self.session.replace_text(text);
        Ok(())
    }

    fn load(&mut self, path: &Path) -> Result<(), Error> {
        let file = SessionFile::open(path)?;
        if let Some(notice) = file.notice() {
            self.console.say(Role::Warning, notice)?;
        }
        let was_saved = self.session.is_saved();
        self.session.change(|document| {
            file.text().clone_into(&mut document.text);
            document.version = Header::read(file.text())
                .ok()
                .and_then(|it| it.version)
                .or(document.version);
            document.file = Some(file);
        });
        self.describe_loaded()?;
        if !was_saved {
            self.tell(":undo brings back the unsaved session that this replaced.")?;
        }
        Ok(())
    }

    fn save(&mut self, path: Option<PathBuf>) -> Result<(), Error> {
        let current = self.session.document().file.clone();
        let mut file = match (path, current) {
            (Some(path), Some(file)) if file.path() == path => file,
            (Some(path), _) => SessionFile::new(&path),
            (None, Some(file)) => file,
            (None, None) => return Err("this session has no file yet; use :save PATH".into()),
        };
        let text = self.session.text_for(&file)?;
        self.write(&mut file, &text)?;
        self.tell(format!("Saved {}", file.path().display()))?;
        self.session.saved_as(file);
        Ok(())
    }

    fn export(&mut self, path: &Path) -> Result<(), Error> {
        if self.session.path() == Some(path) {
            return Err("that is the session's own file; give the export another name".into());
        }
        let exported = export::export(self.session.text(), &self.session.settings(), path)?;
        self.write(&mut SessionFile::new(path), &exported)?;
        self.tell(format!("Wrote {}", path.display()))
    }

    /// Saves, and asks before it replaces what this session has not seen.
    fn write(&mut self, file: &mut SessionFile, text: &str) -> Result<(), Error> {
        match file.save(text) {
            Err(conflict @ (SaveError::Changed(_) | SaveError::Exists(_))) => {
                match self
                    .input
                    .confirm(&format!("{conflict}. Overwrite it? [y/N] "), false)?
                {
                    Some(true) => Ok(file.overwrite(text)?),
                    _ => Err(format!("not written: {conflict}").into()),
                }
            }
            saved => Ok(saved?),
        }
    }

    fn reset(&mut self) -> Result<(), Error> {
        self.session.change(|document| {
            (document.text, document.file, document.moment) =
                (String::new(), None, Moment::fresh());
        });
        self.tell("The session is empty. :undo brings it back.")
    }

    fn switch(&mut self, version: Version) -> Result<(), Error> {
        let before = self.session.report().steps;
        self.session
            .change(|document| document.version = Some(version));
        let after = self.session.report().steps;
        let changed = before
            .iter()
            .zip(&after)
            .filter(|(old, new)| !old.ends_like(new))
            .count();
        let release = version.release();
        self.tell(format!(
            "Now on Pydantic {release}. Steps that end differently: {changed}. :compare shows both."
        ))
    }

    /// Shows every step, as after a change to the whole text.
    pub(super) fn show_all(&self) -> io::Result<()> {
        let (text, report) = (self.session.text(), self.session.report());
        match &report.syntax_error {
            Some(problem) => self.console.print(&syntax_report(text, problem)),
            None => self.console.print(&transcript(text, &report)),
        }
    }

    /// Says what a file that has just been run holds, and which of its steps failed.
    pub(super) fn describe_loaded(&self) -> Result<(), Error> {
        let report = self.session.report();
        if report.syntax_error.is_some() {
            return Ok(self.show_all()?);
        }
        if report.steps.is_empty() {
            return Ok(());
        }
        let models =
            Vec::from_iter(report.models.iter().map(|model| model.name.as_str())).join(", ");
        let models = if models.is_empty() { "none" } else { &models };
        self.tell(format!(
            "Steps run: {}. Models: {models}.",
            report.steps.len()
        ))?;
        for (_, failure) in report.failures() {
            let place = Marked::of(Role::Muted, format!("  line {} failed: ", failure.line));
            self.console
                .print(&place.then(failure.brief()).with(Role::Plain, "\n"))?;
        }
        Ok(())
    }

    fn tell(&self, news: impl AsRef<str>) -> Result<(), Error> {
        Ok(self.console.say(Role::Muted, news)?)
    }
}
