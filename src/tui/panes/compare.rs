//! Each step under Pydantic 1 and Pydantic 2.

use modelpad_session::compare::Comparison;
use modelpad_session::report::Tree;

use crate::tui::widgets::Outline;

#[derive(Debug, Default)]
pub(crate) struct ComparePane {
    pub(crate) outline: Outline,
    /// The run that was last asked about.
    pub(crate) asked: Option<u64>,
    /// The line of each root of the outline that is a step.
    lines: Vec<Option<usize>>,
}

impl ComparePane {
    pub(crate) fn show(&mut self, comparison: &Comparison) {
        let mut trees = comparison.trees();
        trees.insert(0, Tree::new("summary", comparison.summary()));
        self.lines = trees.iter().map(|tree| tree.key.parse().ok()).collect();
        self.outline.set_trees(trees);
    }

    pub(crate) fn selected_line(&self) -> Option<usize> {
        *self.lines.get(*self.outline.selected_path().first()?)?
    }
}
