//! The instances among a run's variables. Listing them runs none of the script's code.

use modelpad_engine::trace::Preview;
use modelpad_pydantic::inspect;
use modelpad_value::{Dict, Value};

use crate::report::{Object, Origin, Slot};

/// The most values that one object lists, at all depths together.
const MOST_SLOTS: usize = 400;
/// The most items that one container lists.
const MOST_ITEMS: usize = 100;
const MOST_DEPTH: usize = 12;

pub(super) fn find(globals: &Dict) -> Vec<Object> {
    let instances = globals
        .names()
        .filter(|(_, value)| matches!(value, Value::Instance(_)));
    let objects = instances.filter_map(|(name, value)| {
        let mut walk = Walk {
            room: MOST_SLOTS,
            ancestors: Vec::new(),
        };
        Some(Object {
            slots: walk.slots(&value, &name, attributes(&value)?),
            name: name.into(),
            class: value.type_name().into(),
            identity: value.address()? as u64,
        })
    });
    objects.collect()
}

/// One value directly inside another.
struct Part {
    name: String,
    value: Value,
    origin: Origin,
}

struct Walk {
    room: usize,
    /// The values that the walk is inside, which a cycle would come back to.
    ancestors: Vec<Value>,
}

impl Walk {
    fn slots(&mut self, parent: &Value, target: &str, parts: Vec<Part>) -> Vec<Slot> {
        if parts.is_empty() {
            return Vec::new();
        }
        self.room = self.room.saturating_sub(parts.len());
        self.ancestors.push(parent.clone());
        let slots = parts
            .into_iter()
            .map(|part| self.slot(target, part))
            .collect();
        self.ancestors.pop();
        slots
    }

    fn slot(
        &mut self,
        parent: &str,
        Part {
            name,
            value,
            origin,
        }: Part,
    ) -> Slot {
        let target = match origin {
            Origin::Item => [parent, "[", &name, "]"].concat(),
            _ => [parent, ".", &name].concat(),
        };
        let may_open = self.room > 0
            && self.ancestors.len() < MOST_DEPTH
            && !self.ancestors.iter().any(|ancestor| ancestor.is(&value));
        let opened = may_open.then(|| open(&value)).flatten();
        let (text, parts) = opened.unwrap_or_else(|| (Preview::text_of(&value), Vec::new()));
        Slot {
            slots: self.slots(&value, &target, parts),
            value: text,
            name,
            target,
            origin,
        }
    }
}

/// A heading and the parts of a value that is better shown as a tree than on one line.
fn open(value: &Value) -> Option<(String, Vec<Part>)> {
    if let Some(parts) = attributes(value).filter(|parts| !parts.is_empty()) {
        return Some((value.type_name().to_string(), parts));
    }
    let item = |name, value| Part {
        name,
        value,
        origin: Origin::Item,
    };
    let numbered = |(index, value): (usize, Value)| item(index.to_string(), value);
    let keyed = |(key, value)| item(Preview::text_of(&key), value);
    let (length, parts): (_, Vec<_>) = match value {
        Value::List(list) => (
            list.len(),
            list.iter()
                .take(MOST_ITEMS)
                .enumerate()
                .map(numbered)
                .collect(),
        ),
        Value::Tuple(items) => (
            items.len(),
            items
                .iter()
                .take(MOST_ITEMS)
                .cloned()
                .enumerate()
                .map(numbered)
                .collect(),
        ),
        Value::Dict(dict) => (
            dict.len(),
            dict.iter().take(MOST_ITEMS).map(keyed).collect(),
        ),
        _ => return None,
    };
    let holds_instance = parts.iter().any(|part| attributes(&part.value).is_some());
    let is_long = || !parts.is_empty() && Preview::text_of(value).ends_with('…');
    let heading = || format!("{} of {length}", value.type_name());
    (holds_instance || is_long()).then(|| (heading(), parts))
}

fn attributes(value: &Value) -> Option<Vec<Part>> {
    let parts = inspect::slots(value)?.into_iter().map(|slot| Part {
        name: slot.name.into(),
        value: slot.value,
        origin: match slot.origin {
            inspect::Origin::Set => Origin::Set,
            inspect::Origin::Default => Origin::Default,
            inspect::Origin::Extra => Origin::Extra,
            inspect::Origin::Private => Origin::Private,
        },
    });
    Some(parts.collect())
}
