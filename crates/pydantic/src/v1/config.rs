//! `BaseConfig`, and how a model's `Config` class is put together.

use modelpad_engine::schema::ExtraBehavior;
use modelpad_value::builtins::TYPE;
use modelpad_value::exception::VALUE_ERROR;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Member, Result, Str, Value, run, type_error, value_error,
};

use super::getter_dict::GETTER_DICT;
use super::support::{subclass, text_enum};

/// `pydantic.Extra`.
pub(super) fn extra_enum() -> Result<Value> {
    let members = ["allow", "ignore", "forbid"].map(|name| (name, name));
    text_enum("pydantic.config", "Extra", &members)
}

const fn off(name: &'static str) -> Member {
    Member::constant(name, || Ok(false.into()))
}

const fn on(name: &'static str) -> Member {
    Member::constant(name, || Ok(true.into()))
}

pub(super) static BASE_CONFIG: ClassDef = ClassDef::new("pydantic.config", "BaseConfig")
    .with_dict()
    .init(|class| {
        for name in [
            "fields",
            "error_msg_templates",
            "schema_extra",
            "json_encoders",
        ] {
            class.set(name, Dict::new());
        }
    })
    .members(&[
        Member::none("title"),
        off("anystr_lower"),
        off("anystr_upper"),
        off("anystr_strip_whitespace"),
        Member::constant("min_anystr_length", || Ok(0.into())),
        Member::none("max_anystr_length"),
        off("validate_all"),
        Member::constant("extra", || extra_enum()?.attr("ignore")),
        on("allow_mutation"),
        off("frozen"),
        off("allow_population_by_field_name"),
        off("use_enum_values"),
        off("validate_assignment"),
        off("arbitrary_types_allowed"),
        off("orm_mode"),
        Member::constant("getter_dict", || Ok((&GETTER_DICT).into())),
        Member::none("alias_generator"),
        Member::constant("keep_untouched", || Ok(Value::Tuple(Default::default()))),
        Member::constant("json_loads", || run::import("json", "loads")),
        Member::constant("json_dumps", || run::import("json", "dumps")),
        off("underscore_attrs_are_private"),
        on("allow_inf_nan"),
        Member::constant("copy_on_model_validation", || Ok("shallow".into())),
        off("smart_union"),
        Member::constant("post_init_call", || Ok("before_validation".into())),
        Member::class_method("get_field_info", |config, args| {
            let ([name], []) = args.bind("get_field_info", ["name"], [])?;
            Ok(default_field_settings(&config.into(), name)?.into())
        }),
        Member::class_method("prepare_field", |_, _| Ok(Value::None)),
    ]);

/// What a config says about one field, as arguments of `Field`.
pub(super) fn field_settings(config: &Value, name: &Str) -> Result<Dict> {
    config
        .call_method("get_field_info", &[name.into()])?
        .expect_dict()
        .cloned()
}

/// An alias from `fields` has priority 2, and one from the generator priority 1.
fn default_field_settings(config: &Value, name: &Value) -> Result<Dict> {
    let settings = match config
        .attr("fields")?
        .call_method("get", std::slice::from_ref(name))?
    {
        alias @ Value::Str(_) => Dict::from_names([("alias", alias)]),
        Value::Dict(settings) => settings,
        _ => Dict::new(),
    };
    if settings.has_name("alias") && !settings.has_name("alias_priority") {
        settings.set_name("alias_priority", 2);
    }
    let generator = config.attr("alias_generator")?;
    if alias_priority(settings.get_name("alias_priority")) <= 1 && generator.truthy()? {
        let alias = generator.call(std::slice::from_ref(name))?;
        if alias.as_str().is_none() {
            let class = Value::from(alias.class());
            return Err(type_error(format!(
                "Config.alias_generator must return str, not {class:?}"
            )));
        }
        settings.set_name("alias", alias);
        settings.set_name("alias_priority", 1);
    }
    Ok(settings)
}

pub(super) fn alias_priority(priority: Option<Value>) -> i64 {
    priority.and_then(|it| it.as_i64()).unwrap_or(0)
}

/// A config in which `options` win over `own`, and `own` over `parent`. Their encoders add up.
pub(super) fn inherit(own: Option<&Class>, parent: &Class, options: &Dict) -> Result<Class> {
    let bases: Vec<Class> = own
        .into_iter()
        .chain((own != Some(parent)).then_some(parent))
        .cloned()
        .collect();
    let (namespace, encoders) = (options.copy(), Dict::new());
    let inherited = bases
        .iter()
        .rev()
        .filter_map(|base| base.lookup("json_encoders"));
    for layer in inherited.chain(options.get_name("json_encoders")) {
        encoders.update(&layer)?;
    }
    namespace.set_name("json_encoders", encoders);
    Class::create(
        &TYPE.class(),
        Str::intern("Config"),
        &bases,
        &namespace,
        &[],
    )
}

/// Turns an `extra` that was written as a string into the enum's member.
pub(super) fn normalize(config: &Class, model_name: &str) -> Result<()> {
    let Some((_, written)) = config
        .find("extra".into())
        .filter(|(owner, _)| owner.def().is_none())
    else {
        return Ok(());
    };
    match extra_enum()?.call(std::slice::from_ref(&written)) {
        Err(error) if error.is_a(&VALUE_ERROR) => Err(value_error(format!(
            "\"{model_name}\": {} is not a valid value for \"extra\"",
            written.str()?
        ))),
        member => member.map(|member| config.set("extra", member)),
    }
}

pub(super) fn extra_behavior(config: &Value) -> Result<ExtraBehavior> {
    Ok(match config.attr("extra")?.as_str().map(Str::as_str) {
        Some("allow") => ExtraBehavior::Allow,
        Some("forbid") => ExtraBehavior::Forbid,
        _ => ExtraBehavior::Ignore,
    })
}

/// The options of a `config=` argument, which is a class, a dict or `None`.
pub(super) fn options_of(config: &Value) -> Result<Dict> {
    let options = Dict::new();
    match config {
        Value::None => {}
        Value::Class(class) => {
            let own = class
                .mro()
                .rev()
                .filter(|it| it.def().is_none())
                .flat_map(|it| it.dict().names());
            own.filter(|(name, _)| !name.starts_with("__"))
                .for_each(|(name, value)| options.set_name(&name, value));
        }
        _ => options.update(config)?,
    }
    Ok(options)
}

/// `get_config(config)`.
pub(super) fn from_argument(config: &Value) -> Result<Value> {
    subclass("Config", &BASE_CONFIG.class(), &options_of(config)?)
}

pub(super) fn inherit_config(args: Args) -> Result<Value> {
    let ([own, parent], []) = Args::from(args.positional).unpack("inherit_config")?;
    inherit(
        own.as_class(),
        parent.expect_class()?,
        &args.keywords_dict(),
    )
    .map(Value::from)
}
