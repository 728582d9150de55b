//! Building the schema, validator and serializer of a Pydantic dataclass, now or later.

use std::rc::Rc;

use modelpad_engine::schema::CoreSchema;
use modelpad_engine::serializers::Serializer;
use modelpad_engine::{ValidateOptions, Validator};
use modelpad_python::types::inspect::signature;
use modelpad_value::{Args, Class, Result, Value};

use super::dataclass_decorator::stored_fields;
use super::{Rebuild, as_input};
use crate::Version;
use crate::compile::{self, BuiltDataclass, Compiled, natives};
use crate::config::Config;
use crate::deferred::{self, CLASS_PARTS, LazyAttribute, defer_class};
use crate::inspect::{self, Description, Family, Kind, Origin, Setting, Slot, describe_fields};
use crate::model::fields_of;
use crate::scope::Scope;
use crate::signature::class_signature;
use crate::warnings::deprecated_in_v2;

pub(super) const CONFIG: &str = "__pydantic_config__";
const COMPLETE: &str = "__pydantic_complete__";

/// Makes a standard dataclass validate.
pub(super) fn complete(class: &Class, config: &Config) -> Result<()> {
    let standard_init = class.lookup("__init__").unwrap_or_default();
    let (owner, options) = (class.clone(), config.clone());
    let lazy_signature = LazyAttribute::class_only("__signature__", move || {
        class_signature(
            &signature(&standard_init)?.parameters,
            &fields_of(&owner),
            &options,
        )
    });
    let qualname = format!("{}.__init__", class.qualname());
    class.set("__init__", natives::method(&qualname, init));
    class.set("__signature__", lazy_signature);
    class.set(CONFIG, config.dict().clone());
    class.set(COMPLETE, false);
    inspect::register(&class.into(), &DATACLASSES);
    if config.flag("defer_build") {
        collect_fields(class, config, &Scope::default())?;
        defer(class, None);
        return Ok(());
    }
    build(class, config, Scope::default()).map(drop)
}

fn init(this: &Value, args: Args) -> Result<Value> {
    let validator = deferred::resolve(this.class().lookup(CLASS_PARTS[1]).unwrap_or_default())?;
    let input = as_input(args);
    if let Some(native) = validator.downcast::<Validator>() {
        let options = ValidateOptions {
            self_instance: Some(this.clone()),
            ..ValidateOptions::default()
        };
        native.validate_python(&input, &options)?;
    } else {
        let keywords = [("self_instance".into(), this.clone())];
        validator.call_method("validate_python", Args::new(&[input], &keywords))?;
    }
    Ok(Value::None)
}

fn collect_fields(class: &Class, config: &Config, scope: &Scope) -> Result<()> {
    let fields = compile::dataclass_fields(class, config, scope)?;
    class.set("__pydantic_fields__", fields);
    Ok(())
}

fn build(class: &Class, config: &Config, scope: Scope) -> Result<Compiled> {
    collect_fields(class, config, &scope)?;
    if class.lookup("__post_init_post_parse__").is_some() {
        deprecated_in_v2(
            "Support for `__post_init_post_parse__` has been dropped, the method will not be called",
        )?;
    }
    let compiled = compile::annotation(&class.into(), config, scope)?;
    match &compiled {
        Compiled::Ready(schema) => install(class, config, schema.clone())?,
        Compiled::Undefined(error) => {
            let missing = error.instance().slot("name").unwrap_or_default();
            defer(class, missing.as_str().map(|name| name.as_str()));
        }
        Compiled::Dangling => defer(class, None),
    }
    Ok(compiled)
}

fn install(class: &Class, config: &Config, schema: CoreSchema) -> Result<()> {
    let core_config = config.core_config(Some(&class.name()))?;
    let validator = Validator::build(&schema, Some(&core_config))?;
    let serializer = Serializer::deferred(&schema, Some(&core_config));
    class.set_state(Rc::new(BuiltDataclass(Some(schema.clone()))));
    let parts = [
        LazyAttribute::shared(move || Ok(schema.to_value())),
        Value::Object(validator),
        Value::Object(serializer),
    ];
    for (name, part) in CLASS_PARTS.into_iter().zip(parts) {
        class.set(name, part);
    }
    class.set(COMPLETE, true);
    Ok(())
}

/// Marks the class as not fully defined; using it tries again.
fn defer(class: &Class, missing: Option<&str>) {
    class.set_state(Rc::new(BuiltDataclass(None)));
    class.set(COMPLETE, false);
    let advice = format!("pydantic.dataclasses.rebuild_dataclass({})", class.name());
    defer_class(class, missing, &advice, |class| {
        Ok(class.attr(COMPLETE)?.truthy()? || build_again(class, &Rebuild::on_first_use()?)?)
    });
}

pub(super) fn rebuild_dataclass(args: Args) -> Result<Value> {
    let ([class], [], keywords) =
        args.bind_all("rebuild_dataclass", ["cls"], [], Rebuild::KEYWORDS)?;
    let request = Rebuild::new(keywords)?;
    if class.attr(COMPLETE)?.truthy()? && !request.force {
        return Ok(Value::None);
    }
    Ok(build_again(class, &request)?.into())
}

fn build_again(class: &Value, request: &Rebuild) -> Result<bool> {
    let config = config_of(class)?;
    let class = class.expect_class()?;
    if class
        .state::<BuiltDataclass>()
        .is_some_and(|built| built.0.is_some())
    {
        defer(class, None);
    }
    let scope = Scope::with_parent(Some(request.locals.clone()));
    request.outcome(build(class, &config, scope)?)
}

fn config_of(class: &Value) -> Result<Config> {
    Config::new(class.attr(CONFIG)?.expect_dict()?.clone())
}

static DATACLASSES: Family = Family {
    kind: Kind::Dataclass,
    version: Version::V2,
    describe,
    slots,
};

fn describe(value: &Value) -> Result<Description> {
    let (class, config) = (value.expect_class()?, config_of(value)?);
    // A config is inherited whole, so the last class that has this very dict set all of it.
    let holds_it = |base: &&Class| matches!(base.dict().get_name(CONFIG), Some(Value::Dict(own)) if own.is(config.dict()));
    let setting = |(option, value)| Setting {
        option,
        value,
        set_by: class.mro().rfind(holds_it).cloned(),
        overrides: None,
    };
    Ok(Description {
        config: config.dict().names().map(setting).collect(),
        fields: describe_fields(class, config.flag("validate_by_alias"))?,
        schema: compile::built_schema(value),
    })
}

/// A dataclass does not record which of its fields were given.
fn slots(value: &Value) -> Vec<Slot> {
    let Some(instance) = value.as_instance() else {
        return Vec::new();
    };
    let declared: Vec<_> = stored_fields(value).collect();
    let held = instance.slots().into_iter().chain(instance.dict().names());
    let slot = |(name, value)| Slot {
        origin: if declared.contains(&name) {
            Origin::Set
        } else {
            Origin::Extra
        },
        name,
        value,
    };
    held.map(slot).collect()
}
