//! A form that makes one line of code: a new object, or an assignment to a field.

use modelpad_session::report::{
    Failure, Field, Marked, Model, Object, Report, Role, Slot, highlight,
};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use unicode_width::UnicodeWidthStr;

use super::{inner_width, open_box, place_box};
use crate::theme::Theme;
use crate::tui::command::Move;
use crate::tui::widgets::{LineInput, Selection, text};

const WIDTH: u16 = 70;
/// The lines under the fields: a gap, the code, and two for the verdict.
const FOOT: u16 = 4;

#[derive(Debug)]
pub(crate) struct Form {
    title: String,
    /// The name or attribute that the line assigns to.
    target: String,
    /// The class to call. Without one, the only entry is the value itself.
    class: Option<String>,
    entries: Vec<Entry>,
    selection: Selection,
    /// The names that an entry may refer to.
    names: Vec<String>,
    /// How the line ended when it was last tried.
    verdict: Option<Option<Failure>>,
    /// The line that was last sent to be tried.
    pub(crate) tried: Option<String>,
}

#[derive(Debug)]
struct Entry {
    keyword: String,
    hint: String,
    is_text: bool,
    input: LineInput,
}

impl Form {
    pub(crate) fn create(model: &Model, report: &Report, text: &str) -> Self {
        let entries = model.fields.iter().map(Entry::for_field).collect();
        let title = format!("New {}", model.name);
        let mut form = Self::new(title, fresh_name(&model.name, text), entries, report);
        form.class = Some(model.name.clone());
        form
    }

    pub(crate) fn assign(object: &Object, slot: &Slot, report: &Report) -> Self {
        let fields = report.model(&object.class).map(|model| &model.fields);
        let field = fields
            .into_iter()
            .flatten()
            .find(|it| slot.target == format!("{}.{}", object.name, it.name));
        let is_whole = slot.slots.is_empty() && !slot.value.ends_with('…');
        let entry = Entry {
            keyword: slot.name.clone(),
            hint: field
                .map(|field| field.annotation.clone())
                .unwrap_or_default(),
            is_text: field.is_some_and(|field| field.annotation == "str"),
            input: LineInput::selected(if is_whole { &slot.value } else { "" }),
        };
        let title = format!("Assign to {}", slot.target);
        Self::new(title, slot.target.clone(), vec![entry], report)
    }

    fn new(title: String, target: String, entries: Vec<Entry>, report: &Report) -> Self {
        let objects = report.objects.iter().map(|object| object.name.clone());
        Self {
            title,
            target,
            class: None,
            entries,
            selection: Selection::default(),
            names: objects.collect(),
            verdict: None,
            tried: None,
        }
    }

    pub(crate) fn input(&mut self) -> Option<&mut LineInput> {
        Some(&mut self.entries.get_mut(self.selection.index)?.input)
    }

    pub(crate) fn go(&mut self, movement: Move) {
        let before = self.selection.index;
        self.selection.go(movement, self.entries.len());
        if movement == Move::Down && self.selection.index == before {
            self.selection.index = 0;
        }
    }

    pub(crate) fn set_verdict(&mut self, failure: Option<Failure>) {
        self.verdict = Some(failure);
    }

    /// The line that the form adds, unless an assignment has no value yet.
    pub(crate) fn line(&self) -> Option<String> {
        let filled = self
            .entries
            .iter()
            .filter(|it| !it.input.text().trim().is_empty());
        let mut values = filled.map(|entry| (&entry.keyword, entry.source(&self.names)));
        let Some(class) = &self.class else {
            return Some(format!("{} = {}", self.target, values.next()?.1));
        };
        let arguments = values.map(|(keyword, value)| match is_name(keyword) {
            true => format!("{keyword}={value}"),
            false => format!("**{{{}: {value}}}", quoted(keyword)),
        });
        let arguments = arguments.collect::<Vec<_>>().join(", ");
        Some(format!("{} = {class}({arguments})", self.target))
    }

