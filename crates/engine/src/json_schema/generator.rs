//! The state of a generator, and calls to its overridable methods.

use std::rc::Rc;

use modelpad_value::builtins::OBJECT;
use modelpad_value::{
    Class, Dict, Exception, Object, Result, Shared, Str, Value, run, unsupported,
};

use super::Library;
use super::tree::{Keys, as_dict, is_word};

/// Where `$ref` points unless the user says otherwise.
pub const DEFAULT_REF_TEMPLATE: &str = "#/$defs/{model}";

const STATE_SLOT: &str = "<state>";

/// The attributes that start as an empty dict. Subclasses read and change them.
const TABLES: [&str; 8] = [
    "core_to_json_refs",
    "core_to_defs_refs",
    "defs_to_core_refs",
    "json_to_defs_refs",
    "definitions",
    "_prioritized_defsref_choices",
    "_core_defs_invalid_for_json_schema",
    "_collision_index",
];

/// Pydantic's private methods that the generator does not call, so that an override would be lost.
const UNCALLED_METHODS: [&str; 8] = [
    "_sort_recursive",
    "_common_temporal_schema",
    "_common_set_schema",
    "_common_dict_schema",
    "_extract_discriminator",
    "_name_required_computed_fields",
    "_build_definitions_remapping",
    "_garbage_collect_definitions",
];

/// The arguments of `GenerateJsonSchema()`.
#[derive(Default)]
pub struct Settings {
    /// Whether properties go by their aliases. Absent, it follows each class's config.
    pub by_alias: Option<Value>,
    /// The format of a `$ref`, with `{model}` for the name.
    pub ref_template: Option<Value>,
    /// `any_of` or `primitive_type_array`.
    pub union_format: Option<Value>,
}

/// What scripts do not see of a generator.
pub(super) struct State {
    pub library: &'static dyn Library,
    /// The config of each class being described, innermost last.
    configs: Shared<Vec<Dict>>,
    /// How many definitions have had each qualified name.
    pub namesakes: Dict,
}

impl Object for State {
    fn class(&self) -> Class {
        OBJECT.class()
    }
}

/// An instance of `GenerateJsonSchema`, or of a subclass.
pub(super) struct Generator {
    pub object: Value,
    pub state: Rc<State>,
}

/// The body of `GenerateJsonSchema.__init__`.
pub fn initialize(object: &Value, library: &'static dyn Library, settings: Settings) -> Result<()> {
    let state = State {
        library,
        configs: Shared::default(),
        namesakes: Dict::new(),
    };
    object
        .expect_instance()?
        .set_slot(STATE_SLOT, Value::object(state));
    object.set_attr(
        "by_alias",
        !matches!(settings.by_alias, Some(Value::Bool(false))),
    )?;
    object.set_attr("_by_alias", settings.by_alias)?;
    object.set_attr(
        "ref_template",
        settings
            .ref_template
            .unwrap_or_else(|| DEFAULT_REF_TEMPLATE.into()),
    )?;
    object.set_attr(
        "union_format",
        settings.union_format.unwrap_or_else(|| "any_of".into()),
    )?;
    object.set_attr("_mode", "validation")?;
    object.set_attr("_used", false)?;
    for table in TABLES {
        object.set_attr(table, Dict::new())?;
    }
    let class = object.class();
    let overrides = |method: &str| {
        let found = class.find(method.into());
        found.is_some_and(|(owner, _)| owner.def().is_none())
    };
    if let Some(method) = UNCALLED_METHODS
        .into_iter()
        .find(|method| overrides(method))
    {
        return Err(unsupported(format!(
            "overriding the private method `GenerateJsonSchema.{method}`"
        )));
    }
    let builder = "build_schema_type_to_method";
    if overrides(builder) {
        object.set_attr("_schema_type_to_method", object.call_method(builder, &[])?)?;
    }
    Ok(())
}

/// Runs `work` with `config` in force in `generator`, as the config of a `TypeAdapter` is.
pub fn with_config<T>(
    generator: &Value,
    config: Option<Dict>,
    work: impl FnOnce() -> Result<T>,
) -> Result<T> {
    Generator::of(generator)?.with_config(config, work)
}

