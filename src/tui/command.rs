//! The table of commands. The keys, the footer, help, the palette and the manual all come from it.

use super::layout::Pane;

/// Something that a key or the palette can ask for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Command {
    Palette,
    Help,
    Save,
    SaveAs,
    Quit,
    Suspend,
    Undo,
    Redo,
    Find,
    FindNext,
    FindPrevious,
    Copy,
    Focus(Pane),
    NextPane,
    PreviousPane,
    LeaveEditor,
    Back,
    Colon,
    Zoom,
    Resize(Resize),
    NextTheme,
    SwitchVersion,
    Modernize,
    Examples,
    Record,
    NextModel,
    NewObject,
    Edit(Edit),
    Move(Move),
    Activate,
    UnsetOption,
    ExplainRow,
    ApplySuggestion,
    NextFormat,
    Replay(Replay),
    Lesson(Lesson),
}

/// A move of the borders between panes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Resize {
    Wider,
    Narrower,
    Taller,
    Shorter,
}

/// A command of the editor.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Edit {
    Tab,
    Dedent,
    Complete,
    SelectAll,
    Cut,
    Paste,
    DeleteLine,
    Comment,
    GoToLine,
}

/// A move in a list or a tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Move {
    Up,
    Down,
    PageUp,
    PageDown,
    First,
    Last,
    Fold,
    Unfold,
    FoldAll,
    UnfoldAll,
}

/// A command for stepping through a session.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Replay {
    Start,
    Forward,
    Backward,
    Autoplay,
    TakeOver,
}

/// A command of the course.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Lesson {
    Choose,
    Next,
    Previous,
    Hint,
    Solution,
    Reset,
}

/// Where a command's keys work.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    Everywhere,
    /// In one pane.
    In(Pane),
    /// In every pane that is not typed into.
    Lists,
    /// While stepping through a session.
    Replay,
    /// While a lesson is open.
    Lesson,
}

impl Scope {
    /// The heading of the scope's keys in help.
    pub(super) fn title(self) -> &'static str {
        match self {
            Scope::Everywhere => "Everywhere",
            Scope::In(pane) => pane.title(),
            Scope::Lists => "Outside the editor",
            Scope::Replay => "Replay",
            Scope::Lesson => "Lessons",
        }
    }
}

/// One row of the table.
#[derive(Debug)]
pub(super) struct Entry {
    pub(super) command: Command,
    /// What `keys.json` calls it.
    pub(super) name: &'static str,
    /// Its keys unless the user binds others, with spaces between them.
    pub(super) keys: &'static str,
    /// What help and the palette say.
    pub(super) title: &'static str,
    /// What the footer says, for the commands that belong there.
    pub(super) hint: Option<&'static str>,
}

const fn entry(
    command: Command,
    name: &'static str,
    keys: &'static str,
    title: &'static str,
) -> Entry {
    Entry {
        command,
        name,
        keys,
        title,
        hint: None,
    }
}

impl Entry {
    const fn hint(mut self, hint: &'static str) -> Self {
        self.hint = Some(hint);
        self
    }
}

/// Every command, by scope.
pub(super) fn entries() -> impl Iterator<Item = (Scope, &'static Entry)> {
    let groups = TABLE.iter();
    groups.flat_map(|(scope, entries)| entries.iter().map(|entry| (*scope, entry)))
}

use Command as C;

