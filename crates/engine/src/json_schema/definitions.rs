//! The schemas under `$defs`, and the references to them.
//!
//! A definition has three names: the `ref` of its core schema (paired with the mode), its key
//! under `$defs`, and the text of a `$ref` to it. Keys are long and unique until the document is
//! finished, when `naming` shortens them.

use modelpad_value::{Args, Dict, Exception, Result, Str, Value, key_error, run, runtime_error};

use super::generator::Generator;
use super::kinds::is_field;
use super::tree::{Keys, REF, as_dict, each_ref, is_word};

const FAILED: &str = "_core_defs_invalid_for_json_schema";

impl Generator {
    /// A reference to the definition that `schema` already has in this mode, if it has one.
    pub(super) fn existing_reference(&self, schema: &Dict) -> Result<Option<Dict>> {
        let Some(core_ref) = schema.get_name("ref") else {
            return Ok(None);
        };
        let core_key = Value::tuple([core_ref, self.mode()?]);
        match self.table("core_to_defs_refs")?.get(&core_key)? {
            Some(key) if self.table("definitions")?.contains(&key)? => {
                self.reference_to(&core_key).map(Some)
            }
            _ => Ok(None),
        }
    }

    fn reference_to(&self, core_key: &Value) -> Result<Dict> {
        Ok(Dict::from_names([(
            REF,
            self.object.attr("core_to_json_refs")?.get_item(core_key)?,
        )]))
    }

    /// The text of a `$ref` to the definition with this key.
    pub(super) fn ref_text(&self, key: &Value) -> Result<Value> {
        let keywords = [(Str::intern("model"), key.clone())];
        self.object
            .attr("ref_template")?
            .call_method("format", Args::new(&[], &keywords))
    }

    /// `get_cache_defs_ref_schema`: the key of a definition, and a new reference to it.
    pub(super) fn register(&self, core_ref: &Value) -> Result<Value> {
        let core_key = Value::tuple([core_ref.clone(), self.mode()?]);
        let keys = self.table("core_to_defs_refs")?;
        let key = match keys.get(&core_key)? {
            Some(key) => key,
            None => {
                let key = self.call("get_defs_ref", [core_key.clone()])?;
                let text = self.ref_text(&key)?;
                keys.insert(core_key.clone(), key.clone())?;
                self.table("defs_to_core_refs")?
                    .insert(key.clone(), core_key.clone())?;
                self.table("core_to_json_refs")?
                    .insert(core_key.clone(), text.clone())?;
                self.table("json_to_defs_refs")?.insert(text, key.clone())?;
                key
            }
        };
        Ok(Value::tuple([key, self.reference_to(&core_key)?.into()]))
    }

    pub(super) fn key_and_reference(&self, core_ref: Value) -> Result<(Value, Dict)> {
        let pair = self.call("get_cache_defs_ref_schema", [core_ref])?;
        Ok((
            pair.get_item(&0.into())?,
            as_dict(&pair.get_item(&1.into())?)?,
        ))
    }

    /// Stores `json` as the definition of a schema that has a `ref`, and gives a reference instead.
    pub(super) fn define(&self, schema: &Dict, json: Value) -> Result<Value> {
        let Some(core_ref) = schema.get_name("ref") else {
            return Ok(json);
        };
        if is_field(&schema.kind()?) {
            return Ok(json);
        }
        let (key, reference) = self.key_and_reference(core_ref)?;
        let target = as_dict(&json)?.get_name(REF).unwrap_or_default();
        if !target.equals(&reference.require(REF)?)? {
            self.table(FAILED)?.remove(&key)?;
            self.table("definitions")?.insert(key, json)?;
        }
        Ok(reference.into())
    }

    /// Keeps the error of a definition that has no JSON Schema, to raise if anything refers to it.
    pub(super) fn postpone(&self, core_ref: Value, error: Exception) -> Result<()> {
        let key = self.call("get_defs_ref", [Value::tuple([core_ref, self.mode()?])])?;
        self.table(FAILED)?.insert(key, error.into())
    }

