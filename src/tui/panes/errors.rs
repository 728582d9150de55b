//! The steps that failed, with each of their errors in full.

use modelpad_session::config_edit::ConfigChange;
use modelpad_session::report::{Failure, FieldError, Marked, Role, Step, Tree, highlight};

use super::why::Advice;
use crate::tui::results::Results;
use crate::tui::widgets::{Outline, text};

/// What a row of the pane stands for.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum ErrorRow {
    Syntax,
    /// A failed step, or one error of it.
    Step {
        step: usize,
        error: Option<usize>,
    },
    /// An option under which the step would pass.
    Fix {
        step: usize,
        change: ConfigChange,
    },
    /// The offer to import a name that the step lacks.
    Import {
        step: usize,
        name: String,
    },
    /// The offer to run on Pydantic 1.
    OtherVersion,
}

/// What the playground could do about the errors, apart from changing an option.
#[derive(Debug, Default)]
pub(crate) struct Offers {
    /// Run on Pydantic 1, which the text seems to be written for.
    pub(crate) version_1: bool,
    /// Import this common name, which this step lacks.
    pub(crate) import: Option<(usize, String)>,
}

#[derive(Debug, Default)]
pub(crate) struct ErrorsPane {
    pub(crate) outline: Outline,
    pub(crate) offers: Offers,
    /// For each root of the outline, its own meaning and that of its children.
    rows: Vec<(ErrorRow, Vec<ErrorRow>)>,
}

impl ErrorsPane {
    pub(crate) fn show(&mut self, results: &Results, advice: Option<&Advice>) {
        let offers = &self.offers;
        let mut trees = Vec::new();
        self.rows.clear();
        if let Some(problem) = &results.problem {
            let label = Marked::of(Role::Error, format!("! {} SyntaxError\n", problem.line));
            trees.push(Tree::new(
                "syntax",
                label.with(Role::Plain, &problem.message),
            ));
            self.rows.push((ErrorRow::Syntax, Vec::new()));
        }
        if offers.version_1 {
            let label = Marked::of(Role::Warning, "→ This looks like Pydantic 1. ")
                .with(Role::Plain, "Apply this to run it as that.");
            trees.push(Tree::new("version", label));
            self.rows.push((ErrorRow::OtherVersion, Vec::new()));
        }
        for (index, failure) in results.report.failures() {
            let step = &results.report.steps[index];
            let advice = advice.filter(|advice| advice.explanation.step == index);
            let import =
                offers
                    .import
                    .iter()
                    .filter(|(step, _)| *step == index)
                    .map(|(_, name)| {
                        let label = Marked::of(Role::Warning, "→ ")
                            .with(Role::Plain, "import ")
                            .with(Role::Type, name);
                        (
                            Tree::new("import", label),
                            ErrorRow::Import {
                                step: index,
                                name: name.clone(),
                            },
                        )
                    });
            let (children, rows): (Vec<_>, _) =
                details(index, failure, advice).chain(import).unzip();
            trees.push(heading(results, step, highlight).with_children(children));
            let row = ErrorRow::Step {
                step: index,
                error: None,
            };
            self.rows.push((row, rows));
        }
        self.outline.set_trees(trees);
    }

    pub(crate) fn selected(&self) -> Option<&ErrorRow> {
        match *self.outline.selected_path() {
            [] => None,
            [root] => Some(&self.rows.get(root)?.0),
            [root, child, ..] => self.rows.get(root)?.1.get(child),
        }
    }

    /// The selected step, and its selected error or else its first.
    pub(crate) fn selected_error(&self) -> Option<(usize, usize)> {
        match self.selected()? {
            ErrorRow::Step { step, error } => Some((*step, error.unwrap_or(0))),
            ErrorRow::Fix { step, .. } | ErrorRow::Import { step, .. } => Some((*step, 0)),
            ErrorRow::Syntax | ErrorRow::OtherVersion => None,
        }
    }

    /// Selects a step, or else the nearest above it that failed.
    pub(crate) fn select_step(&mut self, wanted: usize) {
        let mut rows = self.rows.iter().enumerate().rev();
        let nearest = rows.find_map(|(root, (row, _))| match row {
            ErrorRow::Step { step, .. } if *step <= wanted => Some((root, *step)),
            _ => None,
        });
        let selected = self.selected_error().map(|(step, _)| step);
        if let Some((root, _)) = nearest.filter(|(_, step)| Some(*step) != selected) {
            self.outline.select_path(&[root]);
            self.outline.scroll_to_selection();
        }
    }
}

/// A step's line number and source, after a mark for how it ended.
pub(super) fn heading(
    results: &Results,
    step: &Step,
    highlight: impl FnOnce(&str) -> Marked,
) -> Tree {
    let mark = match step.failure() {
        Some(_) => Marked::of(Role::Error, "✗ "),
        None => Marked::new(),
    };
    let source = results.headline(step);
    let label = mark.with(Role::Muted, format!("{} ", step.line));
    Tree::new(source, label.then(highlight(&text::clipped(source))))
}

fn details(
    step: usize,
    failure: &Failure,
    advice: Option<&Advice>,
) -> impl Iterator<Item = (Tree, ErrorRow)> {
    let row = move |error| ErrorRow::Step { step, error };
    let mut details: Vec<_> = (failure.errors.iter().enumerate())
        .map(|(index, error)| (error_tree(error), row(Some(index))))
        .collect();
    if details.is_empty() {
        let message = text::clipped(&failure.message).into_owned();
        let failure = Failure {
            message,
            ..failure.clone()
        };
        details.push((Tree::new("message", failure.marked()), row(None)));
    }
    let aftermath = advice.and_then(|advice| advice.explanation.aftermath.clone());
    details.extend(aftermath.map(|text| (Tree::new("aftermath", text), row(None))));
    for fix in advice.iter().flat_map(|advice| advice.fixes()) {
        let (tree, change) = (
            Tree::new(fix.change.to_string(), fix.label.clone()),
            fix.change.clone(),
        );
        details.push((tree, ErrorRow::Fix { step, change }));
    }
    details.into_iter()
}

fn error_tree(error: &FieldError) -> Tree {
    let location = error.dotted_location();
    let mut label = Marked::of(Role::Field, &location)
        .with(Role::Plain, if location.is_empty() { "" } else { " " })
        .with(Role::Error, &error.error_type);
    if let Some(input) = &error.input {
        label = label.with(Role::Muted, " ← ").then(highlight(input));
    }
    Tree::new(
        location,
        label.with(Role::Plain, format!("\n{}", text::clipped(&error.message))),
    )
}
