//! Starting the playground or the REPL, and passing a session from one to the other.

use std::path::{Path, PathBuf};

use modelpad_session::document::{self, Moment};
use modelpad_session::lessons::Course;
use modelpad_session::runner::Limits;
use modelpad_session::store::SessionFile;

use super::{Context, Error, Status};
use crate::output::warn;
use crate::repl::{self, Document};
use crate::theme::Theme;
use crate::tui::{self, Start};

enum FrontEnd {
    Playground(Start),
    Repl(Document),
}

pub(super) fn playground(path: Option<PathBuf>, context: &Context) -> Result<Status, Error> {
    let file = path.as_deref().map(open_or_new).transpose()?;
    alternate(
        FrontEnd::Playground(file.map_or(Start::Scratch, Start::File)),
        context,
    )
}

pub(super) fn step_through(path: &Path, context: &Context) -> Result<Status, Error> {
    alternate(
        FrontEnd::Playground(Start::Replay(SessionFile::open(path)?)),
        context,
    )
}

pub(super) fn learn(
    course: Course,
    lesson: Option<usize>,
    context: &Context,
) -> Result<Status, Error> {
    alternate(
        FrontEnd::Playground(Start::Learn { course, lesson }),
        context,
    )
}

pub(super) fn repl(path: Option<PathBuf>, context: &Context) -> Result<Status, Error> {
    let file = path.as_deref().map(SessionFile::open_or_new).transpose()?;
    file.iter().filter_map(SessionFile::notice).for_each(warn);
    let document = Document {
        text: file.as_ref().map_or("", SessionFile::text).to_owned(),
        file,
        version: context.pydantic,
        moment: Moment::fresh(),
        limits: context.limits(Limits::INTERACTIVE),
    };
    alternate(FrontEnd::Repl(document), context)
}

/// A new file may be named on the command line, but a bare word is more likely a mistyped command.
fn open_or_new(path: &Path) -> Result<SessionFile, Error> {
    if path.exists() || path.extension().is_some() {
        return Ok(SessionFile::open_or_new(path)?);
    }
    let (word, commands) = (path.to_string_lossy(), super::command_names());
    Err(
        match modelpad_session::commands::nearest(&word, commands.iter().map(String::as_str)) {
            Some(command) => {
                format!("there is no command or file {word}; did you mean `modelpad {command}`?")
            }
            None => format!(
                "there is no command or file {word}; `modelpad {word}.py` starts a new file"
            ),
        }
        .into(),
    )
}

fn alternate(mut front_end: FrontEnd, context: &Context) -> Result<Status, Error> {
    let limits = context.limits(Limits::INTERACTIVE);
    loop {
        front_end = match front_end {
            FrontEnd::Playground(start) => {
                let theme = Theme::load(context.theme.as_deref())?;
                match tui::run(tui::Options {
                    start,
                    version: context.pydantic,
                    theme,
                    limits,
                })? {
                    tui::Exit::Quit => return Ok(Status::Success),
                    tui::Exit::Repl(session) => {
                        let tui::Session {
                            text,
                            file,
                            version,
                            moment,
                        } = *session;
                        FrontEnd::Repl(Document {
                            text,
                            file,
                            version: Some(version),
                            moment,
                            limits,
                        })
                    }
                }
            }
            FrontEnd::Repl(document) => match repl::run(document, context.console()?)? {
                repl::Exit::Quit => return Ok(Status::Success),
                repl::Exit::Tui(document) => {
                    let Document {
                        text,
                        file,
                        version,
                        moment,
                        ..
                    } = *document;
                    let version = document::settings(&text, None, version, moment).version;
                    FrontEnd::Playground(Start::Session(tui::Session {
                        text,
                        file,
                        version,
                        moment,
                    }))
                }
            },
        };
    }
}
