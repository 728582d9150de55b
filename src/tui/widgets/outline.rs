//! Trees that fold, wrap, scroll and can be searched.

use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use modelpad_session::report::{Marked, Role, Tree};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use unicode_width::UnicodeWidthStr;

use super::text;
use crate::theme::{Element, Theme};
use crate::tui::command::Move;

/// A node of the outline. Its descendants are the rows after it that are deeper.
#[derive(Debug)]
struct Row {
    /// The same for the same keys from the root down, so it outlasts a run.
    id: u64,
    /// The child indices from the roots down.
    path: Vec<usize>,
    label: Marked,
    has_children: bool,
    /// The label as it was last wrapped, and to how many columns.
    wrapped: RefCell<Option<(usize, Rc<[Marked]>)>>,
}

impl Row {
    /// The label in at least one line of at most `columns`.
    fn wrap(&self, columns: usize) -> Rc<[Marked]> {
        let mut wrapped = self.wrapped.borrow_mut();
        wrapped.take_if(|(earlier, _)| *earlier != columns);
        let (_, lines) = wrapped.get_or_insert_with(|| {
            let mut lines = text::wrap(&self.label, columns);
            lines.resize(lines.len().max(1), Marked::new());
            (columns, lines.into())
        });
        Rc::clone(lines)
    }
}

/// A line of the screen: a visible row, and one of the lines that it wraps into.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Line {
    row: usize,
    part: usize,
}

#[derive(Debug, Default)]
pub(crate) struct Outline {
    rows: Vec<Row>,
    /// The depth of the deepest row.
    depth: usize,
    /// The indices of the rows that no fold hides.
    visible: Vec<usize>,
    /// Whether each row that the user folded or unfolded is open.
    opened: HashMap<u64, bool>,
    /// An index into `visible`.
    selected: usize,
    top: Line,
    /// Whether the next draw scrolls to the selection.
    reveal: bool,
    area: Rect,
    drawn: Vec<Line>,
    pub(crate) needle: String,
}

impl Outline {
    /// Shows new trees, keeping the folds and the selection where their nodes remain.
    pub(crate) fn set_trees(&mut self, trees: impl IntoIterator<Item = Tree>) {
        let selected = self.selected_row().map(|row| row.id);
        let before = std::mem::take(&mut self.rows);
        self.add_rows(trees, 0, &[]);
        // A key changes few rows.
        for (row, earlier) in self.rows.iter_mut().zip(before) {
            if row.label == earlier.label {
                row.wrapped = earlier.wrapped;
            }
        }
        self.depth = self
            .rows
            .iter()
            .map(|row| row.path.len())
            .max()
            .unwrap_or(0);
        self.refold(selected);
    }

