//! The core schema of the model under the cursor: as a tree, raw, or as JSON Schema.

use modelpad_session::report::{
    Failure, FieldError, Marked, Role, Schema, SchemaFormat, SchemaNode, Tree, highlight,
};

use crate::tui::widgets::{Outline, text};

/// The most of a rejected value that is shown beside its node.
const INPUT_WIDTH: usize = 32;

/// Which schema the pane wants.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct SchemaRequest {
    pub(crate) run: u64,
    pub(crate) model: String,
    pub(crate) format: SchemaFormat,
}

#[derive(Debug, Default)]
pub(crate) struct SchemaPane {
    pub(crate) outline: Outline,
    pub(crate) format: SchemaFormat,
    pub(crate) asked: Option<SchemaRequest>,
    pub(crate) is_awaited: bool,
    schema: Option<Result<Schema, Failure>>,
    /// The tree as it was before the last toggle.
    before_toggle: Option<Tree>,
    /// The errors to mark on their nodes.
    errors: Vec<FieldError>,
}

impl SchemaPane {
    pub(crate) fn title(&self) -> &'static str {
        match self.format {
            SchemaFormat::Tree => "Core schema",
            SchemaFormat::Core => "Raw schema",
            SchemaFormat::JsonSchema => "JSON Schema",
        }
    }

    /// Whether the pane shows a core schema, which Pydantic 1 does not have.
    pub(crate) fn is_core(&self) -> bool {
        self.format != SchemaFormat::JsonSchema
    }

    pub(crate) fn next_format(&mut self) {
        self.format = match self.format {
            SchemaFormat::Tree => SchemaFormat::Core,
            SchemaFormat::Core => SchemaFormat::JsonSchema,
            SchemaFormat::JsonSchema => SchemaFormat::Tree,
        };
    }

    pub(crate) fn show(&mut self, schema: Option<Result<Schema, Failure>>) {
        self.schema = schema;
        self.is_awaited = false;
        self.rebuild();
    }

    /// Remembers the tree, so that the next one can show what a toggle changed.
    pub(crate) fn remember(&mut self) {
        self.before_toggle = self.root().map(SchemaNode::tree);
    }

    pub(crate) fn forget(&mut self) {
        self.before_toggle = None;
    }

    pub(crate) fn mark(&mut self, errors: &[FieldError]) {
        if self.errors != errors {
            self.errors = errors.to_vec();
            self.rebuild();
        }
    }

    /// Selects the node that the value at `location` goes through.
    pub(crate) fn select(&mut self, location: &[String]) {
        if let Some(path) = self.root().map(|root| root.locate(location)) {
            self.light_up(&path);
        }
    }

    /// Selects the node at a path of the schema tree.
    pub(crate) fn light_up(&mut self, path: &[usize]) {
        if self.root().is_some() {
            self.outline.select_path(&[&[0], path].concat());
        }
    }

    fn root(&self) -> Option<&SchemaNode> {
        match &self.schema {
            Some(Ok(Schema::Tree(root))) => Some(root),
            _ => None,
        }
    }

    fn rebuild(&mut self) {
        let trees = match &self.schema {
            None => Vec::new(),
            Some(Err(failure)) => vec![Tree::new("failure", failure.marked())],
            Some(Ok(Schema::Text(text))) => {
                by_indent(&mut highlight(text).lines().into_iter().peekable(), 0)
            }
            Some(Ok(Schema::Tree(root))) => {
                let mut tree = root.tree();
                if let Some(before) = &self.before_toggle {
                    mark_changes(&mut tree, Some(before));
                }
                for error in &self.errors {
                    let path = root.locate(&error.location).into_iter();
                    mark_error(
                        path.fold(&mut tree, |node, index| &mut node.children[index]),
                        error,
                    );
                }
                vec![tree]
            }
        };
        self.outline.set_trees(trees);
    }
}

fn mark_changes(node: &mut Tree, before: Option<&Tree>) {
    if before.is_none_or(|before| before.label != node.label) {
        node.label = Marked::of(Role::Warning, "● ").then(std::mem::take(&mut node.label));
    }
    for child in &mut node.children {
        let mut earlier = before.iter().flat_map(|before| &before.children);
        let unchanged = earlier.clone().find(|it| it.label == child.label);
        let earlier = unchanged.or_else(|| earlier.find(|it| it.key == child.key));
        mark_changes(child, earlier);
    }
}

fn mark_error(node: &mut Tree, error: &FieldError) {
    if node
        .label
        .pieces()
        .first()
        .is_some_and(|it| it.role == Role::Error)
    {
        return;
    }
    let cause = match &error.input {
        Some(input) if error.error_type != "missing" => input,
        _ => &error.error_type,
    };
    let cause = text::cut(&Marked::of(Role::Error, format!(" ← {cause}")), INPUT_WIDTH);
    node.label = Marked::of(Role::Error, "✗ ")
        .then(std::mem::take(&mut node.label))
        .then(cause);
}

/// Indented lines as trees, so that they fold. Takes the lines indented by `least` or more.
fn by_indent(
    lines: &mut std::iter::Peekable<impl Iterator<Item = Marked>>,
    least: usize,
) -> Vec<Tree> {
    let indent_of = |line: &Marked| {
        line.to_string()
            .bytes()
            .take_while(|it| *it == b' ')
            .count()
    };
    let mut trees = Vec::new();
    while let Some(line) = lines.next_if(|line| indent_of(line) >= least) {
        let indent = indent_of(&line);
        let label = text::slice(&line, indent..usize::MAX);
        trees.push(Tree::new(label.to_string(), label).with_children(by_indent(lines, indent + 1)));
    }
    trees
}
