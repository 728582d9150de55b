//! `operator`.

use modelpad_value::{
    Args, BinaryOp, Class, ClassDef, CompareOp, Dict, Export, Member, ModuleDef, Object, Result,
    Tuple, UnaryOp, Value, type_error, value_error,
};

use crate::builtins::only;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "operator",
    &[
        Export::class("attrgetter", &ATTRIBUTE_GETTER),
        Export::class("itemgetter", &ITEM_GETTER),
        Export::class("methodcaller", &METHOD_CALLER),
        Export::function("lt", |args| compare(args, "lt", CompareOp::Lt)),
        Export::function("le", |args| compare(args, "le", CompareOp::Le)),
        Export::function("eq", |args| compare(args, "eq", CompareOp::Eq)),
        Export::function("ne", |args| compare(args, "ne", CompareOp::Ne)),
        Export::function("gt", |args| compare(args, "gt", CompareOp::Gt)),
        Export::function("ge", |args| compare(args, "ge", CompareOp::Ge)),
        Export::function("add", |args| binary(args, "add", BinaryOp::Add)),
        Export::function("concat", |args| {
            pair(args, "concat", |a, b| sequence(a)?.binary(BinaryOp::Add, b))
        }),
        Export::function("sub", |args| binary(args, "sub", BinaryOp::Sub)),
        Export::function("mul", |args| binary(args, "mul", BinaryOp::Mul)),
        Export::function("matmul", |args| binary(args, "matmul", BinaryOp::MatMul)),
        Export::function("truediv", |args| binary(args, "truediv", BinaryOp::Div)),
        Export::function("floordiv", |args| {
            binary(args, "floordiv", BinaryOp::FloorDiv)
        }),
        Export::function("mod", |args| binary(args, "mod", BinaryOp::Mod)),
        Export::function("pow", |args| binary(args, "pow", BinaryOp::Pow)),
        Export::function("lshift", |args| binary(args, "lshift", BinaryOp::LShift)),
        Export::function("rshift", |args| binary(args, "rshift", BinaryOp::RShift)),
        Export::function("and_", |args| binary(args, "and_", BinaryOp::And)),
        Export::function("or_", |args| binary(args, "or_", BinaryOp::Or)),
        Export::function("xor", |args| binary(args, "xor", BinaryOp::Xor)),
        Export::function("iadd", |args| in_place(args, "iadd", BinaryOp::Add)),
        Export::function("iconcat", |args| {
            pair(args, "iconcat", |a, b| {
                sequence(a)?.in_place(BinaryOp::Add, b)
            })
        }),
        Export::function("isub", |args| in_place(args, "isub", BinaryOp::Sub)),
        Export::function("imul", |args| in_place(args, "imul", BinaryOp::Mul)),
        Export::function("imatmul", |args| {
            in_place(args, "imatmul", BinaryOp::MatMul)
        }),
        Export::function("itruediv", |args| in_place(args, "itruediv", BinaryOp::Div)),
        Export::function("ifloordiv", |args| {
            in_place(args, "ifloordiv", BinaryOp::FloorDiv)
        }),
        Export::function("imod", |args| in_place(args, "imod", BinaryOp::Mod)),
        Export::function("ipow", |args| in_place(args, "ipow", BinaryOp::Pow)),
        Export::function("ilshift", |args| {
            in_place(args, "ilshift", BinaryOp::LShift)
        }),
        Export::function("irshift", |args| {
            in_place(args, "irshift", BinaryOp::RShift)
        }),
        Export::function("iand", |args| in_place(args, "iand", BinaryOp::And)),
        Export::function("ior", |args| in_place(args, "ior", BinaryOp::Or)),
        Export::function("ixor", |args| in_place(args, "ixor", BinaryOp::Xor)),
        Export::function("neg", |args| only(args, "neg")?.unary(UnaryOp::Neg)),
        Export::function("pos", |args| only(args, "pos")?.unary(UnaryOp::Pos)),
        Export::function("abs", |args| only(args, "abs")?.unary(UnaryOp::Abs)),
        Export::function("invert", |args| {
            only(args, "invert")?.unary(UnaryOp::Invert)
        }),
        Export::function("inv", |args| only(args, "inv")?.unary(UnaryOp::Invert)),
        Export::function("not_", |args| Ok((!only(args, "not_")?.truthy()?).into())),
        Export::function("truth", |args| Ok(only(args, "truth")?.truthy()?.into())),
        Export::function("index", |args| only(args, "index")?.to_int()),
        Export::function("is_", |args| pair(args, "is_", |a, b| Ok(a.is(b)))),
        Export::function("is_not", |args| pair(args, "is_not", |a, b| Ok(!a.is(b)))),
        Export::function("contains", |args| pair(args, "contains", Value::contains)),
        Export::function("getitem", |args| pair(args, "getitem", Value::get_item)),
        Export::function("delitem", |args| {
            pair(args, "delitem", |a, b| a.del_item(b).map(|()| Value::None))
        }),
        Export::function("countOf", |args| {
            pair(args, "countOf", |a, b| {
                Value::list(a.to_vec()?).call_method("count", std::slice::from_ref(b))
            })
        }),
        Export::function("indexOf", |args| pair(args, "indexOf", index_of)),
        Export::function("setitem", |args| {
            let ([container, key, value], []) = args.unpack("setitem")?;
            container
                .set_item(key.clone(), value.clone())
                .map(|()| Value::None)
        }),
        Export::function("call", |args| {
            let (function, args) = args
                .split_first()
                .ok_or_else(|| type_error("call expected at least 1 argument, got 0"))?;
            function.call(args)
        }),
        Export::unsupported("length_hint"),
    ],
);

