//! Reading, comparing and walking the dicts and lists that both kinds of schema are made of.

use modelpad_value::{Dict, List, Result, Str, Value, key_error, run};

pub(super) const REF: &str = "$ref";

/// Reading a dict by the names of its keys.
pub(super) trait Keys {
    /// `self[key]`
    fn require(&self, key: &str) -> Result<Value>;

    /// `self.get(key)`, unless it is absent or `None`.
    fn given(&self, key: &str) -> Option<Value>;

    /// Whether the key holds this very string.
    fn says(&self, key: &str, word: &str) -> bool;

    /// `bool(self.get(key))`
    fn is_on(&self, key: &str) -> Result<bool>;

    /// `self[key]`, a dict.
    fn child(&self, key: &str) -> Result<Dict>;

    /// The dicts in the list under `key`, if there is one.
    fn children(&self, key: &str) -> Result<Vec<Dict>>;

    /// `self['type']`, of a core schema.
    fn kind(&self) -> Result<Str>;
}

impl Keys for Dict {
    fn require(&self, key: &str) -> Result<Value> {
        self.get_name(key).ok_or_else(|| key_error(key))
    }

    fn given(&self, key: &str) -> Option<Value> {
        self.get_name(key).filter(|value| !value.is_none())
    }

    fn says(&self, key: &str, word: &str) -> bool {
        self.get_name(key)
            .is_some_and(|value| is_word(&value, word))
    }

    fn is_on(&self, key: &str) -> Result<bool> {
        self.get_name(key).map_or(Ok(false), |value| value.truthy())
    }

    fn child(&self, key: &str) -> Result<Dict> {
        as_dict(&self.require(key)?)
    }

    fn children(&self, key: &str) -> Result<Vec<Dict>> {
        self.given(key)
            .map_or(Ok(Vec::new()), |items| as_dicts(&items))
    }

    fn kind(&self) -> Result<Str> {
        self.require("type")?.expect_str().cloned()
    }
}

pub(super) fn is_word(value: &Value, word: &str) -> bool {
    value.as_str().is_some_and(|text| text == word)
}

/// A dict as it is, or any other mapping as a new dict.
pub(super) fn as_dict(value: &Value) -> Result<Dict> {
    match value.as_dict() {
        None if value.is_mapping() => Dict::from_pairs(value.mapping_items()?),
        _ => value.expect_dict().cloned(),
    }
}

pub(super) fn as_dicts(items: &Value) -> Result<Vec<Dict>> {
    items.iter()?.map(|item| as_dict(&item?)).collect()
}

/// `{'type': name}`
pub(super) fn of_type(name: &'static str) -> Dict {
    Dict::from_names([(Str::intern("type"), Str::intern(name))])
}

/// `values` without repeats, in the order of their first appearance.
pub(super) fn distinct(values: impl IntoIterator<Item = Value>) -> Result<Vec<Value>> {
    let mut kept: Vec<Value> = Vec::new();
    'values: for value in values {
        run::charge(kept.len() as u64)?;
        for earlier in &mut kept {
            if earlier.same(&value)? {
                *earlier = value;
                continue 'values;
            }
        }
        kept.push(value);
    }
    Ok(kept)
}

/// A copy with the keys of every object in order, except where their order means something.
pub(super) fn sorted(value: &Value, parent_key: &Value) -> Result<Value> {
    let _depth = run::descend()?;
    if let Some(items) = value.as_list() {
        return Ok(items
            .iter()
            .map(|item| sorted(&item, parent_key))
            .collect::<Result<List>>()?
            .into());
    }
    let Some(object) = value.as_dict() else {
        return Ok(value.clone());
    };
    let mut entries: Vec<(Value, Value)> = object.iter().collect();
    run::charge(entries.len() as u64)?;
    if !is_word(parent_key, "properties") && !is_word(parent_key, "default") {
        Value::sort_by_key(&mut entries, |(key, _)| key)?;
    }
    let copy = Dict::with_capacity(entries.len());
    for (key, item) in entries {
        let item = sorted(&item, &key)?;
        copy.insert(key, item)?;
    }
    Ok(copy.into())
}

/// Calls `visit` on each `$ref` in a JSON Schema. Examples are data, and are not searched.
pub(super) fn each_ref(json: &Value, visit: &mut dyn FnMut(&Value) -> Result<()>) -> Result<()> {
    let _depth = run::descend()?;
    if let Some(items) = json.as_list() {
        return items.iter().try_for_each(|item| each_ref(&item, visit));
    }
    for (key, value) in json.as_dict().into_iter().flat_map(Dict::iter) {
        run::tick()?;
        if is_word(&key, REF) && value.as_str().is_some() {
            visit(&value)?;
        } else if !(is_word(&key, "examples") && value.as_list().is_some()) {
            each_ref(&value, visit)?;
        }
    }
    Ok(())
}
