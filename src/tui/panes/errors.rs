//! The steps that failed, with each of their errors in full.

use modelpad_session::config_edit::ConfigChange;
use modelpad_session::report::{Failure, FieldError, Marked, Role, Step, Tree, highlight};

use super::why::Advice;
use crate::tui::results::Results;
use crate::tui::widgets::Outline;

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
    /// The offer to run on Pydantic 1.
    OtherVersion,
}

#[derive(Debug, Default)]
pub(crate) struct ErrorsPane {
    pub(crate) outline: Outline,
    /// For each root of the outline, its own meaning and that of its children.
    rows: Vec<(ErrorRow, Vec<ErrorRow>)>,
}

impl ErrorsPane {
    pub(crate) fn show(&mut self, results: &Results, advice: Option<&Advice>, offer_v1: bool) {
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
        if offer_v1 {
            let label = Marked::of(Role::Warning, "→ This looks like Pydantic 1. ")
                .with(Role::Plain, "Press Enter here to run it as that.");
            trees.push(Tree::new("version", label));
            self.rows.push((ErrorRow::OtherVersion, Vec::new()));
        }
        for (index, failure) in results.report.failures() {
            let step = &results.report.steps[index];
            let advice = advice.filter(|advice| advice.explanation.step == index);
            let (children, rows): (Vec<_>, _) = details(index, failure, advice).unzip();
            trees.push(heading(results, step).with_children(children));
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
            ErrorRow::Fix { step, .. } => Some((*step, 0)),
            ErrorRow::Syntax | ErrorRow::OtherVersion => None,
        }
    }

    /// Selects a step if it failed and is not selected already.
    pub(crate) fn select_step(&mut self, step: usize) {
        if self
            .selected_error()
            .is_some_and(|(selected, _)| selected == step)
        {
            return;
        }
        let wanted = ErrorRow::Step { step, error: None };
        if let Some(root) = self.rows.iter().position(|(row, _)| *row == wanted) {
            self.outline.select_path(&[root]);
            self.outline.scroll_to_selection();
        }
    }
}

/// A step's line number and source, after a mark for how it ended.
pub(super) fn heading(results: &Results, step: &Step) -> Tree {
    let mark = match step.failure() {
        Some(_) => Marked::of(Role::Error, "✗ "),
        None => Marked::new(),
    };
    let source = results.headline(step);
    let label = mark.with(Role::Muted, format!("{} ", step.line));
    Tree::new(source, label.then(highlight(source)))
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
        label.with(Role::Plain, format!("\n{}", error.message)),
    )
}
