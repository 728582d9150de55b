//! Outlines: the shape in which schemas, objects and explanations are shown.

use serde::Serialize;

use super::{Marked, Role};

/// A line of text with further lines under it.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
pub struct Tree {
    /// Tells the node from its siblings and stays the same from run to run, so that folds last.
    #[serde(skip)]
    pub key: String,
    /// What the line says.
    pub label: Marked,
    /// The lines under it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub children: Vec<Tree>,
}

impl Tree {
    /// A node with no children.
    pub fn new(key: impl Into<String>, label: Marked) -> Self {
        Self {
            key: key.into(),
            label,
            children: Vec::new(),
        }
    }

    /// This node with more children.
    #[must_use]
    pub fn with_children(mut self, children: impl IntoIterator<Item = Tree>) -> Self {
        self.children.extend(children);
        self
    }

    /// The whole tree with branches drawn. Every line ends with a line feed.
    pub fn drawn(&self) -> Marked {
        let mut text = Marked::new();
        self.draw("", "", &mut text);
        text
    }

    fn draw(&self, branch: &str, indent: &str, text: &mut Marked) {
        for (index, line) in self.label.lines().into_iter().enumerate() {
            text.push(Role::Muted, if index == 0 { branch } else { indent });
            text.append(line);
            text.push(Role::Plain, "\n");
        }
        for (index, child) in self.children.iter().enumerate() {
            let is_last = index + 1 == self.children.len();
            let (branch, below) = if is_last {
                ("└─ ", "   ")
            } else {
                ("├─ ", "│  ")
            };
            child.draw(
                &format!("{indent}{branch}"),
                &format!("{indent}{below}"),
                text,
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn branches_join_siblings() {
        let node = |name| Tree::new(name, Marked::plain(name));
        let tree = node("a").with_children([node("b").with_children([node("c")]), node("d")]);
        assert_eq!(tree.drawn().to_string(), "a\n├─ b\n│  └─ c\n└─ d\n");
    }
}
