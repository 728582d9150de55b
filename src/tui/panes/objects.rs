//! The live instances, as trees.

use modelpad_session::report::{Object, Report, Slot};

use crate::tui::results::Results;
use crate::tui::widgets::Outline;

#[derive(Debug, Default)]
pub(crate) struct ObjectsPane {
    pub(crate) outline: Outline,
    /// The run that it shows.
    run: u64,
}

impl ObjectsPane {
    pub(crate) fn show(&mut self, results: &Results) {
        if std::mem::replace(&mut self.run, results.run) != results.run {
            self.outline
                .set_trees(results.report.objects.iter().map(Object::tree));
        }
    }

    pub(crate) fn selected_object<'a>(&self, report: &'a Report) -> Option<&'a Object> {
        report.objects.get(*self.outline.selected_path().first()?)
    }

    pub(crate) fn selected_slot<'a>(&self, report: &'a Report) -> Option<&'a Slot> {
        let (first, rest) = self.outline.selected_path().get(1..)?.split_first()?;
        let top = self.selected_object(report)?.slots.get(*first)?;
        rest.iter()
            .try_fold(top, |slot, index| slot.slots.get(*index))
    }
}
