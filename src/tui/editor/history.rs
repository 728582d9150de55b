//! Undo and redo, in steps that a person would call one edit.

use modelpad_session::report::Span;

/// The one stretch in which two texts differ.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Difference {
    pub(crate) start: usize,
    pub(crate) removed: String,
    pub(crate) inserted: String,
}

impl Difference {
    pub(crate) fn between(before: &str, after: &str) -> Self {
        let (old, new) = changed_spans(before, after);
        Self {
            start: old.start,
            removed: old.text(before).to_owned(),
            inserted: new.text(after).to_owned(),
        }
    }

    fn end(&self) -> usize {
        self.start + self.inserted.len()
    }
}

/// What is left of each text without the start and the end that they share.
pub(crate) fn changed_spans(before: &str, after: &str) -> (Span, Span) {
    let pairs = before.bytes().zip(after.bytes());
    let start = before.floor_char_boundary(pairs.take_while(|(a, b)| a == b).count());
    let pairs = before[start..]
        .bytes()
        .rev()
        .zip(after[start..].bytes().rev());
    let shared = pairs.take_while(|(a, b)| a == b).count();
    let end = before.ceil_char_boundary(before.len() - shared);
    let new_end = after.len() - (before.len() - end);
    (Span::new(start, end), Span::new(start, new_end))
}

/// What kind of edit a change was. Neighbours of one kind are undone together.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Grouping {
    Typing,
    Deleting,
    Alone,
}

#[derive(Debug)]
struct Group {
    changes: Vec<Difference>,
    cursor_before: usize,
    cursor_after: usize,
}

/// Every change since the text was opened. It keeps differences, so it needs no limit.
#[derive(Debug, Default)]
pub(super) struct History {
    done: Vec<Group>,
    undone: Vec<Group>,
    /// The kind of edit that may still join the last group.
    open: Option<Grouping>,
}

impl History {
    pub(super) fn record(
        &mut self,
        change: Difference,
        grouping: Grouping,
        (cursor_before, cursor_after): (usize, usize),
    ) {
        self.undone.clear();
        let may_join = self.open.replace(grouping) == Some(grouping);
        match self.done.last_mut() {
            Some(group)
                if may_join
                    && grouping != Grouping::Alone
                    && group.cursor_after == cursor_before
                    && !group
                        .changes
                        .last()
                        .is_some_and(|it| starts_word(it, &change)) =>
            {
                group.changes.push(change);
                group.cursor_after = cursor_after;
            }
            _ => self.done.push(Group {
                changes: vec![change],
                cursor_before,
                cursor_after,
            }),
        }
    }

    /// Takes the last group out of `text`, and returns where the cursor was before it.
    pub(super) fn undo(&mut self, text: &mut String) -> Option<usize> {
        self.open = None;
        let group = self.done.pop()?;
        for change in group.changes.iter().rev() {
            text.replace_range(change.start..change.end(), &change.removed);
        }
        let cursor = group.cursor_before;
        self.undone.push(group);
        Some(cursor)
    }

    /// Puts the last undone group back, and returns where the cursor was after it.
    pub(super) fn redo(&mut self, text: &mut String) -> Option<usize> {
        self.open = None;
        let group = self.undone.pop()?;
        for change in &group.changes {
            let end = change.start + change.removed.len();
            text.replace_range(change.start..end, &change.inserted);
        }
        let cursor = group.cursor_after;
        self.done.push(group);
        Some(cursor)
    }
}

fn starts_word(previous: &Difference, next: &Difference) -> bool {
    let is_space = |change: &Difference| change.inserted.starts_with(char::is_whitespace);
    is_space(previous) && !is_space(next)
}
