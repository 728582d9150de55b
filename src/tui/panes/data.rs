//! How a data file fares against the model under the cursor.

use std::path::PathBuf;

use modelpad_session::data::Survey;
use modelpad_session::report::{Marked, Role};

use crate::tui::widgets::Page;

#[derive(Debug, Default)]
pub(crate) struct DataPane {
    pub(crate) page: Page,
    pub(crate) path: Option<PathBuf>,
    /// The run and the model that were last asked about.
    pub(crate) asked: Option<(u64, String)>,
    /// How many records pass, for the status line.
    pub(crate) headline: Marked,
}

impl DataPane {
    pub(crate) fn loading(path: PathBuf) -> Self {
        Self {
            page: Page::new(Marked::of(
                Role::Muted,
                "Put the cursor on a model to check the records.",
            )),
            path: Some(path),
            ..Self::default()
        }
    }

    pub(crate) fn wait(&mut self, asked: (u64, String)) {
        self.asked = Some(asked);
        self.headline = Marked::of(Role::Muted, "checking records…");
    }

    pub(crate) fn show(&mut self, survey: Result<Survey, String>) {
        let (headline, text) = match survey {
            Ok(survey) => (
                Marked::plain(survey.summary.headline().to_string()),
                survey.marked(),
            ),
            Err(problem) => (
                Marked::of(Role::Error, "✗ data"),
                Marked::of(Role::Error, problem),
            ),
        };
        self.headline = headline;
        self.page.set_text(text);
    }
}
