//! A text with its header, as something to run and to record.

use std::path::Path;

use modelpad_pydantic::Version;

use super::{Header, HeaderError, Moment, record};
use crate::report::{FailureKind, SyntaxProblem};
use crate::runner::{self, Settings};

/// Why a session's output could not be recorded.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum RecordError {
    /// The header cannot be used.
    #[error(transparent)]
    Header(#[from] HeaderError),
    /// The text is not Python.
    #[error("line {}: SyntaxError: {}", .0.line, .0.message)]
    Syntax(SyntaxProblem),
    /// The run was stopped, so its outputs are not the session's.
    #[error("the run was stopped")]
    Interrupted,
}

/// How to run `text`, which is the content of the file at `path` if it has one.
///
/// A `version` that the user asked for wins over the header's. The header's clock and seed win
/// over `moment`. A header that cannot be read counts as none.
pub fn settings(
    text: &str,
    path: Option<&Path>,
    version: Option<Version>,
    moment: Moment,
) -> Settings {
    let header = Header::read(text).unwrap_or_default();
    let moment = header.moment(moment);
    let defaults = Settings::default();
    Settings {
        version: version.or(header.version).unwrap_or_default(),
        file_name: path.map_or(defaults.file_name, |path| {
            path.to_string_lossy().into_owned()
        }),
        folder: path.map(|path| crate::store::folder_of(path).to_owned()),
        clock: Some(moment.clock),
        seed: Some(moment.seed),
        ..Settings::default()
    }
}

/// `text` with a header that repeats this run, and with the output of each step recorded.
pub fn recorded(text: &str, settings: &Settings) -> Result<String, RecordError> {
    let fresh = Moment::fresh();
    let moment = Moment {
        clock: settings.clock.unwrap_or(fresh.clock),
        seed: settings.seed.unwrap_or(fresh.seed),
    };
    let settings = Settings {
        clock: Some(moment.clock),
        seed: Some(moment.seed),
        last_step: None,
        ..settings.clone()
    };
    // The fault's line is to be one of the text as the user has it, so this comes first.
    let once = record_once(text, &settings)?;
    let headed = Header::write(&once, settings.version, moment)?;
    // Damaged comments can join the new lines into a header that would not open again.
    Header::read(&headed)?;
    // A step that prints a line number gives another now that lines have been added.
    if headed == text {
        Ok(headed)
    } else {
        record_once(&headed, &settings)
    }
}

fn record_once(text: &str, settings: &Settings) -> Result<String, RecordError> {
    let report = runner::run(text, settings);
    if report
        .failures()
        .any(|(_, it)| it.kind == FailureKind::Interrupted)
    {
        return Err(RecordError::Interrupted);
    }
    match report.syntax_error {
        Some(problem) => Err(RecordError::Syntax(problem)),
        None => Ok(record(text, &report.steps)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::{drift, without_records};

    fn record_text(text: &str) -> String {
        record_once(text, &Settings::default()).unwrap()
    }

    #[test]
    fn records_go_under_their_steps_and_nothing_else_moves() {
        let text = "1; 2  # two\n\n#> stale\n# aside\nfor n in 'a', '':\n    print(n)\n    #> inner\ns = '''\n#> text'''\n1 / 0";
        insta::assert_snapshot!(record_text(text), @r"
        1; 2  # two
        #> 1
        #> 2

        # aside
        for n in 'a', '':
            print(n)
        #> a
        #>
            #> inner
        s = '''
        #> text'''
        1 / 0
        #> ZeroDivisionError: division by zero
        ");
    }

    #[test]
    fn a_header_that_would_not_open_again_is_not_written() {
        let unclosed = "# /// script\n# coding: utf-8\nx = 1\n";
        let outcome = recorded(unclosed, &Settings::default());
        assert!(matches!(outcome, Err(RecordError::Header(_))));
    }

    #[test]
    fn a_warning_is_recorded_without_its_place() {
        let text = "import warnings\nwarnings.warn('old')\n";
        assert_eq!(record_text(text), format!("{text}#> UserWarning: old\n"));
    }

    #[test]
    fn a_recorded_session_repeats_until_it_is_altered() {
        let text = "from uuid import uuid4\nuuid4()\n";
        let saved = recorded(text, &settings(text, None, None, Moment::fresh())).unwrap();
        let steps =
            |text: &str| runner::run(text, &settings(text, None, None, Moment::fresh())).steps;
        assert_eq!(drift(&saved, &steps(&saved)), []);
        assert!(without_records(&saved, &steps(&saved)).ends_with(text));
        let altered = saved.replace("#> UUID", "#> GUID");
        assert_eq!(drift(&altered, &steps(&altered)).len(), 1);
    }
}