    fn add_rows(&mut self, trees: impl IntoIterator<Item = Tree>, parent: u64, above: &[usize]) {
        let mut repeats: HashMap<String, usize> = HashMap::new();
        for (index, tree) in trees.into_iter().enumerate() {
            let mut hasher = DefaultHasher::new();
            (parent, &tree.key).hash(&mut hasher);
            let repeat = repeats.entry(tree.key).or_default();
            repeat.hash(&mut hasher);
            *repeat += 1;
            let (id, path) = (hasher.finish(), [above, &[index]].concat());
            self.rows.push(Row {
                id,
                path: path.clone(),
                label: tree.label,
                has_children: !tree.children.is_empty(),
                wrapped: RefCell::default(),
            });
            self.add_rows(tree.children, id, &path);
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// The child indices that lead to the selected node.
    pub(crate) fn selected_path(&self) -> &[usize] {
        self.selected_row().map_or(&[], |row| &row.path)
    }

    /// The selected node and all below it, as indented text.
    pub(crate) fn selected_text(&self) -> String {
        let path = self.selected_path();
        let rows = self.rows.iter().filter(|row| row.path.starts_with(path));
        let lines = rows.flat_map(|row| {
            let indent = "  ".repeat(row.path.len() - path.len());
            let lines = row.label.lines().into_iter();
            lines.map(move |line| format!("{indent}{line}"))
        });
        lines.collect::<Vec<_>>().join("\n")
    }

    /// Selects the node at `path`, unfolding what hides it.
    pub(crate) fn select_path(&mut self, path: &[usize]) {
        let Some(id) = self
            .rows
            .iter()
            .find(|row| row.path == path)
            .map(|row| row.id)
        else {
            return;
        };
        let is_ancestor = |row: &&Row| row.id != id && path.starts_with(&row.path);
        let ancestors = self.rows.iter().filter(is_ancestor);
        self.opened.extend(ancestors.map(|row| (row.id, true)));
        self.refold(Some(id));
        self.reveal = true;
    }

    /// Puts the selected row at the top, so that what is under it shows.
    pub(crate) fn scroll_to_selection(&mut self) {
        self.top = Line {
            row: self.selected,
            part: 0,
        };
    }

    /// Selects the next row with the needle, `skip` rows or more from here; backwards if negative.
    pub(crate) fn find(&mut self, skip: isize) -> bool {
        let here = self.visible.get(self.selected).copied().unwrap_or(0) as isize;
        let count = self.rows.len() as isize;
        let direction = if skip < 0 { -1 } else { 1 };
        let indices = (0..count).map(|step| (here + skip + step * direction).rem_euclid(count));
        let mut rows = indices.map(|index| &self.rows[index as usize]);
        let found =
            rows.find(|row| !text::matches(&row.label.to_string(), &self.needle).is_empty());
        let path = found.map(|row| row.path.clone());
        path.map(|path| self.select_path(&path)).is_some()
    }

    pub(crate) fn go(&mut self, movement: Move) {
        let page = self.drawn.chunk_by(|a, b| a.row == b.row).count().max(2) - 1;
        let selected = self.selected;
        self.selected = match movement {
            Move::Up if self.top.row == selected && self.top.part > 0 => return self.scroll(-1),
            Move::Down if self.selection_runs_over() => return self.scroll(1),
            Move::Up => selected.saturating_sub(1),
            Move::Down => selected + 1,
            Move::PageUp => selected.saturating_sub(page),
            Move::PageDown => selected + page,
            Move::First => 0,
            Move::Last => usize::MAX,
            Move::Fold => return self.fold_or_climb(),
            Move::Unfold => return self.set_open(true),
            Move::FoldAll | Move::UnfoldAll => {
                return self.set_all_open(movement == Move::UnfoldAll);
            }
        }
        .min(self.visible.len().saturating_sub(1));
        self.reveal = true;
    }

    pub(crate) fn toggle_fold(&mut self) {
        let is_open = self.selected_row().is_some_and(|row| self.is_open(row));
        self.set_open(!is_open);
    }

    pub(crate) fn scroll(&mut self, lines: isize) {
        for _ in 0..lines.unsigned_abs() {
            let next = if lines < 0 {
                self.line_above(self.top)
            } else {
                self.line_below(self.top)
            };
            self.top = next.unwrap_or(self.top);
        }
    }

    /// Selects the row under the mouse, and folds it if its marker was hit or it was selected.
    pub(crate) fn click(&mut self, position: Position) {
        let line = usize::from(position.y.saturating_sub(self.area.y));
        let Some(row) = self.drawn.get(line).map(|line| line.row) else {
            return;
        };
        let was_selected = std::mem::replace(&mut self.selected, row) == row;
        let column = usize::from(position.x.saturating_sub(self.area.x));
        let on_marker = |row: &Row| column < self.indent(row) + 2;
        if was_selected || self.selected_row().is_some_and(on_marker) {
            self.toggle_fold();
        }
    }

    pub(crate) fn draw(&mut self, area: Rect, focused: bool, buffer: &mut Buffer, theme: &Theme) {
        self.area = area;
        self.drawn.clear();
        if self.visible.is_empty() || area.is_empty() {
            return;
        }
        self.settle_top();
        let selection = theme.element(match focused {
            true => Element::Selected,
            false => Element::SelectedIdle,
        });
        let lines = (self.top.row..self.visible.len()).flat_map(|row| {
            let parts = self.lines_of(row).into_iter().enumerate();
            parts.map(move |(part, text)| (Line { row, part }, text))
        });
        let lines: Vec<_> = lines.skip(self.top.part).zip(area.rows()).collect();
        for ((line, text), cells) in lines {
            text::draw(&text, cells, buffer, theme);
            if line.row == self.selected {
                text::light_up(cells, selection, buffer);
            }
            let plain = text.to_string();
            for found in text::matches(&plain, &self.needle) {
                let (x, width) = (plain[..found.start].width(), plain[found].width());
                let found = Rect::new(cells.x + x as u16, cells.y, width as u16, 1);
                buffer.set_style(found.intersection(cells), theme.element(Element::Found));
            }
            self.drawn.push(line);
        }
        // Rows wrap, so the last one counts as shown only if all of it is.
        let end = self.drawn.last().and_then(|last| self.line_below(*last));
        let end = end.map_or(self.visible.len(), |below| below.row);
        text::draw_scrollbar(area, self.top.row..end, self.visible.len(), buffer);
    }

    /// Scrolls no further than the last row needs, and to the selection if it just moved.
    fn settle_top(&mut self) {
        let last = self.visible.len() - 1;
        self.top = self.top.min(self.top_that_ends_with(last));
        self.top.part = self.top.part.min(self.height_of(self.top.row) - 1);
        if std::mem::take(&mut self.reveal) {
            let start = Line {
                row: self.selected,
                part: 0,
            };
            self.top = self
                .top
                .max(self.top_that_ends_with(self.selected))
                .min(start);
        }
    }

    fn top_that_ends_with(&self, mut row: usize) -> Line {
        let mut room = usize::from(self.area.height);
        loop {
            let height = self.height_of(row);
            if height >= room || row == 0 {
                let part = height.saturating_sub(room);
                return Line { row, part };
            }
            room -= height;
            row -= 1;
        }
    }

    fn line_above(&self, Line { row, part }: Line) -> Option<Line> {
        let (row, below) = match part {
            0 => (row.checked_sub(1)?, self.height_of(row - 1)),
            _ => (row, part),
        };
        let part = below - 1;
        Some(Line { row, part })
    }

    fn line_below(&self, Line { row, part }: Line) -> Option<Line> {
        let (row, part) = match part + 1 < self.height_of(row) {
            true => (row, part + 1),
            false => (row + 1, 0),
        };
        (row < self.visible.len()).then_some(Line { row, part })
    }

    fn selection_runs_over(&self) -> bool {
        let last = self.drawn.last().filter(|last| last.row == self.selected);
        let is_current = self.drawn.first() == Some(&self.top);
        is_current && last.is_some_and(|last| last.part + 1 < self.height_of(last.row))
    }

    fn height_of(&self, row: usize) -> usize {
        let row = self.visible.get(row).map(|&index| &self.rows[index]);
        row.map_or(1, |row| self.wrap(row).len())
    }

    fn wrap(&self, row: &Row) -> Rc<[Marked]> {
        row.wrap(usize::from(self.area.width).saturating_sub(self.indent(row) + 2))
    }

    fn lines_of(&self, row: usize) -> Vec<Marked> {
        let Some(row) = self.visible.get(row).map(|&index| &self.rows[index]) else {
            return Vec::new();
        };
        let indent = self.indent(row);
        let marker = match (row.has_children, self.is_open(row)) {
            (false, _) => "  ",
            (true, true) => "▾ ",
            (true, false) => "▸ ",
        };
        let lines = self.wrap(row);
        let lines = lines.iter().cloned().enumerate().map(|(part, line)| {
            let marker = if part == 0 { marker } else { "  " };
            Marked::of(Role::Muted, format!("{:indent$}{marker}", "")).then(line)
        });
        lines.collect()
    }

    /// Trees that are deep for their pane indent less, and none gives more than half its width to the indent.
    fn indent(&self, row: &Row) -> usize {
        let unit = if self.depth * 7 > usize::from(self.area.width) {
            1
        } else {
            2
        };
        (unit * (row.path.len() - 1)).min(usize::from(self.area.width) / 2)
    }

    fn selected_row(&self) -> Option<&Row> {
        self.rows.get(*self.visible.get(self.selected)?)
    }

    fn is_open(&self, row: &Row) -> bool {
        row.has_children && self.opened.get(&row.id).copied().unwrap_or(true)
    }

    fn set_open(&mut self, open: bool) {
        if let Some(id) = self.selected_row().map(|row| row.id) {
            self.opened.insert(id, open);
            self.refold(Some(id));
        }
    }

    fn set_all_open(&mut self, open: bool) {
        let selected = self.selected_row().map(|row| row.id);
        self.opened = self.rows.iter().map(|row| (row.id, open)).collect();
        self.refold(selected);
        self.reveal = true;
    }

    fn fold_or_climb(&mut self) {
        match self.selected_row() {
            Some(row) if self.is_open(row) => self.set_open(false),
            Some(row) => {
                let parent = row.path[..row.path.len() - 1].to_vec();
                self.select_path(&parent);
            }
            None => {}
        }
    }

    fn refold(&mut self, selected: Option<u64>) {
        self.visible.clear();
        let mut hidden_below = usize::MAX;
        for (index, row) in self.rows.iter().enumerate() {
            if row.path.len() <= hidden_below {
                self.visible.push(index);
                hidden_below = match self.is_open(row) {
                    true => usize::MAX,
                    false => row.path.len(),
                };
            }
        }
        let mut ids = self.visible.iter().map(|&index| self.rows[index].id);
        let kept = ids.position(|id| Some(id) == selected);
        let last = self.visible.len().saturating_sub(1);
        self.selected = kept.unwrap_or(self.selected).min(last);
        self.reveal |= kept.is_none();
    }
}
