//! Core schemas for display.

use serde::Serialize;

use super::{Marked, Role, Tree, highlight};

/// The ways to show a model's schema.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum SchemaFormat {
    /// The core schema as an outline.
    #[default]
    Tree,
    /// The core schema as the dict that Pydantic holds.
    Core,
    /// The JSON Schema.
    JsonSchema,
}

/// A model's schema in one format.
#[derive(Debug, Clone, PartialEq)]
pub enum Schema {
    /// The answer for [`SchemaFormat::Tree`].
    Tree(SchemaNode),
    /// The answer for the other formats: indented Python or JSON, with no line feed at its end.
    Text(String),
}

/// One node of a core schema.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
pub struct SchemaNode {
    /// What the node is to its parent, where that is not plain: a field's name, `keys`, a tag.
    pub name: Option<String>,
    /// Its core-schema type, such as `int` or `function-after`.
    #[serde(rename = "type")]
    pub schema_type: String,
    /// The class or function that it is about.
    pub subject: Option<String>,
    /// Its constraints and config, with values as Python source.
    pub settings: Vec<(String, String)>,
    /// Which part of an error's location leads from the parent to this node.
    #[serde(skip)]
    pub selector: Selector,
    /// The schemas inside it.
    pub children: Vec<SchemaNode>,
}

/// How a schema node shows in the location of an error.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub enum Selector {
    /// It adds nothing to the location.
    #[default]
    Silent,
    /// It adds any one index or key.
    Any,
    /// It checks the keys of a mapping, and adds a key and then `[key]`.
    Key,
    /// It adds one of these: a field's name or aliases, a position, a tag.
    OneOf(Vec<String>),
    /// It is a member of a union, and adds a label made from its type.
    Member,
}

impl Schema {
    /// The whole schema as text. Every line ends with a line feed.
    pub fn marked(&self) -> Marked {
        match self {
            Schema::Tree(root) => root.tree().drawn(),
            Schema::Text(text) => highlight(text).with(Role::Plain, "\n"),
        }
    }
}

impl SchemaNode {
    /// The schema as an outline of the same shape.
    pub fn tree(&self) -> Tree {
        let key = self.name.as_ref().unwrap_or(&self.schema_type);
        Tree::new(key, self.label()).with_children(self.children.iter().map(Self::tree))
    }

    /// The child indices that lead to the node that an error at `location` came from, or to the
    /// nearest node above it.
    pub fn locate(&self, location: &[String]) -> Vec<usize> {
        let mut children = self.children.iter().enumerate();
        let found = children.find_map(|(index, child)| Some((index, child.enter(location)?)));
        let Some((index, rest)) = found else {
            return Vec::new();
        };
        let mut path = self.children[index].locate(rest);
        path.insert(0, index);
        path
    }

    /// What is left of a location inside this node, if the location leads into it.
    fn enter<'a>(&self, location: &'a [String]) -> Option<&'a [String]> {
        // An error about a whole model belongs to the model's node.
        let is_fields = self.schema_type == "model-fields";
        match (&self.selector, location) {
            (Selector::Silent, []) if is_fields => None,
            (Selector::Silent, _) => Some(location),
            (_, []) => None,
            (Selector::Key, [key]) if key == "__key__" => Some(&[]),
            (Selector::Key, [_, rest @ ..]) => rest.strip_prefix(&["[key]".to_owned()]),
            (Selector::Any, [_, rest @ ..]) => Some(rest),
            (Selector::OneOf(keys), [key, rest @ ..]) => keys.contains(key).then_some(rest),
            (Selector::Member, [label, rest @ ..]) => self.has_label(label).then_some(rest),
        }
    }

    fn has_label(&self, label: &str) -> bool {
        let label = label.trim_start_matches("constrained-");
        let head = label.split('[').next().unwrap_or(label);
        head == self.schema_type || Some(head) == self.subject.as_deref()
    }

    fn label(&self) -> Marked {
        let mut label = Marked::new();
        if let Some(name) = &self.name {
            label.push(Role::Field, name);
            label.push(Role::Plain, ": ");
        }
        label.push(Role::Type, &self.schema_type);
        if let Some(subject) = &self.subject {
            label.push(Role::Heading, format!(" {subject}"));
        }
        for (name, value) in &self.settings {
            label.push(Role::Option, format!(" {name}"));
            label.push(Role::Muted, "=");
            label.append(highlight(value));
        }
        label
    }
}