fn pair<T: Into<Value>>(
    args: Args,
    name: &str,
    operation: impl FnOnce(&Value, &Value) -> Result<T>,
) -> Result<Value> {
    let ([left, right], []) = args.unpack(name)?;
    operation(left, right).map(Into::into)
}

fn binary(args: Args, name: &str, op: BinaryOp) -> Result<Value> {
    pair(args, name, |left, right| left.binary(op, right))
}

fn in_place(args: Args, name: &str, op: BinaryOp) -> Result<Value> {
    pair(args, name, |left, right| left.in_place(op, right))
}

fn compare(args: Args, name: &str, op: CompareOp) -> Result<Value> {
    pair(args, name, |left, right| left.compare(op, right))
}

fn sequence(value: &Value) -> Result<&Value> {
    match value.class().lookup("__getitem__") {
        Some(_) => Ok(value),
        None => Err(type_error(format!(
            "'{}' object can't be concatenated",
            value.type_name()
        ))),
    }
}

fn index_of(items: &Value, wanted: &Value) -> Result<usize> {
    for (index, item) in items.iter()?.enumerate() {
        if item?.same(wanted)? {
            return Ok(index);
        }
    }
    Err(value_error("sequence.index(x): x not in sequence"))
}

/// An `attrgetter`, `itemgetter` or `methodcaller`, with the arguments that it was made from.
struct Getter {
    class: Class,
    arguments: Tuple,
    keywords: Dict,
}

impl Object for Getter {
    fn class(&self) -> Class {
        self.class.clone()
    }
}

const fn getter_class(name: &'static str, members: &'static [Member]) -> ClassDef {
    ClassDef::new("operator", name)
        .sealed()
        .members(GETTER_MEMBERS)
        .members(members)
}

static GETTER_MEMBERS: &[Member] = &[
    Member::constructor(construct),
    Member::nullary("__reduce__", |this| {
        Ok(Value::tuple([
            Value::from(this.class()),
            this.expect::<Getter>()?.arguments.clone().into(),
        ]))
    }),
    Member::nullary("__repr__", |this| {
        let getter = this.expect::<Getter>()?;
        let positional = getter
            .arguments
            .iter()
            .map(|argument| Ok(argument.repr()?.to_string()));
        let named = getter
            .keywords
            .names()
            .map(|(name, value)| Ok(format!("{name}={}", value.repr()?)));
        let parts = positional.chain(named).collect::<Result<Vec<_>>>()?;
        Ok(format!("{}({})", getter.class.full_name(), parts.join(", ")).into())
    }),
];

static ITEM_GETTER: ClassDef = getter_class(
    "itemgetter",
    &[Member::unary("__call__", |this, source| {
        get_each(this, |key| source.get_item(key))
    })],
);

static ATTRIBUTE_GETTER: ClassDef = getter_class(
    "attrgetter",
    &[Member::unary("__call__", |this, source| {
        get_each(this, |path| {
            path.expect_str()?
                .split('.')
                .try_fold(source.clone(), |owner, name| owner.attr(name))
        })
    })],
);

static METHOD_CALLER: ClassDef = getter_class(
    "methodcaller",
    &[Member::unary("__call__", |this, receiver| {
        let Getter {
            arguments,
            keywords,
            ..
        } = this.expect()?;
        receiver.call_method(
            arguments[0].expect_str()?,
            Args::new(&arguments[1..], &keywords.to_keywords()?),
        )
    })],
);

fn construct(class: &Class, args: Args) -> Result<Value> {
    let name = class.name();
    if !class.is(&METHOD_CALLER) {
        args.without_keywords(&name)?;
    }
    if args.positional.is_empty() {
        return Err(type_error(format!("{name} expected 1 argument, got 0")));
    }
    if class.is(&ATTRIBUTE_GETTER) && args.positional.iter().any(|path| path.as_str().is_none()) {
        return Err(type_error("attribute name must be a string"));
    }
    if class.is(&METHOD_CALLER) && args.positional[0].as_str().is_none() {
        return Err(type_error("method name must be a string"));
    }
    Ok(Value::object(Getter {
        class: class.clone(),
        arguments: args.positional.into(),
        keywords: args.keywords_dict(),
    }))
}

fn get_each(this: &Value, get: impl Fn(&Value) -> Result<Value>) -> Result<Value> {
    match &this.expect::<Getter>()?.arguments[..] {
        [only] => get(only),
        several => several
            .iter()
            .map(get)
            .collect::<Result<Tuple>>()
            .map(Value::Tuple),
    }
}