// One command a line reads as the table that it is.
#[rustfmt::skip]
pub(super) static TABLE: &[(Scope, &[Entry])] = &[
    (Scope::Everywhere, &[
        entry(C::Palette, "palette", "ctrl-p", "Find a command or a config option").hint("commands"),
        entry(C::Help, "help", "f1 ctrl-g", "Show help").hint("help"),
        entry(C::Save, "save", "ctrl-s", "Save").hint("save"),
        entry(C::Quit, "quit", "ctrl-q", "Quit").hint("quit"),
        entry(C::Undo, "undo", "ctrl-z", "Undo an edit or a toggle"),
        entry(C::Redo, "redo", "ctrl-y", "Redo"),
        entry(C::Find, "find", "ctrl-f", "Find text in this pane"),
        entry(C::Copy, "copy", "ctrl-c", "Copy the selection, the line or the row"),
        entry(C::Focus(Pane::Config), "config", "ctrl-t", "Go to the config options"),
        entry(C::Focus(Pane::Errors), "errors", "ctrl-e", "Go to the errors"),
        entry(C::Focus(Pane::Objects), "objects", "ctrl-o", "Go to the objects"),
        entry(C::Focus(Pane::Why), "why", "ctrl-w", "Show why this step ended as it did"),
        entry(C::Focus(Pane::Schema), "schema", "ctrl-k", "Go to the core schema"),
        entry(C::Focus(Pane::Prompt), "prompt", "ctrl-l", "Go to the prompt line"),
        entry(C::Zoom, "zoom", "ctrl-u", "Zoom this pane in or out"),
        entry(C::Focus(Pane::Output), "output", "", "Go to the output"),
        entry(C::Focus(Pane::Notes), "notes", "", "Go to the notes"),
        entry(C::Focus(Pane::Compare), "compare", "", "Compare Pydantic 1 with Pydantic 2"),
        entry(C::SwitchVersion, "switch_version", "", "Switch between Pydantic 1 and 2"),
        entry(C::Modernize, "modernize", "", "Rewrite class Config as model_config"),
        entry(C::NewObject, "create", "", "Create an object from a form"),
        entry(C::Replay(Replay::Start), "replay", "", "Replay the session step by step"),
        entry(C::Lesson(Lesson::Choose), "lessons", "", "Learn: choose a lesson of the course"),
        entry(C::Examples, "examples", "", "Open one of the worked examples"),
        entry(C::Record, "record", "", "Record each step's output in the text"),
        entry(C::SaveAs, "save_as", "", "Save under another name"),
        entry(C::NextTheme, "next_theme", "", "Switch to the next theme"),
        entry(C::Suspend, "suspend", "", "Suspend to the shell"),
    ]),
    (Scope::In(Pane::Editor), &[
        entry(C::Focus(Pane::Config), "editor_config", "ctrl-t", "Toggle this model's options").hint("config"),
        entry(C::Focus(Pane::Why), "editor_why", "ctrl-w", "Explain this step").hint("why"),
        entry(C::LeaveEditor, "leave_editor", "esc", "Go to the other panes").hint("panes"),
        entry(C::Edit(Edit::Tab), "indent", "tab", "Complete a name, or indent"),
        entry(C::Edit(Edit::Dedent), "dedent", "shift-tab", "Indent less"),
        entry(C::Edit(Edit::Complete), "complete", "ctrl-space", "List completions"),
        entry(C::Edit(Edit::SelectAll), "select_all", "ctrl-a", "Select all"),
        entry(C::Edit(Edit::Cut), "cut", "ctrl-x", "Cut the selection or the line"),
        entry(C::Edit(Edit::Paste), "paste", "ctrl-v", "Paste what was copied here"),
        entry(C::Edit(Edit::DeleteLine), "delete_line", "ctrl-d", "Delete the line"),
        entry(C::Edit(Edit::Comment), "comment", "ctrl-/", "Comment lines out or in"),
        entry(C::Edit(Edit::GoToLine), "go_to_line", "", "Go to a line"),
    ]),
    (Scope::Lists, &[
        entry(C::NextPane, "next_pane", "tab", "Go to the next pane").hint("pane"),
        entry(C::PreviousPane, "previous_pane", "shift-tab", "Go to the previous pane"),
        entry(C::Back, "back", "esc", "Go back to the editor").hint("editor"),
        entry(C::Move(Move::Up), "up", "up k", "Move up"),
        entry(C::Move(Move::Down), "down", "down j", "Move down"),
        entry(C::Move(Move::PageUp), "page_up", "pageup", "Move up a page"),
        entry(C::Move(Move::PageDown), "page_down", "pagedown", "Move down a page"),
        entry(C::Move(Move::First), "first", "home g", "Move to the first row"),
        entry(C::Move(Move::Last), "last", "end G", "Move to the last row"),
        entry(C::Move(Move::Fold), "fold", "left h", "Fold, or move to the parent"),
        entry(C::Move(Move::Unfold), "unfold", "right l", "Unfold"),
        entry(C::Move(Move::FoldAll), "fold_all", "c", "Fold everything"),
        entry(C::Move(Move::UnfoldAll), "unfold_all", "e", "Unfold everything"),
        entry(C::Activate, "activate", "enter space", "Act on the row, or fold it"),
        entry(C::Find, "search", "/", "Search this pane"),
        entry(C::FindNext, "find_next", "n", "Move to the next match"),
        entry(C::FindPrevious, "find_previous", "N", "Move to the previous match"),
        entry(C::Copy, "copy_row", "y", "Copy the row and what is under it"),
        entry(C::NextModel, "next_model", "m", "Show the next model"),
        entry(C::Zoom, "zoom_list", "z", "Zoom this pane in or out"),
        entry(C::Resize(Resize::Wider), "wider", ">", "Make this pane wider"),
        entry(C::Resize(Resize::Narrower), "narrower", "<", "Make this pane narrower"),
        entry(C::Resize(Resize::Taller), "taller", "+", "Make this pane taller"),
        entry(C::Resize(Resize::Shorter), "shorter", "-", "Make this pane shorter"),
        entry(C::Colon, "command_line", ":", "Type a : command"),
        entry(C::Help, "help_list", "?", "Show help"),
    ]),
    (Scope::In(Pane::Config), &[
        entry(C::Activate, "toggle", "space enter", "Toggle, cycle or type the option's value").hint("toggle"),
        entry(C::Find, "filter", "/", "Filter the options").hint("filter"),
        entry(C::UnsetOption, "unset", "backspace delete", "Remove the model's own setting"),
        entry(C::ExplainRow, "explain_option", "x", "Explain the option"),
    ]),
    (Scope::In(Pane::Errors), &[
        entry(C::Activate, "go_to_source", "enter", "Go to the error's source, or apply the suggestion").hint("go"),
        entry(C::ApplySuggestion, "fix", "a", "Apply the suggested option, import or version").hint("apply"),
        entry(C::ExplainRow, "explain_error", "x", "Explain the error type").hint("explain"),
    ]),
    (Scope::In(Pane::Objects), &[
        entry(C::Activate, "assign", "enter =", "Assign to the field").hint("assign"),
        entry(C::NewObject, "new_object", "a", "Create an object from a form").hint("add"),
    ]),
    (Scope::In(Pane::Why), &[
        entry(C::ApplySuggestion, "apply", "a", "Apply the suggested option").hint("apply"),
        entry(C::Zoom, "zoom_why", "z", "Zoom in or out").hint("zoom"),
    ]),
    (Scope::In(Pane::Schema), &[
        entry(C::NextFormat, "next_format", "f", "Switch between tree, raw schema and JSON Schema").hint("format"),
        entry(C::Find, "search_schema", "/", "Search the schema").hint("search"),
    ]),
    (Scope::In(Pane::Compare), &[
        entry(C::SwitchVersion, "other_version", "v", "Run on the other version").hint("version"),
        entry(C::Modernize, "rewrite_config", "r", "Rewrite class Config as model_config").hint("rewrite"),
    ]),
    (Scope::In(Pane::Prompt), &[
        entry(C::Activate, "submit", "enter", "Add the line as a step, or run the : command").hint("run"),
        entry(C::Edit(Edit::Complete), "prompt_complete", "tab ctrl-space", "Complete").hint("complete"),
        entry(C::Back, "leave_prompt", "esc", "Go back to the editor").hint("editor"),
        entry(C::PreviousPane, "prompt_previous", "shift-tab", "Go to the previous pane"),
        entry(C::Move(Move::Up), "older", "up", "Recall an earlier line"),
        entry(C::Move(Move::Down), "newer", "down", "Recall a later line"),
    ]),
    (Scope::Replay, &[
        entry(C::Replay(Replay::Forward), "step_forward", "right ]", "Run the next step").hint("next"),
        entry(C::Replay(Replay::Backward), "step_back", "left [", "Go back a step").hint("back"),
        entry(C::Replay(Replay::Autoplay), "autoplay", "space", "Play or pause").hint("play"),
        entry(C::Replay(Replay::TakeOver), "take_over", "enter", "Take over and edit from this step").hint("edit"),
    ]),
    (Scope::Lesson, &[
        entry(C::Focus(Pane::Lesson), "lesson_notes", "ctrl-r", "Read the lesson").hint("lesson"),
        entry(C::Lesson(Lesson::Next), "next_lesson", "ctrl-n", "Open the next lesson").hint("next lesson"),
        entry(C::Lesson(Lesson::Previous), "previous_lesson", "", "Open the previous lesson"),
    ]),
    (Scope::In(Pane::Lesson), &[
        entry(C::Activate, "read_on", "space enter", "Read on").hint("more"),
        entry(C::Back, "to_the_code", "esc", "Go to the code").hint("code"),
        entry(C::Lesson(Lesson::Hint), "hint", "t", "Show a hint").hint("hint"),
        entry(C::Lesson(Lesson::Solution), "solution", "s", "Show the solution").hint("solution"),
        entry(C::Lesson(Lesson::Reset), "reset", "r", "Start the exercise again"),
    ]),
];
