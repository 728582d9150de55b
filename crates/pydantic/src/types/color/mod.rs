//! `pydantic.color`, which Pydantic has deprecated.

mod rgba;

use modelpad_engine::errors::custom_error;
use modelpad_engine::schema::{CoreSchema, ValidatorFunction};
use modelpad_value::builtins::FLOAT;
use modelpad_value::exception::VALUE_ERROR;
use modelpad_value::{
    Args, Class, ClassDef, Exception, Export, Member, ModuleDef, Object, Result, Value, value_error,
};

use super::support::{CORE_SCHEMA_HOOK, JSON_SCHEMA_HOOK, as_text, plain_string, warn_of_move};
use crate::compile::{hook, nodes};
use crate::decorators::ValidatorMode;
use crate::repr::REPRESENTATION;
use rgba::{Fault, Rgba};

const MODULE_NAME: &str = "pydantic.color";

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("Color", &COLOR),
        Export::unsupported("COLORS_BY_NAME"),
        Export::unsupported("COLORS_BY_VALUE"),
        Export::unsupported("RGBA"),
        Export::unsupported("float_to_255"),
        Export::unsupported("ints_to_rgba"),
        Export::unsupported("parse_color_value"),
        Export::unsupported("parse_float_alpha"),
        Export::unsupported("parse_hsl"),
        Export::unsupported("parse_str"),
        Export::unsupported("parse_tuple"),
    ],
);

pub(crate) static COLOR: ClassDef = ClassDef::new(MODULE_NAME, "Color")
    .bases(&[&REPRESENTATION])
    .per_run()
    .members(&[
        Member::slot("_original"),
        Member::slot("_rgba"),
        Member::method("__init__", initialize),
        Member::nullary("original", |this| this.attr("_original")),
        Member::method("as_named", |this, args| {
            let ([], [], [fallback]) = args.bind_all("Color.as_named", [], [], ["fallback"])?;
            as_named(this, fallback.map_or(Ok(false), Value::truthy)?)
        }),
        Member::nullary("as_hex", |this| Ok(rgba_of(this)?.hex().into())),
        Member::nullary("as_rgb", as_rgb),
        Member::nullary("as_hsl", as_hsl),
        Member::method("as_rgb_tuple", |this, args| {
            with_alpha(this, args, rgba_of(this)?.bytes().map(Value::from))
        }),
        Member::method("as_hsl_tuple", |this, args| {
            with_alpha(this, args, rgba_of(this)?.hsl().map(Value::from))
        }),
        Member::class_method(CORE_SCHEMA_HOOK, schema),
        Member::class_method(JSON_SCHEMA_HOOK, |_, args| plain_string(args, "color")),
        Member::class_method("_validate", |class, args| {
            let ([value, _info], []) = args.unpack("_validate")?;
            class.call(std::slice::from_ref(value))
        }),
        Member::nullary("__str__", |this| as_named(this, true)),
        Member::nullary("__repr_args__", |this| {
            Ok(Value::list([
                Value::tuple([Value::None, as_named(this, true)?]),
                Value::tuple(["rgb".into(), rgb_tuple(this)?]),
            ]))
        }),
        Member::unary("__eq__", |this, other| {
            Ok((other.is_a(&COLOR) && rgb_tuple(this)?.equals(&rgb_tuple(other)?)?).into())
        }),
        Member::nullary("__hash__", |this| Ok(rgb_tuple(this)?.hash()?.into())),
    ]);

static RGBA: ClassDef = ClassDef::new(MODULE_NAME, "RGBA").members(&[
    Member::getter("r", |this| Ok(this.expect::<Rgba>()?.channels[0].into())),
    Member::getter("g", |this| Ok(this.expect::<Rgba>()?.channels[1].into())),
    Member::getter("b", |this| Ok(this.expect::<Rgba>()?.channels[2].into())),
    Member::getter("alpha", |this| Ok(this.expect::<Rgba>()?.alpha.into())),
    Member::unary("__deepcopy__", |this, _| Ok(this.clone())),
]);

impl Object for Rgba {
    fn class(&self) -> Class {
        RGBA.class()
    }
}

impl From<Fault> for Exception {
    fn from(fault: Fault) -> Exception {
        match fault {
            Fault::Unrecognised => invalid("string not recognised as a valid color", &[]),
            Fault::ChannelRange(full) => invalid(
                "color values must be in the range 0 to {max_val}",
                &[("max_val", full.into())],
            ),
            Fault::AlphaRange => invalid("alpha values must be in the range 0 to 1", &[]),
        }
    }
}

fn invalid(reason: &str, context: &[(&str, Value)]) -> Exception {
    custom_error(
        "color_error",
        &format!("value is not a valid color: {reason}"),
        context,
    )
}

fn rgba_of(color: &Value) -> Result<Rgba> {
    color.attr("_rgba")?.expect().copied()
}

