//! Products, permutations and combinations. Each steps through lists of positions in order.

use modelpad_value::{Args, Class, ClassDef, Export, Member, Result, Value, run, value_error};

use super::{tool, yielding};

pub(super) static EXPORTS: &[Export] = &[
    Export::class("product", &PRODUCT),
    Export::class("permutations", &PERMUTATIONS),
    Export::class("combinations", &COMBINATIONS),
    Export::class("combinations_with_replacement", &WITH_REPLACEMENT),
];

static PRODUCT: ClassDef = tool("product", &[Member::constructor(product)]);
static PERMUTATIONS: ClassDef = tool("permutations", &[Member::constructor(permutations)]);
static COMBINATIONS: ClassDef = tool(
    "combinations",
    &[Member::constructor(|class, args| {
        combinations(class, args, 1)
    })],
);
static WITH_REPLACEMENT: ClassDef = tool(
    "combinations_with_replacement",
    &[Member::constructor(|class, args| {
        combinations(class, args, 0)
    })],
);

fn length(value: &Value, name: &str) -> Result<usize> {
    let length = usize::try_from(value.to_i64()?).map_err(|_| match name {
        "repeat" => value_error("repeat argument cannot be negative"),
        _ => value_error("r must be non-negative"),
    })?;
    run::reserve(length, size_of::<Value>())?;
    Ok(length)
}

/// Yields a tuple for `first` and for each list that `advance` then makes of it.
fn selections(
    class: &Class,
    first: Option<Vec<usize>>,
    advance: impl Fn(&mut [usize]) -> Option<()> + 'static,
    select: impl Fn(&[usize]) -> Value + 'static,
) -> Result<Value> {
    let lists = std::iter::successors(first, move |positions| {
        let mut next = positions.clone();
        advance(&mut next).map(|()| next)
    });
    yielding(
        class,
        lists.map(move |positions| {
            run::charge(positions.len() as u64 / 8).map(|()| select(&positions))
        }),
    )
}

fn product(class: &Class, args: Args) -> Result<Value> {
    let ([], [], [repeat]) =
        Args::new(&[], args.keywords).bind_all("product", [], [], ["repeat"])?;
    let pools = args
        .positional
        .iter()
        .map(Value::to_vec)
        .collect::<Result<Vec<_>>>()?;
    let places = pools.len() * repeat.map_or(Ok(1), |repeat| length(repeat, "repeat"))?;
    run::reserve(places, size_of::<Value>())?;
    let sizes: Vec<usize> = pools.iter().map(Vec::len).cycle().take(places).collect();
    let first = (!sizes.contains(&0)).then(|| vec![0; places]);
    let advance = move |positions: &mut [usize]| {
        let place = (0..places).rfind(|&place| positions[place] + 1 < sizes[place])?;
        positions[place] += 1;
        positions[place + 1..].fill(0);
        Some(())
    };
    selections(class, first, advance, move |positions| {
        Value::tuple(
            positions
                .iter()
                .zip(pools.iter().cycle())
                .map(|(&position, pool)| &pool[position]),
        )
    })
}

/// Each position is at least `gap` after the one before it.
fn combinations(class: &Class, args: Args, gap: usize) -> Result<Value> {
    let ([iterable, size], []) = args.bind("combinations", ["iterable", "r"], [])?;
    let (pool, size) = (iterable.to_vec()?, length(size, "r")?);
    let count = pool.len();
    let first: Vec<usize> = (0..size).map(|place| place * gap).collect();
    let first = first
        .last()
        .is_none_or(|&last| last < count)
        .then_some(first);
    let advance = move |positions: &mut [usize]| {
        let place =
            (0..size).rfind(|&place| positions[place] + 1 + (size - 1 - place) * gap < count)?;
        let start = positions[place] + 1;
        for (offset, position) in positions[place..].iter_mut().enumerate() {
            *position = start + offset * gap;
        }
        Some(())
    };
    selections(class, first, advance, move |positions| {
        Value::tuple(positions.iter().map(|&position| &pool[position]))
    })
}

fn permutations(class: &Class, args: Args) -> Result<Value> {
    let ([iterable], [size]) = args.bind("permutations", ["iterable"], ["r"])?;
    let pool = iterable.to_vec()?;
    let size = size
        .and_then(Value::non_none)
        .map_or(Ok(pool.len()), |size| length(size, "r"))?;
    let first = (size <= pool.len()).then(|| (0..pool.len()).collect());
    // With the unused tail in falling order, the next full permutation changes the used part.
    let advance = move |positions: &mut [usize]| {
        positions[size..].reverse();
        let pivot = positions.windows(2).rposition(|pair| pair[0] < pair[1])?;
        let successor = positions
            .iter()
            .rposition(|&position| position > positions[pivot])?;
        positions.swap(pivot, successor);
        positions[pivot + 1..].reverse();
        Some(())
    };
    selections(class, first, advance, move |positions| {
        Value::tuple(positions[..size].iter().map(|&position| &pool[position]))
    })
}
