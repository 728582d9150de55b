//! Instances as they stand after a run.

use serde::Serialize;

use super::{Marked, Role, Tree, highlight};

/// An instance of a model or a dataclass that a name in the document refers to.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Object {
    /// The variable's name.
    pub name: String,
    /// The name of its class.
    pub class: String,
    /// Tells it from the run's other objects, as `id()` does.
    #[serde(skip)]
    pub identity: u64,
    /// Its fields, then its extras, then its private attributes.
    pub slots: Vec<Slot>,
}

/// One value inside an [`Object`], at any depth.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Slot {
    /// The attribute's name, the index, or the repr of the key.
    pub name: String,
    /// The Python that reaches the value, such as `order.lines[0].price`.
    pub target: String,
    /// How the value got there.
    pub origin: Origin,
    /// The value's repr; a nested instance has its class's name instead.
    pub value: String,
    /// What the value holds, if it is an instance or a container of instances.
    pub slots: Vec<Slot>,
}

/// How a value came to be in an instance.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Origin {
    /// A field that was given or assigned.
    Set,
    /// A field that still has its default.
    Default,
    /// A key that is not a field, kept by `extra='allow'`.
    Extra,
    /// A private attribute.
    Private,
    /// An item of a container.
    Item,
}

impl Object {
    /// The object for display. The key of each node is the Python that reaches its value.
    pub fn tree(&self) -> Tree {
        let label = Marked::of(Role::Heading, &self.name)
            .with(Role::Plain, ": ")
            .with(Role::Type, &self.class);
        Tree::new(&self.name, label).with_children(self.slots.iter().map(Slot::tree))
    }
}

impl Slot {
    fn tree(&self) -> Tree {
        let (role, note) = match self.origin {
            Origin::Set => (Role::Field, ""),
            Origin::Default => (Role::Muted, "  default"),
            Origin::Extra => (Role::Warning, "  extra"),
            Origin::Private => (Role::Option, "  private"),
            Origin::Item => (Role::Muted, ""),
        };
        let label = Marked::of(role, &self.name)
            .with(
                Role::Plain,
                if self.slots.is_empty() { " = " } else { ": " },
            )
            .then(highlight(&self.value))
            .with(role, note);
        Tree::new(&self.target, label).with_children(self.slots.iter().map(Slot::tree))
    }
}