fn initialize(this: &Value, args: Args) -> Result<Value> {
    if this.class().is(&COLOR) {
        warn_of_move("Color", "pydantic_extra_types_color/")?;
    }
    let ([value], []) = args.bind("Color.__init__", ["value"], [])?;
    let (rgba, original) = match value.base() {
        Value::Str(text) => (Rgba::parse(text)?, value.clone()),
        Value::Tuple(_) | Value::List(_) => (from_items(&value.to_vec()?)?, value.clone()),
        _ if value.is_a(&COLOR) => (rgba_of(value)?, value.attr("_original")?),
        _ => return Err(invalid("value must be a tuple, list or string", &[])),
    };
    this.set_attr("_rgba", Value::object(rgba))?;
    this.set_attr("_original", original)?;
    Ok(Value::None)
}

fn to_float(value: &Value, complaint: &str) -> Result<f64> {
    match FLOAT.class().call(std::slice::from_ref(value)) {
        Err(error) if error.is_a(&VALUE_ERROR) => Err(invalid(complaint, &[])),
        float => float?.to_f64(),
    }
}

fn from_items(items: &[Value]) -> Result<Rgba> {
    const BAD_ALPHA: &str = "alpha values must be a valid float";
    let (red, green, blue, alpha) = match items {
        [red, green, blue] => (red, green, blue, None),
        [red, green, blue, alpha] => (red, green, blue, alpha.non_none()),
        _ => return Err(invalid("tuples must have length 3 or 4", &[])),
    };
    let channel = |value| -> Result<f64> {
        Ok(rgba::share(
            to_float(value, "color values must be a valid number")?,
            255,
        )?)
    };
    let channels = [channel(red)?, channel(green)?, channel(blue)?];
    let alpha = alpha.map(
        |alpha| match alpha.as_str().and_then(|text| text.strip_suffix('%')) {
            Some(percent) => to_float(&percent.into(), BAD_ALPHA).map(|percent| percent / 100.0),
            None => to_float(alpha, BAD_ALPHA),
        },
    );
    Ok(Rgba::new(channels, alpha.transpose()?)?)
}

fn schema(class: &Class, args: Args) -> Result<Value> {
    hook(args, |_, _| {
        let validate = ValidatorFunction::with_info(Value::from(class).attr("_validate")?);
        Ok(
            nodes::validated(ValidatorMode::Plain, validate, CoreSchema::any(), None)
                .with_serialization(as_text()),
        )
    })
}

fn as_named(this: &Value, fallback: bool) -> Result<Value> {
    let rgba = rgba_of(this)?;
    match rgba.name() {
        Some(name) if rgba.alpha.is_none() => Ok(name.into()),
        _ if fallback || rgba.alpha.is_some() => Ok(rgba.hex().into()),
        _ => Err(value_error(
            "no named color found, use fallback=True, as_hex() or as_rgb()",
        )),
    }
}

/// The last argument of `rgba(...)` or `hsl(...)`, with its comma, unless the colour is opaque.
fn alpha_argument(rgba: Rgba) -> Result<String> {
    let Some(alpha) = rgba.alpha else {
        return Ok(String::new());
    };
    Ok(format!(
        ", {}",
        Value::from(alpha)
            .call_method("__round__", &[2.into()])?
            .repr()?
    ))
}

fn as_rgb(this: &Value) -> Result<Value> {
    let rgba = rgba_of(this)?;
    let ([red, green, blue], name) = (
        rgba.bytes(),
        if rgba.alpha.is_some() { "rgba" } else { "rgb" },
    );
    Ok(format!("{name}({red}, {green}, {blue}{})", alpha_argument(rgba)?).into())
}

fn as_hsl(this: &Value) -> Result<Value> {
    let rgba = rgba_of(this)?;
    let [hue, saturation, lightness] = rgba.hsl();
    Ok(format!(
        "hsl({:.0}, {:.0}%, {:.0}%{})",
        hue * 360.0,
        saturation * 100.0,
        lightness * 100.0,
        alpha_argument(rgba)?
    )
    .into())
}

/// Three components, and the opacity if it is asked for or, by default, if there is one.
fn with_alpha(this: &Value, args: Args, components: [Value; 3]) -> Result<Value> {
    let ([], [], [wanted]) = args.bind_all("as_tuple", [], [], ["alpha"])?;
    let alpha = rgba_of(this)?.alpha;
    let wanted = wanted
        .and_then(Value::non_none)
        .map_or(Ok(alpha.is_some()), Value::truthy)?;
    Ok(Value::tuple(components.into_iter().chain(
        wanted.then(|| alpha.map_or(Value::Int(1), Value::Float)),
    )))
}

fn rgb_tuple(color: &Value) -> Result<Value> {
    color.call_method("as_rgb_tuple", &[])
}