/// The config of the class that `generator` is describing.
pub fn config_in_force(generator: &Value) -> Result<Dict> {
    Ok(Generator::of(generator)?.config())
}

impl Generator {
    pub(super) fn of(object: &Value) -> Result<Self> {
        let state = object
            .expect_instance()?
            .slot(STATE_SLOT)
            .and_then(|state| state.downcast_rc());
        let state = state.ok_or_else(|| object.no_attribute("_used"))?;
        Ok(Self {
            object: object.clone(),
            state,
        })
    }

    /// Calls a method that a subclass may have overridden.
    pub(super) fn call<const N: usize>(&self, method: &str, args: [Value; N]) -> Result<Value> {
        let _depth = run::descend()?;
        self.object.call_method(method, &args)
    }

    /// Calls a method that gives a JSON Schema.
    pub(super) fn json<const N: usize>(&self, method: &str, args: [Value; N]) -> Result<Dict> {
        as_dict(&self.call(method, args)?)
    }

    /// The JSON Schema of a core schema or field, hooks and all.
    pub(super) fn inner(&self, schema: &Dict) -> Result<Dict> {
        self.json("generate_inner", [schema.clone().into()])
    }

    /// The JSON Schema of `schema[key]`.
    pub(super) fn inner_at(&self, schema: &Dict, key: &str) -> Result<Dict> {
        self.inner(&schema.child(key)?)
    }

    /// The JSON Schema of `schema[key]`, or the empty one if there is no such key.
    pub(super) fn inner_or_any(&self, schema: &Dict, key: &str) -> Result<Dict> {
        if schema.has_name(key) {
            self.inner_at(schema, key)
        } else {
            Ok(Dict::new())
        }
    }

    pub(super) fn table(&self, name: &str) -> Result<Dict> {
        self.object.attr(name)?.expect_dict().cloned()
    }

    pub(super) fn mode(&self) -> Result<Value> {
        self.object.attr("mode")
    }

    pub(super) fn is_output(&self) -> Result<bool> {
        Ok(is_word(&self.mode()?, "serialization"))
    }

    pub(super) fn by_alias(&self) -> Result<bool> {
        self.object.attr("by_alias")?.truthy()
    }

    pub(super) fn config(&self) -> Dict {
        self.state
            .configs
            .borrow()
            .last()
            .cloned()
            .unwrap_or_default()
    }

    /// An option of the config in force, unless it is unset.
    pub(super) fn option(&self, name: &str) -> Option<Value> {
        self.state.configs.borrow().last()?.given(name)
    }

    pub(super) fn with_config<T>(
        &self,
        config: Option<Dict>,
        work: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        let Some(config) = config else {
            return work();
        };
        self.state.configs.borrow_mut().push(config);
        let outcome = work();
        let _config = self.state.configs.borrow_mut().pop();
        outcome
    }

    pub(super) fn warn(&self, kind: &str, detail: impl Into<Value>) -> Result<()> {
        self.call("emit_warning", [kind.into(), detail.into()])
            .map(drop)
    }

    /// The error for what JSON Schema cannot express.
    pub(super) fn invalid(&self, message: impl Into<Value>) -> Exception {
        let class = self.state.library.invalid_error();
        match class.call(&[message.into()]) {
            Ok(raised) => {
                Exception::from_value(&raised).unwrap_or_else(|| Exception::new(class, [raised]))
            }
            Err(failure) => failure,
        }
    }

    pub(super) fn is_invalid(&self, error: &Exception) -> bool {
        error
            .class()
            .is_subclass(&self.state.library.invalid_error())
    }

    /// Hands a schema with no JSON form to the method that raises, unless a subclass knows better.
    pub(super) fn inexpressible(&self, schema: &Dict, what: impl Into<Str>) -> Result<Dict> {
        self.json(
            "handle_invalid_for_json_schema",
            [schema.clone().into(), what.into().into()],
        )
    }
}
