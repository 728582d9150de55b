//! Why the cursor's step ended as it did: the summary, what would change it, and the trace.

use modelpad_session::config_edit::ConfigChange;
use modelpad_session::explain::{Detail, Effect, Explanation, NodePlace, Suggestion, WhatIf};
use modelpad_session::report::{Marked, Role, Tree};

use crate::tui::widgets::Outline;

/// What is known about one step. It arrives in two parts, the quick one first.
#[derive(Debug)]
pub(crate) struct Advice {
    pub(crate) explanation: Explanation,
    pub(crate) what_if: Option<WhatIf>,
}

#[derive(Debug, Default)]
pub(crate) struct WhyPane {
    pub(crate) outline: Outline,
    /// The run and the step that were last asked about.
    pub(crate) asked: Option<(u64, usize)>,
    advice: Option<Advice>,
}

impl Advice {
    /// The changes under which a failed step would pass.
    pub(crate) fn fixes(&self) -> impl Iterator<Item = &Suggestion> {
        self.suggestions()
            .iter()
            .filter(|it| it.effect == Effect::Passes)
    }

    fn suggestions(&self) -> &[Suggestion] {
        self.what_if
            .as_ref()
            .map_or(&[], |what_if| &what_if.suggestions)
    }

    fn what_if_tree(&self) -> Tree {
        let heading = Marked::of(Role::Heading, "What if");
        let rows = self
            .suggestions()
            .iter()
            .map(|it| Tree::new(it.change.to_string(), it.label.clone()));
        let caveat = self.what_if.as_ref().and_then(WhatIf::caveat);
        let rows: Vec<_> = rows.chain(caveat.map(|it| Tree::new("", it))).collect();
        let remark = match &self.what_if {
            None => ": trying each option…",
            Some(_) if rows.is_empty() => ": no single option changes this",
            Some(_) => "",
        };
        Tree::new("what if", heading.with(Role::Muted, remark)).with_children(rows)
    }
}

impl WhyPane {
    /// The advice, if it is about this run.
    pub(crate) fn advice(&self, run: u64) -> Option<&Advice> {
        let (asked_run, step) = self.asked?;
        self.advice
            .as_ref()
            .filter(|it| asked_run == run && it.explanation.step == step)
    }

    pub(crate) fn show(&mut self, explanation: Option<Explanation>) {
        let step_of = |it: &Explanation| it.step;
        if self.advice.as_ref().map(|it| it.explanation.step) != explanation.as_ref().map(step_of) {
            self.outline = Outline::default();
        }
        self.advice = explanation.map(|explanation| Advice {
            explanation,
            what_if: None,
        });
        self.rebuild();
    }

    pub(crate) fn add_what_if(&mut self, what_if: WhatIf) {
        if let Some(advice) = &mut self.advice {
            advice.what_if = Some(what_if);
            self.rebuild();
        }
    }

    /// The change of the selected row, if that is a suggestion.
    pub(crate) fn selected_change(&self) -> Option<&ConfigChange> {
        let advice = self.advice.as_ref()?;
        match *self.outline.selected_path() {
            [root, row] if root == advice.explanation.summary.len() => {
                Some(&advice.suggestions().get(row)?.change)
            }
            _ => None,
        }
    }

    pub(crate) fn first_change(&self) -> Option<&ConfigChange> {
        Some(&self.advice.as_ref()?.suggestions().first()?.change)
    }

    /// The schema node of the selected row of the trace, or of the nearest row above it.
    pub(crate) fn selected_node(&self) -> Option<&NodePlace> {
        let explanation = &self.advice.as_ref()?.explanation;
        let path = self
            .outline
            .selected_path()
            .strip_prefix(&[explanation.summary.len() + 1])?;
        let mut details = explanation.trace.as_slice();
        let nodes = path.iter().map_while(|index| {
            let detail = details.get(*index)?;
            details = &detail.children;
            Some(detail.node.as_ref())
        });
        nodes.flatten().last()
    }

    fn rebuild(&mut self) {
        let Some(advice) = &self.advice else {
            return self.outline.set_trees([]);
        };
        let Explanation { summary, trace, .. } = &advice.explanation;
        let mut trees = summary.clone();
        for reason in trees.iter_mut().flat_map(|verdict| &mut verdict.children) {
            reason.label = Marked::of(Role::Muted, "• ").then(std::mem::take(&mut reason.label));
        }
        trees.push(advice.what_if_tree());
        if !trace.is_empty() {
            let heading = Tree::new("trace", Marked::of(Role::Heading, "Trace"));
            trees.push(heading.with_children(trace.iter().map(Detail::tree)));
        }
        self.outline.set_trees(trees);
    }
}
