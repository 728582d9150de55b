//! Whole documents: one schema with its `$defs`, or the definitions of several.

use modelpad_value::{Dict, Result, Value};

use super::generator::Generator;
use super::tree::{REF, as_dict};

impl Generator {
    /// `generate`
    pub(super) fn document(&self, schema: &Value, mode: Value) -> Result<Value> {
        self.object.set_attr("_mode", mode)?;
        self.refuse_reuse()?;
        let json = self.json("generate_inner", [schema.clone()])?;
        let json = self.unwrap_lone_reference(json)?;
        self.drop_unreachable(&json.clone().into())?;
        let renaming = self.shortest_names()?;
        let definitions = self.table("definitions")?;
        if !definitions.is_empty() {
            json.set_name("$defs", definitions);
        }
        self.object.set_attr("_used", true)?;
        self.call("sort", [renaming.apply(&json.into())?])
    }

    /// The definition itself, for a document that is only a reference that nothing else repeats.
    fn unwrap_lone_reference(&self, json: Dict) -> Result<Dict> {
        let counts = self.call("get_json_ref_counts", [json.clone().into()])?;
        let Some(reference) = json
            .get_name(REF)
            .filter(|reference| reference.as_str().is_some())
        else {
            return Ok(json);
        };
        match self.definition_at(&reference)? {
            Some(definition)
                if json.len() == 1 && counts.get_item(&reference)?.as_i64() == Some(1) =>
            {
                Ok(definition.copy())
            }
            _ => Ok(json),
        }
    }

    /// `generate_definitions`: the schema of each `(key, mode, core schema)`, and their `$defs`.
    pub(super) fn shared_definitions(&self, inputs: &Value) -> Result<Value> {
        self.refuse_reuse()?;
        let inputs = inputs.to_vec()?;
        let generate = |input: &Value| {
            self.object.set_attr("_mode", input.get_item(&1.into())?)?;
            self.inner(&as_dict(&input.get_item(&2.into())?)?)
        };
        for input in &inputs {
            generate(input)?;
        }
        // Names are settled only once every definition is known.
        let renaming = self.shortest_names()?;
        let schemas = Dict::new();
        for input in &inputs {
            let key = Value::tuple([input.get_item(&0.into())?, input.get_item(&1.into())?]);
            schemas.insert(key, renaming.apply(&generate(input)?.into())?)?;
        }
        let definitions = renaming.apply_to_definitions(&self.table("definitions")?)?;
        self.object.set_attr("_used", true)?;
        Ok(Value::tuple([
            schemas.into(),
            self.call("sort", [definitions.into()])?,
        ]))
    }

    fn refuse_reuse(&self) -> Result<()> {
        if !self.object.attr("_used")?.truthy()? {
            return Ok(());
        }
        Err(self.state.library.reuse_error(format!(
            "This JSON schema generator has already been used to generate a JSON schema. \
             You must create a new instance of {} to generate a new JSON schema.",
            self.object.type_name()
        )))
    }
}