    pub(super) fn draw(
        &mut self,
        screen: Rect,
        buffer: &mut Buffer,
        theme: &Theme,
    ) -> Option<Position> {
        let lines = self.entries.len() + usize::from(FOOT);
        let area = open_box(&self.title, place_box(WIDTH, lines, screen), buffer, theme);
        let list_height = area.height.saturating_sub(FOOT).max(1).min(area.height);
        let widest = self.entries.iter().map(|entry| entry.keyword.width()).max();
        let label_width = widest.unwrap_or(0).min(usize::from(area.width) / 3) + 2;
        let mut cursor = None;
        let visible = self.selection.visible(self.entries.len(), list_height);
        for (index, row) in visible.zip(area.rows()) {
            let entry = &self.entries[index];
            let is_current = index == self.selection.index;
            let name = Marked::of(
                if is_current {
                    Role::Heading
                } else {
                    Role::Field
                },
                &entry.keyword,
            );
            let name = text::spread(
                text::cut(&name, label_width - 2),
                &Marked::new(),
                label_width,
            );
            let label = Marked::of(Role::Field, if is_current { "▶ " } else { "  " }).then(name);
            let rest = text::draw_label(&label, row, buffer, theme);
            let typed = Marked::plain(entry.input.text());
            let line = text::spread(typed, &self.remark(entry), rest.width.into());
            let at = entry.input.draw(&line, rest, buffer, theme);
            cursor = cursor.or(is_current.then_some(at));
        }

        let mut foot = vec![Marked::new(), highlight(&self.line().unwrap_or_default())];
        foot.extend(text::wrap(&self.summary(), inner_width(WIDTH, screen)));
        let below = Rect::new(
            area.x,
            area.y + list_height,
            area.width,
            area.height - list_height,
        );
        text::draw_lines(&foot, below, buffer, theme);
        cursor
    }

    /// What stands at the right of an entry: its error, or else its type and default.
    fn remark(&self, entry: &Entry) -> Marked {
        let failure = self.verdict.iter().flatten();
        let mut errors = failure.flat_map(|failure| &failure.errors);
        match errors.find(|error| error.location.first() == Some(&entry.keyword)) {
            Some(error) if !entry.input.text().is_empty() => {
                Marked::of(Role::Error, format!("✗ {}", error.error_type))
            }
            _ => Marked::of(Role::Muted, &entry.hint),
        }
    }

    /// The error of the current entry, or else the first there is.
    fn summary(&self) -> Marked {
        let failure = match &self.verdict {
            None => return Marked::new(),
            Some(None) => return Marked::of(Role::Success, "✓ accepted"),
            Some(Some(failure)) => failure,
        };
        let keyword = self.entries.get(self.selection.index).map(|it| &it.keyword);
        let current = failure
            .errors
            .iter()
            .find(|it| it.location.first() == keyword);
        let mark = Marked::of(Role::Error, "✗ ");
        match current.or(failure.errors.first()) {
            Some(error) => mark
                .with(Role::Field, error.dotted_location())
                .with(Role::Plain, format!(" {}", error.message)),
            None => mark.then(failure.marked()),
        }
    }
}

impl Entry {
    fn for_field(field: &Field) -> Self {
        Self {
            keyword: field.keyword.clone(),
            hint: match &field.default {
                Some(default) => format!("{} = {default}", field.annotation),
                None => format!("{}, required", field.annotation),
            },
            is_text: field.annotation == "str",
            input: LineInput::default(),
        }
    }

    /// The entry as Python. Text that does not look like code gets its quotes.
    fn source(&self, names: &[String]) -> String {
        let typed = self.input.text().trim();
        let head = typed
            .split(['(', '.', '[', '\''])
            .next()
            .unwrap_or_default();
        let is_number = typed.parse::<f64>().is_ok() && !typed.ends_with(char::is_alphabetic);
        let is_member =
            head.starts_with(char::is_uppercase) && head != typed && typed.split('.').all(is_name);
        let is_code = typed.starts_with(['\'', '"', '[', '{', '('])
            || matches!(typed, "None" | "True" | "False")
            || names.iter().any(|name| name == head)
            || (is_name(head) && typed.ends_with([')', '\'']))
            || (!self.is_text && (is_number || is_member));
        if is_code {
            typed.to_owned()
        } else {
            quoted(typed)
        }
    }
}

fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && text
            .chars()
            .all(|character| character.is_alphanumeric() || character == '_')
        && !is_keyword(text)
}

fn is_keyword(word: &str) -> bool {
    highlight(word)
        .pieces()
        .iter()
        .any(|piece| piece.role == Role::Keyword)
}

fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\\', "\\\\").replace('\'', "\\'"))
}

/// `line_item` for `LineItem`, with a number if the text has that word already.
fn fresh_name(class: &str, text: &str) -> String {
    let mut base = String::new();
    let mut follows_lower = false;
    for character in class.chars() {
        if character.is_uppercase() && follows_lower {
            base.push('_');
        }
        follows_lower = character.is_lowercase();
        base.extend(character.to_lowercase());
    }
    let words = || text.split(|character: char| !character.is_alphanumeric() && character != '_');
    let numbered = (2..).map(|number| format!("{base}{number}"));
    let mut names = std::iter::once(base.clone()).chain(numbered);
    let fresh = names.find(|name| words().all(|word| word != name) && !is_keyword(name));
    fresh.unwrap_or(base)
}