    /// The key that a `$ref` stands for, or `None` if it points outside the document.
    fn key_at(&self, reference: &Value) -> Result<Option<Value>> {
        let Some(key) = self.table("json_to_defs_refs")?.get(reference)? else {
            let text = reference.expect_str()?;
            let is_external = text.starts_with("http://") || text.starts_with("https://");
            return if is_external {
                Ok(None)
            } else {
                Err(key_error(reference))
            };
        };
        match self
            .table(FAILED)?
            .get(&key)?
            .as_ref()
            .and_then(Exception::from_value)
        {
            Some(error) => Err(error),
            None => Ok(Some(key)),
        }
    }

    /// `get_schema_from_definitions`
    pub(super) fn look_up(&self, reference: &Value) -> Result<Value> {
        match self.key_at(reference)? {
            Some(key) => Ok(self.table("definitions")?.get(&key)?.into()),
            None => Ok(Value::None),
        }
    }

    /// The definition that a `$ref` points at, unless it is unfinished or external.
    pub(super) fn definition_at(&self, reference: &Value) -> Result<Option<Dict>> {
        self.call("get_schema_from_definitions", [reference.clone()])?
            .non_none()
            .map(as_dict)
            .transpose()
    }

    /// `resolve_ref_schema`: the end of a chain of references.
    pub(super) fn resolve_fully(&self, json: &Dict) -> Result<Dict> {
        let mut json = json.clone();
        while let Some(reference) = json.get_name(REF) {
            run::tick()?;
            let Some(definition) = self.definition_at(&reference)? else {
                return Err(runtime_error(format!(
                    "Cannot update undefined schema for $ref={}",
                    reference.str()?
                )));
            };
            json = definition;
        }
        Ok(json)
    }

    /// `handle_ref_overrides`: drops the keys beside a `$ref` that only repeat its definition.
    pub(super) fn without_repeats(&self, json: &Dict) -> Result<Dict> {
        let Some(reference) = json.get_name(REF) else {
            return Ok(json.clone());
        };
        let trimmed = json.copy();
        for (key, defined) in self.definition_at(&reference)?.iter().flat_map(Dict::iter) {
            if !is_word(&key, REF)
                && json
                    .get(&key)?
                    .map_or(Ok(false), |own| own.equals(&defined))?
            {
                trimmed.remove(&key)?;
            }
        }
        Ok(trimmed)
    }

    /// `get_json_ref_counts`: how often each `$ref` occurs in `json` and in what it leads to.
    pub(super) fn count_references(&self, json: &Value) -> Result<Dict> {
        let (counts, definitions) = (Dict::new(), self.object.attr("definitions")?);
        let mut pending = vec![json.clone()];
        while let Some(json) = pending.pop() {
            each_ref(&json, &mut |reference| {
                let earlier = counts
                    .get(reference)?
                    .and_then(|count| count.as_i64())
                    .unwrap_or(0);
                if earlier == 0
                    && let Some(key) = self.key_at(reference)?
                {
                    pending.push(definitions.get_item(&key)?);
                }
                counts.insert(reference.clone(), (earlier + 1).into())
            })?;
        }
        Ok(counts)
    }

    /// Forgets the definitions that `json` does not lead to.
    pub(super) fn drop_unreachable(&self, json: &Value) -> Result<()> {
        let reached = Dict::new();
        for reference in self.count_references(json)?.keys() {
            if let Some(key) = self.key_at(&reference)? {
                reached.insert(key, Value::None)?;
            }
        }
        let kept = Dict::new();
        for (key, definition) in self.table("definitions")?.iter() {
            if reached.contains(&key)? {
                kept.insert(key, definition)?;
            }
        }
        self.object.set_attr("definitions", kept)
    }
}
