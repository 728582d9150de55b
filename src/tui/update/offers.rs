//! Ways out of an error that are not options: a missing import, or the other Pydantic.

use modelpad_session::Version;
use modelpad_session::commands::with_imports;
use modelpad_session::report::{Step, Stream};
use modelpad_session::runner;

use crate::tui::app::App;
use crate::tui::panes::Offers;

impl App {
    pub(super) fn find_offers(&self) -> Offers {
        let report = &self.results.report;
        let missing = report.failures().filter_map(|(step, failure)| {
            let name = failure.message.strip_prefix("name '")?.split('\'').next()?;
            (failure.class == "NameError").then_some((step, name))
        });
        // Later names are often missing only because the first is.
        let import = missing
            .take(1)
            .find(|(_, name)| !self.importing("", name).is_empty());
        Offers {
            version_1: report.version == Version::V2
                && self.study.is_none()
                && report.steps.iter().any(is_version_1),
            import: import.map(|(step, name)| (step, name.to_owned())),
        }
    }

    pub(super) fn accept_offer(&mut self) {
        match &self.panes.errors.offers {
            Offers {
                import: Some((_, name)),
                ..
            } => self.import(&name.clone()),
            Offers {
                version_1: true, ..
            } => self.switch_version(Some(Version::V1)),
            _ => self.say("There is nothing to apply here."),
        }
    }

    pub(super) fn import(&mut self, name: &str) {
        if self.may_edit() {
            self.editor
                .update(&self.importing(self.editor.text(), name));
            self.say(format!("Imported {name}."));
        }
    }

    /// `text` with an import of `name`, if that is one of the names that the REPL has ready.
    fn importing(&self, text: &str, name: &str) -> String {
        runner::with_run("", &self.settings, |run| with_imports(text, name, run))
    }
}

/// Whether Pydantic 2 met a step with a warning or an error that is about Pydantic 1.
fn is_version_1(step: &Step) -> bool {
    const SIGNS: [&str; 4] = [
        "PydanticDeprecatedSince20",
        "V2",
        "is removed",
        "root_validator",
    ];
    let failure = step
        .failure()
        .filter(|failure| failure.class.starts_with("Pydantic"));
    let complaints = step.written(Stream::Stderr) + failure.map_or("", |it| &it.message);
    SIGNS.iter().any(|sign| complaints.contains(sign))
}
