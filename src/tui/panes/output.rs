//! What each step printed, warned of or evaluated to.

use std::collections::HashMap;

use modelpad_session::report::{Marked, Outcome, Role, Step, Tree, highlight};

use super::errors::heading;
use crate::tui::results::Results;
use crate::tui::widgets::{Outline, text};

/// The most lines of one step that are listed. `modelpad run` prints them all.
const MOST_LINES: usize = 2_000;

#[derive(Debug, Default)]
pub(crate) struct OutputPane {
    pub(crate) outline: Outline,
    /// The step of each root of the outline.
    steps: Vec<usize>,
    /// The run that it shows.
    run: u64,
    /// The code and values that it shows. Highlighting is slow, and most come again in the next run.
    highlighted: HashMap<String, Marked>,
}

impl OutputPane {
    /// Shows a run, and returns whether it is new to the pane.
    pub(crate) fn show(&mut self, results: &Results) -> bool {
        if std::mem::replace(&mut self.run, results.run) == results.run {
            return false;
        }
        let steps = results.report.steps.iter().enumerate();
        let shown = steps.filter(|(_, step)| has_output(step));
        let mut before = std::mem::take(&mut self.highlighted);
        let mut highlight = |code: &str| {
            if let Some(marked) = self.highlighted.get(code) {
                return marked.clone();
            }
            let known = before.remove_entry(code);
            let (code, marked) = known.unwrap_or_else(|| (code.to_owned(), highlight(code)));
            self.highlighted.insert(code, marked.clone());
            marked
        };
        let mut tree = |step| {
            heading(results, step, &mut highlight).with_children(lines(step, &mut highlight))
        };
        let (steps, trees): (_, Vec<_>) = shown.map(|(index, step)| (index, tree(step))).unzip();
        self.steps = steps;
        self.outline.set_trees(trees);
        true
    }

    pub(crate) fn selected_step(&self) -> Option<usize> {
        self.steps
            .get(*self.outline.selected_path().first()?)
            .copied()
    }

    /// Selects a step, or else the nearest above it that has output.
    pub(crate) fn select_step(&mut self, step: usize) {
        let root = self.steps.iter().rposition(|shown| *shown <= step);
        if let Some(root) = root.filter(|root| self.selected_step() != Some(self.steps[*root])) {
            self.outline.select_path(&[root]);
            self.outline.scroll_to_selection();
        }
    }
}

pub(crate) fn has_output(step: &Step) -> bool {
    !step.output.is_empty() || matches!(step.outcome, Outcome::Value { .. })
}

fn lines(step: &Step, highlight: impl FnOnce(&str) -> Marked) -> Vec<Tree> {
    let outputs = step.output.iter();
    let mut written = outputs.flat_map(|it| it.text.lines().map(|line| (it.stream.role(), line)));
    let listed = written.by_ref().take(MOST_LINES);
    let mut lines: Vec<_> = listed
        .map(|(role, line)| Marked::of(role, text::clipped(line)))
        .collect();
    match written.count() {
        0 => {}
        more => lines.push(Marked::of(Role::Muted, format!("… and {more} more lines"))),
    }
    if let Outcome::Value { repr } = &step.outcome {
        lines.push(highlight(&text::clipped(repr)));
    }
    lines.into_iter().map(|line| Tree::new("", line)).collect()
}
